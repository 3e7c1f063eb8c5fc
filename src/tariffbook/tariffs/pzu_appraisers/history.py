"""Claim-free years and continuation: as declared, or from a list of earlier policies."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise

from tariffbook.authoring import days_after
from tariffbook.tariffs.pzu_appraisers.inputs import Policy, QuoteCase
from tariffbook.tariffs.pzu_appraisers.parameters import Work

# Not printed: the reading `history` counts years so.
DAYS_PER_YEAR = 365


def record_of_cover(case: QuoteCase, work: Work) -> tuple[int, bool]:
    """The claim-free years that count, and whether the new contract continues the cover."""
    if case.history:
        assert case.concluded_on
        chain = unbroken_chain(case.history, case.concluded_on, work)
        return claim_free_years(elapsed(chain, case.concluded_on, work), work), bool(chain)
    years = case.claim_free_years or 0
    if years >= work.printed.claim_free_period and not case.continuation:
        text = (
            "The claim-free years are taken to be unbroken up to now, yet the contract is not "
            "said to continue earlier cover. They count only after a gap of at most {longest_gap}"
        )
        work.note("6", text)
    return years, bool(case.continuation)


def unbroken_chain(history: Sequence[Policy], concluded_on: date, work: Work) -> list[Policy]:
    """The policies that reach the new contract with no gap longer than the tariff allows."""
    chain: list[Policy] = []
    next_start = concluded_on
    for policy in sorted(history, key=lambda policy: policy.end, reverse=True):
        gap = (next_start - policy.end).days
        if gap > work.printed.longest_gap:
            label = (
                "A gap of {gap} days after {end} is over {longest_gap:n}: "
                "cover up to then does not count"
            )
            work.show("6", label, gap=gap, end=policy.end)
            break
        chain.append(policy)
        next_start = min(next_start, policy.start)
    return chain


def elapsed(chain: Sequence[Policy], concluded_on: date, work: Work) -> list[Policy]:
    """An early renewal counts whole. A policy that runs on longer counts up to the conclusion."""
    latest = days_after(concluded_on, work.printed.longest_gap)
    if any(policy.end > latest for policy in chain):
        text = (
            "An earlier policy runs on for over {longest_gap} after {concluded_on}: "
            "it is counted only up to that day"
        )
        work.note("6", text)
    elif any(policy.end > concluded_on for policy in chain):
        work.note("6", "An earlier policy runs on after {concluded_on}: all its days are counted")
    return [replace(p, end=concluded_on) if p.end > latest else p for p in chain]


def claim_free_years(chain: Sequence[Policy], work: Work) -> int:
    """Whole years since the last policy with a claim, and any periods kept from before it."""
    *earlier, days = clean_stretches(chain)
    years = days // DAYS_PER_YEAR
    label = (
        "Covered days since the last claim or break: {days}; whole years of {each} days: {years}"
    )
    work.show("6", label, days=days, each=DAYS_PER_YEAR, years=years, uses=work.printed.longest_gap)
    if work.reads("after-claim", "keep"):
        period = work.printed.claim_free_period
        kept = sum(days // DAYS_PER_YEAR // period for days in earlier)
        label = "Whole claim-free periods kept from before a claim: {kept}"
        work.show("after-claim", label, kept=kept, uses=period)
        years += kept * period
    return years


def clean_stretches(chain: Sequence[Policy]) -> list[int]:
    """Distinct covered days in each stretch between policies with claims, the current one last."""
    policies: Counter[date] = Counter()
    claims: Counter[date] = Counter()
    for policy in chain:
        after = days_after(policy.end, 1)
        policies.update({policy.start: 1, after: -1})
        claims.update({policy.start: policy.claims, after: -policy.claims})
    stretches, in_force, open_claims = [0], 0, 0
    for day, next_edge in pairwise(sorted(policies)):
        in_force, open_claims = in_force + policies[day], open_claims + claims[day]
        if open_claims > 0:
            stretches.append(0)
        elif in_force > 0:
            stretches[-1] += (next_edge - day).days
    return stretches

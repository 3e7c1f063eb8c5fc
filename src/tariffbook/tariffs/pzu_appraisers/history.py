"""Claim-free years and continuation, from a list of earlier policies."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from tariffbook.core.dates import days_after
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_appraisers.inputs import Policy

LONGEST_GAP_DAYS = 30
DAYS_PER_YEAR = 365
YEARS_PER_PERIOD = 3


def record_of_cover(
    history: Sequence[Policy], concluded_on: date, work: Working
) -> tuple[int, bool]:
    """The claim-free years that count, and whether the new contract continues the cover."""
    chain = unbroken_chain(history, concluded_on, work)
    *earlier, current = clean_stretches(chain)
    years = current // DAYS_PER_YEAR
    label = "Covered days since the last claim or break: {}; whole years of {} days: {}"
    work.show("6", label, current, DAYS_PER_YEAR, years)
    if work.reads("after-claim", "keep"):
        periods = sum(days // DAYS_PER_YEAR // YEARS_PER_PERIOD for days in earlier)
        work.show("after-claim", "Whole claim-free periods kept from before a claim: {}", periods)
        years += periods * YEARS_PER_PERIOD
    if any(policy.end > concluded_on for policy in chain):
        work.note("6", "An earlier policy runs on after {}: all its days are counted", concluded_on)
    return years, bool(chain)


def unbroken_chain(history: Sequence[Policy], concluded_on: date, work: Working) -> list[Policy]:
    """The policies that reach the new contract with no gap longer than the tariff allows."""
    chain: list[Policy] = []
    next_start = concluded_on
    for policy in sorted(history, key=lambda policy: policy.end, reverse=True):
        gap = (next_start - policy.end).days
        if gap > LONGEST_GAP_DAYS:
            label = "A gap of {} days after {} is over {}: cover up to then does not count"
            work.show("6", label, gap, policy.end, LONGEST_GAP_DAYS)
            break
        chain.append(policy)
        next_start = min(next_start, policy.start)
    return chain


def clean_stretches(chain: Sequence[Policy]) -> list[int]:
    """Distinct covered days in each stretch between policies with claims, the current one last."""
    edges = sorted({day for policy in chain for day in (policy.start, days_after(policy.end, 1))})
    stretches = [0]
    for first, after_last in pairwise(edges):
        in_force = [policy for policy in chain if policy.start <= first <= policy.end]
        if any(policy.claims for policy in in_force):
            stretches.append(0)
        elif in_force:
            stretches[-1] += (after_last - first).days
    return stretches

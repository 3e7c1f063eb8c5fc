"""A run of liability claims through the quarters: § 3 D."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import cast

from tariffbook.core.money import ZERO
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.claim_inputs import ClaimCase, ThirdPartyClaim
from tariffbook.tariffs.concordia_coop.cover_year import quarter_of
from tariffbook.tariffs.concordia_coop.covers import LIABILITY_SUM_PER_QUARTER, cap
from tariffbook.tariffs.concordia_coop.policy_inputs import QuoteCase
from tariffbook.tariffs.concordia_coop.policy_notes import warn_of_no_sales


def liability(case: ClaimCase, work: Working) -> bool:
    """Each claim draws on the sum of the quarter of its event, and on its clause's limit."""
    sums_left: dict[int, Decimal] = {}
    paid_under: dict[object, Decimal] = defaultdict(Decimal)
    rows = []
    for place, claim in enumerate(case.third_party_claims, start=1):
        quarter = quarter_of(claim.on, cast(date, case.policy.start))
        paid, clause_left = ZERO, None
        if quarter is None:
            work.show("3.D.1", "Claim {}: its event of {} is outside the year", place, claim.on)
        elif is_extended_to(place, claim, case.policy, work):
            if quarter not in sums_left:
                sums_left[quarter] = LIABILITY_SUM_PER_QUARTER
                label = "Quarter {} starts with the full sum of {:PLN}"
                work.show("3.D.3", label, quarter, LIABILITY_SUM_PER_QUARTER)
            label = "Claim {}, for an event of {}, in quarter {}"
            work.add("3.D.1", claim.amount, label, place, claim.on, quarter)
            pool = claim.clause, quarter if work.reads("clause-limits", "per-quarter") else None
            paid = within_clause(claim, paid_under[pool], case.policy, work)
            paid = cap(clause("3.D.2"), paid, sums_left[quarter], "the sum left", work)
            sums_left[quarter] -= paid
            paid_under[pool] += paid
            if claim.clause:
                clause_left = case.policy.liability_clauses[claim.clause] - paid_under[pool]
        left = quarter and sums_left.get(quarter, LIABILITY_SUM_PER_QUARTER)
        facts = {
            "on": claim.on,
            "quarter": quarter,
            "clause": claim.clause,
            "claimed": claim.amount,
        }
        rows.append({**facts, "paid": paid, "sum_left": left, "clause_left": clause_left})
    if sums_left:
        warn_of_no_sales(case.policy, work)
    work.report(limit=LIABILITY_SUM_PER_QUARTER, third_party_claims=rows)
    return bool(sums_left)


def is_extended_to(place: int, claim: ThirdPartyClaim, policy: QuoteCase, work: Working) -> bool:
    """A loss that needs a liability clause is covered only if that clause was bought."""
    if claim.clause is None:
        return True
    is_bought = bool(policy.liability_clauses.get(claim.clause))
    label = "Claim {} needs clause {}, which the policy {}"
    work.show("3.D.4", label, place, claim.clause, "has" if is_bought else "lacks")
    return is_bought


def within_clause(
    claim: ThirdPartyClaim, paid_before: Decimal, policy: QuoteCase, work: Working
) -> Decimal:
    """A claim under a clause stops at what is left of that clause's limit."""
    if claim.clause is None:
        return claim.amount
    left = policy.liability_clauses[claim.clause] - paid_before
    return cap(
        clause("3.D.5"), claim.amount, left, f"the limit left in clause {claim.clause}", work
    )

"""A run of liability claims through the quarters: § 3 D."""

from decimal import Decimal

from tariffbook.authoring import ZERO, clause
from tariffbook.tariffs.concordia_coop.cover_terms.limits import cap
from tariffbook.tariffs.concordia_coop.cover_terms.loss import ClaimCase, ThirdPartyClaim
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.rates.charges import warn_of_no_sales
from tariffbook.tariffs.concordia_coop.scope.application import QuoteCase
from tariffbook.tariffs.concordia_coop.scope.cover_year import quarter_of


def liability(case: ClaimCase, work: Work) -> bool:
    """Each claim draws on the sum of the quarter of its event, and on its clause's limit."""
    policy, full, rows = case.policy, work.printed.liability_sum, []
    sums_left: dict[int, Decimal] = {}
    limits_left: dict[object, Decimal] = {}
    for place, claim in enumerate(case.third_party_claims, start=1):
        quarter, paid, clause_left = quarter_of(claim.on, policy.year().first), ZERO, None
        if quarter is None:
            label = "Claim {place}: its event of {day} is outside the year"
            work.show("3.D.1", label, place=place, day=claim.on)
        elif is_extended_to(place, claim, policy, work):
            if quarter not in sums_left:
                sums_left[quarter] = full
                label = "Quarter {quarter} starts with the full sum of {full}"
                work.show("3.D.3", label, quarter=quarter, full=full)
            label, paid = "Claim {place}, for an event of {day}, in quarter {quarter}", claim.amount
            work.add("3.D.1", paid, label, place=place, day=claim.on, quarter=quarter)
            if claim.clause:
                pool = claim.clause, quarter if work.reads("clause-limits", "per-quarter") else None
                left = limits_left.get(pool, policy.liability_clauses[claim.clause])
                name = f"the limit left in clause {claim.clause}"
                paid = cap(clause("3.D.5"), paid, left, name, work)
                limits_left[pool] = clause_left = left - min(paid, sums_left[quarter])
            paid = cap(clause("3.D.2"), paid, sums_left[quarter], "the sum left", work)
            sums_left[quarter] -= paid
        facts = {"on": claim.on, "quarter": quarter, "clause": claim.clause}
        sum_left = quarter and sums_left.get(quarter, full)
        rest = {"sum_left": sum_left, "clause_left": clause_left}
        rows.append({**facts, "claimed": claim.amount, "paid": paid, **rest})
    if sums_left:
        warn_of_no_sales(policy, work)
    work.report(limit=full, third_party_claims=rows)
    return bool(sums_left)


def is_extended_to(place: int, claim: ThirdPartyClaim, policy: QuoteCase, work: Work) -> bool:
    """A loss that needs a liability clause is covered only if that clause was bought."""
    if claim.clause is None:
        return True
    is_bought = bool(policy.liability_clauses.get(claim.clause))
    label = "Claim {place} needs clause {code}, which the policy {verb}"
    work.show("3.D.4", label, place=place, code=claim.clause, verb="has" if is_bought else "lacks")
    return is_bought

"""The schedule that comes with a quote: each cover with the limit that a claim would meet."""

from collections.abc import Iterator
from decimal import Decimal

from tariffbook.core.display import worded
from tariffbook.core.working import Working
from tariffbook.tariffs.concordia_coop.charges import CLAUSE_PREMIUMS
from tariffbook.tariffs.concordia_coop.covers import (
    ASSISTANCE_SUM,
    CASH_OUTSIDE_SAFE_LIMIT,
    COVERS,
    EXTENSIONS,
    LIABILITY_SUM_PER_QUARTER,
    MOST_WORKSHOP_AGE_YEARS,
    STAFF_ACCIDENT_SUM,
    VEHICLE_ACCIDENT_SUM,
    burglary_limit,
    cash_ceiling,
    optional_covers,
    repair_variant,
)
from tariffbook.tariffs.concordia_coop.eligibility import AGE_LIMIT_YEARS, assistance_scope
from tariffbook.tariffs.concordia_coop.policy_inputs import CLAUSE_NAMES, QuoteCase

Row = tuple[str, str, Decimal | None, str]


def report_schedule(policy: QuoteCase, advance: Decimal, work: Working) -> None:
    """The covers that the policy has, each with its limit, and what each vehicle has."""
    optional = optional_covers(policy, policy.glass, policy.vehicles)
    compulsory = ", ".join(code for code in COVERS if code not in optional)
    chosen = ", ".join(code for code, is_taken in optional.items() if is_taken)
    work.show("1.2", "Compulsory covers: {}; optional covers: {}", compulsory, chosen or "none")
    limit = burglary_limit(advance, work)
    if optional["ACK"]:
        label = "Casco losses are settled by workshop up to {} years in use, then by estimate"
        work.show("3.H.2", label, MOST_WORKSHOP_AGE_YEARS)
    rows = [
        {"code": code, "cover": name or COVERS[code], "limit": most, "terms": terms}
        for code, name, most, terms in schedule(policy, limit)
        if optional.get(code) is not False
    ]
    taken = {row["code"] for row in rows}
    work.show("1.1", "The schedule has {} of the programme's {} covers", len(taken), len(COVERS))
    vehicles = [
        {
            "vehicle": name,
            "casco": repair_variant(vehicle) if vehicle.casco else None,
            "assistance": assistance_scope(vehicle) if vehicle.assistance else None,
            "accident": vehicle.accident,
            "motor_liability": vehicle.motor_liability,
        }
        for name, vehicle in policy.named_vehicles()
    ]
    work.report(burglary_limit=limit, covers=rows, vehicles=vehicles)


def schedule(policy: QuoteCase, burglary: Decimal) -> Iterator[Row]:
    """Every cover's code, part, limit and terms. No limit means that the programme sets none."""
    extras = {code: f"no deductible; with {', '.join(names)}" for code, names in EXTENSIONS.items()}
    appraised = "an appraised asset up to its appraised value"
    yield "OG", "", None, f"listed property, {appraised}; {extras['OG']}"
    yield "KR", "Burglary", burglary, f"each burglary, cash included; {extras['KR']}"
    yield "KR", "Robbery and vandalism", None, extras["KR"]
    yield from cash_rows(policy, burglary)
    yield "OG30", "", policy.glass, "sum insured"
    yield "OC", "", LIABILITY_SUM_PER_QUARTER, "one and all events of each quarter"
    for name in CLAUSE_PREMIUMS:
        if limit := policy.liability_clauses.get(name):
            yield "OC", CLAUSE_NAMES[name], limit, f"clause {name}, within the liability sum"
    yield "EEI", "", None, extras["EEI"]
    yield "OG16", "", None, "as in the general terms"
    yield "CARGO", "", None, "within Poland, as in the general terms"
    yield "ACK", "", None, worded("market value of {:PLN} in all", policy.holdings()["casco_value"])
    yield "OCK", "", None, "as in the statute; not priced here"
    yield "ASK", "", ASSISTANCE_SUM, "each event"
    yield "NWK", "", VEHICLE_ACCIDENT_SUM, "each injured person"
    insured = f"each listed person, under {AGE_LIMIT_YEARS} at conclusion"
    yield (
        "NNW",
        "",
        STAFF_ACCIDENT_SUM,
        f"{insured}, once for death and once for lasting impairment",
    )


def cash_rows(policy: QuoteCase, burglary: Decimal) -> Iterator[Row]:
    """Each limit on cash, and beside it the burglary limit where that is the lower."""
    ceiling = cash_ceiling(policy.cash_first_risk, policy)
    limits = []
    if ceiling:
        limits.append(("Cash on first risk", ceiling, "sum insured, for fire too"))
    elif policy.cash_first_risk:
        terms = "the sum of {:PLN} is no ceiling, as cash is on variable sums too"
        yield "KR", "Cash on first risk", None, worded(terms, policy.cash_first_risk)
    if policy.cash_first_risk or policy.turnover.cash_receipts:
        loose = min(CASH_OUTSIDE_SAFE_LIMIT, ceiling or CASH_OUTSIDE_SAFE_LIMIT)
        limits.append(("Cash outside a safe", loose, "stored in steel boxes or tills"))
    for name, limit, terms in limits:
        if limit <= burglary:
            yield "KR", name, limit, terms
        else:
            yield "KR", f"{name}, in a burglary", burglary, "held to the burglary limit"
            yield "KR", f"{name}, except in a burglary", limit, terms

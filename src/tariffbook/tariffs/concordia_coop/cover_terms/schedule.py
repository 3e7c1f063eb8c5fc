"""The schedule that comes with a quote: each cover with the limit that a claim would meet."""

from collections.abc import Iterator
from decimal import Decimal

from tariffbook.tariffs.concordia_coop.cover_terms.limits import (
    burglary_limit,
    cash_ceiling,
    repair_variant,
)
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.scope.application import CLAUSE_NAMES, QuoteCase
from tariffbook.tariffs.concordia_coop.scope.covers import (
    COVERS,
    EXTENSIONS,
    assistance_scope,
    optional_covers,
)

Row = tuple[str, str, Decimal | None, str]
"""A cover's code, the name of this part of it, its limit and its terms."""

_EXTRAS = {code: f"no deductible; with {', '.join(names)}" for code, names in EXTENSIONS.items()}


def report_schedule(policy: QuoteCase, advance: Decimal, work: Work) -> None:
    """The covers that the policy has, each with its limit, and what each vehicle has."""
    optional = optional_covers(policy, policy.glass, policy.vehicles)
    compulsory = ", ".join([code for code in COVERS if code not in optional])
    chosen = ", ".join(filter(optional.get, optional))
    label = "Compulsory covers: {compulsory}; optional covers: {chosen}"
    work.show("1.2", label, compulsory=compulsory, chosen=chosen or "none")
    limit = burglary_limit(advance, work)
    if optional["ACK"]:
        label = (
            "Casco losses are settled by workshop up to {most_workshop_age} in use, "
            "then by estimate"
        )
        work.show("3.H.2", label)
    rows = [
        {"code": code, "cover": name or COVERS[code], "limit": most, "terms": terms}
        for code, name, most, terms in schedule(policy, limit, work)
        if optional.get(code, True)
    ]
    label = "The schedule has {taken} of the programme's {offered} covers"
    work.show("1.1", label, taken=len({row["code"] for row in rows}), offered=len(COVERS))
    vehicles = [
        {
            "vehicle": name,
            "casco": repair_variant(vehicle, work) if vehicle.casco else None,
            "assistance": assistance_scope(vehicle) if vehicle.assistance else None,
            "accident": vehicle.accident,
            "motor_liability": vehicle.motor_liability,
        }
        for name, vehicle in policy.named_vehicles()
    ]
    work.report(burglary_limit=limit, covers=rows, vehicles=vehicles)


def schedule(policy: QuoteCase, burglary: Decimal, work: Work) -> Iterator[Row]:
    """Every cover that the policy could have. No limit means that the programme sets none."""
    printed = work.printed
    yield "OG", "", None, f"listed property; {_EXTRAS['OG']}"
    if policy.assets.total() > policy.assets.book:
        yield "OG", "Appraised assets", None, "each up to its appraised value"
    yield "KR", "Burglary", burglary, f"each burglary, cash included; {_EXTRAS['KR']}"
    yield "KR", "Robbery and vandalism", None, _EXTRAS["KR"]
    yield from cash_rows(policy, burglary, work)
    yield "OG30", "", policy.glass, "sum insured"
    yield "OC", "", printed.liability_sum, "one and all events of each quarter"
    for code, limit in policy.bought_clauses():
        terms = f"clause {code}, within the liability sum"
        yield "OC", CLAUSE_NAMES[code], min(limit, printed.liability_sum), terms
    yield "EEI", "", None, _EXTRAS["EEI"]
    yield "OG16", "", None, "as in the general terms"
    yield "CARGO", "", None, "within Poland, as in the general terms"
    if value := sum(vehicle.share_of("casco_value") for vehicle in policy.vehicles):
        yield "ACK", "", None, str(work.words("market value of {value:PLN} in all", value=value))
    yield "OCK", "", None, "as in the statute; not priced here"
    yield "ASK", "", printed.assistance_sum, "each event"
    yield "NWK", "", printed.vehicle_accident_sum, "each injured person"
    terms = (
        f"each listed person, under {printed.age_limit} at conclusion, "
        "for death and for lasting impairment"
    )
    yield "NNW", "", printed.staff_accident_sum, terms


def cash_rows(policy: QuoteCase, burglary: Decimal, work: Work) -> Iterator[Row]:
    """Each limit on cash, and beside it the burglary limit where that is the lower."""
    first_risk, loose, limits = policy.cash_first_risk, work.printed.cash_outside_safe_limit, []
    if ceiling := cash_ceiling(first_risk, [policy.turnover]):
        limits.append(("Cash on first risk", ceiling, "sum insured, for fire too"))
        loose = min(loose, ceiling)
    elif first_risk:
        terms = "the sum of {sum:PLN} is no ceiling, as cash is on variable sums too"
        yield "KR", "Cash on first risk", None, str(work.words(terms, sum=first_risk))
    if first_risk or policy.turnover.cash_receipts:
        limits.append(("Cash outside a safe", loose, "stored in steel boxes or tills"))
    for name, limit, terms in limits:
        if limit <= burglary:
            yield "KR", name, limit, terms
        else:
            yield "KR", f"{name}, in a burglary", burglary, "held to the burglary limit"
            yield "KR", f"{name}, except in a burglary", limit, terms

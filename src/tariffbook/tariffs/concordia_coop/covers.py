"""The covers of § 1, and the limits that § 3 gives them."""

from collections.abc import Iterator
from decimal import Decimal
from typing import cast

from tariffbook.core.display import worded
from tariffbook.core.working import Working
from tariffbook.tariffs.concordia_coop.eligibility import AGE_LIMIT_YEARS, assistance_scope
from tariffbook.tariffs.concordia_coop.inputs import CLAUSE_NAMES, QuoteCase, Vehicle
from tariffbook.tariffs.concordia_coop.rates import CLAUSE_PREMIUMS

COVERS = {
    "OG": "Fire and other perils",
    "KR": "Theft and vandalism",
    "OG30": "Glass",
    "OC": "Liability",
    "EEI": "Electronics",
    "OG16": "Machinery breakdown",
    "CARGO": "Goods in transit",
    "ACK": "Casco",
    "OCK": "Motor liability",
    "ASK": "Assistance",
    "NWK": "Driver and passengers",
    "NNW": "Staff accident",
}

# The clauses of the general terms that a cover includes at no further charge.
EXTENSIONS = {
    "OG": ("OG1", "OG4B", "OG8", "OG10", "OG12", "OG13"),
    "KR": ("KR1", "KR12", "OG10"),
    "EEI": ("EEI1", "EEI101A", "EEI10", "EEI12", "EEI13"),
}

CASH_OUTSIDE_SAFE_LIMIT = Decimal(3_000)
BURGLARY_LIMIT_MULTIPLE = 3
LIABILITY_SUM_PER_QUARTER = Decimal(100_000)
MOST_WORKSHOP_AGE_YEARS = 10
ASSISTANCE_SUM = Decimal(5_000)
VEHICLE_ACCIDENT_SUM = Decimal(10_000)
STAFF_ACCIDENT_SUM = Decimal(5_000)


def optional_covers(policy: QuoteCase, vehicles: tuple[Vehicle, ...]) -> dict[str, bool]:
    """Whether each optional cover is taken. Those not named here are compulsory."""
    return {
        "OG30": bool(policy.glass),
        "CARGO": policy.cargo,
        "ACK": any(vehicle.casco for vehicle in vehicles),
        "OCK": any(vehicle.motor_liability for vehicle in vehicles),
        "ASK": any(vehicle.assistance for vehicle in vehicles),
        "NWK": any(vehicle.accident for vehicle in vehicles),
    }


def cap(under: str, amount: Decimal, limit: Decimal, name: str, work: Working) -> Decimal:
    """Deduct what an amount has beyond a limit, and give what is within it."""
    within = min(amount, limit)
    verb = "is within" if within == amount else "is cut to"
    work.add(under, within - amount, "{:PLN} {} {}, {:PLN}", amount, verb, name, limit)
    return within


def burglary_limit(advance: Decimal, work: Working) -> Decimal:
    """The most that is paid for one burglary: a multiple of the whole advance premium."""
    limit = BURGLARY_LIMIT_MULTIPLE * advance
    label = "Limit for each burglary: {} × the advance premium of {:PLN} = {:PLN}"
    work.show("3.B.4", label, BURGLARY_LIMIT_MULTIPLE, advance, limit)
    return limit


def repair_variant(vehicle: Vehicle) -> str:
    """How casco losses are settled, by the vehicle's time in use."""
    is_young = cast(Decimal, vehicle.age_years) <= MOST_WORKSHOP_AGE_YEARS
    return "workshop, no depreciation" if is_young else "cost estimate"


def report_schedule(policy: QuoteCase, advance: Decimal, work: Working) -> None:
    """The covers that the policy has, each with its limit, and what each vehicle has."""
    optional = optional_covers(policy, policy.vehicles)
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


def schedule(
    policy: QuoteCase, burglary: Decimal
) -> Iterator[tuple[str, str, Decimal | None, str]]:
    """Every cover's code, part, limit and terms. No limit means that the programme sets none."""
    extras = {code: f"no deductible; with {', '.join(names)}" for code, names in EXTENSIONS.items()}
    yield "OG", "", None, f"listed property; {extras['OG']}"
    yield "KR", "", burglary, f"each burglary; {extras['KR']}"
    if policy.cash_first_risk:
        yield "KR", "Cash on first risk", policy.cash_first_risk, "sum insured, for fire too"
    if policy.cash_first_risk or policy.turnover.cash_receipts:
        yield "KR", "Cash outside a safe", CASH_OUTSIDE_SAFE_LIMIT, "in steel boxes or tills"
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
    yield "NNW", "", STAFF_ACCIDENT_SUM, f"{insured}, for death and for lasting impairment"

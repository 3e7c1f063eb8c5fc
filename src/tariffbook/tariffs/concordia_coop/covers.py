"""The covers of § 1, and the limits that § 3 gives them."""

from decimal import Decimal
from typing import cast

from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_inputs import QuoteCase, Vehicle

COVERS = {
    "OG": "Fire and other perils",
    "KR": "Burglary, robbery and vandalism",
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


def optional_covers(
    policy: QuoteCase, glass: Decimal, vehicles: tuple[Vehicle, ...]
) -> dict[str, bool]:
    """Whether each optional cover is taken. Those not named here are compulsory."""
    return {
        "OG30": bool(glass),
        "CARGO": policy.cargo,
        "ACK": any(vehicle.casco for vehicle in vehicles),
        "OCK": any(vehicle.motor_liability for vehicle in vehicles),
        "ASK": any(vehicle.assistance and assistance_scope(vehicle) for vehicle in vehicles),
        "NWK": any(vehicle.accident for vehicle in vehicles),
    }


def cap(under: str, amount: Decimal, limit: Decimal, name: str, work: Work) -> Decimal:
    """Deduct what an amount has beyond a limit, and give what is within it."""
    within = min(amount, limit)
    verb = "is within" if within == amount else "is cut to"
    label = "{amount:PLN} {verb} {name}, {limit:PLN}"
    work.add(under, within - amount, label, amount=amount, verb=verb, name=name, limit=limit)
    return within


def burglary_limit(advance: Decimal, work: Work) -> Decimal:
    """The most that is paid for one burglary: a multiple of the whole advance premium."""
    limit = work.printed.burglary_multiple * advance
    label = (
        "Limit for each burglary: {burglary_multiple} × the advance premium of {advance:PLN} "
        "= {limit:PLN}"
    )
    work.show("3.B.4", label, advance=advance, limit=limit)
    return limit


def cash_ceiling(first_risk_sum: Decimal, policy: QuoteCase) -> Decimal | None:
    """The sum on first risk is a ceiling, unless cash is insured on variable sums too."""
    return None if policy.turnover.cash_receipts else first_risk_sum


def repair_variant(vehicle: Vehicle, work: Work) -> str:
    """How casco losses are settled, by the vehicle's time in use."""
    is_young = cast(Decimal, vehicle.age_years) <= work.printed.most_workshop_age
    return "workshop, no depreciation" if is_young else "cost estimate"


def is_heavy(vehicle: Vehicle, work: Work) -> bool:
    """Whether it is stated to weigh more than a lorry with assistance may."""
    weight = vehicle.gross_weight
    return weight is not None and weight > work.printed.most_assisted_weight


def assistance_scope(vehicle: Vehicle) -> str:
    """Basic OC goes with motor liability cover, and Basic AC with casco."""
    scopes = {"Basic OC": vehicle.motor_liability, "Basic AC": vehicle.casco}
    return " and ".join(scope for scope, applies in scopes.items() if applies)

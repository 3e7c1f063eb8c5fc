"""The covers of § 1, and the limits that § 3 gives them."""

from decimal import Decimal
from typing import cast

from tariffbook.core.working import Working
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

CASH_OUTSIDE_SAFE_LIMIT = Decimal(3_000)
BURGLARY_LIMIT_MULTIPLE = 3
LIABILITY_SUM_PER_QUARTER = Decimal(100_000)
MOST_WORKSHOP_AGE_YEARS = 10
ASSISTANCE_SUM = Decimal(5_000)
VEHICLE_ACCIDENT_SUM = Decimal(10_000)
STAFF_ACCIDENT_SUM = Decimal(5_000)


def optional_covers(
    policy: QuoteCase, glass: Decimal, vehicles: tuple[Vehicle, ...]
) -> dict[str, bool]:
    """Whether each optional cover is taken. Those not named here are compulsory."""
    return {
        "OG30": bool(glass),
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


def cash_ceiling(first_risk_sum: Decimal, policy: QuoteCase) -> Decimal | None:
    """The sum on first risk is a ceiling, unless cash is insured on variable sums too."""
    return first_risk_sum if first_risk_sum and not policy.turnover.cash_receipts else None


def repair_variant(vehicle: Vehicle) -> str:
    """How casco losses are settled, by the vehicle's time in use."""
    is_young = cast(Decimal, vehicle.age_years) <= MOST_WORKSHOP_AGE_YEARS
    return "workshop, no depreciation" if is_young else "cost estimate"

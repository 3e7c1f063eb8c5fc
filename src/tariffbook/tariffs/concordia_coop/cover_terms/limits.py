"""The limits and variants of § 3, which a schedule states and a claim meets."""

from decimal import Decimal
from typing import cast

from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.scope.application import Turnover, Vehicle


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


def cash_ceiling(first_risk_sum: Decimal, turnovers: list[Turnover]) -> Decimal | None:
    """The sum on first risk is a ceiling, unless cash is insured on variable sums too."""
    return None if any(turnover.cash_receipts for turnover in turnovers) else first_risk_sum


def repair_variant(vehicle: Vehicle, work: Work) -> str:
    """How casco losses are settled, by the vehicle's time in use."""
    is_young = cast(Decimal, vehicle.age_years) <= work.printed.most_workshop_age
    return "workshop, no depreciation" if is_young else "cost estimate"

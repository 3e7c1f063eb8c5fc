"""What changes during the year, for a settlement and for a claim alike."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated, cast

from tariffbook.authoring import About, InvalidCase
from tariffbook.tariffs.concordia_coop.cover_year import year_from
from tariffbook.tariffs.concordia_coop.policy_inputs import HEADS, Holding, QuoteCase

_HOLDING_NAMES = {
    "book": "assets at book value",
    "appraised_own": "appraised assets in own use",
    "appraised_lent": "appraised assets lent out",
    "cash_first_risk": "cash on first risk",
    "glass": "glass",
    "casco_value": "value of casco vehicles",
    "accident_vehicles": "vehicles with accident cover",
    "employees": "employees",
}


@dataclass(kw_only=True, slots=True)
class Change:
    """Property bought or sold, a sum insured altered, or vehicles or people added or taken off."""

    on: Annotated[date, About("On", help="It counts from the start of this day")]
    item: Annotated[Holding, About("Item", labels=_HOLDING_NAMES)]
    by: Annotated[
        Decimal, About("By", help="In PLN, or a number; negative for a decrease", least=None)
    ]

    def _validate(self) -> None:
        if self.item in HEADS and self.by != int(self.by):
            raise InvalidCase("by", f"must be a whole number of {_HOLDING_NAMES[self.item]}")


def levels(policy: QuoteCase, changes: tuple[Change, ...], holding: Holding) -> dict[date, Decimal]:
    """How much is held from the first day, and from each day on which that changes."""
    level = policy.holdings()[holding]
    found = {cast(date, policy.start): level}
    for change in sorted(changes, key=lambda change: change.on):
        if change.item == holding:
            found[change.on] = level = level + change.by
    return found


def validate_changes(policy: QuoteCase, changes: tuple[Change, ...]) -> None:
    """Each lies within the year, and none takes away more than is held."""
    first, last = year = year_from(cast(date, policy.start))
    for index, change in enumerate(changes):
        if not year.holds(change.on):
            message = f"{change.on} is outside the year of cover, {first} to {last}"
            raise InvalidCase(f"changes[{index}].on", message)
    held = {item: levels(policy, changes, item) for item in {change.item for change in changes}}
    # A day's changes are netted, so the fault is laid on the earliest day's deepest cut.
    for day, _, index, item in sorted((c.on, c.by, i, c.item) for i, c in enumerate(changes)):
        if (level := held[item][day]) < 0:
            left = f"{level:,f}".replace(",", " ")
            message = f"takes the {_HOLDING_NAMES[item]} to {left} on {day}"
            raise InvalidCase(f"changes[{index}].by", message)

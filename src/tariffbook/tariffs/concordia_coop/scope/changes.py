"""What changes during the year, for a settlement and for a claim alike."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from tariffbook.authoring import About, InvalidCase, clause
from tariffbook.tariffs.concordia_coop.scope.application import (
    ASSETS,
    HEADS,
    SUMS_INSURED,
    VEHICLE_HOLDINGS,
    Holding,
    QuoteCase,
    Vehicle,
)

HOLDING_NAMES = {
    "book": "assets at book value",
    "appraised_own": "appraised assets in own use",
    "appraised_lent": "appraised assets lent out",
    "cash_first_risk": "cash on first risk",
    "glass": "glass",
    "casco_value": "value of casco vehicles",
    "accident_vehicles": "vehicles with accident cover",
    "employees": "employees",
}
# The clause under which each holding may change, and is then settled by the day.
CHANGED_UNDER: dict[Holding, str] = {
    **dict.fromkeys((*ASSETS, "casco_value"), clause("4.4.2")),
    **dict.fromkeys(HEADS, clause("4.4.3")),
    **dict.fromkeys(SUMS_INSURED, clause("4.5")),
}
_VEHICLE_FACTS = ("age_years", "motor_liability", "assistance")
_FROM_THIS_DAY = "Whether the vehicle has it from this day. If absent, as before"


@dataclass(kw_only=True, slots=True)
class Change:
    """Property bought or sold, a sum insured altered, or vehicles or people added or taken off."""

    on: Annotated[date, About("On", help="It counts from the start of this day")]
    item: Annotated[Holding, About("Item", labels=HOLDING_NAMES)]
    by: Annotated[
        Decimal, About("By", help="In PLN, or a number; negative for a decrease", least=None)
    ]
    vehicle: Annotated[
        int | None,
        About(
            "Vehicle",
            help="Its place in the policy, from 1. One bought in the year takes the next number",
            least=1,
        ),
    ] = None
    age_years: Annotated[
        Decimal | None, About("Age", "years", "Time in use, if the vehicle's casco starts here")
    ] = None
    motor_liability: Annotated[bool | None, About("Motor liability", help=_FROM_THIS_DAY)] = None
    assistance: Annotated[bool | None, About("Assistance", help=_FROM_THIS_DAY)] = None

    def applied_to(self, vehicle: Vehicle) -> Vehicle:
        """The vehicle that it names, as it leaves it."""
        changed = vehicle.with_share(self.item, vehicle.share_of(self.item) + self.by)
        return replace(changed, **self._vehicle_facts())

    def _vehicle_facts(self) -> dict[str, Any]:
        return {name: fact for name in _VEHICLE_FACTS if (fact := getattr(self, name)) is not None}

    def _validate(self) -> None:
        if self.vehicle and self.item not in VEHICLE_HOLDINGS:
            raise InvalidCase("vehicle", f"does not apply to {HOLDING_NAMES[self.item]}")
        if not self.vehicle and (facts := self._vehicle_facts()):
            raise InvalidCase("vehicle", f"is required with {', '.join(facts)}")
        if self.item in HEADS and self.by != int(self.by):
            raise InvalidCase("by", f"must be a whole number of {HOLDING_NAMES[self.item]}")


def levels(policy: QuoteCase, changes: Sequence[Change], holding: Holding) -> dict[date, Decimal]:
    """How much is held from the first day, and from each day on which that changes."""
    level = policy.holdings()[holding]
    found = {policy.year().first: level}
    for day, by in sorted([(each.on, each.by) for each in changes if each.item == holding]):
        found[day] = level = level + by
    return found


def vehicle_changes(
    policy: QuoteCase, changes: Sequence[Change]
) -> Iterator[tuple[int, str, Vehicle, Vehicle]]:
    """By date, each change that names a vehicle: its index, the name, and before and after."""
    fleet: dict[int, Vehicle] = {}
    for index, change in sorted(enumerate(changes), key=lambda entry: entry[1].on):
        if place := change.vehicle:
            name, declared = policy.named_vehicle(place)
            before = fleet.get(place, declared)
            fleet[place] = change.applied_to(before)
            yield index, name, before, fleet[place]


def validate_changes(policy: QuoteCase, changes: Sequence[Change]) -> None:
    """Each lies within the year, and none takes away more than is held."""
    first, last = year = policy.year()
    for index, change in enumerate(changes):
        if not year.holds(change.on):
            message = f"{change.on} is outside the year of cover, {first} to {last}"
            raise InvalidCase(f"changes[{index}].on", message)
    held = {item: levels(policy, changes, item) for item in {change.item for change in changes}}
    # A day's changes are netted, so the fault is laid on the earliest day's deepest cut.
    for day, _, index, item in sorted((c.on, c.by, i, c.item) for i, c in enumerate(changes)):
        if (level := held[item][day]) < 0:
            left = f"{level:,f}".replace(",", " ")
            message = f"takes the {HOLDING_NAMES[item]} to {left} on {day}"
            raise InvalidCase(f"changes[{index}].by", message)
    validate_vehicles(policy, changes)


def validate_vehicles(policy: QuoteCase, changes: Sequence[Change]) -> None:
    """An item's changes all name their vehicle, or none does. Each fits the vehicle as it is."""
    named = {change.item for change in changes if change.vehicle}
    for index, change in enumerate(changes):
        if change.item in named and not change.vehicle:
            message = f"is required, as another change of {HOLDING_NAMES[change.item]} gives it"
            raise InvalidCase(f"changes[{index}].vehicle", message)
    for index, name, before, after in vehicle_changes(policy, changes):
        change, path = changes[index], f"changes[{index}]"
        share = before.share_of(change.item) + change.by
        if share < 0:
            raise InvalidCase(f"{path}.by", f"takes off more than {name} has on {change.on}")
        if change.item == "accident_vehicles" and share > 1:
            raise InvalidCase(f"{path}.by", f"gives {name} accident cover more than once")
        starts_casco = after.casco and not before.casco
        if starts_casco and change.age_years is None:
            raise InvalidCase(f"{path}.age_years", f"is required, as {name} starts its casco")
        if change.age_years is not None and not starts_casco:
            raise InvalidCase(f"{path}.age_years", "applies only where a vehicle starts its casco")

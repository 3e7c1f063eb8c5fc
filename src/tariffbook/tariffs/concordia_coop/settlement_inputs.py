"""What a co-operative reports when its year is over."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated, cast

from tariffbook.core.display import number
from tariffbook.core.errors import InvalidCase
from tariffbook.core.fields import About
from tariffbook.tariffs.concordia_coop.inputs import Holding, QuoteCase, Turnover
from tariffbook.tariffs.concordia_coop.year import QUARTERS, Period, year_from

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
        if self.item in ("accident_vehicles", "employees") and self.by != int(self.by):
            raise InvalidCase("by", f"must be a whole number of {_HOLDING_NAMES[self.item]}")


@dataclass(kw_only=True, slots=True)
class SettleCase:
    """A settlement note: the policy as it was quoted, and what the year really brought."""

    policy: Annotated[QuoteCase, About("Policy", help="As quoted, with its start")]
    quarters: Annotated[
        tuple[Turnover, ...],
        About("Quarters", help="The yearly level of turnover at the end of each of the four"),
    ]
    changes: Annotated[tuple[Change, ...], About("Changes")] = ()
    loss_ratio_first_half: Annotated[
        Decimal | None, About("Loss ratio of the first half-year", "%")
    ] = None
    received_on: Annotated[
        date | None, About("Received on", help="When the policyholder got the settlement")
    ] = None

    def year(self) -> Period:
        """The year of cover."""
        return year_from(cast(date, self.policy.start))

    def levels(self, holding: Holding) -> dict[date, Decimal]:
        """How much is held from the first day, and from each day on which that changes."""
        level = self.policy.holdings()[holding]
        levels = {self.year().first: level}
        for change in sorted(self.changes, key=lambda change: change.on):
            if change.item == holding:
                levels[change.on] = level = level + change.by
        return levels

    def _validate(self) -> None:
        if self.policy.start is None:
            raise InvalidCase("policy.start", "is required for a settlement")
        if len(self.quarters) != QUARTERS:
            raise InvalidCase("quarters", f"must be {QUARTERS}, not {len(self.quarters)}")
        first, last = year = self.year()
        if self.received_on and self.received_on <= last:
            raise InvalidCase("received_on", f"must be after the last day of cover, {last}")
        for index, change in enumerate(self.changes):
            if not year.holds(change.on):
                message = f"{change.on} is outside the year of cover, {first} to {last}"
                raise InvalidCase(f"changes[{index}].on", message)
        self._validate_levels()

    def _validate_levels(self) -> None:
        levels = {holding: self.levels(holding) for holding in self.policy.holdings()}
        # A day's changes are netted, so the fault is laid on the earliest day's deepest cut.
        ordered = sorted((c.on, c.by, index, c.item) for index, c in enumerate(self.changes))
        for day, _, index, holding in ordered:
            if (level := levels[holding][day]) < 0:
                message = f"takes the {_HOLDING_NAMES[holding]} to {number(level)} on {day}"
                raise InvalidCase(f"changes[{index}].by", message)

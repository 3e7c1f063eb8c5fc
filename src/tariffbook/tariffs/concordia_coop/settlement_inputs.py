"""What a co-operative reports when its year is over."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated, cast

from tariffbook.authoring import About, InvalidCase
from tariffbook.tariffs.concordia_coop.cover_year import QUARTERS, Period, year_from
from tariffbook.tariffs.concordia_coop.midyear_changes import Change, levels, validate_changes
from tariffbook.tariffs.concordia_coop.policy_inputs import Holding, QuoteCase, Turnover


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
        Decimal | None,
        About("Loss ratio of the first half-year", "%", "If absent, no discount is cut"),
    ] = None
    received_on: Annotated[
        date | None,
        About("Received on", help="When the policyholder got it. If absent, no last day is given"),
    ] = None

    def year(self) -> Period:
        """The year of cover."""
        return year_from(cast(date, self.policy.start))

    def levels(self, holding: Holding) -> dict[date, Decimal]:
        """How much is held from the first day, and from each day on which that changes."""
        return levels(self.policy, self.changes, holding)

    def _validate(self) -> None:
        if self.policy.start is None:
            raise InvalidCase("policy.start", "is required for a settlement")
        if len(self.quarters) != QUARTERS:
            raise InvalidCase("quarters", f"must be {QUARTERS}, not {len(self.quarters)}")
        if self.received_on and self.received_on <= (last := self.year().last):
            raise InvalidCase("received_on", f"must be after the last day of cover, {last}")
        validate_changes(self.policy, self.changes)

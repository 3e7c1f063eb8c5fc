"""What a co-operative reports when its year is over, and what in it may have been misread."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import About, InvalidCase, clause
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.premium.advance import warn_of_conclusion
from tariffbook.tariffs.concordia_coop.rates.charges import warn_of_both_systems, warn_of_tariff
from tariffbook.tariffs.concordia_coop.rates.loss_record import (
    warn_of_fraction,
    warn_of_loss_record,
)
from tariffbook.tariffs.concordia_coop.scope.application import Holding, QuoteCase, Turnover
from tariffbook.tariffs.concordia_coop.scope.changes import Change, levels, validate_changes
from tariffbook.tariffs.concordia_coop.scope.cover_year import QUARTERS, Period

# Not printed: it decides only whether a note is given.
LEAST_LIKELY_SHARE = Decimal("0.5")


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
        return self.policy.year()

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


def warn_of_settlement(case: SettleCase, work: Work) -> None:
    """All that a settlement points out."""
    warn_of_levels(case, work)
    if any(level.cash_receipts for level in case.quarters):
        warn_of_both_systems(max(case.levels("cash_first_risk").values()), work)
    if ratio := case.loss_ratio_first_half:
        warn_of_fraction(clause("5.4.3"), "of the first half-year", ratio, work)
    unnamed = [change for change in case.changes if not change.vehicle]
    if any(change.item == "casco_value" and change.by > 0 for change in unnamed):
        work.note("4.4.2", "A vehicle added to casco is taken to meet the limits of age and value")
    if not all(case.levels("employees").values()):
        work.note("1.2", "On some days no employee had accident cover, which is compulsory")
    liabilities = [vehicle.motor_liability for vehicle in case.policy.vehicles]
    liabilities += [bool(change.motor_liability) for change in case.changes]
    warn_of_tariff(max(case.levels("book").values()), any(liabilities), work)
    warn_of_loss_record(case.policy, work)
    warn_of_conclusion(case.policy, work)


def warn_of_levels(case: SettleCase, work: Work) -> None:
    """Levels of turnover that look like single quarters, or like the year so far."""
    turnovers, share = (case.policy.turnover, *case.quarters), LEAST_LIKELY_SHARE
    plan, *earlier, last = (turnover.sales() + turnover.cash_receipts for turnover in turnovers)
    if last < plan * share:
        text = (
            "The last level of turnover, {last:PLN}, is under {share:%} of the plan, {plan:PLN}. "
            "A level is a yearly figure, not one quarter's sales"
        )
        work.note("4.4.1", text, last=last, share=share, plan=plan)
    if min(earlier) < last * share:
        text = (
            "An earlier level of turnover, {low:PLN}, is under {share:%} of the last, {last:PLN}. "
            "Each is taken as a yearly figure, not as the sales of the year so far"
        )
        work.note("4.4.1", text, low=min(earlier), share=share, last=last)

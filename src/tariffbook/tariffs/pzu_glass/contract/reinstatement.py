"""The premium to restore the sums after an indemnity: § 20 ust. 3."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import About, InvalidCase
from tariffbook.tariffs.pzu_glass.contract.cover import check_running, old_cover_on, year_of_change
from tariffbook.tariffs.pzu_glass.contract.facts import Replaceable
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.tariff.premium import insured_glass, rate_lines, round_premium
from tariffbook.tariffs.pzu_glass.vocabulary import (
    START,
    Amounts,
    PaidBefore,
    Reinstated,
    Sector,
    Sums,
    require_order,
    require_some,
    require_within_sums,
)


@dataclass(kw_only=True)
class _Reinstatement:
    """A base class only so that the sums come before the contract's dates."""

    sums: Sums
    paid_before: PaidBefore
    reinstated_on: Annotated[
        date, About("Reinstated on", help="The first day with the full sums again")
    ]
    reinstated: Reinstated = field(default_factory=dict)
    terminated: Annotated[
        bool, About("Terminated after the loss", help="By either party, if the notice is not dated")
    ] = False


@dataclass(kw_only=True, slots=True)
class ReinstateCase(Replaceable, _Reinstatement):
    """A written request to restore what the indemnities in `paid_before` took from the sums."""

    sector: Sector
    start: Annotated[date, START]

    def _validate(self) -> None:
        self.check_old_contract()
        require_some("paid_before", self.paid_before.values())
        require_within_sums(self.paid_before, self.reinstated, self.sums)
        require_order(self, "concluded_on", "reinstated_on")
        if not any(self.to_restore.values()):
            raise InvalidCase("reinstated", "leaves nothing of paid_before to restore")

    @property
    def to_restore(self) -> Amounts:
        """What the indemnities took, and no earlier reinstatement gave back."""
        return {
            line: paid - self.reinstated.get(line, 0) for line, paid in self.paid_before.items()
        }


def reinstated_sum(case: ReinstateCase, work: Work) -> None:
    """The tariff's rate on what is restored, for the rest of the year, with no minimum."""
    first = case.reinstated_on
    cover = old_cover_on(case, first, work)
    year = year_of_change(cover, "reinstated_on", first)
    if case.terminated or cover.is_under_notice(first):
        raise work.refusal("terms.20.3", "A sum is reinstated only if neither party has terminated")
    check_running(cover, "reinstated_on", first, work)
    insured_glass(case.sums, work)
    work.show("terms.20.3", "What the indemnities took from each sum is insured again")
    if restored := sum(case.reinstated.values()):
        work.show(
            "terms.20.3", "The {sum:PLZ} already reinstated are not charged again", sum=restored
        )
    rate_lines(case.sector, case.to_restore, work)
    days, label = year.days_from(first), "For {days} of {year} days, from {reinstated_on}"
    work.multiply("terms.20.3", Decimal(days) / year.days, label, days=days, year=year.days)
    round_premium(work)
    if first == year.first:
        text = "The sums are reinstated from the year's first day, before any loss of that year"
        work.note("terms.20.3", text)

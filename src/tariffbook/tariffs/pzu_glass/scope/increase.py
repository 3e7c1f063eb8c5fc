"""A new policy when the insured value rises: § 7 ust. 4."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import ZERO, About, days_after, rounded
from tariffbook.tariffs.pzu_glass.contract.cover import (
    Cover,
    check_running,
    cover_on,
    year_of_change,
)
from tariffbook.tariffs.pzu_glass.contract.facts import Contract, Replaceable
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.tariff.premium import annual_premium, note_unlikely_premium
from tariffbook.tariffs.pzu_glass.vocabulary import (
    APPLIED_ON,
    LINES,
    START,
    Amounts,
    Premium,
    Sector,
    require_order,
    require_some,
)


@dataclass(kw_only=True)
class _Increase:
    """A base class only so that the amounts come before the contract's dates."""

    premium: Premium
    new_sums: Annotated[
        Amounts, About("New sums insured", "PLZ", "Every line of the new policy", labels=LINES)
    ]
    sums: Annotated[
        Amounts,
        About(
            "Sums insured",
            "PLZ",
            "Of the old policy; some rise is assumed if not given",
            labels=LINES,
        ),
    ] = field(default_factory=dict)


@dataclass(kw_only=True, slots=True)
class IncreaseCase(Replaceable, _Increase):
    """A rise in value during the year. The application and payment are for the new policy."""

    sector: Sector
    start: Annotated[date, START]
    applied_on: Annotated[date, APPLIED_ON]

    @property
    def new_contract(self) -> Contract:
        """The policy that is applied for."""
        return Contract(
            sector=self.sector,
            applied_on=self.applied_on,
            applied_by=self.applied_by,
            application_received_on=self.application_received_on,
            requested_start=self.requested_start,
            premium_paid_on=self.premium_paid_on,
        )

    def _validate(self) -> None:
        require_some("new_sums", self.new_sums.values())
        require_order(self, "start", "premium_paid_on")
        require_order(self, "concluded_on", "applied_on")
        self.check_old_contract()
        self.new_contract.check_contract()


def increased_value(case: IncreaseCase, work: Work) -> None:
    """A new policy for a year, less the part of the old premium that it makes unused."""
    old = cover_on(case.old_contract, case.applied_on, work)
    year = year_of_change(old, "applied_on", case.applied_on)
    check_running(old, "applied_on", case.applied_on, work)
    new = Cover(case.new_contract, work)
    assert new.start
    work.show(new.start.clause, "The new policy starts on {on}, {basis}", **new.start.day._asdict())
    premium = annual_premium(case.sector, case.new_sums, work)
    if premium < case.premium:
        text = "The terms provide only for an increase, but the premium would fall to {new:PLZ}"
        raise work.refusal("terms.7.4", text, new=premium)
    days = year.days_from(new.year.first)
    credit = rounded(case.premium * days / year.days)
    label = "Credit for {days} of {year} days of the old premium of {premium}, to the grosz"
    work.add("terms.7.4", -credit, label, days=days, year=year.days)
    work.round("money")
    work.report(new_premium=premium, credit=credit, unused_days=days)
    work.report(new_start=new.year.first, new_end=new.year.last)
    note_unlikely_premium(case.premium, work)
    note_no_rise(case, premium, work)
    note_falls(case, work)
    if new.year.first > days_after(year.last, 1):
        text = "The old year ends on {last}. A renewal until {first} is not priced or credited"
        work.note("terms.7.4", text, last=year.last, first=new.year.first)


def note_no_rise(case: IncreaseCase, premium: Decimal, work: Work) -> None:
    """The clause is for a rise in value, which the old sums, or else the premium, should show."""
    if not case.sums:
        if premium == case.premium:
            text = "The premium does not rise, and the old sums are not given: one is taken to rise"
            work.note("terms.7.4", text)
    elif all(amount <= case.sums.get(line, 0) for line, amount in case.new_sums.items()):
        work.note("terms.7.4", "No sum rises, but a new policy is priced as if one did")


def note_falls(case: IncreaseCase, work: Work) -> None:
    """The new policy replaces the old one whole, so a line that it leaves out is uninsured."""
    for line, old in case.sums.items():
        new = case.new_sums.get(line, ZERO)
        if new < old:
            text = (
                "The sum for {line} falls from {old:PLZ} to {new:PLZ}, and its old premium is "
                "credited too. To keep that cover, give it among the new sums"
            )
            work.note("terms.7.4", text, line=LINES[line], old=old, new=new)

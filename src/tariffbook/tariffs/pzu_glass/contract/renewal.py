"""What the next year of cover costs: § 18."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import ZERO, days_after, is_amended, rounded
from tariffbook.tariffs.pzu_glass.contract.cover import Cover
from tariffbook.tariffs.pzu_glass.contract.facts import Contract, check_declaration
from tariffbook.tariffs.pzu_glass.contract.years import Year, first_day_on_new_terms, year_after
from tariffbook.tariffs.pzu_glass.days import Day, in_days
from tariffbook.tariffs.pzu_glass.parameters import Work
from tariffbook.tariffs.pzu_glass.tariff.premium import annual_premium
from tariffbook.tariffs.pzu_glass.vocabulary import START, DeclaredOn, Sector, Sums, require_some

# Not printed: the figure that the reading `fifty-days` suspects. It decides only a note.
SUSPECTED_DAYS = 30


@dataclass(kw_only=True)
class _NextYear:
    """A base class only so that the sums come before the contract's dates."""

    sums: Sums = field(default_factory=dict)


@dataclass(kw_only=True, slots=True)
class RenewCase(Contract, _NextYear):
    """The end of the year that began on `start`. `sums` are for the next year, if there is one."""

    sector: Sector
    start: Annotated[date, START]
    declared_on: DeclaredOn = None

    def _validate(self) -> None:
        self.check_contract()
        check_declaration(self, self.declared_on)


def renewal(case: RenewCase, work: Work) -> None:
    """The next year's premium, with any penalty; 0 if the contract is not renewed."""
    cover = Cover(case, work)
    year = cover.show_year()
    outcome, paid_on = cover.renew(), case.renewal_paid_on
    work.report(outcome=outcome, penalty=ZERO)
    paid = ZERO
    if outcome == "not renewed":
        cover.check_terms()
        work.show("terms.21", "Cover ends with {day}", day=cover.last_day)
        if paid_on:
            work.note("terms.18.3", "The payment of {renewal_paid_on} renews nothing")
            work.report(new_terms_from=None)
    else:
        require_some("sums", case.sums.values())
        new_year = year_after(year, work)
        cover.check_terms_of(new_year.first)
        premium = annual_premium(case.sector, case.sums, work)
        work.report(new_premium=premium, new_start=new_year.first, new_end=new_year.last)
        if case.is_socialised:
            late_penalty(case.declared_on, year, premium, work)
        elif paid_on:
            paid = premium
            work.show("terms.18.3", "This premium was paid on {renewal_paid_on}")
            work.report(new_terms_from=first_day_on_new_terms(new_year, paid_on))
        if cover.end:
            text = "The contract is dissolved after {day}; the price is that of a whole year"
            work.note("terms.21", text, day=cover.end.day.on)
    work.round("money")
    work.report(left_to_pay=work.total - paid)


def declaration_due(declared_on: date | None, year: Year, work: Work) -> Day:
    """The last day for a socialised unit to give the data for its next premium."""
    text = "The {time_to_declare} to give the data are used as printed, but may be a scanning error"
    is_at_stake = declared_on and declared_on > days_after(year.last, SUSPECTED_DAYS)
    if is_at_stake and not is_amended(work.printed.time_to_declare):
        work.note("terms.18.2", text)
    return in_days(work.printed.time_to_declare, "the year's end", year.last, work)


def late_penalty(declared_on: date | None, year: Year, premium: Decimal, work: Work) -> None:
    """Data given late cost a share of the annual premium."""
    due = declaration_due(declared_on, year, work)
    days = due._asdict()
    if not declared_on:
        text = "The data for the premium are due by {on}; after that a penalty of {rate} is added"
        work.note("terms.18.2", text, rate=work.printed.penalty_rate, **days)
    elif declared_on > due.on:
        penalty = rounded(premium * work.printed.penalty_rate)
        label = "Penalty of {penalty_rate}: the data came on {declared_on}, after {on} ({basis})"
        work.add("terms.18.2", penalty, label, **days)
        work.report(penalty=penalty)
    else:
        label = "No penalty: the data came on {declared_on}, by {on} ({basis})"
        work.show("terms.18.2", label, **days)

"""What the next year of cover costs: § 18 of the terms."""

from datetime import date
from decimal import Decimal

from tariffbook.core.money import ZERO, percent, rounded
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.cover_period import Cover
from tariffbook.tariffs.pzu_glass.cover_years import Year, first_day_on_new_terms, year_after
from tariffbook.tariffs.pzu_glass.policy_inputs import RenewCase
from tariffbook.tariffs.pzu_glass.premium import annual_premium
from tariffbook.tariffs.pzu_glass.time_limits import Day, in_days

DAYS_TO_DECLARE = 50
PENALTY_RATE = percent("5")


def renewal(case: RenewCase, work: Working) -> None:
    """The next year's premium, with any penalty; 0 if the contract is not renewed."""
    cover = Cover(case, work)
    year = cover.show_year()
    outcome, paid_on = cover.renew(), case.renewal_paid_on
    work.report(outcome=outcome, penalty=ZERO)
    paid = ZERO
    if outcome == "not renewed":
        cover.check_terms()
        work.show("terms.21", "Cover ends with {}", cover.last_day)
        if paid_on:
            work.note("terms.18.3", "The payment of {} renews nothing", paid_on)
            work.report(new_terms_from=None)
    else:
        new_year = year_after(year, work)
        cover.check_year(new_year)
        premium = annual_premium(case.sector, case.sums, work)
        work.report(new_premium=premium, new_start=new_year.first, new_end=new_year.last)
        if case.is_socialised:
            late_penalty(case.declared_on, year, premium, work)
        elif paid_on:
            paid = premium
            work.show("terms.18.3", "This premium was paid on {}", paid_on)
            work.report(new_terms_from=first_day_on_new_terms(new_year, paid_on))
        if cover.end:
            text = "The contract is dissolved after {}; the price is that of a whole year"
            work.note("terms.21", text, cover.end.day.on)
    work.round("money")
    work.report(left_to_pay=work.total - paid)


def declaration_due(year: Year, work: Working) -> Day:
    """The last day for a socialised unit to give the data for its next premium."""
    text = "The {} days to give the data are used as printed, but may be a scanning error"
    work.note("terms.18.2", text, DAYS_TO_DECLARE)
    return in_days(DAYS_TO_DECLARE, "the year's end", year.last)


def late_penalty(declared_on: date | None, year: Year, premium: Decimal, work: Working) -> None:
    """Data given late cost a share of the annual premium."""
    due = declaration_due(year, work)
    if not declared_on:
        text = "The data for the premium are due by {}; after that a penalty of {:%} is added"
        work.note("terms.18.2", text, due.on, PENALTY_RATE)
    elif declared_on > due.on:
        penalty = rounded(premium * PENALTY_RATE)
        label = "Penalty of {:%}: the data came on {}, after {} ({})"
        work.add("terms.18.2", penalty, label, PENALTY_RATE, declared_on, *due)
        work.report(penalty=penalty)
    else:
        work.show("terms.18.2", "No penalty: the data came on {}, by {} ({})", declared_on, *due)

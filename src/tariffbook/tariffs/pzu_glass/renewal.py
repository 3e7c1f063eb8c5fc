"""The next year of cover: § 18 of the terms."""

from datetime import date
from decimal import Decimal

from tariffbook.core.dates import days_after, last_day_of_cover, months_after
from tariffbook.core.money import ZERO, percent, rounded
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.cover_period import year_of_cover
from tariffbook.tariffs.pzu_glass.policy_inputs import RenewCase
from tariffbook.tariffs.pzu_glass.premium import annual_premium
from tariffbook.tariffs.pzu_glass.time_limits import Day, in_days

MONTHS_OF_NOTICE = 2
DAYS_TO_DECLARE = 50
PENALTY_RATE = percent("5")
DAYS_OF_GRACE = 30


def notice_due(last: date) -> Day:
    """The last day to post a notice that stops a socialised unit's contract from renewing."""
    basis = f"{MONTHS_OF_NOTICE} months before the year's end on {last}"
    return Day(months_after(last, -MONTHS_OF_NOTICE), basis)


def declaration_due(last: date, work: Working) -> Day:
    """The last day for a socialised unit to give the data for its next premium."""
    text = "The {} days to give the data are used as printed, but may be a scanning error"
    work.note("terms.18.2", text, DAYS_TO_DECLARE)
    return in_days(DAYS_TO_DECLARE, "the year's end", last)


def grace_ends(last: date) -> Day:
    """The last day on which a private policyholder's payment keeps the contract alive."""
    return in_days(DAYS_OF_GRACE, "the year's end", last)


def renewal(case: RenewCase, work: Working) -> None:
    """The next year's premium, with any penalty; 0 if the contract is not renewed."""
    last = year_of_cover(case.start, work)
    is_socialised = case.sector == "socialised"
    outcome = (socialised_outcome if is_socialised else private_outcome)(case, last, work)
    work.report(outcome=outcome, penalty=ZERO)
    if outcome == "not renewed":
        work.show("terms.21", "Cover ends with {}", last)
    else:
        start = days_after(last, 1)
        premium = annual_premium(case.sector, case.sums, work)
        work.report(new_premium=premium, new_start=start, new_end=last_day_of_cover(start))
        if is_socialised:
            late_penalty(case.declared_on, last, premium, work)
    work.round("money")


def socialised_outcome(case: RenewCase, last: date, work: Working) -> str:
    """The contract renews by itself unless a party gave notice in time."""
    due, posted_on = notice_due(last), case.notice_posted_on
    if posted_on and posted_on <= due.on:
        work.show("terms.18.2", "Notice was posted on {}, by {} ({})", posted_on, *due)
        return "not renewed"
    work.show("terms.18.2", "The contract renews, as no notice was posted by {} ({})", *due)
    if posted_on:
        work.note("terms.18.2", "The notice of {} is too late to stop this renewal", posted_on)
    return "renewed"


def late_penalty(declared_on: date | None, last: date, premium: Decimal, work: Working) -> None:
    """Data given late cost a share of the annual premium."""
    due = declaration_due(last, work)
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


def private_outcome(case: RenewCase, last: date, work: Working) -> str:
    """The contract goes on only if the next premium is paid in time."""
    if not case.renewal_paid_on:
        label = "The contract goes on if paid for by {}, or at the latest by {} ({})"
        work.show("terms.18.3", label, last, *grace_ends(last))
        return "awaiting payment"
    new_terms_from = first_day_on_new_terms(last, case.renewal_paid_on, work)
    work.report(new_terms_from=new_terms_from)
    return "renewed" if new_terms_from else "not renewed"


def first_day_on_new_terms(last: date, paid_on: date, work: Working) -> date | None:
    """Payment in the days of grace keeps cover, on the earlier terms until the next day."""
    grace = grace_ends(last)
    if paid_on > grace.on:
        work.show("terms.18.3", "The contract lapsed: paid on {}, after {} ({})", paid_on, *grace)
        return None
    work.show("terms.18.3", "Cover is unbroken: paid on {}, by {} ({})", paid_on, *grace)
    return days_after(max(last, paid_on), 1)

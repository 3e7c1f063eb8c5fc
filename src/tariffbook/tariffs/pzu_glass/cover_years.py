"""The year of cover, and whether another follows: § 18 of the terms."""

from datetime import date
from typing import Literal, NamedTuple

from tariffbook.core.dates import days_after, days_in, last_day_of_cover, months_after
from tariffbook.core.working import Working
from tariffbook.tariffs.pzu_glass.time_limits import Day, in_days

MONTHS_OF_NOTICE = 2
DAYS_OF_GRACE = 30

Outcome = Literal["renewed", "not renewed", "awaiting payment"]


class Year(NamedTuple):
    """One period of insurance."""

    first: date
    last: date

    @property
    def days(self) -> int:
        return days_in(self.first, self.last)

    def days_from(self, day: date) -> int:
        """The days from `day` to the last, both included; none once that has passed."""
        return max(days_in(day, self.last), 0)


def year_from(start: date, work: Working) -> Year:
    """The period of insurance that begins on `start`."""
    return Year(start, last_day_of_cover(start))


def year_after(year: Year, work: Working) -> Year:
    """The period that follows with no gap."""
    return year_from(days_after(year.last, 1), work)


def notice_due(year: Year, work: Working) -> Day:
    """The last day to post a notice that stops a socialised unit's contract from renewing."""
    basis = f"{MONTHS_OF_NOTICE} months before the year's end on {year.last}"
    return Day(months_after(year.last, -MONTHS_OF_NOTICE), basis)


def is_notice_in_time(posted_on: date | None, year: Year, work: Working) -> bool:
    """Whether a notice stops the renewal that follows this year."""
    return posted_on is not None and posted_on <= notice_due(year, work).on


def socialised_outcome(posted_on: date | None, year: Year, work: Working) -> Outcome:
    """The contract renews by itself unless a party gave notice in time."""
    due = notice_due(year, work)
    if is_notice_in_time(posted_on, year, work):
        work.show("terms.18.2", "Notice was posted on {}, by {} ({})", posted_on, *due)
        return "not renewed"
    work.show("terms.18.2", "The contract renews, as no notice was posted by {} ({})", *due)
    if posted_on:
        work.note("terms.18.2", "The notice of {} is too late to stop this renewal", posted_on)
    return "renewed"


def grace_ends(year: Year, work: Working) -> Day:
    """The last day on which a private policyholder's payment keeps the contract alive."""
    return in_days(DAYS_OF_GRACE, "the year's end", year.last)


def private_outcome(paid_on: date | None, year: Year, work: Working) -> Outcome:
    """The contract goes on only if the next premium is paid in time."""
    grace = grace_ends(year, work)
    if not paid_on:
        label = "The contract goes on if paid for by {}, or at the latest by {} ({})"
        work.show("terms.18.3", label, year.last, *grace)
        return "awaiting payment"
    if paid_on > grace.on:
        work.show("terms.18.3", "The contract lapsed: paid on {}, after {} ({})", paid_on, *grace)
        return "not renewed"
    work.show("terms.18.3", "Cover is unbroken: paid on {}, by {} ({})", paid_on, *grace)
    return "renewed"


def first_day_on_new_terms(year: Year, paid_on: date) -> date:
    """A year paid for in the days of grace is on the earlier terms until the next day."""
    return max(year.first, days_after(paid_on, 1))

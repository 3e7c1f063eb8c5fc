"""The year of cover, and whether another follows: § 18."""

from datetime import date
from typing import Literal, NamedTuple

from tariffbook.authoring import days_after, days_in, last_day_of_cover, months_after
from tariffbook.tariffs.pzu_glass.days import Day, in_days
from tariffbook.tariffs.pzu_glass.parameters import Work

# Not printed: the calendar.
MONTHS_A_YEAR = 12

Outcome = Literal["renewed", "not renewed", "awaiting payment"]


class Year(NamedTuple):
    """One period of insurance."""

    first: date
    last: date

    @property
    def days(self) -> int:
        return days_in(self.first, self.last)

    def includes(self, day: date) -> bool:
        return self.first <= day <= self.last

    def days_from(self, day: date) -> int:
        """The days from `day` to the last, both included; none once that has passed."""
        return max(days_in(day, self.last), 0)


def year_from(start: date, work: Work) -> Year:
    """The period of insurance that begins on `start`."""
    return Year(start, last_day_of_cover(start, work.printed.period * MONTHS_A_YEAR))


def year_after(year: Year, work: Work) -> Year:
    """The period that follows with no gap."""
    return year_from(days_after(year.last, 1), work)


def notice_due(year: Year, work: Work) -> Day:
    """The last day to post a notice that stops a socialised unit's contract from renewing."""
    months = work.printed.renewal_notice
    basis = work.words("{months} before the year's end on {last}", months=months, last=year.last)
    return Day(months_after(year.last, -months), basis)


def is_notice_in_time(posted_on: date | None, year: Year, work: Work) -> bool:
    """Whether a notice stops the renewal that follows this year."""
    return posted_on is not None and posted_on <= notice_due(year, work).on


def socialised_outcome(posted_on: date | None, year: Year, work: Work) -> Outcome:
    """The contract renews by itself unless a party gave notice in time."""
    days = {"posted_on": posted_on, **notice_due(year, work)._asdict()}
    if is_notice_in_time(posted_on, year, work):
        work.show("terms.18.2", "Notice was posted on {posted_on}, by {on} ({basis})", **days)
        return "not renewed"
    label = "The contract renews, as no notice was posted by {on} ({basis})"
    work.show("terms.18.2", label, **days)
    if posted_on and posted_on <= year.last:
        text = "The notice of {posted_on} is too late to stop this renewal"
        work.note("terms.18.2", text, **days)
    return "renewed"


def grace_ends(year: Year, work: Work) -> Day:
    """The last day on which a private policyholder's payment keeps the contract alive."""
    return in_days(work.printed.days_of_grace, "the year's end", year.last, work)


def private_outcome(paid_on: date | None, year: Year, work: Work) -> Outcome:
    """The contract goes on only if the next premium is paid in time."""
    grace = grace_ends(year, work)
    days = {"paid_on": paid_on, **grace._asdict()}
    if not paid_on:
        label = "The contract goes on if paid for by {last}, or at the latest by {on} ({basis})"
        work.show("terms.18.3", label, last=year.last, **days)
        return "awaiting payment"
    if paid_on > grace.on:
        label = "The contract lapsed: paid on {paid_on}, after {on} ({basis})"
        work.show("terms.18.3", label, **days)
        return "not renewed"
    work.show("terms.18.3", "Cover is unbroken: paid on {paid_on}, by {on} ({basis})", **days)
    return "renewed"


def first_day_on_new_terms(year: Year, paid_on: date) -> date:
    """A year paid for in the days of grace is on the earlier terms until the next day."""
    return max(year.first, days_after(paid_on, 1))

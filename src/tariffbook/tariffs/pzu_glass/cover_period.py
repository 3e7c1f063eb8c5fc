"""When the terms apply, and when cover starts and ends."""

from datetime import date

from tariffbook.core.dates import days_after, days_in, last_day_of_cover
from tariffbook.core.errors import Refused
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase
from tariffbook.tariffs.pzu_glass.policy_inputs import IncreaseCase
from tariffbook.tariffs.pzu_glass.time_limits import Day

IN_FORCE_FROM = date(1986, 1, 1)


def check_validity(day: date, work: Working) -> None:
    """A contract from before these terms stays under those of 1963, which we do not have."""
    if day < IN_FORCE_FROM:
        message = f"{day} is before {IN_FORCE_FROM}: the earlier terms and tariff govern"
        raise Refused("notice.2", message)
    work.show("notice.3", "These terms, in force from {}, apply on {}", IN_FORCE_FROM, day)


def start_of_cover(
    case: IncreaseCase | DeadlinesCase, lodged_on: date, work: Working
) -> tuple[str, Day]:
    """The day after the application, or a later one named; in the private sector, once paid."""
    start = Day(days_after(lodged_on, 1), f"the day after the application of {lodged_on}")
    if case.requested_start and case.requested_start > start.on:
        start = Day(case.requested_start, "the later day that the application names")
    if case.sector == "private":
        if not case.premium_paid_on:
            work.note("terms.15.2", "Cover starts on {} only if paid for before then", start.on)
        elif case.premium_paid_on >= start.on:
            basis = f"the day after the payment of {case.premium_paid_on}"
            return clause("terms.15.2"), Day(days_after(case.premium_paid_on, 1), basis)
        else:
            work.show("terms.15.2", "Paid on {}, before cover is to start", case.premium_paid_on)
    elif case.premium_paid_on:
        work.show("terms.15.2", "A socialised unit's cover does not wait for its payment")
    return clause("terms.15.1"), start


def year_of_cover(start: date, work: Working) -> date:
    """The last day of the year that begins on `start`."""
    check_validity(start, work)
    last = last_day_of_cover(start)
    label = "The year of cover runs from {} to {}: {} days"
    work.show("terms.18.1", label, start, last, days_in(start, last))
    return last


def days_left(first: date, last: date) -> int:
    """The days from `first` to the year's last day, both included; none once it has passed."""
    return max(days_in(first, last), 0)

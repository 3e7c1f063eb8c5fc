"""The year of cover and its quarters."""

from datetime import date
from typing import NamedTuple

from tariffbook.core.dates import days_after, days_in, last_day_of_cover

QUARTER_ENDS_AFTER_MONTHS = (3, 6, 9, 12)
QUARTERS = len(QUARTER_ENDS_AFTER_MONTHS)


class Period(NamedTuple):
    """A run of days, both ends included."""

    first: date
    last: date

    def days(self) -> int:
        """How many days it has."""
        return days_in(self.first, self.last)

    def holds(self, day: date) -> bool:
        """Whether the day is one of them."""
        return self.first <= day <= self.last


def year_from(start: date) -> Period:
    """Twelve months of cover."""
    return Period(start, last_day_of_cover(start))


def quarters_from(start: date) -> list[Period]:
    """Each end is counted from the start of cover, so that a short month shifts no later one."""
    quarters, first = [], start
    for months in QUARTER_ENDS_AFTER_MONTHS:
        last = last_day_of_cover(start, months)
        quarters.append(Period(first, last))
        first = days_after(last, 1)
    return quarters


def quarter_of(day: date, start: date) -> int | None:
    """The number of the quarter that holds the day, or none if it is outside the year."""
    numbered = enumerate(quarters_from(start), start=1)
    return next((number for number, quarter in numbered if quarter.holds(day)), None)


def second_half_from(start: date) -> date:
    """The first day of the third quarter."""
    _, _, third, _ = quarters_from(start)
    return third.first

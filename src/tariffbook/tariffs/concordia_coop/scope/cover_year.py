"""The year of cover and its quarters."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple

from tariffbook.authoring import days_after, days_in, last_day_of_cover

# Not printed: the calendar.
MONTHS_PER_YEAR, MONTHS_PER_HALF, MONTHS_PER_QUARTER, QUARTERS = 12, 6, 3, 4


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


@lru_cache
def year_from(start: date) -> Period:
    """A year of cover."""
    return Period(start, last_day_of_cover(start))


def months_of_cover(start: date, after: int, months: int) -> Period:
    """Both ends are counted from the start of cover, so that a short month shifts no later one."""
    first = days_after(last_day_of_cover(start, after), 1)
    return Period(first, last_day_of_cover(start, after + months))


@lru_cache
def quarters_from(start: date) -> tuple[Period, ...]:
    """The quarters of a year of cover."""
    afters = range(0, MONTHS_PER_YEAR, MONTHS_PER_QUARTER)
    return tuple(months_of_cover(start, after, MONTHS_PER_QUARTER) for after in afters)


def quarter_of(day: date, start: date) -> int | None:
    """The number of the quarter that holds the day, or none if it is outside the year."""
    numbered = enumerate(quarters_from(start), start=1)
    return next((number for number, quarter in numbered if quarter.holds(day)), None)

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

"""The parts of a timeline: a day with how it was reached, and what falls due on it."""

from datetime import date
from typing import NamedTuple

from tariffbook.core.dates import days_after, months_after

HOLDER, PZU, EITHER, BOTH = "policyholder", "PZU", "either party", "both parties"


class Day(NamedTuple):
    on: date
    basis: str


class Entry(NamedTuple):
    clause: str
    day: Day
    who: str
    what: str
    done_on: date | None = None

    @property
    def is_late(self) -> bool:
        return self.done_on is not None and self.done_on > self.day.on


def in_days(days: int, event: str, on: date) -> Day:
    return Day(days_after(on, days), f"{days} days from {event} on {on}")


def in_months(months: int, event: str, on: date) -> Day:
    return Day(months_after(on, months), f"{months} month from {event} on {on}")


def day_after(limit: Day) -> Day:
    return Day(days_after(limit.on, 1), f"the day after {limit.basis}")

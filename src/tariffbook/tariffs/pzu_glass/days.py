"""A day with how it was counted, and what falls due on it."""

from datetime import date
from typing import NamedTuple

from tariffbook.authoring import Words, days_after, months_after
from tariffbook.tariffs.pzu_glass.parameters import Work

HOLDER, PZU, EITHER, BOTH = "policyholder", "PZU", "either party", "both parties"


class Day(NamedTuple):
    on: date
    basis: Words | str


class Entry(NamedTuple):
    clause: str
    day: Day
    who: str
    what: Words | str
    done_on: date | None = None

    @property
    def is_late(self) -> bool:
        return self.done_on is not None and self.done_on > self.day.on


def in_days(limit: int, event: str, on: date, work: Work) -> Day:
    return Day(days_after(on, limit), _counted(limit, event, on, work))


def in_months(limit: int, event: str, on: date, work: Work) -> Day:
    return Day(months_after(on, limit), _counted(limit, event, on, work))


def day_after(limit: Day, work: Work) -> Day:
    return Day(days_after(limit.on, 1), work.words("the day after {basis}", basis=limit.basis))


def _counted(limit: int, event: str, on: date, work: Work) -> Words:
    return work.words("{limit} from {event} on {on}", limit=limit, event=event, on=on)

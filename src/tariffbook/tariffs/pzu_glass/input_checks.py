"""Contradictions that several inputs can have. Each error names both fields."""

from collections.abc import Iterable
from datetime import date
from itertools import pairwise

from tariffbook.core.dates import last_day_of_cover
from tariffbook.core.display import worded
from tariffbook.core.errors import InvalidCase
from tariffbook.core.money import ZERO
from tariffbook.tariffs.pzu_glass.vocabulary import Amounts


def require_some(name: str, values: Iterable[object], what: str = "amount above 0") -> None:
    if not any(values):
        raise InvalidCase(name, f"needs at least one {what}")


def require_within_sums(paid_before: Amounts, sums: Amounts) -> None:
    for line, paid in paid_before.items():
        if paid > (insured := sums.get(line, ZERO)):
            message = worded("{:PLZ} is more than sums.{}, {:PLZ}", paid, line, insured)
            raise InvalidCase(f"paid_before.{line}", message)


def require_order(case: object, *names: str) -> None:
    """Those of the named dates that are given must not go backwards."""
    given = [(name, day) for name in names if (day := getattr(case, name))]
    for (earlier_name, earlier), (name, day) in pairwise(given):
        if day < earlier:
            raise InvalidCase(name, f"{day} is before {earlier_name}, {earlier}")


def require_with(case: object, name: str, *needed: str) -> None:
    """A field that means nothing alone needs at least one of some others."""
    if getattr(case, name) and not any(getattr(case, other) for other in needed):
        first, *others = needed
        instead = "".join(f", unless {other} is given" for other in others)
        raise InvalidCase(first, f"is required with {name}{instead}")


def require_in_year(name: str, day: date, start: date) -> None:
    last = last_day_of_cover(start)
    if not start <= day <= last:
        raise InvalidCase(name, f"{day} is outside the year from start, {start}, to {last}")

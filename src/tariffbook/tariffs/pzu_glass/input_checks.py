"""Contradictions that several inputs can have. Each error names both fields."""

from collections.abc import Iterable
from itertools import pairwise

from tariffbook.core.display import worded
from tariffbook.core.errors import InvalidCase
from tariffbook.core.money import ZERO
from tariffbook.tariffs.pzu_glass.vocabulary import Amounts


def require_some(name: str, values: Iterable[object], what: str = "amount above 0") -> None:
    if not any(values):
        raise InvalidCase(name, f"needs at least one {what}")


def require_within_sums(paid_before: Amounts, reinstated: Amounts, sums: Amounts) -> None:
    """Only what was paid can be restored, and a line pays at most its sum and what was restored."""
    for line in {**paid_before, **reinstated}:
        paid, restored, insured = (part.get(line, ZERO) for part in (paid_before, reinstated, sums))
        if restored > paid:
            message = worded("{:PLZ} is more than paid_before.{}, {:PLZ}", restored, line, paid)
            raise InvalidCase(f"reinstated.{line}", message)
        if paid > (insured + restored if insured else ZERO):
            message = worded("{:PLZ} is more than sums.{}, {:PLZ}", paid, line, insured)
            more = worded(", and reinstated.{}, {:PLZ}, allow", line, restored) if restored else ""
            raise InvalidCase(f"paid_before.{line}", message + more)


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

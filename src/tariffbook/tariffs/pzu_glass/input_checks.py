"""Contradictions that several inputs can have. Each error names both fields."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise

from tariffbook.authoring import (
    ZERO,
    InvalidCase,
    Words,
)
from tariffbook.tariffs.pzu_glass.vocabulary import Amounts


def require_some(name: str, values: Iterable[object], what: str = "amount above 0") -> None:
    if not any(values):
        raise InvalidCase(name, f"needs at least one {what}")


def require_within_sums(paid_before: Amounts, reinstated: Amounts, sums: Amounts) -> None:
    """Only what was paid can be restored, and a line pays at most its sum and what was restored."""
    for line in {**paid_before, **reinstated}:
        paid, restored, insured = (part.get(line, ZERO) for part in (paid_before, reinstated, sums))
        if restored > paid:
            raise too_much(f"reinstated.{line}", restored, f"paid_before.{line}", paid)
        if not (insured and restored):
            limit, name = insured, f"sums.{line}"
        else:
            limit, name = insured + restored, f"sums.{line} with reinstated.{line}"
        if paid > limit:
            raise too_much(f"paid_before.{line}", paid, name, limit)


def too_much(name: str, amount: Decimal, other: str, limit: Decimal) -> InvalidCase:
    figures = {"amount": amount, "other": other, "limit": limit}
    text = "{amount:PLZ} is more than {other}, {limit:PLZ}"
    return InvalidCase(name, str(Words(text, figures)))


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

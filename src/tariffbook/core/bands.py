"""Rows of a printed table that each apply to a range."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")


class Band(NamedTuple, Generic[T]):
    """A row as printed: from `low` to `high`, both included, and what then applies."""

    low: Decimal | int
    high: Decimal | int
    value: T


def last_begun(bands: Sequence[Band[T]], figure: Decimal) -> Band[T]:
    """The last band whose lower limit is reached: a figure in a gap falls to the band below."""
    for band in reversed(bands):
        if figure >= band.low:
            return band
    raise LookupError(f"{figure} lies below the table")


def first_unpassed(bands: Sequence[Band[T]], figure: Decimal) -> Band[T]:
    """The first band whose upper limit is not passed: a figure in a gap goes to the band above."""
    for band in bands:
        if figure <= band.high:
            return band
    raise LookupError(f"{figure} lies above the table")

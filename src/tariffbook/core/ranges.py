"""Two figures that a tariff prints as one: a band of a table, or a range to choose from."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple, Self

NO_TOP = Decimal("Infinity")
NO_BOTTOM = Decimal("-Infinity")


class _Limits(NamedTuple):
    low: Decimal
    high: Decimal


class Band(_Limits):
    """The key of a row, printed `3`, `up to 500`, `under 25`, `16-21`, `over 50 to 70` or `10+`."""

    low: Decimal
    """With no printed start 0 or, in a column that has negative figures, minus infinity."""
    high: Decimal
    """Infinity for `over` and `or more`."""
    holds_low: bool = True
    """Whether `low` itself lies in the band, as it does unless the band is `over` it."""
    holds_high: bool = True
    """Whether `high` itself does, as it does unless the band is `under` it."""

    def __new__(
        cls, low: Decimal, high: Decimal, *, holds_low: bool | None = None, holds_high: bool = True
    ) -> Self:
        band = tuple.__new__(cls, (low, high))
        holds_low = high != NO_TOP if holds_low is None else holds_low
        if high == NO_TOP or not (holds_low and holds_high):  # Most keep to the defaults.
            band.holds_low, band.holds_high = holds_low, holds_high
        return band

    @classmethod
    def _make(cls, ends: Iterable[Decimal]) -> Self:  # type: ignore[override]
        return cls(*ends)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Band):
            return tuple.__eq__(self, other)
        return tuple.__eq__(self, other) and vars(self) == vars(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = tuple.__hash__

    @property
    def is_open(self) -> bool:
        return self.high == NO_TOP

    def holds(self, figure: Decimal) -> bool:
        if self.low < figure < self.high:
            return True
        return self.holds_low if figure == self.low else figure == self.high and self.holds_high


def band_in_words(band: Band, low: str, high: str, *, has_start: bool) -> str:
    """`low` and `high` are its limits as text. Each form reads back as the same band."""
    if band.is_open:
        return f"{low} or more" if band.holds_low else f"over {low}"
    if band.low == band.high:
        return high if has_start else f"up to {high}"
    if not has_start:
        return f"up to {high}" if band.holds_high else f"under {high}"
    return f"{'over ' * (not band.holds_low)}{low} to {'under ' * (not band.holds_high)}{high}"


class Range(NamedTuple):
    """Two figures in the printed order, such as `1.75 to 1.38`."""

    first: Decimal
    last: Decimal


def last_begun(bands: Iterable[Band], figure: Decimal) -> Band | None:
    """The last band whose lower limit is reached: a figure in a gap falls to the band below."""
    return max((band for band in bands if figure > band.low or band.holds(figure)), default=None)


def first_unpassed(bands: Iterable[Band], figure: Decimal) -> Band | None:
    """The first band whose upper limit is not passed: a figure in a gap goes to the band above."""
    for band in bands:
        if figure <= band.high and (band.holds_high or figure < band.high):
            return band
    return None

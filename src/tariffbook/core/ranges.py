"""Two figures that a tariff prints as one: a band of a table, or a range to choose from."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

NO_TOP = Decimal("Infinity")


class Band(NamedTuple):
    """The key of a row, printed `up to 500`, `501 to 900` or `over 900`."""

    low: Decimal
    """0 for `up to`. It lies in the band, unless the band is `over` it."""
    high: Decimal
    """Infinity for `over`."""

    @property
    def is_open(self) -> bool:
        return self.high == NO_TOP

    def holds(self, figure: Decimal) -> bool:
        low, high = self
        return low < figure <= high or (figure == low and not self.is_open)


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
        if figure <= band.high:
            return band
    return None

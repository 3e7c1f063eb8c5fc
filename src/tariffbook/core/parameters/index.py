"""Finding a table's row by its keys, one key after the other, at a cost that hardly grows."""

from bisect import bisect_left
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from itertools import chain, count
from typing import Any

from tariffbook.core.parameters.cells import Column, alike
from tariffbook.core.parameters.provenance import source_of, sourced, sources_in

Row = tuple[Any, ...]
"""Its keys, then its other cells."""
_NAMES_COMPARED = 200


class Overlap(Exception):
    """Some keys would find both of two rows."""

    def __init__(self, first: Row, second: Row) -> None:
        self.rows = first, second


class Miss(Exception):
    def __init__(self, depth: int, nearest: Sequence[object]) -> None:
        self.depth, self.nearest = depth, nearest


class Index:
    """The rows that agree on the keys before this one. Here a key must be equal to a row's."""

    def __init__(self, keys: Sequence[Column], depth: int, rows: Sequence[Row]) -> None:
        self._keys, self._depth, self._is_last = keys, depth, depth + 1 == len(keys)
        self._rows, own = rows, self._plain([row[depth] for row in rows])
        self._below: dict[Any, Any] = dict(zip(own, rows, strict=True))
        if not (self._is_last and len(self._below) == len(rows)):
            groups: dict[Any, list[Row]] = {key: [] for key in self._below}
            for key, row in zip(own, rows, strict=True):
                groups[key].append(row)
            self._below = {key: self._next(some) for key, some in groups.items()}

    def _plain(self, keys: list[Any]) -> list[Any]:
        return keys

    def _next(self, rows: Sequence[Row]) -> Any:
        if not self._is_last:
            return index_of(self._keys, rows, self._depth + 1)
        if len(rows) > 1:
            raise Overlap(rows[0], rows[1])
        return rows[0]

    def _find(self, key: Any) -> Any:
        return self._below.get(key)

    def row(self, keys: Sequence[Any]) -> Row:
        """Raises Miss."""
        if (below := self._find(keys[self._depth])) is None:
            raise Miss(self._depth, self._nearest(keys[self._depth]))
        found: Row = below if self._is_last else below.row(keys)
        return found

    @cached_property
    def _in_order(self) -> list[Any]:
        return sorted(self._below)

    def _nearest(self, key: Any) -> list[Any]:
        place = bisect_left(self._in_order, key)
        return self._in_order[max(place - 1, 0) : place + 1]


class _Names(Index):
    """A name is found whatever its case and spacing."""

    def _plain(self, keys: list[Any]) -> list[Any]:
        return list(map(alike, keys))

    @cached_property
    def _written(self) -> dict[str, str]:
        return {alike(row[self._depth]): row[self._depth] for row in self._rows}

    def _find(self, key: Any) -> Any:
        return self._below.get(alike(str(key)))

    def _nearest(self, key: Any) -> list[Any]:
        from difflib import get_close_matches  # Only for a miss, and slow to import.

        name, names = alike(str(key))[:100], self._in_order
        place = bisect_left(names, name)
        around = names[max(place - _NAMES_COMPARED, 0) : place + _NAMES_COMPARED]
        near = get_close_matches(name, around) or super()._nearest(name)
        return [self._written[each] for each in near]


class _Bands(Index):
    """The bands' limits cut the line into slots: below the first, at it, up to the next, at it…"""

    def __init__(self, keys: Sequence[Column], depth: int, rows: Sequence[Row]) -> None:
        super().__init__(keys, depth, rows)
        self._limits = sorted(dict.fromkeys(chain.from_iterable(self._below)))
        at = dict(zip(self._limits, count(1, 2), strict=False))
        self._slots: list[Any] = [None] * (2 * len(at) + 1)
        for band, below in self._below.items():
            for slot in range(at[band[0]] + (not band.holds_low), at[band[1]] + band.holds_high):
                taken = self._slots[slot]
                self._slots[slot] = below if taken is None else self._both(taken, below)

    def _both(self, one: Any, other: Any) -> Any:
        """Bands of an earlier key may overlap, where a later key tells their rows apart."""
        return self._next([one, other] if self._is_last else [*one._rows, *other._rows])

    def _find(self, key: Any) -> Any:
        place = bisect_left(self._limits, key)
        return self._slots[2 * place + (place < len(self._limits) and self._limits[place] == key)]

    def _nearest(self, key: Any) -> list[Any]:
        place = bisect_left(self._in_order, key, key=lambda band: band.low)
        return self._in_order[max(place - 1, 0) : place + 1]


class _Line(Index):
    """Between two rows, the cells lie on the straight line between theirs."""

    def row(self, keys: Sequence[Any]) -> Row:
        key = keys[self._depth]
        if key in self._below or len(ends := self._nearest(key)) < 2:
            return super().row(keys)
        before, after = keys[: self._depth], keys[self._depth + 1 :]
        low, high = (Index.row(self, (*before, end, *after)) for end in ends)
        gone, whole = key - ends[0], ends[1] - ends[0]
        pairs = list(zip(low, high, strict=True))[len(keys) :]
        return (*keys, *(_between(first, last, gone, whole) for first, last in pairs))


def _between(first: Decimal | None, last: Decimal | None, gone: Decimal, whole: Decimal) -> Any:
    if first is None or last is None:
        return None
    amended = (source for source in sources_in((first, last)) if source.amendment)
    return sourced(first + (last - first) * gone / whole, next(amended, source_of(first)))


def index_of(keys: Sequence[Column], rows: Sequence[Row], depth: int = 0) -> Index:
    """Raises Overlap."""
    column = keys[depth]
    kind = _Line if column.is_interpolated else {"name": _Names, "band": _Bands}.get(column.kind)
    return (kind or Index)(keys, depth, rows)

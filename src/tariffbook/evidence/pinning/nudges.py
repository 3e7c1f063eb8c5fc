"""The smallest changes to each figure that a parameter prints."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.provenance import source_of, sourced
from tariffbook.core.ranges import Band, Range
from tariffbook.evidence.pinning.trial_tables import with_rows


class Spot(NamedTuple):
    """Where a figure stands in its parameter. A key that rows share stands in the first."""

    row: int
    column: int
    end: int | None = None
    """Which of the two figures of a band or range."""


class Figures:
    """All that a parameter prints: not a name, an empty cell, or the open end of a band."""

    def __init__(self, parameter: Parameter) -> None:
        self.parameter = parameter
        self.at: dict[Spot, Any] = {}
        self._rows_with: dict[tuple[int, object], list[int]] = {}
        for row, cells in enumerate(parameter.rows):
            for column, cell in enumerate(cells):
                if column < parameter.key_count:
                    self._rows_with.setdefault((column, cell), []).append(row)
                if self._rows_of(row, column)[0] == row and not isinstance(cell, str):
                    ends = ((end, figure) for end, figure in _ends(cell) if source_of(figure))
                    self.at |= {Spot(row, column, end): figure for end, figure in ends}

    def _rows_of(self, row: int, column: int) -> list[int]:
        return self._rows_with.get((column, self.parameter.rows[row][column]), [row])

    def key_spot(self, column: int, key: object) -> Spot | None:
        rows = self._rows_with.get((column, key)) or self._rows_with.get((column, (key, key)))
        return Spot(rows[0], column) if rows else None

    def rows_moved(self, figures: Mapping[Spot, Any]) -> dict[int, Row]:
        """By place, each row that these figures change."""
        rows: dict[int, Row] = {}
        for (first, column, end), figure in figures.items():
            for row in self._rows_of(first, column):
                cells = rows.get(row, self.parameter.rows[row])
                rows[row] = (
                    *cells[:column],
                    _moved(cells[column], end, figure),
                    *cells[column + 1 :],
                )
        return rows

    def moved(self, figures: Mapping[Spot, Any]) -> Parameter:
        """The parameter with these figures in place of its own."""
        rows = self.rows_moved(figures)
        return with_rows(self.parameter, rows, self._around(rows))

    def _around(self, changed: Mapping[int, Row]) -> set[int]:
        """The rows that a look-up may need beside the changed ones, to draw its lines."""
        along = [column.is_interpolated for column in self.parameter.key_columns]
        if any(along[:-1]):
            return set(range(len(self.parameter.rows)))
        ranks = (self._rank[row] for row in changed if any(along))
        return {row for rank in ranks for row in self._in_order[max(rank - 2, 0) : rank + 3]}

    @cached_property
    def _in_order(self) -> list[int]:
        rows, count = self.parameter.rows, self.parameter.key_count
        return sorted(range(len(rows)), key=lambda row: rows[row][:count])

    @cached_property
    def _rank(self) -> dict[int, int]:
        return {row: rank for rank, row in enumerate(self._in_order)}

    def is_flat(self, spot: Spot) -> bool:
        """Whether it is a key that can decide nothing, as the cells on both its sides are equal."""
        if spot.column >= self.parameter.key_count:
            return False
        if self.parameter.columns[spot.column].is_interpolated:
            sides = [0, 1]
        elif spot.end is not None:
            sides = [spot.end]
        else:
            return False
        rows = self._rows_of(spot.row, spot.column)
        return all((row, spot.column, side) in self._level for row in rows for side in sides)

    @cached_property
    def _level(self) -> set[tuple[int, int, int]]:
        """Each row, key and side on which the next row has the same cells, with no gap between."""
        rows, count, found = self.parameter.rows, self.parameter.key_count, set()
        for column in (at for at, key in enumerate(self.parameter.key_columns) if key.has_figures):
            lines: dict[Row, list[int]] = {}
            for row in self._in_order:
                lines.setdefault((*rows[row][:column], *rows[row][column + 1 : count]), []).append(
                    row
                )
            for below, above in (pair for line in lines.values() for pair in pairwise(line)):
                first, second = rows[below], rows[above]
                if first[count:] == second[count:] and _meet(first[column], second[column]):
                    found |= {(below, column, 1), (above, column, 0)}
        return found


def _meet(below: object, above: object) -> bool:
    if isinstance(below, Band) and isinstance(above, Band):
        return bool(above.low - below.high <= _unit(above.low))
    return True


def _ends(cell: Any) -> list[tuple[int | None, Any]]:
    if isinstance(cell, Band) and cell.low == cell.high and source_of(cell.low):
        return [(None, cell.low)]
    return list(enumerate(cell)) if isinstance(cell, Band | Range) else [(None, cell)]


def _moved(cell: Any, end: int | None, figure: Any) -> Any:
    if not isinstance(cell, Band | Range):
        return sourced(figure, source_of(cell))
    first, last = (
        sourced(figure, source_of(was)) if end in (None, at) else was for at, was in enumerate(cell)
    )
    if isinstance(cell, Range):
        return Range(first, last)
    return Band(first, last, holds_low=cell.holds_low, holds_high=cell.holds_high)


@dataclass(frozen=True, eq=False)
class Nudge:
    """One figure, one more or less in its last printed digit."""

    figures: Figures
    spot: Spot
    value: Any

    def __str__(self) -> str:
        """Such as `30% -> 31%`, or in a table `14 days: 5% -> 14 days: 6%`."""
        parameter, row = self.figures.parameter, self.spot.row
        both = parameter.rows[row], self.figures.rows_moved({self.spot: self.value})[row]
        return " -> ".join(": ".join(parameter.as_stored.texts(cells)) for cells in both)

    @property
    def heading(self) -> str:
        """That of its column, in a table."""
        parameter = self.figures.parameter
        return parameter.columns[self.spot.column].label if parameter.is_table else ""

    @cached_property
    def _moves(self) -> dict[Spot, Any]:
        """Two rows cannot have one key, so a key that lands on another changes places with it."""
        moves = {self.spot: self.value}
        if self.spot.end is None and (taken := self.figures.key_spot(self.spot.column, self.value)):
            moves[taken] = self.figures.at[self.spot]
        return moves

    @property
    def alone(self) -> Parameter:
        return self.figures.moved(self._moves)

    @property
    def is_on_the_flat(self) -> bool:
        """Whether it moves a key among equal cells, so that the table gives what it gave."""
        if len(self._moves) == 1:
            return self.figures.is_flat(self.spot)
        moved, rows = self.figures.rows_moved(self._moves), self.figures.parameter.rows
        return set(moved.values()) == {rows[place] for place in moved}

    @property
    def with_facing_edge(self) -> Parameter | None:
        """Where two bands meet, two printed figures mark one boundary, and a rule may need one."""
        (row, column, end), parameter = self.spot, self.figures.parameter
        if end is None or parameter.columns[column].kind != "band" or parameter.key_count > 1:
            return None
        figures, facing = self.figures.at, Spot(row + (1 if end else -1), column, 1 - end)
        step = self.value - figures[self.spot]
        if facing not in figures:
            return None
        if abs(figures[facing] - figures[self.spot]) > max(abs(step), _unit(figures[facing])):
            return None
        return self.figures.moved({self.spot: self.value, facing: figures[facing] + step})


def nudges_of(figures: Figures) -> Iterator[Nudge]:
    for spot, figure in figures.at.items():
        column = figures.parameter.columns[spot.column]
        for value in (figure - _unit(figure), figure + _unit(figure)):
            if isinstance(value, date) or not column.bound_passed_by(value):
                yield Nudge(figures, spot, value)


def _unit(figure: Any) -> Any:
    if isinstance(figure, Decimal):
        return Decimal(1).scaleb(min(int(figure.as_tuple().exponent), 0))
    return timedelta(days=1) if isinstance(figure, date) else 1

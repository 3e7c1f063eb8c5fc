"""The smallest changes to each figure that a parameter prints."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.provenance import source_of, sourced
from tariffbook.core.ranges import Band, Range


class Spot(NamedTuple):
    """Where a figure stands in its parameter."""

    row: int
    column: int
    end: int | None = None
    """Which of the two figures of a band or range."""


@dataclass(frozen=True, eq=False)
class Nudge:
    """One figure, one more or less in its last printed digit."""

    parameter: Parameter
    figures: Mapping[Spot, Any]
    """All those of the parameter, as printed."""
    spot: Spot
    value: Any

    def __str__(self) -> str:
        """Such as `30% -> 31%`, or in a table `14 days: 5% -> 14 days: 6%`."""
        both = (self.parameter, with_figures(self.parameter, {self.spot: self.value}))
        return " -> ".join(": ".join(p.texts(p.rows[self.spot.row])) for p in both)

    @property
    def alone(self) -> Parameter:
        """Two rows cannot have one key, so a key that lands on another changes places with it."""
        figures, moved = self.figures, {self.spot: self.value}
        if self.spot[1:] == (0, None):
            taken = (spot for spot in figures if spot[1:] == (0, None))
            moved |= {spot: figures[self.spot] for spot in taken if figures[spot] == self.value}
        return with_figures(self.parameter, moved)

    @property
    def with_facing_edge(self) -> Parameter | None:
        """Where two bands meet, two printed figures mark one boundary, and a rule may need one."""
        row, column, end = self.spot
        if end is None or self.parameter.columns[column].kind != "band":
            return None
        figures, facing = self.figures, Spot(row + (1 if end else -1), column, 1 - end)
        step = self.value - figures[self.spot]
        if facing not in figures:
            return None
        if abs(figures[facing] - figures[self.spot]) > max(abs(step), _unit(figures[facing])):
            return None
        return with_figures(self.parameter, {self.spot: self.value, facing: figures[facing] + step})


def figures_of(parameter: Parameter) -> dict[Spot, Any]:
    """All that is printed: not a row's name, an empty cell, or the open end of a band."""
    found: dict[Spot, Any] = {}
    for row, cells in enumerate(parameter.rows):
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                continue
            ends = enumerate(cell) if isinstance(cell, Band | Range) else [(None, cell)]
            found |= {Spot(row, column, end): figure for end, figure in ends if source_of(figure)}
    return found


def with_figures(parameter: Parameter, figures: Mapping[Spot, Any]) -> Parameter:
    rows = list(parameter.rows)
    for (row, column, end), figure in figures.items():
        cell = rows[row][column]
        new = sourced(figure, source_of(cell if end is None else cell[end]))
        if end is not None:
            ends = (cell[0], new) if end else (new, cell[1])
            new = Band(*ends, **vars(cell)) if isinstance(cell, Band) else Range(*ends)
        rows[row] = (*rows[row][:column], new, *rows[row][column + 1 :])
    return replace(parameter, rows=tuple(rows))


def _is_allowed(parameter: Parameter, spot: Spot, value: Any) -> bool:
    """Whether the parameter could hold it at all."""
    column = parameter.columns[spot.column]
    if isinstance(value, date):
        return True
    return bool(column.least <= value and (column.most is None or value <= column.most))


def nudges_of(parameter: Parameter) -> Iterator[Nudge]:
    figures = figures_of(parameter)
    for spot, figure in figures.items():
        for value in (figure - _unit(figure), figure + _unit(figure)):
            if _is_allowed(parameter, spot, value):
                yield Nudge(parameter, figures, spot, value)


def _unit(figure: Any) -> Any:
    if isinstance(figure, Decimal):
        return Decimal(1).scaleb(min(int(figure.as_tuple().exponent), 0))
    return timedelta(days=1) if isinstance(figure, date) else 1

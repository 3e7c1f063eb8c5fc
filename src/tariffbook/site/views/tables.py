"""A parameter's table as a page shows it. The rows of a very long one stand beside the page."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.files.formulas import guarded

FILTERED_FROM = 25
"""Rows. A shorter table is taken in at a glance."""
MOST_CELLS_IN_A_PAGE = 1_500
FIRST_ROWS = 25
_WIDEST_GRID = 30
_NO_CELL = "–"
_TIMES = ("day", "week", "month", "year", "hour")


@dataclass(frozen=True)
class Shown:
    headings: list[str]
    rows: list[Sequence[str]]
    count: int
    """Of all its rows, though only the first may be here."""


def is_beside_the_page(parameter: Parameter) -> bool:
    cells = len(parameter.rows) * (1 if parameter.is_grid else len(parameter.columns))
    return cells > MOST_CELLS_IN_A_PAGE


def in_a_page(parameter: Parameter) -> Shown:
    return _shown(parameter, FIRST_ROWS if is_beside_the_page(parameter) else None)


def _shown(parameter: Parameter, most: int | None) -> Shown:
    first, second, *_ = columns = parameter.columns
    across = dict.fromkeys(row[1] for row in parameter.rows) if parameter.is_grid else {}
    if not 0 < len(across) <= _WIDEST_GRID:
        rows = _texts(columns, parameter.rows[:most])
        return Shown([column.label for column in columns], rows, len(parameter.rows))
    down, cells = list(dict.fromkeys(row[0] for row in parameter.rows)), parameter.value
    grid = [(key, *(cells.get((key, other)) for other in across)) for key in down[:most]]
    headings = [f"{first.label} \\ {second.label}", *map(second.words, across)]
    return Shown(headings, _texts([first, *[columns[2]] * len(across)], grid), len(down))


def _texts(columns: Sequence[Column], rows: Sequence[Row]) -> list[Sequence[str]]:
    def of_column(column: Column, cells: Sequence[object]) -> list[str]:
        pairs = zip(cells, column.each_in_words(cells), strict=True)
        return [_NO_CELL if cell is None else text for cell, text in pairs]

    return list(zip(*map(of_column, columns, zip(*rows, strict=True)), strict=True))


def files_of(tariffs: Iterable[Tariff]) -> Iterator[tuple[str, str]]:
    """Each long table as a script, since a page on disk may load nothing else, and as CSV."""
    for tariff in tariffs:
        for parameter in filter(is_beside_the_page, tariff.edition.parameters.values()):
            shown, name = _shown(parameter, None), f"{tariff.id}/tables/{parameter.name}"
            rows = json.dumps(shown.rows, ensure_ascii=False, separators=(",", ":"))
            yield f"{name}.js", f"\ufeffdocument.currentScript.rows = {rows};\n"
            text = io.StringIO()
            columns = (guarded(cells) for cells in zip(shown.headings, *shown.rows, strict=True))
            csv.writer(text).writerows(zip(*columns, strict=True))
            yield f"{name}.csv", f"\ufeff{text.getvalue()}"


def rank_on_the_card(parameters: Iterable[Parameter]) -> int:
    """Clauses with tables come first, then other amounts, then mere periods and dates."""

    def rank(parameter: Parameter) -> int:
        column = parameter.columns[-1]
        is_year = column.kind == "whole" and not column.unit
        is_time = is_year or column.kind == "date" or column.unit.startswith(_TIMES)
        return 0 if parameter.is_table else 2 if is_time else 1

    return min(map(rank, parameters))

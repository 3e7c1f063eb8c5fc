"""The tables that a Rule writes out, as columns or as a grid, held against their parameters."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import folded
from tariffbook.core.parameters.cells import Column, alike, is_empty
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.sheets import TableFault
from tariffbook.core.parameters.tables import sheet_for

TableRow = tuple[int, list[str]]
"""A line's number and its cells."""
_ENGLISH = Notation(trust_point=True, usual_mark=".")
_UNREADABLE = object()


def tables_in(
    blocks: Sequence[list[TableRow]], parameters: Sequence[Parameter]
) -> dict[Parameter, list[TableRow]]:
    """Each with its headings first, and just the parameter's columns. A grid is unrolled."""
    found: dict[Parameter, list[TableRow]] = {}
    left = list(blocks)
    for read in (_as_columns, _as_grid):
        for parameter in (p for p in parameters if p.is_table and not (p.file or p in found)):
            for block in left:
                if rows := read(block, parameter):
                    found[parameter] = _in_order(rows, parameter)
                    left.remove(block)
                    break
    return found


def _as_columns(block: list[TableRow], parameter: Parameter) -> list[TableRow]:
    headings = [folded(cell) for cell in block[0][1]]
    labels = [folded(column.label) for column in parameter.columns]
    if not set(labels) <= set(headings):
        return []
    rows = ((line, dict(zip(headings, cells, strict=False))) for line, cells in block)
    return [(line, [row.get(label, "") for label in labels]) for line, row in rows]


def _as_grid(block: list[TableRow], parameter: Parameter) -> list[TableRow]:
    """It is known by the second keys across its top: most of them must be the parameter's."""
    (top, (corner, *across)), labels = block[0], [column.label for column in parameter.columns]
    if (parameter.key_count, len(labels)) != (2, 3) or not across:
        return []
    keys = {_plain(row[1]) for row in parameter.rows}
    if 2 * sum(_read(parameter.columns[1], cell) in keys for cell in across) < len(across):
        return []
    # With a backslash in its corner, a sheet is always read as a grid.
    heading = top, [f"{corner}\\", *across]
    try:
        sheet = sheet_for(parameter.columns, 2, [heading, *block[1:]], labels)
    except TableFault:
        return []
    return [(top, labels), *zip(sheet.numbers, map(list, sheet.rows), strict=True)]


def _in_order(table: list[TableRow], parameter: Parameter) -> list[TableRow]:
    """Rows of several keys may come in any order, and one with no value may be left out."""
    if (count := parameter.key_count) == 1:
        return table
    heading, *rows = table
    places = {tuple(map(_plain, row[:count])): at for at, row in enumerate(parameter.rows)}
    placed: dict[int, TableRow] = {}
    others = []
    for line, cells in rows:
        place = places.get(tuple(map(_read, parameter.key_columns, cells)))
        if place is not None and place not in placed:
            placed[place] = line, cells
        elif not all(map(is_empty, cells[count:])):
            others.append((line, cells))
    for place, row in enumerate(parameter.rows):
        if place not in placed and all(cell is None for cell in row[count:]):
            placed[place] = heading[0], parameter.texts(row)
    strays = iter(others)
    ordered = [placed.get(place) or next(strays, None) for place in range(len(parameter.rows))]
    return [heading, *filter(None, ordered), *strays]


def differences(table: list[TableRow], parameter: Parameter) -> Iterator[tuple[str, int]]:
    """Each row that is not the calculator's, in words and with its line."""
    heading, *rows = table
    for stated, row in zip_longest(rows, parameter.rows):
        line, cells = stated or ((rows or [heading])[-1][0], [])
        pairs = zip(parameter.columns, cells, row or (), strict=False)
        wrong = [column for column, cell, value in pairs if _read(column, cell) != _plain(value)]
        if wrong or not (row and cells):
            here = f"the row | {' | '.join(cells)} |" if cells else "no more rows"
            used = f"| {' | '.join(parameter.texts(row))} |" if row else "no more rows"
            under = f', with another "{wrong[0].label}"' if wrong else ""
            yield f"has {here} where the calculator uses {used} ({parameter.name}){under}", line
            if len(rows) != len(parameter.rows):
                return


def _read(column: Column, cell: str) -> Any:
    try:
        return _plain(column.read(cell or None, None, _ENGLISH))
    except ValueError:
        return _UNREADABLE


def _plain(value: object) -> Any:
    return alike(value) if isinstance(value, str) else value

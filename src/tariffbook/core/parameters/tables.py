"""From a table's rows of text to its rows of figures, with each fault told by row and column."""

import gc
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import decimal_mark_shown
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.index import Overlap
from tariffbook.core.parameters.parameter import Parameter, runs_backwards
from tariffbook.core.parameters.provenance import Source
from tariffbook.core.parameters.shapes import read_all, shapes_of
from tariffbook.core.parameters.sheets import Line, Sheet, sheet_of

_NUMERIC = ("number", "whole", "band", "range")


def sheet_for(
    columns: Sequence[Column], key_count: int, lines: Sequence[Line], wanted: Sequence[str]
) -> Sheet:
    """Two keys and one value may be printed as a grid."""
    may_be_grid = (key_count, len(columns)) == (2, 3)
    return sheet_of(lines, len(columns), wanted, _is_key_of(columns[1]) if may_be_grid else None)


def _is_key_of(column: Column) -> Callable[[str], bool]:
    def is_key(heading: str) -> bool:
        if column.has_figures:
            return any(map(str.isdigit, heading))
        try:
            column.read(heading, None, Notation())
        except ValueError:
            return False
        return column.kind == "flag" or bool(column.names)

    return is_key


def filled(empty: Parameter, sheet: Sheet, usual: Notation, amendment: str = "") -> Parameter:
    """The parameter with the sheet's rows. Raises TableFault."""
    columns = empty.columns
    if sheet.is_grid:  # Manuals leave blank the pairs of keys that cannot occur.
        columns = (*columns[:2], replace(columns[2], is_optional=True))
    parameter = replace(empty, columns=columns, is_grid=sheet.is_grid)
    texts = list(zip(*sheet.rows, strict=True))
    distinct = [list(dict.fromkeys(cells)) for cells in texts]
    pairs = zip(columns, distinct, strict=True)
    figures = [text for column, cells in pairs if column.kind in _NUMERIC for text in cells]
    notation = notation_of(figures, usual) if sheet.numbers else usual
    read = []
    for place, source in enumerate(empty.sources(amendment)):
        reader = partial(_cell, parameter, sheet, place, source, notation)
        cells = read_all(columns[place], distinct[place], reader)
        if place < empty.key_count and columns[place].kind == "band":
            for text in (text for text, band in cells.items() if runs_backwards(band)):
                raise sheet.fault(f'"{text}" runs backwards', texts[place].index(text), place)
        read.append(map(cells.get, texts[place]))
    return replace(parameter, rows=tuple(zip(*read, strict=True)))


def _cell(
    table: Parameter, sheet: Sheet, place: int, source: Source | None, notation: Notation, text: str
) -> Any:
    column = table.columns[place]
    try:
        if text or column.is_optional:
            return column.read(text, source, notation)
        mend = "Fill it in or, if it may be, annotate the column with `| None`"
        cause = f"is empty. {'Write the key in every row' if place < table.key_count else mend}"
    except ValueError as error:
        cause = str(error)
    raise sheet.fault(cause, [row[place] for row in sheet.rows].index(text), place)


def notation_of(figures: Sequence[str], usual: Notation) -> Notation:
    """A file's own figures may show whether `1,250` and `1.250` are thousands or decimals."""
    shapes = set(shapes_of(figures))
    numbers = {found for shape in shapes for found in re.findall(r"\d[\d.,]*[.,]\d+", shape)}
    marks = set(map(decimal_mark_shown, numbers)) - {None}
    if len(marks) > 1:
        return Notation(mark_conflict="the file has both decimal points and decimal commas")
    return replace(usual, decimal_mark=marks.pop() if marks else None)


def require_apart(parameter: Parameter, sheet: Sheet) -> None:
    """Raises TableFault, at the later of two rows that the same keys would find."""
    # A short table of one key may be for a rule that walks it, and then `look_up` asks the rest.
    is_walkable = parameter.key_count == 1 and not parameter.file
    if overlap := _plain_overlap(parameter) if is_walkable else parameter.overlap:
        first, second = sorted(
            next(place for place, row in enumerate(parameter.rows) if row is each)
            for each in overlap.rows
        )
        other = f" (see row {sheet.numbers[first]})" if sheet.numbers else ""
        raise sheet.fault(parameter.overlap_in_words(overlap) + other, second)


def _plain_overlap(parameter: Parameter) -> Overlap | None:
    """Bands may share an edge, or all reach to one end, as `up to 5` and `up to 9` do."""
    for row in parameter.rows:
        if (last := parameter.by_keys[row[:1]]) is not row:
            return Overlap(row, last)
    bands = sorted(parameter.by_keys) if parameter.columns[0].kind == "band" else []
    for (below,), (above,) in pairwise(bands):
        is_ladder = (below.is_open and above.is_open) or below.low == above.low <= 0
        if above.low < below.high and not is_ladder:
            return Overlap(parameter.by_keys[below,], parameter.by_keys[above,])
    return None


@contextmanager
def without_collecting() -> Iterator[None]:
    """For work that keeps what it makes.

    Looking for garbage doubles the time to read a long table, and adds a sixth to a run.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()

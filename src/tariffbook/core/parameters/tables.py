"""From a table's rows of text to its rows of figures, with each fault told by row and column."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.index import Overlap
from tariffbook.core.parameters.parameter import Parameter, runs_backwards
from tariffbook.core.parameters.sheets import Line, Sheet, notation_of, sheet_of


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
    distinct = [dict.fromkeys(cells) for cells in texts]
    pairs = zip(columns, distinct, strict=True)
    figures = [text for column, cells in pairs if column.has_figures for text in cells]
    notation = notation_of(figures, usual) if sheet.numbers else usual
    read: list[Any] = []
    for place, (column, source) in enumerate(zip(columns, empty.sources(amendment), strict=True)):
        cells = distinct[place]
        for text in cells:
            try:
                if not (text or column.is_optional):
                    raise ValueError(_EMPTY_KEY if place < empty.key_count else _EMPTY_CELL)
                cells[text] = column.read(text, source, notation)
                if place < empty.key_count and runs_backwards(cells[text]):
                    raise ValueError(f'"{text}" runs backwards')
            except ValueError as error:
                raise sheet.fault(str(error), texts[place].index(text), place) from None
        read.append(map(cells.__getitem__, texts[place]))
    return replace(parameter, rows=tuple(zip(*read, strict=True)))


_EMPTY_KEY = "is empty. Write the key in every row"
_EMPTY_CELL = "is empty. Fill it in or, if it may be, annotate the column with `| None`"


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

"""A table as a spreadsheet saves it: its headings and rows of text, a grid unrolled into rows."""

import csv
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tariffbook.core.display import number
from tariffbook.core.errors import suggest
from tariffbook.core.parameters.cells import alike

MOST_ROWS = 250_000
MOST_BYTES = 25_000_000
_DELIMITERS = "\t;,"
_CORNER = re.compile(r"\s*[\\/]\s*")
Line = tuple[int, Sequence[str]]
"""A row's number, as a spreadsheet shows it, and its cells."""


class TableFile(NamedTuple):
    name: str
    """As messages call it."""
    text: str


class TableFault(ValueError):
    def __init__(self, message: str, row: int | None = None, column: str = "") -> None:
        place = ", ".join(filter(None, [f"row {row}" * bool(row), column and f'column "{column}"']))
        super().__init__(f"{place}: {message}" if place else message)
        self.row = row


@dataclass(frozen=True)
class Sheet:
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    """Keys first. Each cell of a grid is a row of its own."""
    numbers: Sequence[int] = ()
    """Of each row in its file. A table that is written in the code has none."""
    is_grid: bool = False

    def fault(self, message: str, place: int, column: int | None = None) -> TableFault:
        row, heading = self.rows[place], "" if column is None else self.headings[column]
        if not self.numbers:
            where = f'in the row "{row[0]}"{heading and f", under {heading!r}"}, '
            return TableFault(where * (len(row) > 1) + message)
        is_across = self.is_grid and column is not None and column > 0
        return TableFault(message, self.numbers[place], row[1] if is_across else heading)


def lines_of(text: str) -> list[Line]:
    """The rows that are not blank, less any empty columns at their sides."""
    if text.count("\n") > 2 * MOST_ROWS:  # Before the work of reading them. Some may be blank.
        raise _too_long()
    if told := re.match(r'"?sep=(.)"?\n', text):
        text = text[told.end() :]
    head = re.sub(r'"[^"]*"', "", text[:10_000]).lstrip("\n").partition("\n")[0]
    delimiter = told[1] if told else next((mark for mark in _DELIMITERS if mark in head), ",")
    lines = [line + "\n" for line in text.split("\n")]
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t", strict=True)
    rows: list[Line] = []
    try:
        for row in reader:
            rows.append((len(rows) + 1, list(map(str.strip, row))))
    except csv.Error as error:
        raise TableFault(f"is no row of a CSV file ({error})", len(rows) + 1) from None
    rows = [line for line in rows if any(line[1])]
    margin = 0
    while rows and not any(cells[margin] for _, cells in rows):
        margin += 1
    return [(row, cells[margin:]) for row, cells in rows] if margin else rows


def sheet_of(
    lines: Sequence[Line],
    width: int,
    wanted: Sequence[str] = (),
    is_second_key: Callable[[str], bool] | None = None,
) -> Sheet:
    """`wanted` picks columns by their headings. With `is_second_key`, it may be a grid."""
    if len(lines) < 2:
        raise TableFault("needs a row of headings, and a row under it")
    (top, headings), *body = lines
    headings = [" ".join(heading.split()) for heading in headings]
    while not headings[-1]:
        headings.pop()
    if len(headings) == 1 < width:
        raise TableFault("has one cell, and must be the headings. Delete any title over them", top)
    rows = [_fitted(cells, len(headings), row) for row, cells in body]
    sheet = Sheet(headings, rows, [row for row, _ in body])
    has_all = bool(wanted) and {*map(alike, wanted)} <= {*map(alike, headings)}
    if is_second_key and not has_all and _is_grid(headings, is_second_key):
        sheet = _unrolled(sheet, wanted, top)
    elif wanted:
        sheet = _picked(sheet, wanted, top)
    elif len(headings) != width or not all(headings):
        message = f"needs {width} headings, the keys' first, but has: {' | '.join(headings)[:200]}"
        raise TableFault(f"{message}. To take only some columns, name them in `columns`", top)
    if len(sheet.rows) > MOST_ROWS:
        raise _too_long()
    return sheet


def _fitted(cells: Sequence[str], width: int, row: int) -> Sequence[str]:
    if len(cells) == width:
        return cells
    if any(cells[width:]):
        mend = "Put a figure or name that holds a comma in quotes"
        raise TableFault(f"has more cells than there are headings. {mend}", row)
    return [*cells, *[""] * width][:width]


def _is_grid(headings: Sequence[str], is_second_key: Callable[[str], bool]) -> bool:
    """Only with three columns could it be either."""
    corner, *across = headings
    if len(across) != 2 or not corner or "\\" in corner:
        return bool(across)
    return all(map(is_second_key, across))


def _unrolled(grid: Sheet, wanted: Sequence[str], top: int) -> Sheet:
    corner, *across = grid.headings
    if not all(across):
        raise TableFault("has a column with no key at its top", top)
    if len(across) * len(grid.rows) > MOST_ROWS:
        raise _too_long()
    down, second, *_ = *_CORNER.split(corner, 1), ""
    if wanted[1:] and alike(down) == alike(wanted[1]) != alike(wanted[0]):
        turned = f'has "{down}" down its side, where "{wanted[0]}" must be'
        raise TableFault(f'{turned}. Lay it out as "{wanted[0]} \\ {wanted[1]}"', top)
    return Sheet(
        wanted or (down or "Row", second or "Column", "Value"),
        [(row[0], *cell) for row in grid.rows for cell in zip(across, row[1:], strict=True)],
        [row for row in grid.numbers for _ in across],
        is_grid=True,
    )


def _picked(sheet: Sheet, wanted: Sequence[str], top: int) -> Sheet:
    own = list(map(alike, sheet.headings))
    for heading in wanted:
        if own.count(alike(heading)) != 1:
            hint = suggest(heading, filter(None, sheet.headings))
            cause = "twice" if alike(heading) in own else f"nowhere; {hint}"
            raise TableFault(f'has the heading "{heading}" {cause}', top)
    places = [own.index(alike(heading)) for heading in wanted]
    return replace(sheet, headings=wanted, rows=[[row[at] for at in places] for row in sheet.rows])


def _too_long() -> TableFault:
    return TableFault(f"is too long: the limit is {number(MOST_ROWS)} rows, or cells of a grid")

"""What every kind of file comes down to: rows of cells, in batches, and each cell's text."""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, time
from decimal import Decimal
from enum import Enum
from itertools import compress
from typing import Any, Literal, NamedTuple

from tariffbook.core.inputs.case_columns import are_texts

MOST_COLUMNS = 16_000
MOST_CELL_CHARACTERS = 131_072
MOST_ROW_CHARACTERS = 1_000_000
BATCH_CHARACTERS = 65_536
BATCH_CELLS = 250_000
EPOCH_1904 = date(1904, 1, 1)
"""Day 0 of some workbooks from a Mac."""
_json_scalar = json.JSONEncoder(ensure_ascii=False).encode

Cell = Any
"""Text, a number, a flag, None, a JSON list or object, or one of the three kinds below."""
Row = tuple[int, list[Cell]]
"""The row's number as its owner sees it, and its cells."""


class Absent(Enum):
    """A name that one JSON line lacks and others have."""

    CELL = ""


@dataclass(frozen=True, slots=True)
class Formatted:
    """A workbook's number or date, with the format that gives it its meaning."""

    value: int | Decimal | date | time
    format: str
    unit: str = ""
    """The sign or the words that the format shows beside the number."""
    is_percentage: bool = False
    """Whether 0.55 shows as 55%."""
    is_scaled: bool = False
    """Whether it shows in thousands or millions."""

    @property
    def shown(self) -> int | Decimal | date | time:
        if self.is_percentage and isinstance(self.value, int | Decimal):
            return Decimal(self.value).scaleb(2)
        return self.value


@dataclass(frozen=True, slots=True)
class Faulty:
    """Something that can be passed through as text but not read: `#N/A`, or a broken line."""

    text: str
    cause: str


class Mark(NamedTuple):
    """What is known of a row as a whole, before it is rated."""

    kind: Literal["title", "total", "invalid", "note", "doubt"]
    """A title is left out. A row with a note is rated, as is one that may be a total: a doubt."""
    text: str = ""

    @property
    def is_rated(self) -> bool:
        return self.kind in ("note", "doubt")


def total_mark(proof: str) -> Mark:
    mend = "Remove it or, if the file has no totals, pass --no-totals"
    return Mark("total", f"is a row of totals, not a case: {proof}. {mend}")


@dataclass(frozen=True)
class Block:
    """Rows that are not empty, held by column, as most work is the same for a whole column."""

    numbers: Sequence[int]
    columns: list[Sequence[Cell]]
    misfits: dict[int, list[Cell]] = field(default_factory=dict)
    """The rows that had to be cut or filled to the table's width, as they were, by number."""

    @classmethod
    def of(cls, rows: Sequence[Row], width: int) -> "Block":
        misfits = {row: cells for row, cells in rows if len(cells) != width}
        fitted = [
            (cells + [""] * width)[:width] if row in misfits else cells for row, cells in rows
        ]
        columns: list[Sequence[Cell]] = [*zip(*fitted, strict=True)] or [()] * width
        return cls([row for row, _ in rows], columns, misfits)

    def cells(self, position: int) -> list[Cell]:
        return [column[position] for column in self.columns]

    def without(self, rows: Collection[int]) -> "Block":
        if not rows:
            return self
        kept = [row not in rows for row in self.numbers]
        columns: list[Sequence[Cell]] = [[*compress(column, kept)] for column in self.columns]
        misfits = {row: cells for row, cells in self.misfits.items() if row not in rows}
        return Block([*compress(self.numbers, kept)], columns, misfits)


class Batch(NamedTuple):
    """Some rows, in a form that is cheap to hand to another process."""

    block: Callable[[], Block]
    last_row: int
    """It may be an empty one."""
    marks: Mapping[int, Mark]
    """What the file's own structure tells of some rows, by number."""


def is_blank(cell: Cell) -> bool:
    return cell is None or cell is Absent.CELL or (type(cell) is str and not cell.strip())


def texts_of(cells: Sequence[Cell]) -> Sequence[str]:
    """With nothing for each cell that is no text."""
    return cells if are_texts(cells) else [cell if type(cell) is str else "" for cell in cells]


def column_letter(index: int) -> str:
    """A spreadsheet's name for the column at `index`, counted from 0."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def cell_text(cell: Cell, decimal_mark: str = ".") -> str:
    if type(cell) is str:
        return cell
    if type(cell) is Decimal:
        text = str(cell)
        # Written out, 1E+999999 would fill a megabyte.
        if "E" in text and abs(cell.adjusted()) < 100:
            text = f"{cell:f}"
        return text.replace(".", decimal_mark)
    if cell is None or cell is Absent.CELL:
        return ""
    if type(cell) is Formatted:
        text = cell_text(cell.shown, decimal_mark)
        # A format such as 00000 keeps the leading zeros of a code.
        width = 0 if cell.format.strip("0") else len(cell.format)
        return text + "%" if cell.is_percentage else text.zfill(width)
    if type(cell) is Faulty:
        return cell.text
    return str(cell) if isinstance(cell, date | time) else cell_json(cell)


def column_texts(cells: Sequence[Cell], decimal_mark: str = ".") -> Sequence[str]:
    return cells if are_texts(cells) else [cell_text(cell, decimal_mark) for cell in cells]


def cell_json(cell: Cell) -> str:
    if type(cell) is str or cell is None or isinstance(cell, int):
        return _json_scalar(cell)
    if type(cell) is Decimal:
        return cell_text(cell) if cell.is_finite() else _json_scalar(str(cell))
    if isinstance(cell, dict):
        members = (f"{_json_scalar(name)}: {cell_json(value)}" for name, value in cell.items())
        return f"{{{', '.join(members)}}}"
    if isinstance(cell, list | tuple):
        return f"[{', '.join(map(cell_json, cell))}]"
    text = cell_text(cell)
    is_number = type(cell) is Formatted and isinstance(cell.value, int | Decimal)
    return text if is_number and text == cell_text(cell.value) else _json_scalar(text)


def encoded(text: str) -> bytes:
    """JSON can spell half a character, which UTF-8 cannot: it keeps its escape."""
    return text.encode("utf-8", "backslashreplace")

"""What every kind of file comes down to: headings, and rows of cells in batches."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, time
from decimal import Decimal
from enum import Enum
from typing import Any, Protocol

MOST_COLUMNS = 16_000
MOST_CELL_CHARACTERS = 131_072
MOST_ROW_CHARACTERS = 1_000_000
BATCH_CHARACTERS = 65_536
BATCH_CELLS = 250_000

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
    """The percent or currency sign that the format shows. At `%`, 0.55 shows as 55%."""

    @property
    def shown(self) -> int | Decimal | date | time:
        if self.unit == "%" and isinstance(self.value, int | Decimal):
            return Decimal(self.value).scaleb(2)
        return self.value


@dataclass(frozen=True, slots=True)
class Faulty:
    """Something that can be passed through as text but not read: `#N/A`, or a broken line."""

    text: str
    cause: str


class Batch(Protocol):
    """Some rows, in a form that is cheap to hand to another process."""

    def rows(self) -> list[Row]:
        """The rows that are not empty."""


@dataclass(frozen=True, kw_only=True)
class Table:
    headings: list[str]
    header_row: int | None
    """None where each row names its own cells, as in JSON Lines."""
    batches: Callable[[], Iterator[Batch]]
    """Each call starts again from the first row."""
    separator: str | None = None
    """Given if the file is delimited text, whose cells are all text."""
    epoch: date | None = None
    """Day 0 of a workbook."""
    remarks: Sequence[str] = ()
    """What the summary should tell of how the file was read."""


def is_blank(cell: Cell) -> bool:
    return cell is None or cell is Absent.CELL or (type(cell) is str and not cell.strip())


def column_letter(index: int) -> str:
    """A spreadsheet's name for the column at `index`, counted from 0."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)

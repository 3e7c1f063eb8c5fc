"""The cells of one sheet, each as what it shows."""

import re
from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from tariffbook.core.display import number
from tariffbook.core.inputs.values import AS_SHEETS_SHOW
from tariffbook.portfolio.reading.xlsx.markup import Attributes, Text, Unreadable
from tariffbook.portfolio.reading.xlsx.number_formats import formatted
from tariffbook.portfolio.reading.xlsx.workbook import Sheet, Workbook
from tariffbook.portfolio.table import MOST_ROW_CHARACTERS, Cell, Faulty, Formatted, Row, is_blank

_RANGE = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_REFERENCE = re.compile(r"\b([A-Z]{1,3})(\d+)\b")
_ADDING = re.compile(
    r"\+?(?:ROUND\()?(?:(?:SUM\(|AVERAGE\(|SUBTOTAL\((?:10)?[19],|(?:_XLFN\.)?AGGREGATE\([19],\d,)"
    r"(?:[#:,+]+|\w*\[[^@#]*\])\)|#(?:\+#)+)(?:,\d\))?"
)
_UNCALCULATED = (
    "holds a formula that was never calculated: open the file in a spreadsheet, recalculate, save"
)


class Merge(NamedTuple):
    top: int
    bottom: int
    left: int
    right: int


class SheetReader(Text):
    def __init__(self, book: Workbook, sheet: Sheet) -> None:
        super().__init__()
        self.book, self.sheet = book, sheet
        self.merges: list[Merge] = []
        """Known only at the end."""
        self.sums: dict[int, list[int]] = {}
        """By row, the columns whose formula adds up other rows."""
        self.shared_sums: set[str] = set()
        self.shared: str | None = None
        self.done: list[Row] = []
        self.cells: list[Cell] = []
        self.row = self.column = self.row_size = 0
        self.attributes: Attributes = {}
        self.formula: str | None = None
        self.value = self.inline = ""

    def batches(self) -> Iterator[list[Row]]:
        for _ in self.book.parse(self.sheet.part, self):
            done, self.done = self.done, []
            yield done

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.attributes, self.formula = attributes, None
            self.gathered = self.value = self.inline = ""
            name = attributes.get("r")
            self.column = _column_index(name.rstrip("0123456789")) if name else self.column + 1
        elif tag in ("v", "t"):
            self.is_open = True
        elif tag == "f":
            self.is_open, self.shared = True, attributes.get("si")
        elif tag == "is":
            # Some programs write the text twice: as a value, and inline.
            self.value = self.take()
        elif tag == "row":
            self.row = int(attributes.get("r") or self.row + 1)
            self.cells, self.column, self.row_size = [], -1, 0
        elif tag == "rPh":
            self.is_phonetic = True
        elif tag == "mergeCell" and (span := _RANGE.fullmatch(attributes["ref"])):
            left, right = _column_index(span[1]), _column_index(span[3])
            self.merges.append(Merge(int(span[2]), int(span[4]), left, right))

    def end(self, tag: str) -> None:
        self.is_open = False
        if tag == "c":
            self._place(self._cell())
        elif tag == "f":
            self._take_formula()
        elif tag == "is":
            self.inline = self.take()
        elif tag == "row" and not all(map(is_blank, self.cells)):
            self.done.append((self.row, self.cells))
        elif tag == "rPh":
            self.is_phonetic = False

    def _take_formula(self) -> None:
        self.formula = self.take()
        is_sum = self._is_sum(self.formula) if self.formula else self.shared in self.shared_sums
        if is_sum:
            self.sums.setdefault(self.row, []).append(self.column)
            self.shared_sums.update([self.shared] if self.shared else ())

    def _is_sum(self, formula: str) -> bool:
        """Whether a formula does nothing but add up or average other rows of its own column."""
        formula = re.sub(r"[$\s]", "", formula.upper())
        return bool(_ADDING.fullmatch(_REFERENCE.sub("#", formula))) and all(
            _column_index(letters) == self.column and int(row) != self.row
            for letters, row in _REFERENCE.findall(formula)
        )

    def _place(self, cell: Cell) -> None:
        # A stray space far to the right must not widen the table.
        if cell == "" or (self.column > len(self.cells) and is_blank(cell)):
            return
        if self.column != len(self.cells):
            if self.column < len(self.cells):
                raise ValueError(f"the cells of row {self.row} are out of order")
            self.cells += [""] * (self.column - len(self.cells))
        self.cells.append(cell)
        self.row_size += len(cell) if type(cell) is str else 1
        if self.row_size > MOST_ROW_CHARACTERS:
            limit = number(MOST_ROW_CHARACTERS)
            raise Unreadable(f"row {self.row} is too long: the limit is {limit} characters")

    def _cell(self) -> Cell:
        text, kind = self.take() or self.value, self.attributes.get("t") or "n"
        if self.inline:
            return self.inline
        if self.formula is not None and self._is_uncalculated(text, kind):
            return Faulty(f"={self.formula}", _UNCALCULATED)
        if not text or kind in ("str", "inlineStr"):
            return text
        if kind == "s":
            return self.book.strings[int(text)]
        if kind == "b":
            return text in ("1", "true")
        if kind == "e":
            return Faulty(text, f"holds the spreadsheet error {text}")
        style = int(self.attributes.get("s") or 0)
        code = self.book.formats[style] if style < len(self.book.formats) else ""
        if kind == "d":
            return Formatted(_iso_moment(text), code or "yyyy-mm-dd")
        value = _number(text)
        return formatted(value, code, self.book.epoch) if code else value

    def _is_uncalculated(self, text: str, kind: str) -> bool:
        # Programs that cannot calculate leave no value, or 0 and a request to calculate on opening.
        if self.book.awaits_calculation and text in ("", "0"):
            return True
        return not text and kind != "str"


@cache
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"there is no column {letters[:10]}")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[::-1])) - 1


def _number(text: str) -> int | Decimal:
    if len(text) < 30 and text.isdigit():
        return int(text)
    value = AS_SHEETS_SHOW.normalize(Decimal(text))
    return int(value) if value == value.to_integral_value() else value


def _iso_moment(text: str) -> date | time:
    if "-" not in text:
        return time.fromisoformat(text).replace(tzinfo=None)
    moment = datetime.fromisoformat(text).replace(tzinfo=None)
    return moment if moment.time() != time() else moment.date()

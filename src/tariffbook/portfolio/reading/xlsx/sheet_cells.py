"""The cells of one sheet, each as what it shows."""

import re
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from decimal import Context, Decimal
from functools import cache, lru_cache

from tariffbook.core.display import number
from tariffbook.portfolio.reading.xlsx.markup import Attributes, PastLimit, Text
from tariffbook.portfolio.reading.xlsx.workbook import Sheet, Workbook
from tariffbook.portfolio.table import MOST_ROW_CHARACTERS, Cell, Faulty, Formatted, Row, is_blank

# A sheet keeps 492.91 as 492.91000000000003, and means the first 15 digits.
_AS_SHOWN = Context(prec=15, Emax=400, Emin=-400)
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General', re.IGNORECASE)
_CURRENCY = re.compile(r"[€₽£]|(?<!\[)\$|\b(?:EUR|PLN|RUB|USD|GBP|CHF|zł|руб|р(?=\.))")
_RANGE = re.compile(r"([A-Z]+)(\d+):[A-Z]+(\d+)")
_UNCALCULATED = (
    "holds a formula that was never calculated: open the file in a spreadsheet, recalculate, save"
)


class SheetReader(Text):
    def __init__(self, book: Workbook, sheet: Sheet) -> None:
        super().__init__()
        self.book, self.sheet = book, sheet
        self.merged: list[tuple[int, int, int]] = []
        """The column, first row and last row of cells merged downwards; known only at the end."""
        self.done: list[Row] = []
        self.cells: list[Cell] = []
        self.row = self.column = self.row_size = 0
        self.attributes: Attributes = {}
        self.formula: str | None = None

    def batches(self) -> Iterator[list[Row]]:
        for _ in self.book.parse(self.sheet.part, self):
            done, self.done = self.done, []
            yield done

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.attributes, self.formula, self.gathered = attributes, None, ""
            name = attributes.get("r")
            self.column = _column_index(name.rstrip("0123456789")) if name else self.column + 1
        elif tag in ("v", "t", "f"):
            self.is_open = True
        elif tag == "row":
            self.row = int(attributes.get("r", self.row + 1))
            self.cells, self.column, self.row_size = [], -1, 0
        elif tag == "rPh":
            self.is_phonetic = True
        elif tag == "mergeCell" and (span := _RANGE.fullmatch(attributes["ref"])):
            self.merged.append((_column_index(span[1]), int(span[2]), int(span[3])))

    def end(self, tag: str) -> None:
        self.is_open = False
        if tag == "c":
            self._place(self._cell(self.take()))
        elif tag == "f":
            self.formula = self.take()
        elif tag == "row" and not all(map(is_blank, self.cells)):
            self.done.append((self.row, self.cells))
        elif tag == "rPh":
            self.is_phonetic = False

    def _place(self, cell: Cell) -> None:
        if cell == "":
            return
        if self.column != len(self.cells):
            if self.column < len(self.cells):
                raise ValueError(f"the cells of row {self.row} are out of order")
            self.cells += [""] * (self.column - len(self.cells))
        self.cells.append(cell)
        self.row_size += len(cell) if type(cell) is str else 1
        if self.row_size > MOST_ROW_CHARACTERS:
            limit = number(MOST_ROW_CHARACTERS)
            raise PastLimit(f"row {self.row} is too long: the limit is {limit} characters")

    def _cell(self, text: str) -> Cell:
        kind = self.attributes.get("t", "n")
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
        style = int(self.attributes.get("s", 0))
        code = self.book.formats[style] if style < len(self.book.formats) else ""
        if kind == "d":
            return Formatted(_iso_moment(text), code or "yyyy-mm-dd")
        value = _number(text)
        return _formatted(value, code, self.book.epoch) if code else value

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
    value = _AS_SHOWN.normalize(Decimal(text))
    return int(value) if value == value.to_integral_value() else value


@lru_cache(maxsize=1024)
def _meaning(code: str) -> str:
    """`date`, `time`, or the unit that a number format shows."""
    symbols = _LITERALS.sub("", code).lower()
    if "d" in symbols or "y" in symbols or "mmm" in symbols:
        return "date"
    if "h" in symbols or "s" in symbols or ":" in symbols:
        return "time"
    currency = _CURRENCY.search(code.replace("\\", ""))
    return "%" if "%" in symbols else currency[0] if currency else ""


def _formatted(value: int | Decimal, code: str, epoch: date) -> Formatted:
    meaning = _meaning(code)
    if meaning not in ("date", "time"):
        return Formatted(value, code, meaning)
    # Below 61 the two kinds of spreadsheet disagree on the day, and past 2 900 000 there is none.
    if not (0 <= value < 1 or 61 <= value < 2_900_000):
        return Formatted(value, code)
    moment = datetime.combine(epoch, time()) + timedelta(seconds=round(value * 86_400))
    if value < 1:
        return Formatted(moment.time(), code)
    return Formatted(moment if moment.time() != time() else moment.date(), code)


def _iso_moment(text: str) -> date | time:
    if "-" not in text:
        return time.fromisoformat(text).replace(tzinfo=None)
    moment = datetime.fromisoformat(text).replace(tzinfo=None)
    return moment if moment.time() != time() else moment.date()

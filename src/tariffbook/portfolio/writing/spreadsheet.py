"""Writing a sheet with real numbers and dates, in which text stays text."""

import shutil
from collections.abc import Iterable, Sequence
from datetime import date, time
from decimal import Decimal
from tempfile import TemporaryDirectory, TemporaryFile
from typing import Any, BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import XlsxFileError

from tariffbook.core.display import number
from tariffbook.portfolio.table import Cell, Formatted, cell_text, column_letter, encoded

MOST_CHARACTERS = 32_767
_MOST_DIGITS = 15
_TOO_LARGE: int = 10**_MOST_DIGITS


def write_xlsx(
    out: BinaryIO, headings: Sequence[str], rows: Iterable[Sequence[Cell]], *, is_1904: bool
) -> None:
    """Raises OSError, also for what a sheet cannot hold."""
    # An archive is written by going back and forth, which a pipe does not allow.
    with TemporaryDirectory(prefix="tariffbook-") as scratch, TemporaryFile() as stream:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        book = Workbook(_Forgiving(stream), options | {"date_1904": is_1904})
        sheet = _Sheet(book, headings)
        last = 0
        for last, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells):
                sheet.write(last, column, cell)
        sheet.sheet.autofilter(0, 0, last, len(headings) - 1)
        try:
            book.close()
        except XlsxFileError as error:
            raise error.args[0] if isinstance(error.args[0], OSError) else OSError(error) from None
        stream.seek(0)
        shutil.copyfileobj(stream, out)


class _Forgiving:
    """After a failure, the abandoned archive writes its index on being collected. Let it."""

    def __init__(self, stream: Any) -> None:
        self.stream = stream

    def __getattr__(self, name: str) -> Any:
        return (lambda *_: 0) if self.stream.closed else getattr(self.stream, name)


class _Sheet:
    def __init__(self, book: Any, headings: Sequence[str]) -> None:
        self.book, self.sheet = book, book.add_worksheet("Portfolio")
        self.styles: dict[str, object] = {"": None}
        self.sheet.freeze_panes(1, 0)
        bold = book.add_format({"bold": True})
        for column, heading in enumerate(headings):
            self.sheet.set_column(column, column, min(max(len(heading) + 4, 14), 40))
            self._write_text(0, column, heading, bold)

    def write(self, row: int, column: int, cell: Cell) -> None:
        code = ""
        if type(cell) is Formatted:
            cell, code = cell.value, cell.format
        if type(cell) is bool:
            self.sheet.write_boolean(row, column, cell)
        elif type(cell) in (int, Decimal) and _fits(cell):
            code = code or _with_decimals(cell)
            self.sheet.write_number(row, column, float(cell), self._style(code))
        elif isinstance(cell, date | time):
            self.sheet.write_datetime(row, column, cell, self._style(code or "yyyy-mm-dd"))
        elif text := cell_text(cell):
            self._write_text(row, column, text, None)

    def _write_text(self, row: int, column: int, text: str, style: object) -> None:
        text = encoded(text).decode()
        if len(text) > MOST_CHARACTERS:
            raise OSError(
                f"cell {column_letter(column)}{row + 1} would pass a workbook's limit of "
                f"{number(MOST_CHARACTERS)} characters. Write CSV or JSON Lines"
            )
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take such a text for markup of its own.
            self.sheet.write_rich_string(row, column, text[0], text[1], text[2:])
        else:
            self.sheet.write_string(row, column, text, style)

    def _style(self, code: str) -> object:
        if code not in self.styles:
            self.styles[code] = self.book.add_format({"num_format": code})
        return self.styles[code]


def _fits(value: int | Decimal) -> bool:
    """Whether a sheet's number can hold it exactly. If not, it is written as text."""
    if isinstance(value, int):
        return abs(value) < _TOO_LARGE
    return value.is_finite() and value == Decimal(f"{float(value):.{_MOST_DIGITS}g}")


def _with_decimals(value: int | Decimal) -> str:
    places = -int(value.as_tuple().exponent) if isinstance(value, Decimal) else 0
    return f"0.{'0' * places}" if places in (2, 3) else ""

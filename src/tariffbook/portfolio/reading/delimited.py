"""CSV and TSV as spreadsheets and exports write them."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import TextIO

from tariffbook.core.display import number
from tariffbook.core.fields import Field
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.headings import find_header, no_header
from tariffbook.portfolio.reading.text_file import TextFile, line_ends, lines_of
from tariffbook.portfolio.table import MOST_CELL_CHARACTERS, MOST_ROW_CHARACTERS, Row, Table

_SEPARATORS = ",;\t|"
_SEP_LINE = re.compile(r'"?sep=(.)"?[,;\s]*', re.IGNORECASE)


@dataclass(frozen=True)
class _Dialect:
    separator: str
    is_spaced: bool = False
    """Whether a space follows each separator."""

    def records(self, lines: Iterator[str], *, strict: bool = False) -> Iterator[list[str]]:
        return csv.reader(
            lines, delimiter=self.separator, skipinitialspace=self.is_spaced, strict=strict
        )

    def mended(self, line: str) -> str:
        """A line whose stray quotes are made plain text, so that it swallows no other row."""
        parting = re.escape(self.separator)
        cell = re.compile(rf' *+"((?:[^"]|"")*+)" *+(?:{parting}|$)|([^{parting}]*){parting}?')
        cells = [
            found[2] if found[1] is None else found[1].replace('""', '"')
            for found in cell.finditer(line.rstrip("\r\n") + self.separator)
            if found[0]
        ]
        return self.separator.join('"' + cell.replace('"', '""') + '"' for cell in cells) + "\n"


@dataclass(frozen=True)
class _Lines:
    text: str
    dialect: _Dialect
    first_row: int
    header_row: int

    def rows(self) -> list[Row]:
        records = self.dialect.records(io.StringIO(self.text, newline=""))
        rows = islice(enumerate(records, self.first_row), self._skipped, None)
        return [row for row in rows if "".join(row[1]).strip()]

    @property
    def _skipped(self) -> int:
        return max(self.header_row + 1 - self.first_row, 0)


def read_csv(file: TextFile, case: Field) -> Table:
    with file.opened() as stream:
        declared = _SEP_LINE.fullmatch(file.line(stream, 1))
    candidates = [
        (*find_header(_top_rows(file, _Dialect(separator)), case), separator)
        for separator in (declared[1] if declared and declared[1] not in '"\r' else _SEPARATORS)
    ]
    _, header, separator = max(candidates, key=lambda found: (found[0], len(found[1] or ())))
    if header is None:
        raise FileProblem(file.name, no_header(case))
    row, headings = header
    dialect = _Dialect(separator)
    if headings[1:] and all(heading.startswith(" ") for heading in headings[1:]):
        dialect = replace(dialect, is_spaced=True)
        headings = dict(next(_batches(file, dialect)).rows()).get(row, headings)
    batches = partial(_batches, file, dialect, row, len(headings))
    return Table(headings=headings, header_row=row, batches=batches, separator=separator)


def _top_rows(file: TextFile, dialect: _Dialect) -> list[Row]:
    try:
        return next((batch.rows() for batch in _batches(file, dialect)), [])
    except _LongCell:
        # With the wrong separator a whole row is one cell, so the limit cannot be judged yet.
        with file.opened() as stream:
            lines = lines_of(stream.read(MOST_CELL_CHARACTERS))
        return list(enumerate(dialect.records(iter(lines)), 1))


class _LongCell(FileProblem):
    pass


def _batches(
    file: TextFile, dialect: _Dialect, header_row: int = 0, width: int = 0
) -> Iterator[_Lines]:
    with file.opened() as stream:
        row = 1
        while text := file.stretch(stream, row, width).removesuffix("\x1a"):
            if '"' in text or len(text) > MOST_CELL_CHARACTERS:
                text, count = _whole_records(lines_of(text), stream, file, dialect, row)
            else:
                count = line_ends(text)
            yield _Lines(text, dialect, row, header_row)
            row += count


def _whole_records(
    lines: list[str], stream: TextIO, file: TextFile, dialect: _Dialect, first_row: int
) -> tuple[str, int]:
    """Read on until no quoted cell is open, and count the rows."""
    start = end = count = 0

    def feed() -> Iterator[str]:
        nonlocal end
        size = 0
        while True:
            if end == len(lines):
                lines.append(file.line(stream, first_row + count))
            if not lines[end]:
                return
            size = (size if end > start else 0) + len(lines[end])
            if size > MOST_ROW_CHARACTERS:
                file.limit_row(size, first_row + count)
            end += 1
            yield lines[end - 1]

    records = dialect.records(feed(), strict=True)
    while start < len(lines) and lines[start]:
        try:
            next(records)
        except csv.Error:
            lines[start], end = dialect.mended(lines[start]), start + 1
            _limit_cells(lines[start], file, dialect, first_row + count)
            records = dialect.records(feed(), strict=True)
        start, count = end, count + 1
    return "".join(lines), count


def _limit_cells(line: str, file: TextFile, dialect: _Dialect, row: int) -> None:
    try:
        next(dialect.records(iter([line])))
    except csv.Error:
        message = f"a cell is too long: the limit is {number(MOST_CELL_CHARACTERS)} characters"
        raise _LongCell(file.name, message, row) from None

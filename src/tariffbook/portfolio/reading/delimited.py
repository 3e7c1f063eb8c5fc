"""CSV and TSV as spreadsheets and exports write them."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import TextIO

from tariffbook.core.display import number
from tariffbook.core.inputs.fields import Field
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.header import (
    HEADER_WITHIN_ROWS,
    Header,
    Table,
    find_header,
    no_header,
)
from tariffbook.portfolio.reading.text_file import TextFile, line_count, lines_of
from tariffbook.portfolio.table import (
    BATCH_CELLS,
    MOST_CELL_CHARACTERS,
    MOST_ROW_CHARACTERS,
    Batch,
    Block,
    Mark,
    Row,
)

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

    def loose_cells(self, line: str) -> list[str]:
        """The cells of one line, with its stray quotes as plain text."""
        parting = re.escape(self.separator)
        # A quote that stands alone in its cell is a ditto mark, and opens nothing.
        quoted = rf' *+"(?! *{parting})((?:[^"]|"")*+)" *+(?:{parting}|$)'
        cell = re.compile(rf"{quoted}|([^{parting}]*){parting}?")
        return [
            found[2] if found[1] is None else found[1].replace('""', '"')
            for found in cell.finditer(line.rstrip("\r\n") + self.separator)
            if found[0]
        ]

    def mended(self, line: str) -> str:
        """A line that swallows no other row."""
        cells = ('"' + cell.replace('"', '""') + '"' for cell in self.loose_cells(line))
        return self.separator.join(cells) + "\n"


@dataclass(frozen=True)
class _Lines:
    text: str
    dialect: _Dialect
    first_row: int
    last_row: int
    header_row: int
    width: int
    marks: dict[int, Mark]

    def rows(self) -> list[Row]:
        records = self.dialect.records(io.StringIO(self.text, newline=""))
        return [
            (row, cells)
            for row, cells in enumerate(records, self.first_row)
            if (row > self.header_row or row in self.marks) and "".join(cells).strip()
        ]

    def block(self) -> Block:
        return self._split() or Block.of(self.rows(), self.width)

    def _split(self) -> Block | None:
        """Full rows without quotes need no parser, and fall into columns at one stroke."""
        text, parting, step = (
            self.text.replace("\r\n", "\n"),
            self.dialect.separator,
            self.width + 1,
        )
        if (
            self.first_row <= self.header_row
            or self.dialect.is_spaced
            or '"' in text
            or "\r" in text
        ):
            return None
        numbers = range(self.first_row, self.last_row + 1)
        cells = text.replace("\n", f"{parting}\n{parting}").split(parting)
        if cells.pop() or len(cells) != step * len(numbers):
            return None
        if cells[self.width :: step].count("\n") != len(numbers):
            return None
        block = Block(numbers, [cells[index::step] for index in range(self.width)])
        return block if any(all(map(str.strip, column)) for column in block.columns) else None


def read_csv(file: TextFile, case: Field) -> Table:
    with file.opened() as stream:
        declared = _SEP_LINE.fullmatch(file.line(stream, 1))
    candidates = [
        (header, separator)
        for separator in (declared[1] if declared and declared[1] not in '"\r' else _SEPARATORS)
        if (header := find_header(_top_rows(file, _Dialect(separator)), case))
    ]
    if not candidates:
        raise FileProblem(file.name, no_header(case))
    header, separator = max(candidates, key=lambda found: len(found[0].inputs))
    cells = header.rows[-1][1]
    dialect = _Dialect(separator, bool(cells[1:]) and all(c.startswith(" ") for c in cells[1:]))
    if dialect.is_spaced:
        header = find_header(_top_rows(file, dialect), case) or header
    return Table(
        name=file.name,
        headings=header.headings,
        header=header,
        batches=lambda: (
            Batch(b.block, b.last_row, b.marks) for b in _batches(file, dialect, header)
        ),
        separator=separator,
    )


def _top_rows(file: TextFile, dialect: _Dialect) -> list[Row]:
    try:
        rows = chain.from_iterable(batch.rows() for batch in _batches(file, dialect))
        return list(islice(rows, HEADER_WITHIN_ROWS))
    except _LongCell:
        # With the wrong separator a whole row is one cell, so the limit cannot be judged yet.
        with file.opened() as stream:
            lines = lines_of(stream.read(MOST_CELL_CHARACTERS))
        return list(enumerate(dialect.records(iter(lines)), 1))


class _LongCell(FileProblem):
    pass


def _batches(file: TextFile, dialect: _Dialect, header: Header | None = None) -> Iterator[_Lines]:
    header_row, width = (header.last_row, len(header.headings)) if header else (0, 0)
    with file.opened() as stream:
        row = 1
        # Until the header is found, little is read at a time.
        while text := file.stretch(stream, row, width or BATCH_CELLS // 1_000).removesuffix("\x1a"):
            marks = dict(header.strays) if header and row <= header_row else {}
            if '"' in text or len(text) > MOST_CELL_CHARACTERS:
                records = _Records(lines_of(text), stream, file, dialect, header, marks)
                text, count = records.whole(row)
            else:
                count = line_count(text)
            yield _Lines(text, dialect, row, row + count - 1, header_row, width, marks)
            row += count


@dataclass
class _Records:
    """Lines with quotes, in which a row may take several lines."""

    lines: list[str]
    stream: TextIO
    file: TextFile
    dialect: _Dialect
    header: Header | None
    marks: dict[int, Mark]
    start: int = 0
    end: int = 0
    row: int = 0

    def whole(self, first_row: int) -> tuple[str, int]:
        """Read on until no quoted cell is open, and count the rows."""
        lines, self.row = self.lines, first_row
        records = self.dialect.records(self._feed(), strict=True)
        while self.start < len(lines) and lines[self.start]:
            try:
                next(records)
                is_stray = self.end > self.start + 1 and self._swallows_cases()
            except csv.Error:
                is_stray = True
            if is_stray:
                lines[self.start], self.end = self.dialect.mended(lines[self.start]), self.start + 1
                _limit_cells(lines[self.start], self.file, self.dialect, self.row)
                records = self.dialect.records(self._feed(), strict=True)
            self.start, self.row = self.end, self.row + 1
        return "".join(lines), self.row - first_row

    def _feed(self) -> Iterator[str]:
        size = 0
        while True:
            if self.end == len(self.lines):
                self.lines.append(self.file.line(self.stream, self.row))
            if not (line := self.lines[self.end]):
                return
            size = (size if self.end > self.start else 0) + len(line)
            if size > MOST_ROW_CHARACTERS:
                self.file.limit_row(size, self.row)
            self.end += 1
            yield line

    def _swallows_cases(self) -> bool:
        """Whether a row of several lines is several cases, joined by ditto marks.

        Two other stray quotes can join cases too, but so can a true cell. That row is marked.
        """
        if not (header := self.header):
            return False
        rows = [self.dialect.loose_cells(line) for line in self.lines[self.start : self.end]]
        fits = [header.fitting(cells) for cells in rows if len(cells) >= len(rows[0])]
        if '"' in map(str.strip, rows[0]) and fits[0] and any(fits[1:]):
            return True
        cases = sum(fit >= max(min(2, len(header.kinds)), 1) for fit in fits)
        if cases > 1:
            cause = f"has a quoted cell that runs over {cases} lines that look like cases"
            self.marks[self.row] = Mark("invalid", f"{cause}: remove the stray quotes")
        return False


def _limit_cells(line: str, file: TextFile, dialect: _Dialect, row: int) -> None:
    try:
        next(dialect.records(iter([line])))
    except csv.Error:
        message = f"a cell is too long: the limit is {number(MOST_CELL_CHARACTERS)} characters"
        raise _LongCell(file.name, message, row) from None

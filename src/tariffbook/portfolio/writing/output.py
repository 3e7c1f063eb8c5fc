"""Rows as text, and where they go: a file, replaced only when it is whole, or standard output."""

import codecs
import os
import stat
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

from tariffbook.core.errors import InvalidCase
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.files.amendment_files import files_read
from tariffbook.files.atomic import replacing
from tariffbook.files.errors import FileProblem
from tariffbook.files.formulas import guarded, may_hold_formula
from tariffbook.portfolio.table import (
    EPOCH_1904,
    Absent,
    Cell,
    cell_json,
    cell_text,
    column_letter,
    column_texts,
    encoded,
)

FORMATS = ("csv", "tsv", "xlsx", "jsonl")
_ALSO = {"ndjson": "jsonl", "tab": "tsv"}
Renderer = Callable[[Sequence[Sequence[Cell]]], Any]


def format_of(path: Path | None, given: str | None, known: Sequence[str]) -> str:
    """The format that a flag or an extension names. Standard output takes the first known."""
    if path is None:
        return given or known[0]
    extension = path.suffix.lower().removeprefix(".")
    extension = _ALSO.get(extension, extension)
    if given and extension in known and extension != given:
        raise InvalidCase("--format", f"{given} does not agree with the name {path.name}")
    if not given and extension not in known:
        endings = ", ".join(f".{name}" for name in known)
        raise FileProblem(path, f"names no format: end it in one of {endings}, or pass --format")
    return given or extension


@dataclass(frozen=True)
class Output:
    path: Path | None
    """None for standard output."""
    format: str

    def refuse_overwriting(self, source: str | None, amendments: Iterable[Amendment]) -> None:
        for read in filter(None, [source, *chain.from_iterable(map(files_read, amendments))]):
            self._refuse(read)

    def _refuse(self, source: str) -> None:
        try:
            read = os.fstat(sys.stdin.fileno()) if source == "-" else Path(source).stat()
            written = self.path.stat() if self.path else os.fstat(sys.stdout.fileno())
        except (OSError, ValueError):
            return
        if stat.S_ISREG(read.st_mode) and os.path.samestat(read, written):
            name = self.path or "standard output"
            raise FileProblem(name, "is the input itself, which is never overwritten")

    def renderer(
        self,
        headings: Sequence[str],
        own: int,
        separator: str = ",",
        decimal_mark: str = ".",
        numeric: Collection[int] = (),
    ) -> Renderer:
        """What makes a chunk for `write` of some columns. It can be sent to a worker."""
        if self.format == "xlsx":
            return list
        if self.format == "jsonl":
            names = [
                name if name.strip() else f"(column {column_letter(index)})"
                for index, name in enumerate(headings)
            ]
            return JsonLines(names, own)
        separator = "\t" if self.format == "tsv" else separator
        return Csv(separator, decimal_mark, "\r\n" if self.path else "\n", numeric)

    def write(
        self,
        headings: list[str],
        renderer: Renderer,
        chunks: Iterable[Any],
        epoch: date | None = None,
    ) -> None:
        """A workbook keeps the `epoch` of its input, so that a bare number stays the same day."""
        with self._stream() as stream:
            if self.format == "xlsx":
                from tariffbook.portfolio.writing.spreadsheet import write_xlsx

                rows = (row for chunk in chunks for row in zip(*chunk, strict=True))
                write_xlsx(stream, headings, rows, is_1904=epoch == EPOCH_1904)
                return
            if self.format != "jsonl":
                header = [[heading] for heading in headings]
                # Excel needs the mark to see UTF-8. A program at the end of a pipe does not.
                stream.write(codecs.BOM_UTF8 * _is_new_file(stream) + renderer(header))
            stream.writelines(chunks)

    @contextmanager
    def _stream(self) -> Iterator[BinaryIO]:
        if self.path:
            with replacing(self.path) as draft, draft.open("wb") as stream:
                yield stream
        elif self.format == "xlsx" and sys.stdout.isatty():
            raise InvalidCase("--format", "a workbook cannot go to a terminal: pass -o FILE.xlsx")
        else:
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()


def _is_new_file(stream: BinaryIO) -> bool:
    try:
        status = os.fstat(stream.fileno())
    except OSError:
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


@dataclass(frozen=True)
class Csv:
    separator: str
    decimal_mark: str
    line_end: str
    numeric: Collection[int] = ()
    """The columns that are read as numbers."""

    def __call__(self, columns: Sequence[Sequence[Cell]]) -> bytes:
        # One look at a whole column mostly shows that it needs nothing.
        by_column = [self._texts(*column) for column in enumerate(columns)]
        lines = map(self.separator.join, zip(*by_column, strict=True))
        return encoded(self.line_end.join([*lines, ""]))

    def _texts(self, index: int, cells: Sequence[Cell]) -> Sequence[str]:
        cells = column_texts(cells, self.decimal_mark)
        joined = "\0".join(cells)
        if not (self._needs_quotes(joined) or may_hold_formula(joined)):
            return cells
        # Messages and the like repeat, and each needs looking at only once.
        distinct = list(set(cells))
        safe = map(self._quoted, guarded(distinct, are_numbers=index in self.numeric))
        return list(map(dict(zip(distinct, safe, strict=True)).__getitem__, cells))

    def _needs_quotes(self, text: str) -> bool:
        return self.separator in text or '"' in text or "\n" in text or "\r" in text

    def _quoted(self, text: str) -> str:
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text


@dataclass(frozen=True)
class JsonLines:
    names: Sequence[str]
    own: int
    """How many columns are the user's. Amounts in the others are strings."""

    def __call__(self, columns: Sequence[Sequence[Cell]]) -> bytes:
        keys = [f"{cell_json(name)}: " for name in self.names]
        lines = []
        for cells in zip(*columns, strict=True):
            added = (cell_text(c) if type(c) is Decimal else c for c in cells[self.own :])
            pairs = zip(keys, (*cells[: self.own], *added), strict=True)
            members = [key + cell_json(cell) for key, cell in pairs if cell is not Absent.CELL]
            lines.append(f"{{{', '.join(members)}}}\n")
        # Other programs break lines at these too.
        text = "".join(lines).replace("\u2028", r"\u2028").replace("\u2029", r"\u2029")
        return encoded(text.replace("\x85", r"\u0085"))

"""Where rows go: a file that is replaced only when it is whole, or standard output."""

import codecs
import os
import shutil
import stat
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from tariffbook.core.errors import InvalidCase
from tariffbook.files.atomic import replacing
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.table import Cell, column_letter
from tariffbook.portfolio.writing.text_formats import Csv, JsonLines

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

    def refuse_overwriting(self, source: str) -> None:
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

    def write(self, headings: list[str], renderer: Renderer, chunks: Iterable[Any]) -> None:
        if self.format == "xlsx":
            from tariffbook.portfolio.writing.spreadsheet import write_xlsx

            with self._draft() as draft:
                write_xlsx(
                    draft, headings, (row for chunk in chunks for row in zip(*chunk, strict=True))
                )
            return
        with self._stream() as stream:
            if self.format != "jsonl":
                header = [[heading] for heading in headings]
                # Excel needs the mark to see UTF-8. A program at the end of a pipe does not.
                stream.write(codecs.BOM_UTF8 * _is_new_file(stream) + renderer(header))
            stream.writelines(chunks)

    @contextmanager
    def _stream(self) -> Iterator[BinaryIO]:
        if self.path is None:
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        else:
            with replacing(self.path) as draft, draft.open("wb") as stream:
                yield stream

    @contextmanager
    def _draft(self) -> Iterator[Path]:
        if self.path:
            with replacing(self.path) as draft:
                yield draft
            return
        if sys.stdout.isatty():
            raise InvalidCase("--format", "a workbook cannot go to a terminal: pass -o FILE.xlsx")
        with TemporaryDirectory(prefix="tariffbook-") as scratch:
            yield (draft := Path(scratch, "draft.xlsx"))
            with draft.open("rb") as written, self._stream() as stream:
                shutil.copyfileobj(written, stream)


def _is_new_file(stream: BinaryIO) -> bool:
    try:
        status = os.fstat(stream.fileno())
    except OSError:
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size

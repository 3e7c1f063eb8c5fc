"""A table in a file as a reviewer saw it. Each version is copied once, beside the sign-offs."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.files.atomic import write_text
from tariffbook.files.digests import digest
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text

FINGERPRINT = re.compile(r"[0-9a-f]{16}")
_MOST_BYTES = 500_000_000
_IDLE_ZEROS = re.compile(r"\.0+(?!\d)|(\.\d*?[1-9])0+(?!\d)")


@dataclass(frozen=True)
class TableCopy:
    text: str
    """The headings, then the rows in sorted order: a line each, with tabs between its cells."""

    @cached_property
    def fingerprint(self) -> str:
        return digest(self.text, 16)

    @cached_property
    def lines(self) -> list[str]:
        return self.text.removesuffix("\n").split("\n")


@cache
def copy_of(table: Parameter) -> TableCopy:
    """Of the cells as they were read, so that how the file was saved makes no difference."""
    columns = map(_texts, table.columns, zip(*table.rows, strict=True))
    rows = sorted(map("\t".join, zip(*columns, strict=True)))
    return TableCopy("\n".join(["\t".join(c.label for c in table.columns), *rows, ""]))


def _texts(column: Column, cells: Sequence[object]) -> list[str]:
    """A spreadsheet saves 1.80 as 1.8."""
    text = "\n".join(column.each_in_words(cells))
    return (_IDLE_ZEROS.sub(r"\1", text) if column.has_figures else text).split("\n")


def folder_of(sign_offs: Path) -> Path:
    return sign_offs.with_name(f"{sign_offs.stem}.tables")


def keep(sign_offs: Path, copies: Iterable[TableCopy]) -> None:
    for copy in copies:
        if kept_copy(sign_offs, copy.fingerprint) is None:
            folder_of(sign_offs).mkdir(exist_ok=True)
            write_text(folder_of(sign_offs) / f"{copy.fingerprint}.txt", copy.text)


def kept_copy(sign_offs: Path, fingerprint: str) -> TableCopy | None:
    """None if it is lost, or is no longer what was seen."""
    try:
        copy = TableCopy(read_text(folder_of(sign_offs) / f"{fingerprint}.txt", _MOST_BYTES))
    except FileProblem:
        return None
    return copy if copy.fingerprint == fingerprint else None

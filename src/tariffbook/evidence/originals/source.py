"""An original as the user has it, and the fingerprints of its passages."""

import hashlib
import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from itertools import accumulate
from pathlib import Path

from tariffbook.core.display import number
from tariffbook.core.money import ARITHMETIC
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.ranges import Band
from tariffbook.evidence.originals.languages import Language
from tariffbook.evidence.originals.layout import cells_in
from tariffbook.evidence.originals.spotting import Figure, printed_in
from tariffbook.files.digests import digest
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.scenarios.passages import MOST_BYTES, MOST_LINES, Original, Span

_DIGITS_KEPT = 12
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff\x1a]")
# A space between digits stays, as it tells the cells `1 50` from `15 0`.
_IDLE_SPACE = re.compile(r" (?:(?<!\d )|(?!\d))")


@dataclass(frozen=True)
class Source:
    path: str
    """As messages name it."""
    lines: dict[int, str]
    """Those that are not blank, by number."""

    @cached_property
    def numbers(self) -> list[int]:
        return list(self.lines)

    def places_of(self, span: Span) -> range:
        """Among the lines that are not blank."""
        return range(bisect_left(self.numbers, span[0]), bisect_right(self.numbers, span[1]))

    def numbers_in(self, span: Span) -> list[int]:
        places = self.places_of(span)
        return self.numbers[places.start : places.stop]

    def fingerprint(self, span: Span) -> str:
        """Of the words and figures alone, however they are spaced or broken into lines."""
        places = self.places_of(span)
        return next(self.windows(places.start, places[-1:]), (span, ""))[1]

    def windows(self, first: int, lasts: range) -> Iterator[tuple[Span, str]]:
        """From the place of one line to each of some others, with the fingerprint."""
        text, ends = self._squeezed
        start = ends[first - 1] if 0 < first <= len(ends) else 0
        hashed, done = hashlib.sha256(), start + (bytes(text[start : start + 1]) == b" ")
        for last in range(max(lasts.start, first), min(lasts.stop, len(ends))):
            hashed.update(text[done : ends[last]])
            done = ends[last]
            yield (self.numbers[first], self.numbers[last]), hashed.hexdigest()[:_DIGITS_KEPT]

    @cached_property
    def _squeezed(self) -> tuple[memoryview, list[int]]:
        """The whole text with no idle space, and where each line ends in it."""
        whole = "\n".join(" ".join(text.split()) for text in self.lines.values())
        texts = _IDLE_SPACE.sub("", whole).split("\n") if whole else []
        parts = [
            (" " * (before[-1:].isdecimal() and text[0].isdecimal()) + text).encode()
            for before, text in zip(["", *texts], texts, strict=False)
        ]
        return memoryview(b"".join(parts)), list(accumulate(map(len, parts)))

    @cached_property
    def cells(self) -> dict[int, list[str]]:
        return cells_in(self.lines)

    def in_cells(self, line: int) -> str:
        """With one space between words, and a tab between cells."""
        return "\t".join(filter(None, self.cells[line]))


NO_TEXT = Source("the original", {})
"""Of a tariff whose clauses are all the insurer's own files."""


@dataclass(frozen=True)
class Printing:
    """The figures of an original. A line is read when it is first asked for."""

    source: Source
    language: Language
    _read: dict[int, list[Figure]] = field(default_factory=dict)

    def on(self, line: int) -> list[Figure]:
        if line not in self._read:
            self._read[line] = printed_in(self.source.in_cells(line), self.language)
        return self._read[line]


def table_fingerprint(table: Parameter) -> str:
    """Of its headings, units and cells as read, so however its file is saved. It is stored."""
    headings = (f"{column.label}\t{column.unit}" for column in table.columns)
    rows = ("\t".join(map(_spelt, row)) for row in table.rows)
    return digest("\n".join([*headings, *rows]), _DIGITS_KEPT)


def _spelt(cell: object) -> str:
    if isinstance(cell, Decimal):
        return str(cell.normalize(ARITHMETIC)) if cell else "0"
    if isinstance(cell, Band):
        return (
            f"{'(['[cell.holds_low]}{_spelt(cell.low)} {_spelt(cell.high)}{')]'[cell.holds_high]}"
        )
    return " ".join(map(_spelt, cell)) if isinstance(cell, tuple) else str(cell)


def require_folder(folder: Path) -> None:
    if not folder.is_dir():
        raise FileProblem(folder, "is not a folder. Name one with a TARIFF.txt for each original.")


def kept_file(original: Original) -> Path:
    """Where a project may keep an original, so that it needs no --sources."""
    return original.path.with_name("original.txt")


def file_of(original: Original, sources: Path | None) -> Path | None:
    """The copy in `sources`, or else the one that is kept."""
    named = [sources / f"{original.path.parent.name}.txt"] if sources else []
    return next(filter(Path.exists, (*named, kept_file(original))), None)


def pin_command(original: Original) -> str:
    flag = "" if kept_file(original).exists() or not original.has_text else " --sources DIR"
    return f"tariffbook pin {original.path.parent.name}{flag}"


def read_source(path: Path, name: str | None = None) -> Source:
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", read_text(path, MOST_BYTES)))
    lines = text.rstrip().split("\n")
    if len(lines) > MOST_LINES:
        raise FileProblem(path, f"is too long: the limit is {number(MOST_LINES)} lines")
    return Source(
        name or str(path), {n: line.rstrip() for n, line in enumerate(lines, 1) if line.strip()}
    )

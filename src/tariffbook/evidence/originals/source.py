"""An original as the user has it, and the fingerprints of its passages."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from tariffbook.core.display import number
from tariffbook.evidence.originals.languages import Language
from tariffbook.evidence.originals.spotting import Figure, printed_in
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.scenarios.passages import MOST_BYTES, MOST_LINES, Original, Span

_DIGITS_KEPT = 12
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff\x1a]")
# A space between digits stays, as it tells the cells `1 50` from `15 0`.
_IDLE_SPACE = re.compile(r"(?<!\d) | (?!\d)")


@dataclass(frozen=True)
class Source:
    path: str
    """As messages name it."""
    lines: dict[int, str]
    """Those that are not blank, by number."""

    def numbers_in(self, span: Span) -> list[int]:
        return [n for n in range(span[0], span[1] + 1) if n in self.lines]

    def fingerprint(self, span: Span) -> str:
        """Of the words and figures alone, however they are spaced or broken into lines."""
        return next((mark for _, mark in reversed([*self._growing(self.numbers_in(span))])), "")

    def windows(self, most_lines: int) -> Iterator[tuple[Span, str]]:
        """Every run of up to this many lines, with its fingerprint."""
        numbers = list(self.lines)
        for place, first in enumerate(numbers):
            for last, mark in self._growing(numbers[place : place + most_lines]):
                yield (first, last), mark

    def _growing(self, numbers: list[int]) -> Iterator[tuple[int, str]]:
        digest, before = hashlib.sha256(), ""
        for line in numbers:
            text = self._squeezed[line]
            digest.update((" " * (before[-1:].isdecimal() and text[0].isdecimal()) + text).encode())
            before = text
            yield line, digest.hexdigest()[:_DIGITS_KEPT]

    @cached_property
    def _squeezed(self) -> dict[int, str]:
        return {n: _IDLE_SPACE.sub("", " ".join(text.split())) for n, text in self.lines.items()}

    @cached_property
    def in_cells(self) -> dict[int, str]:
        """Each line with one space between words, and a tab for any wider gap."""
        gaps = Counter(len(gap) for t in self.lines.values() for gap in re.findall(r"\b +\b", t))
        usual = max(gaps, key=gaps.__getitem__, default=1)

        def gap(found: re.Match[str]) -> str:
            return "\t" if "\t" in found[0] or len(found[0]) > usual else " "

        return {n: re.sub(r"\s+", gap, text.strip()) for n, text in self.lines.items()}

    def figures_on(self, lines: Iterable[int], language: Language) -> dict[int, list[Figure]]:
        return {line: printed_in(self.in_cells[line], language) for line in lines}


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
    flag = "" if kept_file(original).exists() else " --sources DIR"
    return f"tariffbook pin {original.path.parent.name}{flag}"


def read_source(path: Path, name: str | None = None) -> Source:
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", read_text(path, MOST_BYTES)))
    lines = text.rstrip().split("\n")
    if len(lines) > MOST_LINES:
        raise FileProblem(path, f"is too long: the limit is {number(MOST_LINES)} lines")
    return Source(
        name or str(path), {n: line.rstrip() for n, line in enumerate(lines, 1) if line.strip()}
    )

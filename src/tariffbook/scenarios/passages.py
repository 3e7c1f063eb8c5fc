"""`original.toml`: how each clause is cited, and where it stands in the original."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text

FILE_NAME = "original.toml"
FORMAT = 1
HEADINGS = "headings"
MOST_BYTES = 1_000_000
MOST_LINES = 20_000
Span = tuple[int, int]
"""The first and last of a run of lines, counted from 1."""


@dataclass(frozen=True)
class Passage:
    cited: str
    """In the original's own numbering, such as "§ 5 ust. 4 pkt 1"."""
    lines: tuple[Span, ...]
    fingerprints: tuple[str, ...]
    """One for each run, or none until the passage is pinned."""

    @property
    def is_pinned(self) -> bool:
        return len(self.fingerprints) == len(self.lines)


@dataclass(frozen=True)
class Original:
    path: Path
    title: str
    language: str
    clauses: dict[str, Passage]
    headings: Passage
    """Titles and page headers, which belong to no clause."""

    @property
    def passages(self) -> dict[str, Passage]:
        """The clauses and, if there are any, the headings."""
        return {**self.clauses, **({HEADINGS: self.headings} if self.headings.lines else {})}


def read_original(path: Path) -> Original:
    try:
        record = tomllib.loads(read_text(path, MOST_BYTES))
        if record["format"] != FORMAT:
            raise FileProblem(path, f"has format {record['format']}; this release reads {FORMAT}")
        if HEADINGS in record["clauses"]:
            raise ValueError(f"{HEADINGS} must stand before [clauses]")
        clauses = {clause: _passage(clause, entry) for clause, entry in record["clauses"].items()}
        headings = _passage(HEADINGS, {"cited": HEADINGS, **record.get(HEADINGS, {"lines": ""})})
        return Original(path, record["title"], record["language"], clauses, headings)
    except KeyError as error:
        raise FileProblem(path, f"lacks the key {error}") from None
    except (ValueError, TypeError, AttributeError, RecursionError) as error:
        raise FileProblem(path, f"cannot be read: {error}") from None


def _passage(name: str, entry: dict[str, str]) -> Passage:
    texts = {"fingerprint": "", **entry} if isinstance(entry, dict) else {}
    if texts.keys() != {"cited", "lines", "fingerprint"} or {*map(type, texts.values())} != {str}:
        raise ValueError(f"{name} needs `cited`, `lines` and at most `fingerprint`, each in quotes")
    spans = []
    for run in filter(None, texts["lines"].replace(" ", "").split(",")):
        found = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", run)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
        if not 0 < first <= last <= MOST_LINES:
            raise ValueError(f"{name}: {run!r} is not a line, or a range of lines such as 9-24")
        spans.append((first, last))
    if not spans and name != HEADINGS:
        raise ValueError(f"{name} has no lines")
    return Passage(texts["cited"], tuple(spans), tuple(texts["fingerprint"].split()))


def written(spans: Iterable[Span]) -> str:
    """Such as "9-24, 31"."""
    return ", ".join(f"{first}-{last}" if first != last else f"{first}" for first, last in spans)

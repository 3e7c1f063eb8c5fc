"""`original.toml`: how each clause is cited, where it stands, and the figures found there."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, get_args

from tariffbook.core.parameters.sheets import MOST_ROWS
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text

FILE_NAME = "original.toml"
FORMAT = 3
HEADINGS = "headings"
MOST_BYTES = 50_000_000
MOST_LINES = 4 * MOST_ROWS
Evidence = Literal["restated", "transcribed", "issued"]
Span = tuple[int, int]
"""The first and last of a run of lines, counted from 1."""


@dataclass(frozen=True)
class Passage:
    cited: str
    """In the original's own numbering, such as "§ 5 ust. 4 pkt 1"."""
    lines: tuple[Span, ...]
    fingerprints: tuple[str, ...]
    """One for each run, or none until the passage is pinned."""
    issued: tuple[str, ...] = ()
    """The files of its tables that are the insurer's own, and so need no lines."""

    @property
    def is_pinned(self) -> bool:
        return len(self.fingerprints) == len(self.lines)


@dataclass(frozen=True)
class Verified:
    """A figure of a restatement, as `pin` last found it."""

    stated: str
    printed: str
    """In the original's own spelling. Empty for one that is derived, or only a reference."""
    parameters: tuple[str, ...]
    """The names of those whose value it is."""


@dataclass(frozen=True)
class TableRecord:
    """A table as `pin` last found it to be the original's."""

    fingerprint: str
    evidence: Evidence
    not_compared: tuple[str, ...] = ()


@dataclass(frozen=True)
class Original:
    path: Path
    title: str
    language: str
    clauses: dict[str, Passage]
    headings: Passage
    """Titles and page headers, which belong to no clause."""
    figures: dict[str, tuple[Verified, ...]] | None = None
    """By clause, in the order of its restatement. Format 1 has none."""
    derived: dict[str, dict[str, str]] = field(default_factory=dict)
    """By clause: each figure that follows from the passage without being printed, and how."""
    tables: dict[str, TableRecord] = field(default_factory=dict)
    """By the parameter's name. Formats 1 and 2 have none."""

    @property
    def has_text(self) -> bool:
        """It has none if every clause is a file that the insurer issued."""
        return not self.clauses or any(passage.lines for passage in self.passages.values())

    @property
    def passages(self) -> dict[str, Passage]:
        """The clauses and, if there are any, the headings."""
        return {**self.clauses, **({HEADINGS: self.headings} if self.headings.lines else {})}


def read_original(path: Path) -> Original:
    text = read_text(path, MOST_BYTES)
    try:
        record = tomllib.loads(text)
        if record["format"] not in (1, 2, FORMAT):
            raise FileProblem(path, f"has format {record['format']}; this release reads {FORMAT}")
        if HEADINGS in record["clauses"]:
            raise ValueError(f"{HEADINGS} must stand before [clauses]")
        clauses = {clause: _passage(clause, entry) for clause, entry in record["clauses"].items()}
        headings = _passage(HEADINGS, {"cited": HEADINGS, **record.get(HEADINGS, {"lines": ""})})
        recorded = record.get("figures", None if record["format"] == 1 else {})
        figures = recorded and {clause: _verified(clause, recorded[clause]) for clause in recorded}
        derived = {clause: _reasons(clause, e) for clause, e in record.get("derived", {}).items()}
        title, language = str(record["title"]), str(record["language"])
        tables = {name: _table(name, entry) for name, entry in record.get("tables", {}).items()}
        return Original(path, title, language, clauses, headings, figures, derived, tables)
    except KeyError as error:
        raise FileProblem(path, f"lacks the key {error}") from None
    except (ValueError, TypeError, AttributeError, RecursionError) as error:
        raise FileProblem(path, f"cannot be read: {error}") from None


def _passage(name: str, entry: Any) -> Passage:
    texts = {"fingerprint": "", **entry} if isinstance(entry, dict) else {}
    issued = texts.pop("issued", [])
    if not _are_texts(issued):
        raise ValueError(f'{name}: list its files, as in issued = ["towns.csv"]')
    texts = {"lines": "", **texts} if issued else texts
    if texts.keys() != {"cited", "lines", "fingerprint"} or {*map(type, texts.values())} != {str}:
        raise ValueError(f"{name} needs `cited`, `lines` and at most `fingerprint`, each in quotes")
    spans = []
    for run in filter(None, texts["lines"].replace(" ", "").split(",")):
        found = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", run)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
        if not 0 < first <= last <= MOST_LINES:
            raise ValueError(f"{name}: {run!r} is not a line, or a range of lines such as 9-24")
        spans.append((first, last))
    if not (spans or issued) and name != HEADINGS:
        raise ValueError(f"{name} has no lines")
    marks = tuple(texts["fingerprint"].split()) if spans else ()
    return Passage(texts["cited"], tuple(spans), marks, tuple(issued))


def _are_texts(listed: object) -> bool:
    return isinstance(listed, list) and all(type(text) is str for text in listed)


def _table(name: str, entry: Any) -> TableRecord:
    about = entry if isinstance(entry, dict) else {}
    mark, evidence, left = map(about.get, ("fingerprint", "evidence", "not_compared"))
    if type(mark) is not str or evidence not in get_args(Evidence) or not _are_texts(left):
        raise ValueError(f"the record of the table {name} is damaged. Delete it, and pin again")
    return TableRecord(mark, about["evidence"], tuple(about["not_compared"]))


def _verified(clause: str, rows: Any) -> tuple[Verified, ...]:
    if not all(isinstance(row, list) and {*map(type, row)} == {str} for row in rows):
        raise ValueError(f"the figures of {clause} are damaged. Delete them, and pin again")
    return tuple(Verified(row[0], "".join(row[1:2]), tuple(row[2:])) for row in rows)


def _reasons(clause: str, entry: Any) -> dict[str, str]:
    if not (isinstance(entry, dict) and all(type(e) is str and e.strip() for e in entry.values())):
        raise ValueError(f'write each derived figure as "{clause}"."FIGURE" = "the reason"')
    return entry


def written(spans: Iterable[Span]) -> str:
    """Such as "9-24, 31"."""
    return ", ".join(f"{first}-{last}" if first != last else f"{first}" for first, last in spans)

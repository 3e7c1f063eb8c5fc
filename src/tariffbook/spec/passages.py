"""`original.toml`: how each clause is cited, and where it stands in the original."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text

FILE_NAME = "original.toml"
FORMAT = 1


@dataclass(frozen=True)
class Passage:
    cited: str
    """In the original's own numbering, such as "§ 5 ust. 4 pkt 1"."""
    lines: tuple[tuple[int, int], ...]
    """The first and last line of each run of lines."""
    fingerprints: tuple[str, ...]
    """One for each run, or none until the passage is pinned."""


@dataclass(frozen=True)
class Original:
    path: Path
    title: str
    language: str
    clauses: dict[str, Passage]
    headings: Passage
    """Titles and page headers, which belong to no clause."""


def read_original(path: Path) -> Original:
    try:
        record = tomllib.loads(read_text(path, 1_000_000))
        if record["format"] != FORMAT:
            raise FileProblem(path, f"has format {record['format']}; this release reads {FORMAT}")
        clauses = {clause: _passage(entry) for clause, entry in record["clauses"].items()}
        headings = _passage({"cited": "headings", **record.get("headings", {"lines": ""})})
        return Original(path, record["title"], record["language"], clauses, headings)
    except KeyError as error:
        raise FileProblem(path, f"lacks the key {error}") from None
    except (ValueError, TypeError, AttributeError) as error:
        raise FileProblem(path, f"cannot be read: {error}") from None


def _passage(entry: dict[str, str]) -> Passage:
    runs = []
    for run in filter(None, entry["lines"].replace(" ", "").split(",")):
        if not (found := re.fullmatch(r"(\d+)(?:-(\d+))?", run)):
            raise ValueError(f"{run!r} is not a line, or a range of lines such as 9-24")
        runs.append((int(found[1]), int(found[2] or found[1])))
    return Passage(entry["cited"], tuple(runs), tuple(entry.get("fingerprint", "").split()))

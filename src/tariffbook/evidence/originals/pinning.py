"""Writing line numbers and fingerprints into `original.toml`, and nothing else of it."""

import re
import tomllib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.evidence.originals.locating import Location, locate
from tariffbook.evidence.originals.report import OriginalText, text_at
from tariffbook.evidence.originals.source import Source
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.scenarios.passages import HEADINGS, MOST_BYTES, Passage, read_original, written

_VALUE = re.compile(r"""\b(lines|fingerprint)["']?\s*=\s*("[^"\n]*"|'[^'\n]*')""")
_TORN = "changed"


@dataclass(frozen=True)
class Pinning:
    pinned: list[str]
    moved: list[str]
    accepted: dict[str, OriginalText]
    refused: dict[str, OriginalText]
    """Changed and not accepted, or gone. These keep their old fingerprints."""


def pin(path: Path, source: Source, accept: Collection[str] = ()) -> Pinning:
    passages = read_original(path).passages
    locations = locate(passages, source)
    for name in accept:
        if name not in passages:
            raise InvalidCase("--accept", f"{name} is no clause; {suggest(name, passages)}")
        if locations[name].state != "changed":
            raise InvalidCase("--accept", f"{name} has not changed, so there is nothing to accept")
    pinning, updated = Pinning([], [], {}, {}), {}
    for name, passage in passages.items():
        text = text_at(locations[name], source)
        if text.state == "unpinned":
            _require_text(path, name, passage, source)
            pinning.pinned.append(name)
        elif text.state == "moved":
            pinning.moved.append(name)
        elif name in accept and (text.lines or name == HEADINGS):
            pinning.accepted[name] = text
        elif text.state == "changed":
            pinning.refused[name] = text
            continue
        updated[name] = Passage("", text.spans, tuple(map(source.fingerprint, text.spans)))
    for name in pinning.refused:
        updated[name] = _kept_suspect(passages[name], locations[name], source)
    _rewrite(path, {name: new for name, new in updated.items() if _differs(new, passages[name])})
    return pinning


def _require_text(path: Path, name: str, passage: Passage, source: Source) -> None:
    for span in passage.lines:
        if span[1] > max(source.lines, default=0) + 1 or not source.numbers_in(span):
            raise FileProblem(path, f"{name}: {source.path} has no text at {written([span])}")


def _kept_suspect(passage: Passage, location: Location, source: Source) -> Passage:
    """Its lines follow those of the others, so that it is found again. It stays changed."""
    spans = tuple(new or old for old, new in zip(passage.lines, location.spans, strict=True))
    # Runs that were only torn apart would match at their new lines.
    is_torn = tuple(map(source.fingerprint, spans)) == passage.fingerprints
    marks = (_TORN, *passage.fingerprints[1:]) if is_torn else passage.fingerprints
    return replace(passage, lines=spans, fingerprints=marks)


def _differs(new: Passage, old: Passage) -> bool:
    return (new.lines, new.fingerprints) != (old.lines, old.fingerprints)


def _rewrite(path: Path, passages: Mapping[str, Passage]) -> None:
    if not passages:
        return
    text = read_text(path, MOST_BYTES)
    found = {match.start(): match for match in _VALUE.finditer(text)}
    # With each value replaced by its own offset, the TOML parser tells whose value it is.
    marked = _VALUE.sub(lambda m: f"{text[m.start() : m.start(2)]}{m.start()}", text)
    edits: list[tuple[tuple[int, int], str]] = []
    try:
        record = tomllib.loads(marked)
        for name, passage in passages.items():
            offsets = record[name] if name == HEADINGS else record["clauses"][name]
            lines, marks = found[offsets["lines"]], f'"{" ".join(passage.fingerprints)}"'
            value = f'"{written(passage.lines)}"'
            if "fingerprint" in offsets:
                edits.append((found[offsets["fingerprint"]].span(2), marks))
            else:
                lead = text[text.rfind("\n", 0, lines.start()) + 1 : lines.start()]
                value += (", " if "{" in lead else f"\n{lead}") + f"fingerprint = {marks}"
            edits.append((lines.span(2), value))
        for (start, end), value in sorted(edits, reverse=True):
            text = text[:start] + value + text[end:]
        tomllib.loads(text)
    except (KeyError, tomllib.TOMLDecodeError):
        raise FileProblem(path, 'cannot be edited: write each entry as lines = "9-24"') from None
    write_text(path, text.replace("\n", "\r\n") if b"\r\n" in path.read_bytes() else text)

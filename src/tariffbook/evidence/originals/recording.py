"""Writing line numbers, fingerprints and figures into `original.toml`, and nothing else of it."""

import json
import re
import tomllib
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.evidence.originals.locating import Location, locate
from tariffbook.evidence.originals.report import OriginalText, text_at
from tariffbook.evidence.originals.restatement import Restatement
from tariffbook.evidence.originals.source import Source
from tariffbook.evidence.originals.verifying import disorder, unfounded, verified_by
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.scenarios.passages import (
    FORMAT,
    HEADINGS,
    MOST_BYTES,
    Passage,
    Verified,
    read_original,
    written,
)

_VALUE = re.compile(r"""\b(lines|fingerprint)["']?\s*=\s*("[^"\n]*"|'[^'\n]*')""")
_FIGURES = re.compile(r"(?ms)^\[figures\].*?(?=^\[|\Z)")
_FIGURES_OPENING = "[figures]\n# Written by `tariffbook pin`: as stated, as printed, parameters.\n"
_UNEDITABLE = 'cannot be edited: write each entry as lines = "9-24"'
_TORN = "changed"


@dataclass(frozen=True)
class Pinning:
    pinned: list[str]
    moved: list[str]
    accepted: dict[str, OriginalText]
    refused: dict[str, OriginalText]
    """Changed and not accepted, or gone. These keep their old fingerprints."""
    reordered: list[str] = field(default_factory=list)
    """Clauses recorded now, whose figures stand in another order than in the passage."""


def pin(
    path: Path, source: Source, accept: Collection[str] = (), restated: Collection[Restatement] = ()
) -> Pinning:
    """What changed, in a passage or in a restatement's figures, is pinned only if accepted."""
    altered = {r.clause.id for r in restated if r.verified and r.changes}
    passages = read_original(path).passages
    locations = locate(passages, source)
    _require_changed(accept, locations, altered)
    for restatement in (r for r in restated if r.clause.id in accept):
        _refuse_swap(restatement, text_at(locations[restatement.clause.id], source), source)
    pinning, updated = Pinning([], [], {}, {}), {}
    for name, passage in passages.items():
        text = text_at(locations[name], source)
        if text.state == "unpinned":
            _require_text(path, name, passage, source)
            pinning.pinned.append(name)
        elif name in accept and (text.lines or name == HEADINGS):
            pinning.accepted[name] = text
        elif text.state == "moved":
            pinning.moved.append(name)
        elif text.state == "changed":
            pinning.refused[name] = text
            continue
        updated[name] = Passage("", text.spans, tuple(map(source.fingerprint, text.spans)))
    for name in pinning.refused:
        updated[name] = _kept_suspect(passages[name], locations[name], source)
    _rewrite(path, {name: new for name, new in updated.items() if _differs(new, passages[name])})
    if restated:
        doubted = {*pinning.refused, *altered.difference(accept)}
        pinning.reordered.extend(_record(path, source, restated, doubted))
    return pinning


def _require_changed(
    accept: Collection[str], locations: Mapping[str, Location], altered: Collection[str]
) -> None:
    for name in accept:
        if name not in locations:
            raise InvalidCase("--accept", f"{name} is no clause; {suggest(name, locations)}")
        if locations[name].state != "changed" and name not in altered:
            raise InvalidCase("--accept", f"{name} has not changed, so there is nothing to accept")


def _refuse_swap(restatement: Restatement, text: OriginalText, source: Source) -> None:
    """The same figures, further from the original's order, are a slip far more often than not."""
    printed = source.figures_on(text.lines, restatement.language)
    before, now = restatement.last_figures, restatement.figures
    is_swap = Counter(f.value for f in before) == Counter(f.value for f in now)
    if is_swap and disorder(now, printed) > disorder(before, printed):
        clause = restatement.clause.id
        message = (
            f"figures of {clause} have changed places, away from the original's order. If the "
            f'clause was truly reworded so, delete "{clause}" under [figures], and pin again'
        )
        raise InvalidCase("--accept", message)


def _record(
    path: Path, source: Source, restated: Collection[Restatement], doubted: Collection[str]
) -> list[str]:
    """A clause keeps its old record until all its figures are founded. Gives those to reread."""
    original = read_original(path)
    figures = {name: (original.figures or {}).get(name, ()) for name in original.clauses}
    reordered = []
    for restatement in (r for r in restated if r.clause.id not in doubted):
        spans = original.clauses[restatement.clause.id].lines
        lines = (line for span in spans for line in source.numbers_in(span))
        printed = source.figures_on(lines, restatement.language)
        if not (any(unfounded(restatement, printed, "")) or restatement.disagreements):
            figures[restatement.clause.id] = verified_by(restatement, printed)
            is_new = restatement.changes or restatement.verified is None
            if is_new and disorder(restatement.figures, printed):
                reordered.append(restatement.clause.id)
    text = _FIGURES.sub("", read_text(path, MOST_BYTES)).rstrip()
    text = re.sub(r"(?m)^(format\s*=\s*)1\b", rf"\g<1>{FORMAT}", text, count=1)
    listed = "".join(_listed(name, rows) for name, rows in figures.items() if rows)
    _write(path, f"{text}\n\n{_FIGURES_OPENING}{listed}")
    return reordered


def _listed(clause: str, figures: Collection[Verified]) -> str:
    rows = (
        [f.stated, *([f.printed, *f.parameters] if f.printed or f.parameters else [])]
        for f in figures
    )
    lines = "".join(f"  {json.dumps(row, ensure_ascii=False)},\n" for row in rows)
    return f"{json.dumps(clause)} = [\n{lines}]\n"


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
    except (KeyError, tomllib.TOMLDecodeError):
        raise FileProblem(path, _UNEDITABLE) from None
    _write(path, text)


def _write(path: Path, text: str) -> None:
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        raise FileProblem(path, _UNEDITABLE) from None
    write_text(path, text.replace("\n", "\r\n") if b"\r\n" in path.read_bytes() else text)

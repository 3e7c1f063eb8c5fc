"""Writing line numbers, fingerprints and figures into `original.toml`, and nothing else of it."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.items import Array, InlineTable, KeyType, SingleKey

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

Figures = Mapping[str, tuple[Verified, ...]]
"""By clause."""
_FIGURES_REMARK = "Written by `tariffbook pin`: as stated, as printed, parameters."
_TORN = "changed"


@dataclass(frozen=True)
class Recorded:
    """What `pin` did with each passage."""

    pinned: list[str]
    moved: list[str]
    accepted: dict[str, OriginalText]
    refused: dict[str, OriginalText]
    """Changed and not accepted, or gone. These keep their old fingerprints."""
    reordered: list[str] = field(default_factory=list)
    """Clauses recorded now, whose figures stand in another order than in the passage."""


def pin(
    path: Path, source: Source, accept: Collection[str] = (), restated: Collection[Restatement] = ()
) -> Recorded:
    """What changed, in a passage or in a restatement's figures, is pinned only if accepted."""
    altered = {r.clause.id for r in restated if r.verified and r.changes}
    passages = read_original(path).passages
    locations = locate(passages, source)
    _require_changed(accept, locations, altered)
    for restatement in (r for r in restated if r.clause.id in accept):
        _refuse_swap(restatement, text_at(locations[restatement.clause.id], source), source)
    done, updated = Recorded([], [], {}, {}), {}
    for name, passage in passages.items():
        text = text_at(locations[name], source)
        if text.state == "unpinned":
            _require_text(path, name, passage, source)
            done.pinned.append(name)
        elif name in accept and (text.lines or name == HEADINGS):
            done.accepted[name] = text
        elif text.state == "moved":
            done.moved.append(name)
        elif text.state == "changed":
            done.refused[name] = text
            continue
        updated[name] = Passage("", text.spans, tuple(map(source.fingerprint, text.spans)))
    for name in done.refused:
        updated[name] = _kept_suspect(passages[name], locations[name], source)
    if changed := {name: new for name, new in updated.items() if _differs(new, passages[name])}:
        _write_passages(path, changed)
    if restated:
        doubted = {*done.refused, *altered.difference(accept)}
        done.reordered.extend(_record(path, source, restated, doubted))
    return done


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
    recorded = original.figures or {}
    figures = {name: recorded.get(name, ()) for name in original.clauses}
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
    _write_figures(path, recorded, figures)
    return reordered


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


def _write_passages(path: Path, passages: Mapping[str, Passage]) -> None:
    with _editing(path) as document:
        for name, passage in passages.items():
            entry = document[name] if name == HEADINGS else document["clauses"][name]
            is_padded = isinstance(entry, InlineTable) and entry.as_string().endswith(" }")
            entry.update(lines=written(passage.lines), fingerprint=" ".join(passage.fingerprints))
            if is_padded and not entry.as_string().endswith(" }"):
                entry.append(None, tomlkit.ws(" "))


def _write_figures(path: Path, before: Figures, now: Figures) -> None:
    with _editing(path) as document:
        document["format"] = FORMAT
        if "figures" not in document:
            document["figures"] = tomlkit.table().add(tomlkit.comment(_FIGURES_REMARK))
        for clause in before:
            if not now.get(clause):
                del document["figures"][clause]
        for clause, figures in now.items():
            if figures and figures != before.get(clause):
                document["figures"][SingleKey(clause, KeyType.Basic)] = _listed(figures)


def _listed(figures: Iterable[Verified]) -> Array:
    rows = tomlkit.array()
    for figure in figures:
        found = [figure.printed, *figure.parameters] if figure.printed or figure.parameters else []
        rows.add_line([figure.stated, *found], indent="  ")
    rows.add_line(indent="")
    return rows


@contextmanager
def _editing(path: Path) -> Iterator[Any]:
    """The file as a document that keeps its comments, layout and line ends."""
    document = tomlkit.parse(read_text(path, MOST_BYTES))
    yield document
    text = document.as_string()
    write_text(path, text.replace("\n", "\r\n") if b"\r\n" in path.read_bytes() else text)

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
from tariffbook.core.parameters.tables import without_collecting
from tariffbook.evidence.originals.locating import Location, locate
from tariffbook.evidence.originals.report import OriginalText, text_at
from tariffbook.evidence.originals.restatement import Restatement, language_in
from tariffbook.evidence.originals.source import Printing, Source, kept_file
from tariffbook.evidence.originals.verifying import Verification
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.files.toml_text import toml_line
from tariffbook.scenarios.passages import (
    FORMAT,
    HEADINGS,
    MOST_BYTES,
    Original,
    Passage,
    TableRecord,
    Verified,
    read_original,
    written,
)

Figures = Mapping[str, tuple[Verified, ...]]
"""By clause."""
_FIGURES_REMARK = "Written by `tariffbook pin`: as stated, as printed, parameters."
_TABLES_REMARK = "Written by `tariffbook pin`: each table as it was verified."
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
    unfit: list[str] = field(default_factory=list)
    """Clauses that were to be accepted, but whose changed tables are not the passage's."""


def pin(
    path: Path, source: Source, accept: Collection[str] = (), restated: Collection[Restatement] = ()
) -> Recorded:
    """What changed, in a passage or in a restatement's figures, is pinned only if accepted."""
    altered = {r.clause.id for r in restated if (r.verified and r.changes) or r.changed_tables}
    original = read_original(path)
    passages = original.passages
    locations = locate(passages, source)
    _require_changed(accept, locations, altered)
    texts = {name: text_at(location, source) for name, location in locations.items()}
    lines = {restatement: texts[restatement.clause.id].lines for restatement in restated}
    with without_collecting():
        verification = Verification(Printing(source, language_in(original)), lines)
    for restatement in (r for r in restated if r.clause.id in accept):
        _refuse_swap(restatement, verification)
    # Where only the specification changed, there is nothing to accept until it matches.
    unfit = {r.clause.id for r in restated if r.changed_tables and not _is_fit(r, verification)}
    done, updated = Recorded([], [], {}, {}), {}
    for name, passage in passages.items():
        text = texts[name]
        if text.state == "unpinned":
            _require_text(path, name, passage, source)
            done.pinned.append(name)
        elif name in accept and name in unfit and text.state != "changed":
            done.unfit.append(name)
        elif name in accept and (text.lines or name == HEADINGS or not passage.lines):
            done.accepted[name] = text
        elif text.state == "moved":
            done.moved.append(name)
        elif text.state == "changed":
            done.refused[name] = text
            continue
        updated[name] = Passage("", text.spans, tuple(map(source.fingerprint, text.spans)))
    updated |= {n: _kept_suspect(passages[n], locations[n], source) for n in done.refused}
    if changed := {name: new for name, new in updated.items() if _differs(new, passages[name])}:
        _write_passages(path, changed)
    if restated:
        doubted = {*done.refused, *altered.difference(accept)}
        done.reordered.extend(_record(original, verification, restated, doubted))
    return done


def _require_changed(
    accept: Collection[str], locations: Mapping[str, Location], altered: Collection[str]
) -> None:
    for name in accept:
        if name not in locations:
            raise InvalidCase("--accept", f"{name} is no clause; {suggest(name, locations)}")
        if locations[name].state != "changed" and name not in altered:
            raise InvalidCase("--accept", f"{name} has not changed, so there is nothing to accept")


def _is_fit(restatement: Restatement, verification: Verification) -> bool:
    return not (verification.faults(restatement) or restatement.disagreements)


def _refuse_swap(restatement: Restatement, verification: Verification) -> None:
    """The same figures, further from the original's order, are a slip far more often than not."""
    if restatement.tables and not _is_fit(restatement, verification):
        return  # The faults of its rows say more.
    before, now = restatement.last_figures, restatement.figures
    is_swap = Counter(f.value for f in before) == Counter(f.value for f in now)
    disorder = verification.disorder
    if is_swap and disorder(now, restatement) > disorder(before, restatement):
        clause = restatement.clause.id
        message = (
            f"figures of {clause} have changed places, away from the original's order. If the "
            f'clause was truly reworded so, delete "{clause}" under [figures], and pin again'
        )
        raise InvalidCase("--accept", message)


def _record(
    original: Original,
    verification: Verification,
    restated: Collection[Restatement],
    doubted: Collection[str],
) -> list[str]:
    """A clause keeps its old record until all its figures are founded. Gives those to reread."""
    recorded = original.figures or {}
    figures = {name: recorded.get(name, ()) for name in original.clauses}
    tables: dict[str, TableRecord] = {}
    reordered = []
    for restatement in restated:
        if restatement.clause.id in doubted:
            tables |= {n: t for n, t in original.tables.items() if n in restatement.names}
        elif not _is_fit(restatement, verification):
            # A record vouches for no table that is known to differ from its passage.
            changed = {table.name for table in restatement.changed_tables}
            wrong = {name for name, table in verification.tables.items() if table.faults}
            kept = restatement.names - (wrong - changed)
            tables |= {name: table for name, table in original.tables.items() if name in kept}
        else:
            figures[restatement.clause.id] = verification.record_of(restatement)
            tables |= _tables_of(restatement, verification)
            is_new = restatement.changes or restatement.verified is None
            in_words = (stated.figure for stated in restatement.stated if not stated.table)
            if is_new and verification.disorder(in_words, restatement):
                reordered.append(restatement.clause.id)
    if len(restated) < len(figures):  # A clause whose Rule is lost keeps its tables.
        known = {name for restatement in restated for name in restatement.names}
        tables |= {name: table for name, table in original.tables.items() if name not in known}
    _write_records(original, figures, tables)
    return reordered


def _tables_of(restatement: Restatement, verification: Verification) -> dict[str, TableRecord]:
    """Where the original is kept, every build compares a Rule's table, and needs no record."""
    is_kept, records = kept_file(restatement.original).exists(), {}
    for table, mark in restatement.fingerprints.items():
        if table.file or not is_kept:
            compared = verification.tables.get(table.name)
            left = compared.not_compared if compared else ()
            records[table.name] = TableRecord(mark, restatement.evidence_due(table), left)
    return records


def _require_text(path: Path, name: str, passage: Passage, source: Source) -> None:
    for span in passage.lines:
        if span[1] > max(source.numbers[-1:], default=0) + 1 or not source.numbers_in(span):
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


def _write_records(original: Original, now: Figures, tables: Mapping[str, TableRecord]) -> None:
    before = original.figures or {}
    with _editing(original.path) as document:
        is_issued = any(passage.issued for passage in original.clauses.values())
        document["format"] = FORMAT if tables or is_issued else max(document["format"], 2)
        if "figures" not in document:
            document["figures"] = tomlkit.table().add(tomlkit.comment(_FIGURES_REMARK))
        for clause in before:
            if not now.get(clause):
                del document["figures"][clause]
        for clause, figures in now.items():
            if figures and figures != before.get(clause):
                document["figures"][SingleKey(clause, KeyType.Basic)] = _listed(figures)
        if tables and "tables" not in document:
            document["tables"] = tomlkit.table().add(tomlkit.comment(_TABLES_REMARK))
        for name in original.tables.keys() - tables.keys():
            del document["tables"][name]
        for name, table in tables.items():
            if table != original.tables.get(name):
                pairs = ", ".join(toml_line([key], value) for key, value in vars(table).items())
                document["tables"][name] = tomlkit.value(f"{{ {pairs} }}")


def _listed(figures: Iterable[Verified]) -> Array:
    """Read from text, as adding a line at a time takes the square of their number."""
    rows = ([each.stated, each.printed, *each.parameters] for each in figures)
    lines = (tomlkit.item(row if any(row[1:]) else row[:1]).as_string() for row in rows)
    return tomlkit.array("[\n" + "".join(f"  {line},\n" for line in lines) + "]")


@contextmanager
def _editing(path: Path) -> Iterator[Any]:
    """The file as a document that keeps its comments, layout and line ends."""
    document = tomlkit.parse(read_text(path, MOST_BYTES))
    yield document
    text = document.as_string()
    write_text(path, text.replace("\n", "\r\n") if b"\r\n" in path.read_bytes() else text)

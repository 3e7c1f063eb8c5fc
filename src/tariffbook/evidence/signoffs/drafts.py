"""The file that a reviewer saves from the site, and which of its decisions can be recorded."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from pathlib import Path
from typing import Any, TypeVar

from tariffbook.evidence.originals.report import OriginalReport
from tariffbook.evidence.signoffs.contents import PARTS, fingerprints, items
from tariffbook.evidence.signoffs.decisions import (
    LONGEST_NAME,
    LONGEST_NOTE,
    Decision,
    Kind,
    in_force,
    one_line,
)
from tariffbook.evidence.signoffs.obstacles import obstacles_now
from tariffbook.evidence.signoffs.standing import APPROVABLE
from tariffbook.evidence.signoffs.tables import FINGERPRINT
from tariffbook.files.case_files import parse_json
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_text
from tariffbook.scenarios.catalogue import Catalogue

FORMAT = 1
_MOST_BYTES = 5_000_000
_FIELDS = {"kind", "of", "on", "at", "note", "fingerprints"}
_AHEAD = timedelta(days=1)
"""The reviewer may be in another time zone."""
T = TypeVar("T")


def read_draft(path: Path) -> list[Decision]:
    """Raises FileProblem if any part of it is damaged."""
    mend = "Save it from the site again. Nothing was recorded."
    try:
        draft = parse_json(read_text(path, _MOST_BYTES))
        match draft:
            case {"format": int(version)} if version > FORMAT:
                message = f"has format {version}; this release reads {FORMAT}. Upgrade."
                raise FileProblem(path, message)
            case {"format": 1, "by": _, "decisions": list(listed), **others} if not others:
                by = _field(draft, "by", _name)
                return [_decision(by, number, each) for number, each in enumerate(listed, 1)]
    except json.JSONDecodeError as error:
        raise FileProblem(path, f"is damaged: {error.msg}. {mend}", error.lineno) from None
    except ValueError as error:
        raise FileProblem(path, f"is damaged: {error}. {mend}") from None
    raise FileProblem(path, f"is no review: it must hold `format`, `by` and `decisions`. {mend}")


def _decision(by: str, number: int, fields: Any) -> Decision:
    try:
        if not isinstance(fields, dict) or fields.keys() != _FIELDS:
            raise ValueError(f"it must hold just {', '.join(sorted(_FIELDS))}")
        kind, marks = _field(fields, "kind", Kind), fields["fingerprints"]
        note = _field(fields, "note", lambda text: one_line(text, LONGEST_NOTE))
        if kind.needs_words and not note:
            raise ValueError("`note` is empty")
        is_whole = isinstance(marks, dict) and marks.keys() == {*PARTS}
        if not (is_whole and all(FINGERPRINT.fullmatch(str(mark)) for mark in marks.values())):
            raise ValueError("`fingerprints` is not valid")
        of, on = _field(fields, "of", _name), _field(fields, "on", date.fromisoformat)
        return Decision(kind, of, by, on, note, marks, at=_field(fields, "at", _moment))
    except ValueError as error:
        raise ValueError(f"decision {number}: {error}") from None


def _field(fields: Any, name: str, read: Callable[[str], T]) -> T:
    if not isinstance(fields[name], str):
        raise ValueError(f"`{name}` is not text")
    try:
        return read(fields[name])
    except (ValueError, OverflowError) as error:
        raise ValueError(f"`{name}`: {str(error)[:100]}") from None


def _name(written: str) -> str:
    if not (name := one_line(written, LONGEST_NAME)):
        raise ValueError("is empty")
    return name


def _moment(written: str) -> datetime:
    moment = datetime.fromisoformat(written)
    if moment.tzinfo is None:
        raise ValueError("has no time zone")
    return moment.astimezone(UTC)


def judged(
    catalogue: Catalogue,
    draft: Sequence[Decision],
    recorded: Sequence[Decision],
    originals: dict[str, OriginalReport],
) -> Iterator[tuple[Decision, list[str]]]:
    """Each decision that is not recorded yet, with why it is turned away, if it is."""
    known = {decision.identity for decision in recorded}
    new = {each.identity: each for each in draft if each.identity not in known}.values()
    entries = {tag: e for tag, e in catalogue.entries.items() if e.kind in APPROVABLE}
    approved = (entries[d.of] for d in new if d.kind is Kind.APPROVAL and d.of in entries)
    obstacles = obstacles_now(catalogue, approved, originals)
    taken: list[Decision] = []
    for decision in new:
        if (entry := entries.get(decision.of)) is None:
            yield decision, ["There is no such clause or reading here."]
            continue
        cause = _outdated(decision, fingerprints(catalogue, entry), _own(decision, recorded))
        if decision.kind is Kind.WITHDRAWAL and not in_force(_own(decision, [*recorded, *taken])):
            cause = f"{decision.by} has no approval or objection to withdraw."
        if cause:
            yield decision, [cause]
        elif decision.kind is Kind.APPROVAL and entry in obstacles:
            yield decision, ["Only what passes now can be approved.", *obstacles[entry]]
        else:
            taken.append(decision)
            yield replace(decision, kept=tuple(items(catalogue, entry))), []


def _own(decision: Decision, others: Sequence[Decision]) -> list[Decision]:
    return [d for d in others if d.of == decision.of and d.reviewer == decision.reviewer]


def _outdated(decision: Decision, now: dict[str, str], own: Sequence[Decision]) -> str:
    if changed := [part for part in PARTS if decision.fingerprints[part] != now[part]]:
        return f"It has changed since it was read ({', '.join(changed)}). Review it again."
    assert decision.at
    if decision.on > date.today() + _AHEAD or decision.at > datetime.now(UTC) + _AHEAD:
        return "It is dated in the future. Set the computer's clock, and decide again."
    # Or an old file could end an objection that its author raised later.
    for other in own:
        is_later = other.at > decision.at if other.at else other.on > decision.on
        if is_later and Kind.COMMENT not in (other.kind, decision.kind):
            return f"A later decision is recorded: {other}."
    return ""

"""Whether what a person approved is still what the specification says."""

import hashlib
import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from tariffbook.evidence.signoffs.approvals import DEFAULT_FILE, PARTS, Approval
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem, Scenario
from tariffbook.tariffs import load_tariff, tariff_ids

APPROVABLE = ("clause", "reading")


class Review(StrEnum):
    APPROVED = "approved"
    CHANGED = "changed since approval"
    UNREVIEWED = "unreviewed"


@dataclass(frozen=True)
class SignOff:
    state: Review = Review.UNREVIEWED
    approval: Approval | None = None
    """The latest that holds or, if none does, the latest. It has `by`, `on` and `note`."""
    changed: tuple[str, ...] = ()
    """Which of text, scenarios, original and readings changed since."""

    def __str__(self) -> str:
        if not self.approval:
            return self.state
        what = f" ({', '.join(self.changed)})" if self.changed else ""
        return f"{self.state} by {self.approval.by} on {self.approval.on}{what}"


@dataclass(frozen=True)
class SignOffs:
    file: Path | None
    """None if there is none, so that all is unreviewed."""
    by_entry: dict[Entry, SignOff]
    """Every clause and reading."""
    orphans: tuple[str, ...] = ()
    """Tags that were approved and name nothing now."""

    def of(self, entry: Entry) -> SignOff:
        return self.by_entry.get(entry, SignOff())

    def count(self, state: Review) -> int:
        return sum(sign_off.state == state for sign_off in self.by_entry.values())

    @property
    def problems(self) -> Iterator[Problem]:
        for entry, sign_off in self.by_entry.items():
            if sign_off.state is Review.CHANGED:
                name = f"{entry.tariff}/{entry.id}"
                yield entry.problem(
                    f"{entry.kind.title()} {name} has {sign_off}. "
                    f"Review it again: tariffbook review {name} --by NAME"
                )

    def __str__(self) -> str:
        return ", ".join(f"{self.count(state)} {state}" for state in Review)


def file_in_use(named: Path | None) -> Path | None:
    """A file that the user names must be there; the default one need not."""
    return named or (DEFAULT_FILE if DEFAULT_FILE.exists() else None)


def sign_offs_of(
    catalogue: Catalogue,
    file: Path | None,
    approvals: Sequence[Approval],
    revised: Collection[str] = (),
) -> SignOffs:
    """`revised` has the tags of clauses whose original is known to differ from its pin."""
    by_tag: dict[str, list[Approval]] = {}
    for approval in sorted(approvals, key=lambda approval: approval.on):
        by_tag.setdefault(approval.of, []).append(approval)
    by_entry = {
        entry: _sign_off(catalogue, entry, by_tag.pop(entry.tag, []), revised)
        for entry in catalogue.entries.values()
        if entry.kind in APPROVABLE
    }
    return SignOffs(file, by_entry, tuple(by_tag))


def _sign_off(
    catalogue: Catalogue, entry: Entry, approvals: list[Approval], revised: Collection[str]
) -> SignOff:
    if not approvals:
        return SignOff()
    now = fingerprints(catalogue, entry)
    if any(f"clause.{entry.tariff}/{clause}" in revised for clause in _clauses_behind(entry)):
        now["original"] = ""
    if holding := [approval for approval in approvals if approval.fingerprints == now]:
        return SignOff(Review.APPROVED, holding[-1])
    changed = tuple(part for part in PARTS if approvals[-1].fingerprints[part] != now[part])
    return SignOff(Review.CHANGED, approvals[-1], changed)


def fingerprints(catalogue: Catalogue, entry: Entry) -> dict[str, str]:
    """What an approval covers. Format 1 promises these values: a change would void them all."""
    listed = (
        catalogue.originals[entry.tariff].clauses if entry.tariff in catalogue.originals else {}
    )
    passages = [listed[clause] for clause in _clauses_behind(entry) if clause in listed]
    readings = catalogue.about(entry, "reading") if entry.kind == "clause" else []
    parts = {
        "text": _text(entry),
        "scenarios": _scenarios(entry),
        "original": [[passage.cited, *passage.fingerprints] for passage in passages],
        "readings": sorted(_digest([_text(other), _scenarios(other)]) for other in readings),
    }
    return {part: _digest(content) for part, content in parts.items()}


def _clauses_behind(entry: Entry) -> list[str]:
    return [entry.id] if entry.kind == "clause" else sorted(entry.concerns)


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def _words(*texts: str) -> list[str]:
    return [" ".join(text.split()) for text in texts]


def _text(entry: Entry) -> list[object]:
    is_own_reading = entry.kind == "reading" and entry.tariff in tariff_ids()
    choices = load_tariff(entry.tariff).readings.get(entry.id, ()) if is_own_reading else ()
    words = _words(entry.rule.name, entry.rule.description)
    return [entry.tag, words, entry.is_informative, choices]


def _scenarios(entry: Entry) -> list[str]:
    return sorted(map(_scenario, entry.scenarios))


def _scenario(scenario: Scenario) -> str:
    """Rows count as filled in, backgrounds included, in any order."""
    rows = (_digest([(s.kind, s.text, s.table) for s in row.steps]) for row in scenario.rows)
    titles = (_words(table.name, table.description) for table in scenario.examples)
    words = _words(scenario.name, scenario.description)
    return _digest([words, sorted(filter(any, titles)), sorted(rows)])

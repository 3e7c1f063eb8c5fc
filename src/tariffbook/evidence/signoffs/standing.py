"""Where the review of each clause and reading stands, given what the specification says now."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from enum import StrEnum
from functools import cache
from pathlib import Path

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.originals.restatement import Restatement, parameters_in
from tariffbook.evidence.signoffs.contents import (
    PARTS,
    Item,
    clauses_behind,
    fingerprints,
    items,
    tables_in_files,
)
from tariffbook.evidence.signoffs.decisions import Decision, Kind, in_force
from tariffbook.evidence.signoffs.differences import Difference, differences
from tariffbook.evidence.signoffs.records import read_decisions
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
from tariffbook.tariffs import load_tariff, tariff_ids

APPROVABLE = ("clause", "reading")


class Review(StrEnum):
    APPROVED = "approved"
    CHANGED = "changed since approval"
    UNREVIEWED = "unreviewed"
    OBJECTED = "objected"


@dataclass(frozen=True)
class Standing:
    """A decision, held against what it was made of."""

    decision: Decision
    changed: tuple[str, ...] = ()
    """Which of text, parameters, scenarios, original and readings changed since."""
    differences: tuple[Difference, ...] = ()
    """How, if it is in force and kept what it covered. Those of format 1 did not."""

    @property
    def why_no_differences(self) -> str:
        """For a reader, if something changed and there is nothing to show."""
        if self.differences or not self.changed:
            return ""
        if not self.decision.kept:
            return "The approval is of format 1, which kept no copy to compare with."
        if self.changed == ("original",):
            return "The passage in the original differs from the one that was recorded."
        return "The copy that was kept shows no difference, so read it all again."

    def __str__(self) -> str:
        decision, parts = self.decision, ", ".join(self.changed)
        if not self.changed:
            return str(decision)
        if decision.kind is Kind.APPROVAL:
            return f"{Review.CHANGED} by {decision.by} on {decision.on} ({parts})"
        return f"{decision}, changed since ({parts})"


@dataclass(frozen=True)
class SignOff:
    objections: tuple[Standing, ...] = ()
    """All that are open."""
    approvals: tuple[Standing, ...] = ()
    """For each reviewer, the latest that holds or, if none does, the latest."""
    decisions: tuple[Decision, ...] = ()
    """All that were recorded, in order."""

    @property
    def state(self) -> Review:
        if self.objections:
            return Review.OBJECTED
        if self.holding:
            return Review.APPROVED
        return Review.CHANGED if self.approvals else Review.UNREVIEWED

    @property
    def holding(self) -> list[Decision]:
        """The approvals of it as it is now. They count for nothing while an objection is open."""
        return [each.decision for each in self.approvals if not each.changed]

    @property
    def approvers(self) -> list[str]:
        """Nobody while an objection is open."""
        return [] if self.objections else [approval.by for approval in self.holding]

    @property
    def objectors(self) -> list[str]:
        return list({each.decision.reviewer: each.decision.by for each in self.objections}.values())

    @property
    def in_force(self) -> tuple[Standing, ...]:
        return (*self.objections, *self.approvals)

    @property
    def others(self) -> list[Decision]:
        """Comments, withdrawals, and the objections that were ended."""
        still_open = [each.decision for each in self.objections]
        return [d for d in self.decisions if d.kind is not Kind.APPROVAL and d not in still_open]

    @property
    def changes(self) -> list[list[Standing]]:
        """Those in force that saw an earlier version, together if they saw the same."""
        found: dict[object, list[Standing]] = {}
        for each in (each for each in self.in_force if each.changed):
            found.setdefault((each.differences, each.why_no_differences), []).append(each)
        return list(found.values())


@dataclass(frozen=True)
class SignOffs:
    file: Path | None
    """None if there is none, so that all is unreviewed."""
    by_entry: dict[Entry, SignOff]
    """Every clause and reading."""
    homeless: tuple[Decision, ...] = ()
    """Approvals and objections in force, of tags that name nothing now."""

    @property
    def orphans(self) -> list[str]:
        """Tags that were approved and name nothing now."""
        return list(dict.fromkeys(d.of for d in self.homeless if d.kind is Kind.APPROVAL))

    def of(self, entry: Entry) -> SignOff:
        return self.by_entry.get(entry, SignOff())

    def count(self, state: Review) -> int:
        return sum(sign_off.state == state for sign_off in self.by_entry.values())

    def touched_by(self, tariff_id: str, amendments: Iterable[Amendment]) -> dict[Entry, SignOff]:
        """The approvals that stand now, of clauses whose figures these would change."""
        tariff = load_tariff(tariff_id)
        clauses = {
            parameter.clause
            for edition in tariff.editions(tuple(amendments))
            for name, parameter in edition.parameters.items()
            if parameter.rows != tariff.edition.parameters[name].rows
        }
        return {
            entry: sign_off
            for entry, sign_off in self.by_entry.items()
            if entry.tariff == tariff_id and entry.id in clauses
            if sign_off.state is Review.APPROVED
        }

    @property
    def problems(self) -> Iterator[Problem]:
        for entry, sign_off in self.by_entry.items():
            name = f"{entry.tariff}/{entry.id}"
            for objection in sign_off.objections:
                yield entry.problem(f"{entry.kind.title()} {name} {_open(objection.decision)}")
            if sign_off.state is Review.CHANGED:
                yield entry.problem(
                    f"{entry.kind.title()} {name} has {sign_off.approvals[-1]}. "
                    "`tariffbook review` shows how. "
                    f"Review it again: tariffbook review {name} --by NAME"
                )
        # Or to rename a clause would be a way round an objection.
        for each in (each for each in self.homeless if each.kind is Kind.OBJECTION):
            yield Problem(str(self.file), 1, f"{each.of} no longer exists, but {_open(each)}")

    def __str__(self) -> str:
        return summary(self.by_entry.values())


def _open(objection: Decision) -> str:
    return (
        f'has an objection by {objection.by} on {objection.on}: "{objection.note}" '
        "It is open until its author approves or withdraws it: "
        f"tariffbook review {objection.of} --by NAME --withdraw"
    )


def summary(sign_offs: Iterable[SignOff]) -> str:
    counts = Counter(sign_off.state for sign_off in sign_offs)
    shown = (state for state in Review if counts[state] or state is not Review.OBJECTED)
    return ", ".join(f"{counts[state]} {state}" for state in shown)


def file_in_use(catalogue: Catalogue, named: Path | None) -> Path | None:
    """A file that the user names must be there; the default one need not."""
    default = catalogue.project.sign_offs
    return named or (default if default.exists() else None)


def read_sign_offs(
    catalogue: Catalogue, named: Path | None = None, revised: Collection[str] = ()
) -> SignOffs:
    """From the file that is named or, if it is there, the default one. Raises FileProblem."""
    file = file_in_use(catalogue, named)
    return sign_offs_of(catalogue, file, read_decisions(file) if file else [], revised)


def sign_offs_of(
    catalogue: Catalogue,
    file: Path | None,
    decisions: Sequence[Decision],
    revised: Collection[str] = (),
) -> SignOffs:
    """`revised` has the tags of clauses whose original is known to differ from its pin."""
    by_tag: dict[str, list[Decision]] = {}
    for decision in decisions:
        by_tag.setdefault(decision.of, []).append(decision)
    by_entry = {
        entry: _sign_off(catalogue, entry, by_tag.pop(entry.tag, []), revised, file)
        for entry in catalogue.entries.values()
        if entry.kind in APPROVABLE
    }
    others = [tariff for tariff in tariff_ids() if tariff not in catalogue.tariffs]
    lost = (tag for tag in by_tag if not any(f".{other}/" in tag for other in others))
    return SignOffs(file, by_entry, tuple(d for tag in lost for d in in_force(by_tag[tag])))


def decision_on(
    catalogue: Catalogue, entry: Entry, kind: Kind, by: str, on: date, note: str = ""
) -> Decision:
    """Of the entry as it stands now."""
    seen = fingerprints(catalogue, entry), tuple(items(catalogue, entry))
    return Decision(kind, entry.tag, by, on, note, *seen, datetime.now(UTC))


def _sign_off(
    catalogue: Catalogue,
    entry: Entry,
    decisions: list[Decision],
    revised: Collection[str],
    file: Path | None,
) -> SignOff:
    if not decisions:
        return SignOff()
    now = fingerprints(catalogue, entry)
    if any(f"clause.{entry.tariff}/{clause}" in revised for clause in clauses_behind(entry)):
        now["original"] = ""

    def held(decision: Decision) -> Standing:
        was = dict(decision.fingerprints)
        # Format 1 approved the figures that its words state, and kept no others.
        if "parameters" not in was:
            is_other = was["text"] == now["text"] and _disagrees(catalogue, entry)
            was["parameters"] = "" if is_other else now["parameters"]
        parts = tuple(part for part in PARTS if was[part] != now[part])
        found = since(decision.kept) if parts and decision.kept else ()
        return Standing(decision, parts, tuple(each for each in found if each.part in parts))

    @cache
    def since(kept: tuple[Item, ...]) -> list[Difference]:
        return list(differences(kept, items(catalogue, entry), tables_in_files(entry), file))

    live = list(map(held, in_force(decisions)))
    objections = (each for each in live if each.decision.kind is Kind.OBJECTION)
    approvals = [each for each in live if each.decision.kind is Kind.APPROVAL]
    return SignOff(tuple(objections), _one_each(approvals), tuple(decisions))


def _one_each(approvals: list[Standing]) -> tuple[Standing, ...]:
    """For each reviewer, by day."""
    alike = [each for each in approvals if set(each.changed) <= {"parameters"}]
    # An approval that kept its figures overrules one of the same words that did not.
    if kept := [each for each in alike if "parameters" in each.decision.fingerprints]:
        blind = [each for each in alike if each not in kept and all(k.changed for k in kept)]
        approvals = [replace(a, changed=("parameters",)) if a in blind else a for a in approvals]

    def weight(each: Standing) -> tuple[object, ...]:
        return not each.changed, bool(each.decision.kept), each.decision.on

    best = {each.decision.reviewer: each for each in sorted(approvals, key=weight)}
    return tuple(sorted(best.values(), key=lambda each: each.decision.on))


def _disagrees(catalogue: Catalogue, entry: Entry) -> bool:
    if entry.kind != "clause":
        return False
    whole = Restatement(entry, catalogue.originals[entry.tariff], parameters_in(entry))
    # A table that is still restated as a list cannot be compared, which is no change to it.
    comparable = [p for p in whole.parameters if not p.is_table or p in whole.tables]
    return bool(replace(whole, parameters=comparable).disagreements)

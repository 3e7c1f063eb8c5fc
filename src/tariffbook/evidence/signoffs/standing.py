"""Whether what a person approved is still what the specification says."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum
from pathlib import Path

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.originals.restatement import Restatement, parameters_in
from tariffbook.evidence.signoffs.approvals import Approval, read_approvals
from tariffbook.evidence.signoffs.contents import PARTS, clauses_behind, fingerprints, items
from tariffbook.evidence.signoffs.differences import Difference, differences
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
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
    """Which of text, parameters, scenarios, original and readings changed since."""
    differences: tuple[Difference, ...] = ()
    """How, if the approval kept what it covered. Those of format 1 did not."""

    @property
    def why_no_differences(self) -> str:
        """For a reader, if something changed and there is nothing to show."""
        if self.differences or not (self.approval and self.changed):
            return ""
        if not self.approval.kept:
            return "The approval is of format 1, which kept no copy to compare with."
        if self.changed == ("original",):
            return "The passage in the original differs from the one that was pinned."
        return "The copy that the approval kept shows no difference, so read it all again."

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
            if sign_off.state is Review.CHANGED:
                name = f"{entry.tariff}/{entry.id}"
                yield entry.problem(
                    f"{entry.kind.title()} {name} has {sign_off}. "
                    "`tariffbook review` shows how. "
                    f"Review it again: tariffbook review {name} --by NAME"
                )

    def __str__(self) -> str:
        return ", ".join(f"{self.count(state)} {state}" for state in Review)


def file_in_use(catalogue: Catalogue, named: Path | None) -> Path | None:
    """A file that the user names must be there; the default one need not."""
    default = catalogue.project.sign_offs
    return named or (default if default.exists() else None)


def read_sign_offs(
    catalogue: Catalogue, named: Path | None = None, revised: Collection[str] = ()
) -> SignOffs:
    """From the file that is named or, if it is there, the default one. Raises FileProblem."""
    file = file_in_use(catalogue, named)
    return sign_offs_of(catalogue, file, read_approvals(file) if file else [], revised)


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
    others = [tariff for tariff in tariff_ids() if tariff not in catalogue.tariffs]
    orphans = (tag for tag in by_tag if not any(f".{other}/" in tag for other in others))
    return SignOffs(file, by_entry, tuple(orphans))


def approval_of(catalogue: Catalogue, entry: Entry, by: str, on: date, note: str = "") -> Approval:
    """Of the entry as it stands now."""
    kept = tuple(items(catalogue, entry))
    return Approval(entry.tag, by, on, note, fingerprints(catalogue, entry), kept)


def _sign_off(
    catalogue: Catalogue, entry: Entry, approvals: list[Approval], revised: Collection[str]
) -> SignOff:
    if not approvals:
        return SignOff()
    now = fingerprints(catalogue, entry)
    if any(f"clause.{entry.tariff}/{clause}" in revised for clause in clauses_behind(entry)):
        now["original"] = ""

    def changed(approval: Approval) -> tuple[str, ...]:
        was = dict(approval.fingerprints)
        # Format 1 approved the figures that its words state, and kept no others.
        if "parameters" not in was:
            is_other = was["text"] == now["text"] and _disagrees(catalogue, entry)
            was["parameters"] = "" if is_other else now["parameters"]
        return tuple(part for part in PARTS if was[part] != now[part])

    alike = [approval for approval in approvals if set(changed(approval)) <= {"parameters"}]
    # An approval that kept its figures overrules one of the same words that did not.
    alike = [approval for approval in alike if "parameters" in approval.fingerprints] or alike
    if holding := [approval for approval in alike if not changed(approval)]:
        return SignOff(Review.APPROVED, holding[-1])
    last = (alike or approvals)[-1]
    found = differences(last.kept, items(catalogue, entry)) if last.kept else ()
    parts = changed(last)
    return SignOff(Review.CHANGED, last, parts, tuple(d for d in found if d.part in parts))


def _disagrees(catalogue: Catalogue, entry: Entry) -> bool:
    if entry.kind != "clause":
        return False
    whole = Restatement(entry, catalogue.originals[entry.tariff], parameters_in(entry))
    # A table that is still restated as a list cannot be compared, which is no change to it.
    comparable = [p for p in whole.parameters if not p.is_table or p in whole.tables]
    return bool(replace(whole, parameters=comparable).disagreements)

"""All the evidence in one place. `check` and the site both ask here, so they cannot disagree."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from tariffbook.evidence.mutation.record import MutationRecord, recorded_mutation
from tariffbook.evidence.originals.report import OriginalReport, check_originals, unpinned
from tariffbook.evidence.pinning.idle import idle_scenarios
from tariffbook.evidence.pinning.pins import Pinning, homeless, pin_figures
from tariffbook.evidence.signoffs.standing import (
    SignOffs,
    file_in_use,
    read_sign_offs,
    sign_offs_of,
)
from tariffbook.evidence.trace import GAP, INFORMATIVE, Trace
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios import passages
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.results import Run, Status
from tariffbook.tariffs import tariff_ids

Check = Literal["features", "trace", "originals", "pinning", "mutation", "sign-offs"]


@dataclass(frozen=True)
class Assurance:
    trace: Trace
    originals: dict[str, OriginalReport] | None
    """By tariff, or None if there were no sources to check."""
    pinning: Pinning
    mutation: MutationRecord | Literal["stale", "absent"]
    sign_offs: SignOffs
    problems_by_check: dict[Check, list[Problem]]
    """Rows that did not pass are in the run, not here."""
    remarks: list[Problem]
    """Worth a look, but no failure."""

    @property
    def problems(self) -> list[Problem]:
        return [problem for found in self.problems_by_check.values() for problem in found]

    @cached_property
    def revised(self) -> set[str]:
        return revised_clauses(self.originals)

    def verdict(self, entry: Entry) -> str:
        """Passing is not enough if the original was since revised, or a figure is not pinned."""
        verdict = self.trace.verdict(entry)
        has_gap = entry.tag in self.revised or any(self.pinning.gaps_of(entry))
        return GAP if has_gap and verdict in (Status.PASSED, INFORMATIVE) else verdict

    def gaps_of(self, entry: Entry) -> list[str]:
        gaps = [*self.trace.gaps_of(entry), *self.pinning.gaps_of(entry)]
        revised = "has changed in the original since it was restated. Compare the two."
        return [*gaps, revised] if entry.tag in self.revised else gaps

    @property
    def has_passed(self) -> bool:
        return self.trace.run.has_passed and not self.problems


def assure(
    catalogue: Catalogue, run: Run, sources: Path | None = None, sign_offs: Path | None = None
) -> Assurance:
    """For the whole catalogue and its run. With no file named, `sign-offs.toml` is read if there.

    Raises:
        FileProblem: The folder or the file that was named does not exist.
    """
    trace, mutation = Trace(catalogue, run), recorded_mutation(catalogue)
    pinning = pin_figures(catalogue, run, catalogue.entries.values())
    originals = check_originals(catalogue, sources) if sources else None
    reviews, unreadable = _sign_offs(catalogue, sign_offs, revised_clauses(originals))
    problems: dict[Check, list[Problem]] = {
        "features": catalogue.problems,
        "trace": list(trace.problems()),
        "originals": [
            *_unlisted(catalogue),
            *unpinned(catalogue),
            *(problem for report in (originals or {}).values() for problem in report.problems),
        ],
        "pinning": [*homeless(catalogue), *pinning.problems],
        "mutation": [] if isinstance(mutation, str) else mutation.problems,
        "sign-offs": [*unreadable, *reviews.problems],
    }
    remarks = [*remarks_on(catalogue, run), *moved(catalogue, originals)]
    for tag in reviews.orphans:
        remarks.append(Problem(str(reviews.file), 1, f"{tag} was approved, but no longer exists."))
    return Assurance(trace, originals, pinning, mutation, reviews, problems, remarks)


def revised_clauses(originals: dict[str, OriginalReport] | None) -> set[str]:
    return {
        f"clause.{tariff}/{clause}"
        for tariff, report in (originals or {}).items()
        for clause, text in report.clauses.items()
        if text.state == "changed"
    }


def _sign_offs(
    catalogue: Catalogue, named: Path | None, revised: set[str]
) -> tuple[SignOffs, list[Problem]]:
    try:
        return read_sign_offs(catalogue, named, revised), []
    except FileProblem as error:
        if named and not named.exists():
            raise
        problem = Problem(error.file, error.line or 1, f"The file {error.message}")
        return sign_offs_of(catalogue, file_in_use(named), []), [problem]


def _unlisted(catalogue: Catalogue) -> Iterator[Problem]:
    for path in (catalogue.root / tariff / passages.FILE_NAME for tariff in tariff_ids()):
        if not path.exists():
            message = "The file is missing, so nothing ties this tariff to its original. Add it."
            yield Problem(catalogue.name_of(path), 1, message)


def uncited(run: Run) -> Iterator[Problem]:
    """Scenarios that pass, yet do not count for a clause that they are tagged for."""
    for scenario in (s for s in run.scenarios if run.status_of(s) is Status.PASSED):
        outcomes = (outcome for row in scenario.rows for outcome in run.records[row].outcomes)
        cited = {f"clause.{o.tariff}/{clause}" for o in outcomes for clause in o.cited}
        for name in sorted({t.name for t in scenario.tags if t.name.startswith("clause.")} - cited):
            message = (
                f"passes, but its calculation never cites @{name}, so it does not count for it."
            )
            yield Problem(scenario.file, scenario.line, f"{scenario.name}: {message}")


def remarks_on(catalogue: Catalogue, run: Run) -> list[Problem]:
    """On scenarios that pass, yet show less than their tags claim. One reason each is enough."""
    remarks = list(uncited(run))
    places = {(remark.file, remark.line) for remark in remarks}
    return remarks + [r for r in idle_scenarios(catalogue, run) if (r.file, r.line) not in places]


def moved(catalogue: Catalogue, originals: dict[str, OriginalReport] | None) -> Iterator[Problem]:
    for tariff, report in (originals or {}).items():
        if count := sum(text.state == "moved" for text in report.clauses.values()):
            message = (
                f"{count} of the clauses merely moved in the original. "
                f"To update their line numbers, run: tariffbook pin {tariff} --sources DIR"
            )
            yield Problem(catalogue.name_of(catalogue.originals[tariff].path), 1, message)

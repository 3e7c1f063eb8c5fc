"""All the evidence in one place. `check` and the site both ask here, so they cannot disagree."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from tariffbook.evidence.mutation.record import MutationRecord, recorded_mutation
from tariffbook.evidence.originals.evidence import remarks_on_tables
from tariffbook.evidence.originals.report import OriginalReport, check_originals, unpinned
from tariffbook.evidence.originals.restatement import Restatement, restatements_of
from tariffbook.evidence.originals.source import pin_command
from tariffbook.evidence.pinning.idle import remarks_on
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

log = logging.getLogger(__name__)
Check = Literal[
    "features", "trace", "restatements", "originals", "pinning", "mutation", "sign-offs"
]


@dataclass(frozen=True)
class Assurance:
    trace: Trace
    restatements: dict[Entry, Restatement]
    originals: dict[str, OriginalReport] | None
    """Of the tariffs whose original was there, or None if none was."""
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
        """Passing is not enough if a figure is misstated or unpinned, or the original differs."""
        verdict = self.trace.verdict(entry)
        is_green = verdict in (Status.PASSED, INFORMATIVE)
        return GAP if is_green and any(self._beyond_trace(entry)) else verdict

    def gaps_of(self, entry: Entry) -> list[str]:
        return [*self.trace.gaps_of(entry), *self._beyond_trace(entry)]

    def _beyond_trace(self, entry: Entry) -> Iterator[str]:
        yield from self.pinning.gaps_of(entry)
        for problem in self.restatements[entry].problems if entry in self.restatements else ():
            yield problem.message.removeprefix(f"Clause {entry.tariff}/{entry.id} ")
        if entry.tag in self.revised:
            yield "has changed in the original since it was restated. Compare the two."
        elif any(against_original(entry, self.originals)):
            yield "does not state the same figures as the original. Compare the two."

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
    restatements = restatements_of(catalogue)
    pinning = pin_figures(catalogue, run, catalogue.entries.values())
    log.info("Holding the clauses against their originals")
    originals = check_originals(catalogue, sources, restatements=restatements) or None
    reviews, unreadable = _sign_offs(catalogue, sign_offs, revised_clauses(originals))
    problems: dict[Check, list[Problem]] = {
        "features": catalogue.problems,
        "trace": list(trace.problems()),
        "restatements": [p for found in restatements.values() for p in found.problems],
        "originals": [
            *_unlisted(catalogue),
            *unpinned(catalogue),
            *(problem for report in (originals or {}).values() for problem in report.problems),
        ],
        "pinning": [*homeless(catalogue), *pinning.problems],
        "mutation": [] if isinstance(mutation, str) else mutation.problems,
        "sign-offs": [*unreadable, *reviews.problems],
    }
    remarks = [*remarks_on(catalogue, run), *unrecorded(catalogue), *moved(catalogue, originals)]
    remarks += remarks_on_tables(restatements.values(), originals)
    for tag in reviews.orphans:
        remarks.append(Problem(str(reviews.file), 1, f"{tag} was approved, but no longer exists."))
    log.info("Writing out the results")
    return Assurance(trace, restatements, originals, pinning, mutation, reviews, problems, remarks)


def revised_clauses(originals: dict[str, OriginalReport] | None) -> set[str]:
    return {
        f"clause.{tariff}/{clause}"
        for tariff, report in (originals or {}).items()
        for clause, text in report.clauses.items()
        if text.state == "changed"
    }


def against_original(
    clause: Entry, originals: dict[str, OriginalReport] | None
) -> Iterator[Problem]:
    """What the check of the original found in a clause's title and text."""
    report, rule = (originals or {}).get(clause.tariff), clause.rule
    last = max((line for line, _ in rule.description_lines), default=rule.line)
    for problem in report.problems if report else ():
        if problem.file == clause.feature.file and rule.line <= problem.line <= last:
            yield problem


def _sign_offs(
    catalogue: Catalogue, named: Path | None, revised: set[str]
) -> tuple[SignOffs, list[Problem]]:
    try:
        return read_sign_offs(catalogue, named, revised), []
    except FileProblem as error:
        if named and not named.exists():
            raise
        problem = Problem(error.file, error.line or 1, f"The file {error.message}")
        return sign_offs_of(catalogue, file_in_use(catalogue, named), []), [problem]


def _unlisted(catalogue: Catalogue) -> Iterator[Problem]:
    for path in (catalogue.project.folder_of(t) / passages.FILE_NAME for t in catalogue.tariffs):
        if not path.exists():
            message = "The file is missing, so nothing ties this tariff to its original. Add it."
            yield Problem(catalogue.name_of(path), 1, message)


def unrecorded(catalogue: Catalogue) -> Iterator[Problem]:
    for original in catalogue.originals.values():
        if original.figures is None:
            message = (
                "The figures of its clauses are not recorded, so only parameters were checked. "
                f"Run: {pin_command(original)}"
            )
            yield Problem(catalogue.name_of(original.path), 1, message)


def moved(catalogue: Catalogue, originals: dict[str, OriginalReport] | None) -> Iterator[Problem]:
    for tariff, report in (originals or {}).items():
        if count := sum(text.state == "moved" for text in report.clauses.values()):
            message = (
                f"{count} of the clauses merely moved in the original. "
                f"To update their line numbers, run: {pin_command(catalogue.originals[tariff])}"
            )
            yield Problem(catalogue.name_of(catalogue.originals[tariff].path), 1, message)

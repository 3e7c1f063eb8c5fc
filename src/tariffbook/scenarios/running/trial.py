"""Performing a row and recording what came of it. Needs no pytest."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.catalogue import Catalogue, load_text
from tariffbook.scenarios.model import Row, Scenario
from tariffbook.scenarios.running.results import Record, Run, Status
from tariffbook.scenarios.steps.session import Session


class Trial:
    """One row as it is being run. Whoever drives it stops at the first `False`."""

    def __init__(self, row: Row, amendments: Iterable[Amendment] = ()) -> None:
        self.row = row
        self.session = Session(
            may_be_blank=row.has_empty_cell,
            folder=row.folder,
            amendments=amendments,
            depths=[step.depth for step in row.steps],
        )
        self.record = Record(outcomes=self.session.outcomes, replaced=self.session.replaced)
        self.step = -1
        """The index of the step that was begun last."""

    def perform_step(self) -> bool:
        line = self.row.steps[self.step]
        return self.attempt(
            lambda: self.session.perform(line.kind, line.text, line.table, self.step)
        )

    def finish(self) -> bool:
        if self.step == len(self.row.steps) - 1 and self.attempt(self.session.finish):
            self.record.status = Status.PASSED
        return self.record.status is Status.PASSED

    def attempt(self, action: Callable[[], object]) -> bool:
        try:
            action()
        except Exception as error:
            self.record.fail(error, max(self.step, 0))
        return self.record.failure is None


def perform_row(row: Row, amendments: Iterable[Amendment] = ()) -> Record:
    trial = Trial(row, amendments)
    for _ in row.steps:
        trial.step += 1
        if not trial.perform_step():
            return trial.record
    trial.finish()
    return trial.record


def run_directly(scenarios: Iterable[Scenario], amendments: Sequence[Amendment] = ()) -> Run:
    """What `run_scenarios` gives, where there is no pytest."""
    run = Run(scenarios)
    for scenario in (scenario for scenario in run.scenarios if not scenario.problems):
        run.records.update({row: perform_row(row, amendments) for row in scenario.rows})
    return run


class Draft(NamedTuple):
    catalogue: Catalogue
    run: Run


def check_text(text: str, name: str, known_tags: Iterable[str]) -> Draft:
    """Lint and run a file that is not saved. `known_tags` are those of the specification."""
    catalogue = load_text(text, name, known_tags)
    return Draft(catalogue, run_directly(catalogue.scenarios))

"""The recorded run: one status for every row, starting as "not run"."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from tariffbook.core.faults import BrokenTariff
from tariffbook.scenarios.model import Row, Scenario
from tariffbook.scenarios.outcome import Outcome, StepFailure
from tariffbook.scenarios.parsing.lint import is_skipped


class Status(StrEnum):
    """From worst to best."""

    FAILED = "failed"
    UNDEFINED = "undefined"
    SKIPPED = "skipped"
    NOT_RUN = "not run"
    PASSED = "passed"


def worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=list(Status).index, default=Status.NOT_RUN)


@dataclass
class Record:
    status: Status = Status.NOT_RUN
    failure: StepFailure | None = None
    outcomes: list[Outcome] = field(default_factory=list)
    crash: BaseException | None = None
    """What was raised, if it was the code that failed and not the scenario."""
    replaced: dict[int, bool] = field(default_factory=dict)
    """By index, the Background's steps that a later one replaced, and whether wholly."""

    @property
    def has_passed_as_printed(self) -> bool:
        """What holds under an amendment proves nothing of the printed text."""
        return self.status is Status.PASSED and not any(o.amendments for o in self.outcomes)

    def fail(self, error: BaseException, step: int) -> None:
        if not isinstance(error, StepFailure):
            bug = f"tariffbook itself failed, which is a bug: {type(error).__name__}: {error}"
            self.crash = error
            error = StepFailure(str(error) if isinstance(error, BrokenTariff) else bug)
        error.step = step if error.step is None else error.step
        self.failure = error
        self.status = Status.UNDEFINED if error.is_undefined else Status.FAILED


class Run:
    def __init__(self, scenarios: Iterable[Scenario]) -> None:
        self.scenarios = list(scenarios)
        self.records: dict[Row, Record] = {
            row: Record(_before_running(scenario))
            for scenario in self.scenarios
            for row in scenario.rows
        }

    def status_of(self, scenario: Scenario) -> Status:
        if scenario.problems:
            return _before_running(scenario)
        return worst(self.records[row].status for row in scenario.rows)

    def counts(self, scenarios: Iterable[Scenario] | None = None) -> Counter[Status]:
        """Rows by status. A scenario with no rows counts as one."""
        counts: Counter[Status] = Counter()
        for scenario in self.scenarios if scenarios is None else scenarios:
            statuses = [self.records[row].status for row in scenario.rows]
            counts.update(statuses or [self.status_of(scenario)])
        return counts

    def replaced(self, rows: Sequence[Row]) -> dict[int, bool]:
        """By line, the steps that any of these rows replaced, and whether all did so wholly."""
        records = [self.records[row] for row in rows]
        return {
            rows[0].steps[step].line: all(record.replaced.get(step) for record in records)
            for step in {step for record in records for step in record.replaced}
        }

    @property
    def has_passed(self) -> bool:
        return set(self.counts()) == {Status.PASSED}


def _before_running(scenario: Scenario) -> Status:
    if not scenario.problems:
        return Status.NOT_RUN
    return Status.SKIPPED if is_skipped(scenario) else Status.FAILED


def summary(counts: Counter[Status]) -> str:
    """Such as "12 passed, 1 failed"."""
    shown = (s for s in (Status.PASSED, *list(Status)[:-1]) if counts[s] or s is Status.PASSED)
    return ", ".join(f"{counts[status]} {status}" for status in shown)

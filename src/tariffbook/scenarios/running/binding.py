"""Handing scenarios to pytest-bdd.

pytest-bdd reads only UTF-8, drops a scenario whose name repeats, turns tags into marks and
reports every row at its outline's line. So it is given a plain copy of the linted scenarios, one
for each row, and every test knows the row that it came from.
"""

import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest
import pytest_bdd

from tariffbook.core.phrases import StepKind, table_lines
from tariffbook.scenarios.model import Problem, Row, Scenario
from tariffbook.scenarios.outcome import StepFailure
from tariffbook.scenarios.running.failures import describe_failure
from tariffbook.scenarios.steps.session import Session

_ANY_TEXT = pytest_bdd.parsers.re(r"(?P<text>.+)")


@dataclass
class Trial:
    """One row as it is being run."""

    scenario: Scenario
    row: Row
    session: Session
    failure: StepFailure | None = None

    def attempt(self, action: Callable[..., None], *arguments: object) -> None:
        try:
            action(*arguments)
        except StepFailure as failure:
            self.failure = failure
        if self.failure:
            report = describe_failure(self.scenario, self.row, self.failure, self.session.outcomes)
            pytest.fail(report, pytrace=False)


TRIAL = pytest.StashKey[Trial]()


@pytest.fixture
def trial(request: pytest.FixtureRequest) -> Trial:
    scenario, row = request.function.source
    request.node.stash[TRIAL] = Trial(scenario, row, Session(may_be_blank=row.has_empty_cell))
    return request.node.stash[TRIAL]  # type: ignore[no-any-return]


def _perform(
    trial: Trial, kind: StepKind, text: str, table: Sequence[Sequence[str]] | None
) -> None:
    trial.attempt(trial.session.perform, kind, text, table and tuple(map(tuple, table)))


# pytest-bdd tries every definition on every step, so one for each kind defers to the phrasebook.
@pytest_bdd.given(_ANY_TEXT)
def _given(trial: Trial, text: str, datatable: list[list[str]] | None = None) -> None:
    _perform(trial, "given", text, datatable)


@pytest_bdd.when(_ANY_TEXT)
def _when(trial: Trial, text: str, datatable: list[list[str]] | None = None) -> None:
    _perform(trial, "when", text, datatable)


@pytest_bdd.then(_ANY_TEXT)
def _then(trial: Trial, text: str, datatable: list[list[str]] | None = None) -> None:
    _perform(trial, "then", text, datatable)


def bind(scenarios: Iterable[Scenario], problems: Iterable[Problem] = ()) -> dict[str, object]:
    """What a test module needs in its globals: the steps, a test a row, and one a problem."""
    names = {name: value for name, value in globals().items() if name.startswith("pytestbdd_")}
    names["trial"] = trial
    rows = [(s, row) for s in scenarios if not s.problems for row in s.rows]
    with tempfile.TemporaryDirectory(prefix="tariffbook-") as folder:
        copy = Path(folder, "rows.feature")
        copy.write_text("\n".join(_plain_copy(row for _, row in rows)), encoding="utf-8")
        for index, (scenario, row) in enumerate(rows):
            test: Any = pytest_bdd.scenario(copy.name, str(index), features_base_dir=folder)(
                _finish
            )
            test.source = scenario, row
            names[_test_name(names, scenario.file, row.line, scenario.name)] = test
    for problem in problems:
        names[_test_name(names, problem.file, problem.line, "is sound")] = _failing(problem)
    return names


def _finish(trial: Trial) -> None:
    trial.attempt(trial.session.finish)


def _failing(problem: Problem) -> Callable[[], None]:
    return lambda: pytest.fail(str(problem), pytrace=False)


def _test_name(taken: dict[str, object], file: str, line: int, title: str) -> str:
    place = file.removeprefix("features/").removesuffix(".feature")
    name = re.sub(r"\W+", "_", f"test {place} line {line} {title}".lower())
    while name in taken:
        name += "_"
    return name


def _plain_copy(rows: Iterable[Row]) -> Iterator[str]:
    yield "Feature: Rows"
    for index, row in enumerate(rows):
        yield f"Scenario: {index}"
        for step in row.steps:
            yield f"{step.kind.title()} {step.text}"
            yield from table_lines(step.table or ())

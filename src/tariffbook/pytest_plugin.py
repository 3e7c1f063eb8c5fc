"""tariffbook's steps for stock pytest-bdd. Name this module in `pytest_plugins`."""

import os
import sys
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from inspect import signature
from pathlib import Path
from types import FunctionType
from typing import Any

import pytest
import pytest_bdd
from pytest_bdd import parser as bdd
from pytest_bdd.parsers import StepParser
from pytest_bdd.reporting import ReportContext, test_report_context_registry
from pytest_bdd.scenario import scenario_wrapper_template_registry as templates

from tariffbook.core.calculating.result import Result
from tariffbook.core.faults import BrokenTariff
from tariffbook.core.phrases import StepKind
from tariffbook.files.errors import FileProblem
from tariffbook.project import current_project
from tariffbook.scenarios.model import Row, StepLine
from tariffbook.scenarios.parsing.tags import tariff_of
from tariffbook.scenarios.running.binding import BINDINGS, SOURCE, TRIAL, Bindings, can_be_mark
from tariffbook.scenarios.running.failures import failure_problem
from tariffbook.scenarios.running.trial import Trial
from tariffbook.scenarios.steps.matching import find_phrase, is_any_phrase

__all__ = ["TariffScenario", "tariff_scenario"]


class TariffScenario:
    """The running scenario, as a step of your own sees it."""

    def __init__(self, item: pytest.Item) -> None:
        self._item = item

    def state(self, inputs: Mapping[str, object]) -> None:
        """State inputs for the next When, by the names that `tariffbook.calculate` takes."""
        self._attempt(lambda trial: trial.session.state(inputs, trial.step))

    def given(self, text: str, table: Sequence[Sequence[str]] | None = None) -> None:
        """Perform a Given of the phrasebook, written without its keyword."""
        self._perform("given", text, table)

    def when(self, text: str) -> None:
        """Perform a When of the phrasebook."""
        self._perform("when", text, None)

    def then(self, text: str, table: Sequence[Sequence[str]] | None = None) -> None:
        """Perform a Then of the phrasebook."""
        self._perform("then", text, table)

    @property
    def result(self) -> Result:
        """What the last When gave. Raises its `Refused` or `InvalidCase`, if it gave one."""
        self._attempt(lambda trial: trial.session.look())
        answer = self._item.stash[TRIAL].session.outcomes[-1].answer
        if not isinstance(answer, Result):
            raise answer
        return answer

    def _perform(self, kind: StepKind, text: str, table: Sequence[Sequence[str]] | None) -> None:
        rows = tuple(tuple(map(str, row)) for row in table) if table else None
        self._attempt(lambda trial: trial.session.perform(kind, text, rows, trial.step))

    def _attempt(self, action: Callable[[Trial], object]) -> None:
        trial = self._item.stash.get(TRIAL, None)
        if trial is None:
            pytest.fail("tariff_scenario serves only the steps of a scenario.", pytrace=False)
        if not trial.attempt(lambda: action(trial)):
            raise _failure(self._item)


@pytest.fixture
def tariff_scenario(request: pytest.FixtureRequest) -> TariffScenario:
    """Lets a step of your own state inputs, perform phrases and look at the result."""
    return TariffScenario(request.node)


def _is_ours(item: pytest.Item) -> bool:
    """Whether the running scenario's file is about a tariff, or a step has named one."""
    return SOURCE in item.stash or item.stash[TRIAL].session.tariff is not None


class _Phrasebook(StepParser):
    """Matches the running scenario's next step if it is a phrase, and leaves others to you."""

    item: pytest.Item | None = None
    known: frozenset[str] = frozenset()
    """For --generate-missing, which runs nothing: the steps, as written, that are phrases."""

    def is_matching(self, name: str) -> bool:
        if not (self.item and _is_ours(self.item)):
            return name in self.known
        trial = self.item.stash[TRIAL]
        step = trial.row.steps[trial.step + 1]
        # pytest-bdd's own step "trace" would stop the run in a debugger.
        return name == "trace" or trial.session.knows(step.kind, step.text)

    def parse_arguments(self, name: str) -> dict[str, Any]:
        return {}


_PHRASEBOOK = _Phrasebook("the phrasebook")


# pytest-bdd tries every definition on every step, so one definition stands for all the phrases.
@pytest_bdd.step(_PHRASEBOOK)
def _perform_phrase() -> None:
    assert _PHRASEBOOK.item
    if not _PHRASEBOOK.item.stash[TRIAL].perform_step():
        raise _failure(_PHRASEBOOK.item)


# pytest-bdd asks for it twice at every step.
vars(_perform_phrase)["__signature__"] = signature(_perform_phrase)


def _failure(item: pytest.Item) -> BaseException:
    trial = item.stash[TRIAL]
    record = trial.record
    report = str(record.failure)
    if record.failure and SOURCE in item.stash:
        scenario, _ = item.stash[SOURCE]
        report = str(failure_problem(scenario, trial.row, record.failure, record.outcomes))
    bug = None if isinstance(record.crash, BrokenTariff) else record.crash
    return bug or pytest.fail.Exception(report, pytrace=False)


def pytest_configure(config: pytest.Config) -> None:
    try:
        config.stash[BINDINGS] = Bindings(config, current_project(config.rootpath))
    except FileProblem as problem:
        raise pytest.UsageError(str(problem)) from None
    config.stash[BINDINGS].install()
    config.pluginmanager.register(_Tags(config.stash[BINDINGS]))


class _Tags:
    def __init__(self, bindings: Bindings) -> None:
        self.bindings = bindings

    @pytest.hookimpl(tryfirst=True)
    def pytest_bdd_apply_tag(self, tag: str) -> bool | None:
        """A tag such as @jira:12 is allowed, but pytest cannot register it."""
        return (tag in self.bindings.tags and not can_be_mark(tag)) or None


@pytest.hookimpl(wrapper=True)
def pytest_pycollect_makeitem(
    collector: pytest.Module | pytest.Class, name: str, obj: Any
) -> Generator[None, Any, Any]:
    """Tell each test which row it is."""
    items = yield
    template = templates.get(obj) if isinstance(obj, FunctionType) and items else None
    scenario = collector.config.stash[BINDINGS].scenarios.get(template) if template else None
    if template is None or scenario is None:
        return items
    # pytest copies a test's name into the environment, which may not hold every letter.
    encoding = sys.getfilesystemencoding()
    if (plain := name.encode(encoding, "backslashreplace").decode(encoding)) != name:
        setattr(collector.obj, plain, obj)
        return collector.ihook.pytest_pycollect_makeitem(collector=collector, name=plain, obj=obj)
    headings = {tuple(examples.example_params) for examples in template.examples}
    rows: dict[int, Row] = {}
    file = template.feature.filename
    with suppress(ValueError):  # On another drive.
        file = os.path.relpath(file, collector.config.rootpath)
    for item in items:
        given = item.callspec.params.values() if hasattr(item, "callspec") else ()
        cells = next((p for p in given if isinstance(p, dict) and tuple(p) in headings), None)
        if id(cells) not in rows and not scenario.problems:
            rows[id(cells)] = scenario.rows[len(rows)]
        row = rows.get(id(cells))
        item.stash[SOURCE] = scenario, row
        item.location = file, (row or scenario).line - 1, item.name
    return items


def pytest_collection_finish(session: pytest.Session) -> None:
    """A step of an outline is known if it is a phrase in every row."""
    phrases, others = set[str](), set[str]()
    for item in session.items if session.config.getoption("generate_missing", False) else ():
        if isinstance(item, pytest.Function) and (template := templates.get(item.obj)):
            given: Any = item.callspec.params if hasattr(item, "callspec") else {}
            row = _unlinted_row(template.render(given.get("_pytest_bdd_example", {})))
            tariff = tariff_of(row)
            is_phrase = partial(find_phrase, tariff) if tariff else is_any_phrase
            for written, step in zip(template.steps, row.steps, strict=True):
                (phrases if is_phrase(step.kind, step.text) else others).add(written.name)
    _PHRASEBOOK.known = frozenset(phrases - others)


def pytest_bdd_before_scenario(request: pytest.FixtureRequest, scenario: bdd.Scenario) -> None:
    linted, row = request.node.stash.get(SOURCE, (None, None))
    if linted and linted.problems:
        report = "\n".join(map(str, sorted(set(linted.problems))))
        failure = pytest.fail.Exception(report, pytrace=False)
        if scenario.steps:
            request.config.hook.pytest_bdd_before_step(**_about(request, scenario, 0))
            _report(failure, request, scenario, 0)
        raise failure
    amendments = request.config.stash[BINDINGS].amendments
    request.node.stash[TRIAL] = Trial(row or _unlinted_row(scenario), amendments)
    _PHRASEBOOK.item = request.node


def _unlinted_row(scenario: bdd.Scenario) -> Row:
    """A file that seems to be about something else may reach a tariff through its own steps."""
    steps: Any = scenario.steps
    starts = [scenario.line_number]
    if scenario.rule and scenario.rule.background:
        starts.append(scenario.rule.background.line_number)
    lines = (
        StepLine(
            step.type,
            step.keyword,
            step.name,
            step.line_number,
            step.datatable and tuple(map(tuple, step.datatable.raw())),
            depth=sum(step.line_number > start for start in starts),
        )
        for step in steps
    )
    return Row(scenario.line_number, (), tuple(lines), Path(scenario.feature.filename).parent)


def pytest_bdd_before_step(request: pytest.FixtureRequest) -> None:
    if trial := request.node.stash.get(TRIAL, None):
        trial.step += 1


def pytest_bdd_step_func_lookup_error(
    request: pytest.FixtureRequest, scenario: bdd.Scenario
) -> None:
    """An unknown step gets the nearest phrases."""
    trial = request.node.stash[TRIAL]
    if _is_ours(request.node):
        request.config.hook.pytest_bdd_before_step(**_about(request, scenario, trial.step + 1))
        trial.perform_step()
        raise _report(_failure(request.node), request, scenario, trial.step)


def pytest_bdd_after_step(request: pytest.FixtureRequest, scenario: bdd.Scenario) -> None:
    trial = request.node.stash[TRIAL]
    is_last = trial.step == len(scenario.steps) - 1
    if is_last and trial.session.tariff and not trial.finish():
        raise _report(_failure(request.node), request, scenario, trial.step)


def pytest_bdd_after_scenario() -> None:
    _PHRASEBOOK.item = None


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_logreport(report: pytest.TestReport) -> None:
    """pytest-bdd keeps steps beside a report, so under xdist its cucumber JSON would be empty."""
    if context := test_report_context_registry.get(report):
        vars(report)["bdd_context"] = vars(context)
    elif sent := vars(report).get("bdd_context"):
        test_report_context_registry[report] = ReportContext(**sent)


def _report(
    failure: BaseException, request: pytest.FixtureRequest, scenario: bdd.Scenario, step: int
) -> BaseException:
    """Cucumber JSON shows a scenario as passed unless one of its steps is seen to fail."""
    about = _about(request, scenario, step)
    request.config.hook.pytest_bdd_step_error(**about, step_func_args={}, exception=failure)
    return failure


def _about(request: pytest.FixtureRequest, scenario: bdd.Scenario, step: int) -> dict[str, object]:
    return {
        "request": request,
        "feature": scenario.feature,
        "scenario": scenario,
        "step": scenario.steps[step],
        "step_func": _perform_phrase,
    }

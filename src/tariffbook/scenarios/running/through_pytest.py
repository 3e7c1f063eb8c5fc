"""Running scenarios through pytest-bdd, and recording each row through pytest's hooks."""

import contextlib
import io
import os
import tempfile
from collections.abc import Generator, Iterable
from pathlib import Path
from types import ModuleType
from unittest.mock import patch

import pytest

from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.outcome import StepFailure
from tariffbook.scenarios.running.binding import TRIAL, bind
from tariffbook.scenarios.running.results import Record, Run, Status

_OPTIONS = (
    *("--disable-plugin-autoload", "--noconftest", "--assert=plain", "--capture=no", "--tb=no"),
    *("-p", "pytest_bdd.plugin"),
    *(f"-pno:{name}" for name in ("cacheprovider", "faulthandler", "logging", "warnings")),
)


def run_scenarios(scenarios: Iterable[Scenario], plugins: Iterable[object] = ()) -> Run:
    run = Run(scenarios)
    recorder = _Recorder(run)
    with (
        tempfile.TemporaryDirectory(prefix="tariffbook-") as folder,
        # Nothing of the user's own pytest setup may select, skip or alter a row.
        patch.dict(os.environ, PYTEST_ADDOPTS="", PYTEST_PLUGINS=""),
        contextlib.redirect_stdout(io.StringIO()),
    ):
        Path(folder, "pytest.ini").touch()
        Path(folder, "test_rows.py").touch()
        pytest.main([folder, *_OPTIONS], plugins=[recorder, *plugins])
    if recorder.was_interrupted:
        raise KeyboardInterrupt
    return run


class _Recorder:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.was_interrupted = False

    def pytest_pycollect_makemodule(
        self, module_path: Path, parent: pytest.Collector
    ) -> pytest.Module:
        collector = pytest.Module.from_parent(parent, path=module_path)
        collector.obj = ModuleType("rows")
        vars(collector.obj).update(bind(self.run.scenarios))
        return collector

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self.was_interrupted = excinfo.type is KeyboardInterrupt

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, item: pytest.Function, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if report.when == "call" or not report.passed:
            self.run.records[item.function.source[1]] = _record(item, call, report)
        return report


def _record(item: pytest.Item, call: pytest.CallInfo[None], report: pytest.TestReport) -> Record:
    trial = item.stash.get(TRIAL, None)
    outcomes = trial.session.outcomes if trial else []
    if report.skipped or hasattr(report, "wasxfail"):
        return Record(Status.SKIPPED, None, outcomes)
    if report.passed:
        is_whole = trial and trial.session.steps_begun == len(trial.row.steps)
        return Record(Status.PASSED if is_whole else Status.NOT_RUN, None, outcomes)
    if trial and trial.failure:
        status = Status.UNDEFINED if trial.failure.is_undefined else Status.FAILED
        return Record(status, trial.failure, outcomes)
    cause = call.excinfo.exconly() if call.excinfo else "no cause given"
    step = max(trial.session.steps_begun - 1, 0) if trial else 0
    failure = StepFailure(f"tariffbook itself failed, which is a bug: {cause}", step=step)
    return Record(Status.FAILED, failure, outcomes)

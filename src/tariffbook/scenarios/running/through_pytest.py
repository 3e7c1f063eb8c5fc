"""Running scenarios through pytest-bdd, and recording each row through pytest's hooks."""

import contextlib
import io
import os
import tempfile
from collections.abc import Generator, Iterable
from pathlib import Path
from types import ModuleType

import pytest
import pytest_bdd
from pytest_bdd.feature import get_feature
from pytest_bdd.scenario import make_python_name

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.tables import without_collecting
from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.running.binding import BINDINGS, SOURCE, TRIAL
from tariffbook.scenarios.running.results import Record, Run, Status

# pytest-bdd looks through every fixture at every step, so plugins that are not needed cost dearly.
_UNNEEDED = (
    *("cacheprovider", "capture", "doctest", "faulthandler", "junitxml", "legacypath", "logging"),
    *("monkeypatch", "recwarn", "setuponly", "setupplan", "subtests", "threadexception", "tmpdir"),
    *("unittest", "unraisableexception", "warnings"),
)
_OPTIONS = (
    *("--disable-plugin-autoload", "--noconftest", "--assert=plain", "--tb=no", "-qq"),
    *("-p", "pytest_bdd.plugin", "-p", "tariffbook.pytest_plugin"),
    *(f"-pno:{name}" for name in _UNNEEDED),
)


def run_scenarios(
    scenarios: Iterable[Scenario],
    plugins: Iterable[object] = (),
    amendments: Iterable[Amendment] = (),
) -> Run:
    run = Run(scenarios)
    recorder = _Recorder(run, tuple(amendments))
    with (
        tempfile.TemporaryDirectory(prefix="tariffbook-") as folder,
        pytest.MonkeyPatch.context() as patch,
        contextlib.redirect_stdout(io.StringIO()),
        without_collecting(),
    ):
        # Nothing of the user's own pytest setup may select, skip or alter a row.
        patch.delenv("PYTEST_ADDOPTS", raising=False)
        patch.delenv("PYTEST_PLUGINS", raising=False)
        # pytest deletes this after each test, and the caller may be a test itself.
        patch.setenv("PYTEST_CURRENT_TEST", os.environ.get("PYTEST_CURRENT_TEST", ""))
        Path(folder, "pytest.ini").touch()
        Path(folder, "test_rows.py").touch()
        pytest.main([folder, *_OPTIONS], plugins=[recorder, *plugins])
    if recorder.was_interrupted:
        raise KeyboardInterrupt
    return run


class _Recorder:
    def __init__(self, run: Run, amendments: tuple[Amendment, ...]) -> None:
        self.run, self.amendments = run, amendments
        self.was_interrupted = False

    def pytest_pycollect_makemodule(
        self, module_path: Path, parent: pytest.Collector
    ) -> pytest.Module:
        """A test module that binds just the scenarios of the run."""
        collector = pytest.Module.from_parent(parent, path=module_path)
        collector.obj = ModuleType("rows")
        tests, bindings = vars(collector.obj), parent.config.stash[BINDINGS]
        bindings.amendments = self.amendments
        wanted = dict.fromkeys(scenario for scenario in self.run.scenarios if not scenario.problems)
        for feature in dict.fromkeys(scenario.feature for scenario in wanted):
            path = os.path.normpath(feature.path)
            bindings.linted[Path(path)] = feature
            for name, template in get_feature("", path).scenarios.items():
                if bindings.scenarios[template] in wanted:
                    bind = pytest_bdd.scenario(path, name, features_base_dir="")
                    tests[f"test_{len(tests)}_{make_python_name(name)}"] = bind(lambda: None)
        return collector

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self.was_interrupted = excinfo.type is KeyboardInterrupt

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, item: pytest.Function, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        _, row = item.stash[SOURCE]
        if row and (report.when == "call" or not report.passed):
            self.run.records[row] = _record(item, call, report)
        return report


def _record(item: pytest.Item, call: pytest.CallInfo[None], report: pytest.TestReport) -> Record:
    """A row has passed only if both its trial and pytest say so."""
    trial = item.stash.get(TRIAL, None)
    record = trial.record if trial else Record()
    if report.skipped or hasattr(report, "wasxfail"):
        return Record(Status.SKIPPED, None, record.outcomes)
    if not (report.passed or record.failure):
        cause = call.excinfo.value if call.excinfo else RuntimeError("no cause given")
        record.fail(cause, max(trial.step, 0) if trial else 0)
    return record

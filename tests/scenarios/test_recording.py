"""Only a row's own pass marks it passed, whatever else happens to the run."""

import pytest

from tariffbook.scenarios.running.results import Status
from tariffbook.scenarios.steps.session import Session

THREE_ROWS = """\
Feature: Mine
  Scenario Outline: Years
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN
    And <years> claim-free years
    When the premium is quoted
    Then the premium is <premium> PLN
    Examples:
      | years | premium |
      | 0     | 570.00  |
      | 3     | 513.00  |
      | 6     | 456.00  |
"""


def statuses(run):
    return [record.status for record in run.records.values()]


class OnSecondRow:
    def __init__(self, action):
        self.action = action

    def pytest_runtest_setup(self, item):
        if "513.00" in item.name:
            self.action()


def test_each_row_has_its_own_result(check):
    run, (fault,) = check(THREE_ROWS.replace("513.00", "513.01"))
    assert statuses(run) == [Status.PASSED, Status.FAILED, Status.PASSED]
    assert "expected: 513.01 PLN" in fault
    assert "actual:   513.00 PLN" in fault
    assert "Base premium for a guarantee sum of 100 000 EUR" in fault


@pytest.mark.parametrize(
    ("action", "expected"),
    [
        (lambda: pytest.skip("no"), [Status.PASSED, Status.SKIPPED, Status.PASSED]),
        (lambda: pytest.xfail("no"), [Status.PASSED, Status.SKIPPED, Status.PASSED]),
        (lambda: pytest.exit("no"), [Status.PASSED, Status.NOT_RUN, Status.NOT_RUN]),
        (lambda: 1 / 0, [Status.PASSED, Status.FAILED, Status.PASSED]),
    ],
    ids=["skip", "xfail", "exit", "crash"],
)
def test_a_row_that_pytest_does_not_finish_is_not_passed(check, action, expected):
    run, faults = check(THREE_ROWS, [OnSecondRow(action)])
    assert statuses(run) == expected
    assert not run.has_passed
    assert faults


def test_a_bug_in_the_calculator_is_a_failure_with_its_cause(check, monkeypatch):
    monkeypatch.setattr(Session, "_calculate", lambda *_: 1 / 0)
    run, faults = check(THREE_ROWS)
    assert set(statuses(run)) == {Status.FAILED}
    assert faults[0].startswith("my.feature:7: ")
    assert "ZeroDivisionError" in faults[0]


def test_the_users_pytest_settings_select_nothing(check, monkeypatch):
    monkeypatch.setenv("PYTEST_ADDOPTS", "-k 570")
    run, _ = check(THREE_ROWS)
    assert statuses(run) == [Status.PASSED] * 3

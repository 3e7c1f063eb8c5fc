"""A project of a developer's own, with the stock `scenarios()` call."""

import json
import os
import re
import subprocess
import sys

import pytest

from tariffbook.project import OURS

CONFTEST = """\
from decimal import Decimal
import pytest
from pytest_bdd import given, parsers, then, when
from tariffbook import Refused

pytest_plugins = ["tariffbook.pytest_plugin"]

@given("our usual appraiser")
def _(tariff_scenario):
    tariff_scenario.given("the pzu-appraisers tariff")
    tariff_scenario.state({"guarantee_sum": 100_000, "net_revenue": Decimal(400_000)})

@given("a misspelt input")
def _(tariff_scenario):
    tariff_scenario.state({"claim_free_year": 3})

@given("a remark:")
def _(docstring):
    assert docstring == "Any text"

@when("we ask")
def _(tariff_scenario):
    tariff_scenario.when("the premium is quoted")

@then(parsers.parse("the premium is below {limit:d} PLN"))
def _(tariff_scenario, limit):
    assert tariff_scenario.result.amount < limit

@then("we cannot offer it")
def _(tariff_scenario):
    with pytest.raises(Refused):
        tariff_scenario.result

@given("the night tariff")
@then("nothing is looked at")
def _():
    pass
"""
GOOD = """\
@smoke @jira:12
Feature: Discounts
  Background:
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN

  @clause.pzu-appraisers/1
  Scenario: No discount
    When the premium is quoted
    Then the premium is 570.00 PLN

  Scenario Outline: Próg zniżki
    Given <years> claim-free years
    When the premium is quoted
    Then the premium is <premium> PLN

    Examples:
      | years | premium |
      | 2     | 570.00  |
      | 2     | 570.00  |

    @clause.pzu-appraisers/3.1 @parametrize @_odd
    Examples:
      | years | premium |
      | 3     | 513.00  |
"""
OWN = '''\
Feature: Own steps
  Background:
    Given our usual appraiser
  Scenario: Beside ours
    And 3 claim-free years
    And a remark:
      """
      Any text
      """
    When the premium is quoted
    Then the premium is below 514 PLN
  Scenario: Wrong by an own step
    When we ask
    Then the premium is below 570 PLN
  Scenario: Wrong by a phrase
    When we ask
    Then the premium is 1.00 PLN
  Scenario: Unwatched
    When we ask
    Then nothing is looked at
  Scenario: Undefined
    When we ask
    Then all is well
  Scenario: Misspelt
    Given a misspelt input
    When we ask
    Then the premium is 570.00 PLN
  @skip
  Scenario: Skipped
    When we ask
    Then the premium is 570.00 PLN
  Scenario: Not refused
    When the premium is quoted
    Then we cannot offer it
'''
OTHER = """\
Feature: Electricity
  Scenario: No Then
    Given the night tariff
  @skip
  Scenario: Later
    Given nothing yet
  Scenario: Only own steps
    Given our usual appraiser
    When we ask
    Then the premium is below 571 PLN
"""
NO_UTF8 = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.fixture
def project(tmp_path):
    def run(files, *options, conftest=CONFTEST, env=None):
        for name, content in files.items():
            data = content if isinstance(content, bytes) else content.encode()
            (tmp_path / f"{name}.feature").write_bytes(data)
        (tmp_path / "conftest.py").write_text(conftest)
        (tmp_path / "test_mine.py").write_text('from pytest_bdd import scenarios\nscenarios(".")\n')
        command = [sys.executable, "-m", "pytest", "--strict-markers", "--cucumberjson=out.json"]
        done = subprocess.run(
            [*command, "--disable-plugin-autoload", "-ppytest_bdd.plugin", *options],
            cwd=tmp_path,
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, "PYTHONIOENCODING": "utf-8", **(env or {})},
        )
        return done.stdout + done.stderr, json.loads((tmp_path / "out.json").read_text("utf-8"))

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_reports_have_the_real_files_names_tags_and_lines(project, encoding):
    options = ("--gherkin-terminal-reporter", "-vv")
    output, (feature,) = project({"good": GOOD.encode(encoding)}, *options, env=NO_UTF8)
    assert " 4 passed in " in output
    assert "Scenario Outline: Próg zniżki\n        Given the pzu-appraisers tariff" in output
    assert (feature["name"], feature["line"]) == ("Discounts", 2)
    assert feature["uri"].endswith("good.feature")
    first = feature["elements"][0]
    assert (first["name"], first["line"]) == ("No discount", 9)
    assert "clause.pzu-appraisers/1" in [tag["name"] for tag in first["tags"]]
    assert [step["line"] for step in first["steps"]] == [4, 5, 6, 10, 11]


@pytest.mark.parametrize(
    ("options", "counts"),
    [
        (("-m", "clause.pzu-appraisers/3.1"), "1 passed, 3 deselected"),
        (("-m", "smoke", "-k", "próg"), "3 passed, 1 deselected"),
    ],
)
def test_rows_are_chosen_by_tag_and_name(project, options, counts):
    assert counts in project({"good": GOOD}, *options)[0]


def test_own_steps_run_beside_ours_and_every_failure_shows_in_cucumber_json(project):
    output, (feature,) = project({"own": OWN})
    assert "7 failed, 1 passed" in output
    for expected in (
        "assert Decimal('570.00') < 570",
        "own.feature:17: Wrong by a phrase",
        "own.feature:19: Unwatched\n  When we ask\n  No Then step looks",
        "own.feature:23: Undefined\n  Then all is well\n  There is no such step",
        "claim_free_year: is not a field; did you mean claim_free_years?",
        "own.feature:28: @skip would hide a result",
        "DID NOT RAISE",
    ):
        assert expected in output
    failed = [
        any(step["result"]["status"] == "failed" for step in scenario["steps"])
        for scenario in feature["elements"]
    ]
    assert failed == [False] + [True] * 7


def test_under_xdist_cucumber_json_still_has_every_row(project):
    output, (feature,) = project({"good": GOOD}, "-pxdist.plugin", "-n1")
    assert " 4 passed in " in output
    assert len(feature["elements"]) == 4


def test_a_projects_other_features_are_left_alone(project):
    assert "2 passed, 1 skipped" in project({"other": OTHER})[0]


def test_the_developers_guide_runs(project):
    guide = (OURS.docs / "developer.md").read_text(encoding="utf-8")
    conftest = "".join(re.findall(r"(?ms)^```python\n(# conftest.py.*?)^```", guide))
    (feature,) = re.findall(r"(?ms)^```gherkin\n(.*?)^```", guide)
    assert " 1 passed in " in project({"mine": feature}, conftest=conftest)[0]


def test_check_needs_no_utf8_locale(tariffbook, tmp_path):
    (tmp_path / "good.feature").write_text(GOOD, encoding="utf-8")
    done = tariffbook("check", "good.feature", cwd=tmp_path, env=NO_UTF8)
    assert done.stdout.endswith("4 passed; 0 to mend\n")


def test_generate_missing_names_only_the_steps_that_nothing_defines(project):
    output, _ = project({"good": GOOD, "own": OWN}, "--generate-missing", "--feature", ".")
    assert re.findall(r'Step \w+ "(.*)" is not defined', output) == ["all is well"]

from xml.etree import ElementTree

import pytest

MINE = """\
Feature: Mine
  Background:
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN

  @clause.pzu-appraisers/1
  Scenario: Right
    When the premium is quoted
    Then the premium is 570.00 PLN

  @clause.pzu-appraisers/3.1
  Scenario: Wrong <&>
    When the premium is quoted
    Then the premium is 1.00 PLN
"""


@pytest.fixture
def check(tariffbook, tmp_path):
    (tmp_path / "my.feature").write_text(MINE)
    return lambda *arguments: tariffbook("check", *arguments, cwd=tmp_path)


@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        (("my.feature",), 1, "1 passed, 1 failed"),
        ((".", "--clause", "1"), 0, "1 passed; 0 to mend"),
        ((".", "--clause", "pzu-appraisers/3"), 1, "0 passed, 1 failed"),
        (("--tariff", "ru-valuers", "--clause", "1.1"), 0, " passed; 0 to mend"),
        ((".", "--tariff", "ru-valuers"), 2, "nothing was checked"),
        ((".", "--clause", "pzu-appraisers/3.3"), 2, "did you mean"),
        (("absent.feature",), 2, "no such file"),
    ],
)
def test_selecting(check, arguments, status, text):
    done = check(*arguments)
    assert done.returncode == status
    assert text in done.stdout + done.stderr


def test_junit_has_a_case_for_each_row(check, tmp_path):
    assert check("my.feature", "--junit", "junit.xml").returncode == 1
    suite = ElementTree.parse(tmp_path / "junit.xml").find("testsuite")
    right, wrong = suite
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    assert right.get("name").endswith(" (line 8)")
    assert (set(right.attrib), right.find("failure")) == ({"classname", "name"}, None)
    assert wrong.get("name").startswith("Wrong <&> (line ")
    assert "expected: 1.00 PLN" in wrong.find("failure").text


def test_junit_never_takes_the_place_of_a_feature(check, tmp_path):
    assert check("--junit", "my.feature", "my.feature").returncode == 2
    assert (tmp_path / "my.feature").read_text() == MINE


def test_neither_notepads_ending_nor_a_misspelt_tariff_hides_a_scenario(check, tmp_path):
    (tmp_path / "second.feature.txt").write_text(MINE.replace("the pzu-app", "the pzu-ap"))
    assert "1 passed, 3 failed" in check(".", "--tariff", "pzu-appraisers").stdout

import pytest

from tariffbook.cli import main

AMENDMENT = """format = 1
tariff = "pzu-appraisers"
title = "Made up"
{}
[parameters]
claim_free_cap = "40%"
"""
MINE = """Feature: Mine
  Scenario: Twelve years
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN
    And 12 claim-free years
    When the premium is quoted
    Then the premium is 342.00 PLN
"""
FROM = "from = 2016-06-01"


@pytest.fixture
def check(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.feature").write_text(MINE)

    def run(start, *selection):
        (tmp_path / "cap.toml").write_text(AMENDMENT.format(start))
        return main(["check", "--amend", "cap.toml", *selection]), "".join(capsys.readouterr())

    return run


def test_scenarios_run_under_a_proposal(check):
    status, said = check("", "mine.feature")
    assert (status, "ran under Made up" in said) == (0, True)
    status, said = check("", "--clause", "pzu-appraisers/3.1")
    assert (status, "342.00" in said, "not pinned" in said) == (1, True, False)


def test_under_an_edition_only_the_specification_may_leave_out_the_date(check):
    status, said = check(FROM, "mine.feature")
    assert (status, "to tell which edition applies" in said) == (1, True)
    status, said = check(FROM, "--clause", "pzu-appraisers/3.1")
    assert (status, "ran without the editions" in said) == (0, True)


def test_an_amendment_that_would_go_unused_is_invalid(check):
    status, said = check("", "--tariff", "ru-valuers")
    assert (status, "cap.toml:2: tariff:" in said) == (2, True)

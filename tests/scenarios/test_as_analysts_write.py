"""Backgrounds that a scenario departs from, quotation marks, and tables from spreadsheets."""

import subprocess
import sys

import pytest

from tariffbook.scenarios.as_typed import unquoted
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.trial import check_text
from tariffbook.scenarios.writing.copies import copy_of
from tariffbook.scenarios.writing.feature_file import write_feature

# The base premium is 570. Three clean years take off 10%, and six 20%.
APPRAISER = """\
Feature: Mine
Background:
Given the pzu-appraisers tariff
And a guarantee sum of 100 000 EUR
And a net revenue of 400 000 PLN
And 3 claim-free years
"""
COOP = """\
Feature: Mine
Background:
Given the concordia-coop tariff
And 1 insured employee
And this planned turnover:
| retail    | 1 000 000 |
| wholesale | 500 000   |
And these vehicles:
| name | accident |
| Van  | yes      |
| Car  | yes      |
"""
OWN = "Scenario: A\n"
SIX = "Given 6 claim-free years\n"
WHEN = "When the premium is quoted\n"
RULE = f"Rule: R\nBackground:\n{SIX}"
CAP = "Given the parameter claim_free_cap is {}\n".format
ROWS = "Given the parameter base_premiums has these rows:\n| Guarantee sum | Annual premium |\n"
GAPS = "Given the reading revenue-gaps is {}-band\n".format
IN_A_GAP = "Given a net revenue of 500 000,50 PLN\nAnd 0 claim-free years\n"


def costs(amount):
    return f"{WHEN}Then the premium is {amount} PLN\n"


def outline(table, given="Given <years> claim-free years\n"):
    return f"{APPRAISER}Scenario Outline: A\n{given}{costs('<premium>')}Examples:\n{table}"


PASSING = {
    "the Background alone": APPRAISER + OWN + costs(513),
    "the scenario's": APPRAISER + OWN + SIX + costs(456),
    "the Rule's": APPRAISER + RULE + OWN + costs(456),
    "over both": APPRAISER + RULE + OWN + "Given 0 claim-free years\n" + costs(570),
    "from a later When on": APPRAISER + OWN + costs(513) + SIX + costs(456),
    "an empty cell": outline("| years | premium |\n| 6 | 456 |\n| | 513 |\n"),
    "a reading": APPRAISER + GAPS("upper") + OWN + GAPS("lower") + IN_A_GAP + costs(570),
    "a parameter": APPRAISER + CAP("5%") + OWN + CAP("8%") + costs("524.40"),
    "back to the printed one": APPRAISER + CAP("5%") + OWN + CAP("30%") + costs(513),
    "a parameter's rows": (
        f"{APPRAISER}{ROWS}| 100 000 EUR | 600 |\n| 50 000 EUR | 400 |\n"
        f"Rule: R\nBackground:\n{ROWS}| 100000 EUR | 700 |\n{OWN}{costs(630)}"
        f"Given a guarantee sum of 50 000 EUR\n{costs(360)}"
    ),
    "capitals": outline("| YEARS | Premium |\n| 6 | 456 |\n"),
    "told apart by capitals": outline(
        "| Premium | premium |\n| 6 | 456 |\n", "Given <Premium> claim-free years\n"
    ),
    "notes": outline("| # | years | premium | Notes |\n| 1 | 6 | 456 | From the letter |\n"),
    "notes under a step": (
        f"{COOP}{OWN}Given these vehicles:\n| name | accident | Comment |\n| Bus | yes | new |\n"
        f"{WHEN}Then the schedule of vehicles is:\n| vehicle | notes |\n| Bus | alone |\n"
    ),
    "quotation marks": (
        f"{COOP.replace('concordia-coop', '“concordia-coop”')}{OWN}Given these vehicles:\n"
        f"| name | accident |\n| ‘Bus’ | «yes» |\n| “O'Neil” | yes |\n"
        f'{WHEN}Then the schedule of vehicles is:\n| vehicle |\n| Bus |\n| "O\'Neil" |\n'
        'Given a claim under the "machinery" cover\nAnd a loss of "100 PLN".\n'
        "When the claim is assessed\nThen the claim is covered\n"
    ),
}
SLIPS = {
    "the Background's value": (APPRAISER + OWN + SIX + costs(513), 10, "actual:   456.00"),
    "twice in a scenario": (
        APPRAISER + OWN + SIX + SIX.replace("6", "3") + costs(513),
        9,
        "stated twice",
    ),
    "twice in a Background": (APPRAISER + SIX + OWN + SIX + costs(456), 7, "stated twice"),
    "replaced too late": (APPRAISER + OWN + costs(513) + SIX, 10, "changes nothing"),
    "a fault in what is replaced": (
        APPRAISER.replace("And 3", "And three") + OWN + SIX + costs(456),
        6,
        "expected a number",
    ),
    "another tariff": (APPRAISER + OWN + "Given the ru-valuers tariff\n" + costs(1), 8, "twice"),
    "a reading twice": (
        APPRAISER + GAPS("upper") + OWN + GAPS("lower") + GAPS("upper") + costs(513),
        10,
        "stated twice",
    ),
    "a reading too late": (
        APPRAISER + GAPS("upper") + OWN + costs(513) + GAPS("lower"),
        11,
        "changes nothing",
    ),
    "a parameter twice": (APPRAISER + OWN + CAP("5%") + CAP("30%") + costs("541.50"), 9, "clash"),
    "a parameter too late": (
        APPRAISER + CAP("5%") + OWN + costs("541.50") + CAP("8%"),
        11,
        "changes nothing",
    ),
    "doubled in capitals": (
        outline("| years | premium | Premium |\n| 6 | 456 | 1 |\n"),
        11,
        "'Premium' stands twice",
    ),
    "doubled notes": (
        outline("| years | premium | notes | Notes |\n| 6 | 456 | a | b |\n"),
        11,
        "stands twice",
    ),
    "misspelt": (outline("| Yeras | premium |\n| 6 | 456 |\n"), 8, "<years> has no column"),
    "not plainly notes": (
        outline("| years | premium | Note rate |\n| 6 | 456 | 1% |\n"),
        11,
        "head it 'Notes'",
    ),
    "an empty note excuses no value": (
        outline("| premium | notes |\n| 513 | |\n", "Given claim-free years\n"),
        8,
        "has no value",
    ),
    "only notes to expect": (
        f"{COOP}{OWN}{WHEN}Then the schedule of vehicles is:\n| notes |\n| a |\n| b |\n",
        14,
        "cannot have 'notes'",
    ),
    "a note in an empty row": (
        f'{COOP}{OWN}{WHEN}Then the schedule of covers includes:\n| cover | notes |\n| "" | a |\n',
        14,
        "checks nothing",
    ),
    "nothing in quotation marks": (
        APPRAISER + OWN + 'Given a net revenue of ""\n' + costs(513),
        8,
        "has no value",
    ),
}


def drafted(text):
    draft = check_text(text, "my.feature", [])
    reports = (report for _, _, report in failures(draft.run))
    return draft.run, [*map(str, draft.catalogue.problems), *reports]


@pytest.mark.parametrize("text", PASSING.values(), ids=PASSING)
def test_it_passes_in_check_and_as_a_draft_and_so_does_its_copy(check, text):
    (scenario,) = drafted(text)[0].scenarios
    for run, faults in (check(text), drafted(text), drafted(copy_of(scenario))):
        assert faults == []
        assert run.has_passed


@pytest.mark.parametrize(("text", "line", "mend"), SLIPS.values(), ids=SLIPS)
def test_a_slip_fails_in_check_and_as_a_draft_alike(check, text, line, mend):
    _, faults = check(text)
    assert any(f.startswith(f"my.feature:{line}: ") and mend in f for f in faults), faults
    assert drafted(text)[1] == faults


def test_a_list_is_replaced_whole_and_a_record_row_by_row():
    run, faults = drafted(
        f"{COOP}{OWN}Given planned retail sales of 2 000 000\n"
        f"And these vehicles:\n| name |\n| Bus |\n{WHEN}Then the discount is 0%\n"
    )
    ((row, record),) = run.records.items()
    assert faults == []
    assert record.outcomes[0].case == {
        "employees": 1,
        "turnover": {"retail": 2_000_000, "wholesale": 500_000},
        "vehicles": [{"name": "Bus"}],
    }
    assert run.replaced([row]) == {5: False, 8: True}


@pytest.mark.parametrize(
    ("name", "replaced"),
    [
        ("the Background alone", {}),
        ("over both", {6: True, 9: True}),
        ("from a later When on", {6: False}),
        ("an empty cell", {6: False}),
        ("a reading", {5: True, 6: True, 7: True}),
        ("a parameter", {7: True}),
        ("a parameter's rows", {4: False, 7: False}),
    ],
)
def test_the_run_knows_which_steps_were_replaced_and_whether_wholly(check, name, replaced):
    run, _ = check(PASSING[name])
    assert run.replaced(run.scenarios[0].rows) == replaced


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ('"M"', "M"),
        ("„Łódź”", "Łódź"),
        ("'O'Brien'", "O'Brien"),
        ('"OOO "Zarya""', 'OOO "Zarya"'),
        ('""M""', '"M"'),
        ('"A" and "B"', '"A" and "B"'),
        ("'s-Hertogenbosch", "'s-Hertogenbosch"),
        ('pipe 2"', 'pipe 2"'),
        ('"', '"'),
    ],
)
def test_only_a_pair_of_marks_around_the_whole_value_is_dropped(written, meant):
    assert unquoted(written) == meant


def test_a_text_with_marks_of_its_own_is_written_so_that_it_keeps_them():
    case = {"employees": 1, "vehicles": [{"name": '"Star"', "accident": True}]}
    run, faults = drafted(write_feature(Outcome.of("concordia-coop", "quote", case, {})))
    assert faults == []
    assert [record.outcomes[0].case for record in run.records.values()] == [case]


def test_under_plain_pytest_steps_of_ones_own_replace_and_are_filled_in_too(tmp_path):
    (tmp_path / "my.feature").write_text(
        outline("| YEARS | Premium | Notes |\n| 6 | 456 | |\n", "Given clean for <years>\n")
    )
    (tmp_path / "other.feature").write_text(
        "Feature: F\nBackground:\nGiven the usual\nAnd clean for 3\n"
        "Rule: R\nBackground:\nGiven clean for 1\nScenario: A\nGiven clean for 6\nThen it is 456\n"
    )
    (tmp_path / "conftest.py").write_text('pytest_plugins = ["tariffbook.pytest_plugin"]\n')
    (tmp_path / "test_mine.py").write_text("""
from pytest_bdd import given, parsers, scenarios, then
scenarios(".")

@given("the usual")
def _(tariff_scenario):
    tariff_scenario.given("the pzu-appraisers tariff")
    tariff_scenario.given("a guarantee sum of “100 000 EUR”")
    tariff_scenario.given("a net revenue of 400 000 PLN")

@given(parsers.parse("clean for {years:d}"))
def _(tariff_scenario, years):
    tariff_scenario.state({"claim_free_years": years})

@then(parsers.parse("it is {amount:d}"))
def _(tariff_scenario, amount):
    tariff_scenario.when("the premium is quoted")
    assert tariff_scenario.result.amount == amount
""")
    command = [sys.executable, "-m", "pytest", "-q"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert "2 passed" in done.stdout, done.stdout

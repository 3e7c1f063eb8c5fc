"""Each slip is one change to a file that passes, and must fail with its line and its mend."""

import subprocess
import sys

import pytest

from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.trial import check_text

PLAIN = """\
Feature: Mine
  @clause.pzu-appraisers/3.1
  Scenario: Three years
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN
    And 3 claim-free years
    When the premium is quoted
    Then the premium is 513.00 PLN
"""
OUTLINE = """\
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
      | 3     | 513.00  |
"""
BODY = PLAIN.split("\n", 2)[2]
STEPS = PLAIN.split("\n", 3)[3]
THEN = "    Then the premium is 513.00 PLN\n"
WHEN = "    When the premium is quoted\n"
TABLE = OUTLINE[OUTLINE.index("      | years") :]


def first_step(line):
    """Under a Background, the scenario would pass just as well without this line."""
    return (
        f"Feature: Mine\n  Background:\n{STEPS.split(WHEN)[0]}  Scenario: A\n{line}\n{WHEN}{THEN}"
    )


SLIPS = {
    "slip and full stop": (first_step("Gven the recourse waiver is bought."), 8, "'Given'"),
    "two slips": (first_step("Giben 6 claim free years"), 8, "'Given'"),
    "other words": (first_step("Assuming that the recourse waiver is bought"), 8, "'Given'"),
    "bare polish": (first_step("Zakladajac ze the recourse waiver is bought"), 8, "Zakładając"),
    "bullet": (first_step("- Given the recourse waiver is bought"), 8, "never runs"),
    "step in a title": (
        PLAIN.replace("Three years", "Given 6 claim-free years"),
        3,
        "its own line",
    ),
    "soft line break": (PLAIN + "  # more\v    And the premium is 1 PLN\n", 11, "differs"),
    "own words": ("Feature: F\nTest 1\nWhen I ask\nThen it is 9\n" + BODY, 3, "under 'Scenario:'"),
    "lone background": (PLAIN + "  Rule: R\n  Background:\n" + STEPS, 11, "never runs"),
    "empty rule": (PLAIN + "  Rule: R\n", 10, "no scenario"),
    "bare clause tag": (PLAIN.replace("clause.pzu-appraisers/", ""), 2, "names no clause"),
    "tag with no @": (PLAIN.replace("@", ""), 2, "starts with @"),
    "tag of another tariff": (PLAIN.replace("pzu-appraisers/3.1", "ru-valuers/2.2"), 2, "Change"),
    "ambiguous expectation": (PLAIN.replace("513.00", "513.000"), 9, "ambiguous"),
    "nothing deducted": (PLAIN + "    And clause 3.1 deducts 0 PLN\n", 10, "does not work by"),
    "given as a then": (PLAIN + "    And the recourse waiver is bought\n", 10, "is a Given step"),
    "missing given": (
        PLAIN.replace("And a net revenue of 400 000 PLN", ""),
        9,
        "Given a net revenue of …",
    ),
    "one name twice": (PLAIN + BODY, 10, "Rename one"),
    "no then": (PLAIN.replace(THEN, ""), 3, "no Then step"),
    "no steps": (PLAIN.replace(STEPS, ""), 3, "no steps"),
    "no when": (PLAIN.replace(WHEN, ""), 8, "Put a When step"),
    "lower-case steps": (PLAIN.replace(STEPS, STEPS.lower()), 4, "Start it with 'Given'"),
    "misspelt first step": (PLAIN.replace("Given", "Givn"), 4, "Start it with 'Given'"),
    "misspelt last step": (PLAIN.replace("Then", "Than"), 9, "Start it with 'Then'"),
    "lower-case scenario": ("Feature: Mine\n  scenario: A\n" + STEPS + BODY, 2, "'Scenario:'"),
    "misspelt scenario": ("Feature: Mine\n  Scenaro: A\n" + STEPS + BODY, 2, "'Scenario:'"),
    "no colon": ("Feature: Mine\n  Scenario A\n" + STEPS + BODY, 2, "with the colon"),
    "no colon in a rule": (
        "Feature: Mine\n Rule: R\n  Text.\n  Scenario A\n" + STEPS + BODY,
        4,
        "with the colon",
    ),
    "no colon, later": (PLAIN + "  Scenario B\n" + STEPS, 10, "with the colon"),
    "steps with no scenario": ("Feature: Mine\n" + STEPS + BODY, 2, "under 'Scenario:'"),
    "misspelt background": ("Feature: Mine\n  Backgroud:\n" + BODY, 2, "'Background:'"),
    "lower-case examples": (OUTLINE.replace("Examples", "examples"), 9, "'Examples:'"),
    "no rows": (OUTLINE.replace("      | 3     | 513.00  |\n", ""), 9, "no rows"),
    "no table": (OUTLINE.replace(TABLE, ""), 9, "no rows"),
    "second table empty": (OUTLINE + "    Examples:\n      | years | premium |\n", 12, "no rows"),
    "doubled column": (
        OUTLINE.replace(TABLE, "| years | premium | premium |\n| 3 | 1 | 513 |\n"),
        9,
        "stands twice",
    ),
    "unused column": (
        OUTLINE.replace(TABLE, "| years | premium | rate |\n| 3 | 513 | 99% |\n"),
        9,
        "No step uses the column 'rate'",
    ),
    "unclosed row": (OUTLINE + "      | 6 | 456.00 | 1\n", 12, "End the row with |"),
    "short row": (OUTLINE + "      | 6 |\n", 12, "more or fewer cells"),
    "no column": (OUTLINE.replace("<years>", "<yeras>"), 6, "did you mean years?"),
    "no examples": (PLAIN.replace("513.00", "<premium>"), 9, "has no column"),
    "bare <": (OUTLINE.replace("is <premium>", "is < <premium>"), 8, "A bare <"),
    "ignored table": (PLAIN + "      | a | b |\n", 9, "Remove the table"),
    "ignored text": (PLAIN + '      """\n      a\n      """\n', 10, "Remove it"),
    "skip": (PLAIN.replace("3.1", "3.1 @skip"), 2, "Remove the tag"),
    "xfail on the feature": ("@xfail\n" + PLAIN, 1, "Remove the tag"),
    "skip on examples": (OUTLINE.replace("    Examples", "    @skip\n    Examples"), 9, "Remove"),
    "no scenario": ("Feature: Mine\n", 1, "no scenario"),
    "empty file": ("", 1, "no scenario"),
    "unknown clause": (PLAIN.replace("3.1", "3.3"), 2, "@clause.pzu-appraisers/3."),
    "misspelt tag": (PLAIN.replace("@clause.", "@cluase."), 2, "@clause.pzu-appraisers/3.1"),
    "unknown tariff": (
        PLAIN.replace("the pzu-app", "the pzu-ap"),
        4,
        "did you mean pzu-appraisers?",
    ),
    "no tariff": (PLAIN.replace("Given the pzu-appraisers tariff\n    And", "Given"), 4, "tariff"),
    "unknown step": (PLAIN.replace("net revenue", "revenue"), 6, "Given a net revenue of"),
    "near miss of a step": (
        PLAIN.replace("premium is 513.00 PLN", "premium is refused under clause 1"),
        9,
        "Then the case is refused under clause",
    ),
    "wrong currency given": (PLAIN.replace("000 EUR", "000 PLN"), 5, "must be in EUR"),
    "wrong currency expected": (PLAIN.replace("513.00 PLN", "513.00 RUB"), 9, "must be in PLN"),
    "ambiguous comma": (PLAIN.replace("400 000", "400,000"), 6, "write 400000 or 400.0000"),
    "ambiguous point": (PLAIN.replace("400 000", "400.000"), 6, "ambiguous"),
    "value left out": (PLAIN.replace("And 3 claim", "And claim"), 7, "has no value"),
    "expected value left out": (PLAIN.replace("513.00 ", ""), 9, "no expected value"),
    "empty expected cell": (OUTLINE.replace("513.00", ""), 8, "actual:   513.00 PLN"),
    "too rough": (PLAIN.replace("513.00", "about 513"), 9, "two decimals or more"),
    "given after when": (
        PLAIN + "    Given the recourse waiver is bought\n",
        10,
        "changes nothing",
    ),
    "given twice": (PLAIN.replace(WHEN, "    And 4 claim-free years\n" + WHEN), 8, "stated twice"),
    "unexpected refusal": (PLAIN.replace("100 000", "90 000"), 9, "is refused under clause 1"),
    "unwatched when": (PLAIN + WHEN, 10, "No Then step looks"),
    "refusal that does not come": (
        PLAIN.replace(THEN, "    Then the case is refused under clause 1\n"),
        9,
        "actual:   513.00 PLN",
    ),
    "part of a figure": (PLAIN + '    And clause 1 says "100"\n', 10, "does not say that"),
    "empty words": (PLAIN + '    And clause 1 says ""\n', 10, "checks nothing"),
    "given of another calculation": (
        "Feature: Mine\n  Scenario: A\n    Given the ru-valuers tariff\n"
        "    And the insured is an individual\n    And a sum insured of 1 000 000 RUB\n"
        "    And a premium of 5 RUB was charged\n" + WHEN + THEN.replace("513.00 PLN", "10 000"),
        6,
        "changes nothing",
    ),
    "pasted examples": (OUTLINE.replace(TABLE, "years\tpremium\n3\t513.00\n"), 10, "by tabs"),
    "pasted above a table": (OUTLINE.replace(TABLE, "6\t1.00\n" + TABLE), 10, "by tabs"),
    "pasted under a table": (OUTLINE + "6\t456.00\n", 12, "| 6 | 456.00 |"),
    "pasted between bars": (OUTLINE + "| 6\t456.00 |\n", 12, "| 6 | 456.00 |"),
    "pasted under a step": (PLAIN + "start\tend\n", 10, "by tabs"),
    "value not filled in": (PLAIN.replace("513.00 PLN", "…"), 9, "only marks a place"),
    "table in a rule": ("Feature: F\n Rule: R\n  # A\n  | a | b |\n" + BODY, 4, "A table belongs"),
    "table in a feature": ("Feature: F\n  | a | b |\n" + BODY, 2, "A table belongs"),
    "note is there": (PLAIN + '    And no note mentions "claim-free"\n', 10, "A note mentions"),
    "no note of nothing": (PLAIN + '    And no note mentions ""\n', 10, "checks nothing"),
    "debugger": (PLAIN + "    And trace\n", 10, "no such step"),
}


@pytest.mark.parametrize(
    "text",
    [PLAIN, OUTLINE, PLAIN + 'And no note mentions "waiver"'],
    ids=["plain", "outline", "note"],
)
def test_the_unchanged_files_pass(check, text):
    run, faults = check(text)
    assert run.has_passed
    assert faults == []


@pytest.mark.parametrize(("text", "line", "mend"), SLIPS.values(), ids=SLIPS)
def test_a_slip_fails_with_its_line_and_mend(check, specification, text, line, mend):
    _, faults = check(text)
    assert any(f.startswith(f"my.feature:{line}: ") and mend in f for f in faults), faults
    draft = check_text(text.replace("\n", "\r\n"), "my.feature", specification.known_tags)
    reports = (report for _, _, report in failures(draft.run))
    assert [*map(str, draft.catalogue.problems), *reports] == faults


@pytest.mark.parametrize("title", ["Feature: Mine", "Scenario: Three years"])
@pytest.mark.parametrize(
    "prose",
    [
        "Scenarios for the claim-free discount.",
        "It falls, and\nwhen the contract is renewed it falls again.",
        "The premium is 513 because the band is 0%.",
        "Rule 3.1 gives 10%.",
        "Example from the broker's letter.",
        "Checks the lowest band of the tariff",
        "Worked: 570 × 0.9\nand nothing more.",
    ],
)
def test_prose_may_look_a_little_like_gherkin(check, title, prose):
    run, faults = check("@smoke @JIRA/123\n" + PLAIN.replace(title, f"{title}\n{prose}"))
    assert faults == []
    assert run.has_passed


def test_every_slip_fails_under_check_site_and_plain_pytest_alike(tariffbook, tmp_path):
    (tmp_path / "mine").mkdir()
    places = []
    for index, (text, line, _) in enumerate(SLIPS.values()):
        (tmp_path / "mine" / f"slip{index}.feature").write_text(text, encoding="utf-8")
        places.append(f"slip{index}.feature:{line}: ")
    (tmp_path / "conftest.py").write_text('pytest_plugins = ["tariffbook.pytest_plugin"]\n')
    (tmp_path / "test_mine.py").write_text('from pytest_bdd import scenarios\nscenarios("mine")\n')
    plain = [sys.executable, "-m", "pytest", "--strict-markers", "test_mine.py"]
    for done in (
        tariffbook("check", "mine", cwd=tmp_path),
        tariffbook(
            "site",
            "mine",
            "--tariff=pzu-appraisers",
            "--tariff=ru-valuers",
            "--markdown=out",
            cwd=tmp_path,
        ),
        subprocess.run(plain, cwd=tmp_path, capture_output=True, encoding="utf-8"),
    ):
        assert done.returncode == 1
        assert [place for place in places if place not in done.stdout] == []


def test_a_draft_is_checked_without_pytest():
    program = (
        "import sys; sys.modules.update(pytest=None, pytest_bdd=None)\n"
        "from tariffbook.scenarios.running.trial import check_text\n"
        "draft = check_text(sys.stdin.read(), 'a.feature', ['clause.pzu-appraisers/8'])\n"
        "print(draft.run.has_passed, draft.catalogue.problems)"
    )
    text = PLAIN.replace("3.1", "8")
    output = subprocess.check_output([sys.executable, "-c", program], input=text, text=True)
    assert output == "True []\n"


def test_the_specification_has_no_problem(specification):
    assert specification.problems == []

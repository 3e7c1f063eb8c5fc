"""Made-up figures. As printed, 570 less the most discount of 30% is 399."""

from decimal import Decimal

import pytest

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.catalogue import load_files
from tariffbook.scenarios.running.failures import uncited
from tariffbook.scenarios.running.through_pytest import run_scenarios
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.tariffs import load_tariff

CAP = 'format = 1\ntariff = "pzu-appraisers"\ntitle = "T"\n[parameters]\nclaim_free_cap = "40%"\n'
ROWS = "the parameter base_premiums has these rows:\n| guarantee sum | annual premium |\n"


def feature(step, premium="342.00"):
    return f"""\
Feature: Mine
  @clause.pzu-appraisers/3.1
  Scenario: Amended
    Given the pzu-appraisers tariff
    And {step}
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN
    And 12 claim-free years
    When the premium is quoted
    Then the premium is {premium} PLN
"""


@pytest.fixture(autouse=True)
def _files(tmp_path):
    (tmp_path / "cap.toml").write_text(CAP)
    (tmp_path / "bad.toml").write_text(CAP.replace("_cap", "_kap"))
    (tmp_path / "torn.toml").write_text(CAP[:-3])
    (tmp_path / "other.toml").write_text(CAP.replace("pzu-appraisers", "ru-valuers"))
    (tmp_path / "dated.toml").write_text("from = 2016-01-01\n" + CAP)


@pytest.mark.parametrize(
    ("step", "premium"),
    [
        ('the amendment "cap.toml" is in force', "342.00"),
        ("the parameter claim_free_cap is 40%", "342.00"),
        ("the parameter most claim-free discount is 40%", "342.00"),
        ("the parameter claim_free_cap is 30%", "399.00"),
        (ROWS + "| 100 000 EUR | 600 PLN |", "420.00"),
        ("the parameter claim_free_cap is lowered by 50%", "484.50"),
        ("the parameter base_premiums is raised by 10%", "438.90"),
        ("the parameter base_premiums is raised by 1%, rounded up to 100 PLN", "420.00"),
        ("the parameter base_premiums, column annual premium is raised by 10%", "438.90"),
        (ROWS + "| 100 000 EUR | raised by 10% |", "438.90"),
        ("the parameter first_year is 2017\nAnd the parameter last_year is 2018", "399.00"),
    ],
)
def test_an_amended_row_passes_but_does_not_count_for_the_clause(check, step, premium):
    run, faults = check(feature(step, premium))
    assert (faults, run.has_passed) == ([], True)
    (remark,) = uncited(run)
    assert "under an amendment, so it does not count" in remark.message


@pytest.mark.parametrize(
    ("step", "line", "mend"),
    [
        ('the amendment "none.toml" is in force', 5, "There is no file 'none.toml'"),
        ('the amendment "C:\\cap.toml" is in force', 5, "from the folder of this feature file"),
        ('the amendment "bad.toml" is in force', 5, "  bad.toml:5: "),
        ('the amendment "torn.toml" is in force', 5, "  torn.toml"),
        ('the amendment "other.toml" is in force', 5, "but this is pzu-appraisers"),
        ('the amendment "dated.toml" is in force', 10, "Given the contract is concluded on …"),
        ("the parameter claim_free_kap is 40%", 5, "did you mean claim_free_cap?"),
        ("the parameter claim_free_cap is 40 PLN", 5, "claim_free_cap"),
        ("the parameter claim_free_cap is", 5, "empty value"),
        ("the parameter base_premiums is 600", 5, "base_premiums has these rows:"),
        ("the parameter base_premiums is +5%", 5, 'write "raised by 5%"'),
        ("the parameter claim_free_cap is +5%", 5, '"raised by 5%" to change it, or "5%"'),
        ("the parameter base_premiums, column guarantee sum is raised by 5%", 5, "holds keys"),
        ("the parameter first_year is 2017", 9, "after last_year, 2016"),
        (ROWS, 5, "| Guarantee sum | Annual premium |"),
        (ROWS + "| 100 000 EUR | |", 5, "empty cell"),
        (
            'the parameter claim_free_cap is 50%\nAnd the amendment "cap.toml" is in force',
            6,
            "claim_free_cap",
        ),
    ],
)
def test_a_fault_is_told_at_its_step(check, tmp_path, step, line, mend):
    _, (fault,) = check(feature(step))
    assert fault.startswith(f"my.feature:{line}: ")
    assert mend in fault.split("\n", 2)[2]
    assert str(tmp_path) not in fault


def test_a_steps_table_may_leave_out_the_columns_that_stay(check):
    run, faults = check("""\
Feature: Mine
  Scenario: A dearer position
    Given the pzu-glass tariff
    And the parameter rates has these rows:
      | position | private       |
      | 9        | raised by 20% |
    When the premium is quoted
    Then the case is invalid because of "sector"
""")
    assert (faults, run.has_passed) == ([], True)
    [record] = run.records.values()
    [edition] = load_tariff("pzu-glass").editions(record.outcomes[0].amendments)
    assert edition.printed.rates["9"] == (Decimal("0.07"), Decimal("0.21"))


def test_an_amendment_after_the_last_when_fails(check):
    text = feature("the recourse waiver is not bought", "399.00")
    _, (fault,) = check(text + "    Given the parameter claim_free_cap is 40%\n")
    assert "changes nothing" in fault


@pytest.mark.parametrize("run", [run_scenarios, run_directly])
def test_the_file_is_found_beside_the_feature_and_more_may_come_from_outside(tmp_path, run):
    (tmp_path / "sub").mkdir()
    path = tmp_path / "sub" / "my.feature"
    path.write_text(feature('the amendment "../cap.toml" is in force', "360.00"))
    dearer = Amendment("pzu-appraisers", "Dearer", {"base_premiums": {"100000": "600"}})
    unrelated = Amendment("ru-valuers", "Of another tariff", {"x": "1"})
    scenarios = load_files([path]).scenarios
    assert run(scenarios, amendments=[dearer, unrelated]).has_passed
    assert not run(scenarios).has_passed

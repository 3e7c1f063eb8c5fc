import shutil
from dataclasses import replace
from decimal import Decimal
from itertools import zip_longest

import pytest

from tariffbook import Result
from tariffbook.evidence.assurance import assure
from tariffbook.evidence.pinning.examples import examples_of, trial
from tariffbook.evidence.pinning.idle import remarks_on
from tariffbook.evidence.pinning.nudges import Figures, Spot, nudges_of
from tariffbook.evidence.pinning.pins import State, pin_figures
from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import load_catalogue, load_files
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.tariffs import load_tariff, tariff_ids

TARIFF = "pzu-appraisers"
PRINTED = load_tariff(TARIFF).edition.parameters
OPENING = f"Feature: Mine\n  Background:\n    Given the {TARIFF} tariff\n"


def scenario(given, then, tag="", total="100 000", revenue="400 000"):
    return f"""
    {tag}
    Scenario: {given}, {revenue}: {then}
      Given a guarantee sum of {total} EUR
      And a net revenue of {revenue} PLN
      And {given}
      When the premium is quoted
      Then {then}
"""


def years(count, then, tag=""):
    return scenario(f"{count} claim-free years", then, tag)


TWO = years(2, "the premium is 570.00 PLN")
THREE = years(3, "the premium is 513.00 PLN")
TWELVE = years(12, "the premium is 399.00 PLN")


@pytest.fixture
def clause(tmp_path, specification):
    """Pin a real clause with only the scenarios given."""
    folder = tmp_path / "features" / TARIFF
    folder.mkdir(parents=True)
    shutil.copy(OURS.features / TARIFF / "original.toml", folder)

    def pinned(clause_id, *scenarios, listed=None):
        real = specification.cited(TARIFF, clause_id).rule
        rule = f"  @clause.{TARIFF}/{clause_id}\n  Rule: {real.name}\n{real.description}\n"
        (folder / "01-mine.feature").write_text(OPENING + rule + "".join(scenarios), "utf-8")
        if listed:
            (folder / "equivalents.toml").write_text(listed)
        catalogue = load_catalogue(project=Project(tmp_path, "A copy", (TARIFF,)))
        pinned.entry, run = catalogue.cited(TARIFF, clause_id), run_directly(catalogue.scenarios)
        pinned.assure = lambda: assure(catalogue, run)
        pinned.has_passed = run.has_passed
        return pin_figures(catalogue, run, [pinned.entry])

    return pinned


def missed(pinning):
    found = (pins for some in pinning.by_clause.values() for pins in some)
    return [str(pin.nudge) for pins in found for pin in pins.missed]


def test_each_figure_needs_an_example_on_each_side(clause):
    pinning = clause("3.1", TWO, THREE, TWELVE)
    assert (missed(pinning), pinning.problems, pinning.counts()) == ([], [], {State.PINNED: 3})
    cap = pinning.of(clause.entry)[-1]
    assert [example.scenario.name[:2] for example in cap.examples] == ["12"]
    assert clause.assure().verdict(clause.entry) == "passed"

    pinning = clause("3.1", THREE, TWELVE)
    assert missed(pinning) == ["3 years -> 2 years"]
    (problem,) = pinning.problems
    assert (problem.file, problem.line) == (f"features/{TARIFF}/01-mine.feature", 5)
    assert "Claim-free period is not tested" in problem.message
    assurance = clause.assure()
    assert (assurance.verdict(clause.entry), problem in assurance.problems) == ("gap", True)


def test_wording_is_no_evidence(clause):
    pinning = clause("3.1", TWO, THREE, years(12, 'clause 3.1 says "30%"'))
    assert clause.has_passed
    assert missed(pinning) == ["30% -> 29%", "30% -> 31%"]


def test_a_failing_scenario_is_the_one_thing_to_mend(clause):
    pinning = clause("3.1", TWO, THREE, TWELVE.replace("399", "398"))
    assert (len(missed(pinning)), pinning.problems) == (2, [])


def test_a_refusal_is_evidence(clause):
    refused = "the case is refused under clause scope"
    pinning = clause("scope", scenario("the contract is concluded on 2017-01-01", refused))
    assert missed(pinning) == ["2014 -> 2013", "2014 -> 2015", "2016 -> 2015"]


def test_a_crash_and_a_row_under_an_amendment_are_no_evidence(tmp_path):
    (tmp_path / "mine.feature").write_text(OPENING + THREE)
    (only,) = load_files([tmp_path]).scenarios
    run = run_directly([only])
    (example,) = examples_of(only, run)

    def period(count):
        return trial(TARIFF, Figures(PRINTED["claim_free_period"]).moved({Spot(0, 0): count}))

    assert example.fails_under(period(4))
    assert not example.fails_under(period(0))
    example.outcomes[:] = [example.outcomes[0].amended(period(3))]
    assert list(examples_of(only, run)) == []


def test_a_boundary_between_bands_needs_both_its_sides(clause):
    def at(revenue, premium):
        return scenario("0 claim-free years", f"the premium is {premium} PLN", revenue=revenue)

    low = "500 001 to 1 500 000 PLN: 15% -> {} to 1 500 000 PLN: 15%".format
    edges = {low("500 000"), low("500 002")}
    assert edges & {*missed(clause("2", at("500 000", "570.00")))} == {low("500 002")}
    assert not edges & {*missed(clause("2", at("500 000", "570.00"), at("500 001", "655.50")))}


def test_a_reason_excuses_a_nudge_only_while_no_example_shows_it(clause):
    listed = (
        'format = 1\n[[equivalent]]\nin = "parameters.claim_free_period"\n'
        'change = "3 years -> 2 years"\nreason = "Made up."\n'
    )
    pinning = clause("3.1", THREE, TWELVE, listed=listed)
    assert (pinning.problems, pinning.counts()) == ([], {State.PINNED: 2, State.EXCUSED: 1})
    assert "stale equivalent" in clause("3.1", TWO, THREE, TWELVE).problems[0].message
    unknown = clause("3.1", TWO, THREE, TWELVE, listed=listed.replace("_period", "_gone"))
    assert "parameters.claim_free_gone" in unknown.problems[0].message
    assert "must hold" in clause("3.1", TWO, THREE, TWELVE, listed="format = 9").problems[0].message


def test_every_key_cell_and_edge_is_nudged_within_its_bounds():
    assert len(list(nudges_of(Figures(PRINTED["base_premiums"])))) == 10 * 2 * 2
    assert [str(nudge).split(" -> ")[1] for nudge in nudges_of(Figures(PRINTED["surcharges"]))][
        :4
    ] == [
        "up to 499 999 PLN: 0%",
        "up to 500 001 PLN: 0%",
        "up to 500 000 PLN: 1%",
        "500 000 to 1 500 000 PLN: 15%",
    ]


def test_a_key_that_lands_on_another_changes_places_with_it():
    table = replace(PRINTED["base_premiums"], rows=PRINTED["base_premiums"].rows[:2])
    table = Figures(table).moved({Spot(1, 0): Decimal(25_001)})
    assert list(nudges_of(Figures(table)))[1].alone.value == {25_001: 210, 25_000: 330}


@pytest.mark.parametrize(
    ("clause_id", "written", "remark"),
    [
        ("3.1", years(3, 'clause 3.1 says "30%"'), "looks only at wording"),
        ("3.1", years(12, "the base premium is 570 PLN"), "would pass whatever"),
        ("3.1", years(0, "the premium is 570.00 PLN"), "would pass whatever"),
        ("3.1", years(1, "the premium is 570.00 PLN"), None),
        ("3.1", years(50, "the premium is 399.00 PLN"), None),
        ("5", THREE, None),
        ("4", years(3, 'clause 4 says "10%"'), None),
        ("2", TWO, None),
        ("1", scenario("1 claim-free year", "the case is refused under clause 1", "", "777"), None),
    ],
)
def test_a_scenario_that_no_figure_could_fail_gets_a_remark(tmp_path, clause_id, written, remark):
    (tmp_path / "mine.feature").write_text(f"@clause.{TARIFF}/{clause_id}\n{OPENING}{written}")
    catalogue = load_files([tmp_path])
    run = run_directly(catalogue.scenarios)
    assert run.has_passed
    assert [remark in found.message for found in remarks_on(catalogue, run)] == [True] * bool(
        remark
    )


@pytest.fixture(scope="module")
def shipped(specification):
    run = run_directly(specification.scenarios)
    return run, pin_figures(specification, run, specification.entries.values())


def test_every_shipped_figure_is_pinned_and_no_scenario_is_idle(specification, shipped):
    run, pinning = shipped
    assert [str(problem) for problem in pinning.problems + remarks_on(specification, run)] == []
    declared = sum(len(load_tariff(tariff).edition.parameters) for tariff in tariff_ids())
    assert sum(map(len, pinning.by_clause.values())) == declared


def test_the_first_step_that_a_nudge_changes_says_that_it_uses_the_parameter(shipped):
    """Otherwise an amended figure would change a step without marking it."""
    unmarked = set()
    for clause, some in shipped[1].by_clause.items():
        for pin in (pin for pins in some for pin in pins.pins if pin.example):
            name = pin.nudge.figures.parameter.name
            amendment = trial(clause.tariff, pin.nudge.with_facing_edge or pin.nudge.alone)
            for outcome in pin.example.outcomes:
                both = outcome.answer, outcome.amended(amendment).answer
                if all(isinstance(answer, Result) for answer in both):
                    pairs = zip_longest(*(answer.steps for answer in both))
                    steps = [*filter(None, next((p for p in pairs if p[0] != p[1]), ()))]
                    if steps and not any(name in step.parameters for step in steps):
                        unmarked.add(f"{clause.tariff} {name}: {steps[0].clause} {steps[0].label}")
    assert sorted(unmarked) == []

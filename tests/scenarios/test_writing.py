"""A written scenario states the very case, and passes under the real `check`."""

import random
from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

import pytest

from tariffbook import Result
from tariffbook.core.currencies import Currency
from tariffbook.core.display import shown
from tariffbook.core.inputs.fields import About, Field
from tariffbook.project import Project
from tariffbook.scenarios.catalogue import load_catalogue, load_files
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.trial import perform_row
from tariffbook.scenarios.steps.matching import find_phrase, phrases_of
from tariffbook.scenarios.writing import phrasing
from tariffbook.scenarios.writing.exact_text import figure_text, input_text
from tariffbook.scenarios.writing.feature_file import REMINDER, Unwritable, write_feature
from tariffbook.tariffs import load_tariff, tariff_ids

CALCULATIONS = [(t, name) for t in tariff_ids() for name in load_tariff(t).calculations]
AWKWARD = [
    "a | b",
    "<b>bold</b> & 1 < 2 > 0",
    "<less than>",
    "back\\slash \\n \\| \\",
    '# @tag """ ```',
    "{amount} (s) a(n)",
    "„Żółć” «Ёж» o’clock",
    "two\nlines\tand\u00a0zero\u200bwidth",
    "None",
    "a; b, c",
    "|" * 1000,
]
APPRAISER = {"guarantee_sum": "100000", "net_revenue": "600 000"}


def appraiser(readings=None, **fields):
    return Outcome.of("pzu-appraisers", "quote", APPRAISER | fields, readings or {})


def with_signs(answer):
    """A scenario writes each % sign, which settles the doubt that a bare figure is noted for."""
    record = answer.to_json()
    return {**record, "notes": [n for n in record.get("notes", ()) if "with its sign" not in n]}


def outcomes_of(row):
    record = perform_row(row)
    assert record.failure is None
    return record.outcomes


@pytest.fixture(scope="module")
def specified():
    """Every outcome that the specification's own scenarios reach, by calculation."""
    found = defaultdict(list)
    for scenario in load_catalogue().scenarios:
        for outcome in (outcome for row in scenario.rows for outcome in outcomes_of(row)):
            if not outcome.amendments:  # A copy cannot hold those.
                found[outcome.tariff, outcome.calculation].append(outcome)
    return found


def any_value(field, chance):
    if field.kind == "record":
        return {c.name: any_value(c, chance) for c in field.children if chance.random() < 0.8}
    if field.kind == "list":
        return [any_value(field.children[0], chance) for _ in range(chance.randint(1, 3))]
    return chance.choice(
        {
            "number": [Decimal(n) for n in ("0", "1", "1.125", "100.005", "1234567.5", "-3")],
            "whole": [0, 1, 12, 2000],
            "flag": [True, False],
            "date": [date(2016, 2, 29) + timedelta(chance.randint(0, 400))],
            "text": AWKWARD[:-1],
            "choice": field.choices,
        }[field.kind]
    )


def with_text(field, case, text):
    if field.kind == "record":
        return {name: with_text(field.child(name), value, text) for name, value in case.items()}
    if field.kind == "list":
        return [with_text(field.children[0], item, text) for item in case]
    return text if field.kind == "text" else case


def check_all(tariffbook, folder, outcomes):
    for index, outcome in enumerate(outcomes):
        (folder / f"{index}.feature").write_text(write_feature(outcome), encoding="utf-8")
    done = tariffbook("check", folder)
    assert done.returncode == 0, done.stdout[:5000]
    assert f"{len(outcomes)} passed" in done.stdout


def test_a_result_reads_as_an_analyst_would_write_it():
    history = [{"start": "2014-01-01", "end": "31.12.2014"}]
    outcome = appraiser(
        {"discount-base": "base-only", "after-claim": "reset"},
        recourse_waiver="yes",
        concluded_on="2015-01-01",
        history=history,
    )
    # 570 + 15% of 570 - 5% of 570 + 57
    assert write_feature(outcome).splitlines()[2:] == [
        *(f"  # {line}" for line in REMINDER),
        "  Scenario: Premium of 684.00 PLN",
        "    Given the pzu-appraisers tariff",
        "    And the reading discount-base is base-only",
        "    And a guarantee sum of 100 000 EUR",
        "    And a net revenue of 600 000 PLN",
        "    And the recourse waiver is bought",
        "    And the contract is concluded on 2015-01-01",
        "    And these earlier policies:",
        "      | First day  | Last day   |",
        "      | 2014-01-01 | 2014-12-31 |",
        "    When the premium is quoted",
        "    Then the premium is 684.00 PLN",
    ]


@pytest.mark.parametrize(
    ("fields", "line"),
    [
        ({"claim_free_years": 1}, "And 1 claim-free year"),
        ({"claim_free_years": 0}, "And 0 claim-free years"),
        ({"continuation": False}, "And the contract does not continue earlier cover"),
        ({"net_revenue": Decimal("500.125")}, "And a net revenue of 500.1250 PLN"),
        ({"net_revenue": "0.00000000000000000001"}, "of 0.00000000000000000001 PLN"),
        ({"guarantee_sum": 123}, "Then the case is refused under clause 1"),
        ({"net_revenue": -1}, 'Then the case is invalid because of "Net revenue"'),
        ({"net_revenue": ""}, 'Then the case is invalid because of "Net revenue"'),
        ({"history": [{}], "claim_free_years": 101}, 'because of "Claim-free years"'),
        ({"history": [{}]}, 'Then the case is invalid because of "First day"'),
    ],
)
def test_wording(fields, line):
    assert f"{line}\n" in write_feature(appraiser(**fields))


def test_figures_are_exact_or_say_that_they_are_not():
    assert figure_text(Decimal(2) / 3, "share", "") == "about 66.66666667%"
    assert figure_text(Decimal("1.000000000001"), "", "") == "about 1.00000000"
    assert (
        figure_text((Decimal("940.5"), Decimal(940)), Currency("PLN"), "") == "940.50 PLN; 940 PLN"
    )
    term = Field("term", "whole", About("Term", "months"))
    assert [input_text(1, term, "a term of"), input_text(2, term, "months")] == ["1 month", "2"]


def test_a_typed_case_is_written_as_its_mapping_is():
    case_type = load_tariff("pzu-appraisers").calculation("quote").case.build
    case = case_type(guarantee_sum=Decimal(100000), net_revenue=Decimal(600000))
    typed = Outcome.of("pzu-appraisers", "quote", case, {})
    assert write_feature(typed) == write_feature(appraiser())


def test_a_value_that_no_step_could_read_is_not_written():
    with pytest.raises(Unwritable, match="expected a number"):
        write_feature(appraiser(net_revenue="plenty"))


def test_an_input_with_no_phrase_is_never_dropped(monkeypatch):
    # The date leaves the amount as it is, so only the comparison of cases can notice.
    fewer = [p for p in phrases_of("pzu-appraisers") if "concluded_on" not in p.paths]
    monkeypatch.setattr(phrasing, "phrases_of", lambda _: fewer)
    with pytest.raises(Unwritable, match="concluded_on"):
        write_feature(appraiser(concluded_on="2015-01-01"))


def test_a_changed_amount_fails(tariffbook, tmp_path):
    wrong = write_feature(appraiser()).replace("is 655.50 PLN", "is 655.51 PLN")
    (tmp_path / "wrong.feature").write_text(wrong, encoding="utf-8")
    assert tariffbook("check", tmp_path).returncode == 1


@pytest.mark.parametrize(("tariff", "name"), CALCULATIONS)
def test_cases_of_the_specification_come_back_the_same(specified, tmp_path, tariff, name):
    figures = load_tariff(tariff).calculation(name).figures
    every = specified[tariff, name]
    for outcome in random.Random(1).sample(every, min(len(every), 40)):
        (tmp_path / "case.feature").write_text(write_feature(outcome), encoding="utf-8")
        catalogue = load_files([tmp_path / "case.feature"], Project(tmp_path, "Empty", ()))
        assert catalogue.problems == []
        ((row,),) = (scenario.rows for scenario in catalogue.scenarios)
        (again,) = outcomes_of(row)
        assert with_signs(again.answer) == with_signs(outcome.answer)
        if isinstance(result := outcome.answer, Result):
            thens = [find_phrase(tariff, "then", s.text) for s in row.steps if s.kind == "then"]
            due = {n for n, v in result.details.items() if figures[n].is_headline and shown(v)}
            due |= set() if result.amount is None else {"amount"}
            assert due <= {path for phrase, _ in thens for path in phrase.paths}


def test_every_kind_of_outcome_passes_check(specified, tariffbook, tmp_path):
    chance, outcomes = random.Random(1), []
    for tariff, name in CALCULATIONS:
        calculation = load_tariff(tariff).calculation(name)
        kinds = {(type(o.answer), *o.readings.values()): o for o in specified[tariff, name]}
        outcomes += kinds.values()
        cases = [calculation.example, {}, *(any_value(calculation.case, chance) for _ in range(8))]
        outcomes += [Outcome.of(tariff, name, case, {}) for case in cases]
    check_all(tariffbook, tmp_path, outcomes)


def test_awkward_text_passes_check(specified, tariffbook, tmp_path):
    outcomes = []
    for tariff, name in CALCULATIONS:
        case_type = load_tariff(tariff).calculation(name).case
        priced = (o.case for o in specified[tariff, name] if isinstance(o.answer, Result))
        if case := next((c for c in priced if with_text(case_type, c, "?") != c), None):
            cases = (with_text(case_type, case, text) for text in AWKWARD)
            outcomes += [Outcome.of(tariff, name, case, {}) for case in cases]
    check_all(tariffbook, tmp_path, outcomes)
    said = [str(row.steps) for s in load_files([tmp_path]).scenarios for row in s.rows]
    for text in AWKWARD[:6]:
        assert any(repr(text) in steps for steps in said)

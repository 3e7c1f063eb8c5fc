"""What must hold of every calculation of every tariff, today's and any that is added."""

import decimal
import json
from importlib import import_module

import jsonschema
import pytest

from tariffbook import calculate, case_schema
from tariffbook.core.calculating.statement import statement
from tariffbook.core.inputs.cases import case_reader
from tariffbook.core.inputs.notation import Notation
from tariffbook.scenarios.steps.matching import phrases_for, phrases_of
from tariffbook.scenarios.writing.phrasebook import calculations_of, first_uses, needs_example
from tariffbook.tariffs import load_tariff, package_of, tariff_ids

every_calculation = pytest.mark.parametrize(
    ("tariff", "name"),
    [
        pytest.param(tariff, name, id=f"{tariff.id}-{name}")
        for tariff in map(load_tariff, tariff_ids())
        for name in tariff.calculations
    ],
)


@pytest.fixture(scope="module")
def results(priced_outcomes):
    return [outcome.answer for outcome in priced_outcomes]


def said(tariff, name, kind):
    phrases = (p for p in phrases_of(tariff.id) if p.kind == kind and not p.is_from_label)
    return {path for p in phrases if name in calculations_of(p, tariff) for path in p.paths}


@every_calculation
def test_every_input_can_be_said(tariff, name):
    (action, *_) = (p for p in phrases_of(tariff.id) if p.kind == "when" and name in p.calculations)
    paths = said(tariff, name, "given")
    paths |= {f"{action.within}.{path}" for path in paths}
    unsaid = [
        leaf
        for leaf, _ in tariff.calculation(name).case.leaves()
        if not any(f"{leaf}.".startswith(f"{path}.") for path in paths)
    ]
    assert unsaid == []


@every_calculation
def test_every_figure_is_declared_reported_and_can_be_said(tariff, name, results):
    calculation = tariff.calculation(name)
    own = [r for r in results if (r.tariff, r.calculation) == (tariff.id, name)]
    assert {figure for result in own for figure in result.details} == set(calculation.figures)
    expected = set(calculation.figures) | ({"amount"} if calculation.amount else set())
    assert said(tariff, name, "then") == expected


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_every_phrase_has_an_example(specification, tariff_id):
    uses = first_uses(specification)
    assert [str(p) for p in phrases_for(tariff_id) if needs_example(p) and p not in uses] == []


def test_every_scenarios_result_adds_up_and_can_be_shown(results, assert_steps_lead_to_amount):
    assert results
    for result in results:
        assert_steps_lead_to_amount(result)
        assert json.loads(json.dumps(result.to_json()))["tariff"] == result.tariff
        assert not [line for line in statement(result) if "{" in line or "None" in line]


@every_calculation
def test_the_example_fits_the_schema_and_an_unknown_field_does_not(tariff, name):
    schema, example = (
        case_schema(tariff.id, name),
        json.loads(json.dumps(tariff.calculation(name).example)),
    )
    jsonschema.validate(example, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({**example, "colour": "red"}, schema)


@every_calculation
def test_the_typed_function_agrees_whatever_the_decimal_context(tariff, name):
    package, calculation = import_module(package_of(tariff.id)), tariff.calculation(name)
    assert {name, calculation.case.build.__name__} <= set(package.__all__)
    expected = calculate(tariff.id, name, calculation.example).to_json()
    typed = case_reader(calculation.case, Notation())(calculation.example)
    with decimal.localcontext(decimal.Context(prec=1, traps=[decimal.Rounded])):
        assert getattr(package, name)(typed).to_json() == expected

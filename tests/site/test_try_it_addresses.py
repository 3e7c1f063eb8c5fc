import json
from urllib.parse import parse_qs

import pytest

from tariffbook.scenarios.outcome import Outcome
from tariffbook.site.tryit.page import page
from tariffbook.site.tryit.typed import address_of
from tariffbook.site.views.reference import input_rows
from tariffbook.tariffs import load_tariff, tariff_ids

CASE = {"guarantee_sum": 100000, "net_revenue": "600000.50"}


def test_every_priced_example_has_an_address(priced_outcomes):
    assert [o.case for o in priced_outcomes if not o.amendments and not address_of(o)] == []


def test_an_address_holds_the_case_as_typed_and_only_switched_readings():
    outcome = Outcome.of("pzu-appraisers", "quote", CASE, {"discount-base": "base-only"})
    path, fragment = address_of(outcome).split("#")
    held = {name: value for name, (value,) in parse_qs(fragment).items()}
    assert path == "pzu-appraisers/try.html"
    assert json.loads(held.pop("case")) == {"guarantee_sum": "100 000", "net_revenue": "600 000.50"}
    assert held == {"calculation": "quote", "reading.discount-base": "base-only"}


@pytest.mark.parametrize(
    ("fault", "is_held"),
    [({"net_revenue": "-1"}, True), ({"continuation": "maybe"}, False), ({"colour": "red"}, False)],
)
def test_an_invalid_case_has_one_only_if_the_form_can_hold_it(fault, is_held):
    assert bool(address_of(Outcome.of("pzu-appraisers", "quote", CASE | fault, {}))) == is_held


def defaults_in(record):
    for field in record.children:
        yield from [field] * (field.default not in (None, (), ""))
        yield from defaults_in(field.item)


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_the_form_and_the_api_page_show_every_default_even_no_and_zero(tariff_id, specification):
    tariff = load_tariff(tariff_id)
    forms = page(tariff, specification, None).split('<section class="try-calculation"')[1:]
    for form, calculation in zip(forms, tariff.calculations.values(), strict=True):
        fields = list(defaults_in(calculation.case))
        meanings = [meaning for _, _, meaning in input_rows(calculation.case)]
        assert sum("Default: " in meaning for meaning in meanings) == len(fields)
        for field in fields:
            shown = form.partition(f'data-name="{field.name}"')[2].partition("data-name=")[0]
            assert "Default: " in shown or form.count(f'data-name="{field.name}"') > 1, field.name
            assert field.default is not False or "Default: no" in form

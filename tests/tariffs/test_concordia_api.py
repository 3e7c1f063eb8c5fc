"""The typed functions of concordia-coop, and how bad input is named."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import get_args

import pytest

from tariffbook import InvalidCase, Refused, calculate
from tariffbook.tariffs import concordia_coop as concordia
from tariffbook.tariffs.concordia_coop.cover_terms.loss import CLAIM_FORMS, Cover, Extension
from tariffbook.tariffs.concordia_coop.scope.covers import EXTENSIONS

POLICY = concordia.QuoteCase(
    start=date(2017, 1, 1),
    cargo=True,
    turnover=concordia.Turnover(retail=Decimal(2_000_000)),
    assets=concordia.Assets(appraised_own=Decimal(1_000_000)),
    liability_clauses={"5": Decimal(40_000)},
    employees=10,
    loss_ratio_12m=Decimal(55),
)
SMALL = {"start": "2017-01-01", "employees": 3}
YEAR = {"policy": SMALL, "quarters": [{}] * 4}
VAN = {"casco": True, "value": 40_000, "age_years": 3}


def test_a_typed_quote_is_the_same_as_the_example_mapping():
    result = concordia.quote(POLICY)
    example = concordia.TARIFF.calculations["quote"].example
    assert result == calculate("concordia-coop", "quote", example)
    assert result.amount == Decimal("3760.00")
    assert result.to_json()["details"]["instalments"] == ["940.00"] * 4
    assert concordia.quote(POLICY, {"retail-band": "marginal"}).amount == Decimal("3920.00")


def test_a_typed_settlement():
    """Five more employees at 32, for 146 of 365 days."""
    hired = concordia.Change(on=date(2017, 8, 8), item="employees", by=Decimal(5))
    result = concordia.settle(
        concordia.SettleCase(
            policy=POLICY,
            quarters=(POLICY.turnover,) * 4,
            changes=(hired,),
            received_on=date(2018, 1, 10),
        )
    )
    assert result.amount == Decimal("3824.00")
    assert result.details["pay_by"] == date(2018, 1, 31)
    assert result.to_json()["details"]["balance"] == "64.00"


def test_a_typed_claim():
    stock = concordia.Item(kind="stock", loss=Decimal(20_000))
    result = concordia.claim(concordia.ClaimCase(policy=POLICY, cover="burglary", items=(stock,)))
    assert result.amount == result.details["limit"] == Decimal("11280.00")


def test_typed_cases_are_checked_as_mappings_are():
    with pytest.raises(InvalidCase) as invalid:
        concordia.quote(replace(POLICY, vehicles=(concordia.Vehicle(casco=True),)))
    assert invalid.value.field == "vehicles[0].value"
    with pytest.raises(Refused) as refused:
        concordia.quote(replace(POLICY, employees=0))
    assert refused.value.clause == "1.2"


def test_a_liability_clause_may_be_keyed_by_its_number():
    case = {**SMALL, "liability_clauses": {16: "20 000", "2A": 0}}
    assert calculate("concordia-coop", "quote", case).amount == 200 + 3 * 32


def test_the_claim_types_name_what_the_tables_hold():
    assert set(get_args(Cover)) == set(CLAIM_FORMS)
    assert set(get_args(Extension)) == {name for names in EXTENSIONS.values() for name in names}


@pytest.mark.parametrize(
    ("calculation", "case", "path"),
    [
        ("quote", {}, "employees"),
        ("quote", {"employees": 2.5}, "employees"),
        ("quote", {**SMALL, "vehicles": [VAN, VAN, {**VAN, "value": -1}]}, "vehicles[2].value"),
        ("quote", {**SMALL, "vehicles": [VAN, VAN, {"casco": True}]}, "vehicles[2].value"),
        ("quote", {**SMALL, "vehicles": [{**VAN, "colour": "red"}]}, "vehicles[0].colour"),
        ("quote", {**SMALL, "vehicles": VAN}, "vehicles"),
        ("quote", {**SMALL, "turnover": {"retial": 1}}, "turnover.retial"),
        ("quote", {**SMALL, "turnover": {"retail": "NaN"}}, "turnover.retail"),
        ("quote", {**SMALL, "liability_clauses": {"7": 20_000}}, "liability_clauses.7"),
        ("quote", {**SMALL, "liability_clauses": {"5": -1}}, "liability_clauses.5"),
        ("quote", {**SMALL, "loss_record": [{"claims": 1}]}, "loss_record[0].nominal_premium"),
        ("settle", {**YEAR, "policy": {"employees": 3}}, "policy.start"),
        ("settle", {**YEAR, "policy": {**SMALL, "glass": -1}}, "policy.glass"),
        ("settle", {**YEAR, "quarters": [{}] * 5}, "quarters"),
        ("settle", {**YEAR, "quarters": [{}, {}, {"retail": -1}, {}]}, "quarters[2].retail"),
        ("settle", {**YEAR, "changes": [{"on": "2017-02-30"}]}, "changes[0].on"),
        ("settle", {**YEAR, "changes": [{"item": "boats"}]}, "changes[0].item"),
        ("claim", {"policy": SMALL, "cover": "flood"}, "cover"),
        ("claim", {"policy": SMALL, "cover": "glass"}, "loss"),
        ("claim", {"policy": SMALL, "cover": "fire", "items": [{"loss": 1}]}, "items[0].kind"),
        ("claim", {"policy": {**SMALL, "vehicles": [{"kind": 4}]}}, "policy.vehicles[0].kind"),
    ],
)
def test_bad_input_is_named_by_its_path(calculation, case, path):
    with pytest.raises(InvalidCase) as invalid:
        calculate("concordia-coop", calculation, case)
    assert invalid.value.field == path

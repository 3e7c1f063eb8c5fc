import decimal
import pickle
import subprocess
import sys
from datetime import date
from decimal import Decimal

import pytest

import tariffbook
from tariffbook import InvalidCase, Refused, calculate
from tariffbook.tariffs import pzu_appraisers

CASE = {"guarantee_sum": 100000, "net_revenue": 600000, "claim_free_years": 9}
WORKED = {**CASE, "continuation": True, "recourse_waiver": True}


def quote(case=CASE, readings=None, **changes):
    return calculate("pzu-appraisers", "quote", {**case, **changes}, readings=readings)


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [
        ("net_revenue", float("nan"), "finite"),
        ("net_revenue", Decimal("sNaN"), "finite"),
        ("net_revenue", float("inf"), "finite"),
        ("net_revenue", "Infinity", "expected a number"),
        ("net_revenue", "1e999", "too large"),
        pytest.param("net_revenue", 10**5000, "too large", id="huge"),
        ("net_revenue", Decimal("1e-999999"), "too many decimals"),
        ("net_revenue", -1, "0 or more"),
        ("net_revenue", True, "expected a number"),
        ("net_revenue", [1], "expected a number"),
        ("net_revenue", "600 000 EUR", "must be in PLN"),
        ("net_revenue", "1,500", "ambiguous"),
        ("net_revenue", "600.000 zł", "ambiguous"),
        ("net_revenue", "60 00", "grouped in threes"),
        ("net_revenue", None, "is required"),
        ("claim_free_years", "2.5", "whole number"),
        ("continuation", "perhaps", "yes or no"),
        ("continuation", 2, "yes or no"),
        ("concluded_on", "2015-02-29", "not a day of the calendar"),
        ("concluded_on", "03/04/2016", "ambiguous"),
        ("concluded_on", date.max, "1900 to 2199"),
        ("history", "2015", "expected a list"),
        ("claim_free_yeras", 3, "did you mean claim_free_years?"),
    ],
)
def test_bad_input_names_its_field_and_cause(field, value, cause):
    with pytest.raises(InvalidCase) as caught:
        quote(**{field: value})
    assert caught.value.field == field
    assert cause in caught.value.message


def test_a_nested_field_is_named_by_its_path():
    policy = {"start": "2014-01-01", "end": "2014-12-31"}
    history = [policy, {**policy, "claims": -1}]
    with pytest.raises(InvalidCase) as caught:
        quote(claim_free_years=None, concluded_on="2015-01-01", history=history)
    assert caught.value.field == "history[1].claims"


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        (("pzu-apraisers", "quote", CASE), "tariff"),
        (([], "quote", CASE), "tariff"),
        (("pzu-appraisers", "settle", CASE), "calculation"),
        (("pzu-appraisers", "quote", None), "case"),
        (("pzu-appraisers", "quote", CASE, {"discount-bse": "base-only"}), "readings.discount-bse"),
        (("pzu-appraisers", "quote", CASE, {"discount-base": "base"}), "readings.discount-base"),
        (("pzu-appraisers", "quote", CASE, ["discount-base"]), "readings"),
    ],
)
def test_a_bad_call_is_an_invalid_case(arguments, field):
    with pytest.raises(InvalidCase) as caught:
        calculate(*arguments)
    assert caught.value.field == field


def test_a_typed_case_gives_the_same_result_and_is_checked_too():
    typed = pzu_appraisers.QuoteCase(
        guarantee_sum=Decimal(100000), net_revenue=Decimal(600000), claim_free_years=9
    )
    assert pzu_appraisers.quote(typed) == quote()
    assert pzu_appraisers.quote(typed) != quote(claim_free_years=3)
    typed.net_revenue = Decimal("NaN")
    with pytest.raises(InvalidCase, match="net_revenue"):
        pzu_appraisers.quote(typed)


def test_the_callers_decimal_context_neither_matters_nor_changes():
    expected = quote(WORKED).to_json()
    hostile = decimal.Context(prec=2, rounding=decimal.ROUND_DOWN, traps=[decimal.Rounded])
    with decimal.localcontext(hostile) as context:
        assert quote(WORKED, net_revenue="600 000,00").to_json() == expected
        assert decimal.getcontext() is context
    assert expected["amount"] == "492.91"


def test_a_context_set_before_the_import_does_not_reach_the_tables():
    program = (
        "import decimal; decimal.getcontext().prec = decimal.DefaultContext.prec = 1\n"
        "from tariffbook import calculate\n"
        f"print(calculate('pzu-appraisers', 'quote', {WORKED}).amount)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "492.91"


def test_changing_a_result_does_not_change_the_next():
    quote().readings["discount-base"] = "base-only"
    assert quote().amount == Decimal("458.85")


def test_results_and_errors_cross_between_processes():
    assert pickle.loads(pickle.dumps(quote())) == quote()
    assert pickle.loads(pickle.dumps(Refused("1", "No"))).clause == "1"
    assert issubclass(Refused, tariffbook.TariffError)
    assert issubclass(InvalidCase, tariffbook.TariffError)

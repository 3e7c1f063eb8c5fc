"""Made-up amendments of concordia-coop. Each expected value is worked out beside it."""

from datetime import date

import pytest

from tariffbook import Amendment, InvalidCase, calculate

# Retail sales cost 1 300 and the employees 320.
SHOP = {"start": "2017-01-01", "turnover": {"retail": 1_000_000}, "employees": 10}
THREE_BANDS = {
    "over 1 000 000 PLN": "none",
    "1 000 001 to 2 000 000 PLN": ["0.14%", "0.11%"],
    "over 2 000 000 PLN": ["0.12%", "0.10%"],
}


def run(calculation, case, parameters, readings=None, start=None):
    amendment = Amendment("concordia-coop", "Made up", parameters, start)
    return calculate("concordia-coop", calculation, case, readings, [amendment])


@pytest.mark.parametrize(
    ("parameters", "facts", "readings", "premium"),
    [
        # The yearly discount of 60% beats the long one of 40%.
        ({"discounts": {"50%": "60%"}}, {"loss_ratio_12m": 9, "loss_ratio_24m": 9}, None, 840),
        # The shorter window now earns more than the longer.
        (
            {"long_record_discounts": {"24 months": "60%"}},
            {"loss_ratio_24m": 9, "loss_ratio_36m": 9},
            None,
            840,
        ),
        (
            {"long_record_discounts": {"48 months": "60%"}},
            {"loss_record": [{"nominal_premium": 1}] * 4},
            None,
            840,
        ),
        # 10% off and 50% on, where the two scales now overlap.
        ({"discounts": {"250%": "10%"}}, {"loss_ratio_12m": 210}, None, 2_140),
        # A rate of nothing without CARGO is a rate, and not a missing one.
        (
            {"turnover_rates": {"wholesale": ["0.07%", "0%"]}},
            {"turnover": {"wholesale": 500_000}},
            None,
            320,
        ),
        ({"retail_rates": THREE_BANDS}, {"turnover": {"retail": 3_000_000}}, None, 3_320),
        # 1 300 + 1 100 + 1 000.
        (
            {"retail_rates": THREE_BANDS},
            {"turnover": {"retail": 3_000_000}},
            {"retail-band": "marginal"},
            3_720,
        ),
        ({"cash_rates": {"50 000 PLN": "0.4%"}}, {"cash_first_risk": 40_000}, None, 1_780),
    ],
)
def test_a_quote_follows_the_amended_figures(parameters, facts, readings, premium):
    assert run("quote", {**SHOP, **facts}, parameters, readings).amount == premium


def test_the_schedule_holds_a_clause_to_a_lower_liability_sum():
    policy, lower = {**SHOP, "liability_clauses": {"5": 60_000}}, {"liability_sum": 50_000}
    limits = {row["cover"]: row["limit"] for row in run("quote", policy, lower).details["covers"]}
    claims = [{"on": "2017-02-10", "amount": 90_000, "clause": "5"}]
    claim = {"policy": policy, "cover": "liability", "third_party_claims": claims}
    assert limits["Employer's liability"] == run("claim", claim, lower).amount == 50_000


def test_the_conclusion_picks_the_edition_or_else_the_start():
    def paid(**dates):
        policy = {"employees": 1, **dates}
        claim = {"policy": policy, "cover": "staff_accident", "injured": [{"harm": "death"}]}
        return run("claim", claim, {"staff_accident_sum": 8_000}, start=date(2018, 1, 1)).amount

    assert paid(start="2018-01-01") == 8_000
    assert paid(start="2018-01-01", concluded_on="2017-12-20") == 5_000
    with pytest.raises(InvalidCase, match=r"policy\.concluded_on"):
        paid()

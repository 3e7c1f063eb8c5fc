from datetime import date, timedelta
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from tariffbook import calculate

SUMS = range(25_000, 250_001, 25_000)
READINGS = {
    "revenue-gaps": ["lower-band", "upper-band"],
    "claim-free-steps": ["added", "compounded"],
    "discount-base": ["with-surcharge", "base-only"],
}
RANGES = {
    "instalments": ("1.0", "1.2"),
    "per_event_limit": ("0.4", "1.0"),
    "non_aggregate": ("1.0", "3.0"),
    "exclusions": ("0.3", "3.0"),
    "force_majeure": ("1.0", "5.0"),
    "indirect_losses": ("1.0", "5.0"),
    "experience": ("0.2", "3.0"),
    "specialisation": ("0.2", "3.0"),
    "claims_history": ("0.3", "2.5"),
    "staff": ("1.0", "1.5"),
    "other": ("0.1", "5.0"),
}
FEATURES = list(RANGES)[:6]

applications = st.fixed_dictionaries(
    {
        "guarantee_sum": st.sampled_from(SUMS),
        "net_revenue": st.decimals(0, 100_000_000, places=2),
        "claim_free_years": st.integers(0, 40),
        "continuation": st.booleans(),
        "recourse_waiver": st.booleans(),
    }
)
readings = st.fixed_dictionaries({name: st.sampled_from(both) for name, both in READINGS.items()})


@st.composite
def contracts(draw):
    insured, base = draw(st.sampled_from([("individual", 10**6), ("organisation", 5 * 10**6)]))
    ranges = {
        name: st.decimals(*ends, places=2)
        for name, ends in RANGES.items()
        if name != "staff" or insured == "organisation"
    }
    applies = draw(st.booleans())
    ratios = st.decimals("0.3", 50, places=6) if applies else st.decimals("0.01", 99, places=6)
    return {
        "insured": insured,
        "sum_insured": draw(ratios) * base,
        "term_months": draw(st.integers(12, 60)),
        "apply_sum_coefficient": applies,
        "coefficients": draw(st.fixed_dictionaries({}, optional=ranges)),
    }


@given(applications, readings)
def test_an_appraisers_steps_add_up_and_discounts_keep_their_caps(
    assert_steps_lead_to_amount, case, chosen
):
    result = calculate("pzu-appraisers", "quote", case, chosen)
    assert_steps_lead_to_amount(result)
    plain = {**case, "claim_free_years": 0, "continuation": False}
    saved = calculate("pzu-appraisers", "quote", plain, chosen).amount - result.amount
    assert 0 <= saved <= result.details["base_premium"] / 2
    assert 0 <= result.details["claim_free_discount"] <= Decimal("0.3")


@given(st.lists(st.tuples(st.integers(-40, 40), st.integers(0, 900), st.booleans()), max_size=8))
def test_a_history_counts_as_a_walk_back_through_the_calendar_does(spans):
    concluded_on = start = date(2016, 6, 1)
    history, clean, tainted = [], set(), set()
    for gap, length, has_claim in spans:
        end = min(start - timedelta(gap), concluded_on)
        start = end - timedelta(length)
        history.append({"start": start, "end": end, "claims": int(has_claim)})
        (tainted if has_claim else clean).update(start + timedelta(n) for n in range(length + 1))
    day, last_covered, days = concluded_on, concluded_on, 0
    while (last_covered - day).days <= 30 and day not in tainted:
        if day in clean:
            last_covered, days = day, days + 1
        day -= timedelta(1)
    case = {"guarantee_sum": 25_000, "net_revenue": 0, "concluded_on": concluded_on}
    result = calculate("pzu-appraisers", "quote", {**case, "history": history})
    assert result.details["claim_free_years"] == days // 365


@given(contracts(), st.sampled_from(["linear", "geometric"]))
def test_a_valuers_steps_add_up_and_the_quote_lies_within_its_corridor(
    assert_steps_lead_to_amount, case, interpolation
):
    result = calculate("ru-valuers", "quote", case, {"interpolation": interpolation})
    assert_steps_lead_to_amount(result)
    known = {name: case[name] for name in ("insured", "sum_insured", "term_months")}
    known["features"] = [name for name in FEATURES if name in case["coefficients"]]
    corridor = calculate("ru-valuers", "corridor", {**known, "charged": result.amount})
    assert corridor.amount is None
    assert corridor.details["lowest"] <= result.amount <= corridor.details["highest"]
    assert corridor.details["within"] is True

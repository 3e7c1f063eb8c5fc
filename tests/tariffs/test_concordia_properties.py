"""What must hold for every concordia-coop case, whatever the readings."""

from datetime import date, timedelta
from decimal import Decimal, localcontext
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariffbook import calculate
from tariffbook.tariffs.concordia_coop import TARIFF
from tariffbook.tariffs.concordia_coop.cover_terms.loss import CLAIM_FORMS
from tariffbook.tariffs.concordia_coop.scope.application import CLAUSE_NAMES
from tariffbook.tariffs.concordia_coop.scope.cover_year import quarters_from, year_from

DAY = timedelta(days=1)
HUGE, APPRAISAL = 10**9, 12_345
LINES = [
    "retail",
    "wholesale",
    "production",
    "machinery",
    "transport_hotel",
    "non_business",
    "cash_receipts",
]
AWKWARD_STARTS = ["2016-08-31", "2016-11-30", "2017-01-31", "2019-03-01", "2020-02-29"]


def money(most, least=0):
    return st.integers(least * 100, most * 100).map(lambda groszy: Decimal(groszy) / 100)


def some_of(**fields):
    return st.fixed_dictionaries({}, optional=fields)


# A longer window at 0% cannot hold a shorter one with claims, so only the last year may be 0.
ratios = money(100, least=1) | money(600, least=1)
turnovers = some_of(**dict.fromkeys(LINES, money(3_000_000)))
vehicles = st.fixed_dictionaries(
    {
        "casco": st.booleans(),
        "accident": st.booleans(),
        "value": money(300_000, least=5_000),
        "age_years": st.integers(0, 15),
    }
)
policies = st.fixed_dictionaries(
    {
        "start": st.sampled_from(AWKWARD_STARTS).map(date.fromisoformat)
        | st.dates(date(2016, 6, 20), date(2030, 1, 1)),
        "cargo": st.booleans(),
        "turnover": turnovers,
        "assets": some_of(
            **dict.fromkeys(["book", "appraised_own", "appraised_lent"], money(5_000_000))
        ),
        "employees": st.integers(1, 500),
        "casco_premium": money(5_000, least=1),
    },
    optional={
        "cash_first_risk": money(30_000),
        "glass": money(50_000),
        "liability_clauses": some_of(
            **dict.fromkeys(["2A", "3A", "5", "8", "16"], st.sampled_from([0, 20_000, 40_000]))
        ),
        "vehicles": st.lists(vehicles, max_size=3),
        "casco_claims": money(30_000),
        "loss_ratio_12m": st.just(0) | ratios,
        "loss_ratio_24m": ratios,
        "loss_ratio_36m": ratios,
    },
)
readings = some_of(**{name: st.sampled_from(choices) for name, choices in TARIFF.readings.items()})
third_party_claims = st.lists(
    st.tuples(st.integers(-5, 370), money(120_000), st.sampled_from([None, "5", "16"])),
    min_size=1,
    max_size=12,
)


def run(calculation, case, chosen=None):
    return calculate("concordia-coop", calculation, case, chosen)


def to_the_grosz(exact):
    return Fraction(int(exact * 100 + Fraction(1, 2)), 100)


def assert_steps_lead_to_amount(result):
    *added, rounding = (step for step in result.steps if step.operation != "show")
    assert {step.operation for step in added} <= {"add"}
    assert rounding.value == result.amount
    exact = sum(Fraction(step.value) for step in added)
    assert abs(exact - Fraction(result.amount)) <= Fraction(1, 200) + Fraction(1, 10**60)


@given(policies, readings)
def test_a_quote_adds_up_and_so_do_its_instalments(policy, chosen):
    result = run("quote", policy, chosen)
    assert_steps_lead_to_amount(result)
    first, *later = result.details["instalments"]
    assert first + sum(later) == result.amount
    assert later == [later[0]] * 3
    assert 0 <= first - later[0] <= Decimal("0.03")
    assert result.details["burglary_limit"] == 3 * result.amount


@given(policies, readings)
def test_adjustments_stay_within_their_caps_and_leave_vehicles_and_staff_alone(policy, chosen):
    result = run("quote", policy, chosen)
    nominal, adjustable, discount, loading = (
        Fraction(result.details[name])
        for name in ("nominal_premium", "adjustable_premium", "discount", "loading")
    )
    assert 0 <= discount <= Fraction(1, 2)
    assert 0 <= loading <= 1
    assert result.amount == to_the_grosz(nominal + adjustable * (loading - discount))
    no_record = {name: value for name, value in policy.items() if "loss_ratio" not in name}
    assert run("quote", no_record, chosen).amount == to_the_grosz(nominal)


@settings(max_examples=40)
@given(policies)
def test_no_alternative_reading_of_a_price_is_cheaper(policy):
    adopted = run("quote", policy).amount
    for reading, choice in TARIFF.alternatives("quote"):
        assert run("quote", policy, {reading: choice}).amount >= adopted


@given(policies, readings, st.none() | money(100))
def test_a_year_exactly_on_plan_settles_at_nothing(policy, chosen, first_half):
    year = {
        "policy": policy,
        "quarters": [policy["turnover"]] * 4,
        "loss_ratio_first_half": first_half,
    }
    result = run("settle", year, chosen)
    assert result.amount == run("quote", policy, chosen).amount
    assert f"{result.details['balance']}" == "0.00"
    assert result.details["owed_by"] == "nobody"


@pytest.mark.parametrize("start", AWKWARD_STARTS)
def test_splitting_the_year_does_not_tip_half_a_grosz(start):
    """12.015 + 32 lies exactly between two groszy, and no stretch of it is a finite decimal."""
    policy = {"start": start, "glass": "1001.25", "employees": 1}
    days = [date.fromisoformat(start) + DAY * offset for offset in (1, 8, 100, 211, 364)]
    changes = [{"on": day, "item": "glass", "by": 0} for day in days]
    result = run("settle", {"policy": policy, "quarters": [{}] * 4, "changes": changes})
    assert (result.amount, result.details["balance"]) == (Decimal("44.02"), 0)


def test_the_quarters_of_every_start_in_a_leap_cycle_fill_the_year():
    for offset in range(4 * 366):
        start = date(2017, 1, 1) + DAY * offset
        quarters, year = quarters_from(start), year_from(start)
        assert [q.first for q in quarters] == [start] + [q.last + DAY for q in quarters[:3]]
        assert quarters[3].last == year.last
        assert all(89 <= quarter.days() <= 92 for quarter in quarters)


@settings(max_examples=40)
@given(
    st.dates(date(2016, 6, 20), date(2024, 1, 1)),
    st.lists(money(2_000_000), min_size=4, max_size=4),
    st.lists(st.tuples(st.integers(0, 364), st.booleans(), st.integers(-2, 9)), max_size=5),
    st.booleans(),
)
def test_a_settlement_agrees_with_a_count_of_every_day(start, levels, moves, is_cut):
    """The rates are taken from the tariff anew, and the days are walked one at a time."""
    changes = [
        {"on": start + DAY * offset, "item": "employees", "by": by}
        if is_staff
        else {"on": start + DAY * offset, "item": "book", "by": by * 9_999}
        for offset, is_staff, by in moves
    ]
    policy = {"start": start, "assets": {"book": 100_000}, "employees": 10, "loss_ratio_12m": 40}
    result = run(
        "settle",
        {
            "policy": policy,
            "quarters": [{"retail": level} for level in levels],
            "changes": changes,
            "loss_ratio_first_half": 101 if is_cut else 100,
        },
    )

    shares = [Fraction("0.7")] * 2 + [Fraction("0.85" if is_cut else "0.7")] * 2
    expected, held = Fraction(0), {"book": 100_000, "employees": 10}
    for quarter, level, share in zip(quarters_from(start), levels, shares, strict=True):
        rate = Fraction("0.0011" if level > 1_000_000 else "0.0013")
        expected += rate * Fraction(level) / 4 * share
        for day in (quarter.first + DAY * offset for offset in range(quarter.days())):
            for change in (change for change in changes if change["on"] == day):
                held[change["item"]] += change["by"]
            yearly = Fraction("0.007") * held["book"] * share + 32 * held["employees"]
            expected += yearly / year_from(start).days()
    assert result.amount == to_the_grosz(expected)
    assert result.details["balance"] == result.amount - 810
    assert_steps_lead_to_amount(result)


@given(policies, readings, third_party_claims)
def test_liability_never_pays_beyond_a_claim_a_clause_or_a_quarter(policy, chosen, claims):
    listed = [
        {"on": policy["start"] + DAY * offset, "amount": amount, "clause": clause}
        for offset, amount, clause in claims
    ]
    case = {"policy": policy, "cover": "liability", "third_party_claims": listed}
    result = run("claim", case, chosen)
    rows = result.details["third_party_claims"]
    assert_steps_lead_to_amount(result)
    assert sum(row["paid"] for row in rows) == result.amount
    assert all(0 <= row["paid"] <= row["claimed"] for row in rows)
    for quarter in (None, 1, 2, 3, 4):
        within = [row for row in rows if row["quarter"] == quarter]
        assert sum(row["paid"] for row in within) <= (100_000 if quarter else 0)
        for clause in ("5", "16"):
            limit = policy.get("liability_clauses", {}).get(clause, 0)
            assert sum(row["paid"] for row in within if row["clause"] == clause) <= limit


@given(policies, money(100_000), money(20_000), money(20_000))
def test_a_burglary_never_pays_beyond_its_loss_or_its_limits(policy, stock, safe, till):
    items = [
        {"kind": "stock", "loss": stock},
        {"kind": "cash", "loss": safe},
        {"kind": "cash", "loss": till, "outside_safe": True},
    ]
    result = run("claim", {"policy": policy, "cover": "burglary", "items": items})
    assert_steps_lead_to_amount(result)
    assert 0 <= result.amount <= stock + safe + min(till, 3_000)
    assert result.amount <= 3 * run("quote", policy).amount


def claims_under(row, policy):
    """A loss beyond every limit, for each peril that a row of the schedule speaks for."""
    cover, items = row["cover"], [{"kind": "stock", "loss": HUGE, "in_premium_base": True}]
    perils = {
        "Fire and other perils": ["fire"],
        "Burglary": ["burglary"],
        "Robbery and vandalism": ["robbery", "vandalism"],
    }.get(cover)
    if cover == "Appraised assets":
        perils, items = (
            ["fire"],
            [{**items[0], "kind": "appraised_own", "appraised_value": APPRAISAL}],
        )
    if cover.startswith("Cash"):
        is_loose = cover.startswith("Cash outside a safe")
        items = [{"kind": "cash", "loss": HUGE, "outside_safe": is_loose}]
        perils = ["robbery", "vandalism"] + ["fire"] * (not is_loose)
        if cover.endswith(", in a burglary"):
            perils = ["burglary"]
        elif row["limit"] and not cover.endswith(", except in a burglary"):
            perils.append("burglary")
    if perils:
        return [{"cover": peril, "items": items} for peril in perils]
    (name,) = (name for name, (code, _, _) in CLAIM_FORMS.items() if code == row["code"])
    clause = next((key for key, title in CLAUSE_NAMES.items() if title == cover), None)
    facts = {
        "loss": HUGE,
        "vehicle": 1,
        "injured": [{"harm": "death"}],
        "third_party_claims": [{"on": policy["start"], "amount": HUGE, "clause": clause}],
    }
    return [{"cover": name, **{fact: facts[fact] for fact in CLAIM_FORMS[name][1]}}]


@settings(max_examples=60)
@given(policies, readings, money(4_000) | money(30_000), st.booleans(), st.booleans())
def test_the_limits_in_the_schedule_are_what_a_claim_pays(policy, chosen, cash, is_small, has_van):
    covers = dict.fromkeys(["casco", "accident", "assistance", "motor_liability"], True)
    van = {**covers, "value": 5_000, "age_years": 3}
    if is_small:  # Only a small premium brings the burglary limit below the limits on cash.
        policy = {"start": policy["start"], "employees": min(policy["employees"], 40)}
    policy = {**policy, "cash_first_risk": cash, "vehicles": [van] * has_van}
    for row in run("quote", policy, chosen).details["covers"]:
        limit = APPRAISAL if row["cover"] == "Appraised assets" else row["limit"]
        for claim in claims_under(row, policy):
            paid = run("claim", {"policy": policy, **claim}, chosen).amount
            assert paid == (HUGE if limit is None else limit), (row, claim)


@pytest.mark.parametrize("name", TARIFF.calculations)
def test_the_callers_decimal_context_changes_nothing(name):
    example = TARIFF.calculations[name].example
    expected = run(name, example).to_json()
    with localcontext(prec=2):
        assert run(name, example).to_json() == expected

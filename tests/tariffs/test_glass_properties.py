"""What must hold of pzu-glass for any case, month ends and leap years included."""

from calendar import monthrange
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffbook import InvalidCase, Refused, calculate
from tariffbook.tariffs.pzu_glass import TARIFF

GROSZ = Decimal("0.01")
DAY = timedelta(days=1)
CATEGORIES = ["commercial", "neon", "stone"]

money = st.one_of(st.integers(0, 1_000_00), st.integers(0, 100_000_00)).map(lambda n: n * GROSZ)
positive = money.map(lambda amount: amount + GROSZ)
sectors = st.sampled_from(["socialised", "private"])
month_ends = st.builds(
    lambda year, month: date(year, month, monthrange(year, month)[1]),
    st.integers(1986, 1993),
    st.integers(1, 12),
)
starts = st.one_of(
    st.dates(date(1986, 1, 1), date(1994, 12, 31)),
    month_ends,
    month_ends.map(lambda day: day + DAY),
    st.just(date(1988, 2, 29)),
)
sums = st.fixed_dictionaries(
    {"commercial": positive}, optional=dict.fromkeys(["neon", "stone", "scaffolding"], money)
)
items = st.fixed_dictionaries(
    {"category": st.sampled_from(CATEGORIES), "value": money},
    optional=dict.fromkeys(
        ["repair_cost", "actual_value", "dismantling", "transport", "lettering", "salvage"], money
    ),
)


def glass(calculation, case, readings=None):
    """Calculate, and check on the way that the steps lead to the amount."""
    result = calculate("pzu-glass", calculation, case, readings)
    total = Fraction(0)
    for step in result.steps:
        if step.operation == "add":
            total += Fraction(step.value)
        elif step.operation == "multiply":
            total *= Fraction(step.value)
        elif step.operation == "round":
            assert (
                abs(Fraction(step.value) - total) < Fraction(10) ** step.value.as_tuple().exponent
            )
            total = Fraction(step.value)
    assert total == Fraction(result.amount or 0)
    return result


def next_start(start):
    if (start.month, start.day) == (2, 29):
        return date(start.year + 1, 3, 1)
    return start.replace(year=start.year + 1)


@st.composite
def years(draw):
    """A start, and a day of its year."""
    start = draw(starts)
    return start, draw(st.dates(start, next_start(start) - DAY))


@st.composite
def claims(draw):
    insured = draw(sums)
    return {
        "sums": insured,
        "paid_before": {line: min(draw(money), amount) for line, amount in insured.items()},
        "items": draw(st.lists(items, min_size=1, max_size=4)),
        "scaffolding_cost": draw(money),
    }


def loss_of(item):
    base = item["value"]
    if "repair_cost" in item:
        base = min(item["repair_cost"], item.get("actual_value", base))
    costs = sum(item.get(name, 0) for name in ("dismantling", "transport", "lettering"))
    return max(base + costs - item.get("salvage", 0), 0)


@pytest.mark.parametrize("name", TARIFF.calculations)
def test_each_example_is_explained_by_its_steps(name):
    result = glass(name, TARIFF.calculations[name].example)
    assert result.amount if name != "deadlines" else result.details["timeline"]


@given(sectors, sums, positive)
def test_a_premium_is_whole_at_least_100_and_never_falls_as_a_sum_rises(sector, insured, more):
    premium = glass("quote", {"sector": sector, "sums": insured}).amount
    larger = {**insured, "commercial": insured["commercial"] + more}
    assert premium == int(premium) >= 100
    assert glass("quote", {"sector": sector, "sums": larger}).amount >= premium


@given(claims(), st.sampled_from(["repair-only", "with-costs"]))
def test_an_indemnity_never_exceeds_the_loss_or_the_remaining_sum(case, choice):
    result = glass("claim", case, readings={"repair-cap": choice})
    left = {line: amount - case["paid_before"][line] for line, amount in case["sums"].items()}
    assert 0 <= result.amount <= sum(map(loss_of, case["items"])) + case["scaffolding_cost"]
    assert result.amount == sum(row["paid"] for row in result.details["categories"])
    for row in result.details["categories"]:
        assert 0 <= row["paid"] <= min(row["loss"], left[row["category"]])


@given(claims())
def test_the_order_of_items_does_not_matter(case):
    reversed_case = {**case, "items": case["items"][::-1]}
    assert glass("claim", case).amount == glass("claim", reversed_case).amount


@given(positive, st.lists(money, min_size=2, max_size=6))
def test_a_year_of_claims_never_pays_more_than_the_sum(insured, losses):
    paid = 0
    for loss in losses:
        case = {"sums": {"neon": insured}, "items": [{"category": "neon", "value": loss}]}
        paid += glass("claim", {**case, "paid_before": {"neon": paid}}).amount
    assert paid == min(insured, sum(loss for loss in losses if loss > 500))


@given(money, years(), st.integers(-30, 400))
def test_a_refund_is_the_unused_share_and_never_exceeds_the_premium(premium, year, delay):
    start, ended_on = year
    case = {"premium": premium, "start": start, "ended_on": ended_on}
    terminated = glass("refund", {**case, "reason": "termination"}).amount
    notice = {"reason": "transfer", "notified_on": ended_on + delay * DAY}
    share = premium * (next_start(start) - ended_on).days / (next_start(start) - start).days
    assert terminated == share.quantize(GROSZ, ROUND_HALF_UP)
    assert 0 <= glass("refund", {**case, **notice}).amount <= terminated <= premium


@given(sectors, sums, positive, years())
def test_an_increase_costs_between_the_difference_and_the_new_premium(sector, old, more, year):
    new = {**old, "commercial": old["commercial"] + more}
    before, after = (glass("quote", {"sector": sector, "sums": s}).amount for s in (old, new))
    case = {"sector": sector, "start": year[0], "applied_on": year[1]}
    result = glass("increase", {**case, "premium": before, "new_sums": new})
    assert after - before <= result.amount <= after
    assert result.details["new_end"] + DAY == next_start(year[1] + DAY)


@given(sectors, sums, years())
def test_reinstating_everything_never_costs_more_than_a_new_policy(sector, insured, year):
    policy = {"sector": sector, "sums": insured}
    case = {**policy, "paid_before": insured, "start": year[0], "reinstated_on": year[1]}
    assert 0 <= glass("reinstate", case).amount <= glass("quote", policy).amount


@given(sectors, sums, starts)
def test_a_renewal_follows_without_a_gap_at_the_quoted_premium(sector, insured, start):
    policy = {"sector": sector, "sums": insured}
    result = glass("renew", {**policy, "start": start})
    assert result.details["new_start"] == next_start(start)
    assert result.amount == glass("quote", policy).amount


@given(money, money, money)
def test_recourse_shares_out_what_is_recovered_with_the_policyholder_first(paid, unpaid, means):
    result = glass("recourse", {"loss": paid + unpaid, "indemnity": paid, "recoverable": means})
    first = result.details["policyholder_share"]
    assert result.amount + first == min(means, paid + unpaid)
    assert result.amount <= paid
    assert first == unpaid or result.amount == 0


SEQUENCE = ["loss_on", "learned_on", "reported_on", "decision_received_on", "appealed_on"]


@given(sectors, starts, st.dictionaries(st.sampled_from(SEQUENCE), st.integers(0, 60)))
def test_a_timeline_is_in_date_order_and_a_step_counts_each_day(sector, start, gaps):
    case, day = {"sector": sector, "start": start}, start
    for name in filter(gaps.__contains__, SEQUENCE):
        case[name] = day = day + gaps[name] * DAY
    result = glass("deadlines", case)
    rows = result.details["timeline"]
    assert result.amount is None
    assert [row["when"] for row in rows] == sorted(row["when"] for row in rows)
    assert [row["when"] for row in rows if row["clause"] == "terms.18.1"] == [
        next_start(start) - DAY
    ]
    counted = {(step.clause, step.label[:10]) for step in result.steps}
    assert {(row["clause"], str(row["when"])) for row in rows} <= counted
    assert not any(row["what"] in step.label for row in rows for step in result.steps)


@st.composite
def contracts(draw):
    """A contract with any of its events, and a loss from before its start to its third year."""
    start, sector = draw(st.dates(date(1984, 6, 1), date(1988, 3, 1))), draw(sectors)
    renewal = "notice_posted_on" if sector == "socialised" else "renewal_paid_on"
    spans = {
        "applied_on": (-20, -1),
        "premium_paid_on": (-20, 60),
        renewal: (280, 420),
        "termination_notice_on": (0, 800),
        "ended_on": (0, 800),
    }
    gaps = {name: st.integers(*span) for name, span in spans.items()}
    events = draw(st.fixed_dictionaries({}, optional=gaps))
    days = {name: start + gap * DAY for name, gap in events.items()}
    return {"sector": sector, "start": start, **days}, start + draw(st.integers(-9, 800)) * DAY


def result_or_none(calculation, case):
    try:
        return glass(calculation, case)
    except Refused:
        return None


@given(contracts())
def test_claim_deadlines_and_renew_tell_one_story(story):
    contract, day = story
    policy = {**contract, "sums": {"neon": 9_000}}
    loss = {**policy, "items": [{"category": "neon", "value": 900}]}
    claim = result_or_none("claim", {**loss, "loss_on": day})
    timeline = result_or_none("deadlines", {**contract, "loss_on": day})
    assert (claim is None) == (timeline is None)
    if claim:
        assert bool(claim.amount) != any("falls outside" in note for note in timeline.notes)
    if (renewal := result_or_none("renew", policy)) and "new_start" in renewal.details:
        claim = result_or_none("claim", {**loss, "loss_on": renewal.details["new_start"]})
        assert bool(claim and claim.amount) == (renewal.details["outcome"] == "renewed")


@given(starts, st.sets(st.sampled_from(SEQUENCE), min_size=2, max_size=2))
def test_any_two_dates_in_an_impossible_order_are_both_named(day, names):
    earlier, later = sorted(names, key=SEQUENCE.index)
    with pytest.raises(InvalidCase) as caught:
        glass("deadlines", {"sector": "private", earlier: day + DAY, later: day})
    assert caught.value.field == later
    assert earlier in caught.value.message

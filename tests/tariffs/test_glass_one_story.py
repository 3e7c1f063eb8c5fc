"""Make up the life of a glass contract, and ask every calculation about it."""

from calendar import monthrange
from dataclasses import fields
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffbook import InvalidCase, Refused, calculate
from tariffbook.tariffs import pzu_glass

DAY = timedelta(days=1)
SUMS = {"commercial": 36_500}
RATES = {"socialised": Decimal("0.018"), "private": Decimal("0.045")}
LOSS = {"sums": SUMS, "items": [{"category": "commercial", "value": 4_000}]}
RECOURSE = {"loss": 4_000, "indemnity": 4_000}
MAKING = {"applied_on", "premium_paid_on"}


def months_on(day, count):
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def days(least, most):
    return st.integers(least, most).map(lambda count: count * DAY)


class Life:
    """The facts, and what the terms make of them, worked out apart from the calculator."""

    def __init__(self, draw):
        self.sector = draw(st.sampled_from(list(RATES)))
        start = draw(st.dates(date(1986, 2, 1), date(1987, 10, 1)))
        self.facts = {"sector": self.sector, "start": start}
        if draw(st.booleans()):
            self.facts["applied_on"] = start - DAY
        if draw(st.booleans()):
            paid_on = self.facts["premium_paid_on"] = start + draw(days(-1, 40))
            start = start if self.sector == "socialised" else max(start, paid_on + DAY)
        self.starts = [months_on(start, 12 * count) for count in range(8)]
        self.last = self.renew(draw)
        self.notice_on = None
        if draw(st.booleans()):
            self.terminate(draw)

    def renew(self, draw):
        ends = [start - DAY for start in self.starts[1:]]
        if draw(st.booleans()):
            return date.max if self.sector == "socialised" else ends[0]
        if self.sector == "socialised":
            near = months_on(draw(st.sampled_from(ends[:3])), -2)
            posted_on = self.facts["notice_posted_on"] = near + draw(days(-70, 70))
            return next(end for end in ends if posted_on <= months_on(end, -2))
        delay = draw(days(-10, 45))
        self.facts["renewal_paid_on"] = ends[0] + delay
        return ends[delay <= 30 * DAY]

    def terminate(self, draw):
        opened_on = self.starts[0] + draw(days(1, 600))
        refusal = {"decision_received_on": opened_on, "refused": True}
        self.facts |= draw(st.sampled_from([{"indemnity_paid_on": opened_on}, refusal]))
        notice_on = self.facts["termination_notice_on"] = opened_on + draw(days(0, 60))
        if notice_on <= months_on(opened_on, 1):
            self.notice_on, self.last = notice_on, min(self.last, months_on(notice_on, 1))

    def covers(self, day):
        return self.starts[0] <= day <= self.last

    def year_of(self, day):
        first = max(start for start in self.starts if start <= day)
        return first, months_on(first, 12)

    def share_from(self, day, amount, unit="0.01"):
        first, after = self.year_of(day)
        share = Decimal(amount) * (after - day).days / (after - first).days
        return share.quantize(Decimal(unit), ROUND_HALF_UP)

    def ask(self, calculation, without=(), **more):
        facts = {name: value for name, value in self.facts.items() if name not in without}
        return calculate("pzu-glass", calculation, {**facts, **more})

    def __repr__(self):
        return repr(self.facts)


@st.composite
def stories(draw):
    """A life, and a day that is often at its edge."""
    life = Life(draw)
    edges = [life.starts[0] + DAY, life.starts[1], min(life.last, life.starts[3])]
    return life, draw(st.sampled_from(edges)) + draw(st.one_of(days(-1, 1), days(0, 300)))


@given(stories())
def test_claim_recourse_and_deadlines_agree_on_whether_a_loss_is_covered(story):
    life, day = story
    is_covered = life.covers(day)
    assert life.ask("claim", **LOSS, loss_on=day).amount == (4_000 if is_covered else 0)
    for calculation, more, warning in (
        ("deadlines", {}, "falls outside"),
        ("recourse", RECOURSE, "No indemnity was due"),
    ):
        notes = life.ask(calculation, **more, loss_on=day).notes
        assert any(warning in note for note in notes) != is_covered


@given(stories())
def test_the_timeline_runs_to_the_last_day_and_the_renewal_agrees(story):
    life, day = story
    for loss in ({}, {"loss_on": day}) if life.last < date.max else ():
        rows = life.ask("deadlines", **loss).details["timeline"]
        year_ends = [row["when"] for row in rows if row["clause"] == "terms.18.1"]
        notice_ends = [row["when"] for row in rows if "period of notice" in row["what"]]
        assert max(end for end in year_ends + notice_ends if end <= life.last) == life.last
        assert max(year_ends, default=life.last) <= life.last
    outcome = life.ask("renew", sums=SUMS).details["outcome"]
    assert (outcome == "renewed") == life.covers(life.starts[1])


@given(stories())
def test_a_sum_is_reinstated_for_the_rest_of_the_year_that_a_claim_would_find(story):
    life, day = story
    case = {"sums": SUMS, "paid_before": SUMS, "reinstated_on": day}
    if life.covers(day) and day < (life.notice_on or date.max):
        annual = RATES[life.sector] * SUMS["commercial"]
        assert life.ask("reinstate", **case).amount == life.share_from(day, annual, "1")
    else:
        with pytest.raises((InvalidCase, Refused)):
            life.ask("reinstate", **case)


@given(stories())
def test_an_increase_credits_the_rest_of_that_year(story):
    life, day = story
    # Its application and payment are the new policy's, so the old payment has a name of its own.
    case = {"applied_on": day, "premium": 657, "new_sums": SUMS}
    case["old_premium_paid_on"] = life.facts.get("premium_paid_on")
    if life.covers(day):
        credit = life.share_from(day + DAY, 657) if day + DAY not in life.starts else 0
        assert life.ask("increase", MAKING, **case).details["credit"] == credit
    else:
        with pytest.raises(InvalidCase):
            life.ask("increase", MAKING, **case)


@given(stories(), days(0, 400))
def test_a_transfer_refunds_it_unless_a_loss_of_that_year_was_paid(story, wait):
    life, day = story
    case = {"premium": 657, "reason": "transfer", "ended_on": day, "notified_on": day}
    if paid_on := life.facts.get("indemnity_paid_on"):
        case["loss_on"] = min(max(paid_on - wait, life.starts[0]), day - DAY)
    if life.covers(day) and day not in life.starts:
        is_forfeit = paid_on and case["loss_on"] >= life.year_of(day)[0]
        assert life.ask("refund", **case).amount == (0 if is_forfeit else life.share_from(day, 657))
    elif day - DAY > life.last:
        with pytest.raises(InvalidCase):
            life.ask("refund", **case)


@pytest.mark.parametrize(
    "name", ["Claim", "Refund", "Increase", "Reinstate", "Recourse", "Deadlines"]
)
def test_each_calculation_takes_every_fact_that_a_renewal_does(name):
    def names(case):
        return {field.name for field in fields(case)}

    facts = names(pzu_glass.RenewCase) - {"sums", "declared_on"}
    assert facts <= names(getattr(pzu_glass, f"{name}Case"))

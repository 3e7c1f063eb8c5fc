"""Which edition each glass calculation takes, and its rules under made-up figures."""

from datetime import date

import pytest

from tariffbook import Amendment, InvalidCase, Refused, calculate
from tariffbook.tariffs.pzu_glass import TARIFF

EDITION = Amendment(
    "pzu-glass",
    "A made-up edition",
    {"rates": {"4": ["2%", "5%"]}, "loss_threshold": "5 000 PLZ", "time_to_report": "5 days"},
    date(1987, 1, 1),
)
POLICY = {"sector": "socialised", "sums": {"commercial": 50_000}}
LOSS = {**POLICY, "items": [{"category": "commercial", "value": 4_000}]}
OLD_YEAR = {"sector": "socialised", "start": "1986-07-01"}
RISE = {**OLD_YEAR, "premium": 365, "new_sums": {"commercial": 80_000}}
LETTER = {"applied_on": "1986-12-29", "application_received_on": "1987-01-02"}
RESTORED = {**POLICY, "paid_before": {"commercial": 36_500}, "reinstated_on": "1987-06-21"}


def amended(calculation, case):
    return calculate("pzu-glass", calculation, case, amendments=[EDITION])


@pytest.mark.parametrize(
    ("calculation", "case", "amount", "is_amended"),
    [
        ("quote", {**POLICY, "concluded_on": "1986-12-31"}, 900, False),
        ("quote", {**POLICY, "concluded_on": "1987-01-01"}, 1_000, True),
        ("renew", {**POLICY, "start": "1986-01-01"}, 1_000, True),
        ("renew", {**POLICY, "start": "1985-12-31"}, 900, False),
        ("claim", {**LOSS, **OLD_YEAR, "loss_on": "1987-06-30"}, 4_000, False),
        ("claim", {**LOSS, **OLD_YEAR, "loss_on": "1987-07-01"}, 0, True),
        ("claim", {**LOSS, "start": "1987-01-01", "concluded_on": "1986-12-20"}, 4_000, False),
        ("increase", {**RISE, **LETTER, "applied_by": "registered_letter"}, 1_440 - 183, False),
        ("increase", {**RISE, **LETTER, "applied_by": "ordinary_letter"}, 1_600 - 179, True),
        ("reinstate", {**RESTORED, **OLD_YEAR}, 18, False),
        ("reinstate", {**RESTORED, "start": "1987-01-01"}, 388, True),
        ("deadlines", {**OLD_YEAR, "loss_on": "1987-06-30"}, None, False),
        ("deadlines", {**OLD_YEAR, "loss_on": "1987-07-01"}, None, True),
    ],
)
def test_the_year_in_question_picks_the_edition(calculation, case, amount, is_amended):
    result = amended(calculation, case)
    assert (result.amount, bool(result.amendments)) == (amount, is_amended)


@pytest.mark.parametrize(
    ("calculation", "case"),
    [
        ("claim", {**LOSS, "loss_on": "1987-03-01"}),
        ("deadlines", {"sector": "private", "loss_on": "1987-03-01"}),
        ("recourse", {"loss": 900, "indemnity": 900}),
    ],
)
def test_the_day_of_a_loss_does_not_tell_the_edition(calculation, case):
    with pytest.raises(InvalidCase) as caught:
        amended(calculation, case)
    assert caught.value.field == "start"


def test_a_longer_period_moves_the_dates_but_is_not_priced():
    longer = [Amendment("pzu-glass", "Made up", {"period": "2 years"})]
    ending = {"premium": 731, "start": "1986-07-01", "reason": "termination"}
    refund = calculate("pzu-glass", "refund", {**ending, "ended_on": "1988-06-21"}, None, longer)
    assert refund.amount == 10
    for name in ("quote", "increase", "reinstate", "renew"):
        with pytest.raises(Refused):
            calculate("pzu-glass", name, TARIFF.calculations[name].example, None, longer)

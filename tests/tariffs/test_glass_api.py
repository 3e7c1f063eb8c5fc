"""pzu-glass through its typed functions and the command line."""

import json
from datetime import date
from decimal import Decimal

import pytest

from tariffbook import InvalidCase, Refused, calculate
from tariffbook.tariffs import pzu_glass as glass

START = date(1986, 3, 1)
SHOP = {"commercial": Decimal(50_000), "neon": Decimal(12_345)}
PANE = glass.Item(category="commercial", value=Decimal(4_000), transport=Decimal("150.50"))


def test_quote_takes_readings():
    case = glass.QuoteCase(sector="private", sums=SHOP)
    assert str(glass.quote(case).amount) == "3028"
    assert glass.quote(case, {"premium-rounding": "down"}).amount == 3027
    assert glass.quote(case) == calculate("pzu-glass", "quote", {"sector": "private", "sums": SHOP})


def test_claim():
    result = glass.claim(glass.ClaimCase(sums=SHOP, items=(PANE,)))
    assert (str(result.amount), result.currency) == ("4150.50", "PLZ")
    denied = glass.claim(glass.ClaimCase(sums=SHOP, items=(PANE,), cause="war"))
    assert (denied.amount, denied.details["denied_under"]) == (0, ("terms.6.5",))


def test_refund():
    case = glass.RefundCase(
        premium=Decimal(3_650), start=START, reason="termination", ended_on=date(1987, 2, 1)
    )
    assert glass.refund(case).amount == 280


def test_increase():
    case = glass.IncreaseCase(
        sector="private",
        start=START,
        premium=Decimal(730),
        new_sums=SHOP,
        applied_on=date(1987, 1, 31),
    )
    assert glass.increase(case).amount == 3_028 - 56


def test_reinstate():
    case = glass.ReinstateCase(
        sector="private",
        start=START,
        sums=SHOP,
        paid_before={"commercial": Decimal(36_500)},
        reinstated_on=date(1987, 2, 1),
    )
    assert glass.reinstate(case).amount == 126


def test_renew():
    case = glass.RenewCase(sector="private", start=START, sums=SHOP)
    result = glass.renew(case)
    assert (result.amount, result.details["outcome"]) == (3_028, "awaiting payment")


def test_recourse():
    case = glass.RecourseCase(loss=Decimal(900), indemnity=Decimal(600), recoverable=Decimal(500))
    assert glass.recourse(case).amount == 200


def test_deadlines():
    result = glass.deadlines(glass.DeadlinesCase(sector="private", appealed_on=START))
    row = {"who": "PZU", "what": "Answer the appeal", "clause": "terms.22.3"}
    assert result.details["timeline"] == [{"when": date(1986, 3, 31), **row}]
    assert result.to_json()["details"]["timeline"] == [{"when": "1986-03-31", **row}]


@pytest.mark.parametrize(
    ("items", "field"),
    [
        ((), "items"),
        ((PANE, glass.Item(category="neon", value=Decimal(-1))), "items[1].value"),
        ((glass.Item(category="scaffolding", value=Decimal(1)),), "items[0].category"),
    ],
)
def test_a_typed_case_is_checked_like_any_other(items, field):
    with pytest.raises(InvalidCase) as caught:
        glass.claim(glass.ClaimCase(sums=SHOP, items=items))
    assert caught.value.field == field


def test_scaffolding_alone_is_refused():
    with pytest.raises(Refused) as caught:
        glass.quote(glass.QuoteCase(sector="private", sums={"scaffolding": Decimal(1_000)}))
    assert caught.value.clause == "terms.2.3"


def test_the_command_quotes_the_example_in_old_zloty(tariffbook):
    case = json.dumps(glass.TARIFF.calculations["quote"].example)
    printed = tariffbook("quote", "pzu-glass", "--case", "-", stdin=case).stdout
    assert "Premium: 3 028 PLZ" in printed
    assert "złoty before 1995" in printed


def test_the_command_prints_a_timeline(tariffbook):
    done = tariffbook("deadlines", "pzu-glass", "--sector", "private", "--loss-on", "1988-02-27")
    lines = [line.split() for line in done.stdout.splitlines()]
    assert ["1988-03-01", "policyholder", "Report", "the", "loss", "terms.14.1.1"] in lines

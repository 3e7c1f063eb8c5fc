"""An English original, and currencies that are none of ours, from the original to the page."""

import csv
import json
import pickle
from decimal import Decimal

import openpyxl
import pytest

import tariffbook
from tariffbook.authoring import Currency, rounded

CODE = """
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import *


class Parameters:
    threshold: Decimal = printed("1", "Threshold", "SIGN125,000")
    rate: Decimal = printed("1", "Rate", "0.5%")


@dataclass
class Sale:
    price: Annotated[Decimal, About("Price", "CODE")]


def duty(case: Sale, work):
    over = max(case.price - work.printed.threshold, ZERO)
    work.add("1", over * work.printed.rate, "{rate} of {over:CODE}, over {threshold}", over=over)
    work.round("1")


TARIFF = Tariff(
    title="Duty",
    issuer="Invented",
    validity="Always",
    currency=Currency("CODE", "SIGN", decimals=PLACES, decimal_mark="."),
    parameters=Parameters,
    calculations={
        "duty": Calculation(summary="The duty", rule=duty, amount="Duty", example={"price": 125100})
    },
)
"""
FILES = {
    "pyproject.toml": '[project]\nname = "duty"\nentry-points."tariffbook.tariffs".duty = "duty"',
    "src/duty/__init__.py": CODE,
    "features/duty/original.txt": (
        "Step 1. Subject to sub-paragraph (7), take 0.5% of the price over SIGN125,000."
    ),
    "features/duty/original.toml": (
        'format = 2\ntitle = "Duty"\nlanguage = "en"\n[clauses]\n1 = { cited = "1", lines = "1" }'
    ),
    "features/duty/01-duty.feature": """
Feature: Duty

  @clause.duty/1
  Rule: Duty is 0.5% of the price over SIGN125,000
    It is rounded to the smallest coin.

    Scenario Outline: Small and large
      Given the duty tariff
      And the price is <price>
      When the duty is calculated
      Then the duty is <duty>

      Examples:
        | price       | duty       |
        | SIGN125,100 | SIGNSMALL  |
        | SIGN125,099 | SIGNLESS   |
        | SIGN125,001 | SIGNLEAST  |
        | SIGN300,000 | LARGE CODE |
""",
}
# 0.5% of 100, of 99, of 1 and of 175 000.
WORDS = ("CODE", "SIGN", "PLACES", "SMALL", "LESS", "LEAST", "LARGE")
CURRENCIES = [
    ("GBP", "£", "2", "0.50", "0.50", "0.01", "875.00"),
    ("JPY", "¥", "0", "1", "0", "0", "875"),
    ("KWD", "KD", "3", "0.500", "0.495", "0.005", "875.000"),
]


@pytest.fixture(params=CURRENCIES, ids=lambda words: words[0])
def duty(scratch, request):
    scratch.words = dict(zip(WORDS, request.param, strict=True))
    for name, text in FILES.items():
        for word, meant in scratch.words.items():
            text = text.replace(word, meant)
        (scratch.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (scratch.folder / name).write_text(text, encoding="utf-8")
    scratch.install(scratch.folder)
    return scratch


def test_the_original_is_read_as_english_and_the_site_has_the_decimals(duty, monkeypatch):
    code, sign, _, small, *_ = duty.words.values()
    assert "2 of 2 figures found" in duty.run("pin", "duty").stdout
    assert f'"{sign}125,000", "threshold"' in (duty.home / "features/duty/original.toml").read_text(
        "utf-8"
    )
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(duty.folder / "none"))
    done = duty.run("site", "--markdown", "out")
    assert (done.returncode, "4 passed; 0 to mend" in done.stdout) == (0, True), done.stdout
    for page in ("index", "try"):
        text = (duty.home / f"out/docs/duty/{page}.md").read_text("utf-8").replace("\u00a0", " ")
        assert (f"{small} {code}<" in text, f"= {small}<" in text) == (True, True)


def test_amounts_are_read_with_their_sign_and_written_with_their_decimals(duty):
    code, sign, places, small, *_, large = duty.words.values()
    statement = duty.run("duty", "duty", "--price", f"{sign}125,100").stdout
    assert statement.endswith(f"= {small}  {small:>5}\n\nDuty: {small} {code}\n")
    result = json.loads(duty.run("duty", "duty", "--price", f"{sign}300,000", "--json").stdout)
    assert (result["amount"], result["steps"][0]["value"]) == (large, large)
    rows = f'price,paid\n"{sign}300,000",{large}\n"125,100",{sign}{small}\n'
    (duty.home / "in.csv").write_text(rows, encoding="utf-8")
    for out in ("out.csv", "out.xlsx"):
        done = duty.run("batch", "duty", "in.csv", "-o", out, "--explain", "--charged", "paid")
        assert done.returncode == 0, done.stderr
    with (duty.home / "out.csv").open(encoding="utf-8-sig") as file:
        first, second = csv.DictReader(file)
    assert (first["amount"], second["amount"]) == (large, small)
    assert first["explanation"].endswith(f"= {large}")
    cell = openpyxl.load_workbook(duty.home / "out.xlsx").worksheets[0]["C2"]
    assert (cell.value, cell.number_format.partition(".")[2]) == (875, "0" * int(places))


def test_fifty_pence_has_two_decimals_even_unrounded(acme):
    acme.edit(
        "src/acme_boats/rules.py", 'work.round("5")', 'work.multiply("5", Decimal("0.004"), "x")'
    )
    assert "Premium: 0.50 GBP" in acme.run("quote", "acme-boats", "--length", "8").stdout


def test_another_tariffs_view_of_a_currency_does_not_break_this_one(acme):
    acme.new("aaa").edit("src/aaa/__init__.py", 'decimal_mark="."', 'decimal_mark=","')
    done = acme.run("tariffs")
    assert ("acme-boats: Acme boats" in done.stdout, "acme" in done.stderr) == (True, False)
    assert acme.run("check", cwd=acme.folder / "acme-boats").returncode == 0


def test_a_tariff_reads_and_writes_by_its_own_currencies_whatever_else_is_loaded(duty):
    code, sign, places, *_, large = duty.words.values()
    duty.edit("src/duty/__init__.py", f'"{code}"', '"RUB"')
    duty.edit("src/duty/__init__.py", f'"{code}"', '"RUB"')
    duty.edit("src/duty/__init__.py", f":{code}", ":RUB")
    assert {"duty", "ru-valuers"} <= {listed["id"] for listed in tariffbook.list_tariffs()}
    result = tariffbook.calculate("duty", "duty", {"price": "300,000"})
    assert (result.to_json()["steps"][0]["value"], result.currency) == (large, "RUB")
    label = tariffbook.calculate("duty", "duty", {"price": "125000.5"}).steps[0].label
    assert label.startswith(f"0.5% of {'0.5'.ljust(2 + int(places), '0')} RUB")
    valuer = {"insured": "individual", "sum_insured": "1 000 000 ₽"}
    assert tariffbook.calculate("ru-valuers", "quote", valuer).to_json()["amount"] == "10000.00"
    for sum_insured, cause in (("400,000", "ambiguous"), (f"{sign}400 000", "must be in RUB")):
        with pytest.raises(tariffbook.InvalidCase, match=cause):
            tariffbook.calculate("ru-valuers", "quote", {**valuer, "sum_insured": sum_insured})


def test_a_currency_reaches_a_spawned_worker_whole():
    sent = pickle.loads(pickle.dumps(Currency("KWD", "KD", decimals=3, decimal_mark=".")))
    assert (sent, sent.signs, sent.decimals, sent.decimal_mark) == ("KWD", {"kd"}, 3, ".")


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        ("12.37", "0.05", "12.35"),
        ("12.375", "0.05", "12.40"),
        ("125", "10", "130"),
        ("7.5", "1.00", "8.00"),
    ],
)
def test_rounding_goes_to_a_multiple_of_any_unit(value, unit, expected):
    assert not unit.isdigit() or str(rounded(Decimal(value), int(unit))) == expected
    assert str(rounded(Decimal(value), Decimal(unit))) == expected


@pytest.mark.parametrize(("printed", "status"), [("The remainder", 0), ("Up to 13 metres", 1)])
def test_a_last_band_need_not_print_where_it_starts(acme, printed, status):
    acme.edit("features/acme-boats/original.txt", "13 to 20 metres", printed)
    for file in ("features/acme-boats/01-premium.feature", "src/acme_boats/parameters.py"):
        acme.edit(file, "13 to 20 metres", "over 12 metres")
    done = acme.run("pin", "acme-boats", "--accept", "2")
    assert (done.returncode, "over 12 metres" in done.stdout) == (status, bool(status))

"""A tariff that writes `80,467 meters` and `150,113.84`: read so, shown so, and stored the same."""

import csv
import json

import pytest

import tariffbook
from tariffbook.authoring import Currency
from tariffbook.evidence.signoffs.contents import fingerprints
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.trial import check_text
from tariffbook.scenarios.writing.feature_file import write_feature
from tariffbook.site.tryit.typed import address_of
from tariffbook.site.tryit.view import explanation

COMMAS = 'thousands_mark=","'
CODE = f"""
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from tariffbook.authoring import *


class Parameters:
    fee: Decimal = printed("1", "Fee", "$1,250")
    rates: Mapping[Band, Decimal] = printed(
        "1", "Rates", {{"1,000 to 250,000 USD": "2%"}}, columns=("Value", "Rate")
    )


@dataclass
class Risk:
    value: Annotated[Decimal, About("Value", "USD", most=900_000)]
    distance: Annotated[Decimal, About("Distance", "meters")]


def quote(case: Risk, work):
    rate = work.look_up(work.printed.rates, case.value)
    work.add("1", work.printed.fee, "A fee of {{fee}}")
    work.add("1", case.value * rate, "{{rate}} of {{value:n}}", rate=rate)
    work.add("1", case.distance, "For {{distance}}")
    work.round("1")
    work.report(distance=case.distance, parts=[work.printed.fee, case.value * rate])


TARIFF = Tariff(
    title="Flood",
    issuer="Invented",
    validity="Always",
    currency=Currency("USD", "$", {COMMAS}),
    parameters=Parameters,
    calculations={{
        "quote": Calculation(
            summary="The premium",
            rule=quote,
            amount="Premium",
            example={{"value": 200000, "distance": 1}},
            figures={{
                "distance": Figure("Distance", "meters"),
                "parts": Figure("Parts", "USD", is_headline=True),
            }},
        )
    }},
)
"""
STEPS = """
    Scenario: Far away
      Given the flood tariff
      And the value is $200,000.50
      And the distance is 80,467 meters
      When the premium is calculated
      Then the premium is 85,717.01 USD
      And the distance is 80,467 meters
"""
FEATURE = f"""
Feature: Flood
  @clause.flood/1
  Rule: The fee is $1,250
    | Value                | Rate |
    | 1,000 to 250,000 USD | 2%   |
{STEPS}"""
FILES = {
    "pyproject.toml": '[project]\nname = "f"\nentry-points."tariffbook.tariffs".flood = "flood"',
    "src/flood/__init__.py": CODE,
    "features/flood/original.txt": "The fee is $1,250.\n$1,000 to $250,000    2%",
    "features/flood/original.toml": (
        'format = 2\ntitle = "F"\nlanguage = "en"\n[clauses]\n1 = { cited = "1", lines = "1-2" }'
    ),
    "features/flood/01-premium.feature": FEATURE,
}
# 1 250, and 2% of 200 000.50, and 80 467.
CASE, AMOUNT = {"value": "200,000.50", "distance": "80,467 meters"}, "85717.01"
FLAGS = ("--value", "$200,000.50", "--distance", "80,467")


@pytest.fixture
def flood(scratch):
    for name, text in FILES.items():
        (scratch.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (scratch.folder / name).write_text(text, encoding="utf-8")
    scratch.install(scratch.folder)
    return scratch


def marked(flood, mark):
    flood.edit("src/flood/__init__.py", COMMAS, mark)
    flood.forget()


def rated(flood):
    flood.run("batch", "flood", "in.csv", "-o", "out.csv")
    return (flood.home / "out.csv").read_text("utf-8")


def passes(steps):
    return check_text(f"Feature: F\n{steps}", "my.feature", []).run.has_passed


def test_the_tariffs_decimal_mark_settles_every_number(flood):
    marked(flood, 'decimal_mark="."')
    assert str(tariffbook.calculate("flood", "quote", CASE).amount) == AMOUNT
    assert passes(STEPS)
    (flood.home / "case.json").write_text(json.dumps(CASE))
    for arguments in (FLAGS, ("--case", "case.json")):
        assert "Premium: 85 717.01 USD" in flood.run("quote", "flood", *arguments).stdout
    (flood.home / "in.csv").write_text('value,distance\n200000,"80,467"\n')
    assert ",85717.00," in rated(flood)


def test_what_a_flag_or_a_file_says_of_its_mark_still_comes_first(flood):
    flags = ("--value", "200000", "--distance", "80,467", "--decimal-mark", "comma")
    assert "Premium: 5,330.47 USD" in flood.run("quote", "flood", *flags).stdout
    (flood.home / "in.csv").write_text("value;distance\n200000,00;80,467\n")
    assert ";5330,47;" in rated(flood)


@pytest.mark.parametrize(
    ("mark", "written", "distance"),
    [(".", "80.467", "80.467"), (",", "80.467", "80.467"), (",", "80,467", "80.467")],
)
def test_three_decimals_stay_decimals(flood, mark, written, distance):
    for old, new in (("$1,250", "$1250"), ("1,000 to 250,000", "1000 to 250000")):
        flood.edit("src/flood/__init__.py", old, new)
    marked(flood, f'decimal_mark="{mark}"')
    result = tariffbook.calculate("flood", "quote", {"value": 1000, "distance": written})
    assert str(result.details["distance"]) == distance


def test_amounts_are_shown_with_commas(flood):
    statement = " ".join(flood.run("quote", "flood", *FLAGS).stdout.split())
    assert "A fee of 1,250 USD 1,250.00 1,250.00 1 2% of 200,000.5 4,000.01 5,250.01" in statement
    assert "For 80 467 meters" in statement
    assert "Premium: 85,717.01 USD Parts: 1,250.00 USD; 4,000.01 USD" in statement
    for value, message in (("300000", "is 1,000 to 250,000 USD"), ("1e6", "900,000 or less")):
        done = flood.run("quote", "flood", "--value", value, "--distance", "1")
        assert message in done.stdout + done.stderr
    assert "1,000 to 250,000 USD" in flood.run("parameters", "flood").stdout
    page = explanation(Outcome.of("flood", "quote", CASE, {}), {})
    assert ("85,717.01" in page, "85\u00a0717" in page or "85 717" in page) == (True, False)


def test_what_is_shown_reads_back_exactly(flood):
    outcome = Outcome.of("flood", "quote", CASE, {})
    text = write_feature(outcome)
    assert ("is 200,000.50 USD" in text, "is 85,717.01 USD" in text) == (True, True)
    assert check_text(text, "my.feature", []).run.has_passed
    assert "200%2C000.50" in address_of(outcome)
    (flood.home / "same.toml").write_text(
        'format = 1\ntariff = "flood"\ntitle = "Same"\n'
        '[parameters]\nrates."1,000 to 250,000 USD" = "3%"\n'
    )
    assert "87,717.02 USD" in flood.run("quote", "flood", *FLAGS, "--amend", "same.toml").stdout


@pytest.mark.parametrize(
    ("words", "holds"), [("1,250", True), ("1 250 USD", True), ("250", False), ("of 1", False)]
)
def test_a_label_mentions_only_whole_figures(flood, words, holds):
    assert passes(f'{STEPS}And clause 1 says "{words}"') == holds


def test_a_portfolios_summary_has_commas_and_its_figures_have_none(flood):
    (flood.home / "in.csv").write_text("value,distance,paid\n200000.50,80467,90000\n")
    done = flood.run("batch", "flood", "in.csv", "-o", "out.csv", "--charged", "paid", "--explain")
    assert "in all: 85,717.01 USD" in done.stderr
    assert "net difference: +4,282.99 USD" in done.stderr
    with (flood.home / "out.csv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file)
    assert (row["amount"], row["parts"]) == (AMOUNT, "1 250.00 USD; 4 000.01 USD")
    assert row["explanation"].endswith("= 85,717.01")


def test_nothing_that_is_stored_or_checked_depends_on_it(flood):
    def stored():
        checked = flood.run("check")
        catalogue = load_catalogue(project=current_project(flood.home))
        result = tariffbook.calculate("flood", "quote", CASE).to_json()
        return (
            checked.stdout.splitlines()[:-1],
            fingerprints(catalogue, catalogue.entries["clause.flood/1"]),
            flood.run("parameters", "flood", "--json").stdout,
            [result["amount"], result["details"], [step["total"] for step in result["steps"]]],
        )

    assert flood.run("pin", "flood").returncode == 0
    with_commas = stored()
    assert "250 000 USD: 2% -> " in "".join(with_commas[0]), "as an excuse would name it"
    marked(flood, 'decimal_mark="."')
    assert stored() == with_commas


@pytest.mark.parametrize(
    "marks", [{"thousands_mark": "."}, {"thousands_mark": ",", "decimal_mark": ","}]
)
def test_marks_that_could_not_be_read_back_are_refused(marks):
    with pytest.raises(ValueError, match="thousands_mark is"):
        Currency("USD", **marks)

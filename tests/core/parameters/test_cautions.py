"""Warnings, and long tables in lists. All tables and amendments are made up."""

import json
import re
import tomllib
from collections.abc import Mapping
from decimal import Decimal

import pytest

from tariffbook.authoring import Band
from tariffbook.cli import main
from tariffbook.core.calculating.cautions import cautions
from tariffbook.core.parameters.amendments import amendment_of
from tariffbook.core.parameters.differences import changed_figures
from tariffbook.files.amendment_files import starter
from tariffbook.tariffs import load_tariff

TOWNS = "Town,Factor\nOmsk,1\nKraków,1\nSaint Petersburg,1\nZone 12,1\nAB,1\n"
LONG = "Town,Age,Factor,Class\n" + "".join(
    f'"No. {n}, east",{age},1.5,M\n' for n in range(20) for age in ("under 25", "25 or more")
)


def made(tariff, start=None, **parameters):
    record = {"tariff": tariff, "title": str(start), "parameters": parameters}
    return amendment_of(record | ({"from": start} if start else {}))


def told(tariff, *amendments):
    return " ".join(map(str, cautions(tariff, amendments)))


@pytest.mark.parametrize(
    ("tariff", "parameters", "cause"),
    [
        ("pzu-appraisers", {"longest_gap": 9}, "2014 to 2016"),
        ("pzu-appraisers", {"base_premiums": {100000: "none"}}, "2014 to 2016"),
        ("pzu-appraisers", {"first_year": 2018, "last_year": 2019}, "2018 to 2019"),
        ("pzu-appraisers", {"last_year": 2017}, None),
        ("pzu-appraisers", {"last_year": 2017, "base_premiums": {100000: "none"}}, None),
        ("concordia-coop", {"in_force_from": "2017-02-01"}, "applies from 2017-02-01"),
        ("concordia-coop", {"glass_rate": "2%"}, None),
        ("pzu-glass", {"in_force_from": "2017-02-01"}, "2017-02-01"),
        ("pzu-glass", {"least_premium": 200}, None),
        ("ru-valuers", {"firm_rate": "2%"}, None),
    ],
)
def test_an_edition_that_refuses_its_own_first_day(tariff, parameters, cause):
    warnings = told(load_tariff(tariff), made(tariff, "2017-01-01", **parameters))
    assert cause in warnings if cause else not warnings


def test_a_copy_of_the_printed_figures_that_undoes_an_edition():
    tariff = load_tariff("pzu-appraisers")
    first = made(tariff.id, "2015-01-01", claim_free_cap="40%")
    copy = made(tariff.id, "2016-01-01", claim_free_cap="30%", longest_gap=30)
    assert "claim_free_cap: this figure goes back to the printed one" in told(tariff, first, copy)
    assert not told(tariff, first, made(tariff.id, "2016-01-01", claim_free_cap="30%"))


@pytest.mark.parametrize(
    ("rows", "near"),
    [
        ({"Omks": 2}, "Omsk"),
        ({"Osk": 2}, "Omsk"),
        ({"Krakow": 2}, "Kraków"),
        ({"Saint Petersberg": 2}, "Saint Petersburg"),
        ({"Zone12": 2}, "Zone 12"),
        ({"Omks": 2, "Omsk": "none"}, None),
        ({"OMSK": 2, "Zone 13": 2, "AC": 2, "Perm": 2}, None),
    ],
)
def test_an_added_row_that_may_be_a_misspelling(table, rows, near):
    warnings = told(table(Mapping[str, Decimal], TOWNS).tariff, made("made", table=rows))
    assert f'misspelling of "{near}"' in warnings if near else not warnings


@pytest.mark.parametrize(
    "command",
    [
        "quote pzu-appraisers --guarantee-sum=50000 --net-revenue=1 --concluded-on=2016-01-01",
        "batch pzu-appraisers in.csv",
        "parameters pzu-appraisers --json",
    ],
)
def test_a_warning_goes_to_standard_error(command, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").write_text("guarantee_sum,net_revenue,concluded_on\n50000,1,2016-01-01\n")
    head = 'format = 1\ntariff = "pzu-appraisers"\ntitle = "T"\nfrom = 2017-01-01\n[parameters]'
    (tmp_path / "a.toml").write_text(head)
    assert main([*command.split(), "--amend=a.toml"]) == 0
    out, err = capsys.readouterr()
    assert "Warning" not in out
    assert "Warning: a.toml:4: from: on its first day" in err
    assert "Warning: a.toml:5: parameters: names none" in err


@pytest.fixture
def long(table):
    return table(Mapping[tuple[str, Band], tuple[Decimal, str]], LONG).tariff


def test_a_long_list_of_changed_rows_is_summed_up(long):
    rows = {"Factor": "raised by 10%", "No. 19, east": "none", "New": {"0 or more": [2, "A"]}}
    [edition] = long.editions((made("made", table=rows),))
    first, *others, rest = changed_figures(long.edition, edition)
    assert (first.after, len(others)) == ("Factor: 1.65; Class: M", 9)
    assert (rest.row, rest.after) == ("31 more rows", "28 higher, 2 removed, 1 added")


def test_a_long_table_is_written_out_only_if_asked(long, monkeypatch, capsys):
    assert starter(long, long.edition).count('# table."No.') == 10
    text = re.sub("(?m)^# (?!from)", "", starter(long, long.edition, is_full=True))
    [edition] = long.editions((amendment_of(tomllib.loads(text) | {"from": "2020-01-01"}),))[1:]
    assert (len(edition.changes), edition.parameters) == (40, long.edition.parameters)

    def listed(*flags):
        assert main(["parameters", "pzu-glass", *flags]) == 0
        return capsys.readouterr().out

    monkeypatch.setattr("tariffbook.cli.parameters.load_tariff", lambda _: long)
    assert "… and 30 more rows" in listed()
    assert listed("--full").count("east") == 40
    [short], [full] = (json.loads(listed("--json", *f))["parameters"] for f in ([], ["--full"]))
    assert (short["value"], short["row_count"], short["key_count"]) == (None, 40, 2)
    assert full["value"]["No. 19, east"]["under 25"] == ["1.5", "M"]

"""Headings, nested fields, and errors in the user's own terms."""

import pytest

import tariffbook
from tariffbook.portfolio.reading.headings import dotted, near_miss, place_of
from tariffbook.tariffs import load_tariff, tariff_ids

CALCULATIONS = [(t, name) for t in tariff_ids() for name in load_tariff(t).calculations]
BASE = "guarantee_sum,net_revenue,{}\n100000,400000,{}\n"


@pytest.mark.parametrize(("tariff", "name"), CALCULATIONS)
@pytest.mark.parametrize("extension", ["csv", "tsv", "xlsx", "jsonl"])
def test_every_template_gives_its_worked_case(command, tariff, name, extension):
    calculation = load_tariff(tariff).calculation(name)
    worked = tariffbook.calculate(tariff, name, calculation.example).to_json()
    assert command("example", tariff, name, "-o", f"t.{extension}").status == 0
    flags = ("--calculation", name, "--format", "jsonl", "--explain")
    done = command("batch", tariff, f"t.{extension}", *flags)
    (row,) = done.rows
    assert (done.status, row["amount"], row["explanation"]) == (
        0,
        worked["amount"],
        worked["steps"],
    )
    assert "Passed through" not in done.err
    for figure, value in worked["details"].items():
        if calculation.figures[figure].is_headline:
            assert row.get(f"tariff_{figure}", row[figure]) == value


@pytest.mark.parametrize(("tariff", "name"), CALCULATIONS)
def test_every_calculation_writes_tables_and_case_files(command, tariff, name):
    for extension in ("json", "toml", "csv"):
        command("example", tariff, name, "-o", f"t.{extension}")
    from_json, from_toml = (command(name, tariff, "--case", f"t.{e}") for e in ("json", "toml"))
    assert (from_json.status, from_json.out) == (0, from_toml.out)
    flags = ("--calculation", name, "--explain")
    assert command("batch", tariff, "t.csv", *flags).column("status") == ["ok"]
    assert command("batch", tariff, "t.csv", *flags, "-o", "out.xlsx").status == 0


def test_a_template_never_replaces_a_file(command, tmp_path):
    (tmp_path / "mine.csv").write_text("filled in")
    assert command("example", "pzu-appraisers", "-o", "mine.csv").status == 2
    assert (tmp_path / "mine.csv").read_text() == "filled in"


@pytest.mark.parametrize(
    ("heading", "cause"),
    [
        ("claim_free_yeras", "did you mean claim_free_years?"),
        ("Claim free", "did you mean claim_free_years?"),
        ("claim_free_years (months)", "did you mean claim_free_years?"),
        ("net_revenue.1", "did you mean net_revenue?"),
        ("history.2.clams", "did you mean history.1.claims?"),
        ("history.start", "did you mean history.1.start?"),
        ("Net Revenue", "net_revenue stands twice"),
    ],
)
def test_a_doubtful_heading_stops_the_run_unless_it_is_kept(batch, heading, cause):
    done = batch(BASE.format(heading, 9))
    assert (done.status, done.out) == (2, "")
    assert heading in done.err
    assert cause in done.err
    assert batch(BASE.format(heading, 9), "--keep", heading).amounts == ["570.00"]


def test_a_doubled_or_missing_heading_stops_the_run(batch):
    assert "'note' stands twice, in columns C and D" in batch(BASE.format("note,note", "a,b")).err
    assert "a column is required for net_revenue" in batch("guarantee_sum\n1\n").err
    assert "turnover has retail" in batch("employees,turnover.web\n", tariff="concordia-coop").err


@pytest.mark.parametrize(("tariff", "name"), CALCULATIONS)
def test_everyday_headings_are_no_near_misses(tariff, name):
    case = load_tariff(tariff).calculation(name).case
    taken = {(child.name,) for child in case.children if child.required}
    everyday = "id,Policy no,client,Insurer,class,city,broker,notes,date,year,e-mail,Lp.,№,2016"
    near = {heading: near_miss(heading, case, taken) for heading in everyday.split(",")}
    assert {heading: place for heading, place in near.items() if place} == {}


@pytest.mark.parametrize(
    ("heading", "path"),
    [
        ("Turnover Retail", "turnover.retail"),
        ("vehicles[2].value", "vehicles.2.value"),
        ("VEHICLES_10_AGE_YEARS", "vehicles.10.age_years"),
        ("liability_clauses.2a", "liability_clauses.2A"),
        ("loss ratio 12m (%)", "loss_ratio_12m"),
    ],
)
def test_spellings_of_nested_headings(heading, path):
    assert (
        dotted(place_of(heading, load_tariff("concordia-coop").calculation("quote").case)) == path
    )


def test_unknown_columns_pass_through_and_are_listed(batch):
    done = batch(BASE.format("Policy no, note ", "007, as is "))
    assert (done.rows[0]["Policy no"], done.rows[0][" note "]) == ("007", " as is ")
    assert "Passed through, not read: Policy no, note" in done.err
    assert "left out: claim_free_years" in done.err


def test_the_users_columns_keep_their_names(batch):
    done = batch(BASE.format("amount,Status,tariff_amount", "1,lapsed,2"))
    (row,) = done.rows
    assert (row["amount"], row["Status"], row["tariff_amount"]) == ("1", "lapsed", "2")
    assert (row["tariff_amount_2"], row["tariff_status"]) == ("570.00", "ok")
    assert "status as tariff_status" in done.err


def test_item_numbers_only_order_and_errors_use_them(batch):
    done = batch(
        "guarantee_sum,net_revenue,concluded_on,"
        "History 7 Start,History 7 End,history.0.start,history.0.end,history.3.start\n"
        "100000,1,2015-01-01,2014-01-01,2014-12-31,2012-01-01,2013-12-31,\n"
        "100000,1,2015-01-01,soon,2014-12-31,,,\n"
        "100000,1,2015-01-01,2014-01-01,2013-12-31,2012-01-01,2013-12-31,\n"
        "100000,1,2015-01-01,,,,,2014-01-01\n"
    )
    # Three clean years and continuation: 570 × 0.90 × 0.95.
    assert done.amounts[0] == "487.35"
    _, soon, backwards, lacking = done.column("message")
    assert soon.startswith("row 3, column History 7 Start: expected a date")
    assert backwards.startswith("row 4, column History 7 End: 2013-12-31 is before")
    assert lacking == "row 5, column history.3.end: is required"


def test_a_list_may_stand_in_one_cell_as_json(batch):
    policy = '"[{""start"": ""2012-01-01"", ""end"": ""%s""}]"'
    header = "guarantee_sum,net_revenue,concluded_on,history\n"
    cells = (policy % "2014-12-31", policy % "x", "[")
    done = batch(header + "".join(f"100000,1,2015-01-01,{cell}\n" for cell in cells))
    assert done.amounts == ["487.35", "", ""]
    assert "row 3, column history, at [0].end" in done.rows[1]["message"]
    assert "row 4, column history: is not valid JSON" in done.rows[2]["message"]

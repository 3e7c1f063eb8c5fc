"""Rows added, removed, raised and replaced. All tables and amendments are made up."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Literal

import pytest

from tariffbook import InvalidCase, Refused, calculate
from tariffbook.authoring import Band

D = Decimal
TOWNS = (Mapping[str, Decimal], "Town,Factor\nOmsk,1.6\nTula,1.5\n")
DRIVERS = (
    Mapping[tuple[Band, Band], Decimal],
    "Age \\ Experience,0 to 2,3 or more\nunder 25,1.8,\n25 or more,1.4,0.9\n",
)
CLASSES = (
    Mapping[str, tuple[Decimal, Decimal, Literal["M", "0"]]],
    "Class,Cars,Vans,Next\nM,£200,£300,0\n0,£100,£150,M\n",
)


def quote(*amendments, **case):
    made = [{"tariff": "pzu-appraisers", "title": str(each), **each} for each in amendments]
    case = {"guarantee_sum": 250_000, "net_revenue": 1, **case}
    return calculate("pzu-appraisers", "quote", case, amendments=made)


def test_named_rows_are_added_changed_and_removed(table):
    towns, amend = table(*TOWNS), [{"Perm": 2, "omsk": "none"}]
    assert (towns("Perm", amend=amend), towns.step.amended_by) == (2, ("No. 0",))
    assert (towns("Tula", amend=amend), towns.step.amended_by) == (D("1.5"), ())
    with pytest.raises(Refused, match="'Omsk' is not in the table"):
        towns("Omsk", amend=amend)


def test_a_table_is_replaced_from_a_file_whose_columns_are_known_by_heading(table, tmp_path):
    (tmp_path / "new.csv").write_text("Factor;Town\n1,5;Tula\n2,1;Perm\n")
    towns, amend = table(*TOWNS), [{"file": str(tmp_path / "new.csv")}]
    assert (towns("Perm", amend=amend), towns.step.amended_by) == (D("2.1"), ("No. 0",))
    assert (towns("Tula", amend=amend), towns.step.amended_by) == (D("1.5"), ())
    with pytest.raises(Refused):
        towns("Omsk", amend=amend)
    for text, message in [
        ("Town,Factor\nA,1\nB,x\n", r'new\.csv:3: .*column "Factor"'),
        ("Town,Factor\nA,1\nA,2\n", r"new\.csv:3: .*twice"),
        ("Town,Rate\nA,1\n", r'new\.csv:1: .*"Factor" nowhere'),
        ("Town,Factor\nA,-1\n", "0 or more"),
    ]:
        (tmp_path / "new.csv").write_text(text)
        with pytest.raises(InvalidCase, match=message):
            towns("A", amend=amend)


def test_cells_and_rows_of_a_grid(table):
    drivers = table(*DRIVERS)
    amend = [{"under 25": {"3 or more": "1.7"}, "25 or more": "lowered by 10%"}]
    found = [drivers(*keys, amend=amend) for keys in ((20, 0), (20, 3), (30, 0), (30, 3))]
    assert list(map(str, found)) == ["1.8", "1.7", "1.26", "0.81"]


def test_a_grid_that_is_turned_round_is_not_read_as_if_it_were_not(table, tmp_path):
    (tmp_path / "new.csv").write_text(
        "Experience \\ Age,under 25,25+\n0 to 2,1.8,1.4\n3+,1.6,0.9\n"
    )
    with pytest.raises(InvalidCase, match=r'new\.csv:1: .*"Experience" down its side'):
        table(*DRIVERS)(20, 30, amend=[{"file": str(tmp_path / "new.csv")}])


def test_a_cell_amid_a_grid_is_emptied_and_not_removed(table):
    drivers = table(DRIVERS[0], "Age \\ Experience,0,1,2\n20,1.8,1.7,1.6\n")
    with pytest.raises(InvalidCase, match='empty with "n/a"'):
        drivers(20, 0, amend=[{"20": {"1": "none"}}])
    with pytest.raises(Refused):
        drivers(20, 1, amend=[{"20": {"1": "n/a"}}])


def test_a_moved_edge_marks_the_cell_that_it_leads_to(table):
    ages = table(Mapping[Band, Decimal], "Age,Factor\nunder 25,2\n25 or more,1\n")
    amend = [{"under 30": 2, "25 or more": "none", "30 or more": 1}]
    assert (ages(27, amend=amend), ages.step.amended_by) == (2, ("No. 0",))


def test_an_interpolated_cell_is_marked_if_either_neighbour_is(table):
    curve = table(Mapping[Decimal, Decimal], "X,Y\n0,0\n10,10\n20,20\n", interpolate=True)
    assert (curve(15, amend=[{20: 40}]), curve.step.amended_by) == (25, ("No. 0",))
    assert (curve(5, amend=[{20: 40}]), curve.step.amended_by) == (5, ())


@pytest.mark.parametrize(
    ("said", "row"),
    [
        ("raised by 5%", ("210", "315", "0")),
        ({"Vans": "lowered by 2.5%"}, ("200", "292.50", "0")),
        ({"vans": "raised by 1%, rounded to £5"}, ("200", "305", "0")),
        ({"Vans": "raised by 1%, rounded down to 5"}, ("200", "300", "0")),
        ({"M": ["raised by 50%", 1, "M"], "Cars": "raised by 5%"}, ("300", "1", "M")),
        ({"M": {"Vans": 1}, "Cars": "raised by 5%"}, ("210", "1", "0")),
    ],
)
def test_values_are_raised_by_table_column_or_cell_and_never_the_keys(table, said, row):
    assert tuple(map(str, table(*CLASSES)("M", amend=[said]))) == row


@pytest.mark.parametrize(
    ("amend", "message"),
    [
        ([{"M": [1, 1, "banana"]}], "'banana' is not a choice"),
        ([{"Class": "raised by 5%"}], "holds keys"),
        ([{"Next": "raised by 5%"}], "cannot be raised"),
        ([{"Van": "raised by 5%"}], "is no row to change"),
        ([{"N": "none"}], "is no row to remove"),
        (["+5%"], 'ambiguous: write "raised by 5%"'),
        ([{"M": ["+5", 1, "M"]}], "ambiguous"),
        ([{"M": ["-5%", 1, "M"]}], 'write "lowered by 5%"'),
        (["increased by 5%"], 'expected a change such as "raised by 5%"'),
        (["raised by 5"], 'expected a change such as "raised by 5%"'),
        (["lowered by 101%"], "more than 100%"),
        (["raised by 5%", "raised by 5%"], "clashes"),
        (["raised by 5%", {"M": [1, 1, "M"]}], "clashes"),
        ([{"M": [1, 1, "M"]}, "raised by 5%"], "clashes"),
        ([{"file": "nowhere.csv"}], "nowhere.csv cannot be read"),
    ],
)
def test_a_change_that_could_be_misread_is_invalid(table, amend, message):
    with pytest.raises(InvalidCase, match=message):
        table(*CLASSES)("M", amend=amend)


def test_a_signed_rate_is_ambiguous_and_both_meanings_are_offered():
    made = {"tariff": "concordia-coop", "title": "T", "parameters": {"glass_rate": "+5%"}}
    with pytest.raises(InvalidCase, match=r'"raised by 5%" to change it, or "5%" to make it'):
        calculate("concordia-coop", "quote", {"employees": 1}, amendments=made)
    made["parameters"] = {"Rate for glass": "raised by 5%"}
    # 1.26% of 10 000, and 32 for the one employee.
    case = {"employees": 1, "glass": 10_000}
    assert str(calculate("concordia-coop", "quote", case, amendments=made).amount) == "158.00"


def test_editions_compound_and_nothing_is_rounded_unasked():
    up = {"parameters": {"base_premiums": "raised by 5%", "last_year": 2020}}
    editions = [{**up, "from": f"{year}-01-01"} for year in (2017, 2018, 2019)]
    steps = [quote(*editions, concluded_on=f"{year}-06-01").steps[1] for year in range(2016, 2020)]
    assert [str(step.value) for step in steps] == ["1000", "1050", "1102.50", "1157.625"]
    assert str(quote(up).amount) == "1050.00"


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"longest_gap": "raised by 5%"}, r"30 days into 31\.5 days, no whole number"),
        ({"discount_cap": "raised by 150%"}, "50% into 125%, but it must be 100% or less"),
    ],
)
def test_a_raised_figure_keeps_to_its_kind_and_bounds(parameters, message):
    with pytest.raises(InvalidCase, match=message):
        quote({"parameters": parameters})

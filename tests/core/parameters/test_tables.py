"""Tables as manuals print them. All are made up."""

import pickle
import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import partial
from random import Random
from typing import Literal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffbook import Refused
from tariffbook.authoring import SHARE, Band, Currency, first_unpassed
from tariffbook.core.faults import BrokenTariff, Slip
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters import sheets
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.index import Miss, Overlap, index_of
from tariffbook.core.parameters.provenance import Source, sources_in
from tariffbook.core.parameters.shapes import read_all

D = Decimal
TOWNS, DRIVERS = Mapping[str, Decimal], Mapping[tuple[Band, Band], Decimal]
BY_BAND = Mapping[Band, Decimal]
LONG = """Age,Experience,Factor
under 25,0 to 2,1.8
under 25,3 or more,1.6
25 or more,0 to 2,1.4
25 or more,3 or more,0.9
"""
GRID = "Age \\ Experience,0 to 2,3 or more\nunder 25,1.8,1.6\n25 or more,1.4,0.9\n"
NESTED = {
    "under 25": {"0 to 2": "1.8", "3 or more": "1.6"},
    "25 or more": {"0 to 2": "1.4", "3 or more": "0.9"},
}
PAIRS = {(age, years): cell for age, row in NESTED.items() for years, cell in row.items()}


@pytest.mark.parametrize("rows", [LONG, GRID, GRID.replace(" \\ Experience", ""), NESTED, PAIRS])
def test_two_keys_as_columns_or_as_a_grid(table, rows):
    drivers = table(DRIVERS, rows, columns=("Age", "Experience", "Factor"))
    cases = [(24, 2), (24, 3), (25, 2), (25, 3)]
    assert [str(drivers(*keys)) for keys in cases] == ["1.8", "1.6", "1.4", "0.9"]
    assert (drivers.step.also_cites, drivers.step.parameters) == (("3",), ("table",))
    with pytest.raises(Refused) as caught:
        drivers(24, D("2.5"))
    assert str(caught.value) == (
        "An experience of 2.5 is not in the table for an age of 24; "
        "the nearest are 0 to 2 and 3 or more (clause 3)"
    )


@pytest.mark.parametrize(
    ("band", "inside", "outside"),
    [
        ("3", "3", "2.9 3.1"),
        ("under 25", "0 24.9", "25 -1"),
        ("Less than 25", "24", "25"),
        ("<25", "24", "25"),
        ("up to 25", "0 25", "25.1"),
        ("25 or less", "25", "26"),
        ("≤ 25", "25", "26"),
        ("10 or more", "10 1e9", "9.9"),
        ("10+", "10", "9"),
        (">= 10", "10", "9"),
        ("over 10", "10.1", "10"),
        ("16-21", "16 21", "15.9 21.1"),
        ("16 – 21 years", "16 21", "22"),
        ("from 16 to 21", "16 21", "15"),
        ("over 50 to 70", "50.1 70", "50 70.1"),
        ("over £50 up to £70", "70", "50"),
        ("50 to under 70", "50 69.9", "70"),
        ("-5 to -1", "-5 -1", "0 -6"),
        ("-5 - -1", "-5 -1", "0 -6"),
        ("−3", "-3", "3"),
        ("-4 or less", "-4 -900", "-3"),
        ("under 0", "-0.1 -900", "0"),
        ("£1,000 or more", "1000", "999"),
        ("5% to under 10%", "0.05", "0.1 5"),
    ],
)
def test_a_band_holds_what_its_words_say_and_reads_back(table, band, inside, outside):
    found = table(BY_BAND, {band: "2"}, columns=("Key", "Cell"))
    [(read, _)] = found.parameter.rows
    for figure in map(D, inside.split()):
        assert (found(figure), read.holds(figure), first_unpassed([read], figure)) == (
            2,
            True,
            read,
        )
    for figure in map(D, outside.split()):
        assert not read.holds(figure)
        with pytest.raises(Refused):
            found(figure)
    again = table(BY_BAND, {found.parameter.name_of((read,)): "2"}, columns=("Key", "Cell"))
    assert again.parameter.rows[0][0] == read == pickle.loads(pickle.dumps(read))


def test_bands_with_the_same_limits_differ_by_the_edges_that_they_hold():
    assert Band(D(0), D(25)) == (0, 25) != Band(D(0), D(26))
    assert Band(D(0), D(25)) != Band(D(0), D(25), holds_high=False)


LIMITS = st.integers(0, 6).map(D)
BANDS = st.tuples(LIMITS, LIMITS, st.booleans(), st.booleans()).map(
    lambda b: Band(
        min(b[:2]), max(b[:2]), holds_low=b[2] or b[0] == b[1], holds_high=b[3] or b[0] == b[1]
    )
)


@given(st.lists(st.tuples(BANDS, BANDS), min_size=1, max_size=4))
def test_the_index_finds_what_reading_every_row_would(rows):
    points = [(D(x) / 2, D(y) / 2) for x in range(-1, 14) for y in range(-1, 14)]
    holding = {
        p: [row for row in rows if row[0].holds(p[0]) and row[1].holds(p[1])] for p in points
    }
    try:
        index = index_of([Column("Key", "band")] * 2, rows)
    except Overlap:
        assert max(map(len, holding.values())) > 1
        return
    for point, expected in holding.items():
        try:
            assert [index.row(point)] == expected
        except Miss:
            assert expected == []


def test_names_are_found_whatever_their_case_and_a_miss_names_only_the_nearest(table):
    rows = "".join(f"Town {number},1\n" for number in range(2_000))
    towns = table(TOWNS, f"Town,Factor\nMoscow,2\nA-,3\nA,4\n{rows}")
    assert [towns(name) for name in (" moscow", "A-", "a")] == [2, 3, 4]
    with pytest.raises(Refused, match=r"^The town 'Mosco' is not in the table; the nearest is Mos"):
        towns("Mosco")
    with pytest.raises(Refused) as caught:
        towns("Zzz")
    assert len(str(caught.value)) < 100


def test_empty_negative_and_text_cells(table):
    classes = Literal["M", "0", "1"]
    hint = Mapping[tuple[classes, bool], tuple[Decimal | None, classes, int]]
    rows = table(
        hint, "Class,Claim,Loading,Next,Points\nM,yes,-5%,m,0\n0,no,—,1,-2\n1,no,+5%,M,3\n"
    )
    assert rows("M", True) == (D("-0.05"), "M", 0)
    assert (rows("0", False), rows(1, False)) == ((None, "1", -2), (D("0.05"), "M", 3))
    grid = table(DRIVERS, "Age/Experience;0;1-2;3+\n16-21;1,87;1,66;\n22+;1,77;1,04;0,96\n")
    assert grid(22, 9) == D("0.96")
    with pytest.raises(Refused, match="has no value for an age of 18 and an experience of 3"):
        grid(18, 3)


def test_a_straight_line_between_rows_and_none_beyond_them(table):
    rows = "Zone,Height,Rate\nA,-2,3%\nA,1,1.5%\nA,4,1%\nB,0,9%\n"
    rates = table(Mapping[tuple[str, Decimal], Decimal], rows, interpolate=True)
    assert [rates("A", D(height)) for height in (-2, -1, 1)] == [D("0.03"), D("0.025"), D("0.015")]
    assert abs(Fraction(rates("A", D(2))) - Fraction(4, 300)) < 1e-100
    assert (rates.step.label, rates.step.also_cites) == ("Found 1.333333…%", ("3",))
    for keys in (("A", D("4.1")), ("A", D(-3)), ("B", D(1))):
        with pytest.raises(Refused, match="the nearest is"):
            rates(*keys)


def test_a_grid_can_be_interpolated_both_ways(table):
    hint, rows = Mapping[tuple[Decimal, Decimal], Decimal], "A\\B,0,10\n0,0,10\n10,100,1000\n"
    # At B = 5 the rows give 5 and 550, and a fifth of the way between those is 114.
    assert table(hint, rows, interpolate=("A", "B"))(2, 5) == 114


@pytest.mark.parametrize(
    "saved",
    [
        'Town,Factor\n"Łódź, city",1.250\nBig,"1,500.5"\n'.encode("utf-8-sig"),
        "Town;Factor;;\r\nŁódź, city;1,250;;\r\nBig;1.500,5;;\r\n;;;\r\n".encode("cp1250"),
        "\n\tTown\tFactor\n\tŁódź,  city \t1,250\n\tBig\t1\u00a0500,5\n".encode("utf-16"),
        "sep=;\nTown;Factor\nŁódź, city;1.25\n\nBig;1.5005E+03".encode(),
    ],
)
def test_a_file_is_read_as_a_spreadsheet_saves_it(table, saved):
    towns = table(TOWNS, saved)
    assert (towns("Łódź, city"), towns("Big")) == (D("1.25"), D("1500.5"))


def test_columns_picks_from_a_wider_file(table):
    towns = table(TOWNS, "No.,Factor,Note,Town\n1,2.5,x,Omsk\n", columns=("Town", "Factor"))
    assert towns("Omsk") == D("2.5")


@pytest.mark.parametrize(
    ("hint", "rows", "message"),
    [
        (TOWNS, "Town,Factor\nA,1\nB,one\n", ':3: .*row 3, column "Factor": expected a number'),
        (TOWNS, "Town,Factor\nA,1\n\nB,\n", ':4: .*column "Factor": is empty. Fill it in'),
        (TOWNS, "Town,Factor\nA,1\n,2\n", ':3: .*column "Town": is empty. Write the key'),
        (TOWNS, "Town,Factor\nA,1\nB,2\na,3\n", r':4: .*"a" is there twice \(see row 2\)'),
        (TOWNS, "Town,Factor\nA,1,5\n", ":2: .*more cells than there are headings"),
        (TOWNS, "Town,Factor,Note\nA,1,x\n", ":1: .*needs 2 headings"),
        (TOWNS, "Town factors,\nTown,Factor\nA,1\n", ":1: .*Delete any title"),
        (TOWNS, "Town,Factor\n", "needs a row of headings"),
        (TOWNS, 'Town,Factor\n"A,1\nB,2\n', ":2: .*is no row of a CSV file"),
        (TOWNS, "Town,Factor\nA,5%\nB,0.05\n", ":3: .*is a percentage"),
        (TOWNS, "Town;Factor\nA;1,5\nB;2.5\nC;1.250\n", ":4: .*ambiguous"),
        (TOWNS, "Town,Factor\nA,1\nB,#N/A\n", ":3: .*expected a number"),
        (Mapping[str, Literal["M"]], "A,Next\nx,banana\n", ":2: .*'banana' is not a choice"),
        (BY_BAND, "Age,F\n16-21,1\n30+,2\n21-25,3\n", r':4: .*"21 to 25" overlap \(see row 2'),
        (BY_BAND, "Age,F\n21-16,1\n", ":2: .*runs backwards"),
        (DRIVERS, LONG + "20-30,2,1\n", ":6: .*overlap"),
        (DRIVERS, GRID.replace("1.4", "x"), ':3: .*row 3, column "0 to 2"'),
    ],
)
def test_a_fault_in_a_file_names_its_row_and_column(table, hint, rows, message):
    with pytest.raises(BrokenTariff, match=rf"^made/table\.csv.*{message}"):
        table(hint, rows)


@pytest.mark.parametrize(
    ("hint", "rows", "message"),
    [
        (BY_BAND, {"16-21": "1", "20-25": "2"}, '"16 to 21" and "20 to 25" overlap'),
        (Mapping[Decimal, Decimal], {"1 000": "1", "1000": "2"}, '"1 000" is there twice'),
        (TOWNS, {"A": "x"}, "in the row \"A\", under 'Cell', expected a number"),
    ],
)
def test_a_fault_in_a_written_table_names_its_row(table, hint, rows, message):
    with pytest.raises(Slip, match=message):
        table(hint, rows, columns=("Key", "Cell"))


@pytest.mark.parametrize("upper", ["5 to 9", "up to 9"])
def test_bands_that_a_rule_may_walk_still_load_but_cannot_be_looked_up(table, upper):
    walked = table(BY_BAND, {"up to 5": "1", upper: "2"}, columns=("Key", "Cell"))
    assert first_unpassed(walked.parameter.value, 6).high == 9
    with pytest.raises(BrokenTariff, match="overlap"):
        walked(1)


@pytest.mark.parametrize(
    ("file", "message"), [("../table.csv", "must lie in the package"), ("no.csv", "no made/no.csv")]
)
def test_the_file_lies_in_the_package(table, file, message):
    with pytest.raises(Slip, match=message):
        table(TOWNS, "Town,Factor\nA,1\n", file=file)


@pytest.mark.parametrize(("hint", "rows"), [(TOWNS, "T,F\nA,1\nB,1\nC,1\nD,1\n"), (DRIVERS, GRID)])
def test_a_table_past_the_limit_is_refused(table, monkeypatch, hint, rows):
    monkeypatch.setattr(sheets, "MOST_ROWS", 3)
    with pytest.raises(BrokenTariff, match="the limit is 3 rows"):
        table(hint, rows)


def test_keys_are_counted(table):
    with pytest.raises(BrokenTariff, match="in this order: Age, Experience"):
        table(DRIVERS, LONG)(25)


def test_the_tariffs_decimal_mark_settles_any_unit(table):
    assert table(TOWNS, {"Far": "80,467 meters"}, columns=("Key", "Cell"))("Far") == 80_467


@pytest.mark.parametrize(
    ("hint", "forms"),
    [
        (
            Decimal,
            ["£#,###.##", "-£#.##", "(£##)", "£#.# million", "£# ###", "##p", "#e#", "#e-0#"],
        ),
        (Decimal | None, ["#.###%", "-#%", "+##.#%", "# per cent", "none", "-"]),
        (int, ["#,###", "## days", "-#", "#.0"]),
        (Band, ["#", "#-1#0", "under #.#", "over ## to 1##", "#,### or more", "-1## to -#"]),
    ],
)
def test_a_column_read_by_shapes_has_the_cells_of_one_read_cell_by_cell(hint, forms):
    chance, pounds = Random(1), Currency("GBP", "£", coin_signs=("p",), decimal_mark=".")
    unit = {Decimal: pounds, int: "days", Band: ""}.get(hint, SHARE)
    kind = {int: "whole", Band: "band"}.get(hint, "number")
    column = Column("C", kind, unit, is_optional=True, least=D("-Infinity"))
    read = partial(column.read, source=Source("p", "1", unit), notation=Notation(decimal_mark="."))
    texts = [
        re.sub("#", lambda m: chance.choice("0123456789"[m.start() < 2 :]), form)
        for form in forms * 200
    ]
    found = read_all(column, texts, read)
    for text in texts:
        assert (repr(found[text]), found[text]) == (repr(read(text)), read(text))
        assert [*sources_in(found[text])] == [*sources_in(read(text))]


def test_a_bound_holds_for_every_cell_of_a_shape(table):
    with pytest.raises(BrokenTariff, match=r":4: .*must be 5 or less"):
        table(TOWNS, "Town,Factor\nA,1\nB,5\nC,6\n", most="5")

"""A table against its passage, with each slip made alike in its Rule and in its parameter."""

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path

import pytest

from tariffbook.authoring import Band, Currency, printed
from tariffbook.core.parameters.declaring import declared
from tariffbook.core.parameters.sheets import TableFile
from tariffbook.evidence.originals.languages import language_of
from tariffbook.evidence.originals.restatement import Restatement
from tariffbook.evidence.originals.source import Printing, Source
from tariffbook.evidence.originals.spotting import printed_in
from tariffbook.evidence.originals.verifying import Verification
from tariffbook.scenarios.catalogue import Entry
from tariffbook.scenarios.model import Feature, Rule
from tariffbook.scenarios.passages import Original, Passage

NAMED = Mapping[str, Decimal]
BANDS = Mapping[Band, Decimal]
TWO = Mapping[str, tuple[Decimal, Decimal]]
GRID = Mapping[tuple[Band, Band], Decimal]
CLASSES = Mapping[str, tuple[Decimal, str, str]]


def rows_of(text):
    return [[cell.strip() for cell in row.split("|")] for row in text.split(" / ")]


def laid_out(text, layout):
    """A table, written with bars and slashes, as a manual might print it."""
    rows = rows_of(text)
    widths = [max(len(row[at]) for row in rows) + 3 for at in range(len(rows[0]))]
    quoted = [[f'"{cell}"' if "," in cell else cell for cell in row] for row in rows]
    lines = {
        "tabs": map("\t".join, rows),
        "gaps": ("".join(map(str.ljust, row, widths)) for row in rows),
        "csv": map(",".join, quoted),
        "semicolons": map(";".join, rows),
        "bars": (f"| {' | '.join(row)} |" for row in rows),
        "spaces": map(" ".join, rows),
    }
    return "\n".join(lines[layout])


def parameter_of(name, hint, table, in_file):
    head, *rows = rows_of(table)
    keys = len(getattr(hint.__args__[0], "__args__", [0]))
    if in_file:
        file = TableFile("table.csv", laid_out(table, "tabs"))
        said = printed("1", "Factors", file="table.csv")._replace(open=lambda *_: file)
    elif "\\" in head[0]:
        grid = {row[0]: dict(zip(head[1:], row[1:], strict=True)) for row in rows}
        said = printed("1", "Factors", grid, columns=(*head[0].split(" \\ "), "Factor"))
    else:
        cells = {tuple(row[:keys]): tuple(row[keys:]) for row in rows}
        said = printed("1", "Factors", cells, columns=head)
    holder = type("P", (), {name: said, "__annotations__": {name: hint}})
    return next(declared(holder, [Currency("GBP", decimal_mark=".")]))


def restatement_of(tables, words="", in_file=False, language="en", rule=None, derived=None):
    lines = [f"The factors apply. {words}"]
    for table in [rule] if rule else [] if in_file else (table for _, table in tables):
        lines += ["", *laid_out(table, "bars").split("\n")]
    numbered = tuple((number, line) for number, line in enumerate(lines, 2) if line)
    rule = Rule(1, "Title", "\n".join(lines), (), [], numbered)
    passage = Passage("1", ((1, 1),), ("",))
    original = Original(
        Path("made/original.toml"),
        "",
        language,
        {"1": passage},
        passage,
        None,
        {"1": derived or {}},
    )
    parameters = [parameter_of(f"t{at}", *table, in_file) for at, table in enumerate(tables)]
    clause = Entry("clause", "made", "1", Feature("made.feature", "Made"), rule)
    return Restatement(clause, original, parameters)


def held(passage, *tables, language="en", **more):
    """All that would fail, and what was not compared of the first table."""
    restatement = restatement_of(tables, language=language, **more)
    assert restatement.disagreements == []
    lines = {n: line.rstrip() for n, line in enumerate(passage.split("\n"), 1) if line.strip()}
    printing = Printing(Source("original.txt", lines), language_of(language))
    found = Verification(printing, {restatement: lines})
    unstated = [f"unstated {f.text}" for n in lines for f in found.unstated(n, [restatement])[1]]
    faults = [problem.message for problem in found.faults(restatement)]
    return [*faults, *unstated], found.tables["t0"].not_compared


TOWNS = "Territory | Factor / York | 1.8 / New York | 2.1 / Leeds | 1.3 / Hull | 1.8 / Bath | 1.3"
RU_TOWNS = "Территория | КТ / Йорк | 1,8 / Нью-Йорк | 2,1 / Лидс | 1,3 / Халл | 1,8 / Бат | 1,3"
DRIVERS = (
    "Age \\ Experience | 0 | 1-2 | 3 or more / 16-21 | 1.87 | 1.66 |  "
    "/ 22-24 | 1.77 | 1.66 | 1.04 / 25 or more | 1.77 | 1.04 | 0.96"
)
RU_DRIVERS = DRIVERS.replace("Age \\ Experience", "Возраст/стаж").replace(".", ",")
RU_DRIVERS = RU_DRIVERS.replace("or more", "и более")
BONUS = (
    "Class | Factor | No claim | A claim / M | 2.45 | 0 | M / 0 | 2.3 | 1 | M "
    "/ 1 | 1.55 | 2 | M / 2 | 1.4 | 3 | 1 / 3 | 1 | 3 | 1"
)
RU_BONUS = "Класс | КБМ | Без выплат | Выплата" + BONUS[BONUS.index(" / ") :]
RU_BONUS = RU_BONUS.replace("M", "М").replace(".", ",")
FLOOD = (
    "Feature | Building | Contents / Sprinklers | -5% | -2% / Stilts | -12.5% | 5% "
    "/ Cellar | 5% | 12.5% / Slab | 2% | -5%"
)
AGES = "Age | Factor / under 25 | 1.8 / 25 to 59 | 1.1 / 60 or more | 1.4"

TOWN_SLIPS = [
    ("Leeds | 1.3", "Leeds | 1.8"),
    ("York | 1.8 / New York | 2.1", "York | 2.1 / New York | 1.8"),
    ("York | 1.8 / ", ""),
    (" / Leeds | 1.3", ""),
    (" / Bath | 1.3", ""),
    ("Bath | 1.3", "Bath | 1.3 / Ely | 1.3"),
    ("York | 1.8", "Ely | 1.8 / York | 1.8"),
    ("Leeds | 1.3", "Leeds | 1.3 / Ely | 1.3"),
    ("Hull | 1.8", "Hull | -1.8"),
]
NAME_SLIPS = [
    ("York | 1.8 / New York", "New York | 1.8 / York"),
    ("Leeds | 1.3 / Hull | 1.8 / Bath", "Hull | 1.3 / Bath | 1.8 / Ely"),
]
GRID_SLIPS = [
    ("1.87 | 1.66", "1.66 | 1.87"),
    ("1.66 |  /", "1.66 | 1.04 /"),
    ("1.66 |  /", " | 1.66 /"),
    ("1.66 | 1.04 /", "1.66 |  /"),
    (" / 22-24 | 1.77 | 1.66 | 1.04", ""),
    ("0 | 1-2", "1-2 | 0"),
    ("22-24", "22"),
]
BONUS_SLIPS = [
    ("2 | M / 2 | 1.4 | 3 | 1", "2 | 1 / 2 | 1.4 | 3 | M"),
    ("2.3 | 1 | M", "2.3 | M | 1"),
    ("M | 2.45 | 0 | M / 0", "0 | 2.45 | 0 | M / M"),
    ("1.4 | 3", "1.4 | 4"),
]
FLOOD_SLIPS = [
    ("Sprinklers | -5%", "Sprinklers | 5%"),
    ("-", ""),
    ("Cellar | 5%", "Cellar | -5%"),
    ("2% | -5%", "2% | 5%"),
    ("5% | 12.5%", "12.5% | 5%"),
]
AGE_SLIPS = [
    ("under 25 | 1.8 / 25 to", "up to 25 | 1.8 / over 25 to"),
    ("60 or more", "over 60"),
    ("60 or more", "60"),
    ("25 to 59", "25 to under 59"),
]
MANUAL = {
    "towns": (NAMED, TOWNS, TOWNS, "en", TOWN_SLIPS + NAME_SLIPS),
    "towns in Russian": (NAMED, TOWNS, RU_TOWNS, "ru", TOWN_SLIPS),
    "grid": (
        GRID,
        DRIVERS,
        DRIVERS,
        "en",
        [*GRID_SLIPS, ("Age \\ Experience", "Experience \\ Age")],
    ),
    "grid in Russian": (GRID, DRIVERS, RU_DRIVERS, "ru", GRID_SLIPS),
    "classes": (CLASSES, BONUS, BONUS, "en", [*BONUS_SLIPS, ("No claim | A", "A claim | No")]),
    "classes in Russian": (CLASSES, BONUS, RU_BONUS, "ru", BONUS_SLIPS),
    "flood": (
        TWO,
        FLOOD,
        FLOOD,
        "en",
        [*FLOOD_SLIPS, ("Building | Contents", "Contents | Building")],
    ),
    "flood in Polish": (TWO, FLOOD, FLOOD.replace(".", ","), "pl", FLOOD_SLIPS),
    "ages": (BANDS, AGES, AGES, "en", AGE_SLIPS),
}


@pytest.mark.parametrize("layout", ["tabs", "gaps", "csv", "semicolons", "bars", "spaces"])
@pytest.mark.parametrize("in_file", [False, True], ids=["rule", "file"])
@pytest.mark.parametrize("name", MANUAL)
def test_a_right_table_passes_and_each_slip_fails(name, in_file, layout):
    hint, table, original, language, slips = MANUAL[name]
    passage = f"Heading\n\n{laid_out(original, layout)}\n\nThat is all."
    more = {"language": language, "in_file": in_file}
    is_grid_run_together = hint is GRID and layout == "spaces"
    assert bool(held(passage, (hint, table), **more)[0]) == is_grid_run_together
    for old, new in slips:
        assert old in table
        slipped = table.replace(old, new, -1 if old == "-" else 1)
        faults, left = held(passage, (hint, slipped), **more)
        is_said = layout == "spaces" and " | " in old and "the headings of its columns" in left
        assert faults or (is_said and old in table.partition(" / ")[0]), (old, new)


@pytest.mark.parametrize(
    ("name", "left"),
    [
        ("towns", ()),
        ("towns in Russian", ('the names under "Territory"',)),
        ("grid", ()),
        ("grid in Russian", ("the wording of its bands", "the headings of its columns")),
        ("classes", ()),
        ("classes in Russian", ("the headings of its columns",)),
        ("flood", ()),
    ],
)
def test_what_was_not_compared_is_said(name, left):
    hint, table, original, language, _ = MANUAL[name]
    assert held(laid_out(original, "tabs"), (hint, table), language=language) == ([], left)


@pytest.mark.parametrize(("corner", "is_told"), [("Age", True), ("Experience", False), ("", False)])
def test_one_heading_in_its_place_tells_the_keys_of_a_grid_apart(corner, is_told):
    passage = laid_out(DRIVERS.replace("Age \\ Experience", corner), "tabs")
    left = () if is_told else ("the headings of its columns",)
    assert held(passage, (GRID, DRIVERS)) == ([], left)


def test_a_fault_names_its_row_its_column_and_what_is_printed():
    [fault], _ = held(laid_out(FLOOD, "gaps"), (TWO, FLOOD.replace("2% | -5%", "2% | 5%")))
    assert 'has 5% in the row "Slab" of t0, under "Contents", where line 5 prints "-5%"' in fault


def test_one_row_left_out_of_a_translated_table_is_one_fault():
    rows = [(f"Town {chr(97 + n)}", f"Город {chr(1072 + n)}", f"1.{n % 7}") for n in range(25)]
    passage = "\n".join(f"{name}\t{value}" for _, name, value in rows)
    table = "Town | Factor / " + " / ".join(f"{a} | {c}" for a, _, c in rows[:9] + rows[10:])
    [fault], _ = held(passage, (NAMED, table), language="ru", in_file=True)
    assert 'lacks the row "Город й | 1.2" of line 10' in fault


def test_a_long_table_may_be_printed_in_another_order():
    rows = [f"Z{n} | {n}.5" for n in range(4_000)]
    passage = laid_out(" / ".join(["Zone | Factor", *reversed(rows)]), "tabs")
    table = " / ".join(["Zone | Factor", *rows])
    assert held(passage, (NAMED, table), in_file=True) == ([], ())
    assert held(passage, (NAMED, table.replace("Z7 | 7.5", "Z7 | 8.5")), in_file=True)[0]


def test_many_faults_are_summed_up():
    table = "Zone | Factor / " + " / ".join(f"Z{n} | -1.{n}" for n in range(1, 41))
    faults, _ = held(laid_out(table, "csv"), (NAMED, table.replace("-", "")), in_file=True)
    assert len(faults) == 5
    assert faults[-1].endswith("There are 35 more like this.")


SHORT = "Cover | Rate / Fire | 2% / Theft | 3% / Flood | 2%"
LIMITS = "Limit | Premium / 100 | 5 / 200 | 8 / 300 | 9"
PAIRS = Mapping[tuple[str, str], Decimal]
REGIONS = "Region | Town | Factor / North | Ayr | 1.1 / North | Oban | 1.2 / South | Rye | 1.1"


@pytest.mark.parametrize(
    ("passage", "hint", "table", "slip"),
    [
        (
            "For fire 2%, for theft 3% and for flood 2%.",
            NAMED,
            SHORT,
            (" / Flood | 2%", " / Flood | 3%"),
        ),
        (
            "It is 2% for fire, 3% for\ntheft and 2% for flood.",
            NAMED,
            SHORT,
            ("Fire | 2% / Theft", "Theft | 2% / Fire"),
        ),
        ("Fire, theft and flood cost 2%, 3% and 2%.", NAMED, SHORT, (" / Flood | 2%", "")),
        ("a) fire - 2%;\nb) theft - 3%;\nc) flood - 2%.", NAMED, SHORT, (" / Flood | 2%", "")),
        ("Theft\t3%\nFlood\t2%\nFire\t2%", NAMED, SHORT, ("Fire | 2%", "Fire | 3%")),
        (
            "Theft costs 3% a time\nFlood 2% a time\nFire 2% a time",
            NAMED,
            SHORT,
            ("Fire | 2%", "Fire | 3%"),
        ),
        ("Cover\tFire\tTheft\tFlood\nRate\t2%\t3%\t2%", NAMED, SHORT, (" / Flood | 2%", "")),
        (
            "Fire ........ 2%\nTheft ....... 3%\nFlood ....... 2%",
            NAMED,
            SHORT,
            ("Fire | 2% / ", ""),
        ),
        (
            "Fire\t\t2%\nTheft\t3%\n\nPage\nCover\tRate\nFlood\t\t2%",
            NAMED,
            SHORT,
            (" / Flood | 2%", ""),
        ),
        ("1\tFire\t2\n2\tTheft\t3\n3\tFlood\t2", NAMED, SHORT, ("Theft | 3%", "Theft | 2%")),
        ("Fire\n2%\nTheft\n3%\nFlood\n2%", NAMED, SHORT, (" / Flood | 2%", "")),
        ("Fire\t2%\tFlood\t2%\nTheft\t3%", NAMED, SHORT, (" / Flood | 2%", "")),
        (
            "Fire\t2%\nTheft\t3%\nAnything else, such as flood, is at 2% too.",
            NAMED,
            SHORT,
            ("Flood | 2%", "Flood | 3%"),
        ),
        (
            "Of 100 to 300:\nfor 100 pay 5, for 200 pay 8, for 300 pay 9",
            Mapping[int, Decimal],
            LIMITS,
            ("5 / 200 | 8", "8 / 200 | 5"),
        ),
        (
            "Limit,100,200,300\nPremium,5,8,9",
            Mapping[int, Decimal],
            LIMITS,
            ("5 / 200 | 8", "8 / 200 | 5"),
        ),
        (
            "From\tTo\tRate\n1\t4\t5\n5\t9\t8\n10\t19\t5",
            BANDS,
            "Age | Rate / 1-4 | 5 / 5-9 | 8 / 10-19 | 5",
            ("5-9 | 8", "5-9 | 5"),
        ),
        (
            "North\tAyr\t1.1\n\tOban\t1.2\nSouth\tRye\t1.1",
            PAIRS,
            REGIONS,
            ("North | Oban", "South | Oban"),
        ),
        (
            "Ayr\tA\nOban\tB\nRye\tA",
            Mapping[str, str],
            "Town | Zone / Ayr | A / Oban | B / Rye | A",
            ("Ayr | A / ", ""),
        ),
        (
            "Low\t1e-06\nHigh\t2.5E-05",
            NAMED,
            "Risk | Rate / Low | 0.000001 / High | 0.000025",
            ("0.000001", "0.00001"),
        ),
        (
            "Ayr 100 250\nBath 1,200 250",
            TWO,
            "Town | A | B / Ayr | 100 | 250 / Bath | 1,200 | 250",
            ("100 | 250", "250 | 100"),
        ),
        (
            "А\t1\nБ\t2\nВ\t1",
            NAMED,
            "Class | Rate / A | 1 / B | 2 / C | 1",
            ("2 / C | 1", "1 / C | 2"),
        ),
        ("Low\t.25\nHigh\t-.5", NAMED, "Risk | Rate / Low | 0.25 / High | -0.5", ("-0.5", "0.5")),
    ],
)
@pytest.mark.parametrize("in_file", [False, True], ids=["rule", "file"])
def test_other_ways_to_print_a_table(passage, hint, table, slip, in_file):
    assert (
        held(passage, (hint, table), in_file=in_file, words="Of 100 to 300." * ("Of" in passage))[0]
        == []
    )
    assert held(passage, (hint, table.replace(*slip)), in_file=in_file)[0]


def test_a_row_may_be_stated_in_words_but_not_by_a_figure_that_means_something_else():
    passage, table = laid_out(SHORT, "tabs"), (NAMED, SHORT.replace(" / Flood | 2%", ""))
    faults, left = held(passage, table, words="Flood is 2%.")
    assert (faults, left) == ([], ("1 line like its rows, stated in words instead",))
    assert held(f"{passage}\nTax is 2% more.", table, words="Tax is 2%.")[0]
    assert held(passage, table, words="They start at 2%.")[0]
    grid = "Town \\ Years | 1 | 2 / Ayr | 2 | 1 / Bath | 3 | 3 / Cork | 1 | 2"
    short = Mapping[tuple[str, int], Decimal], grid.removesuffix(" / Cork | 1 | 2")
    assert held(laid_out(grid, "tabs"), short, language="pl")[0]


@pytest.mark.parametrize("minus", ["({})", "- {}"])
def test_brackets_or_a_spaced_dash_are_a_minus_beside_bare_figures(minus):
    five, two = minus.format(5), minus.format(2)
    table = "Zone | Rate / Ayr | -5 / Bath | 5 / Cork | -2"
    passage = f"Ayr\t{five}\nBath\t5\nCork\t{two}"
    assert held(passage, (NAMED, table)) == ([], ())
    assert held(passage, (NAMED, table.replace("-", "")))[0]
    all_marked = passage.replace("Bath\t5", f"Bath\t{five}")
    left = ("signs that may be dashes or brackets",)
    assert held(all_marked, (NAMED, table.replace("-", ""))) == ([], left)


def test_a_key_may_head_its_rows():
    passage = "North\nAyr\t1.1\nOban\t1.2\nSouth\nRye\t1.1"
    assert held(passage, (PAIRS, REGIONS)) == ([], ())
    assert held(passage, (PAIRS, REGIONS.replace("North | Oban", "South | Oban")))[0]


def test_a_table_of_translated_texts_alone_is_not_compared():
    table = Mapping[str, str], "Town | Zone / Omsk | south / Tula | north"
    assert "any of its rows" in held("Омск\tюг\nТула\tсевер", table, language="ru")[1]


def test_a_list_of_other_things_is_no_row():
    passage = f"{laid_out(SHORT, 'tabs')}\n\nOn top of that:\nDuty\t2%"
    assert held(passage, (NAMED, SHORT), words="Tax adds 2%.") == ([], ())
    assert held(passage, (NAMED, SHORT))[0]


def test_one_printed_table_may_be_two_parameters():
    building = (NAMED, "Feature | Building / Stilts | 1.5 / Cellar | 2.5 / Slab | 3.5")
    contents = (NAMED, "Feature | Contents / Stilts | 2.5 / Cellar | 1.5 / Slab | 4.5")
    passage = "Feature\tBuilding\tContents\nStilts\t1.5\t2.5\nCellar\t2.5\t1.5\nSlab\t3.5\t4.5"
    assert held(passage, building, contents) == ([], ())
    assert held(passage, building)[0]
    crossed = [
        (NAMED, building[1].replace("Building", "Contents")),
        (NAMED, contents[1].replace("Contents", "Building")),
    ]
    assert held(passage, *crossed)[0]
    limits = Mapping[int, Decimal]
    first, second = "Years | A / 1 | 7 / 2 | 8 / 3 | 9", "Years | B / 1 | 5 / 2 | 4"
    assert held("1\t7\t5\n2\t8\t4\n3\t9\t2", (limits, first), (limits, second))[0]


def test_two_tables_with_the_same_keys_do_not_stand_in_for_each_other():
    first, second = SHORT, SHORT.replace("Rate", "Excess").replace("3%", "4%")
    passage = f"{laid_out(first, 'tabs')}\n\n{laid_out(second, 'tabs')}"
    assert held(passage, (NAMED, first), (NAMED, second)) == ([], ())
    assert held(passage, (NAMED, first), (NAMED, second.replace("4%", "3%")))[0]
    assert held(passage, (NAMED, first.replace(" / Flood | 2%", "")), (NAMED, second))[0]
    exchanged = (NAMED, first.replace("3%", "4%")), (NAMED, second.replace("4%", "3%"))
    assert held(passage, *exchanged)[0]
    untold = passage.replace("Rate", "A").replace("Excess", "B")
    assert held(untold, *exchanged) == (
        [],
        ("which of the passage's tables with these keys it is",),
    )
    assert held(passage.removesuffix("\nFlood\t2%"), (NAMED, first), (NAMED, second))[0]


@pytest.mark.parametrize("layout", ["tabs", "spaces"])
@pytest.mark.parametrize("in_file", [False, True], ids=["rule", "file"])
def test_a_row_cannot_move_to_a_like_table(layout, in_file):
    first = "Cover | Rate / Fire | 2% / Theft | 3% / Flood | 4%"
    second = "Cover | Rate / Glass | 5% / Cash | 6% / Keys | 7%"
    passage = f"Buildings\n{laid_out(first, layout)}\nContents\n{laid_out(second, layout)}"
    assert held(passage, (NAMED, first), (NAMED, second), in_file=in_file) == ([], ())
    for row in (" / Theft | 3%", " / Flood | 4%"):
        moved = (NAMED, first.replace(row, "")), (NAMED, second + row)
        [fault], _ = held(passage, *moved, in_file=in_file)
        assert "which is printed among the rows of t0" in fault
    as_one = laid_out(first + second.removeprefix("Cover | Rate"), layout)
    left = ("where its rows end and those of t1 begin",)
    assert held(as_one, (NAMED, first), (NAMED, second), in_file=in_file) == ([], left)


def test_a_grid_of_texts_has_just_its_rows_although_another_table_shares_them():
    passage = "Class\tFactor\t0\t1\t2\nM\t2.45\tA\tM\tM\nA\t2.3\tB\tM\tM\nB\t1.5\tB\tA\tM"
    factors = NAMED, "Class | Factor / M | 2.45 / A | 2.3 / B | 1.5"
    grid = "Class \\ Claims | 0 | 1 | 2 / M | A | M | M / A | B | M | M / B | B | A | M"

    def faults(table):
        return held(passage, (Mapping[tuple[str, Band], str], table), factors, in_file=True)[0]

    assert faults(grid) == []
    assert faults(grid.replace(" / M | A | M | M", ""))
    assert faults(f"{grid} / C | B |  | ")


def test_a_column_of_next_classes_is_not_taken_for_the_keys():
    hint, passage = Mapping[str, tuple[Decimal, str]], "Class\tFactor\tNext\n0\t0.75\tM\nM\t2.5\t0"
    assert held(passage, (hint, "Class | Factor | Next / M | 2.5 | 0 / 0 | 0.75 | M")) == ([], ())
    assert held(passage, (hint, "Class | Factor | Next / M | 0.75 | M / 0 | 2.5 | 0"))[0]


def test_a_class_may_be_named_like_its_percentage():
    table = "Class | Discount | Next / 4 | 2% | 5 / 5 | 5% | 4"
    assert held(laid_out(table, "tabs"), (Mapping[str, tuple[Decimal, str]], table)) == ([], ())


def test_subheadings_do_not_put_a_translated_table_out_of_step():
    values = ["1.3", "1", "1", "1", "1", "1", "1", "1.3", "1"]
    lines = [f"{n // 3 + 1}.{n % 3 + 1}\tГород\t{value}" for n, value in enumerate(values)]
    for at in (6, 3, 0):
        lines.insert(at, f"{at // 3 + 1}\tОбласть")
    rows = [f"Town {chr(97 + n)} | {value}" for n, value in enumerate(values)]
    for own in (rows, rows[:2] + rows[3:]):
        table = NAMED, " / ".join(["Town | Factor", *own])
        assert bool(held("\n".join(lines), table, language="ru", in_file=True)[0]) == (own != rows)


def test_a_name_that_is_printed_twice_may_be_told_apart():
    passage = "Dover\t1.3\nDeal\t1.4\nOthers\t0.7\nExeter\t1.2\nTotnes\t1.7\nOthers\t0.8"
    table = (
        "Town | Factor / Dover | 1.3 / Deal | 1.4 / Kent, others | 0.7 "
        "/ Exeter | 1.2 / Totnes | 1.7 / Devon, others | 0.8"
    )
    left = ('"Kent, others", "Devon, others" under "Town"',)
    assert held(passage, (NAMED, table), in_file=True) == ([], left)
    assert held(passage, (NAMED, table.replace("Kent, others", "Kent")), in_file=True)[0]


def test_a_percent_sign_that_the_passage_lacks_is_remarked_on():
    passage = laid_out(SHORT.replace("%", ""), "tabs")
    [left] = held(passage, (NAMED, SHORT))[1]
    assert "percentages" in left
    assert held(passage.replace("Rate", "Rate, %"), (NAMED, SHORT)) == ([], ())


def test_bands_that_share_an_edge_leave_it_to_the_rule():
    table = "Sum | Rate / up to 50 | 1% / 50 to 70 | 2% / over 70 | 3%"
    passage = "Not exceeding 50\t1%\nOver 50 but not over 70\t2%\nExceeding 70\t3%"
    assert held(passage, (BANDS, table)) == ([], ("the wording of its bands",))


def test_a_minus_that_is_stated_as_a_discount_needs_a_reason():
    table = (NAMED, "Feature | Discount / Alarm | 5% / Guard | 8%")
    assert held("Alarm\t-5%\nGuard\t-8%", table)[0]
    assert held(
        "Alarm\t5%\nGuard\t5%\nDog\t8%", (NAMED, f"{table[1]} / Dog | 8%"), derived={"8%": "?"}
    )[0]
    reasons = dict.fromkeys(["5%", "8%"], "It is printed as a minus.")
    assert held("Alarm\t-5%\nGuard\t-8%", table, derived=reasons) == ([], ("its derived figures",))


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("Sprinklers    -5%", [-5]),
        ("Sprinklers\t−5%", [-5]),
        ("Sprinklers,-5%", [-5]),
        ("a change of –5% (-7%)", [-5, -7]),
        ("from 5-10, or 5 - 10, and 3%-4%", [5, 10, 5, 10, 3, 4]),
        ("a) szkody,koszty do 250", [250]),
        ("Zone,100,250", [100, 250]),
        ("about 1e-06", [Decimal("0.000001")]),
    ],
)
def test_signs_and_cells(line, values, language):
    text = Source("", {1: line}).in_cells(1)
    assert [figure.value for figure in printed_in(text, language_of(language))] == values


LONG_DRIVERS = "Age | Experience | Factor / 16-21 | 0 | -1.5 / 22+ | 0 | 1.2 / 22+ | 1+ | 0.9"


@pytest.mark.parametrize(
    ("rule", "wrong"),
    [
        (LONG_DRIVERS, ""),
        ("Experience | Age | Factor / 1+ | 22+ | 0.9 / 0 | 22+ | 1.2 / 0 | 16-21 | -1.5", ""),
        ("Age | 0 | 1 or more / 16 to 21 | -1.5 |  / 22 or more | 1.2 | 0.9", ""),
        ("Age | 0 | 1+ / 16-21 | 1.5 | - / 22+ | 1.2 | 0.9", 'with another "Factor"'),
        ("Age | 0 | 1+ / 16-21 | -1.5 | 1.2 / 22+ | 1.2 | 0.9", "calculator uses no more rows"),
        ("Age | 0 | 1+ / 16-21 | -1.5 |  / 22+ | 1.2 | ", 'with another "Factor"'),
        ("Experience | 0 | 1+ / 16-21 | -1.5 |  / 22+ | 1.2 | 0.9", "lacks the table"),
        ("Age | 5 | 6 / 16-21 | -1.5 |  / 22+ | 1.2 | 0.9", "lacks the table"),
    ],
)
def test_a_rule_restates_several_keys_as_columns_or_as_a_grid(rule, wrong):
    problems = restatement_of([(GRID, LONG_DRIVERS)], rule=rule).disagreements
    assert [wrong in problem.message for problem in problems] == [True] * bool(wrong)

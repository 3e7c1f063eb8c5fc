"""Workbooks, written and read back by other libraries than ours."""

import io
import re
from datetime import date, datetime

import openpyxl
import pytest
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HEADER = ["guarantee_sum", "net_revenue", "claim_free_years", "concluded_on", "note"]


@pytest.mark.parametrize(
    ("value", "code", "amount"),
    [
        (0.55, "0%", "2560.00"),
        (0.55, "[Red]0.0 %", "2560.00"),
        (55, '0"%"', "2560.00"),
        ("55%", "General", "2560.00"),
        (55, "General", "2560.00"),
        (0.55, "General", "2280.00"),
    ],
)
def test_a_percent_cell_means_what_it_shows(batch, workbook, value, code, amount):
    """2 800 less 20% at a loss ratio of 55%, or less 30% at 0.55%; plus 320 for the staff."""
    header = ["employees", "cargo", "turnover.retail", "loss_ratio_12m"]
    book = workbook(header, [10, True, 2_000_000, value], D2=code)
    assert batch(book, tariff="concordia-coop").amounts == [amount]


@pytest.mark.parametrize(
    ("cell", "value", "code", "cause"),
    [
        ("C2", "#N/A", "General", "column claim_free_years: holds the spreadsheet error #N/A"),
        ("C2", "=3*3", "General", "column claim_free_years: holds a formula that was never"),
        ("C2", 0.09, "0%", "must be in years"),
        ("C2", date(2016, 5, 1), "d-mmm", "expected a number"),
        ("B2", 400_000, "#,##0 [$€-407]", "must be in PLN"),
        ("D2", 2016, "General", "expected a date"),
    ],
)
def test_a_cell_that_is_no_value_is_not_taken_for_an_empty_one(
    batch, workbook, cell, value, code, cause
):
    book = workbook(HEADER, [100_000, 400_000], **{cell: code})
    book.active[cell] = value
    (row,) = batch(book).rows
    assert row["status"] == "invalid"
    assert cause in row["message"]


def test_a_formula_gives_its_saved_value_but_not_a_placeholder(batch):
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, [100_000, 400_000, "=3*3"])
        sheet.write_row(2, 0, [100_000, 400_000])
        sheet.write_formula(2, 2, "=3*3", None, 9)
    assert batch(saved.getvalue()).amounts == ["", "399.00"]


@pytest.mark.parametrize("is_1904", [False, True])
def test_dates_in_both_systems(batch, workbook, is_1904):
    serial = 42_828 - 1_462 * is_1904
    book = workbook(HEADER, [100_000, 1, 0, date(2017, 4, 3)], [100_000, 1, 0, serial])
    if is_1904:
        book.epoch = CALENDAR_MAC_1904
    assert ["2017-04-03" in message for message in batch(book).column("message")] == [True, True]


def test_a_cell_merged_downwards_speaks_for_each_row(batch, workbook):
    book = workbook(HEADER, [100_000, 1, 9], [100_000, 1], [100_000, 1])
    book.active.merge_cells("C2:C3")
    assert batch(book).amounts == ["399.00", "399.00", "570.00"]


def test_the_sheet_is_found_or_must_be_named(batch, workbook):
    book = workbook(["Notes on"], ["Net revenue"])
    for name, years in (("2015", 3), ("2016", 9)):
        sheet = book.create_sheet(name)
        for row in (["Portfolio"], [], [None, *HEADER], [None, 100_000, "x", years]):
            sheet.append(row)
        sheet.append([None, 100_000, 1, years])
    assert "('2015', '2016'): choose one with --sheet" in batch(book).err
    assert batch(book, "--sheet", "2015").amounts == ["", "513.00"]
    assert "has no sheet '2017'" in batch(book, "--sheet", "2017").err
    book["2015"].sheet_state = "hidden"
    done = batch(book)
    assert done.amounts == ["", "399.00"]
    assert "row 4, column net_revenue" in done.err
    assert "not read or copied: 'Sheet', '2015'" in done.err


def test_own_cells_come_out_as_they_went_in(batch, workbook, tmp_path):
    own = ["007", 0.55, 950, datetime(2016, 6, 20, 14, 30), True, "-5", "<r>a</r>", " a\nb ", -0.1]
    header = [*HEADER[:2], *(f"c{index}" for index in range(len(own) - 1))]
    book = workbook(header, [100_000, 400_000.5, *own], D2="0%", E2="00000", B2='0.00 "zł"')
    assert batch(book, "-o", "out.xlsx").status == 0
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [cell.value for cell in cells] == [100_000, 400_000.5, *own, 570, "PLN", "ok", None]
    assert [cells[index].number_format for index in (1, 3, 11)] == ['0.00 "zł"', "0%", "0.00"]
    as_text = ["007", "55%", "00950", "2016-06-20 14:30:00", "true", "-5"]
    assert list(batch(book).rows[0].values())[2:8] == as_text
    as_json = ["007", "55%", "00950", "2016-06-20 14:30:00", True, "-5"]
    assert list(batch(book, "--format", "jsonl").rows[0].values())[2:8] == as_json


def test_csv_becomes_real_numbers_and_harmless_text(batch, tmp_path):
    batch("id;guarantee_sum;net_revenue;note\n007;100000;600 000,50;=1+1\n", "-o", "out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [cell.value for cell in cells[:5]] == ["007", 100_000, 600_000.5, "=1+1", 655.5]
    assert cells[3].data_type == "s"


def test_text_too_long_for_a_sheet_is_not_cut(batch, tmp_path):
    done = batch(f"guarantee_sum,net_revenue,note\n100000,1,{'x' * 40_000}\n", "-o", "out.xlsx")
    assert (done.status, (tmp_path / "out.xlsx").exists()) == (2, False)
    assert "cell C2" in done.err


def test_exports_that_name_their_parts_loosely(batch, workbook, rewritten):
    book = workbook(HEADER, [100_000, 1, 9])
    content = rewritten(book, lambda name, data: (name.replace("styles", "Styles"), data))
    assert batch(content).amounts == ["399.00"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda data: data + b" " * 30_000_000, "unpacks to"),
        (lambda data: data[:-40], "not a sound XLSX"),
        (lambda data: b'<!DOCTYPE a [<!ENTITY b "c">]>' + data, "document type"),
        (lambda data: data.replace(b"<v>9<", b"<v>" + b"9" * 200_000 + b"<"), "cell is too long"),
        (lambda data: data.replace(b"<v>9<", b"<v>1e999999<"), "not a sound XLSX"),
    ],
)
def test_a_damaged_or_swollen_workbook_is_refused(batch, workbook, rewritten, change, cause):
    book = workbook(HEADER, [100_000, 1, 9])
    done = batch(rewritten(book, lambda n, data: (n, change(data) if "sheet1" in n else data)))
    assert (done.status, done.out) == (2, "")
    assert cause in done.err


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ('#,##0 "tys. zł"', "shows it in tys zł"),
        ("#,##0\\ [$CZK]", "shows it in CZK"),
        ('#,##0 "euro"', "shows it in euro"),
        ("[$¥-411]#,##0", "shows it in ¥"),
        ("0\\k", "shows it in k"),
        ('0" 000"', "shows it in thousands"),
        ('0.0 "days"', "shows it in days"),
        ("#,##0,", "shows another number than the cell holds, 600000"),
        ('0.0,, "zł"', "shows another number"),
        ('[>999999]0.0,,"M";0', "shows another number"),
    ],
)
def test_a_format_that_scales_or_names_another_unit_is_named(batch, workbook, code, cause):
    (row,) = batch(workbook(HEADER, [100_000, 600_000], B2=code)).rows
    assert row["status"] == "invalid"
    assert cause in row["message"]
    assert code in row["message"]


@pytest.mark.parametrize(
    "code",
    [
        '_-* #,##0.00\\ "zł"_-;\\-* #,##0.00\\ "zł"_-;_-* "-"??\\ "zł"_-;_-@_-',
        "#,##0.00\\ [$zł-415];[Red]\\-#,##0.00\\ [$zł-415]",
        "#,##0\\ \\z\\ł",
        "[$PLN] #,##0.00",
        '#,##0_);(#,##0);"none"',
        "[$-415]General",
        "0.00E+00",
    ],
)
def test_a_format_that_only_dresses_a_number_changes_nothing(batch, workbook, code):
    book = workbook(HEADER, [100_000, 600_000, 9], B2=code, C2='0 "lat"')
    assert batch(book).amounts == ["458.85"]


@pytest.mark.parametrize(("code", "value"), [("0.0%", 0.016), ('0.0"%"', 1.6), ("General", "1.6%")])
def test_a_percent_cell_counts_as_typed_with_its_sign(batch, workbook, code, value):
    header = ["employees", "turnover.retail", "loss_ratio_12m"]
    book = workbook(header, [10, 2_000_000, value], [10, 2_000_000, 1.6], C2=code)
    done = batch(book, tariff="concordia-coop")
    assert ["160%" in message for message in done.column("message")] == [False, True]
    assert re.search("Note on row 3: .*160%", done.err)


def test_a_date_may_have_a_time(batch, workbook):
    book = workbook(HEADER, [100_000, 1, 0, datetime(2016, 12, 31, 23, 59)])
    assert batch(book).amounts == ["570.00"]


@pytest.mark.parametrize(
    "cell",
    [
        '<c r="C2" t="inlineStr"><v>3</v><is><t>3</t></is></c>',
        '<c r="C2" t="inlineStr"><is><t>3</t></is><v>3</v></c>',
        '<c r="C2" s="" t=""><v>3</v></c>',
        '<c r="C2"><v>3</v></c><c r="XFD2" t="str"><v> </v></c>',
    ],
)
def test_cells_as_other_programs_write_them(batch, workbook, rewritten, cell):
    def change(name, data):
        return name, re.sub(b'<c r="C2".*?</c>', cell.encode(), data)

    assert batch(rewritten(workbook(HEADER, [100_000, 600_000, 0]), change)).amounts == ["589.95"]


def test_escapes_make_whole_characters(batch, workbook):
    book = workbook(HEADER, [100_000, 1, 0, None, "_xD83D__xDE00_ _x005F_x0041_"])
    assert batch(book).column("note") == ["😀 _x0041_"]


def test_a_figure_merged_across_inputs_is_not_guessed_at(batch, workbook):
    header = ["employees", "turnover.retail", "turnover.wholesale", "note", "more"]
    rows = [10, 2_000_000], [10, 2_000_000, None, "text"]
    done = batch(workbook(header, *rows, merged=["B2:C2", "D3:E3"]), tariff="concordia-coop")
    assert done.amounts == ["", "2520.00"]
    assert "row 2, column turnover.wholesale: is merged with other columns (B2:C2)" in done.err


def test_a_policy_merged_down_is_charged_once(batch, workbook):
    header = ["policy", "guarantee_sum", "net_revenue", "instalment"]
    rows = ["A", 100_000, 1, "I"], [None, None, None, "II"], ["B", 50_000, 1], [None, 25_000, 7]
    done = batch(workbook(header, *rows, merged=["A2:A3", "B2:B3", "C2:C3", "A4:A5"]))
    assert (done.amounts, done.column("policy")) == (["570.00", "", "330.00", "210.00"], [*"AABB"])
    assert "row 3: only continues row 2" in done.err
    assert "Note on row 5: This row is rated as a case of its own" in done.err


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["id", "guarantee_sum", "net_revenu"], ["C", 100_000, 1]], "column 'net_revenu'"),
        ([["February"], ["id", "guarantee_sum", "Przychód"], ["C", 100_000, 1]], "'Przychód'"),
        ([["C", 100_000, 1]], "it has no header"),
        ([["Month", "Policies", "Premium"], ["January", 1, 570]], None),
    ],
)
def test_another_sheet_with_cases_is_not_left_out_in_silence(batch, workbook, rows, cause):
    book = workbook(["id", *HEADER[:2]], ["A", 100_000, 1])
    other = book.create_sheet("Feb")
    for row in rows:
        other.append(row)
    done = batch(book)
    assert done.status == (2 if cause else 0)
    assert "'Feb'" in done.err
    assert (cause or "not read") in done.err
    assert batch(book, "--sheet", "Sheet").amounts == ["570.00"]


@pytest.mark.parametrize(
    ("words", "amount"),
    [("PLN netto", "655.50"), ("zł/rok", "655.50"), ("tys. PLN netto", ""), ("EUR net", "")],
)
def test_a_format_may_qualify_the_currency(batch, workbook, words, amount):
    assert batch(workbook(HEADER, [100_000, 600_000], B2=f'0.00 "{words}"')).amounts == [amount]


def test_a_day_number_from_1904_stays_the_same_day(batch, workbook, tmp_path):
    book = workbook(HEADER, [100_000, 1, 0, 41_079, 41_079])
    book.epoch = CALENDAR_MAC_1904
    assert batch(book).column("concluded_on") == ["2016-06-20"]
    batch(book, "-o", "out.xlsx")
    out = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert out.active["D2"].value == datetime(2016, 6, 20)
    assert (out.epoch, out.active["E2"].value) == (CALENDAR_MAC_1904, 41_079)

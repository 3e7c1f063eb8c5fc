"""Workbooks, written and read back by other libraries than ours."""

import io
import zipfile
from datetime import date, datetime

import openpyxl
import pytest
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HEADER = ["guarantee_sum", "net_revenue", "claim_free_years", "concluded_on", "note"]


def workbook(*rows, **formats):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, code in formats.items():
        book.active[cell].number_format = code
    return book


def rewritten(book, change):
    """The workbook with each part passed through `change(name, data)`."""
    saved, result = io.BytesIO(), io.BytesIO()
    book.save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(*change(name, old.read(name)))
    return result.getvalue()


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
def test_a_percent_cell_means_what_it_shows(batch, value, code, amount):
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
def test_a_cell_that_is_no_value_is_not_taken_for_an_empty_one(batch, cell, value, code, cause):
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
def test_dates_in_both_systems(batch, is_1904):
    serial = 42_828 - 1_462 * is_1904
    book = workbook(HEADER, [100_000, 1, 0, date(2017, 4, 3)], [100_000, 1, 0, serial])
    if is_1904:
        book.epoch = CALENDAR_MAC_1904
    assert ["2017-04-03" in message for message in batch(book).column("message")] == [True, True]


def test_a_cell_merged_downwards_speaks_for_each_row(batch):
    book = workbook(HEADER, [100_000, 1, 9], [100_000, 1], [100_000, 1])
    book.active.merge_cells("C2:C3")
    assert batch(book).amounts == ["399.00", "399.00", "570.00"]


def test_the_sheet_is_found_or_must_be_named(batch):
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


def test_own_cells_come_out_as_they_went_in(batch, tmp_path):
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


def test_exports_that_name_their_parts_loosely(batch):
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
def test_a_damaged_or_swollen_workbook_is_refused(batch, change, cause):
    book = workbook(HEADER, [100_000, 1, 9])
    done = batch(rewritten(book, lambda n, data: (n, change(data) if "sheet1" in n else data)))
    assert (done.status, done.out) == (2, "")
    assert cause in done.err

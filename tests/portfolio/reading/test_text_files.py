"""Ordinary files give what a clean one gives, and doubtful ones are refused with the cause."""

import csv
import io
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tariffbook.portfolio.reading import text_file

HEADER = "name,guarantee_sum,net_revenue,claim_free_years,continuation,recourse_waiver\n"
CLEAN = HEADER + "Łukasz Żak,100000,600000,9,yes,yes\nAnna,100000,400000,3,no,\n"
# 655.50 × 0.70 × 0.95 + 57, and 570 × 0.90.
AMOUNTS = ["492.91", "513.00"]


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(code)
            for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250")
        ),
        *(CLEAN.replace(",", separator) for separator in (";", "\t", "|", ", ")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", ",\n", "\n,,,,,\n  \n")),
        "sep=;\n" + CLEAN.replace(",", ";"),
        'Portfolio, "2016"; net revenue\nNet revenue\n\n' + CLEAN,
        CLEAN.replace("guarantee_sum,net_revenue", " Guarantee Sum (EUR),NetRevenue [zł]"),
        CLEAN.replace("continuation", "Continues earlier cover"),
        CLEAN.replace("yes,yes", "TAK,PRAWDA").replace("no,", "FAŁSZ,0"),
        CLEAN.replace("yes,yes", "Y,1").replace("no,", "N,nie"),
        CLEAN.replace("600000", '"600\u00a0000,00 zł"').replace("100000", "100 000 €"),
        CLEAN.replace("600000", '"600,000.00"'),
        CLEAN.replace("yes\n", "yes,\n").replace("no,\n", "no,,\n"),
        CLEAN.rstrip("\n"),
    ],
)
def test_ordinary_files_give_the_same(batch, content):
    done = batch(content)
    assert (done.status, done.amounts) == (0, AMOUNTS)
    assert done.column("name") == ["Łukasz Żak", "Anna"]


def test_cyrillic_far_down_a_windows_file(batch):
    filler = ("x" * 1000 + ",100000,400000,3,no,\n") * 150
    done = batch((HEADER + filler + "Иван,100000,600000,9,да,ИСТИНА\n").encode("cp1251"))
    assert (done.rows[-1]["name"], done.amounts[-1]) == ("Иван", "492.91")
    assert "Windows-1251" in done.err


def test_an_encoding_can_be_named(batch):
    content = CLEAN.replace("Łukasz Żak", "Muñoz").encode("cp1252")
    assert batch(content, "--encoding", "cp1252").rows[0]["name"] == "Muñoz"
    assert "--encoding" in batch(content, "--encoding", "klingon").err
    done = batch(content, "--encoding", "utf-8")
    assert (done.status, done.out) == (2, "")
    assert "in.csv:2: is not utf-8" in done.err


def archive(*parts):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archived:
        for part in parts:
            archived.writestr(part, "")
    return packed.getvalue()


def revenues(*values, other=""):
    return "guarantee_sum;net_revenue;other\n" + "".join(f"100000;{v};{other}\n" for v in values)


@pytest.mark.parametrize(
    ("doubtful", "witness", "amount"),
    [
        ("600,000", "1,5", "570.00"),
        ("600,000", "1.5", "655.50"),
        ("600,000", "1,200,000", "655.50"),
        ("600.000", "1 200,00 zł", "655.50"),
        ("600.000", "1.200.000", "655.50"),
        ("600.000", "0.500", "570.00"),
    ],
)
def test_a_number_is_settled_by_another_far_below(batch, monkeypatch, doubtful, witness, amount):
    monkeypatch.setattr(text_file, "BATCH_CHARACTERS", 200)
    assert batch(revenues(doubtful, *["1"] * 40, witness)).amounts[0] == amount


@pytest.mark.parametrize("value", ["600,000", "600.000"])
@pytest.mark.parametrize("other", ["", "3.1", "12.05", "1,2"])
def test_an_unsettled_number_is_refused_with_its_flag(batch, value, other):
    done = batch(revenues(value, "400000", other=other))
    assert (done.status, done.column("status")) == (1, ["invalid", "ok"])
    assert "row 2, column net_revenue" in done.rows[0]["message"]
    assert "--decimal-mark" in done.rows[0]["message"]


def test_flags_and_amounts_in_other_columns_settle_a_number(batch):
    assert batch(revenues("600,000"), "--decimal-mark", "point").amounts == ["655.50"]
    assert batch(revenues("600,000"), "--decimal-mark", "comma").amounts == ["570.00"]
    assert batch(revenues("600.000", other="492,91")).amounts == ["655.50"]
    assert batch(revenues("600.000", "1.5", other="492,91")).amounts[0] == "570.00"


def test_conflicting_marks_settle_nothing(batch):
    done = batch(revenues("600,000", "1,5", "2.5"))
    assert done.column("status") == ["invalid", "ok", "ok"]
    assert "'1,5' in row 3" in done.rows[0]["message"]
    assert "'2.5' in row 4" in done.rows[0]["message"]


def test_a_count_with_a_point_is_as_doubtful_as_money(batch):
    assert "is ambiguous" in batch("employees\n1.000\n", tariff="concordia-coop").out


@pytest.mark.parametrize(
    ("day", "witness", "flags", "read"),
    [
        ("03/04/2017", "20/06/2016", (), "2017-04-03"),
        ("03/04/2017", "6/20/2016", (), "2017-03-04"),
        ("03/04/2017", "", ("--date-order", "mdy"), "2017-03-04"),
        ("03.04.2017", "06/20/2016", (), "2017-04-03"),
        ("03.04.2017 r.", "", (), "2017-04-03"),
        ("03/04/2017", "", (), "--date-order"),
        ("03/04/2017", "20.06.2016", (), "--date-order"),
        ("03.04.2017", "06.20.2016", (), "'06.20.2016' in row 3"),
        ("03/04/2017", "20/06/2016\n100000,1,06/21/2016", (), "'06/21/2016' in row 4"),
        ("42541", "", (), "format the cell as a date"),
    ],
)
def test_dates(batch, day, witness, flags, read):
    """2017 is outside the tariff's years, so the refusal tells how the date was read."""
    content = f"guarantee_sum,net_revenue,concluded_on\n100000,1,{day}\n100000,1,{witness}\n"
    assert read in batch(content, *flags).rows[0]["message"]


def test_rows_of_the_wrong_length_are_never_rated(batch):
    content = HEADER + "A,100000,600000,50,,,\nB,100000,400000\nC,100000,400000,3,no,,7\n"
    done = batch(content + "D,100000,400000,3,no,\n")
    assert done.column("status") == ["invalid", "invalid", "invalid", "ok"]
    assert "row 2: has 7 cells" in done.rows[0]["message"]
    assert "--pad-rows" in done.rows[1]["message"]
    assert done.rows[2]["message"].endswith("'7'")
    assert batch(content, "--pad-rows").amounts[1] == "570.00"


def test_a_row_may_end_before_columns_that_are_not_read(batch):
    assert batch("guarantee_sum,net_revenue,note\n100000,400000\n").amounts == ["570.00"]


@pytest.mark.parametrize("name", ['"Kowalski', '"Romashka" LLC', '5" pipe'])
def test_a_stray_quote_swallows_no_row(batch, name):
    done = batch(CLEAN.replace("Łukasz Żak", name).replace("Anna", '"Nowak, A"'))
    assert (done.column("name"), done.amounts) == ([name, "Nowak, A"], AMOUNTS)


def test_a_last_row_of_totals_is_not_a_case(batch):
    done = batch(CLEAN.replace("Anna", "Razem") + "Razem:,200000,1000000,12,,\n")
    assert done.amounts == [*AMOUNTS, ""]
    assert "row 4: is a row of totals" in done.err


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(st.lists(st.text('aż ,;"\n\r', max_size=30), min_size=1, max_size=12))
def test_any_text_survives_the_edges_of_batches(batch, monkeypatch, names):
    monkeypatch.setattr(text_file, "BATCH_CHARACTERS", 120)
    content = io.StringIO()
    rows = [["name", "guarantee_sum", "net_revenue"], *([name, 1, 1] for name in names)]
    csv.writer(content).writerows(rows)
    done = batch(content.getvalue())
    assert done.column("name") == names
    assert done.rows[-1]["message"].startswith(f"row {len(rows)}:")


def test_json_lines_are_nested_or_dotted_and_a_broken_one_stops_nothing(batch):
    done = batch(
        '{"id": 1.10, "sector": "private", "sums": {"commercial": "50,000", "neon": 12345}}\n\n'
        '{"sector": "private", \n'
        '{"sector": "private", "sums.commercial": "50,000.00", "extra": [null]}\n'
        '{"sector": "private", "sums": {"comercial": 1}}\n'
        '{"sector": "private", "sums": {"neon": 1}, "sums.commercial": 1}\n',
        *("--format", "jsonl"),
        tariff="pzu-glass",
        name="in.jsonl",
    )
    assert done.column("amount") == ["3028", None, "2250", None, None]
    assert done.out.startswith('{"id": 1.10, "sector": "private", "sums": {"commercial": "50,000",')
    assert done.rows[2]["extra"] == [None]
    assert "id" not in done.rows[2]
    assert "row 3: is not valid JSON" in done.rows[1]["message"]
    assert '{"sector": "private",' in done.rows[1]["message"]
    assert "did you mean commercial?" in done.rows[3]["message"]
    assert "both whole and in dotted columns" in done.rows[4]["message"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("a,b\n1,2\n", "has no header"),
        (bytes(range(256)) * 9, "in.csv"),
        ('[{"guarantee_sum": 1}]', "not JSON Lines"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "old XLS"),
        (b"PK\x03\x04" + bytes(600), "not a sound XLSX"),
        (CLEAN + "x" * 140_000 + ",1,1,1,,\n", "in.csv:4: a cell is too long"),
        (CLEAN + "x," * 600_000, "in.csv:4: a row is too long"),
        ('{"a": 1}\n{"a": "' + "x" * 1_100_000, "in.csv:2: a row is too long"),
        ("guarantee_sum" + "," * 17_000 + "\n", "too many columns"),
    ],
    ids=lambda value: value[:20],
)
def test_an_unusable_file_is_refused_before_any_output(batch, content, cause):
    done = batch(content)
    assert (done.status, done.out) == (2, "")
    assert cause in done.err


def test_standard_input(tariffbook):
    done = tariffbook("batch", "pzu-appraisers", "-", stdin=CLEAN)
    assert (done.returncode, done.stdout.count("492.91,PLN,ok")) == (0, 1)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (archive("mimetype", "content.xml"), "OpenDocument file (ODS)"),
        (archive("_rels/.rels", "xl/workbook.bin"), "XLSB"),
        (archive("policies.csv"), "unpack it first"),
        (b"%PDF-1.7", "PDF"),
        ("\n<!DOCTYPE html><body><table><tr><td>guarantee_sum", "web page (HTML)"),
        (
            '<?xml version="1.0"?><Workbook xmlns="urn:x:office:spreadsheet"><Table>',
            "XML spreadsheet",
        ),
        ('\n{"net_revenue": 1, "net_revenue": 2}', "in.csv:2: has no line that holds a case"),
        ('{"net_revenue": 1, "net_revenue": 2}', "names the field 'net_revenue' twice: keep one"),
    ],
    ids=range(8),
)
def test_another_format_gets_its_true_cause(batch, content, cause):
    done = batch(content)
    assert (done.status, cause in done.err) == (2, True)


def test_a_floats_noise_is_dropped_but_no_digit_that_was_meant(batch):
    """The lowest rate, 0.14% for 0.16%, starts above a million."""
    values = ("1000000", "1000000.0000000001", '"999999,99999999988"', "1000000.01")
    content = "employees,turnover.retail\n" + "".join(f"10,{value}\n" for value in values)
    done = batch(content, "--no-totals", tariff="concordia-coop")
    assert done.amounts == ["1620.00", "1620.00", "1620.00", "1420.00"]


@pytest.mark.parametrize("count", [2, 3, 4])
@pytest.mark.parametrize("line", ['{},100000,600000,"', '",100000,600000,{}'])
def test_ditto_marks_join_no_rows(batch, line, count):
    lines = [line.format("x")] * count
    done = batch("\n".join(["name,guarantee_sum,net_revenue,note", *lines]), "--no-totals")
    assert done.amounts == ["655.50"] * count


def test_a_quoted_cell_that_holds_cases_is_reported(batch):
    done = batch('guarantee_sum,net_revenue,note\n100000,1,"pipe\n50000,1,5"\n25000,7,"a\n1,b"\n')
    assert done.amounts == ["", "210.00"]
    assert "row 2: has a quoted cell that runs over 2 lines that look like cases" in done.err


@pytest.mark.parametrize(
    ("dash", "amount"), [(" -   ", "570.00"), (" -   zł ", "570.00"), ("—", "570.00"), ("- €", "")]
)
def test_a_spreadsheets_dash_is_zero(batch, dash, amount):
    assert batch(f"guarantee_sum,net_revenue\n100000,{dash}\n").amounts == [amount]


def test_a_dash_is_no_percentage_and_no_zero_in_json(batch):
    ratio = batch("employees,turnover.retail,loss_ratio_12m\n5,1,-\n", tariff="concordia-coop")
    line = batch('{"guarantee_sum": 100000, "net_revenue": "-"}\n')
    assert ratio.column("status") + line.column("status") == ["invalid", "invalid"]

"""Formulas, words and a missing name show a total, and figures settle the doubtful rows."""

import io
import json
import multiprocessing
import random

import pytest
import xlsxwriter

from tariffbook.portfolio import workers
from tariffbook.portfolio.reading import text_file

HEADER = "name,turnover.retail,employees"
A, B, C, D = "Anna,2000000,10", "Jan,3000000,5", "Ewa,1100000,7", "Olga,1700000,2"


@pytest.fixture
def kinds(batch):
    """A letter a row: T for a total, ? for a case that may be one, c for a case, x for the rest."""

    def run(*lines, header=HEADER, flags=()):
        done = batch("\n".join([header, *lines, ""]), *flags, tariff="concordia-coop")
        return "".join(map(kind, done.rows))

    def kind(row):
        if row["status"] != "ok":
            return "T" if "is a row of totals" in row["message"] else "x"
        return "?" if row["message"].startswith("This row") else "c"

    return run


@pytest.mark.parametrize("label", ["Suma końcowa", "Итого:", "Portfel", "", "Σ", "Kraków total"])
def test_a_total_under_any_label_or_none(kinds, label):
    assert kinds(A, B, f"{label},5000000,15") == "ccT"


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ((A, B, ",5000000,15", "", "Printed by the branch,,"), "ccTx"),
        ((A, B, "Total N,5000000,15", C, D, "Total S,2800000,9", "All,7800000,24"), "ccTccTT"),
        ((A, B, "Razem N,5000000,15", C, D, "All,7800000,24"), "ccTccT"),
        ((A, B, ",5000000,15", C, ",1100000,7", ",6100000,22"), "ccTcTT"),
        (("All,6100000,22", A, B, C), "Tccc"),
        (("N total,2000000,10", A, "S total,4100000,12", B, C), "TcTcc"),
        ((A, B, C, D, "Итого Север,3100000,17", "Итого Юг,4700000,7"), "ccccTT"),
        ((A, B, C, 'Branch total,"6 100 000,00 zł",7.3'), "cccT"),
        ((A, B, C, "All,6100000.01,22"), "cccT"),
        ((A, B, C, "Branch total,6040000,21"), "cccT"),
        ((A, B, "Total 2016,1000000,3"), "ccT"),
        ((A, B, "Среднее,1000000,3"), "ccT"),
        ((A, B, "Razem Łódź,5000000,15", "Średnia Łódź,2500000,7"), "ccTT"),
        ((A, B, "N total,5000000,15", C, D, "S total,2800000,9", "Total,15600000,48"), "ccTccTT"),
        ((A, "Total Serwis,2000000,10", C, "Branch total,5100000,27"), "c?cT"),
    ],
)
def test_totals_stand_anywhere(kinds, lines, expected):
    assert kinds(*lines) == expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ((A, B, "Total Polska,9000000,15"), "cc?"),
        ((A, "Total Serwis,2000000,10", B), "c?c"),
        ((A, B, "Totalizator,4000000,3"), "ccc"),
        ((A, A, A), "ccc"),
        ((A, B, ",1000000,3"), "cc?"),
        (("P-1,2000000,10", "P-2,3000000,5", "P-3,5000000,15"), "cc?"),
        ((A, B, "Ewa,5000000,15", D), "cc?c"),
        (("Olga,6100000,3", A, B, C), "?ccc"),
        ((A, B, "North,5000000,15", C, "South,1100000,7", "Book,6100000,22"), "cc?c??"),
    ],
)
def test_a_client_is_rated_and_any_doubt_is_told(kinds, lines, expected):
    assert kinds(*lines) == expected


def test_the_summary_names_every_rated_row_that_says_total(batch):
    names = ["Anna", "Total Serwis", "Jan", "Suma Trans", "Ewa", "Total Serwis"]
    lines = [f"{name},100000,{400_000 + 7 * n}\n" for n, name in enumerate(names)]
    done = batch("name,guarantee_sum,net_revenue\n" + "".join(lines))
    assert (done.status, done.amounts) == (0, ["570.00"] * 6)
    assert "each of 2 rows says 'Total Serwis': 3, 7" in done.err
    assert "row 5 says 'Suma Trans'" in done.err


@pytest.mark.parametrize(
    ("figures", "expected"), [((2, 3, 4, 9), "cccT"), ((2, 3, 5, 4), "cc?c"), ((2, 3, 5), "cc?")]
)
def test_without_names_only_the_sum_of_all_is_a_total(kinds, figures, expected):
    assert kinds(*(f"{n}000000,{n}" for n in figures), header=HEADER[5:]) == expected


@pytest.mark.parametrize("is_above", [False, True])
@pytest.mark.parametrize("label", ["Branch {} total", "Razem oddział {}", "Итого по {}", ""])
def test_round_figures_with_branch_totals(kinds, label, is_above):
    chance, lines, expected = random.Random(20), [], ""
    for branch in range(12):
        sums = chance.choices([1, 1, 2, 2, 3, 4], k=chance.randint(2, 7))
        rows = [f"P-{branch}-{n},{figure}000000,2" for n, figure in enumerate(sums)]
        total = f"{label.format(branch)},{sum(sums)}000000,{2 * len(sums)}"
        lines += [total, *rows] if is_above else [*rows, total]
        expected += "T" + "c" * len(sums) if is_above else "c" * len(sums) + "T"
    assert kinds(*lines).replace("?", "c") == expected


def test_spawned_workers_find_the_total_as_forked_ones_do(batch, monkeypatch):
    sums = [28_805 + 7 * n for n in range(300)]
    cases = ({"turnover.retail": f"{n} zł", "employees": 2} for n in [*sums, sum(sums)])
    content = "".join(json.dumps(case) + "\n" for case in cases)
    monkeypatch.setattr(text_file, "BATCH_CHARACTERS", 1_000)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    methods = {"fork", "spawn"} & {*multiprocessing.get_all_start_methods()}
    runs = []
    for context in [*map(multiprocessing.get_context, methods)]:
        monkeypatch.setattr(multiprocessing, "get_context", lambda context=context: context)
        runs.append(batch(content, tariff="concordia-coop", name="in.jsonl"))
    assert runs[0] == runs[-1]
    assert runs[0].column("status") == ["ok"] * 300 + ["invalid"]
    assert "row 301: is a row of totals" in runs[0].err


def test_one_column_is_enough_with_a_label_out_of_series(batch):
    done = batch(
        "id,sums.neon,sector\nP-1,1000,private\nP-2,2000,private\nAll,3000,\n", tariff="pzu-glass"
    )
    assert "row 4: is a row of totals" in done.err


def test_a_word_in_another_column_makes_no_total(kinds):
    assert kinds(f"{A},parts", f"{C},parts", f"{B},total", header=f"{HEADER},payment") == "cc?"


def test_a_flag_has_every_row_rated(kinds):
    assert kinds(A, B, "Total,5000000,15", flags=["--no-totals"]) == "ccc"


@pytest.mark.parametrize("is_on_top", [False, True])
def test_a_total_of_many_batches(kinds, monkeypatch, is_on_top):
    monkeypatch.setattr(text_file, "BATCH_CHARACTERS", 200)
    sums = [1_000_000 + 10 * n * n for n in range(90)]
    lines, total = [f"Client,{figure},2" for figure in sums], f"Book,{sum(sums)},180"
    found = kinds(total, *lines) if is_on_top else kinds(*lines, total, A)
    assert found == ("T" + "c" * 90 if is_on_top else "c" * 90 + "Tc")


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("=SUM(B2:B3)", "invalid"),
        ("=SUBTOTAL(109,B$2:B$3)", "invalid"),
        ("=AVERAGE(B2:B3)", "invalid"),
        ("=B2+B3", "invalid"),
        ("=SUM(C4:D4)", "ok"),
        ("=B3*2", "ok"),
        ("=B3", "ok"),
    ],
)
def test_a_formula_tells_a_total_whatever_its_figures(batch, formula, status):
    with xlsxwriter.Workbook(saved := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate([["guarantee_sum", "net_revenue"], [25_000, 9], [50_000, 9]]):
            sheet.write_row(row, 0, cells)
        sheet.write(3, 0, 100_000)
        sheet.write_formula(3, 1, formula, None, 7)
    done = batch(saved.getvalue())
    assert done.column("status") == ["ok", "ok", status]
    assert ("its formula adds up" in done.err) == (status == "invalid")


def test_the_next_in_a_series_is_rated_though_round_figures_add_up(kinds):
    rows = "P-1,25000,100000,1", "P-2,50000,200000,2", "P-3,75000,300000,3"
    assert kinds(*rows, header="name,glass,turnover.retail,employees") == "cc?"


def test_a_first_subtotal_of_one_row_is_known_by_the_later_ones(kinds):
    assert kinds(A, "Razem Łódź,2000000,10", B, C, "Razem Kraków,4100000,12") == "cTccT"


@pytest.mark.parametrize("word", ["Łączne", "S\u0301rednia", "Przeciętna", "Итоговое", "Sums"])
def test_a_word_is_known_in_other_forms(kinds, word):
    assert kinds(A, B, f"{word} 2016,1000000,3", C, f"{word} Nord,900000,1") == "ccTc?"


def test_a_name_may_stand_under_the_heading_of_a_record(kinds):
    assert kinds(A, B, "Total,900000,1", header="turnover,turnover.retail,employees") == "ccT"

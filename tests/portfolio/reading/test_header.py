"""Headers of several rows, and what stands above, between and below the cases."""

import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tariffbook.cli import main
from tariffbook.portfolio.reading import text_file

HEADER, CASE = "policy,guarantee_sum,net_revenue", "A,100000,600000"


@pytest.mark.parametrize(
    "rows",
    [
        "policy,guarantee_sum,net_revenue,Discount\n,,,claim_free_years",
        "policy,Contract,,Discount\n,guarantee_sum,net_revenue,claim_free_years",
        "policy,Guarantee,Net,Claim-free\n,sum,revenue,years",
        "policy,guarantee_sum,net_revenue,claim_free_years\n,EUR,(zł),[years]",
    ],
)
def test_a_header_in_two_rows(batch, rows):
    done = batch(f"Portfolio\n{rows}\n{CASE},9\n")
    assert (done.amounts, done.column("policy")) == (["458.85"], ["A"])
    assert "The header is rows 2 to 3\nNot copied: 1 title\n" in done.err


def test_a_group_is_named_once_over_its_columns(batch, workbook):
    rows = ["Employees", "Turnover"], [None, "Wholesale", "Retail"], [10, None, 2_000_000]
    done = batch(workbook(*rows, merged=["A1:A2", "B1:C1"]), tariff="concordia-coop")
    assert done.amounts == ["2520.00"]


@pytest.mark.parametrize(
    ("lower", "cause"),
    [(",,tys. zł,", "'net_revenue tys. zł'"), (",,,claim_free_yeras", "claim_free_years?")],
)
def test_a_doubtful_second_row_stops_the_run(batch, lower, cause):
    done = batch(f"{HEADER},Discount\n{lower}\n{CASE},9\n")
    assert (done.status, cause in done.err) == (2, True)


@pytest.mark.parametrize("between", [1, 150])
@pytest.mark.parametrize(
    "second", [f"{HEADER},claim_free_years", "policy,net_revenue,guarantee_sum"]
)
def test_a_second_header_stops_the_run(batch, second, between):
    done = batch("\n".join([HEADER, *[CASE] * between, second, CASE]))
    assert (done.status, done.out) == (2, "")
    assert f"two different headers, in rows 1 and {between + 2}" in done.err


def test_a_case_above_the_header_is_reported(batch, workbook):
    rows = ["Report", 2016], ["Z", 50_000, 1], HEADER.split(","), ["A", 100_000, 600_000]
    for content in (workbook(*rows), "\n".join(",".join(map(str, row)) for row in rows)):
        done = batch(content)
        assert (done.status, done.column("policy"), done.amounts) == (1, [*"ZA"], ["", "655.50"])
        assert "row 2: looks like a case, but stands above the header in row 3" in done.err


CASES = ["#,100000,600000,", "#,50000,7,x", '#,25000,1,"', '",25000,1,#', "#,100000,unknown,"]
OTHERS = ["", ",,,", " ", "Branch report", "Razem,150000,600007,", "a,b,c,d,e,f"]


@settings(
    max_examples=60,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
@given(
    above=st.lists(st.sampled_from(CASES[:2] + OTHERS), max_size=3),
    below=st.lists(st.sampled_from([*CASES, *OTHERS, f"{HEADER},note"]), min_size=1, max_size=14),
    end=st.sampled_from(["\n", "\r\n"]),
)
def test_every_line_is_rated_reported_or_counted(batch, monkeypatch, above, below, end):
    monkeypatch.setattr(text_file, "BATCH_CHARACTERS", 100)
    lines = [*above, f"{HEADER},note", *below]
    lines = [line.replace("#", f"P{row}") for row, line in enumerate(lines)]
    done = batch(end.join([*lines, ""]))
    titles, empty = (
        sum(map(int, re.findall(rf"Not copied:.*?(\d+) {noun}", done.err)))
        for noun in ("title", "empty")
    )
    assert len(done.rows) + titles + empty + 1 == len(lines)
    assert empty == sum(not line.strip(", ") for line in lines)
    assert all(row["amount"] or row["message"].startswith("row ") for row in done.rows)
    own = " ".join(f"{row['policy']} {row['note']}" for row in done.rows)
    assert re.findall(r"P\d+", own) == re.findall(r"P\d+", " ".join(lines))


@pytest.mark.parametrize("title", ["Amounts in thousands", "Polisy (tys. zł)", "Суммы в тыс. руб."])
def test_a_title_that_scales_the_amounts_stops_the_run(tmp_path, capsys, title):
    (path := tmp_path / "in.csv").write_text(
        f"{title}\nguarantee_sum,net_revenue\n100000,4100\n", "utf-8"
    )
    assert main(["batch", "pzu-appraisers", str(path)]) == 2
    assert "in.csv:1: the title says that amounts are in thousands" in capsys.readouterr().err

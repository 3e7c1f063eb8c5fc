"""Portfolios under amendments, which are made up."""

from decimal import Decimal

import pytest

import tariffbook
from tariffbook.portfolio.rating.shift import Shift

HEADER = "guarantee_sum,net_revenue,claim_free_years,concluded_on\n"


@pytest.fixture
def amend(tmp_path):
    def write(title, changes, head=""):
        top = f'format = 1\ntariff = "pzu-appraisers"\ntitle = "{title}"\n{head}\n'
        (tmp_path / f"{title}.toml").write_text(f"{top}[parameters]\n{changes}\n")
        return "--amend", f"{title}.toml"

    return write


def test_a_proposal_adds_the_unamended_amount_and_the_difference(batch, amend):
    done = batch(
        HEADER + "100000,400000,12,\n50000,1,0,\n", *amend("Cap", 'claim_free_cap = "40%"')
    )
    assert done.amounts == ["342.00", "330.00"]
    assert done.column("unamended_amount") == ["399.00", "330.00"]
    assert done.column("amendment_difference") == ["-57.00", "0.00"]
    assert "lower: 1 row, 57.00 PLN\n  net difference: -57.00 PLN" in done.err


def test_each_row_names_its_edition_and_one_with_no_date_is_invalid(batch, amend):
    first = amend("Spring", "base_premiums = { 100000 = 600 }", "from = 2016-04-01")
    second = amend("Next", "last_year = 2017", "from = 2017-01-01")
    days = ("2016-03-31", "2016-04-01", "2017-01-01", "2018-01-01", "")
    content = HEADER + "".join(f"100000,1,0,{day}\n" for day in days)
    done = batch(content, *second, *first)
    assert done.amounts == ["570.00", "600.00", "600.00", "", ""]
    assert done.column("edition") == ["as printed", "Spring", "Spring; Next", "Spring; Next", ""]
    assert done.column("amendment_difference") == ["0.00", "30.00", "", "", ""]
    assert done.column("status")[3:] == ["refused", "invalid"]
    assert "row 6, column concluded_on: is required to tell which edition" in done.err
    assert "newly priced: 1 row, 600.00 PLN" in done.err


def test_a_faulty_amendment_stops_the_run_before_any_row(batch, amend):
    done = batch(HEADER + "100000,1,0,\n", *amend("Slip", "claim_free_kap = 1"))
    assert (done.status, done.out, "Slip.toml:6" in done.err) == (2, "", True)


def test_a_dropped_time_zone_is_told_where_it_decides_the_edition(batch, amend):
    spring = amend("Spring", "base_premiums = { 100000 = 600 }", "from = 2016-04-06")
    days = ("2016-04-05", "2016-04-05T22:00Z", "2016-04-06T00:00+02:00", "2016-06-20T22:00Z")
    done = batch(HEADER + "".join(f"100000,400000,0,{day}\n" for day in days), *spring)
    assert done.amounts == ["570.00", "570.00", "600.00", "600.00"]
    assert ["time zone" in text for text in done.column("message")] == [False, True, True, False]


def test_a_table_that_an_amendment_reads_is_never_overwritten(batch, amend, tmp_path):
    (tmp_path / "rates.csv").write_text(table := "Guarantee sum,Annual premium\n100000,600\n")
    flags = amend("Rates", 'base_premiums.file = "rates.csv"')
    done = batch(HEADER + "100000,1,0,\n", *flags, "-o", "rates.csv")
    assert (done.status, "is never overwritten" in done.err) == (2, True)
    assert (tmp_path / "rates.csv").read_text() == table


def test_a_negative_amount_that_is_priced_only_one_way_keeps_its_sign():
    refund = tariffbook.calculate(
        "pzu-appraisers", "quote", {"guarantee_sum": 100_000, "net_revenue": 1}
    )
    refund.amount, shift = Decimal(-40), Shift()
    shift.add(2, "", tariffbook.Refused("1", "No"), refund)
    shift.add(3, "", refund, tariffbook.Refused("1", "No"))
    assert (shift.priced.total, shift.refused.total) == (-40, -40)

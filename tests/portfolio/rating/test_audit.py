"""Did we charge what the tariff says, and what does a reading cost?"""

import re
import shlex

from tariffbook.project import OURS

HEADER = "guarantee_sum,net_revenue,claim_free_years,Paid\n"
# With 9 years: 655.50 × 0.70 = 458.85; off the base alone, 655.50 − 171 = 484.50.
PAID = HEADER + (
    "100000,600000,9,458.85\n"
    "100000,600000,9,484.50 zł\n"
    "100000,600000,9,450\n"
    "100000,600000,9,\n"
    "100000,600000,9,n/a\n"
    "110000,600000,9,500\n"
)


def test_differences_and_their_explanations(batch):
    done = batch(PAID, "--charged", "paid")
    assert done.status == 1
    assert done.column("status") == ["ok", "ok", "ok", "ok", "invalid", "refused"]
    assert done.column("difference") == ["0.00", "25.65", "-8.85", "", "", ""]
    assert done.column("explained_by") == ["", "discount-base=base-only", "", "", "", ""]
    for line in (
        "row 6, column Paid: expected a number",
        "row 7: A guarantee sum of 110 000 EUR is not in the table",
        "6 rows: 4 ok, 1 refused, 1 invalid",
        "Premium in all: 1 835.40 PLN",
        "as the tariff says: 1 row",
        "overcharged: 1 row, 25.65 PLN",
        "undercharged: 1 row, 8.85 PLN",
        "net difference: +16.80 PLN",
        "explained by --reading discount-base=base-only: 1 row",
        "explained by no single reading: 1 row",
        "though the tariff refuses them: 1 row, 500.00 PLN",
        "the cell is empty: 1 row",
    ):
        assert line in done.err


def test_only_a_clean_audit_passes(batch):
    assert batch(HEADER + "100000,600000,9,458.85\n", "--charged", "Paid").status == 0
    assert batch(HEADER + "100000,600000,9,458.84999999999997\n", "--charged", "Paid").status == 0
    assert batch(HEADER + "100000,600000,9,458.851\n", "--charged", "Paid").status == 1
    assert batch(HEADER + "100000,600000,9,458.86\n", "--charged", "Paid").status == 1
    assert "--charged names no column" in batch(PAID, "--charged", "price").err


def test_an_accountants_negative_is_a_negative_charge(batch):
    done = batch(HEADER + "100000,1,0,(570.00)\n100000,1,0,570.00-\n", "--charged", "Paid")
    assert done.column("difference") == ["-1140.00", "-1140.00"]


def test_the_charged_column_may_be_called_amount(batch):
    (row,) = batch("guarantee_sum;net_revenue;amount\n100000;1;569,5\n", "--charged", "amount").rows
    assert (row["amount"], row["tariff_amount"], row["difference"]) == ("569,5", "570,00", "-0,50")


def test_what_a_reading_costs(batch):
    content = HEADER + "100000,600000,9,458.85\n100000,400000,9,399\n"
    done = batch(content, "--reading", "discount-base=base-only", "--charged", "Paid")
    assert done.amounts == ["484.50", "399.00"]
    assert done.column("adopted_amount") == ["458.85", "399.00"]
    assert done.column("reading_cost") == ["25.65", "0.00"]
    assert done.column("explained_by") == ["discount-base=with-surcharge", ""]
    assert "higher: 1 row, 25.65 PLN" in done.err
    assert "net cost: +25.65 PLN" in done.err
    assert batch(content, "--reading", "discount-base=none").status == 2


def test_a_corridor_judges_the_charge_itself(batch):
    content = "insured,sum_insured,paid\nindividual,1500000,15000\nindividual,1500000,0.01\n"
    done = batch(content, "--calculation", "corridor", "--charged", "paid", tariff="ru-valuers")
    assert (done.amounts, done.column("within")) == (["", ""], ["true", "false"])
    assert all(float(row["lowest"]) < 15_000 < float(row["highest"]) for row in done.rows)
    assert (done.status, "1 yes, 1 no" in done.err) == (1, True)


def test_explanations_cite_clauses_and_reach_the_amount(batch):
    lines = batch(PAID, "--explain").rows[0]["explanation"].splitlines()
    assert lines[0] == "[1] Base premium for a guarantee sum of 100 000 EUR: 570.00"
    assert lines[-1].endswith("= 458.85")


def test_the_manuals_example_prints_what_it_shows(command, tmp_path):
    page = (OURS.docs / "portfolios.md").read_text(encoding="utf-8")
    session = re.search(r"(?s)```console\n(.*?)```", page)[1]
    (_, given), (words, summary), (_, written) = (
        part.split("\n", 1) for part in session.split("$ ")[1:]
    )
    (tmp_path / "policies.csv").write_text(given)
    assert command(*shlex.split(words)[1:]).err == summary
    assert (tmp_path / "audit.csv").read_text(encoding="utf-8-sig") == written

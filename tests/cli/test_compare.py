"""What an amendment would change. The amendments here are made up."""

import re

import pytest

from tariffbook.cli import main
from tariffbook.scenarios.catalogue import load_catalogue

PORTFOLIO = """policy,guarantee_sum,net_revenue,claim_free_years,concluded_on
<i>A</i>,100000,400000,12,2016-03-01
B,50000,300000,0,2016-03-01
C,25000,70000,0,2016-03-01
D,300000,90000,0,2016-03-01
E,75000,20000,0,2015-03-01
"""
CHANGES = """claim_free_cap = "40%"
base_premiums = { 50000 = 363, 25000 = "none", 300000 = 1200 }
"""


@pytest.fixture
def compare(tmp_path, monkeypatch, capsys, specification):
    """The status, and the report with single spaces for any layout."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        "tariffbook.cli.compare.load_catalogue",
        lambda own, project: load_catalogue(own, project) if own else specification,
    )
    (tmp_path / "in.csv").write_text(PORTFOLIO)

    def run(*flags, changes=CHANGES, head="", tariff="pzu-appraisers"):
        top = f'format = 1\ntariff = "{tariff}"\ntitle = "Made <b>up</b>"\n{head}\n'
        (tmp_path / "a.toml").write_text(f"{top}[parameters]\n{changes}")
        status = main(["compare", "a.toml", *flags])
        return status, " ".join("".join(capsys.readouterr()).split())

    return run


def test_every_approval_that_holds_is_named(compare):
    for name in ("First tester", "Second tester"):
        assert main(["review", "pzu-appraisers/3.1", "--by", name]) == 0
    assert re.search("2 approvals would not cover.*First tester.*Second tester", compare()[1])


def test_figures_approvals_and_portfolio(compare):
    assert main(["review", "pzu-appraisers/3.1", "pzu-appraisers/7", "--by", "Tester"]) == 0
    status, text = compare("--portfolio", "in.csv")
    assert status == 0
    # Before: 399 + 330 + 210 + 465. After: 342 + 363 + 1 200 + 465.
    for words in (
        "3.1 Claim-free discount Most claim-free discount 30% 40%",
        "Base premiums: 25 000 EUR 210 PLN no such row",
        "Base premiums: 300 000 EUR no such row 1 200 PLN",
        "1 approval would not cover the amended figures. Clause Approved by On 3.1",
        "3 cases priced both ways: 1 194.00 PLN before and 1 170.00 PLN after",
        "a difference of -24.00 PLN (-2.0%)",
        "the whole comes to 1 404.00 PLN before and 2 370.00 PLN after.",
        "Higher 1 +33.00 PLN Lower 1 -57.00 PLN",
        "Newly priced 1 +1 200.00 PLN Newly refused 1 -210.00 PLN The same 1",
        "Lower, over 10% to 20% 1 #",
        "Higher, over 5% to 10% 1 #",
        "(row 2) 399.00 PLN 342.00 PLN -57.00 PLN (-14.3%) B (row 3) 330.00 PLN 363.00 PLN",
        "C (row 4) 210.00 PLN A guarantee sum of 25 000 EUR is not in the table",
        "D (row 5) 1 200.00 PLN A guarantee sum of 300 000 EUR is not in the table",
    ):
        assert words in text


def test_an_edition_is_tried_on_examples_with_no_date_but_not_on_earlier_ones(compare, tmp_path):
    (tmp_path / "own.feature").write_text(
        """Feature: Mine
  Scenario Outline: My client
    Given the pzu-appraisers tariff
    And a guarantee sum of 50 000 EUR
    And a net revenue of 1 PLN
    And the contract is concluded on <day>
    When the premium is quoted
    Then the premium is 330.00 PLN
    Examples:
      | day        |
      | 2015-12-31 |
      | 2016-01-01 |
      |            |
"""
    )
    _, text = compare("--features", "own.feature", head="from = 2016-01-01")
    assert re.findall(r"own.feature:(\d+) Before: 330.00 PLN After: 363.00", text) == ["12", "13"]
    assert "Not passing" not in text
    assert "No file of sign-offs was read" in text


def test_a_portfolio_falls_under_an_edition_by_its_dates(compare, tmp_path):
    (tmp_path / "in.csv").write_text(f"{PORTFOLIO}F,50000,1,0,\n")
    status, text = compare("--portfolio", "in.csv", head="from = 2016-06-01")
    assert (status, "a difference of 0.00 PLN" in text) == (1, True)
    assert "not under it: 5 rows" in text
    assert "row 7, column concluded_on: is required to tell which edition" in text
    status, text = compare("--portfolio", "in.csv", "--ignore-dates", head="from = 2016-06-01")
    assert (status, "a difference of +9.00 PLN" in text) == (0, True)


def test_an_amendment_that_restates_the_tariff_changes_nothing(compare):
    _, text = compare(changes='claim_free_cap = "30%"')
    assert "Every figure is as printed" in text
    assert "Examples 0 of" in text


def test_the_page_stands_alone_and_users_text_stays_text(compare, tmp_path):
    assert compare("--portfolio", "in.csv", "-o", "report.html") == (0, "Wrote report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<h1>Made &lt;b&gt;up&lt;/b&gt;</h1>" in page
    assert "&lt;i&gt;A&lt;/i&gt; (row 2)" in page
    assert 'class="bar less"' in page
    assert not re.search(r'<b>|<i>|<script|<link|src=|url\(|href="[^#]', page)


def test_the_page_tells_nobody_what_to_type(compare, tmp_path):
    rows = "Łąka,50000,1.500,0,03/04/2016\nShort,50000\n" + "U,50000,1,0,\n" * 12
    rows += "R,25000,1,0,2016-07-01\n" * 12
    (tmp_path / "in.csv").write_bytes((PORTFOLIO + rows).encode("cp1250"))
    flags, head = ("--portfolio", "in.csv"), "from = 2016-06-01"
    told = set(re.findall(r"--[a-z-]+", compare(*flags, head=head)[1]))
    assert told >= {"--encoding", "--pad-rows", "--ignore-dates", "--sign-offs", "--amend"}
    compare(*flags, "-o", "report.html", head=head)
    page = (tmp_path / "report.html").read_text(encoding="utf-8").partition("</style>")[2]
    assert "Read as Windows-1250" in page
    assert not re.search("--[a-z]|batch", page)


def test_a_long_list_of_examples_is_summed_up(compare):
    _, text = compare(changes='base_premiums = "raised by 5%"')
    changed = int(re.search(r"Examples (\d+) of \d+ examples .* result: \d+ higher", text)[1])
    assert (changed > 20, text.count(".feature:")) == (True, 10)
    _, text = compare("--full", changes='base_premiums = "raised by 5%"')
    assert text.count(".feature:") >= changed


def test_each_edition_is_shown_against_the_print_or_the_one_before(compare, tmp_path):
    head = 'format = 1\ntariff = "pzu-appraisers"\ntitle = "Second"\nfrom = 2016-01-01\n'
    (tmp_path / "b.toml").write_text(f'{head}parameters.base_premiums = "raised by 10%"')
    first = {"changes": 'base_premiums = "raised by 10%"', "head": "from = 2015-01-01"}
    # As printed, A, B and C of 2016 pay 939 together, and E of 2015 pays 465.
    for flags, figure, totals in [
        ((), "570 PLN 689.70 PLN", "1 404.00 PLN before and 1 647.69"),
        (("--against=previous",), "627 PLN 689.70 PLN", "1 544.40 PLN before and 1 647.69"),
        (("--against=previous", "--ignore-dates"), "627 PLN 689.70 PLN", "and 1 698.84"),
    ]:
        _, text = compare("b.toml", "--portfolio", "in.csv", *flags, **first)
        one, two = text.split("Second ======")
        assert "570 PLN 627 PLN" in one
        assert "1 404.00 PLN before and 1 544.40 PLN after" in one
        assert (figure in two, totals in two) == (True, True)


def test_a_warning_is_in_the_report(compare, tmp_path):
    assert "Warnings a.toml:4: from: on its first day" in compare(head="from = 2017-01-01")[1]
    assert "Warning: a.toml:4:" in compare("-o", "r.html", head="from = 2017-01-01")[1]
    assert "a.toml:4: from: on its first day" in (tmp_path / "r.html").read_text("utf-8")


def test_what_cannot_be_used_is_named(compare):
    assert compare("-o", "in.csv")[0] == 2
    assert "a.toml:2: tariff: there is no tariff" in compare(tariff="pzu")[1]
    assert "a.toml:6: parameters.cap:" in compare(changes="cap = 1")[1]


def test_a_calculation_with_no_amount_tells_whose_figures_change(compare, tmp_path):
    (tmp_path / "in.csv").write_text("insured,sum_insured\nindividual,1500000\n")
    flags = ("--portfolio", "in.csv", "--calculation", "corridor")
    status, text = compare(*flags, tariff="ru-valuers", changes='individual_rate = "2%"')
    assert (status, "With other figures 1" in text, "Other figures Case Row 2" in text) == (
        0,
        True,
        True,
    )


def test_editions_that_build_on_each_other_are_compared_together(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for year, rows in ((2015, "300000 = 1200"), (2016, '300000 = "none", 50000 = 363')):
        head = f'format = 1\ntariff = "pzu-appraisers"\ntitle = "Of {year}"\nfrom = {year}-01-01'
        (tmp_path / f"{year}.toml").write_text(f"{head}\nparameters.base_premiums = {{ {rows} }}")
    assert main(["compare", "2015.toml", "2016.toml"]) == 0
    report = " ".join(capsys.readouterr().out.split())
    assert "50 000 EUR 330 PLN 363 PLN" in report
    assert report.count("Base premiums: 300 000 EUR") == 1
    (tmp_path / "in.csv").write_text(PORTFOLIO)
    flags = ["--amend=2015.toml", "-o", "2015.toml", "--format=csv"]
    assert main(["batch", "pzu-appraisers", "in.csv", *flags]) == 2
    assert "Of 2015" in (tmp_path / "2015.toml").read_text()

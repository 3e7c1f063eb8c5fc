"""The tariff's figures, changed in Try it. As printed, the case costs 570 less 30%: 399."""

import html
import re

import pytest

from tariffbook import calculate
from tariffbook.core.parameters.amendments import amendment_of
from tariffbook.core.parameters.what_if import form_of
from tariffbook.scenarios.running.trial import check_text
from tariffbook.site.tryit.answer import answer
from tariffbook.site.tryit.packing import packed
from tariffbook.site.tryit.page import page
from tariffbook.tariffs import load_tariff, tariff_ids

CASE = {"guarantee_sum": "100000", "net_revenue": "400000", "claim_free_years": "12"}
GLASS = {"sector": "private", "sums": {"neon": "10000"}}  # Position 6, at 6.3%: 630.
ROW = "100 000 EUR | Annual premium"
EDITION = {"title": "Of 2015", "from": "2015-01-01", "parameters": {"base_premiums": {100000: 600}}}


def tried(parameters, case=CASE, tariff="pzu-appraisers", ticked=None, **more):
    offered = {"key": packed(amendment_of({"tariff": tariff, **ticked}))} if ticked else {}
    figures = {"parameters": parameters, **more}
    return answer(tariff, "quote", case, {}, {}, list(offered), offered, figures)


def text_of(reply):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", reply["html"])).split())


def rows(*cells, columns=("Guarantee sum", "Annual premium")):
    return {"rows": [dict(zip(columns, row, strict=False)) for row in cells]}


@pytest.mark.parametrize(
    ("tariff", "parameters", "amount"),
    [
        ("pzu-appraisers", {"claim_free_cap": "40%"}, "342.00"),
        ("pzu-appraisers", {"base_premiums": {"every figure": "raised by 10%"}}, "438.90"),
        # 628.425, which must not be taken for thousands when a scenario states it.
        ("pzu-appraisers", {"base_premiums": {"every figure": "raised by 10.25%"}}, "439.90"),
        (
            "pzu-appraisers",
            {"base_premiums": {"every figure": "raised by 9%", ROW: "570"}},
            "399.00",
        ),
        ("pzu-appraisers", {"base_premiums": rows((), ("100000", "1 000,00 zł"))}, "700.00"),
        ("pzu-glass", {"rates": {"every row: Private": "raised by 10%"}}, "693"),
        ("pzu-glass", {"rates": {"every row: Socialised": "raised by 10%"}}, "630"),
        ("pzu-glass", {"rates": {"every figure": "raised by 10%", "5 | Private": "1%"}}, "693"),
        ("pzu-glass", {"rates": {"6 | Private": "7%"}}, "700"),
    ],
)
def test_the_saved_file_and_the_copied_scenario_give_what_is_shown(
    tariff, parameters, amount, tmp_path
):
    case = GLASS if tariff == "pzu-glass" else CASE
    reply = tried(parameters, case, tariff, title='Zażółć "it" \\ <b>')
    assert f"After {amount} PL" in text_of(reply)
    assert "<b>" not in reply["html"]
    file, feature = map(html.unescape, re.findall(r"(?s)<pre.*?>(.*?)</pre>", reply["html"]))
    (tmp_path / "a.toml").write_text(file, encoding="utf-8")
    assert str(calculate(tariff, "quote", case, amendments=tmp_path / "a.toml").amount) == amount
    assert check_text(feature, "tried.feature", ()).run.has_passed


def test_a_removed_row_is_refused_after_and_priced_before():
    told = text_of(tried({"base_premiums": rows(("100 000", "none"))}))
    assert "Before 399.00 PLN After refused" in told
    assert "Base premiums: 100 000 EUR 570 PLN no such row" in told


def test_next_years_rates_build_on_a_ticked_edition():
    rise = {"base_premiums": {"every figure": "raised by 10%"}}
    case = {**CASE, "concluded_on": "2016-01-01"}
    assert "give your changes a first day" in tried(rise, case, ticked=EDITION)["message"]
    told = text_of(tried(rise, case, ticked=EDITION, **{"from": "2016-01-01"}))
    assert "Before 420.00 PLN After 462.00 PLN Difference +42.00 PLN (+10.0%)" in told
    assert "100 000 EUR 600 PLN 660 PLN" in told
    told = text_of(tried(rise, case, **{"from": "2017-01-01"}))
    assert "The case is from before your first day" in told
    assert "Warning: on its first day" in told
    undated = tried(rise, **{"from": "2016-01-01"})
    assert (undated["field"], "Save as amendment" in undated["html"]) == ("concluded_on", True)


@pytest.mark.parametrize(
    ("parameters", "place", "headline"),
    [
        ({"longest_gap": "9", "claim_free_cap": "+5%"}, "claim_free_cap", "Most claim-free disc"),
        ({"last_year": "2013"}, "last_year", "Last year of contracts: first_year: is 2014"),
        ({"base_premiums": {"every figure": "600"}}, "every figure", "Base premiums, Every figure"),
        ({"base_premiums": {"every figure": "raised by 1%", ROW: "x"}}, ROW, "100 000 EUR: expect"),
        ({"base_premiums": rows(("1", "2"), ("x", "2"))}, "Annual premium", "Other rows, row 2"),
        ({"base_premiums": rows(("1",))}, "Annual premium", "row 1, Annual premium: is required"),
        ({"base_premiums": rows(("1", "2"), ("1", "3"))}, "Annual premium", "changed twice"),
    ],
)
def test_a_slip_is_told_at_its_field_and_nothing_can_be_saved(parameters, place, headline):
    reply = tried(parameters)
    assert (reply["figure"][-1], "Save" in reply["html"]) == (place, False)
    assert headline in reply["headline"]


@pytest.mark.parametrize("tariff", tariff_ids())
def test_every_printed_figure_has_a_field_that_takes_it_back(tariff):
    edition = load_tariff(tariff).edition

    def printed(field):
        if field.kind == "text":
            return field.default
        own = (c for c in field.children if c.kind != "list" and not c.name.startswith("every "))
        return {child.name: printed(child) for child in own}

    values = printed(form_of(edition).child("parameters"))
    assert values.keys() == edition.parameters.keys()
    assert "Every figure is as it was" in text_of(tried(values, {}, tariff))


def test_a_long_amendment_stays_out_of_the_page_and_of_the_scenario(specification):
    tariff = load_tariff("pzu-appraisers")
    rows = {"base_premiums": dict.fromkeys(range(300_000, 300_600), 2_000)}
    record = {"tariff": tariff.id, "title": "Long", "parameters": rows}
    assert 'data-amendment=""' in page(tariff, specification, None, [amendment_of(record)])
    told = text_of(tried({}, {**CASE, "guarantee_sum": "300599"}, ticked=record))
    assert "1 400.00 PLN, as amended" in told
    assert "no scenario to copy: too many rows are amended" in told


def test_a_note_that_cites_no_clause_is_shown():
    reply = tried({}, CASE | {"concluded_on": "2016-12-31T23:00Z"})
    assert re.search("Note: .*is taken as 2016-12-31, but may be 2017-01-01", text_of(reply))

"""`site --amend`, on the small site of a generated project. The amendments are made up."""

import html
import json
import re
from decimal import Decimal
from urllib.parse import parse_qs

import pytest

from tariffbook.cli import main
from tariffbook.cli import site as site_command
from tariffbook.core.parameters.amendments import amendment_of
from tariffbook.scenarios.running.trial import check_text
from tariffbook.site.tryit.answer import answer
from tariffbook.site.tryit.packing import key_of, packed, unpacked
from tariffbook.site.views.editions import variants_of
from tariffbook.tariffs import load_tariff

HEAD = 'format = 1\ntariff = "acme-boats"\n'
FILES = {
    "racing.toml": f'{HEAD}title = "Dearer <i>racing</i>"\n[parameters]\nracing_rate = "20%"\n',
    "2030.toml": f'{HEAD}title = "Of 2030"\nfrom = 2030-01-01\n[parameters]\n'
    'base_premiums = { "9 to 12" = 300 }\n',
    "mine.feature": """Feature: Mine
  Background:
    Given the acme-boats tariff
    And a boat of 10 metres
    And the boat is raced

  @clause.acme-boats/3
  Scenario: A fifth of £300
    Given the parameter discount_rate is 15%
    And the start is 2030-01-01
    When the premium is quoted
    Then the premium is £360.00

  Scenario: With no date
    When the premium is quoted
    Then the premium is £312.00
""",
}
AMEND = ("--amend", "racing.toml", "--amend", "2030.toml")


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


@pytest.fixture(scope="module")
def built(scratch_in, tmp_path_factory):
    """What `site` and `check` printed, and the site's sources by name."""
    with scratch_in(tmp_path_factory.mktemp("editions")) as scratch:
        acme = scratch.new()
        acme.patch.setenv("TARIFFBOOK_OFFLINE", "1")
        acme.patch.setenv("TARIFFBOOK_CACHE", str(acme.folder / "none"))
        inputs = "src/acme_boats/inputs.py"
        acme.edit(inputs, "from typing", "from datetime import date\nfrom typing")
        start = '    start: Annotated[date | None, About("Start")] = None\n'
        acme.edit(inputs, "    racing:", f"{start}    racing:")
        acme.edit("src/acme_boats/__init__.py", "rule=", 'governed_by="start", rule=')
        for name, text in FILES.items():
            (acme.home / name).write_text(text, encoding="utf-8")
        check = acme.run("check", "mine.feature", *AMEND)
        site = acme.run("site", "mine.feature", "--markdown", "out", *AMEND)
    docs = acme.home / "out/docs"
    files = (path for path in docs.rglob("*") if path.suffix in (".md", ".json", ".js"))
    return site, check, {p.relative_to(docs).as_posix(): p.read_text("utf-8") for p in files}


def test_own_scenarios_fare_as_in_check_and_the_specification_runs_as_printed(built):
    site, check, pages = built
    assert "1 passed, 1 failed; 1 to mend" in check.stdout
    assert "16 passed, 1 failed; 1 to mend" in site.stdout
    failure = re.search(r"(?s)mine.feature:\d+: With no date.*?\n\n", check.stdout)[0]
    assert "to tell which edition applies" in failure
    assert failure in site.stdout
    racing = json.loads(pages["matrix.json"])["clauses"][2]
    assert (racing["rows_passed"], racing["rows_citing"]) == (2, 1)


def test_a_clause_keeps_its_text_and_shows_amended_figures_apart_from_its_marks(built):
    for name in ("clauses", "print"):
        clause = built[2][f"acme-boats/{name}.md"].split("{#clause-3}")[1].split("\n### ")[0]
        printed, amended = map(text_of, clause.split('<section class="tb-amendments"'))
        assert ("12.5%" in printed, "20%" in printed) == (True, False)
        assert "marks are for the printed figures only" in printed
        assert "not verified, tested or approved. Dearer <i>racing</i> (proposal)" in amended
        assert "Racing surcharge 12.5% 20%" in amended
        assert re.search(r"of £300 amended by .*Of 2030, so no proof of the printed", amended)


def test_the_rate_card_has_each_figure_as_printed_and_then_as_amended(built):
    card = text_of(built[2]["acme-boats/rates.md"])
    assert "racing_rate 12.5% amended by Dearer <i>racing</i> (proposal) 20%" in card
    assert re.search(r"12 metres 260 GBP .* Of 2030 \(edition from .* 12 metres 300 GBP", card)


def test_the_site_says_what_it_holds_and_which_examples_would_change(built):
    pages = built[2]
    for name in ("index.md", "assurance.md", "matrix.md", "acme-boats/index.md"):
        assert "(proposal) would change 1 figure and 4 examples" in text_of(pages[name])
    assert "is £32.50 292.50 GBP 312.00 GBP" in text_of(pages["amended.md"])
    assert not any("<i>racing" in page for page in pages.values())


def test_an_amended_row_opens_in_try_it_under_the_same_amendments(built):
    pages = built[2]
    (fragment,) = {
        *re.findall(r"try\.html#([^\"\\]*amend=[^\"\\]*2030-01-01)", "".join(pages.values()))
    }
    boxes = re.findall(r'data-amendment="(.*?)" value="(\w+)"', pages["acme-boats/try.md"])
    offered = {key: html.unescape(text) for text, key in boxes}
    keys = parse_qs(html.unescape(fragment))["amend"][0].split()
    titles = [json.loads(offered[key])["title"] for key in keys]
    assert titles == ["Dearer <i>racing</i>", "Of 2030", "Claim-free discount: 15%"]
    # The worked example takes the edition's day: 300 and an eighth, less a tenth.
    assert "Premium: 303.75 GBP, as amended" in text_of(pages["acme-boats/try.md"])


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ('tariff = "pzu-appraisers"\n[parameters]\nclaim_free_kap = "1%"', "bad.toml:5"),
        ('tariff = "pzu-glass"\n[parameters]\nx = 1', "bad.toml:3"),
    ],
)
def test_a_bad_amendment_is_told_before_the_run(text, told, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(site_command, "generate", None)
    (tmp_path / "bad.toml").write_text(f'format = 1\ntitle = "Bad"\n{text}')
    monkeypatch.chdir(tmp_path)
    assert main(["site", "--tariff", "pzu-appraisers", "--amend", "bad.toml"]) == 2
    assert told in capsys.readouterr().err


def made_up(title, start=None, **parameters):
    record = {"tariff": "pzu-appraisers", "title": title, "parameters": parameters}
    return amendment_of(record | ({"from": start} if start else {}))


CAP = made_up("Cap", claim_free_cap="40%")
EDITION = made_up("Later", "2016-07-01", base_premiums={"100000": 600, "25000": "none"})


def tried(amendments, **more):
    case = {"guarantee_sum": "100000", "net_revenue": "400000", "claim_free_years": "12", **more}
    offered = {key_of(amendment): packed(amendment) for amendment in (CAP, EDITION)}
    return answer("pzu-appraisers", "quote", case, {}, {}, [*map(key_of, amendments)], offered)


@pytest.mark.parametrize(
    ("amendments", "more", "told"),
    [
        ([], {}, "399.00 PLN As printed: no amendment is ticked"),
        ([CAP], {}, "342.00 PLN, as amended As amended by: Cap As printed: 399.00 PLN"),
        ([EDITION], {"concluded_on": "2016-06-30"}, "399.00 PLN As printed: the case is from"),
        ([EDITION], {"concluded_on": "2016-07-01"}, "420.00 PLN, as amended"),
        ([CAP, EDITION], {"concluded_on": "2016-07-01"}, "360.00 PLN, as amended"),
        ([EDITION], {"concluded_on": "2016-07-01", "guarantee_sum": "25000"}, "Refused under"),
    ],
)
def test_try_it_says_which_applied_and_its_scenario_passes_alone(amendments, more, told):
    page = tried(amendments, **more)["html"]
    assert told in text_of(page)
    assert ("amended by" in text_of(page.partition("tb-working")[2])) == ("as amended" in told)
    feature = html.unescape(re.search(r"(?s)<pre.*?>(.*?)</pre>", page)[1])
    draft = check_text(feature, "tried.feature", ())
    assert (draft.run.has_passed, draft.catalogue.problems) == (True, [])


def test_try_it_never_guesses_the_edition():
    reply = tried([EDITION])
    assert reply["field"] == "concluded_on"
    assert "no scenario to copy: an invalid case falls under no edition" in reply["html"]


def test_a_number_reaches_the_browser_as_a_number():
    amendment = made_up("Odd", base_premiums={"100000": Decimal("1.100")})
    assert unpacked(packed(amendment)).parameters == amendment.parameters


def test_an_edition_shows_what_it_sets_against_the_print_with_no_proposal_mixed_in():
    back = made_up("Back", "2016-09-01", base_premiums={"100000": 570})
    variants = variants_of(load_tariff("pzu-appraisers"), [CAP, back, EDITION, CAP])
    assert [(v.title, [(f.before, f.after) for f in v.figures]) for v in variants] == [
        ("Later", [("210 PLN", "no such row"), ("570 PLN", "600 PLN")]),
        ("Back", [("570 PLN", "570 PLN")]),
        ("Cap", [("30%", "40%")]),
    ]

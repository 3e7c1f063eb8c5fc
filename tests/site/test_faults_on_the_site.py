"""One build with every kind of row that did not pass, two sign-offs and a revised original."""

import json
import re
import threading
from html import unescape
from urllib.request import urlopen

import pytest

from tariffbook.cli import main
from tariffbook.cli import site as site_command
from tariffbook.scenarios.running.through_pytest import run_scenarios
from tariffbook.site import generate
from tariffbook.site.publishing.serve import server_for

MARKUP = "<script>alert(1)</script> **bold** [link](x.html) {{ 7 * 7 }} `code`"
STEPS = """\
    Given the pzu-appraisers tariff
    And a guarantee sum of 100 000 EUR
    And a net revenue of 400 000 PLN
    When the premium is quoted
"""
MINE = f"""\
Feature: Mine
  @clause.pzu-appraisers/1
  Scenario Outline: One wrong row
{STEPS}    Then the premium is <premium> PLN
    Examples:
      | premium |
      | 570.00  |
      | 571.00  |

  @clause.pzu-appraisers/2
  Scenario: An unknown step
{STEPS}    Then all is well

  @clause.pzu-appraisers/3.2 @skip
  Scenario: A skipped one
{STEPS}    Then the premium is 570.00 PLN

  @clause.pzu-appraisers/7
  Scenario: Never reached
{STEPS}    Then the premium is 570.00 PLN

  Scenario Outline: {MARKUP}
    {MARKUP}

    ::: os.path
{STEPS}    Then clause 1 says "<words>"
    Examples:
      | words |
      | {MARKUP} |
"""


class LeaveOneOut:
    def pytest_collection_modifyitems(self, items):
        items[:] = [item for item in items if "never_reached" not in item.name]


@pytest.fixture(scope="module")
def site(tariffbook, tmp_path_factory):
    folder = tmp_path_factory.mktemp("faulty")
    (folder / "my.feature").write_text(MINE, encoding="utf-8")
    clauses = ("pzu-appraisers/4", "pzu-appraisers/1")
    assert tariffbook("review", *clauses, "--by", "<b>Tester</b>", cwd=folder).returncode == 0
    (folder / "originals").mkdir()
    lines = (f'Строка <input type="checkbox"/><b>{number}</b> < 5 <img' for number in range(1, 300))
    (folder / "originals" / "ru-valuers.txt").write_text("\n".join(lines), encoding="utf-8")

    def visited_once(out, port):
        server = server_for(out, port)

        def visit():
            try:
                address = f"http://127.0.0.1:{server.server_port}/pzu-appraisers/clauses.html"
                with urlopen(address) as page:
                    (out / "as-served.html").write_bytes(page.read())
            finally:
                server.shutdown()

        threading.Thread(target=visit).start()
        return server

    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setattr(generate, "run_scenarios", lambda s: run_scenarios(s, [LeaveOneOut()]))
        patch.setattr(site_command, "server_for", visited_once)
        tariffs = ("--tariff", "pzu-appraisers", "--tariff", "ru-valuers")
        assert (
            main(
                ["site", "my.feature", *tariffs, "--sources", "originals", "--serve", "--port", "0"]
            )
            == 1
        )
    return lambda page: (folder / "site" / page).read_text(encoding="utf-8")


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def scenario(site, name):
    parts = site("pzu-appraisers/clauses.html").split('<details class="tb-scenario"')
    (part,) = (part for part in parts if name in part.partition("</summary>")[0])
    return text_of(part.partition("</section>")[0])


@pytest.mark.parametrize(
    ("name", "clause", "status", "mark"),
    [
        ("An unknown step", "2", "undefined", "✕ failed"),
        ("A skipped one", "3.2", "skipped", "! not checked (it is set to be skipped)"),
        ("Never reached", "7", "not run", "! not checked (the run did not reach it)"),
    ],
)
def test_a_row_that_did_not_pass_never_looks_passed(site, name, clause, status, mark):
    assert f"{mark} {name}" in scenario(site, name)
    assert "passed" not in scenario(site, name)
    results = {row["clause"]: row["result"] for row in json.loads(site("matrix.json"))["clauses"]}
    assert results[f"pzu-appraisers/{clause}"] == status
    assert f"{mark} {name}" in text_of(site("assurance.html"))
    assert f"{mark} {name}" in text_of(site("pzu-appraisers/print.html"))


def test_a_failed_row_stands_in_its_table_with_step_expected_and_actual(site):
    shown = scenario(site, "One wrong row")
    assert "✕ failed One wrong row" in shown
    assert "570.00 ✓ passed Try it 571.00 ✕ failed Try it" in shown
    assert "Step Then the premium is 571.00 PLN (line 8)" in shown
    assert "Expected 571.00 PLN Actual 570.00 PLN" in shown


def test_what_does_not_pass_is_open_and_the_rest_is_folded(site):
    page = site("pzu-appraisers/clauses.html")
    folds = dict(re.findall(r'(?s)id="clause-([^"]+)".*?<details class="tb-fold"( open)?', page))
    assert {clause for clause, is_open in folds.items() if is_open} >= {"1", "2", "3.2", "7"}
    assert not folds["3.1"]
    first = page.partition('id="clause-1"')[2].partition('id="clause-2"')[0]
    marks = re.findall(r'(?s)<details class="tb-scenario"( open)?.*?tb-status tb-(\w+)', first)
    assert set(marks) == {("", "passed"), (" open", "failed")}


def test_a_faulty_site_is_served_too(site):
    assert "Claim-free discount" in site("as-served.html")


def test_a_revised_original_stands_beside_its_clause_as_text_and_fails_it(site):
    clause = (
        site("ru-valuers/clauses.html").partition('id="clause-1.1"')[2].partition("<details")[0]
    )
    original = clause.partition('<blockquote lang="ru">')[2].partition("</blockquote>")[0]
    assert re.fullmatch(r"(Строка ☐ ?\d+ < 5 <img ?)+", text_of(original))
    assert not re.search("<input|<b>|<img", original)
    assert "has changed in the original" in clause
    assert "tb-failed" in clause
    assert "tb-passed" not in clause


def test_the_home_page_counts_them(site):
    assert "3 failed, 2 not checked" in text_of(site("index.html"))
    assert "tb-banner tb-failed" in site("index.html")


def test_markup_stays_text(site):
    page = site("other-scenarios.html")
    assert text_of(page).count(MARKUP) >= 3
    assert "::: os.path" in text_of(page)
    for html in (page, site("assurance.html"), site("search/search_index.json")):
        assert "<script>alert" not in html
        assert 'href="x.html"' not in html


def test_a_new_scenario_voids_only_its_own_clauses_approval(site):
    states = {row["clause"]: row["sign_off"] for row in json.loads(site("matrix.json"))["clauses"]}
    assert states["pzu-appraisers/4"] == "approved"
    assert states["pzu-appraisers/1"] == "changed since approval"
    assert "approved by <b>Tester</b>" in text_of(site("pzu-appraisers/clauses.html"))
    assert "approved: 1 ; changed since approval: 1 ;" in text_of(site("assurance.html"))


def test_the_browser_offers_to_approve_only_what_passes(site):
    build = json.loads(site("assets/review/build.js").partition("=")[2].rstrip(";\n"))
    passes = {item["of"]: item["passes"] for item in build["items"]}
    assert not any(passes[f"clause.pzu-appraisers/{clause}"] for clause in ("1", "2", "3.2", "7"))
    assert not passes["clause.ru-valuers/1.1"]
    assert passes["reading.pzu-appraisers/discount-base"]

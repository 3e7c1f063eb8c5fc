import csv
import json
import re
import socket
import subprocess
import sys
import tomllib
from collections import Counter
from functools import cache
from urllib.request import urlopen

import yaml

from tariffbook import authoring
from tariffbook.cli import main
from tariffbook.cli import site as site_command
from tariffbook.project import OURS
from tariffbook.site.generate import Generated
from tariffbook.site.publishing.build import publish
from tariffbook.site.views.links import page_of, url_of


@cache
def html_of(page):
    return page.read_text(encoding="utf-8")


@cache
def ids_of(page):
    return Counter(re.findall(r'<[^<>]* id="([^"]+)"', html_of(page)))


def test_every_link_stays_inside_and_arrives(site_dir, assert_links_arrive):
    assert_links_arrive(site_dir)


def test_a_site_of_one_tariff_has_no_page_of_another(tariffbook, tmp_path, assert_links_arrive):
    done = tariffbook("site", "--tariff", "ru-valuers", cwd=tmp_path)
    but_for_progress = re.sub(r".*… \(\d+ s\)\n", "", done.stderr)
    assert (done.returncode, but_for_progress) == (0, ""), done.stdout
    site = tmp_path / "site"
    assert_links_arrive(site)
    assert {path.name for path in site.iterdir() if path.is_dir()} == {
        "assets",
        "search",
        "ru-valuers",
    }
    assert {row["tariff"] for row in json.loads(html_of(site / "matrix.json"))["clauses"]} == {
        "ru-valuers"
    }
    assert "reading-money" in ids_of(site / "readings.html")


def test_every_name_for_authors_is_documented(site_dir):
    listed = {name.rpartition(".")[2] for name in ids_of(site_dir / "authoring.html")}
    assert set(authoring.__all__) - listed == {"InvalidCase", "Result"}


def test_every_entry_has_one_stable_address(site_dir, specification):
    for entry in specification.entries.values():
        page, _, anchor = url_of(entry).partition("#")
        assert ids_of(site_dir / page)[anchor] == 1
    assert "clause-3.1" in ids_of(site_dir / "pzu-appraisers" / "clauses.html")


def test_every_released_scenario_address_arrives(site_dir, specification):
    numbers = tomllib.loads(html_of(OURS.features / "scenario-numbers.toml"))["numbers"]
    assert sorted(n for of_rule in numbers.values() for n in of_rule.values()) == [*range(1, 484)]
    for tag, of_rule in numbers.items():
        ids = ids_of(site_dir / f"{page_of(specification.entries[tag])}.html")
        assert {ids[f"scenario-{number}"] for number in of_rule.values()} == {1}


def test_no_page_but_the_print_version_has_over_12_000_elements(site_dir):
    pages = (page for page in site_dir.rglob("*.html") if page.name != "print.html")
    counts = {page: len(re.findall(r"<[a-z]", html_of(page))) for page in pages}
    # The browser and the theme's script add some. The browser tests count those too.
    assert {page: count for page, count in counts.items() if count > 11_000} == {}


def test_the_matrix_exports_agree_and_list_every_clause(site_dir, specification):
    clauses = json.loads((site_dir / "matrix.json").read_text(encoding="utf-8"))["clauses"]
    with (site_dir / "matrix.csv").open(encoding="utf-8-sig", newline="") as sheet:
        rows = list(csv.DictReader(sheet))
    expected = [f"{clause.tariff}/{clause.id}" for clause in specification.of_kind("clause")]
    assert [row["clause"] for row in rows] == [row["clause"] for row in clauses] == expected
    row = rows[expected.index("pzu-appraisers/3.1")]
    assert (row["citation"], row["result"], row["sign_off"]) == (
        "ust. 3 pkt 1",
        "passed",
        "unreviewed",
    )
    assert row["code"].endswith(".claim_free_discount")


def test_the_register_prices_a_doubt_and_every_chart_is_drawn(site_dir):
    register = html_of(site_dir / "readings.html")
    assert re.search(
        r"435\.91 PLN.*?with-surcharge.*?464\.55 PLN.*?paid in full.*?base-only", register
    )
    drawn = html_of(site_dir / "findings.html").count('class="tb-chart"')
    assert drawn == 6


def test_what_was_not_checked_is_said(site_dir):
    assert "The originals were not checked in this build" in html_of(site_dir / "assurance.html")
    assert "model-written" in html_of(site_dir / "index.html")


def test_the_notices_of_what_is_redistributed_are_published(site_dir):
    notices = html_of(site_dir / "licences.html")
    assert all(part in notices for part in ("Pyodide 314", "iframe-worker", "MPL-2.0.txt"))
    assert "Permission is hereby granted" in notices
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in notices


def test_a_folder_of_other_files_is_never_built_into(tariffbook, tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    done = tariffbook("site", "--out", tmp_path)
    assert done.returncode == 2
    assert [path.name for path in tmp_path.iterdir()] == ["thesis.txt"]


def test_a_rebuild_removes_its_own_old_pages_and_nothing_else(tmp_path):
    for name in ("old", "new"):
        (tmp_path / name).mkdir()
        (tmp_path / name / f"{name}.html").write_text(name)
    publish(tmp_path / "old", tmp_path / "site")
    (tmp_path / "site" / "audit.pdf").write_text("mine")
    publish(tmp_path / "new", tmp_path / "site")
    assert sorted(path.name for path in (tmp_path / "site").glob("[!.]*")) == [
        "audit.pdf",
        "new.html",
    ]


def test_the_markdown_comes_with_a_complete_configuration(tmp_path, monkeypatch):
    """Every other build makes its pages from the same two, so these may be few."""

    def generate(docs, *_):
        docs.mkdir()
        (docs / "index.md").write_text("# Home")
        return Generated([{"Żółć: a #1": ["index.md"]}], True, [], "", [])

    monkeypatch.setattr(site_command, "generate", generate)
    assert main(["site", "--markdown", str(tmp_path)]) == 0
    config = yaml.safe_load(html_of(tmp_path / "mkdocs.yml"))
    own = yaml.safe_load(html_of(OURS.home / "mkdocs.yml"))
    del own["hooks"]
    assert config == {**own, "nav": [{"Żółć: a #1": ["index.md"]}]}
    assert (tmp_path / "docs" / "index.md").is_file()
    assert main(["site", "--markdown", str(tmp_path), "--serve"]) == 2


def test_mkdocs_serves_a_checkout(tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFFBOOK_TARIFFS", "pzu-appraisers")
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    command = ("mkdocs", "serve", "-f", OURS.home / "mkdocs.yml", "-a", address)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen([sys.executable, "-m", *command], cwd=tmp_path, **pipes) as server:
        try:
            found = next(
                filter(None, (re.search(r"http://127\S+", line) for line in server.stdout))
            )
            with urlopen(found[0] + "pzu-appraisers/clauses.html") as page:
                assert "Claim-free discount" in page.read().decode()
        finally:
            server.terminate()

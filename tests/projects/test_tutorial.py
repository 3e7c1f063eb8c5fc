"""docs/own-tariff.md is followed as it is written, and the site that it ends in is visited."""

import doctest
import io
import os
import re
import shlex
import subprocess
import sys
import threading
import zipfile

import pytest
from playwright.sync_api import expect

from tariffbook.project import OURS
from tariffbook.site.publishing.redistributed import EDITOR, PYODIDE
from tariffbook.site.publishing.serve import server_for

TUTORIAL = (OURS.docs / "own-tariff.md").read_text(encoding="utf-8")
BLOCK = re.compile(r"(?ms)(?:^\*\*`([^`\n]+)`\*\*\n\n)?^```(\w+)\n(.*?)^```")
OF_OUR_FOUR = re.compile(r"(?i)pzu|concordia|valuers|apprais|\b(PL[NZ]|RUB)\b|model-written")
PATIENCE_MS = 120_000
DRAFT = b"""Feature: Mine
  @clause.acme-boats/2
  Scenario: A boat of nine
    Given the acme-boats tariff
    And a boat of 9 metres
    When the premium is quoted
    Then the premium is 260.00 GBP
"""


def change(project, file, diff):
    lines = diff.splitlines(keepends=True)
    before = "".join(line[1:] or "\n" for line in lines if line[0] != "+")
    project.edit(file, before, "".join(line[1:] or "\n" for line in lines))


def follow(project, session):
    for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", session):
        program, *arguments = shlex.split(command)
        # pytest and MkDocs keep state of their own, so they get a process of their own.
        if program == "pytest" or arguments == ["site"]:
            done = subprocess.run(
                [sys.executable, "-m", program, *arguments],
                cwd=project.home,
                env={**os.environ, **project.env, "PYTHONIOENCODING": "utf-8"},
                capture_output=True,
                encoding="utf-8",
            )
        else:
            done = project.run(*arguments)
        assert done.returncode == 0, done.stdout + done.stderr
        assert doctest.OutputChecker().check_output(shown, done.stdout, doctest.ELLIPSIS), (
            done.stdout
        )


@pytest.fixture(scope="module")
def home(scratch_in, tmp_path_factory):
    with scratch_in(tmp_path_factory.mktemp("tutorial")) as scratch:
        project = scratch.new("acme-boats")
        unshown = {*project.home.glob("src/*/*.py"), *project.home.glob("features/*/*.feature")}
        for file, language, text in BLOCK.findall(TUTORIAL):
            if language == "console":
                follow(project, text)
            elif language == "diff":
                change(project, file, text)
            elif file and (project.home / file).exists():
                assert (project.home / file).read_text("utf-8") == text
                unshown.discard(project.home / file)
            elif file:
                (project.home / file).write_text(text, encoding="utf-8")
        assert not unshown
    return project.home


def test_it_ends_in_a_site_of_its_own(home, assert_links_arrive):
    site = home / "site"
    assert_links_arrive(site)
    assert "<title>Acme boats</title>" in (site / "index.html").read_text("utf-8")
    assert "Say here who keeps" in (site / "about.html").read_text("utf-8")
    assert "Equipment bought on or after" in (site / "acme-boats/clauses.html").read_text("utf-8")


def test_the_site_has_no_trace_of_the_shipped_tariffs(home):
    kinds = (".html", ".json", ".csv", ".js", ".css")
    others = ("pyodide", "javascripts", "editor")
    paths = (p for p in (home / "site").rglob("*") if not {*others} & {*p.parts})
    texts = {str(p): p.read_text("utf-8") for p in paths if p.suffix in kinds}
    for path in home.glob("site/assets/try/*.zip"):
        with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as archive:
            ours = (name for name in archive.namelist() if name.startswith("tariffbook/"))
            texts |= {name: archive.read(name).decode() for name in ours}
    assert len(texts) > 30
    assert {
        n: found[0] for n, text in texts.items() if (found := OF_OUR_FOUR.search(n + text))
    } == {}


def test_try_it_and_write_run_the_projects_own_code(home, browser, npm_package, without_search):
    for package in (PYODIDE, *EDITOR):
        npm_package(package)
    with server_for(home / "site", 0) as server, browser.new_context() as context:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page, url = context.new_page(), f"http://127.0.0.1:{server.server_port}"
        without_search(page)
        try:
            page.goto(f"{url}/acme-boats/try.html")
            page.get_by_label("Length").fill("13")
            # 1 150, and an eighth, less a tenth.
            expect(page.locator(".try-amount")).to_contain_text("164.38", timeout=PATIENCE_MS)
            page.goto(f"{url}/write.html")
            with page.expect_file_chooser() as chooser:
                page.get_by_role("button", name="Open a file").click()
            chooser.value.set_files(
                {"name": "a.feature", "mimeType": "text/plain", "buffer": DRAFT}
            )
            expect(page.locator("#write-editor")).to_contain_text("nine", timeout=PATIENCE_MS)
            page.locator("#write-run").click()
            expect(page.locator("#write-verdict")).to_contain_text("to mend", timeout=PATIENCE_MS)
            assert "1 passed; 0 to mend" in page.locator("#write-verdict").inner_text()
        finally:
            server.shutdown()

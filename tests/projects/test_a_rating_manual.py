"""A made-up motor tariff that is mostly tables, from `pin` to Try it."""

import os
import runpy
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tariffbook.site.publishing.redistributed import PYODIDE
from tariffbook.site.publishing.serve import server_for

MOTOR = runpy.run_path(str(Path(__file__).with_name("motor.py")))
FEATURE, CODE = "features/motor/01-motor.feature", "src/motor/__init__.py"
TERRITORIES = "src/motor/tables/territories.csv"
PATIENCE_MS = 120_000


def written(scratch, more_territories=()):
    for name, text in MOTOR["files"](more_territories).items():
        (scratch.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (scratch.folder / name).write_text(text, encoding="utf-8")
    scratch.install(scratch.folder)
    done = scratch.run("pin", "motor")
    assert done.returncode == 0, done.stdout + done.stderr
    return scratch


@pytest.fixture
def motor(scratch):
    return written(scratch)


def test_it_passes_with_a_few_examples_and_no_excuses(motor):
    assert motor.run("mutate", "--record").returncode == 0
    done = motor.run("check")
    assert (done.returncode, "Remark" in done.stdout) == (0, False), done.stdout
    # The terms of 9 and 10 months can move along the flat stretch from 9 to 12.
    figures = "2 excused with a reason, 0 not pinned; 2 of 2 tables in files sampled by examples"
    assert figures in done.stdout

    motor.edit(TERRITORIES, "Alaldun,0.74", "Alaldun,0.75")
    done = motor.run("check")
    assert (done.returncode, "territories" in done.stdout) == (1, True)
    assert "Mutation:   not shown" in done.stdout
    assert motor.run("pin", "motor", "--accept", "2").returncode != 0


def feature(old, new=""):
    return FEATURE, old, new


ONLY_CARS = feature("| tractor | 465.00 |", "| car | 558.00 |")
NO_LOOK_UP = [
    (
        CODE,
        "work.look_up(printed.territories, case.territory)",
        "printed.territories.get(case.territory, (1, 1))",
    ),
    feature("the case is refused under clause 2", "the premium is 930.00"),
]
NO_MISS = [
    feature("Given the territory is Paris", "Given the age is 15"),
    feature("under clause 2", "under clause 3"),
]


@pytest.mark.parametrize(
    ("edits", "lacking"),
    [
        ([ONLY_CARS], ['a result that turns on "Tractors"']),
        (NO_MISS, ["a case that the table does not hold"]),
        ([feature("| 22 | 3 | 648.00 |")], ['differ by "Age"', 'differ by "Experience"']),
        ([feature("| 21 | 2", "| 20 | 2"), feature("| 22 | 3", "| 23 | 3")], ['band of "Age"']),
        (NO_LOOK_UP, ['"Cars"', '"Tractors"', '"Territory"', "does not hold"]),
    ],
)
def test_each_thing_that_examples_must_show_of_a_file_is_asked_for(motor, edits, lacking):
    for edit in edits:
        motor.edit(*edit)
    done = motor.run("check")
    told = done.stdout.partition("no example tagged for it has:\n")[2].partition("\nAdd one")[0]
    assert len(told.splitlines()) == len(lacking), done.stdout
    assert all(part in told for part in lacking)
    assert (done.returncode, "1 of 2 tables" in done.stdout) == (1, True)
    assert motor.run("review", "motor/2", "motor/3", "--by", "A name").returncode == 1


def test_a_demand_that_no_case_could_meet_can_be_excused(motor):
    motor.edit(*ONLY_CARS)
    entry = motor.run("check").stdout.partition("[[equivalent]]")[2].partition("\n\n")[0]
    (motor.home / "features/motor/equivalents.toml").write_text(
        f"format = 1\n[[equivalent]]{entry}"
    )
    assert motor.run("check").returncode == 0


def test_a_table_in_a_rule_keeps_its_standard_and_its_misses_are_summed_up(motor):
    text = (motor.home / FEATURE).read_text("utf-8")
    (motor.home / FEATURE).write_text(text.partition("        | 4 | 334.80 |")[0], "utf-8")
    done = motor.run("check")
    assert '6: 0.8 -> 6: 0.9  (under "Factor")' in done.stdout
    assert 'more changes under "Months"' in done.stdout
    assert (done.returncode, len(done.stdout.splitlines()) < 70) == (1, True)


@pytest.fixture(scope="module")
def site(scratch_in, tmp_path_factory):
    with scratch_in(tmp_path_factory.mktemp("motor")) as scratch:
        # So many that they stand beside the page, and with a name that must stay text.
        extra = [(f"Zone {n}z", "1.00", "2.00") for n in range(300)] + [
            ("=<b>x</b>", "3.00", "4.00")
        ]
        project = written(scratch, extra)
        done = subprocess.run(
            [sys.executable, "-m", "tariffbook", "site"],
            cwd=project.home,
            env={**os.environ, **project.env},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
    return project.home / "site"


def test_the_site_shows_each_table_and_its_evidence(site):
    clauses, card = ((site / f"motor/{p}.html").read_text("utf-8") for p in ("clauses", "rates"))
    assert clauses.count("sampled</span> by") == 2
    assert card.count("on the straight line") == card.count("figures of “Months”") == 1
    assurance = (site / "assurance.html").read_text("utf-8")
    assert "A table in a file is only sampled" in assurance
    assert ("Age \\ Experience" in card, "Alalal" in card, "Zone 299z" in card) == (
        True,
        True,
        False,
    )
    assert "'=<b>x</b>,3.00,4.00" in (site / "motor/tables/territories.csv").read_text("utf-8")


def test_a_long_table_is_filtered_from_disk(site, browser):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto((site / "motor/rates.html").as_uri())
        table = page.locator("#territories")
        expect(table.locator("output")).to_have_text("The first 25 of 666 rows")
        table.get_by_role("button", name="Show more rows").click()
        expect(table.locator("tbody tr")).to_have_count(200)
        table.get_by_label("Find in Territory factors").fill("<B>")
        expect(table.locator("tbody td")).to_have_text(["=<b>x</b>", "3.00", "4.00"])
        expect(table.locator("output")).to_have_text("1 that match, among 666 rows")


def test_try_it_has_the_files(site, browser, npm_package, without_search):
    npm_package(PYODIDE)
    with server_for(site, 0) as server, browser.new_context() as context:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = context.new_page()
        without_search(page)
        try:
            page.goto(f"http://127.0.0.1:{server.server_port}/motor/try.html")
            page.locator('[data-name="territory"] input').fill("alaldun")
            # 1 000 x 0.74 x 0.93.
            expect(page.locator(".try-amount")).to_contain_text("688.20", timeout=PATIENCE_MS)
        finally:
            server.shutdown()

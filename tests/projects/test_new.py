"""`tariffbook new`, and the project that it writes."""

import csv
import io
import json
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import tariffbook
from tariffbook.project import OURS


def test_it_has_our_top_level_and_asks_pip_for_no_tariffbook(acme):
    visible = {path.name for path in acme.home.iterdir() if not path.name.startswith(".")}
    assert visible == {
        "pyproject.toml",
        "mkdocs.yml",
        "README.md",
        "docs",
        "features",
        "src",
        "tests",
    }
    assert all((OURS.home / name).exists() for name in visible)
    settings = tomllib.loads((acme.home / "pyproject.toml").read_text("utf-8"))
    assert settings["project"]["dependencies"] == []
    code = "".join(path.read_text("utf-8") for path in acme.home.glob("src/*/*.py"))
    assert "acme-boats" not in code
    assert "acme_boats" not in code


def test_it_has_nothing_to_mend_and_no_remark(acme):
    assert acme.run("mutate", "--record").returncode == 0
    done = acme.run("check", cwd=acme.home / "features")
    assert done.stdout.splitlines() == [
        "Clauses:    5 proven by scenarios, 1 informative, 0 not proven",
        "Restated:   6 clauses state the figures last verified, 0 do not",
        "Original:   acme-boats: 16 of 17 lines in clauses, 1 in headings; 17 of 17 figures found",
        "Figures:    11 pinned by examples, 0 excused with a reason, 0 not pinned; "
        "1 of 1 table in files sampled by examples",
        "Mutation:   acme-boats: 5 changes: 5 killed, 0 equivalent, 0 survived; 10 of 10 branches",
        "Sign-offs:  0 approved, 0 changed since approval, 7 unreviewed",
        "15 passed; 0 to mend",
    ]
    listing = acme.home / "features/acme-boats/original.toml"
    before = listing.read_bytes()
    assert (acme.run("pin", "acme-boats").returncode, listing.read_bytes()) == (0, before)


def test_it_calculates_from_any_folder(acme, tmp_path):
    (tmp_path / "in.csv").write_text("Length,Racing\n13,yes\n21,no\n")
    rated = acme.run("batch", "acme-boats", "in.csv", "-o", "out.csv", cwd=tmp_path)
    rows = csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text("utf-8-sig")))
    assert (rated.returncode, [row["amount"] for row in rows]) == (1, ["1293.75", ""])
    done = acme.run("quote", "--json", "--length", "9", "acme-boats", cwd=tmp_path)
    assert json.loads(done.stdout)["readings"] == {"discount-base": "with-racing"}
    assert str(tariffbook.calculate("acme-boats", "quote", {"length": 9}).amount) == "260.00"


@pytest.mark.parametrize(
    "name",
    [
        *("Acme", "acme_boats", "acme boats", "9lives", "acme-", "łódź", "a" * 51, "common"),
        *("pzu-glass", "tariffbook", "json", "class", "pytest-bdd", "pyyaml", "tests", "nul"),
    ],
)
def test_a_name_that_is_no_good_is_refused(scratch, name):
    done = scratch.run("new", name)
    assert (done.returncode, "cannot be a tariff's id" in done.stderr) == (2, True)
    assert not list(scratch.folder.iterdir())


def test_only_a_new_or_empty_folder_is_written_to(scratch):
    for name in ("empty", "used"):
        (scratch.folder / name).mkdir()
    for name in ("used/.notes", "file"):
        (scratch.folder / name).write_text("Mine")
    assert scratch.run("new", ".", cwd=scratch.folder / "empty").returncode == 0
    assert (scratch.folder / "empty/src/empty/rules.py").exists()
    for name in ("used", "file", "empty"):
        done = scratch.run("new", name)
        assert (done.returncode, "is not an empty folder" in done.stderr) == (2, True)
    assert [path.name for path in (scratch.folder / "used").iterdir()] == [".notes"]
    assert "cannot be written" in scratch.run("new", "file/boats").stderr


def test_before_it_is_installed_every_command_says_so(scratch):
    scratch.run("new", "acme-boats")
    home = scratch.folder / "acme-boats"
    for command in ("check", "site", "mutate", "steps", "quote acme-boats", "example acme-boats"):
        done = scratch.run(*command.split(), cwd=home)
        assert (done.returncode, "run: pip install -e ." in done.stderr) == (2, True), command
    done = subprocess.run(
        [sys.executable, "-m", "pytest"], cwd=home, capture_output=True, text=True
    )
    assert "pyproject.toml:16: acme-boats is not installed yet" in done.stderr
    assert "Traceback" not in done.stderr


def test_it_works_as_notepad_saves_it(acme):
    for path in filter(Path.is_file, acme.home.rglob("*")):
        path.write_text(path.read_text("utf-8"), encoding="utf-8-sig", newline="\r\n")
    assert [acme.run(command).returncode for command in ("check", "mutate")] == [0, 0]


def test_rules_may_stand_in_sub_packages(acme, monkeypatch):
    package = acme.home / "src/acme_boats"
    (package / "part_a").mkdir()
    (package / "part_a/__init__.py").write_text('"""Paragraphs 2 to 5."""\n')
    (package / "rules.py").rename(package / "part_a/rules.py")
    for name in ("inputs", "parameters"):
        acme.edit("src/acme_boats/part_a/rules.py", f"from .{name}", f"from ..{name}")
    acme.edit("src/acme_boats/__init__.py", ".rules import premium", ".part_a import rules")
    acme.edit("src/acme_boats/__init__.py", "rule=premium", "rule=rules.premium")
    monkeypatch.setenv("PYTHONPATH", acme.env["PYTHONPATH"])
    assert acme.run("mutate", "--record").returncode == 0
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(acme.folder / "none"))
    assert acme.run("site", "--markdown", "out").returncode == 0
    code = (acme.home / "out/docs/acme-boats/api.md").read_text("utf-8")
    assert "## Code: part a: rules" in code
    assert "{#acme_boats.part_a.rules.racing_surcharge}" in code

    acme.edit("src/acme_boats/part_a/rules.py", "{racing_rate}", "{racing_rat}")
    assert "src/acme_boats/part_a/rules.py:" in acme.run("check").stdout

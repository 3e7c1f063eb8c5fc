"""Which tariffs there are, and which project a command concerns."""

import json
import shutil
import subprocess
import sys

import jsonschema
import pytest
import yaml

import tariffbook
from tariffbook.core.calculating.tariff_lint import require_sound
from tariffbook.tariffs import load_tariff, shipped_ids

QUOTE = ("quote", "pzu-appraisers", "--guarantee-sum", "100000", "--net-revenue", "1")


def test_the_public_list_and_schema(acme):
    listed = tariffbook.list_tariffs()
    assert [tariff["id"] for tariff in listed] == [*shipped_ids(), "acme-boats"]
    assert listed == json.loads(acme.run("tariffs", "--json").stdout)
    assert listed[-1]["calculations"] == {"quote": "The annual premium"}
    assert listed[-1]["readings"] == {"discount-base": ["with-racing", "base-only"]}
    schema = tariffbook.case_schema("acme-boats", "quote")
    assert schema == json.loads(acme.run("schema", "acme-boats").stdout)
    is_valid = jsonschema.Draft202012Validator(schema).is_valid
    assert (is_valid({"length": 8}), is_valid({"racing": True})) == (True, False)
    with pytest.raises(tariffbook.InvalidCase, match="did you mean quote"):
        tariffbook.case_schema("acme-boats", "qoute")


@pytest.mark.parametrize("tariff", shipped_ids())
def test_a_shipped_tariff_passes_what_others_are_held_to_when_they_load(tariff):
    require_sound(load_tariff(tariff))


def test_a_shipped_quote_reads_no_metadata():
    code = f"import sys, tariffbook.cli; tariffbook.cli.main({QUOTE}); print(*sys.modules)"
    words = subprocess.run([sys.executable, "-c", code], capture_output=True).stdout.split()
    assert b"570.00" in words
    assert not {b"importlib.metadata", b"tariffbook.project", b"tomllib"} & {*words}


def test_nothing_in_the_current_folder_is_run(acme, tariffbook):
    here = acme.folder / "here"
    shutil.copytree(acme.paths[0], here)
    (here / "acme_boats").mkdir()
    (here / "acme_boats/__init__.py").write_text("print('It ran')")
    assert "acme" not in tariffbook("tariffs", cwd=here).stdout
    done = tariffbook("tariffs", cwd=here, env=acme.env)
    assert ("Acme boats" in done.stdout, "It ran" in done.stdout) == (True, False)


def test_two_projects_with_one_id_stop_only_each_other(acme):
    acme.new("other")
    acme.edit("pyproject.toml", 'other = "other"', 'acme-boats = "other"\npzu-glass = "other"')
    acme.install(acme.home)
    done = acme.run("tariffs", cwd=acme.folder)
    assert "PZU" in done.stdout
    assert "of other: The id acme-boats is also that of a tariff of acme-boats." in done.stderr
    assert "of other: The id pzu-glass is also that of a tariff of tariffbook." in done.stderr
    assert acme.run("quote", "acme-boats", "--length", "8").returncode == 2
    assert acme.run("example", "pzu-glass").returncode == 0
    assert "pyproject.toml:17: pzu-glass is the id of a shipped" in acme.run("check").stderr


def test_a_project_is_not_judged_by_the_code_of_another_copy(acme):
    copy = shutil.copytree(acme.home, acme.folder / "copy")
    assert acme.run("review", cwd=copy).returncode == 0
    acme.edit(copy / "src/acme_boats/parameters.py", "12.5%", "15%")
    done = acme.run("check", cwd=copy)
    assert (done.returncode, "whose code differs from that here" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('."tariffbook.tariffs"]', ".tariffbook.tariffs]", ":15: needs quotes"),
        ('= "acme_boats"', '= "acme_boats:TARIFF"', ":16: The entry point acme-boats must name"),
        ('acme-boats = "', 'Acme = "', "'Acme' cannot be a tariff's id"),
        ('"0.1.0"', "0.1.0", ":7: cannot be read"),
    ],
)
def test_a_slip_in_the_projects_settings_is_told(acme, old, new, message):
    acme.edit("pyproject.toml", old, new)
    done = acme.run("check")
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr


def test_commands_concern_the_project_alone_unless_asked(acme):
    for command in ("steps", "review"):
        assert not any(tariff in acme.run(command).stdout for tariff in shipped_ids())
    done = acme.run("check", "--tariff", "pzu-appraisers", "--clause", "7")
    assert (done.returncode, "acme" in done.stdout) == (0, False)
    done = acme.run("check", "--tariff", "acme-boats", cwd=acme.folder)
    assert (done.returncode, "Run this in its folder" in done.stderr) == (2, True)


def test_approvals_are_kept_at_the_projects_top(acme):
    assert acme.run("review", "acme-boats/3", "--by", "Test", cwd=acme.home / "src").returncode == 0
    assert (acme.home / "sign-offs.toml").exists()
    assert "Sign-offs:  1 approved" in acme.run("check", cwd=acme.home / "docs").stdout


def test_a_kept_original_is_checked_without_being_named(acme):
    acme.edit("features/acme-boats/original.txt", "12.5%", "15%")
    for selection in ((), ("--tariff", "acme-boats")):
        done = acme.run("check", *selection)
        assert done.returncode == 1
        assert "see features/acme-boats/original.txt, line 10" in done.stdout
        assert "run: tariffbook pin acme-boats --accept 3" in done.stdout
    (acme.home / "features/acme-boats/original.txt").unlink()
    assert "the originals were not checked" in acme.run("check").stdout
    assert "--sources: is required" in acme.run("pin", "acme-boats").stderr


def test_features_that_are_missing_or_misplaced_are_told(acme):
    (acme.home / "features/acme-boats").rename(acme.home / "features/boats")
    done = acme.run("check")
    assert "features/boats/original.toml:1: No tariff of this project has" in done.stdout
    shutil.rmtree(acme.home / "features")
    done = acme.run("check")
    assert done.returncode == 1
    assert "features/acme-boats:1: The tariff has no features." in done.stdout


def test_a_broken_tariff_does_not_stop_the_check_of_its_neighbour(acme):
    (acme.home / "src/later").mkdir()
    (acme.home / "src/later/__init__.py").write_text("import missing\n")
    acme.edit("pyproject.toml", '= "acme_boats"', '= "acme_boats"\nlater = "later"')
    acme.install(acme.home)
    done = acme.run("check")
    assert "src/later/__init__.py:1: The tariff later does not load" in done.stdout
    assert (done.returncode, done.stdout.splitlines()[-1]) == (1, "15 passed; 1 to mend")
    assert acme.run("check", "--tariff", "acme-boats").returncode == 0


def test_a_tariff_needs_no_quote_and_no_steps(acme):
    acme.edit("src/acme_boats/__init__.py", '"quote"', '"levy"')
    (acme.home / "src/acme_boats/steps.py").unlink()
    assert acme.run("example", "acme-boats", "-o", "in.csv").returncode == 0
    assert "263.25" in acme.run("batch", "acme-boats", "in.csv", "-o", "out.csv").stderr
    assert "Premium: 125.00 GBP" in acme.run("levy", "acme-boats", "--length", "8").stdout
    assert "Given the length is …" in acme.run("steps").stdout
    acme.edit("src/acme_boats/__init__.py", '"levy"', '"review"')
    assert "hidden by the command of this name" in acme.run("tariffs").stdout


def test_a_projects_settings_and_pages_join_ours(acme, monkeypatch):
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(acme.folder / "none"))
    acme.edit("mkdocs.yml", "copyright:", "extra_css: [ours.css]\ncopyright:")
    (acme.home / "docs/analyst.md").write_text("# Ask us")
    assert acme.run("site", "--markdown", "out").returncode == 0
    settings = yaml.safe_load((acme.home / "out/mkdocs.yml").read_text("utf-8"))
    assert (settings["site_name"], settings["extra_css"][-1]) == ("Acme boats", "ours.css")
    assert "assets/tariffbook.css" in settings["extra_css"]
    assert (acme.home / "out/docs/analyst.md").read_text() == "# Ask us"
    (acme.home / "docs/matrix.md").write_text("# All is well")
    assert "matrix.md: has the name of a page" in acme.run("site", "--markdown", "out").stderr
    acme.edit("mkdocs.yml", "[ours.css]", "a: b")
    assert "mkdocs.yml:4: is not plain YAML" in acme.run("site").stderr
    acme.edit("mkdocs.yml", "extra_css: a: b", "site_dir: elsewhere")
    assert "cannot set site_dir" in acme.run("site").stderr

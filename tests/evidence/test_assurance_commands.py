"""`check`, `pin` and `review` from end to end."""

import pytest

from tariffbook.cli import main

REVIEW = ("review", "boats/1", "--by", "Test")


def test_check_says_what_it_did_and_did_not_check(project):
    done = project.run("check")
    assert done.returncode == 0
    assert done.stdout.splitlines() == [
        "Clauses:    2 proven by scenarios, 3 informative, 0 not proven",
        "Restated:   5 clauses state the figures last verified, 0 do not",
        "Originals:  the originals were not checked; pass --sources DIR",
        "Figures:    0 pinned by examples, 0 excused with a reason, 0 not pinned",
        "Mutation:   not shown, as `tariffbook mutate --record` has not been run",
        "Sign-offs:  0 approved, 0 changed since approval, 6 unreviewed",
        "4 passed; 0 to mend",
    ]


def test_an_unpinned_clause_fails_without_sources_and_cannot_be_approved(project):
    project.edit(project.listing, '"3-5", fingerprint', '"3-5" }#')
    done = project.run("check")
    assert (done.returncode, "No passage is recorded for 1." in done.stdout) == (1, True)
    assert project.run(*REVIEW).returncode == 1
    assert "1 pinned, 0 moved" in project.run("pin", "boats", "--sources", "sources").stdout
    done = project.run("check", "--sources", "sources")
    assert (done.returncode, "5 of 5 figures found" in done.stdout) == (0, True)


def test_a_misstated_figure_fails_every_check_and_cannot_be_approved(project):
    project.edit(project.feature, "Up to 8 metres", "Up to 9 metres")
    for command in (("check", project.feature), ("check", "--clause", "2.1"), REVIEW, ("check",)):
        done = project.run(*command)
        assert (done.returncode, "states 9" in done.stdout) == (1, True)
    assert "1 proven by scenarios, 3 informative, 1 not proven" in done.stdout


@pytest.mark.parametrize("gap", ["", "\n", "    # A comment\n"])
def test_a_figure_that_the_original_lacks_counts_on_any_line_of_its_clause(boats, gap):
    boats.edit(
        boats.feature, "    Up to 8 metres", f"{gap}    With a fee of 70 PLN. Up to 8 metres"
    )
    done = boats.run("check", "--sources", "sources")
    assert "states 70 PLN, which is not in its passage" in done.stdout
    assert "1 proven by scenarios, 3 informative, 1 not proven" in done.stdout
    assert boats.run(*REVIEW, "--sources", "sources").returncode == 1
    assert not boats.sign_offs.exists()


def test_a_missing_original_fails_with_a_selection_too(project):
    project.original.unlink()
    for selection in ((), (project.feature,)):
        done = project.run("check", "--sources", "sources", *selection)
        assert done.returncode == 1
        assert "boats.txt:1: The original of boats cannot be read" in done.stdout


def test_a_revised_original_from_approval_to_approval(project):
    assert project.run(*REVIEW, "--on", "2.1.2020", "--note", "Seen").returncode == 0
    assert "approved by Test on 2020-01-02: Seen" in project.run("review").stdout
    project.edit(project.original, "Składka roczna", "\nSkładka za rok")
    done = project.run("check", "--sources", "sources", "--junit", "junit.xml")
    assert done.returncode == 1
    assert "Remark: features/boats/original.toml:1: 4 of the clauses merely moved" in done.stdout
    assert "boats/1 has changed since approval by Test on 2020-01-02 (original)" in done.stdout
    assert "has changed in the original" in (project.folder / "junit.xml").read_text("utf-8")
    assert project.run(*REVIEW, "--sources", "sources").returncode == 1
    done = project.run("pin", "boats", "--sources", "sources", "--accept", "1")
    assert (done.returncode, "Składka za rok" in done.stdout) == (0, True)
    assert project.run("check").returncode == 1
    assert project.run(*REVIEW).returncode == 0
    assert project.run("check").returncode == 0


@pytest.mark.parametrize(
    ("old", "new"),
    [("| 2000.00 |", "| 2001.00 |"), ("20 metres", "2 metres"), ("Scenario Outline:", "scenario")],
)
def test_what_does_not_pass_is_not_approved(project, old, new):
    project.edit(project.feature, old, new)
    done = project.run(*REVIEW, "boats/2.1")
    assert (done.returncode, "Nothing was recorded" in done.stdout) == (1, True)
    assert not project.sign_offs.exists()


def test_a_damaged_sign_off_file_fails_check(project):
    project.sign_offs.write_text("format = ")
    done = project.run("check")
    assert (done.returncode, "sign-offs.toml:1: The file is damaged" in done.stdout) == (1, True)


def test_a_scenario_that_never_cites_its_clause_gets_a_remark(project):
    project.edit(
        project.feature, "    Scenario: Twenty", "    @clause.boats/2.1\n    Scenario: Twenty"
    )
    for selection in ((), (project.feature,)):
        done = project.run("check", *selection)
        assert done.returncode == 0
        assert done.stdout.count("Remark:") == 1
        assert (
            "Twenty metres: passes, but its calculation never cites @clause.boats/2.1"
            in done.stdout
        )


@pytest.mark.parametrize("command", ["pin boats --sources sources", "mutate --record"])
def test_nothing_is_written_into_an_installed_package(project, monkeypatch, command):
    monkeypatch.setattr(f"tariffbook.cli.{command.split()[0]}.PACKAGE", project.folder)
    done = project.run(*command.split())
    assert (done.returncode, "installed package" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("review pzu-appraisers/1 --object No", "--by: is required"),
        ("review pzu-appraisers/1 --by Test --object=", "--object: needs some words"),
        ("review pzu-appraisers/1 --by Test --comment A --note B", "--note: does not go with"),
        ("review pzu-appraisers/1 --by Test --withdraw", "no approval or objection by Test"),
        ("review pzu-appraisers --by Test", "with --all"),
        ("review pzu-apraisers", "did you mean pzu-appraisers?"),
        ("review --import none.json --by Test", "--import: takes no --by"),
        ("review --import none.json", "none.json: cannot be read"),
        ("review --by Test", "name what is approved"),
        ("review pzu-apraisers/3.1 --by Test", "did you mean pzu-appraisers/3.1?"),
        ("review pzu-appraisers/1 --by Test --on 2199-01-01", "in the future"),
        ("review pzu-appraisers/1 --by Test --on soon", "--on: expected a date"),
        ("review pzu-appraisers/1 --by Te\x1bst", "--by: has a character"),
        ("review --sign-offs none.toml", "none.toml: cannot be read"),
        ("check --sources none", "none: is not a folder"),
        ("check --tariff pzu-appraisers --sign-offs s.toml", "needs the whole specification"),
    ],
)
def test_bad_arguments(command, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(command.split(" ")) == 2
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())

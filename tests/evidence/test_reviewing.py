"""Objections, comments and withdrawals, from the terminal and from a file that the site saved."""

import json
from pathlib import Path

import pytest

from tariffbook.evidence.signoffs.records import read_decisions

SAVED = Path(__file__).with_name("review-format-1.json")


def review(project, *arguments, status=0):
    done = project.run("review", *arguments)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def saved(project, old="", new=""):
    text = SAVED.read_text(encoding="utf-8")
    assert old in text
    (project.folder / "r.json").write_text(text.replace(old, new, 1), encoding="utf-8")
    return "r.json"


def test_an_objection_outweighs_approvals_and_changes_until_its_author_ends_it(project):
    review(project, "boats/1", "--by", "A")
    review(project, "boats/1", "--by", "Test B", "--object", "No", "--on", "2020-01-02")
    assert "the objection by Test B is open" in review(project, "boats/1", "--by", "C")
    review(project, "boats/1", "--by", "Test B", "--comment", "Still no")
    review(project, "boats/1", "--by", "C", "--withdraw")
    *lines, total = review(project, "boats/1").splitlines()
    assert total == "0 approved, 0 changed since approval, 0 unreviewed, 1 objected"
    assert lines[0] == "clause  boats/1  objected by Test B on 2020-01-02: No"
    assert [line.split()[0] for line in lines[1:]] == ["approval", "commented", "withdrawn"]
    done = project.run("check")
    assert (done.returncode, 'objection by Test B on 2020-01-02: "No"' in done.stdout) == (1, True)

    project.edit(project.feature, "Length sets", "Size sets")
    shown = review(project, "boats")
    assert "objected by Test B on 2020-01-02, changed since (text): No" in shown
    assert "as seen by Test B and A (-)" in shown
    assert "- Length sets the premium\n    + Size sets the premium" in shown
    review(project, "boats/1", "--by", "test  b")
    shown = review(project, "boats/1")
    assert "closed objection by Test B" in shown
    assert "changed since approval by A" in shown
    assert shown.endswith("1 approved, 0 changed since approval, 0 unreviewed\n")
    assert project.run("check").returncode == 0


def test_to_withdraw_an_objection_does_not_bring_back_its_authors_approval(project):
    for flags in ((), ("--object", "No"), ("--withdraw",)):
        review(project, "boats/1", "--by", "A", *flags)
    assert review(project, "boats/1").startswith("clause  boats/1  unreviewed")
    review(project, "boats/1", "--by", "A", "--withdraw", status=2)


def test_an_objection_outlives_its_clause(project):
    review(project, "boats/length", "--by", "A", "--object", "No")
    project.edit(project.feature, "@reading.boats/length", "@reading.boats/size")
    assert "no longer exists, but has an objection by A" in project.run("check").stdout
    review(project, "boats/length", "--by", "A", "--withdraw")
    assert "objection" not in project.run("check").stdout


def test_all_names_what_it_could_not_approve_and_ends_no_objection(project):
    project.edit(project.feature, "| 2000.00 |", "| 2001.00 |")
    review(project, "boats/1", "--by", "B", "--comment", "It fails")
    review(project, "boats/2.1", "--by", "A", "--object", "No")
    shown = review(project, "boats", "--all", "--by", "A", status=1)
    assert "Could not approve clause boats/1 (" in shown
    assert "Could not approve clause boats/2.1 (" in shown
    assert "4 approved now, 0 before, 2 could not be" in shown
    assert "0 approved now, 4 before" in review(project, "boats", "--all", "--by", "A", status=1)
    review(project, "boats/1", "--by", "B", "--object", "It fails")
    assert "4 approved, 0 changed since approval, 0 unreviewed, 2 objected" in review(project)


def test_further_reviewers_add_no_further_copy(project):
    for name in "AB":
        review(project, "boats/1", "--by", name)
    assert project.sign_offs.read_text("utf-8").count('name = "Words"') == 1
    first, second = read_decisions(project.sign_offs)
    assert first.kept == second.kept != ()


def test_a_saved_file_of_format_1_is_added_once(project):
    assert "5 decisions added, 0 there already" in review(project, "--import", SAVED)
    shown = review(project, "boats")
    assert "objected by Test Żółć on 2020-01-02: Żagle: <b>not</b> **so**" in shown
    assert "1 approved, 0 changed since approval, 4 unreviewed, 1 objected" in shown
    review(project, "boats/2.1", "--by", "Test Żółć", "--withdraw")
    project.edit(project.feature, "Length sets", "Size sets")
    before = project.sign_offs.read_bytes()
    assert "0 decisions added, 5 there already" in review(project, "--import", SAVED)
    assert project.sign_offs.read_bytes() == before
    assert "- Length sets the premium" in review(project, "boats/1")


def test_a_decision_on_what_has_changed_is_turned_away_by_name(project):
    project.edit(project.feature, "Sails cost more", "Sails are extra")
    shown = review(project, "--import", SAVED, status=1)
    assert "Turned away the objection on clause boats/2.1 (Sails are extra)" in shown
    assert "changed since it was read (text)" in shown
    assert "It said: Żagle" in shown
    assert len(read_decisions(project.sign_offs)) == 4


def test_an_imported_approval_must_pass_as_any_other(project):
    project.edit(project.rules, "2_000", "2_001")
    shown = review(project, "--import", SAVED, status=1)
    assert "Turned away the approval on clause boats/1 " in shown
    assert "Only what passes now can be approved" in shown
    assert [d.kind for d in read_decisions(project.sign_offs)] == ["objection", "comment"]


def test_an_old_file_does_not_end_a_later_objection(project):
    review(project, "boats/1", "--by", "Test Żółć", "--object", "No", "--on", "2019-01-01")
    assert "A later decision is recorded" in review(project, "--import", SAVED, status=1)
    assert "1 objected" in review(project, "boats/1")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("boats/1", "boats/9", "no such clause"),
        ('"on": "2020', '"on": "2199', "in the future"),
        ('"approval"', '"withdrawal"', "no approval or objection to withdraw"),
    ],
)
def test_one_decision_that_cannot_be_taken_leaves_the_others(project, old, new, cause):
    shown = review(project, "--import", saved(project, old, new), status=1)
    assert cause in shown
    assert "4 decisions added, 0 there already, 1 turned away" in shown


def test_a_damaged_file_changes_nothing(project):
    for old, new, cause in [
        ("\n ]\n}", "", "is damaged"),
        ('"format": 1', '"format": 2', "has format 2"),
        ('"decisions"', '"approvals"', "is no review"),
        ('"Test Żółć"', '" "', "`by`: is empty"),
        ('"withdrawal"', '"veto"', "decision 5: `kind`"),
        ('"A comment"', '""', "decision 3: `note` is empty"),
        ('"Seen"', json.dumps("\x1b[2J"), "decision 4: `note`: has a character"),
        ('"Seen"', "7", "decision 4: `note` is not text"),
        ('"note": "Seen"', '"note": "", "note": ""', "twice"),
        ('.250Z"', '"', "decision 1: `at`: has no time zone"),
        ('"readings"', '"other"', "decision 1: `fingerprints`"),
    ]:
        assert cause in review(project, "--import", saved(project, old, new), status=2)
        assert not project.sign_offs.exists()

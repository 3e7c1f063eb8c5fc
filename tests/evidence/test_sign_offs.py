import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import UTC, date, datetime
from pathlib import Path

import pytest

from tariffbook.cli import main
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.signoffs import records
from tariffbook.evidence.signoffs.contents import PARTS, Item
from tariffbook.evidence.signoffs.decisions import Decision, Kind
from tariffbook.evidence.signoffs.records import add_decisions, read_decisions
from tariffbook.evidence.signoffs.standing import Review, decision_on, read_sign_offs, sign_offs_of
from tariffbook.files.errors import FileProblem
from tariffbook.project import OURS, PACKAGE
from tariffbook.tariffs import load_tariff

FROZEN = Path(__file__).with_name("sign-offs-format-1.toml")
FROZEN_2 = FROZEN.with_name("sign-offs-format-2.toml")
FROZEN_3 = FROZEN.with_name("sign-offs-format-3.toml")
CLAUSE, READING = "clause.boats/1", "reading.boats/length"
DAY, NOW = date(2020, 1, 2), datetime(2020, 1, 2, 12, tzinfo=UTC)
JOINED = """Feature: More
  @clause.boats/1
  Scenario: A long boat
    Given the boats tariff
    And a boat of 30 metres
    When the premium is quoted
    Then the premium is 2000.00 PLN
"""


def approval(by="Test", note=""):
    kept = (Item("text", by, (note, by)),)
    return Decision(Kind.APPROVAL, CLAUSE, by, DAY, note, dict.fromkeys(PARTS, "0"), kept, NOW)


def approval_of(catalogue, entry, by, on):
    return decision_on(catalogue, entry, Kind.APPROVAL, by, on)


def approve(boats, *tags):
    catalogue = boats.catalogue()
    entries = [catalogue.entries[tag] for tag in tags]
    add_decisions(boats.sign_offs, [approval_of(catalogue, e, "Test", DAY) for e in entries])


def state(boats, tag=CLAUSE, file=None):
    catalogue = boats.catalogue()
    return read_sign_offs(catalogue, file or boats.sign_offs).of(catalogue.entries[tag])


@pytest.mark.parametrize("file", [FROZEN, FROZEN_2])
def test_each_format_always_opens_and_its_approvals_hold(boats, file):
    found = state(boats, file=file)
    assert str(*found.approvals) == "approved by Test Żółć on 2020-01-02"
    assert found.holding[-1].note == 'A "sample" for the tests'
    assert state(boats, READING, file).state is Review.APPROVED
    assert state(boats, "clause.boats/2.1", file).state is Review.UNREVIEWED


def test_format_3_always_opens_with_every_kind_of_decision(boats):
    found = state(boats, file=FROZEN_3)
    assert (found.state, found.approvers) == (Review.OBJECTED, [])
    assert [str(each) for each in found.in_force] == [
        "objected by Test B on 2020-01-03",
        "approved by Test Żółć on 2020-01-02",
    ]
    assert [(d.kind, d.note) for d in found.others] == [(Kind.COMMENT, "A comment")]
    assert {decision.kept for decision in found.decisions} == {found.decisions[0].kept}
    assert state(boats, READING, FROZEN_3).approvers == ["Test", "Test B"]
    withdrawn = state(boats, "clause.boats/2.1", FROZEN_3)
    assert [d.kind for d in withdrawn.others] == [Kind.OBJECTION, Kind.WITHDRAWAL]
    assert withdrawn.state is Review.UNREVIEWED


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"objection"', '"objections"', "decision 1 has no valid `kind`"),
        ('kind = "objection"', "", "decision 1 has no valid `kind`"),
        ("Z\n", "\n", "decision 1 has no valid `at`"),
        ("[[decision]]", "[[approval]]", "approval 3 has the unknown key"),
        ("lines = [", 'table = "../x"\nlines = [', "has no valid `kept`"),
    ],
)
def test_a_damaged_objection_is_never_read_as_something_else(tmp_path, old, new, cause):
    path = tmp_path / "s.toml"
    path.write_text(FROZEN_3.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(FileProblem, match=cause):
        read_decisions(path)


def test_the_difference_is_of_words_and_examples_but_not_of_layout(boats):
    boats.edit(boats.feature, "2 000 PLN.", "2 000\n    PLN. No more.")
    boats.edit(boats.feature, "| 9      |", "|10|")
    boats.edit(boats.feature, "Twenty metres", "A long boat")
    assert "\n".join(map(str, state(boats, file=FROZEN_2).approvals[0].differences)).splitlines()[
        :15
    ] == [
        "Words",
        "    Length sets the premium",
        "    Up to 8 metres it is 1 200 PLN, and above that 2 000 PLN.",
        "  + No more.",
        "Example: Both sides of the edge",
        "    Given the boats tariff",
        "    Given a boat of <length> metres",
        "    When the premium is quoted",
        "    Then the premium is <premium> PLN",
        "    Examples:",
        "    | length | premium |",
        "    …",
        "  - | 9 | 2000.00 |",
        "  + | 10 | 2000.00 |",
        "Example of reading length: A long boat (new)",
    ]
    assert (
        state(boats, file=FROZEN_2)
        .approvals[0]
        .differences[-1]
        .title.endswith("Twenty metres (removed)")
    )
    (old,) = state(boats, file=FROZEN).approvals
    assert (old.differences, "format 1" in old.why_no_differences) == ((), True)


def test_a_changed_parameter_voids_it_whatever_format_1_said(
    specification, tmp_path, monkeypatch, capsys
):
    entry, path = specification.entries["clause.pzu-appraisers/3.1"], tmp_path / "s.toml"
    new = approval_of(specification, entry, "Test", DAY)
    marks = {part: mark for part, mark in new.fingerprints.items() if part != "parameters"}
    add_decisions(path, [new, replace(new, by="Other", fingerprints=marks, kept=())])
    tariff = load_tariff(entry.tariff)
    (edition,) = tariff.editions((Amendment(tariff.id, "Made up", {"claim_free_cap": "40%"}),))
    monkeypatch.setitem(vars(tariff), "edition", edition)
    assert read_sign_offs(specification, path).of(entry).approvals[0].changed == ("parameters",)
    old = replace(new, fingerprints=marks, kept=())
    assert sign_offs_of(specification, None, [old]).of(entry).approvals[0].changed == (
        "parameters",
    )
    assert main(["review", "--sign-offs", str(path)]) == 0
    assert "  Figure: Most claim-free discount\n    - 30%\n    + 40%\n" in capsys.readouterr().out


def test_an_amendment_touches_the_approvals_of_the_clauses_that_it_changes(specification):
    entries = [specification.cited("pzu-appraisers", clause) for clause in ("3.1", "3.2", "7")]
    made = [approval_of(specification, entry, "Test", DAY) for entry in entries]
    figures = {"claim_free_cap": "40%", "continuation_discount": "5%", "last_year": 2017}
    amendment = Amendment("pzu-appraisers", "Made up", figures, date(2017, 1, 1))
    touched = sign_offs_of(specification, None, made).touched_by("pzu-appraisers", [amendment])
    assert list(touched) == entries[:1]
    made.append(replace(made[0], kind=Kind.OBJECTION, by="Other"))
    assert not sign_offs_of(specification, None, made).touched_by("pzu-appraisers", [amendment])


def test_nothing_ships_approved():
    assert not [
        *OURS.home.glob("sign-offs*.toml"),
        *(OURS.home / "features").rglob("sign-offs*.toml"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "parts"),
    [
        ("Length sets", "Size sets", ("text",)),
        ("Up to 8 metres", "Under 8 metres", ("text",)),
        ("| 9      |", "| 10     |", ("scenarios",)),
        ("        | 9      | 2000.00 |\n", "", ("scenarios",)),
        ("boats tariff\n", "boats tariff\n    And it has sails\n", ("scenarios", "readings")),
        ("how to measure", "what to measure", ("readings",)),
        ("20 metres", "21 metres", ("readings",)),
        ("@concerns.1", "@concerns.2.1", ("readings",)),
    ],
)
def test_a_change_voids_the_approval(boats, old, new, parts):
    approve(boats, CLAUSE)
    boats.edit(boats.feature, old, new)
    assert (state(boats).state, state(boats).approvals[0].changed) == (Review.CHANGED, parts)
    assert {difference.part for difference in state(boats).approvals[0].differences} == set(parts)
    approve(boats, CLAUSE)
    assert state(boats).state is Review.APPROVED
    assert len(read_decisions(boats.sign_offs)) == 2


def test_a_scenario_joined_from_another_file_voids_it(boats):
    approve(boats, CLAUSE)
    (boats.root / "boats/more.feature").write_text(JOINED)
    assert state(boats).approvals[0].changed == ("scenarios",)


def test_a_changed_passage_voids_the_clause_and_its_readings(boats):
    approve(boats, CLAUSE, READING)
    boats.edit(boats.original, "roczna", "miesięczna")
    boats.pin("1")
    assert (
        state(boats).approvals[0].changed
        == state(boats, READING).approvals[0].changed
        == ("original",)
    )


def test_layout_and_other_clauses_do_not(boats):
    approve(boats, CLAUSE, READING)
    boats.edit(boats.feature, "Up to 8 metres it", "Up to 8\n    metres  it")
    boats.edit(boats.feature, "  @clause.boats/1", "\n\n  # A comment\n  @clause.boats/1")
    boats.edit(boats.feature, "Sails cost more", "Sails are extra")
    boats.feature.write_text(re.sub(r" *\| *", "|", boats.feature.read_text()), newline="\r\n")
    boats.feature.rename(boats.feature.with_name("02-renamed.feature"))
    boats.edit(boats.original, "§ 1.", "\n§ 1.")
    assert boats.pin().moved
    assert state(boats).state is state(boats, READING).state is Review.APPROVED


def test_writers_at_once_lose_nothing(tmp_path):
    path, names = tmp_path / "s.toml", [f"Test {n}" for n in range(24)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda name: add_decisions(path, [approval(name)]), names))
    assert sorted(found.by for found in read_decisions(path)) == sorted(names)
    assert list(tmp_path.iterdir()) == [path]


def test_a_lock_left_behind_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(records, "_LONGEST_WAIT_SECONDS", 0)
    (tmp_path / ".s.toml.lock").touch()
    with pytest.raises(FileProblem, match=r"delete .*\.s\.toml\.lock"):
        add_decisions(tmp_path / "s.toml", [approval()])


def test_comments_are_kept_and_any_text_stays_text(tmp_path):
    path, odd = tmp_path / "s.toml", approval('"]]\\ 😀', '\n[[approval]]\nby = "x"\x7f')
    path.write_text(FROZEN.read_text(encoding="utf-8") + "# mine", encoding="utf-16")
    add_decisions(path, [odd])
    assert read_decisions(path) == [*read_decisions(FROZEN), odd]
    before = FROZEN.read_text(encoding="utf-8").replace("format = 1", "format = 3") + "# mine\n"
    assert path.read_text(encoding="utf-8").startswith(before)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 2", "format = 4", "has format 4"),
        ("format = 2", "", "damaged"),
        ("[[approval]]", "<<<<<<< HEAD", "damaged"),
        ("[[approval]]", "[[aproval]]", "damaged"),
        ("on = 2020-01-02", 'on = "then"', "approval 1 has no valid `on`"),
        ("scenarios =", "rows =", "approval 1 has no valid `fingerprints`"),
        ("note =", "notes =", "unknown key `notes`"),
        ("parameters =", "figures =", "approval 1 has no valid `fingerprints`"),
        ("lines = [", "lines = [1,", "approval 1 has no valid `kept`"),
        ('part = "text"', 'part = "words"', "approval 1 has no valid `kept`"),
    ],
)
def test_a_damaged_or_newer_file_is_left_as_it_is(tmp_path, old, new, cause):
    path, text = tmp_path / "s.toml", FROZEN_2.read_text(encoding="utf-8").replace(old, new, 1)
    path.write_text(text, encoding="utf-8")
    with pytest.raises(FileProblem, match=cause):
        add_decisions(path, [approval()])
    assert path.read_text(encoding="utf-8") == text


def test_the_package_is_never_written_to():
    with pytest.raises(FileProblem, match="inside the tariffbook package"):
        add_decisions(PACKAGE / "sign-offs.toml", [approval()])

import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

from tariffbook.cli import main
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.evidence.signoffs import approvals
from tariffbook.evidence.signoffs.approvals import Approval, add_approvals, read_approvals
from tariffbook.evidence.signoffs.contents import PARTS, Item
from tariffbook.evidence.signoffs.standing import Review, approval_of, read_sign_offs, sign_offs_of
from tariffbook.files.errors import FileProblem
from tariffbook.project import OURS, PACKAGE
from tariffbook.tariffs import load_tariff

FROZEN = Path(__file__).with_name("sign-offs-format-1.toml")
FROZEN_2 = FROZEN.with_name("sign-offs-format-2.toml")
CLAUSE, READING = "clause.boats/1", "reading.boats/length"
DAY = date(2020, 1, 2)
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
    return Approval(CLAUSE, by, DAY, note, dict.fromkeys(PARTS, "0"), kept)


def approve(boats, *tags):
    catalogue = boats.catalogue()
    entries = [catalogue.entries[tag] for tag in tags]
    add_approvals(boats.sign_offs, [approval_of(catalogue, e, "Test", DAY) for e in entries])


def state(boats, tag=CLAUSE, file=None):
    catalogue = boats.catalogue()
    return read_sign_offs(catalogue, file or boats.sign_offs).of(catalogue.entries[tag])


@pytest.mark.parametrize("file", [FROZEN, FROZEN_2])
def test_each_format_always_opens_and_its_approvals_hold(boats, file):
    found = state(boats, file=file)
    assert str(found) == "approved by Test Żółć on 2020-01-02"
    assert found.approval.note == 'A "sample" for the tests'
    assert state(boats, READING, file).state is Review.APPROVED
    assert state(boats, "clause.boats/2.1", file).state is Review.UNREVIEWED


def test_the_difference_is_of_words_and_examples_but_not_of_layout(boats):
    boats.edit(boats.feature, "2 000 PLN.", "2 000\n    PLN. No more.")
    boats.edit(boats.feature, "| 9      |", "|10|")
    boats.edit(boats.feature, "Twenty metres", "A long boat")
    assert "\n".join(map(str, state(boats, file=FROZEN_2).differences)).splitlines()[:15] == [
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
    assert state(boats, file=FROZEN_2).differences[-1].title.endswith("Twenty metres (removed)")
    old = state(boats, file=FROZEN)
    assert (old.differences, "format 1" in old.why_no_differences) == ((), True)


def test_a_changed_parameter_voids_it_whatever_format_1_said(
    specification, tmp_path, monkeypatch, capsys
):
    entry, path = specification.entries["clause.pzu-appraisers/3.1"], tmp_path / "s.toml"
    new = approval_of(specification, entry, "Test", DAY)
    marks = {part: mark for part, mark in new.fingerprints.items() if part != "parameters"}
    add_approvals(path, [new, replace(new, fingerprints=marks, kept=())])
    tariff = load_tariff(entry.tariff)
    (edition,) = tariff.editions((Amendment(tariff.id, "Made up", {"claim_free_cap": "40%"}),))
    monkeypatch.setitem(vars(tariff), "edition", edition)
    assert read_sign_offs(specification, path).of(entry).changed == ("parameters",)
    old = replace(new, fingerprints=marks, kept=())
    assert sign_offs_of(specification, None, [old]).of(entry).changed == ("parameters",)
    assert main(["review", "--sign-offs", str(path)]) == 0
    assert "  Figure: Most claim-free discount\n    - 30%\n    + 40%\n" in capsys.readouterr().out


def test_an_amendment_touches_the_approvals_of_the_clauses_that_it_changes(specification):
    entries = [specification.cited("pzu-appraisers", clause) for clause in ("3.1", "3.2", "7")]
    made = [approval_of(specification, entry, "Test", DAY) for entry in entries]
    figures = {"claim_free_cap": "40%", "continuation_discount": "5%", "last_year": 2017}
    amendment = Amendment("pzu-appraisers", "Made up", figures, date(2017, 1, 1))
    touched = sign_offs_of(specification, None, made).touched_by("pzu-appraisers", [amendment])
    assert list(touched) == entries[:1]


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
    assert (state(boats).state, state(boats).changed) == (Review.CHANGED, parts)
    assert {difference.part for difference in state(boats).differences} == set(parts)
    approve(boats, CLAUSE)
    assert state(boats).state is Review.APPROVED
    assert len(read_approvals(boats.sign_offs)) == 2


def test_a_scenario_joined_from_another_file_voids_it(boats):
    approve(boats, CLAUSE)
    (boats.root / "boats/more.feature").write_text(JOINED)
    assert state(boats).changed == ("scenarios",)


def test_a_changed_passage_voids_the_clause_and_its_readings(boats):
    approve(boats, CLAUSE, READING)
    boats.edit(boats.original, "roczna", "miesięczna")
    boats.pin("1")
    assert state(boats).changed == state(boats, READING).changed == ("original",)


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
        list(pool.map(lambda name: add_approvals(path, [approval(name)]), names))
    assert sorted(found.by for found in read_approvals(path)) == sorted(names)
    assert list(tmp_path.iterdir()) == [path]


def test_a_lock_left_behind_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(approvals, "_LONGEST_WAIT_SECONDS", 0)
    (tmp_path / ".s.toml.lock").touch()
    with pytest.raises(FileProblem, match=r"delete .*\.s\.toml\.lock"):
        add_approvals(tmp_path / "s.toml", [approval()])


def test_comments_are_kept_and_any_text_stays_text(tmp_path):
    path, odd = tmp_path / "s.toml", approval('"]]\\ 😀', '\n[[approval]]\nby = "x"\x7f')
    path.write_text(FROZEN.read_text(encoding="utf-8") + "# mine", encoding="utf-16")
    add_approvals(path, [odd])
    assert read_approvals(path) == [*read_approvals(FROZEN), odd]
    before = FROZEN.read_text(encoding="utf-8").replace("format = 1", "format = 2") + "# mine\n"
    assert path.read_text(encoding="utf-8").startswith(before)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 2", "format = 3", "has format 3"),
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
        add_approvals(path, [approval()])
    assert path.read_text(encoding="utf-8") == text


def test_the_package_is_never_written_to():
    with pytest.raises(FileProblem, match="inside the tariffbook package"):
        add_approvals(PACKAGE / "sign-offs.toml", [approval()])

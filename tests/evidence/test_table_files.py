"""Tables in files, from `pin` to later builds. `motor/` is the stored sample of format 3."""

import re
import shutil
from pathlib import Path

import pytest

import tariffbook
from tariffbook.evidence.label_lint import label_problems
from tariffbook.evidence.originals.evidence import evidence_for
from tariffbook.evidence.originals.locating import locate
from tariffbook.evidence.originals.report import check_originals
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.originals.source import Source
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.passages import Passage

LISTING, FEATURE = "features/motor/original.toml", "features/motor/01-motor.feature"
TERRITORIES, CLASSES = "src/motor/territories-2026.csv", "src/motor/classes.csv"
CODE, ORIGINAL = "src/motor/__init__.py", "sources/motor.txt"


@pytest.fixture
def motor(scratch):
    shutil.copytree(Path(__file__).with_name("motor"), scratch.folder, dirs_exist_ok=True)
    scratch.install(scratch.folder)
    return scratch


def pin(motor, *accept):
    return motor.run("pin", "motor", "--sources", "sources", *(f"--accept={c}" for c in accept))


def built(motor, sources=None):
    """The problems of a build, and the evidence of each table."""
    motor.forget()
    catalogue = load_catalogue(project=current_project(motor.folder))
    restated = restatements_of(catalogue).values()
    report = check_originals(catalogue, sources and motor.folder / sources).get("motor")
    problems = [*(p for r in restated for p in r.problems), *(report.problems if report else ())]
    evidence = {p.name: evidence_for(p, r, report) for r in restated for p in r.parameters}
    return [problem.message for problem in problems], evidence


def text_of(motor, path):
    return (motor.folder / path).read_text("utf-8")


def unpin(motor):
    text = text_of(motor, LISTING).partition("\n[figures]")[0].replace("format = 3", "format = 2")
    (motor.folder / LISTING).write_text(re.sub(r', fingerprint = "\w+"', "", text), "utf-8")


@pytest.mark.parametrize("sources", [None, "sources"])
def test_the_stored_sample_says_what_each_table_rests_on(motor, sources):
    problems, evidence = built(motor, sources)
    assert problems == []
    assert [each.kind for each in evidence.values()] == ["transcribed", "restated", "issued"]
    left = ('the names under "Territory"', "the headings of its columns")
    assert evidence["territories"][1:] == (left, not sources)


def test_pin_records_a_fingerprint_and_no_cell(motor):
    stored = text_of(motor, LISTING)
    unpin(motor)
    problems, evidence = built(motor)
    assert sum("has not been verified. Run: tariffbook pin motor" in p for p in problems) == 2
    assert {each.kind for each in evidence.values()} == {"not verified"}
    done = pin(motor)
    assert (done.returncode, text_of(motor, LISTING)) == (0, stored)
    assert 'territories (1): the names under "Territory"' in done.stdout
    assert not re.search(r"York|\b897\b|2\.45", stored)


def test_a_first_pin_refuses_a_row_with_another_rows_value(motor):
    unpin(motor)
    motor.edit(TERRITORIES, '"£1,496"', "£897")
    done = pin(motor)
    assert done.returncode == 1
    assert 'row "York" of territories, under "Car", where line 5 prints "1 496"' in done.stdout
    assert built(motor)[1]["territories"].kind == "not verified"


def test_a_changed_file_fails_every_build_and_is_accepted_only_if_it_matches(motor):
    stored = text_of(motor, LISTING)
    motor.edit(TERRITORIES, "Bath,£450", "Bath,£460")
    [problem], evidence = built(motor)
    assert "(territories-2026.csv), which has changed since it was verified" in problem
    assert evidence["territories"].kind == "not verified"
    done = pin(motor, "1")
    assert (done.returncode, text_of(motor, LISTING)) == (1, stored)
    assert "Accepted" not in done.stdout
    motor.edit(ORIGINAL, "Бат\t450", "Бат\t460")
    assert pin(motor).returncode == 1
    assert pin(motor, "1").returncode == 0
    assert built(motor)[0] == []


def test_a_passage_accepted_without_its_file_leaves_the_table_unverified(motor):
    motor.edit(ORIGINAL, "Бат\t450", "Бат\t460")
    assert pin(motor, "1").returncode == 1
    [problem], _ = built(motor)
    assert "has not been verified" in problem


def test_a_file_that_is_only_saved_again_has_not_changed(motor):
    text = "Territory;Car;Tractor\r\nYork;£1496.00;£897\r\nLeeds;£897;£450\r\nBath;£450;£450\r\n"
    (motor.folder / TERRITORIES).write_bytes(text.encode("utf-16"))
    assert built(motor)[0] == []


def test_a_grid_that_changes_after_pin_fails_without_the_original(motor):
    for path in (CODE, FEATURE):
        motor.edit(path, "under 25", "up to 25")
        motor.edit(path, "25 or more", "over 25")
    [problem], _ = built(motor)
    assert "has the table drivers, which has changed" in problem


def test_a_rule_that_does_not_name_its_file_is_told_how(motor):
    motor.edit(FEATURE, "The class factors apply", "It applies")
    [problem], _ = built(motor)
    assert "Name it by its label or as classes.csv" in problem


def test_an_issued_file_changes_only_when_accepted(motor):
    motor.edit(CLASSES, "2.45", "2.5")
    assert pin(motor).returncode == 1
    assert pin(motor, "3").returncode == 0
    assert built(motor)[0] == []
    motor.edit(
        LISTING, 'lines = "3-7"', 'issued = ["territories-2026.csv", "x.csv"], lines = "3-7"'
    )
    changed, misnamed = built(motor)[0]
    assert "territories-2026.csv), which has changed" in changed
    assert "has no table in x.csv" in misnamed


def test_a_tariff_of_issued_files_needs_no_text(motor):
    listing = 'format = 3\ntitle = "T"\nlanguage = "en"\n[clauses]\n'
    listing += '"3" = { cited = "Annex", issued = ["classes.csv"] }\n'
    (motor.folder / LISTING).write_text(listing)
    assert motor.run("pin", "motor").returncode == 0
    problems, evidence = built(motor)
    assert (problems, evidence["classes"].kind) == ([], "issued")
    motor.edit(FEATURE, "factors apply", "factors apply, less 5%")
    assert "states 5%, which is not in its passage (it has no lines)" in built(motor)[0][-1]


def test_a_released_project_is_compared_and_keeps_its_file(scratch):
    released = Path(__file__).parents[1] / "released/6e7afa4/acme-boats"
    shutil.copytree(released, scratch.folder, dirs_exist_ok=True)
    scratch.install(scratch.folder)
    listing = "features/acme-boats/original.toml"
    assert scratch.run("pin", "acme-boats").returncode == 0
    assert (scratch.folder / listing).read_bytes() == (released / listing).read_bytes()


CROSSED = ("car, tractor =", "tractor, car =")


@pytest.mark.parametrize(
    ("edits", "said"),
    [
        ([], ""),
        ([CROSSED, (" for a tractor", ""), (" for a car", "")], 'under "Car" as "tractor"'),
        ([('"1", car,', '"1", tractor,'), ('"1", tractor,', '"1", car,')], '"Car" as "Tractor"'),
        ([("Premium for a car", "Premium, not for a tractor")], ""),
    ],
)
def test_columns_that_the_code_takes_the_wrong_way_round(motor, edits, said):
    for old, new in edits:
        motor.edit(CODE, old, new)
    cases = [{"territory": "York", "is_tractor": flag} for flag in (False, True)]
    results = [tariffbook.calculate("motor", "quote", case) for case in cases]
    messages = [problem.message for problem in label_problems("motor", results)]
    assert [said in message for message in messages] == [True] * bool(said)


def test_a_long_passage_is_found_when_it_moves_and_placed_when_it_changes():
    texts = ["Before", *(f"Row {n}\t{n % 7}" for n in range(5_000)), "After"]
    old = Source("", dict(enumerate(texts, 1)))
    spans = {"a": (1, 1), "b": (2, 5_001), "c": (5_002, 5_002)}
    passages = {n: Passage("", (span,), (old.fingerprint(span),)) for n, span in spans.items()}
    moved = locate(passages, Source("", dict(enumerate(texts, 501))))
    assert (moved["b"].state, moved["b"].spans) == ("moved", ((502, 5_501),))
    del texts[70]
    cut = locate(passages, Source("", dict(enumerate(texts, 1))))
    assert [at.state for at in cut.values()] == ["unchanged", "changed", "moved"]
    assert cut["b"].spans == ((2, 5_000),)

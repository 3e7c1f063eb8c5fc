"""Programs written against a release keep working, and what was stored with it keeps opening.

But for `surface.py`, `misspelt.json` and `equivalents.toml`, all in `released/` was shipped or
written by release 3d021ed, or by the release that names its folder. A later release's lists hold
only what it added. Never regenerate any of it.
"""

import json
import re
import runpy
import shutil
from pathlib import Path

import pytest

from tariffbook import read_amendment
from tariffbook.cli import main
from tariffbook.evidence.equivalents import read_equivalents
from tariffbook.evidence.mutation.record import read_record, recorded_mutation
from tariffbook.evidence.signoffs.standing import Review, read_sign_offs
from tariffbook.project import Project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.trial import run_directly
from tariffbook.scenarios.steps.matching import find_phrase
from tariffbook.tariffs import load_tariff

RELEASED = Path(__file__).with_name("released")
LATER = RELEASED / "6e7afa4"
FEATURES = RELEASED / "features"
STORED = Project(RELEASED, "Released", ("pzu-appraisers",))
SURFACE = runpy.run_path(str(RELEASED / "surface.py"))
# A wrong result may be corrected. What that takes with it is listed here, by a part of its text.
CORRECTED = {
    'vehicles[].kind is "car" if left out': "A heavy vehicle of no stated kind passed for a car.",
    "expected: KR | Theft and vandalism": "The schedule put the burglary limit on vandalism too.",
}


def uncorrected(facts):
    return sorted(fact for fact in facts if not any(part in fact for part in CORRECTED))


def stored(name):
    return (RELEASED / name).read_text(encoding="utf-8")


def listed(name):
    """The lines of every release."""
    return (stored(name) + stored(LATER / name)).splitlines()


def fields(value, path=""):
    if isinstance(value, dict | list):
        children = value.items() if isinstance(value, dict) else ((None, item) for item in value)
        for name, child in children:
            yield from fields(child, f"{path}.{name}" if name else f"{path}[]")
    if value is not None:
        yield f"{path or '.'} {type(value).__name__}"


def test_names_arguments_flags_inputs_and_figures_stay():
    then, now = set(listed("surface.txt")), set(SURFACE["surface"]())
    assert uncorrected(SURFACE["broken"](then, now)) == []


@pytest.mark.parametrize(
    ("now", "broken"),
    [
        ({"f exists", "f takes a", "f takes b", "g exists", "g demands a"}, set()),
        ({"f exists"}, {"f takes a"}),
        ({"f exists", "f takes a", "f demands a", "f demands b"}, {"f demands b"}),
    ],
)
def test_things_may_be_added_but_not_go_or_be_demanded(now, broken):
    assert SURFACE["broken"]({"f exists", "f takes a", "f demands a"}, now) == broken


@pytest.mark.parametrize(("command", "then"), json.loads(stored("answers.json")).items())
def test_stored_cases_are_answered_with_the_same_fields(command, then, monkeypatch, capfd):
    monkeypatch.chdir(RELEASED)
    assert main(command.split()) == then["status"]
    assert set(then["fields"]) - set(fields(json.loads(capfd.readouterr().out))) == set()


def test_step_phrases_stay():
    lost = []
    for tariff, kind, text in (line.split("\t") for line in listed("phrases.tsv")):
        for letters in ("", r"\1"):
            step, slots = re.subn(r"\{[\w.]+\}", "7", re.sub(r"\((\w+)\)", letters, text))
            found = find_phrase(tariff, kind, step)
            if not found or list(found[1].values()) != ["7"] * slots:
                lost.append(f"{tariff}: {kind} {step}")
    assert lost == []


def test_clause_ids_and_other_tags_stay(specification):
    assert set(listed("tags.txt")) - specification.entries.keys() == set()


def test_page_addresses_and_the_matrix_stay(site_dir):
    found = set()
    for path in (*site_dir.rglob("*.html"), *site_dir.glob("matrix.*")):
        page, text = path.relative_to(site_dir).as_posix(), path.read_text(encoding="utf-8")
        found |= {page, *(f"{page}#{anchor}" for anchor in re.findall(r' id="([^"]+)"', text))}
    assert set(listed("addresses.txt")) - found == set()

    now = json.loads((site_dir / "matrix.json").read_text(encoding="utf-8"))
    for then in (json.loads(stored(folder / "matrix.json")) for folder in (RELEASED, LATER)):
        assert set(fields(then)) - set(fields(now)) == set()
        links = [{(row["clause"], row["link"]) for row in each["clauses"]} for each in (then, now)]
        assert links[0] <= links[1]


def test_stored_feature_files_pass():
    catalogue = load_catalogue([RELEASED / "cases"], STORED)
    assert catalogue.problems == []
    run = run_directly(catalogue.scenarios)
    assert (len(run.records), uncorrected(report for *_, report in failures(run))) == (123, [])


def test_stored_evidence_opens_whole():
    catalogue = load_catalogue(project=STORED)
    passages = catalogue.originals["pzu-appraisers"].clauses
    assert [passage.is_pinned for passage in passages.values()] == [True] * 10
    assert read_equivalents(FEATURES / "pzu-appraisers/equivalents.toml") == {
        ("premium.discount", "earned > cap -> earned >= cap"): (
            "At the cap both sides give the same amount."
        )
    }
    written = json.loads(stored("features/mutation.json"))["tariffs"]
    record = read_record(FEATURES / "mutation.json")
    assert {name: found.killed for name, found in record.tariffs.items()} == {
        name: found["killed"] for name, found in written.items()
    }
    assert recorded_mutation(catalogue) == "stale"  # It was made of other code.


def test_stored_approvals_stand_on_the_text_that_they_approved():
    sign_offs = read_sign_offs(load_catalogue(project=STORED), RELEASED / "sign-offs.toml")
    assert sign_offs.count(Review.APPROVED) == stored("sign-offs.toml").count("[[approval]]")


def test_approvals_of_the_later_release_stand(specification):
    sign_offs = read_sign_offs(specification, LATER / "sign-offs.toml")
    assert sign_offs.count(Review.APPROVED) == 18


@pytest.mark.parametrize("file", sorted(LATER.glob("amendments/*")), ids=lambda file: file.stem)
def test_a_stored_starter_still_amends_nothing(file):
    tariff = load_tariff(file.stem)
    [amended] = tariff.editions((read_amendment(file),))
    assert vars(amended.printed) == vars(tariff.edition.printed)


def test_a_project_that_a_release_wrote_passes_with_its_approvals(scratch):
    scratch.install(shutil.copytree(LATER / "acme-boats", scratch.folder / "acme-boats"))
    done = scratch.run("check")
    assert (done.returncode, "6 approved" in done.stdout) == (0, True), done.stdout
    assert scratch.run("pin", "acme-boats").returncode == 0
    assert "6 approved" in scratch.run("check").stdout
    quote = scratch.run("quote", "acme-boats", "--length", "10", "--racing")
    assert "Premium: 292.50 GBP" in quote.stdout

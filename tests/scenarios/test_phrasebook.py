"""What helps a first scenario pass: skeletons, required Givens, and phrases made from labels."""

import ast
import re

import pytest

from tariffbook.cli import main
from tariffbook.core.phrases import best_match
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.parsing.tags import tariff_of
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.trial import check_text
from tariffbook.scenarios.steps import matching
from tariffbook.scenarios.writing.feature_file import write_feature
from tariffbook.scenarios.writing.phrasebook import listings
from tariffbook.scenarios.writing.skeletons import skeleton
from tariffbook.tariffs import load_tariff, tariff_ids

CALCULATIONS = [(t, name) for t in tariff_ids() for name in load_tariff(t).calculations]


def reports_of(draft):
    return [report for _, _, report in failures(draft.run)]


def checked(*lines):
    return check_text("\n".join(["Feature: F", *lines]), "my.feature", ())


@pytest.mark.parametrize(("tariff", "name"), CALCULATIONS)
def test_a_skeleton_calculates_and_lacks_only_its_answer(tariff, name):
    draft = checked(*skeleton(tariff, name))
    (failure,), (record,) = reports_of(draft), draft.run.records.values()
    assert re.search(r"\n  Then .*\n  The … only marks a place", failure)
    assert not isinstance(record.outcomes[0].answer, Exception)


def test_required_givens_are_marked():
    marked = {x.phrase.form: x.required_by for x in listings("pzu-appraisers", {}) if x.required_by}
    assert marked == {
        "Given a guarantee sum of …": ["quote"],
        "Given a net revenue of …": ["quote"],
    }


@pytest.mark.parametrize("then", ["the premium is 1 PLZ", "the case is refused under clause 1"])
def test_every_missing_given_is_told_in_its_own_words(then):
    steps = ("Given the pzu-glass tariff", "When the premium is quoted", f"Then {then}")
    (failure,) = reports_of(checked("Scenario: S", *steps))
    assert "Given a socialised policyholder\n    or Given a private policyholder" in failure
    assert "Given these sums insured:\n      | greenhouse glazing | … |" in failure


def test_a_missing_cell_is_told_by_its_column_and_row():
    lines = [re.sub(r"\| 6 000 PLZ", "|", line) for line in skeleton("pzu-glass", "claim")]
    (failure,) = reports_of(checked(*lines[:-1], "Then the indemnity is 1 PLZ"))
    assert '"value" in row 2 of the table under: Given these damaged items:' in failure


@pytest.fixture
def no_steps_files(monkeypatch):
    caches = (matching.phrases_of, matching.givens_of, matching.find_phrase)
    monkeypatch.setattr(matching, "optional_module", lambda *_: None)
    for cached in caches:
        cached.cache_clear()
    yield
    for cached in caches:
        cached.cache_clear()


@pytest.mark.usefixtures("no_steps_files")
def test_a_tariff_needs_no_steps_file():
    """570 + 10% for the waiver, less 10% of 570 for three years."""
    assert checked(
        "Scenario: S",
        "Given the pzu-appraisers tariff",
        "And the guarantee sum is 100 000 EUR",
        "And the net revenue is 400 000 PLN",
        "And the claim-free years are 3",
        'And the answer to "recourse waiver" is yes',
        "And concluded on 2016-01-04",
        "When the premium is calculated",
        "Then the claim-free discount is 10%",
        "And the premium is 570.00 PLN",
    ).run.has_passed


@pytest.mark.usefixtures("no_steps_files")
@pytest.mark.parametrize(("tariff", "name"), CALCULATIONS)
def test_labels_alone_can_say_every_worked_case(tariff, name):
    outcome = Outcome.of(tariff, name, load_tariff(tariff).calculation(name).example, {})
    assert all(phrase.is_from_label for phrase in matching.phrases_of(tariff))
    assert check_text(write_feature(outcome), "my.feature", ()).run.has_passed


def test_no_label_takes_a_step_from_a_written_phrase(specification):
    rows = (row for scenario in specification.scenarios for row in scenario.rows)
    for tariff, kind, text in {(tariff_of(r), s.kind, s.text) for r in rows for s in r.steps}:
        found = matching.find_phrase(tariff, kind, text)
        written = [p for p in matching.phrases_for(tariff) if not p.is_from_label]
        assert found == (best_match((p for p in written if p.kind == kind), text) or found)


def test_the_editor_file_has_plain_expressions_and_replaces_only_its_like(tmp_path):
    path = tmp_path / "phrases.py"
    assert main(["steps", "--editor", str(path)]) == main(["steps", "--editor", str(path)]) == 0
    source = path.read_text(encoding="utf-8")
    texts = {step.decorator_list[0].args[0].value for step in ast.parse(source).body[2:]}
    assert {"{} claim-free year", "{} claim-free years", 'clause {} says "{}"'} <= texts
    # The extension reads any of these signs as a regular expression.
    assert "\\" not in source
    assert not [text for text in texts if re.search(r"[().*|]", text)]
    path.write_text("mine = 1\n")
    assert main(["steps", "--editor", str(path)]) == 2
    assert path.read_text() == "mine = 1\n"


FACTS = {
    "glass insured for …": "glass insured for 1000",
    "cover starts on …": "cover starts on 2017-01-01",
    "the loss occurred on …": "the loss occurred on 2017-05-01",
    "a loss of …": "a loss of 100",
    "the claim is for vehicle …": "the claim is for vehicle 1",
    "these items were damaged or taken:": "{}\n| kind | loss |\n| stock | 100 |",
    "these third-party claims, in order of payment:": "{}\n| on | amount |\n| 2017-05-01 | 100 |",
    "these people were injured:": "{}\n| harm |\n| death |",
    "these vehicles:": (
        "{}\n| casco | value | age | accident | motor liability | assistance |\n"
        "| yes | 10000 | 1 | yes | yes | yes |"
    ),
}


@pytest.mark.parametrize(
    "cover", load_tariff("concordia-coop").calculation("claim").case.find("cover").choices
)
def test_a_cover_needs_just_the_givens_that_the_phrasebook_lists(cover):
    def is_covered(phrases):
        forms = (phrase.form.removeprefix("Given ") for phrase in phrases)
        return checked(
            "Scenario: A\nGiven the concordia-coop tariff\nAnd 1 insured employee",
            f"And planned retail sales of 1 000 000\nAnd a claim under the {cover} cover",
            *(f"And {FACTS.get(form, form).format(form)}" for form in forms),
            "When the claim is assessed\nThen the claim is covered",
        ).run.has_passed

    listed = (needs for listing in listings("concordia-coop", {}) for needs in listing.needs)
    (needs,) = (needs for needs in listed if cover in needs.choices)
    assert is_covered(needs.required)
    assert is_covered([*needs.required, *needs.optional[:2]])
    for left_out in needs.required:
        assert not is_covered(phrase for phrase in needs.required if phrase is not left_out)

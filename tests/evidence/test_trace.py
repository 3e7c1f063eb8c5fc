"""Each link from clause to scenario to code is broken once, on a copy of one tariff."""

import shutil
from dataclasses import replace

import pytest

from tariffbook.evidence import trace as trace_module
from tariffbook.evidence.citations import citations_of
from tariffbook.evidence.trace import Trace
from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.trial import run_directly

TARIFF = "pzu-appraisers"
CITES_ONLY_CLAUSE_1 = """
    Scenario: Mine
      Given a guarantee sum of 1 EUR
      And a net revenue of 1 PLN
      When the premium is quoted
      Then the case is refused under clause 1
"""


@pytest.fixture
def root(tmp_path):
    for folder in (TARIFF, "common"):
        shutil.copytree(OURS.features / folder, tmp_path / "features" / folder)
    return tmp_path / "features"


def edit(root, file, change):
    (path,) = (root / TARIFF).glob(f"{file}-*.feature")
    text = path.read_text(encoding="utf-8")
    assert change(text) != text
    path.write_text(change(text), encoding="utf-8")


def traced(root):
    catalogue = load_catalogue(project=Project(root.parent, "A copy", (TARIFF,)))
    trace = Trace(catalogue, run_directly(catalogue.scenarios))
    return trace, [problem.message for problem in (*catalogue.problems, *trace.problems())]


def verdict(trace, clause):
    return trace.verdict(trace.catalogue.cited(TARIFF, clause))


def test_a_new_file_joins_its_clause_and_does_not_redefine_it(root):
    (root / TARIFF / "0-mine.feature").write_text(
        f"Feature: Mine\n Background:\n  Given the {TARIFF} tariff\n"
        f" @clause.{TARIFF}/1\n Rule: My title\n  My words.\n{CITES_ONLY_CLAUSE_1}"
    )
    trace, problems = traced(root)
    clause = trace.catalogue.cited(TARIFF, "1")
    assert problems == []
    assert clause.scenarios[-1].name == "Mine"
    assert clause.rule.name == "The guarantee sum sets the base premium"
    assert (verdict(trace, "1"), verdict(trace, "8")) == ("passed", "informative")


def test_a_passing_scenario_that_never_cites_its_clause_leaves_a_gap(root):
    def swap(text):
        own = text[text.index("    Scenario Outline") : text.index("  @clause.pzu-appraisers/8")]
        return text.replace(own, CITES_ONLY_CLAUSE_1)

    edit(root, "03", swap)
    trace, (problem,) = traced(root)
    assert trace.run.has_passed
    assert verdict(trace, "7") == "gap"
    assert "7 has no passing scenario whose calculation cites it" in problem


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("03", " @informative", "", "8 is cited by no code"),
        ("03", "Informative: the", "The", "8 gives no reason"),
        ("03", "/7\n", "/7 @informative\n", "7 is informative, but the code cites it"),
        ("03", f"@clause.{TARIFF}/7", "", "Clause 7 has no restatement"),
        ("80", "| base-only      | 464.55  |", "", "the choice base-only decides"),
        ("80", f"@reading.{TARIFF}/after-claim", "", "cites after-claim, which is no clause"),
        ("80", "@concerns.7", "@concerns.9", "concerns 9, which is no clause"),
    ],
)
def test_a_broken_feature_is_a_problem(root, file, old, new, message):
    edit(root, file, lambda text: text.replace(old, new))
    assert any(message in problem for problem in traced(root)[1])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda c: replace(c, id="9") if c.id == "7" else c, "cites 9, which is no clause"),
        (lambda c: replace(c, id="1") if c.id == "7" else c, "cites 7 untraceably"),
        (lambda c: replace(c, choice="kept") if c.choice == "keep" else c, "is not a choice"),
    ],
)
def test_a_wrong_citation_in_the_code_is_a_problem(root, monkeypatch, change, message):
    changed = [change(citation) for citation in citations_of(TARIFF)]
    monkeypatch.setattr(trace_module, "citations_of", lambda _: changed)
    assert any(message in problem for problem in traced(root)[1])


def test_a_clause_fails_if_a_file_tagged_for_it_cannot_be_read(root):
    (root / "mine.feature").write_text(f"Feature: Mine\n@clause.{TARIFF}/7\nscenario: Mine\n")
    trace, _ = traced(root)
    assert (verdict(trace, "7"), verdict(trace, "1")) == ("failed", "passed")

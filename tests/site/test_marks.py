"""Merging states into few marks makes nothing look better than it is."""

import re
from types import SimpleNamespace

import pytest

from tariffbook.evidence.originals.evidence import TableEvidence
from tariffbook.evidence.signoffs.standing import Review
from tariffbook.scenarios.running.results import Status
from tariffbook.site import marks
from tariffbook.site.views.figures import with_tables


def marks_in(html):
    return set(re.findall(r'<span class="tb-status tb-([\w-]+)', html))


def test_every_state_has_a_mark_and_only_the_earned_ones_are_green():
    states = [*Status, *Review, "gap", "differs", "never verified", "as recorded", "sampled"]
    assert [s for s in states if "tb-good" in marks.shown(s)] == ["passed", "approved"]


@pytest.mark.parametrize(
    ("of_text", "kinds", "shown"),
    [
        ("verified", ["restated", "transcribed"], "verified"),
        ("verified", ["transcribed", "issued"], "as recorded"),
        ("verified", ["issued", "not verified"], "never verified"),
        ("never verified", ["issued"], "never verified"),
        ("differs", ["not verified"], "differs"),
    ],
)
def test_a_clause_is_no_better_verified_than_its_tables(of_text, kinds, shown):
    standings = [SimpleNamespace(evidence=TableEvidence(kind)) for kind in kinds]
    assert with_tables(of_text, standings) == shown


def test_each_page_explains_its_marks_and_the_guide_all(site_dir):
    for path in site_dir.glob("**/*.html"):
        html = path.read_text("utf-8")
        assert marks_in(html) == set(re.findall(r'id="tb-means-([\w-]+)"', html)), path
    guide = (site_dir / "reviewer.html").read_text("utf-8")
    assert marks_in(guide) == {mark.name for mark in marks.MARKS}


def test_no_finding_or_example_of_one_is_green(site_dir):
    for name in ("findings.html", "pzu-glass/findings.html", "pzu-glass/findings.parts.js"):
        html = (site_dir / name).read_text("utf-8")
        assert ("tb-finding" in html, "tb-good" in html) == (True, False), name

"""What the Write page is built from."""

import json
import re
from types import SimpleNamespace

from tariffbook.scenarios.running.trial import check_text
from tariffbook.scenarios.writing.copies import copy_of
from tariffbook.site.publishing.redistributed import EDITOR
from tariffbook.site.views.scenario_anchors import ScenarioAnchors
from tariffbook.site.write.answer import check
from tariffbook.site.write.page import write_editor


def test_a_copy_of_any_published_scenario_has_its_rows_and_links_and_passes(specification):
    for scenario in specification.scenarios:
        draft = check_text(copy_of(scenario), "my.feature", specification.known_tags)
        assert (draft.catalogue.problems, draft.run.has_passed) == ([], True), scenario.name
        (copy,) = draft.run.scenarios
        said = [
            [[(step.kind, step.text, step.table) for step in row.steps] for row in each.rows]
            for each in (copy, scenario)
        ]
        assert said[0] == said[1]
        links = {tag.name for tag in scenario.tags} & specification.known_tags
        assert {tag.name for tag in copy.tags} == links


def test_a_skeleton_lacks_only_its_answer(site_dir):
    vocabulary = json.loads((site_dir / "assets/write/vocabulary.json").read_text("utf-8"))
    assert "pzu-glass/claim" in vocabulary["skeletons"]
    for text in vocabulary["skeletons"].values():
        (fault,) = check(text, {}, [])["faults"]
        assert text.split("\n")[fault["line"] - 1].startswith("    Then ")
        assert "only marks a place" in fault["cause"]
        assert not fault["isExplained"], "the answer must come from the clause"


def test_every_published_scenario_has_a_link_that_starts_from_it(site_dir, specification):
    copies = json.loads((site_dir / "assets/write/scenarios.json").read_text("utf-8"))
    pages = (*site_dir.rglob("*.html"), *site_dir.rglob("*.parts.js"))
    html = "".join(page.read_text("utf-8") for page in pages)
    assert set(re.findall(r"write\.html#scenario=(\w+)", html)) == copies.keys()
    assert len(copies) == len(specification.scenarios)


def test_each_module_of_the_editor_is_served_with_its_licence(site_dir, npm_package):
    served = {path.read_bytes() for path in (site_dir / "assets/write/editor").rglob("*.*")}
    assert served == {(npm_package(p) / name).read_bytes() for p in EDITOR for name in p.files}
    notices = (site_dir / "licences.html").read_text("utf-8")
    assert all(str(name) in notices for name in (*EDITOR, "gherkin-official", "typing_extensions"))


def test_without_npm_the_page_is_written_and_says_why(specification, tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(tmp_path / "empty"))
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    anchors = ScenarioAnchors(specification)
    book = SimpleNamespace(catalogue=specification, tariffs=[], anchors=anchors)
    assert "is not in the cache" in write_editor(tmp_path, book, None)
    page = (tmp_path / "write.md").read_text("utf-8")
    assert "built without its editor" in page
    assert "<script" not in page

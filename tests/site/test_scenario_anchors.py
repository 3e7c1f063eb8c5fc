import shutil

from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.site.views.scenario_anchors import ScenarioAnchors

NEW = "    Scenario: New\n      When the premium is quoted\n      Then the premium is 1 PLN\n\n"
FIRST = "A contract from the first to the last day of those years is priced"


def test_no_address_moves_when_a_scenario_is_added_or_renamed(tmp_path):
    root = tmp_path / "features"
    shutil.copytree(OURS.features / "pzu-appraisers", root / "pzu-appraisers")
    shutil.copy(OURS.features / "scenario-numbers.toml", root)

    def addresses():
        catalogue = load_catalogue(project=Project(tmp_path, "A copy", ("pzu-appraisers",)))
        anchors = ScenarioAnchors(catalogue)
        left = anchors.left_at(catalogue.entries["clause.pzu-appraisers/scope"])
        return {scenario.name: anchors.url_of(scenario) for scenario in catalogue.scenarios}, left

    before, _ = addresses()
    (file,) = (root / "pzu-appraisers").glob("01-*")
    old = f"    Scenario Outline: {FIRST}"
    text = file.read_text(encoding="utf-8").replace(old, f"{NEW}    Scenario Outline: Renamed")
    file.write_text(text, encoding="utf-8")
    after, left = addresses()
    assert before.pop(FIRST) == "pzu-appraisers/clauses.html#scenario-201"
    assert "scenario-201" in left
    assert before.items() < after.items()
    assert len(set(after.values())) == len(after)

"""An address for each scenario that does not move when others are added."""

import tomllib
from collections import Counter

from tariffbook.files.digests import digest
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Scenario
from tariffbook.site.views.links import page_of

OTHER_SCENARIOS = "other-scenarios"
_NUMBERS = "scenario-numbers.toml"


class ScenarioAnchors:
    """A scenario that is shown under several entries has its anchor under the first, its home."""

    def __init__(self, catalogue: Catalogue) -> None:
        entries = reversed(catalogue.entries.values())
        self._homes = {scenario: entry for entry in entries for scenario in entry.scenarios}
        # Only the shipped scenarios ever had numbers.
        path = catalogue.roots[-1] / _NUMBERS
        listing = tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
        self._unclaimed: dict[str, dict[str, int]] = listing.get("numbers", {})
        self._anchors: dict[Scenario, str] = {}
        namesakes: Counter[str] = Counter()
        for scenario in catalogue.scenarios:
            tag = self._homes[scenario].tag if scenario in self._homes else ""
            number = self._unclaimed.get(tag, {}).pop(digest(scenario.name, 6), None)
            namesakes[name := f"{tag} {scenario.name}"] += 1
            self._anchors[scenario] = (
                f"scenario-{number or digest(f'{name} {namesakes[name]}', 10)}"
            )
        self.homeless = [s for s in catalogue.scenarios if s not in self._homes]

    def of(self, scenario: Scenario, entry: Entry | None) -> str | None:
        return self._anchors[scenario] if self._homes.get(scenario) is entry else None

    def name_of(self, scenario: Scenario) -> str:
        return self._anchors[scenario].removeprefix("scenario-")

    def url_of(self, scenario: Scenario) -> str:
        page = page_of(self._homes[scenario]) if scenario in self._homes else OTHER_SCENARIOS
        return f"{page}.html#{self._anchors[scenario]}"

    def left_at(self, entry: Entry) -> list[str]:
        """The numbers of scenarios since renamed or removed, which lead to their entry."""
        return [f"scenario-{number}" for number in self._unclaimed.get(entry.tag, {}).values()]

"""What the templates ask of the catalogue and the run."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cache, cached_property

from tariffbook.core.tariff import Tariff
from tariffbook.evidence.assurance import Assurance
from tariffbook.evidence.originals.report import OriginalText
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.doubts import verdict
from tariffbook.scenarios.model import Feature, Row, Scenario, StepLine
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.results import Run, Status
from tariffbook.scenarios.steps import common
from tariffbook.site.links import page_of
from tariffbook.tariffs import load_tariff, tariff_ids

OTHER_SCENARIOS = "other-scenarios"


@dataclass(frozen=True)
class Price:
    """One case of a switchable reading, and what it comes to under each choice."""

    row: Row
    verdicts: dict[str, str]


class Book:
    def __init__(self, assurance: Assurance) -> None:
        self.assurance = assurance
        self.trace = trace = assurance.trace
        self.catalogue: Catalogue = trace.catalogue
        self.run: Run = trace.run
        self.problems = assurance.problems
        self.is_sound = assurance.has_passed
        self.run_at = datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC")
        self.tariffs: list[Tariff] = [load_tariff(tariff_id) for tariff_id in tariff_ids()]
        self.verdict = cache(assurance.verdict)
        self.gaps_of = cache(assurance.gaps_of)

    def sign_off_state(self, entry: Entry) -> str:
        return str(self.assurance.sign_offs.of(entry).state)

    def original_of(self, entry: Entry) -> OriginalText | None:
        report = (self.assurance.originals or {}).get(entry.tariff)
        return report.clauses.get(entry.id) if report and entry.kind == "clause" else None

    def original_state(self, tariff_id: str) -> str:
        return str((self.assurance.originals or {}).get(tariff_id, "not checked in this build"))

    @staticmethod
    def case_steps(row: Row) -> list[StepLine]:
        """The steps that state a row's case, less the tariff and the choice of reading."""
        return [
            replace(step, keyword=step.kind.title())
            for step in row.steps[1:]
            if step.kind != "then" and not common.READING.match(step.text)
        ]

    def citation(self, clause: Entry) -> str:
        return self.catalogue.originals[clause.tariff].clauses[clause.id].cited

    def chapters(self, tariff_id: str) -> dict[Feature, list[Entry]]:
        chapters: dict[Feature, list[Entry]] = {}
        for clause in self.catalogue.of_kind("clause", tariff_id):
            chapters.setdefault(clause.feature, []).append(clause)
        return chapters

    def clause_counts(self, tariff_id: str | None = None) -> Counter[str]:
        return Counter(map(self.verdict, self.catalogue.of_kind("clause", tariff_id)))

    def row_counts(self, tariff_id: str) -> Counter[Status]:
        entries = (entry for entry in self.catalogue.entries.values() if entry.tariff == tariff_id)
        return self.run.counts({scenario for entry in entries for scenario in entry.scenarios})

    @cached_property
    def _homes(self) -> dict[Scenario, Entry]:
        entries = reversed(self.catalogue.entries.values())
        return {scenario: entry for entry in entries for scenario in entry.scenarios}

    @cached_property
    def _anchors(self) -> dict[Scenario, str]:
        return {s: f"scenario-{index}" for index, s in enumerate(self.catalogue.scenarios, start=1)}

    @property
    def other_scenarios(self) -> list[Scenario]:
        """Those that no tag files under an entry."""
        return [scenario for scenario in self.catalogue.scenarios if scenario not in self._homes]

    def anchor_of(self, scenario: Scenario, entry: Entry | None) -> str | None:
        """A scenario shown under several entries has its anchor under the first."""
        return self._anchors[scenario] if self._homes.get(scenario) is entry else None

    def url_of(self, scenario: Scenario) -> str:
        page = page_of(self._homes[scenario]) if scenario in self._homes else OTHER_SCENARIOS
        return f"{page}.html#{self._anchors[scenario]}"

    def not_passed(self) -> Iterator[Scenario]:
        return (s for s in self.catalogue.scenarios if self.run.status_of(s) is not Status.PASSED)

    @property
    def switchable_readings(self) -> list[Entry]:
        return [r for r in self.catalogue.of_kind("reading") if self.trace.choices_of(r)]

    def price(self, reading: Entry) -> Price | None:
        for _, row, outcome in self.trace.deciding_rows(reading):
            verdicts = {
                choice: verdict(outcome.under(reading.id, choice))
                for choice in self.trace.choices_of(reading)
            }
            return Price(row, verdicts)
        return None

    @staticmethod
    def example(tariff: Tariff, calculation: str) -> Outcome:
        return Outcome.of(tariff.id, calculation, tariff.calculation(calculation).example, {})

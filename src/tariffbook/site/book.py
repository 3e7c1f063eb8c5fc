"""What the templates ask of the catalogue and the run."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cache, partial

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.differences import ChangedFigure
from tariffbook.evidence.assurance import Assurance
from tariffbook.evidence.citations import Citation
from tariffbook.evidence.impact import ChangedExample, changed_examples
from tariffbook.evidence.originals.report import OriginalText
from tariffbook.evidence.originals.restatement import language_in
from tariffbook.evidence.signoffs.contents import fingerprints
from tariffbook.project import OURS
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.doubts import verdict
from tariffbook.scenarios.model import Feature, Row, Scenario, StepLine
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.parsing.tags import COMMON
from tariffbook.scenarios.running.results import Run, Status
from tariffbook.scenarios.steps import common
from tariffbook.site.tryit.packing import key_of
from tariffbook.site.views.editions import Variant, variants_of
from tariffbook.site.views.figures import Standing, standings_of, verification_of, with_tables
from tariffbook.site.views.original import Comparison
from tariffbook.site.views.scenario_anchors import ScenarioAnchors
from tariffbook.tariffs import load_tariff


@dataclass(frozen=True)
class Price:
    """One case of a switchable reading, and what it comes to under each choice."""

    row: Row
    verdicts: dict[str, str]


class Book:
    def __init__(self, assurance: Assurance, amendments: Sequence[Amendment] = ()) -> None:
        self.assurance = assurance
        self.trace = trace = assurance.trace
        self.catalogue: Catalogue = trace.catalogue
        self.project = self.catalogue.project
        self.run: Run = trace.run
        self.problems = assurance.problems
        self.is_sound = assurance.has_passed
        self.run_at = datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC")
        self.tariffs: list[Tariff] = [
            load_tariff(tariff_id) for tariff_id in self.catalogue.tariffs
        ]
        self.anchors = ScenarioAnchors(self.catalogue)
        self.verdict = cache(assurance.verdict)
        self.code_of = cache(self._code_of)
        self.standings_of = cache(lambda entry: list(standings_of(assurance, entry)))
        defects = (*self.catalogue.of_kind("finding"), *self.catalogue.of_kind("erratum"))
        self._showing_defects = {scenario for entry in defects for scenario in entry.scenarios}
        self.seen = cache(lambda entry: " ".join(fingerprints(self.catalogue, entry).values()))
        self.price = cache(self._price)
        self.gaps_of = cache(assurance.gaps_of)
        self.variants = [v for tariff in self.tariffs for v in variants_of(tariff, amendments)]
        self.amended = cache(self._amended)
        self.examples_changed_by = cache(self._examples_changed_by)

    @property
    def has_manual(self) -> bool:
        """The manual's examples are of all the shipped tariffs, so it goes with no other site."""
        return self.project == OURS

    @property
    def shortest(self) -> Tariff:
        """The tariff to meet first."""
        return min(
            self.tariffs, key=lambda tariff: len(self.catalogue.of_kind("clause", tariff.id))
        )

    def _amended(self, entry: Entry) -> dict[Variant, list[ChangedFigure]]:
        """The entry's figures that each edition or proposal sets."""
        found: dict[Variant, list[ChangedFigure]] = {}
        for variant in self.variants:
            for figure in variant.figures:
                if self.catalogue.cited(variant.tariff.id, figure.parameter.clause) is entry:
                    found.setdefault(variant, []).append(figure)
        return found

    def _examples_changed_by(self, variant: Variant) -> dict[Row, list[ChangedExample]]:
        """One example may ask several calculations."""
        found: dict[Row, list[ChangedExample]] = {}
        for example in changed_examples(self.run, variant.edition.amendments):
            found.setdefault(example.row, []).append(example)
        return found

    @staticmethod
    def anchor_of(variant: Variant) -> str:
        return f"amendment-{key_of(variant.own[0])}"

    def verification_of(self, clause: Entry) -> str:
        return with_tables(verification_of(self.assurance, clause), self.standings_of(clause))

    def tables(self) -> Iterator[tuple[Entry, Standing]]:
        for clause in self.catalogue.of_kind("clause"):
            yield from ((clause, each) for each in self.standings_of(clause) if each.evidence)

    def findings_on(self, clause: Entry) -> list[Entry]:
        """With the misprints."""
        return [*self.catalogue.about(clause, "finding"), *self.catalogue.about(clause, "erratum")]

    def state_of(self, scenario: Scenario, row: Row | None = None) -> str:
        """What shows a defect of the tariff is never green, wherever it stands."""
        status = self.run.records[row].status if row else self.run.status_of(scenario)
        is_defect = status is Status.PASSED and scenario in self._showing_defects
        return "finding" if is_defect else status

    def sign_off_state(self, entry: Entry) -> str:
        return str(self.assurance.sign_offs.of(entry).state)

    def original_of(self, entry: Entry) -> OriginalText | None:
        report = (self.assurance.originals or {}).get(entry.tariff)
        return report.clauses.get(entry.id) if report and entry.kind == "clause" else None

    def comparison_of(self, entry: Entry) -> Comparison | None:
        """Figures are marked as matching only in a clause whose figures this build verified."""
        if (original := self.original_of(entry)) is None:
            return None
        is_verified = verification_of(self.assurance, entry) == "verified"
        stated = (
            [s.figure for s in self.assurance.restatements[entry].stated] if is_verified else []
        )
        return Comparison(original, language_in(self.catalogue.originals[entry.tariff]), stated)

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

    def _code_of(self, entry: Entry) -> list[Citation]:
        """The declaration of the parameters is named only if no rule cites the entry."""
        code = self.trace.code_of(entry)
        holders = {f"{t.parameters.__module__}.{t.parameters.__name__}" for t in self.tariffs}
        return [citation for citation in code if citation.symbol not in holders] or code

    def chapters(self, tariff_id: str) -> dict[Feature, list[Entry]]:
        chapters: dict[Feature, list[Entry]] = {}
        for clause in self.catalogue.of_kind("clause", tariff_id):
            chapters.setdefault(clause.feature, []).append(clause)
        return chapters

    def sections_for_print(self, tariff_id: str, is_short: bool) -> list[tuple[str, list[Entry]]]:
        """The short form leaves out those that are only examples."""
        of_kind = partial(self.catalogue.of_kind, tariff=tariff_id)
        sections = [
            *((feature.name, clauses) for feature, clauses in self.chapters(tariff_id).items()),
            ("Readings", of_kind("reading")),
            ("Readings common to all tariffs", of_kind("reading", tariff=COMMON)),
            ("Findings", of_kind("finding")),
            ("Misprints", of_kind("erratum")),
            ("One case followed through", [] if is_short else of_kind("story")),
            ("Input that is turned away", [] if is_short else of_kind("input")),
        ]
        return [(title, entries) for title, entries in sections if entries]

    def count_passed(self, entries: Iterable[Entry]) -> int:
        return sum(self.verdict(entry) == Status.PASSED for entry in entries)

    def clause_counts(self, tariff_id: str | None = None) -> Counter[str]:
        return Counter(map(self.verdict, self.catalogue.of_kind("clause", tariff_id)))

    def verification_counts(self, tariff_id: str | None = None) -> Counter[str]:
        return Counter(map(self.verification_of, self.catalogue.of_kind("clause", tariff_id)))

    def row_counts(self, tariff_id: str) -> Counter[Status]:
        entries = (entry for entry in self.catalogue.entries.values() if entry.tariff == tariff_id)
        return self.run.counts({scenario for entry in entries for scenario in entry.scenarios})

    def not_passed(self) -> Iterator[Scenario]:
        return (s for s in self.catalogue.scenarios if self.run.status_of(s) is not Status.PASSED)

    @property
    def switchable_readings(self) -> list[Entry]:
        return [r for r in self.catalogue.of_kind("reading") if self.trace.choices_of(r)]

    def _price(self, reading: Entry) -> Price | None:
        if not self.trace.choices_of(reading):
            return None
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

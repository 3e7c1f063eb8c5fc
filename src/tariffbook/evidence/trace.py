"""The links from clause to scenario to code, checked against a run."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariffbook.core.calculating.result import Result
from tariffbook.core.errors import suggest
from tariffbook.evidence.citations import Citation, citations_of
from tariffbook.evidence.label_lint import label_problems
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.doubts import doubts
from tariffbook.scenarios.model import Problem, Row, Scenario
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.parsing.tags import COMMON
from tariffbook.scenarios.running.results import Run, Status, worst
from tariffbook.tariffs import load_tariff

INFORMATIVE = "informative"
GAP = "gap"


@dataclass(frozen=True)
class Trace:
    catalogue: Catalogue
    run: Run

    def cites(self, row: Row, clause: Entry) -> bool:
        outcomes = self.run.records[row].outcomes
        return any(o.tariff == clause.tariff and clause.id in o.cited for o in outcomes)

    def passed_rows(self, entry: Entry) -> Iterator[tuple[Scenario, Row]]:
        for scenario in entry.scenarios:
            for row in scenario.rows:
                if self.run.records[row].has_passed_as_printed:
                    yield scenario, row

    def proving_rows(self, clause: Entry) -> list[Row]:
        """A row counts for a clause only if it passed and its calculation cited the clause."""
        return [row for _, row in self.passed_rows(clause) if self.cites(row, clause)]

    def code_of(self, entry: Entry) -> list[Citation]:
        """One citation for each function or table that cites the entry."""
        tariffs = self.catalogue.tariffs if entry.tariff == COMMON else [entry.tariff]
        found = (c for tariff in tariffs for c in citations_of(tariff) if c.id == entry.id)
        return list({citation.symbol: citation for citation in found}.values())

    def verdict(self, entry: Entry) -> str:
        """A status, "gap" or "informative". Empty for an entry that needs and has no scenario."""
        status = worst(map(self.run.status_of, entry.scenarios))
        if entry.scenarios and status is not Status.PASSED:
            return status
        if any(self.gaps_of(entry)):
            return GAP
        if entry.is_informative:
            return INFORMATIVE
        return status if entry.scenarios else ""

    def choices_of(self, reading: Entry) -> tuple[str, ...]:
        """A switchable reading's choices, the adopted one first; none for a fixed reading."""
        if reading.kind != "reading" or reading.tariff == COMMON:
            return ()
        return load_tariff(reading.tariff).readings.get(reading.id, ())

    def deciding_rows(self, reading: Entry) -> Iterator[tuple[Scenario, Row, Outcome]]:
        """The reading's passed rows in which another choice would have given another result."""
        for scenario, row in self.passed_rows(reading):
            for outcome in self.run.records[row].outcomes:
                is_own = outcome.tariff == reading.tariff
                if is_own and any(doubt.reading == reading.id for doubt in doubts(outcome)):
                    yield scenario, row, outcome

    def gaps_of(self, entry: Entry) -> Iterator[str]:
        if entry.is_informative:
            yield from self._informative_gaps(entry)
        elif entry.kind == "clause":
            if not self.proving_rows(entry):
                yield "has no passing scenario whose calculation cites it. Add one."
            if not self.code_of(entry):
                yield "is cited by no code. Implement it, or mark it @informative with the reason."
        elif choices := self.choices_of(entry):
            shown = {outcome.readings[entry.id] for _, _, outcome in self.deciding_rows(entry)}
            for choice in (choice for choice in choices if choice not in shown):
                yield f"has no passing scenario in which the choice {choice} decides. Add one."
        elif entry.kind != "erratum" and not entry.scenarios:
            yield "has no scenario. Add one, or mark it @informative with the reason."
        for clause in entry.concerns:
            if f"clause.{entry.tariff}/{clause}" not in self.catalogue.entries:
                known = (known.id for known in self.catalogue.of_kind("clause", entry.tariff))
                yield f"concerns {clause}, which is no clause; {suggest(clause, known)}"

    def _informative_gaps(self, entry: Entry) -> Iterator[str]:
        if not entry.reason:
            yield "gives no reason. End its description with 'Informative: ' and the reason."
        if entry.scenarios:
            yield "is informative but has scenarios. Remove the mark, or the scenarios."
        if self.code_of(entry):
            yield "is informative, but the code cites it. Remove the mark, or the citation."

    def problems_of(self, entry: Entry) -> Iterator[Problem]:
        name = f"{entry.kind.title()} {entry.tariff}/{entry.id}"
        return (entry.problem(f"{name} {gap}") for gap in self.gaps_of(entry))

    def problems(self) -> Iterator[Problem]:
        for entry in self.catalogue.entries.values():
            yield from self.problems_of(entry)
        for tariff_id in self.catalogue.tariffs:
            yield from self.code_problems(tariff_id)

    def code_problems(self, tariff_id: str) -> Iterator[Problem]:
        readings, citations = load_tariff(tariff_id).readings, citations_of(tariff_id)
        for citation in citations:
            if not self.catalogue.cited(tariff_id, citation.id):
                message = f"cites {citation.id}, which is no clause or reading of {tariff_id}."
                yield Problem(citation.file, citation.line, f"{citation.name} {message}")
            if citation.choice and citation.choice not in readings.get(citation.id, ()):
                message = f"asks for {citation.id}={citation.choice}, which is not a choice."
                yield Problem(citation.file, citation.line, f"{citation.name} {message}")
        for reading in readings:
            if f"reading.{tariff_id}/{reading}" not in self.catalogue.entries:
                message = f"The reading {reading} has no Rule. Add @reading.{tariff_id}/{reading}."
                yield Problem(f"features/{tariff_id}", 1, message)
        outcomes = (o for record in self.run.records.values() for o in record.outcomes)
        answers = (outcome.answer for outcome in outcomes if outcome.tariff == tariff_id)
        results = (answer for answer in answers if isinstance(answer, Result))
        yield from dict.fromkeys(label_problems(tariff_id, results))
        yield from self._untraced(tariff_id, {citation.id for citation in citations})

    def _untraced(self, tariff_id: str, traced: set[str]) -> Iterator[Problem]:
        """An id put together at run time would escape the checks above."""
        for scenario in self.run.scenarios:
            outcomes = (o for row in scenario.rows for o in self.run.records[row].outcomes)
            for cited in {c for o in outcomes if o.tariff == tariff_id for c in o.cited} - traced:
                traced.add(cited)
                message = f'The code cites {cited} untraceably. Write the id as clause("{cited}").'
                yield Problem(scenario.file, scenario.line, message)

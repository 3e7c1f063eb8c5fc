"""Scenarios that are tagged for a clause, yet would pass whatever its figures were."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import cache, cached_property
from itertools import chain, islice
from typing import Any

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.pinning.examples import Example, examples_of, trial
from tariffbook.evidence.pinning.nudges import Figures
from tariffbook.evidence.pinning.sampling import look_ups
from tariffbook.evidence.pinning.trial_tables import Watched
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.failures import uncited
from tariffbook.scenarios.running.results import Run
from tariffbook.tariffs import load_tariff

Group = tuple[tuple[Figures, range], ...]
_FACTORS = tuple(map(Decimal, ("0", "2", "1000", "0.5", "0.01", "10")))
_WORDING = (
    "looks only at wording, which is no evidence for the figures of clause {}. "
    "Add a Then step that expects an amount, a date or a refusal."
)
_ANY_FIGURES = (
    "would pass whatever the figures of clause {} were, so it is no evidence for them. "
    "If it is meant to be, give it a case and an expected value that turn on them."
)


def remarks_on(catalogue: Catalogue, run: Run) -> list[Problem]:
    """On scenarios that pass, yet show less than their tags claim. One reason each is enough."""
    remarks = list(uncited(run))
    places = {(remark.file, remark.line) for remark in remarks}
    return remarks + [r for r in idle_scenarios(catalogue, run) if (r.file, r.line) not in places]


def idle_scenarios(catalogue: Catalogue, run: Run) -> Iterator[Problem]:
    figures_of = cache(_OtherFigures)
    for scenario in run.scenarios:
        examples = list(examples_of(scenario, run))
        if not examples or len(examples) < len(scenario.rows):
            continue
        tariff = examples[0].tariff
        telling = [example for example in examples if example.expectations]
        for tag in dict.fromkeys(tag.name for tag in scenario.tags):
            kind, _, clause = tag.partition(f".{tariff}/")
            entry = catalogue.entries.get(tag)
            # A Rule also has to show where its clause does not apply, and pinning judges it whole.
            if kind != "clause" or (telling and entry and scenario in entry.rule.scenarios):
                continue
            figures = figures_of(tariff, clause)
            if figures.parameters and not figures.decide(telling):
                message = (_ANY_FIGURES if telling else _WORDING).format(clause)
                yield Problem(scenario.file, scenario.line, f"{scenario.name}: {message}")


class _OtherFigures:
    """What a clause's figures might have been."""

    def __init__(self, tariff: str, clause: str) -> None:
        declared = load_tariff(tariff).edition.parameters.values()
        self.tariff, self.parameters = tariff, [p for p in declared if p.clause == clause]
        self._written = [Figures(each) for each in self.parameters if not each.file]
        self._in_files = [Watched(each) for each in self.parameters if each.file]
        self._far_off = cache(self._scaled)

    def decide(self, examples: Sequence[Example]) -> bool:
        if any(look_ups(table, example) for table in self._in_files for example in examples):
            return True
        far_off = (self._far_off(group, factor) for factor in _FACTORS for group in self._groups)
        tried = ((example, other) for other in far_off for example in examples)
        aimed = ((example, other) for example in examples for other in self._aimed_at(example))
        return any(example.fails_under(other) for example, other in chain(tried, aimed))

    @cached_property
    def _groups(self) -> list[Group]:
        """The columns to scale: all values together, then each column alone."""
        spans = [(f, f.parameter.key_count, len(f.parameter.columns)) for f in self._written]
        together = tuple((figures, range(first, end)) for figures, first, end in spans)
        alone = [((f, range(at, at + 1)),) for f, _, end in spans for at in range(end)]
        return [together, *alone]

    def _scaled(self, group: Group, factor: Decimal) -> Amendment:
        return trial(self.tariff, *(_scaled(figures, some, factor) for figures, some in group))

    def _aimed_at(self, example: Example) -> Iterator[Amendment]:
        """A first key or single figure set to each number of the example: one may have to match."""
        for figures in self._written:
            for spot, figure in islice(figures.at.items(), 1):
                for number in () if spot.column or isinstance(figure, date) else example.numbers:
                    moved = {spot: _within(figures.parameter, 0, number)}
                    yield trial(self.tariff, figures.moved(moved))


def _scaled(figures: Figures, columns: range, factor: Decimal) -> Parameter:
    moved = {}
    for spot, figure in figures.at.items():
        if spot.column in columns and isinstance(figure, date):
            moved[spot] = figure + timedelta(days=36_500 if factor > 1 else -36_500)
        elif spot.column in columns:
            scaled = (figure or Decimal("0.01")) * factor
            moved[spot] = _within(figures.parameter, spot.column, scaled)
    return figures.moved(moved)


def _within(parameter: Parameter, place: int, value: Decimal) -> Any:
    column = parameter.columns[place]
    value = max(column.least, value if column.most is None else min(value, column.most))
    return int(value) if column.kind == "whole" else value

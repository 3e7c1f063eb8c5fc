"""Scenarios that are tagged for a clause, yet would pass whatever its figures were."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import chain
from typing import Any

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.pinning.examples import Example, examples_of, trial
from tariffbook.evidence.pinning.nudges import figures_of, with_figures
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.failures import uncited
from tariffbook.scenarios.running.results import Run
from tariffbook.tariffs import load_tariff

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
    for scenario in run.scenarios:
        examples = list(examples_of(scenario, run))
        if not examples or len(examples) < len(scenario.rows):
            continue
        tariff = examples[0].outcomes[0].tariff
        telling = [example for example in examples if example.expectations]
        for tag in dict.fromkeys(tag.name for tag in scenario.tags):
            kind, _, clause = tag.partition(f".{tariff}/")
            entry = catalogue.entries.get(tag)
            # A Rule also has to show where its clause does not apply, and pinning judges it whole.
            if kind != "clause" or (telling and entry and scenario in entry.rule.scenarios):
                continue
            declared = load_tariff(tariff).edition.parameters.values()
            parameters = [parameter for parameter in declared if parameter.clause == clause]
            if parameters and not _any_fails(telling, tariff, parameters):
                message = (_ANY_FIGURES if telling else _WORDING).format(clause)
                yield Problem(scenario.file, scenario.line, f"{scenario.name}: {message}")


def _any_fails(examples: Sequence[Example], tariff: str, parameters: Sequence[Parameter]) -> bool:
    far_off = ((e, other) for other in _far_off(tariff, parameters) for e in examples)
    aimed = ((e, other) for e in examples for other in _aimed_at(e, tariff, parameters))
    return any(example.fails_under(other) for example, other in chain(far_off, aimed))


def _far_off(tariff: str, parameters: Sequence[Parameter]) -> Iterator[Amendment]:
    """The clause's figures scaled: all together, then each column of each parameter alone."""
    columns = [
        (p, range(column, column + 1)) for p in parameters for column in range(len(p.columns))
    ]
    together = [(p, range(p.is_table, len(p.columns))) for p in parameters]
    for factor in _FACTORS:
        for group in (together, *([column] for column in columns)):
            yield trial(tariff, *(_scaled(p, some, factor) for p, some in group))


def _scaled(parameter: Parameter, columns: Sequence[int], factor: Decimal) -> Parameter:
    moved = {}
    for spot, figure in figures_of(parameter).items():
        if spot.column in columns and isinstance(figure, date):
            moved[spot] = figure + timedelta(days=36_500 if factor > 1 else -36_500)
        elif spot.column in columns:
            moved[spot] = _within(parameter, spot.column, (figure or Decimal("0.01")) * factor)
    return with_figures(parameter, moved)


def _aimed_at(
    example: Example, tariff: str, parameters: Sequence[Parameter]
) -> Iterator[Amendment]:
    """A first key or a single figure set to each number in the example: one may have to match."""
    for parameter in parameters:
        for spot, figure in list(figures_of(parameter).items())[:1]:
            for number in () if spot.column or isinstance(figure, date) else example.numbers:
                yield trial(tariff, with_figures(parameter, {spot: _within(parameter, 0, number)}))


def _within(parameter: Parameter, place: int, value: Decimal) -> Any:
    column = parameter.columns[place]
    value = max(column.least, value if column.most is None else min(value, column.most))
    return int(value) if column.kind == "whole" else value

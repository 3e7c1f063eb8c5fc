"""What amendments would do to the printed figures, and to the examples that pin them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from tariffbook.core.calculating.result import Figure, Result
from tariffbook.core.calculating.statement import rows_of
from tariffbook.core.display import shown
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.editions import Edition
from tariffbook.core.parameters.parameter import Parameter, differing_rows
from tariffbook.scenarios.model import Row, Scenario
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.results import Run
from tariffbook.tariffs import load_tariff

NOTHING = "none"


@dataclass(frozen=True)
class ChangedFigure:
    parameter: Parameter
    row: str
    """The key of a table's row, or empty for a single figure."""
    before: str
    after: str


@dataclass(frozen=True)
class ChangedExample:
    scenario: Scenario
    row: Row
    before: str
    after: str


def changed_figures(printed: Edition, amended: Edition) -> Iterator[ChangedFigure]:
    for name, parameter in amended.parameters.items():
        for keys, then, now in differing_rows(printed.parameters[name], parameter):
            row = parameter.name_of(keys)
            yield ChangedFigure(parameter, row, _cells(parameter, then), _cells(parameter, now))


def _cells(parameter: Parameter, row: tuple[Any, ...] | None) -> str:
    if row is None:
        return "no such row"
    texts = parameter.texts(row)[parameter.key_count :]
    if len(texts) == 1:
        return texts[0]
    cells = zip(parameter.value_columns, texts, strict=True)
    return "; ".join(f"{column.label}: {text}" for column, text in cells)


def changed_examples(run: Run, amendments: Sequence[Amendment]) -> Iterator[ChangedExample]:
    """Of a run as printed: each calculation that these amendments would answer differently.

    An example with a date falls under the edition of that day, and any other under the latest.
    """
    for scenario in run.scenarios:
        for row in scenario.rows:
            for before in run.records[row].outcomes:
                own = tuple(each for each in amendments if each.tariff == before.tariff)
                is_tried = own and not before.amendments
                if is_tried and (change := _change(before, _amended(before, own))):
                    yield ChangedExample(scenario, row, *change)


def _amended(outcome: Outcome, amendments: tuple[Amendment, ...]) -> Outcome:
    tariff = load_tariff(outcome.tariff)
    amended = outcome.amended(*amendments)
    lacking = (*tariff.calculation(outcome.calculation).governing, "from")
    if not (isinstance(amended.answer, InvalidCase) and amended.answer.field in lacking):
        return amended
    latest = tariff.editions(amendments)[-1]
    return outcome.amended(Amendment(tariff.id, amendments[-1].title, latest.parameters))


def _change(before: Outcome, after: Outcome) -> tuple[str, str] | None:
    then, now = before.answer, after.answer
    if isinstance(then, Refused) and isinstance(now, Refused) and then.clause == now.clause:
        return None
    if isinstance(then, InvalidCase) and isinstance(now, InvalidCase):
        return None
    if not (isinstance(then, Result) and isinstance(now, Result)) or then.amount != now.amount:
        return str(before), str(after)
    figures = load_tariff(before.tariff).calculation(before.calculation).figures
    pairs = [
        (old or NOTHING, new or NOTHING)
        for name, figure in figures.items()
        for old, new in _differing(figure, then.details.get(name), now.details.get(name))
    ]
    return (
        ("; ".join(old for old, _ in pairs), "; ".join(new for _, new in pairs)) if pairs else None
    )


def _differing(figure: Figure, before: object, after: object) -> list[tuple[str, str]]:
    def lines(value: object) -> list[str]:
        if figure.columns:
            return [", ".join(filter(None, row)) for row in rows_of(figure, value or ())[1:]]
        return [f"{figure.label}: {shown(value, figure.unit, with_cents=True) or NOTHING}"]

    then, now = lines(before), lines(after)
    gone, come = [line for line in then if line not in now], [n for n in now if n not in then]
    return list(zip_longest(gone, come, fillvalue=""))

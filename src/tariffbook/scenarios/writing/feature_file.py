"""From a case and its outcome to a feature file that passes.

Each step is performed as it is written, so no scenario is handed out that would fail.
"""

from collections.abc import Iterator
from contextlib import suppress
from decimal import localcontext

from tariffbook.core.calculating.result import Result
from tariffbook.core.display import shown
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.money import ARITHMETIC
from tariffbook.core.parameters.cells import NONE
from tariffbook.core.parameters.parameter import differing_rows
from tariffbook.core.phrases import Phrase, table_lines
from tariffbook.scenarios.outcome import Outcome, StepFailure
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import phrases_of
from tariffbook.scenarios.steps.session import Session
from tariffbook.scenarios.steps.thens import saying_of
from tariffbook.scenarios.writing.exact_text import stated
from tariffbook.scenarios.writing.phrasing import Said, givens, say, step_lines, thens
from tariffbook.tariffs import load_tariff

REMINDER = (
    "The expected values come from the calculator, so a pass proves nothing yet.",
    "Confirm each one against the clause before you keep this scenario.",
)
_LESS_THAN = "less than"


class Unwritable(Exception):
    """No scenario can state the case."""


def write_feature(outcome: Outcome) -> str:
    """A whole file. Raises Unwritable."""
    if outcome.amendments and isinstance(outcome.answer, InvalidCase):
        raise Unwritable("an invalid case falls under no edition, so its figures are unknown")
    amended = [f"The parameters are as amended by: {each}" for each in outcome.applied]
    with localcontext(ARITHMETIC):
        steps, outcome = _steps(outcome)
    tariff = load_tariff(outcome.tariff)
    lines = [line.replace("<", f"<{_LESS_THAN}>") for line in step_lines(steps)]
    # Gherkin has no escape for <, which opens a placeholder. So the sign becomes one.
    is_outline = any("<" in line for line in lines)
    if is_outline:
        lines += ["", "Examples:", *table_lines(((_LESS_THAN,), ("<",)))]
    return "\n".join(
        [
            f"Feature: {tariff.title}, a case that was tried",
            "",
            *(f"  # {line}" for line in (*REMINDER, *amended)),
            f"  Scenario{' Outline' if is_outline else ''}: {_name(outcome)}",
            *(f"    {line}".rstrip() for line in lines),
            "",
        ]
    )


def _name(outcome: Outcome) -> str:
    calculation = load_tariff(outcome.tariff).calculation(outcome.calculation)
    if isinstance(outcome.answer, Refused):
        return f"A case that clause {outcome.answer.clause} refuses"
    if not isinstance(outcome.answer, Result):
        return f"A case with a fault in {outcome.answer.to_json()['field']}"
    return f"{calculation.amount} of {outcome}" if calculation.amount else calculation.summary


def _steps(outcome: Outcome) -> tuple[list[Said], Outcome]:
    failure = f"the phrasebook has no step that runs {outcome.calculation}"
    for when in phrases_of(outcome.tariff):
        if when.kind == "when" and when.calculations[0] == outcome.calculation:
            try:
                return _performed(outcome, when)
            except (StepFailure, ValueError) as error:
                failure = str(error)
    raise Unwritable(failure)


def _performed(outcome: Outcome, when: Phrase) -> tuple[list[Said], Outcome]:
    tariff = load_tariff(outcome.tariff)
    case = tariff.calculation(outcome.calculation).case
    values = stated(case, outcome.case, outcome.notation)
    steps = [
        say(common.TARIFF, {"tariff": tariff.id}),
        *_amended_figures(outcome),
        *(
            say(common.READING, {"reading": reading, "choice": choice})
            for reading, choice in outcome.readings.items()
            if choice != tariff.readings[reading][0]
        ),
        *givens(tariff.id, case, when.within, values),
        say(when, {}),
    ]
    session = Session()
    for step in steps:
        session.perform(*step)
    told = stated(case, session.outcomes[-1].case)
    if lost := [path for path in values | told if values.get(path) != told.get(path)]:
        raise ValueError(f"no phrase can state this value of {lost[0]}")
    # Of several faults, the steps may come upon another one first.
    if all(isinstance(o.answer, InvalidCase) for o in (outcome, session.outcomes[-1])):
        outcome = session.outcomes[-1]
    if isinstance(outcome.answer, Result):
        steps += _expectations(outcome.answer, session)
    else:
        steps.append(Said("then", saying_of(outcome)))
        session.perform(*steps[-1])
    session.finish()
    return steps, outcome


def _amended_figures(outcome: Outcome) -> Iterator[Said]:
    """The figures themselves, so that the scenario needs no file beside it."""
    tariff = load_tariff(outcome.tariff)
    for name, parameter in tariff.editions(outcome.applied)[-1].parameters.items():
        printed = tariff.edition.parameters[name]
        if parameter.rows == printed.rows:
            continue
        if not parameter.is_table:
            yield say(common.PARAMETER, {"parameter": name, "value": str(parameter)})
            continue
        heading, removed = [c.label for c in parameter.columns], [NONE] * len(printed.value_columns)
        rows = [
            parameter.texts(now) if now else [*printed.texts(keys), *removed]
            for keys, _, now in differing_rows(printed, parameter)
        ]
        yield say(common.PARAMETER_ROWS, {"parameter": name}, tuple(map(tuple, [heading, *rows])))


def _expectations(result: Result, session: Session) -> list[Said]:
    """The amount and the headline figures: those that a statement prints."""
    figures = load_tariff(result.tariff).calculation(result.calculation).figures

    def holding(name: str) -> Said | None:
        for step in thens(result, figures, name):
            with suppress(StepFailure):
                session.perform(*step)
                return step
        return None

    amount = None if result.amount is None else holding("amount")
    if result.amount is not None and amount is None:
        raise ValueError("no phrase can expect this amount")
    headlines = [name for name, figure in figures.items() if figure.is_headline]
    # A figure is left out if no step can hold it, as with a name that reads "None".
    steps = [amount, *(holding(name) for name in headlines if shown(result.details.get(name)))]
    # Where nothing at all came of the case, that is what there is to expect.
    return list(dict.fromkeys(filter(None, steps if any(steps) else map(holding, headlines))))

"""The least scenario of each calculation, for an analyst to copy."""

from contextlib import suppress
from decimal import localcontext

from tariffbook.core.calculating.result import Result
from tariffbook.core.money import ARITHMETIC
from tariffbook.core.phrases import Phrase
from tariffbook.scenarios.outcome import StepFailure
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import phrases_of
from tariffbook.scenarios.steps.session import Session
from tariffbook.scenarios.writing.exact_text import stated
from tariffbook.scenarios.writing.phrasing import Said, givens, say, step_lines
from tariffbook.tariffs import load_tariff


def skeleton(tariff_id: str, name: str) -> list[str]:
    """The worked case without the Givens that it can do without.

    What it expects is left as "…", as that must come from the clause.
    """
    calculation, phrases = load_tariff(tariff_id).calculation(name), phrases_of(tariff_id)
    when = next(p for p in phrases if p.kind == "when" and name in p.calculations)
    with localcontext(ARITHMETIC):
        values = stated(calculation.case, calculation.example)
        kept = givens(tariff_id, calculation.case, when.within, values)
    first, last = say(common.TARIFF, {"tariff": tariff_id}), say(when, {})
    for step in kept[::-1]:
        fewer = [other for other in kept if other is not step]
        kept = fewer if _gives_a_result([first, *fewer, last]) else kept
    steps = [first, *kept, last, *_expectation(tariff_id, name)]
    return [f"Scenario: {calculation.summary}", *(f"  {line}" for line in step_lines(steps))]


def _gives_a_result(steps: list[Said]) -> bool:
    """One that has something to show: a policy with nothing insured is no start."""
    session = Session()
    with suppress(StepFailure):
        for step in steps:
            session.perform(*step)
        result = session.outcomes[-1].answer
        if isinstance(result, Result):
            return any(result.details.values()) if result.amount is None else bool(result.amount)
    return False


def _expectation(tariff_id: str, name: str) -> list[Said]:
    calculation = load_tariff(tariff_id).calculation(name)
    figures = sorted(calculation.figures, key=lambda f: not calculation.figures[f].is_headline)

    def fits(phrase: Phrase, figure: str) -> bool:
        is_own = name in phrase.calculations or not phrase.calculations
        return phrase.kind == "then" and is_own and phrase.paths == (figure,) and not phrase.fixed

    for figure in ["amount"] if calculation.amount else figures:
        found = [phrase for phrase in phrases_of(tariff_id) if fits(phrase, figure)]
        for phrase in sorted(found, key=lambda phrase: phrase.is_whole):
            columns = calculation.figures[figure].columns.values() if phrase.table else ()
            table = tuple(zip(*((column.label.lower(), "…") for column in columns), strict=True))
            return [say(phrase, dict.fromkeys(phrase.slots, "…"), table or None)]
    return []

"""The Then steps that every tariff shares: refusals, notes and the explanation."""

import re
from collections.abc import Mapping
from decimal import localcontext

from tariffbook.core.calculating.result import Figure, Result
from tariffbook.core.display import shown
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.inputs.values import folded
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.core.phrases import Phrase, Table
from tariffbook.scenarios.outcome import Outcome, StepFailure
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.comparing import NOTHING, agrees, expect_figures
from tariffbook.scenarios.steps.missing import missing_givens
from tariffbook.tariffs import load_tariff

_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")


def expect(
    phrase: Phrase,
    values: Mapping[str, str],
    table: Table | None,
    outcome: Outcome,
    may_be_blank: bool,
) -> None:
    """Raise StepFailure unless the outcome is as the step says."""
    answer = outcome.answer
    if phrase in common.PHRASES and not all(value.strip() for value in values.values()):
        raise StepFailure("The step has an empty value, so it checks nothing. Fill it in.")
    if phrase in (common.REFUSED, common.INVALID, common.MESSAGE):
        _expect_error(phrase, values, outcome)
    elif not isinstance(answer, Result):
        advice = missing_givens(outcome) or f"If that is right, say: Then {saying_of(outcome)}"
        raise StepFailure(f"The case has no result. {advice}", "a result", str(outcome))
    elif phrase in common.PHRASES:
        _expect_explanation(phrase, values, answer)
    else:
        expect_figures(phrase, values, table, answer, may_be_blank)


def saying_of(outcome: Outcome) -> str:
    """The step that expects this outcome's error."""
    if isinstance(outcome.answer, Refused):
        return common.REFUSED.text.format(clause=outcome.answer.clause)
    return common.INVALID.text.format(field=_label_at_fault(outcome))


def _label_at_fault(outcome: Outcome) -> str:
    assert isinstance(outcome.answer, InvalidCase)
    field = load_tariff(outcome.tariff).calculation(outcome.calculation).case
    for name in re.sub(r"\[\d+\]", "", outcome.answer.field).split("."):
        field = field.item.child(name) or field
    return field.about.label


def _mentions(text: str, words: str) -> bool:
    """Whole words and whole figures only: "50" is not mentioned by "150" or "50 000"."""
    text, words = (_THOUSANDS.sub(" ", each) for each in (text, words))
    before, after = r"(?<!\w)(?<!\d[ .])", r"(?!\w)(?![ .]\d)" if words[-1].isdigit() else r"(?!\w)"
    before = before if words[0].isdigit() else r"(?<!\w)"
    return re.search(before + re.escape(words) + after, text, re.IGNORECASE) is not None


def _expect_error(phrase: Phrase, values: Mapping[str, str], outcome: Outcome) -> None:
    answer = outcome.answer
    if phrase is common.REFUSED:
        expected = f"refused under clause {values['clause']}"
        holds = isinstance(answer, Refused) and answer.clause == values["clause"]
    elif phrase is common.INVALID:
        expected = f"invalid because of {values['field']}"
        holds = isinstance(answer, InvalidCase) and folded(values["field"]) in (
            folded(answer.field),
            folded(_label_at_fault(outcome)),
        )
    else:
        expected = f'an error that mentions "{values["text"]}"'
        holds = not isinstance(answer, Result) and _mentions(str(answer), values["text"])
    if not holds:
        advice = missing_givens(outcome) if phrase is common.REFUSED else ""
        raise StepFailure(
            f"The case does not end that way. {advice}".strip(), expected, str(outcome)
        )


def _expect_explanation(phrase: Phrase, values: Mapping[str, str], result: Result) -> None:
    notes = "\n".join(result.notes)
    if phrase is common.NO_NOTE:
        if notes:
            raise StepFailure("There is a note.", "no notes", notes)
    elif phrase is common.NO_SUCH_NOTE:
        if _mentions(notes, values["text"]):
            raise StepFailure("A note mentions that.", f'no note with "{values["text"]}"', notes)
    elif phrase is common.NOTE:
        if not _mentions(notes, values["text"]):
            raise StepFailure("No note mentions that.", values["text"], notes or "no notes")
    else:
        _expect_of_clause(phrase, values, result)


def _expect_of_clause(phrase: Phrase, values: Mapping[str, str], result: Result) -> None:
    clause = values["clause"]
    steps = [step for step in result.steps if step.clause == clause]
    if not steps:
        cited = ", ".join(dict.fromkeys(step.clause for step in result.steps))
        raise StepFailure("No step of the explanation cites that clause.", clause, cited or NOTHING)
    if phrase is common.CLAUSE_SAYS:
        labels = "\n".join(step.label for step in steps)
        if not _mentions(labels, values["text"]):
            raise StepFailure(f"Clause {clause} does not say that.", values["text"], labels)
        return
    if {step.operation for step in steps} - {"show"} != {"add"}:
        advice = common.CLAUSE_SAYS.form
        raise StepFailure(
            f"Clause {clause} does not work by adding or deducting here. Use: {advice}"
        )
    with localcontext(ARITHMETIC):
        added = sum((step.value or ZERO for step in steps), ZERO)
        actual = added if phrase is common.CLAUSE_ADDS else -added
    currency = result._form.currency
    figure = Figure(f"Clause {clause}", currency)
    if not agrees(values["sum"], actual, figure, currency.decimal_mark):
        raise StepFailure(f"Clause {clause} differs.", values["sum"], shown(actual, currency))

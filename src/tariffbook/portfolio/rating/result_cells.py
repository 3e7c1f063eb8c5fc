"""A result's figures and explanation as cells."""

from decimal import Decimal

from tariffbook.core.calculating.result import Figure, Result, Step
from tariffbook.core.display import SIGNS, number, plain, shown
from tariffbook.portfolio.table import Cell


def figure_cell(figure: Figure, value: Cell, wants_json: bool) -> Cell:
    if wants_json:
        return figure.to_json(value)
    if figure.columns:
        return "\n".join(_row_text(figure, row) for row in value or ())
    if isinstance(value, Decimal):
        return Decimal(str(plain(value, figure.unit)))
    return shown(value, figure.unit, with_cents=True) if isinstance(value, list | tuple) else value


def _row_text(figure: Figure, row: dict[str, object]) -> str:
    texts = ((column, shown(row.get(name), column.unit)) for name, column in figure.columns.items())
    return "; ".join(f"{column.label}: {text}" for column, text in texts if text)


def explanation_cell(result: Result, wants_json: bool) -> Cell:
    if wants_json:
        return result.to_json()["steps"]
    return "\n".join(_step_text(step, result._form.currency.decimals) for step in result.steps)


def _step_text(step: Step, decimals: int) -> str:
    text = f"[{step.clause}] {step.label}"
    if step.value is None:
        return text
    places = 2 if step.operation == "multiply" else decimals
    return f"{text}: {SIGNS[step.operation]}{number(step.value, places)}"

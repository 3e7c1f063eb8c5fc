"""A result as plain text, line by line, for the terminal."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from tariffbook.core.calculating.result import Figure, Result, Step
from tariffbook.core.display import SIGNS, as_rounded, number, shown

WIDTH = 100
AMENDED = " [amended]"


def value_of(step: Step, decimals: int = 2) -> str:
    """What a step adds, multiplies by or rounds to."""
    if step.value is None:
        return ""
    is_factor = step.operation == "multiply"
    digits = number(step.value) if is_factor else number(step.value, decimals, _currency_of(step))
    return SIGNS[step.operation] + digits


def total_of(step: Step, decimals: int = 2) -> str:
    return "" if step.total is None else number(step.total, decimals, _currency_of(step))


def _currency_of(step: Step) -> str:
    *_, names = step._origin
    return names.currencies[0]


def rows_of(figure: Figure, rows: Any) -> list[list[str]]:
    """A figure with columns, as a heading row and rows of text."""
    columns = figure.columns
    return [
        [column.label for column in columns.values()],
        *(
            [shown(row.get(name), columns[name].unit, with_cents=True) for name in columns]
            for row in rows
        ),
    ]


def aligned(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> Iterator[str]:
    """Columns of text. The widest is wrapped so that the whole fits the line."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    widest = widths.index(max(widths))
    room = WIDTH - sum(widths) + widths[widest] - 2 * (len(widths) - 1)
    widths[widest] = min(widths[widest], max(room, 30))
    for row in rows:
        first, *rest = textwrap.wrap(unbreakable(row[widest]), widths[widest]) or [""]
        for cells in (
            [*row[:widest], first, *row[widest + 1 :]],
            *([""] * widest + [r] for r in rest),
        ):
            padded = (
                cell.rjust(widths[index]) if index in right else cell.ljust(widths[index])
                for index, cell in enumerate(cells)
            )
            yield "  ".join(padded).replace("\u00a0", " ").rstrip()


def unbreakable(text: str) -> str:
    return re.sub(r"(?<=\d) (?=\d{3}|[A-Z]{3}\b)", "\u00a0", text)


def explanation(result: Result) -> Iterator[str]:
    decimals = result._form.currency.decimals
    rows = [
        [
            s.clause,
            s.label + AMENDED * bool(s.amended_by),
            value_of(s, decimals),
            total_of(s, decimals),
        ]
        for s in result.steps
    ]
    is_all_words = all(step.value is None for step in result.steps)
    table = [["Clause", "Step", result.currency, "Total"], *rows]
    yield from aligned([row[:2] for row in table] if is_all_words else table, right=(2, 3))


def reported(result: Result, *, is_headline: bool) -> Iterator[tuple[Figure, Any]]:
    """The headline figures, or the others, that have something to show."""
    figures = result._form.figures
    for name, value in result.details.items():
        if figures[name].is_headline == is_headline and shown(value):
            yield figures[name], value


def headlines(result: Result) -> Iterator[tuple[str, str]]:
    """The amount and the single figures that go under it, each with its label."""
    if result.amount is not None:
        yield str(result._form.amount), as_rounded(result.amount, result._form.currency)
    for figure, value in reported(result, is_headline=True):
        if not figure.columns:
            yield figure.label, shown(value, figure.unit, with_cents=True)


def headline_tables(result: Result) -> Iterator[tuple[str, list[list[str]]]]:
    for figure, value in reported(result, is_headline=True):
        if figure.columns:
            yield figure.label, rows_of(figure, value)


def statement(result: Result) -> Iterator[str]:
    yield result._form.heading
    yield from (f"As amended by: {amendment}" for amendment in result.amendments)
    yield from ("", *explanation(result))
    if lines := [f"{label}: {text}" for label, text in headlines(result)]:
        yield from ("", *lines)
    for label, rows in headline_tables(result):
        yield from ("", label, *aligned(rows))
    for note in result.notes:
        yield from ("", *textwrap.wrap(f"Note: {note}", WIDTH))

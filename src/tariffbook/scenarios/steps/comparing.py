"""Comparing the figures that a Then step expects with those of a result."""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from tariffbook.core.calculating.result import Figure, Result
from tariffbook.core.currencies import DecimalMark
from tariffbook.core.display import SHARE, as_rounded, shown
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import folded, read_date, read_flag, read_number
from tariffbook.core.money import ARITHMETIC, ONE, denoised, rounded
from tariffbook.core.phrases import Phrase, Table
from tariffbook.scenarios.as_typed import unquoted, unquoted_cells, without_notes
from tariffbook.scenarios.outcome import StepFailure
from tariffbook.scenarios.steps.givens import is_blank, paths_named
from tariffbook.tariffs import load_tariff

NOTHING = "none"
ABOUT = "about "


def expect_figures(
    phrase: Phrase,
    values: Mapping[str, str],
    table: Table | None,
    result: Result,
    may_be_blank: bool,
) -> None:
    calculation = load_tariff(result.tariff).calculation(result.calculation)
    amount = Figure(calculation.amount or "", result._form.currency)
    figures = {**calculation.figures, "amount": amount}
    is_other = phrase.calculations and result.calculation not in phrase.calculations
    if is_other or not figures.keys() >= set(phrase.paths):
        raise StepFailure(
            f"This step does not apply to {result.calculation}, which the last When ran. "
            f"`tariffbook steps {result.tariff}` lists those that do."
        )
    actuals = {**result.details, "amount": result.amount}
    mark = result._form.currency.decimal_mark
    for name, written in {**phrase.fixed, **values}.items():
        figure, actual = figures[name], actuals.get(name)
        if is_blank(written, _unit(figure)) and not may_be_blank:
            raise StepFailure(f"{figure.label}: has no expected value. Write one, or '{NOTHING}'.")
        if not agrees(written, actual, figure, mark):
            is_amount = name == "amount" and isinstance(actual, Decimal)
            text = as_rounded(actual, figure.unit) if is_amount else shown(actual, figure.unit)  # type: ignore[arg-type]
            raise StepFailure(
                f"{figure.label} differs.", shown(written) or NOTHING, text or NOTHING
            )
    if phrase.table and table:
        rows: Any = actuals.get(phrase.table, ())
        _expect_rows(unquoted_cells(table), rows, figures[phrase.table], phrase.is_whole, mark)


def _unit(figure: Figure) -> str:
    return "%" if figure.unit == SHARE else figure.unit


def agrees(written: object, actual: object, figure: Figure, mark: DecimalMark | None) -> bool:
    """Exactly equal, unless written as `about 1.23`, which compares at the decimals given.

    `mark` is the tariff's usual decimal mark.
    """
    if not isinstance(written, str):
        return written == actual
    if is_blank(written, _unit(figure)) or folded(written) == NOTHING:
        return actual in (None, "", (), []) or actual == NOTHING
    try:
        return actual is not None and _equals(written, actual, figure, mark)
    except ValueError as error:
        raise StepFailure(f"{figure.label}: {error}") from None


def _equals(written: str, actual: object, figure: Figure, mark: DecimalMark | None) -> bool:
    if isinstance(actual, bool):
        return read_flag(written) == actual
    if isinstance(actual, date):
        return read_date(written, Notation()) == actual
    if isinstance(actual, list | tuple):
        items = [unquoted(item.strip()) for item in written.split(";")]
        pairs = zip(items, actual, strict=False)
        return len(items) == len(actual) and all(_equals(*pair, figure, mark) for pair in pairs)
    if not isinstance(actual, Decimal | int):
        return folded(written) in (folded(str(actual)), folded(unquoted(str(actual))))
    exact = Decimal(actual).scaleb(2 if figure.unit == SHARE else 0, ARITHMETIC)
    # An unrounded line may well be 777.735, but nobody writes 330.000 for 330.
    is_unrounded = re.search(r"\.\d\d[1-9]", written)
    notation = Notation(decimal_mark="." if is_unrounded else None, usual_mark=mark)
    expected = read_number(written.removeprefix(ABOUT), _unit(figure), notation)
    if not written.startswith(ABOUT):
        return expected == denoised(exact)
    if (places := int(expected.as_tuple().exponent)) > -2:
        raise ValueError("'about' needs a figure with two decimals or more")
    return expected == rounded(exact, ONE.scaleb(places, ARITHMETIC))


def _expect_rows(
    table: Table,
    rows: Sequence[Mapping[str, object]],
    figure: Figure,
    is_whole: bool,
    mark: DecimalMark | None,
) -> None:
    labels = {name: column.label for name, column in figure.columns.items()}
    heading, *expected = without_notes(table, (*labels, *labels.values()))
    try:
        names = paths_named(heading, labels)
    except ValueError as error:
        raise StepFailure(f"{figure.label}: {error}") from None
    if not (expected or is_whole) or not all(map(any, expected)):
        message = "the table has an empty row, or none, so it checks nothing. Fill it in."
        raise StepFailure(f"{figure.label}: {message}")

    def fits(cells: Sequence[str], row: Mapping[str, object]) -> bool:
        pairs = zip(names, cells, strict=True)
        return all(agrees(cell, row.get(name), figure.columns[name], mark) for name, cell in pairs)

    def written(some: Sequence[Mapping[str, object]]) -> str:
        lines = (" | ".join(shown(r.get(n), figure.columns[n].unit) for n in names) for r in some)
        return "\n".join(lines) or "no row"

    left = list(rows)
    for cells in expected:
        candidates = left[:1] if is_whole else left
        match = next((row for row in candidates if fits(cells, row)), None)
        if match is None:
            raise StepFailure(
                f"{figure.label}: a row differs.", " | ".join(cells), written(candidates)
            )
        left.remove(match)
    if is_whole and left:
        raise StepFailure(f"{figure.label}: there are more rows.", "no more rows", written(left))

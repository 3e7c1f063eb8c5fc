"""The figures of a table's rows, as far as they are needed to know a total."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal, localcontext
from itertools import chain
from typing import NamedTuple

from tariffbook.core.currencies import Currency
from tariffbook.core.inputs.case_columns import are_texts, each_distinct, varied_numbers
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import read_number
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.table import Block, Cell, Formatted, texts_of

Figures = tuple[Decimal, ...]
_WORD = (
    r"(?:(?:grand|sub)[- ]?)?totals?|suma?(?: końcowa| częściowa)?|razem|ogółem|łącznie"
    r"|(?:общий |под)?итого?|всего"
)
HAS_WORD = re.compile(rf"\b(?:{_WORD})\b", re.IGNORECASE)
IS_WORD = re.compile(rf"^ *(?:{_WORD})[ :.]*$", re.IGNORECASE | re.MULTILINE)
_STEMS = ("total", "sum", "razem", "ogółem", "łącznie", "итог", "всего")
# The table's notation is not known yet. In a column of sums, 1,500 and 1.500 are likely thousands.
_GUESSES = {",": Notation(".", has_float_noise=True), ".": Notation(",", has_float_noise=True)}


class Line(NamedTuple):
    row: int
    cells: Sequence[Cell]
    figures: Figures


class Digest(NamedTuple):
    """Enough of some rows to tell, mostly, that none of them is a total."""

    cases: int
    sums: Figures
    largest: Figures
    last: Line


@dataclass(frozen=True)
class Layout:
    """What the columns can tell, by their indexes."""

    figures: dict[int, str]
    """Those that a total might add up, with their units. Money comes first."""
    money: int
    """How many of them hold money or, if none does, all."""
    particulars: list[int]
    """Dates, choices, answers and records, which a case has and a total has not."""
    labels: list[int]

    @classmethod
    def of(cls, columns: Columns, currency: str) -> "Layout":
        fields = columns.fields
        units = {i: fields[i].about.unit if i in fields else currency for i in columns.numeric}
        money = {index: unit for index, unit in units.items() if isinstance(unit, Currency)}
        figures = money | {index: unit for index, unit in units.items() if unit != "%"}
        particulars = [i for i, found in fields.items() if i not in units and found.kind != "text"]
        return cls(figures, len(money or figures), particulars, columns.passed)

    def lines(self, block: Block) -> list[Line]:
        return list(map(Line, block.numbers, block.rows, zip(*self._columns(block), strict=True)))

    def digest(self, block: Block) -> Digest | None:
        """None if a row may call itself a total."""
        labels = "\n".join(chain.from_iterable(texts_of(block.columns[i]) for i in self.labels))
        labels = labels.lower()
        if not block.numbers or (any(stem in labels for stem in _STEMS) and IS_WORD.search(labels)):
            return None
        columns = self._columns(block)
        with localcontext(ARITHMETIC):
            sums = tuple(sum(column, ZERO) for column in columns)
        last = Line(block.numbers[-1], block.cells(-1), tuple(column[-1] for column in columns))
        return Digest(len(block.numbers), sums, tuple(map(max, columns[: self.money])), last)

    def _columns(self, block: Block) -> list[list[Decimal]]:
        return [_figures(block.columns[index], unit) for index, unit in self.figures.items()]


def _figures(cells: Sequence[Cell], unit: str) -> list[Decimal]:
    def figure(cell: Cell) -> Decimal:
        guess = _GUESSES["," if type(cell) is str and "," in cell else "."]
        with suppress(ValueError):
            return read_number(cell.value if type(cell) is Formatted else cell, unit, guess)
        return ZERO

    if are_texts(cells):
        return varied_numbers(cells) or each_distinct(figure, cells)[0]
    return list(map(figure, cells))

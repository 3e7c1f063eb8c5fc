"""What a row shows by itself of being a total: its words, a missing name, and its size."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from math import floor
from typing import NamedTuple

from tariffbook.core.currencies import Currency
from tariffbook.core.inputs.case_columns import are_texts, each_distinct, varied_numbers
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import quoted, read_number
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.table import Block, Cell, Formatted, cell_text, column_texts

_TOTAL = """total totals subtotal subtotals grandtotal sum sums overall σ
suma podsuma podsumowanie sumarycznie razem ogółem ogolem łącznie lacznie łączna łączny łączne
итог итого итоги подытог подитог итоговая итоговый итоговое итоговые всего сумма суммарно"""
_AVERAGE = """average averages avg mean
średnia srednia średnio srednio średni średnie przeciętnie przeciętna przeciętny przeciętne
среднее средняя средний средние среднем"""
_KINDS = dict.fromkeys(_TOTAL.split(), "total") | dict.fromkeys(_AVERAGE.split(), "average")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_FILLER = re.compile(r"grand|sub|końcowa|częściowa|общ(?:ий|ая)|значение|в|(?:19|20)\d\d")
_NAME = re.compile(r"(?i)(?!(?:all|portfolio|portfel|wszystk(?:ie|o)|все|портфель)\W*$)\W*\w")
_NUMBERED = re.compile(r"\D*\d")
# The table's notation is not known yet. In a column of sums, 1,500 and 1.500 are likely thousands.
_GUESSES = {",": Notation(".", has_float_noise=True), ".": Notation(",", has_float_noise=True)}
_HUNDRED = Decimal(100)


class Sign(NamedTuple):
    kind: str
    """`total`, `average` or `unnamed`; `bare` for the word and no more; and `aside` for the word in
    a row that is named like its neighbours."""
    told: str


@dataclass(frozen=True)
class Layout:
    """What the columns can tell, by their indexes."""

    figures: dict[int, str]
    """The inputs that hold money or, if none does, other numbers, with their units."""
    labels: list[int]
    unsummed: list[int]
    """The labels, and the dates, choices and answers, which a total has not."""
    name: int | None
    """The first column whose texts mostly differ."""
    is_numbered: bool
    """Whether most names hold a number, as policy numbers do."""

    @classmethod
    def of(cls, columns: Columns, top: Block) -> "Layout":
        """`top` is the table's first rows."""
        units = {i: columns.fields[i].about.unit for i in columns.numeric if i != columns.charged}
        money: dict[int, str] = {i: unit for i, unit in units.items() if isinstance(unit, Currency)}
        texts = [index for index, found in columns.fields.items() if found.kind == "text"]
        labels, half = (
            sorted([*columns.passed, *columns.beside_parts, *texts]),
            len(top.numbers) / 2,
        )
        filled = {
            i: [text for text in column_texts(top.columns[i]) if text.strip()] for i in labels
        }

        def fitness(index: int) -> tuple[bool, float]:
            distinct = set(filled[index])
            lettered = [text for text in distinct if any(map(str.isalpha, text))]
            return len(lettered) >= half, min(len(distinct), half)

        name = max((i for i in labels if len(filled[i]) >= half), key=fitness, default=None)
        names = [] if name is None else [text for text in filled[name] if not _kind_of(text)]
        numbered = [text for text in names if _NUMBERED.match(text)]
        unsummed = [i for i in range(len(columns.headings)) if i not in columns.numeric]
        return cls(money or units, labels, unsummed, name, 3 * len(numbered) >= 2 * len(names) > 0)

    def sizes(self, block: Block) -> list[int]:
        """The figures of each row added together, in hundredths."""
        columns = [_hundredths(block.columns[index], unit) for index, unit in self.figures.items()]
        sizes = map(sum, zip([0] * len(block.numbers), *columns, strict=True))
        return [size if abs(size) < 2**63 else 0 for size in sizes]

    def signs(self, block: Block) -> dict[int, Sign]:
        """By row."""
        labels = {index: column_texts(block.columns[index]) for index in self.labels}
        names = () if self.name is None else labels[self.name]
        is_name = (_NUMBERED if self.is_numbered else _NAME).match
        signs = {
            row: Sign("unnamed", f"is called {quoted(text)}" if text.strip() else "has no name")
            for row, text in zip(block.numbers, names, strict=False)
            if not is_name(text)
        }
        for index, texts in labels.items():
            joined = _lowered(" ".join(texts))
            for at, text in enumerate(texts if any(word in joined for word in _KINDS) else ()):
                if not (kind := _kind_of(text)):
                    continue
                row = block.numbers[at]
                said = _lowered(" ".join(cell_text(block.columns[i][at]) for i in self.unsummed))
                if all(word in _KINDS or _FILLER.fullmatch(word) for word in _WORD.findall(said)):
                    # An `average` that recurs may be a class of risk.
                    kind = "bare" if kind == "total" or texts.count(text) == 1 else kind
                elif names and row not in signs:
                    is_beside_name = index != self.name and any(map(str.isalpha, names[at]))
                    is_like_next = text in (*texts[at - 1 : at], *texts[at + 1 : at + 2])
                    kind = "aside" if is_beside_name or is_like_next else kind
                signs[row] = Sign(kind, f"says {quoted(text.strip())}")
        return signs


def _lowered(text: str) -> str:
    return unicodedata.normalize("NFC", text).lower()


def _kind_of(text: str) -> str | None:
    return next((_KINDS[word] for word in _WORD.findall(_lowered(text)) if word in _KINDS), None)


def _hundredths(cells: Sequence[Cell], unit: str) -> list[int]:
    def read(cell: Cell) -> int:
        guess = _GUESSES["," if type(cell) is str and "," in cell else "."]
        with suppress(ValueError):
            figure = read_number(cell.value if type(cell) is Formatted else cell, unit, guess)
            return floor(figure * _HUNDRED)
        return 0

    if not are_texts(cells):
        return list(map(read, cells))
    figures = varied_numbers(cells)
    return (
        [floor(figure * _HUNDRED) for figure in figures] if figures else each_distinct(read, cells)
    )

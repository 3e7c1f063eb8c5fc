"""Reading a long column in a fifth of the time: cells that differ only in digits read alike.

The first cell of each shape, such as `£1,111.10`, is read in full. That shows the sign and scale of
its figures, and the others need only their digits put in.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any

from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.parameter import ends_of
from tariffbook.core.parameters.provenance import source_of, sourced
from tariffbook.core.ranges import NO_TOP, Band

Maker = Callable[[str], Any]


def shapes_of(texts: Sequence[str]) -> list[str]:
    return _replaced(texts, "23456789", "1")


def _replaced(texts: Sequence[str], signs: str, by: str) -> list[str]:
    joined = "\0".join(texts)
    for sign in signs:
        joined = joined.replace(sign, by)
    return joined.split("\0")


def read_all(column: Column, texts: Sequence[str], read: Maker) -> Iterator[Any]:
    """What `read` gives for each text."""
    if column.kind not in ("number", "whole", "band"):
        yield from map(read, texts)
        return
    makers: dict[str, Maker | None] = {}
    without_marks = _replaced(texts, " .,'’\u00a0\u202f", "")
    for text, shape, bare in zip(texts, shapes_of(texts), without_marks, strict=True):
        if shape not in makers:
            cell = read(text)
            makers[shape] = _maker(column, cell, bare)
        elif (make := makers[shape]) is None or (cell := make(bare)) is None:
            cell = read(text)
        yield cell


def _maker(column: Column, cell: Any, bare: str) -> Maker | None:
    """None unless the cell's figures are just its digits, as those of `1.5 million` are not."""
    figures = [figure for figure in ends_of(cell) if source_of(figure)]
    spans = [found.span() for found in re.finditer("[0-9]+", bare)]
    spans *= len(figures) if len(spans) == 1 else 1  # The band `3` has it at both ends.
    if not figures or len(spans) != len(figures):
        return None
    makers = [_figure_maker(column, *pair) for pair in zip(figures, spans, strict=True)]
    if [repr(make(bare)) for make in makers] != list(map(repr, figures)):
        return None
    return _band_maker(cell, makers) if isinstance(cell, Band) else makers[0]


def _figure_maker(column: Column, like: Any, span: tuple[int, int]) -> Maker:
    sign, _, power = Decimal(like).as_tuple()
    form, digits, source = f"{'-' * sign}%se{power}", slice(*span), source_of(like)
    least, most = column.least, NO_TOP if column.most is None else column.most
    is_whole = isinstance(like, int)

    def make(bare: str) -> Any:
        if least <= (figure := Decimal(form % bare[digits])) <= most:
            return sourced(int(figure) if is_whole else figure, source)
        return None

    return make


def _band_maker(like: Band, figures: Iterable[Maker]) -> Maker:
    makers = iter(figures)
    low, high = (next(makers) if source_of(end) else None for end in like)

    def make(bare: str) -> Band | None:
        first, last = low(bare) if low else like.low, high(bare) if high else like.high
        if first is None or last is None:
            return None
        return Band(first, last, holds_low=like.holds_low, holds_high=like.holds_high)

    return make

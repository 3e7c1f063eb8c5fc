"""Reading a long column several times faster: cells that differ only in digits read alike.

The first cell of each shape, such as `£1,111.10`, is read in full. That shows the sign and scale of
its figures, and the others need only their digits put in.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from operator import itemgetter
from typing import Any

from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.parameter import ends_of
from tariffbook.core.parameters.provenance import source_of
from tariffbook.core.ranges import Band


def shapes_of(texts: Sequence[str]) -> list[str]:
    return _replaced(texts, "23456789", "1")


def _replaced(texts: Sequence[str], signs: str, by: str) -> list[str]:
    joined = "\0".join(texts)
    for sign in signs:
        joined = joined.replace(sign, by)
    return joined.split("\0")


def read_all(column: Column, texts: Sequence[str], read: Callable[[str], Any]) -> dict[str, Any]:
    """What `read` gives for each text."""
    if column.kind not in ("number", "whole", "band"):
        return {text: read(text) for text in texts}
    by_shape: dict[str, list[str]] = defaultdict(list)
    for text, shape in zip(texts, shapes_of(texts), strict=True):
        by_shape[shape].append(text)
    cells: dict[str, Any] = {}
    for some in by_shape.values():
        made = some[1:] and _cells_like(read(some[0]), some, column)
        cells.update(zip(some, made or map(read, some), strict=True))
    return cells


def _cells_like(first: Any, texts: Sequence[str], column: Column) -> list[Any] | None:
    """None unless the figures are just their digits, as `1.5 million` is not, and within bounds."""
    bare = _replaced(texts, " .,'’\u00a0\u202f", "")
    spans = [slice(*found.span()) for found in re.finditer("[0-9]+", bare[0])]
    printed = sum(bool(source_of(end)) for end in ends_of(first))
    if len(spans) == 1:
        spans *= printed  # The band `3` has it at both ends.
    if len(spans) != printed:  # In `1e-06`, the second digits are the scale.
        return None
    ends: list[list[Any]] = []
    for end in ends_of(first):
        figures = [end] * len(texts)  # So stays an empty cell, or the open end of a band.
        if source_of(end):
            figures = _figures_like(end, list(map(itemgetter(spans.pop(0)), bare)))
            is_beyond = column.bound_passed_by(min(figures)) or column.bound_passed_by(max(figures))
            if is_beyond or repr(figures[0]) != repr(end):
                return None
        ends.append(figures)
    if not isinstance(first, Band):
        return ends[0]
    return list(map(partial(Band, holds_low=first.holds_low, holds_high=first.holds_high), *ends))


def _figures_like(first: Decimal | int, digits: Sequence[str]) -> list[Any]:
    sign, _, power = Decimal(first).as_tuple()
    before, after, kind = "-" * sign, f"e{power}" * bool(power), type(first)
    figures: list[Any] = [kind(f"{before}{each}{after}") for each in digits]
    source = source_of(first)
    for figure in figures:
        figure.source = source
    return figures

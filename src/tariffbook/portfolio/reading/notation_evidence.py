"""Learning how a table writes numbers and dates.

A value such as `1,500` or `03/04/2016` is settled by others that can be read only one way. The
columns that are read speak first, and those passed through only if they are silent. The separator
of the cells is no evidence. Where the evidence conflicts, nothing is settled.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import decimal_mark_shown
from tariffbook.core.inputs.values import date_order_shown, quoted
from tariffbook.files.case_files import parse_json
from tariffbook.portfolio.table import Block, Cell, texts_of

_MARK = "mark"
# Numbers that differ only in their digits prove the same, so each shape is judged once.
_SHAPES = str.maketrans("23456789", "11111111")
# In a column of unknown meaning, 3.1 may be a clause and 12.05 a day, but 492.91 is an amount.
_AMOUNT = re.compile(r"[-0-9 \xa0\u202f.,']*[0-9]{3}[.,][0-9]{2}(?:\s?[^\W\d]{1,3}\.?)?")
_DAY = re.compile(r"[0-9]{1,2}[-./][0-9]{1,2}[-./][0-9]{4}(?: [0-9:]+)?")
_mark_shown = lru_cache(maxsize=4096)(decimal_mark_shown)
_order_shown = lru_cache(maxsize=4096)(date_order_shown)


class _Finding(NamedTuple):
    question: str
    """`mark`, or the sign that parts a date."""
    answer: Any
    is_read: bool
    """Whether it comes from a column that is read."""


Evidence = dict[_Finding, str]
"""A value that proves each finding, with its row."""


def notation_of(evidence: Evidence, given: Notation) -> Notation:
    """What the flags say and, where they are silent, what the table shows."""
    shown = {finding.question: _answers(evidence, finding.question) for finding in evidence}
    settled = {asked: next(iter(found)) for asked, found in shown.items() if len(found) == 1}
    conflicts = {
        asked: f"the file has both {' and '.join(found.values())}"
        for asked, found in shown.items()
        if len(found) > 1
    }
    if settled.get(".") == "mdy":
        # So unusual with points that a slip is as likely.
        conflicts["."] = f"the file has {shown['.'][settled.pop('.')]}"
    mark, mark_conflict = settled.pop(_MARK, None), conflicts.pop(_MARK, "")
    return replace(
        given,
        decimal_mark=given.decimal_mark or mark,
        mark_conflict=mark_conflict,
        date_orders=settled,
        date_conflicts=conflicts,
        has_float_noise=True,
    )


def _answers(evidence: Evidence, question: str) -> dict[Any, str]:
    found = {key: where for key, where in evidence.items() if key.question == question}
    is_read = any(key.is_read for key in found)
    return {key.answer: where for key, where in found.items() if key.is_read == is_read}


def evidence_in(block: Block, fields: dict[int, Field]) -> Evidence:
    """`fields` are those of the columns that are read."""
    evidence: Evidence = {}
    for index, cells in enumerate(block.columns):
        for kind, rows, texts in _texts(block.numbers, cells, fields.get(index)):
            for finding, at in _proofs(texts, kind):
                if finding not in evidence:
                    evidence[finding] = f"{quoted(texts[at])} in row {rows[at]}"
    return evidence


def _texts(
    rows: Sequence[int], cells: Sequence[Cell], wanted: Field | None
) -> Iterator[tuple[str | None, Sequence[int], Sequence[str]]]:
    """The texts of a column, or those inside its JSON values, with their kind and their rows."""
    if not (wanted and wanted.children):
        yield wanted.kind if wanted else None, rows, texts_of(cells)
        return
    for row, value in zip(rows, map(_parsed, cells), strict=True):
        if isinstance(value, list) and wanted.kind == "list":
            yield from _texts([row] * len(value), value, wanted.item)
        elif isinstance(value, dict):
            for name in value.keys() & wanted.by_name.keys():
                yield from _texts([row], [value[name]], wanted.by_name[name])


def _proofs(texts: Sequence[str], kind: str | None) -> Iterator[tuple[_Finding, int]]:
    """What some texts prove, each with the position of one that does."""
    joined = "\0".join(texts)
    if joined.count("\0") >= len(texts):
        joined = "\0".join(text.replace("\0", "?") for text in texts)
    if kind in ("number", "whole", None) and ("." in joined or "," in joined):
        shapes = joined.translate(_SHAPES).split("\0")
        judged = [shape for shape in dict.fromkeys(shapes) if kind or _AMOUNT.fullmatch(shape)]
        for mark, shape in {_mark_shown(shape[:100]): shape for shape in judged[::-1]}.items():
            if mark:
                yield _Finding(_MARK, mark, bool(kind)), shapes.index(shape)
    if kind in ("date", None) and any(sign in joined for sign in "-./"):
        for at, text in enumerate(texts):
            if (kind or _DAY.fullmatch(text)) and (order := _order_shown(text[:100])):
                yield _Finding(*order, bool(kind)), at


def _parsed(cell: Cell) -> Cell:
    try:
        return parse_json(cell) if type(cell) is str and cell else cell
    except ValueError:
        return None

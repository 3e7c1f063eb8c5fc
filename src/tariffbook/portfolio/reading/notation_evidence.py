"""Learning how a table writes numbers and dates.

A value such as `1,500` or `03/04/2016` is settled by others that can be read only one way. The
columns that are read speak first, and those passed through only if they are silent. The separator
of the cells is no evidence. Where the evidence conflicts, nothing is settled.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import decimal_mark_shown
from tariffbook.core.inputs.values import date_order_shown, quoted
from tariffbook.files.case_files import parse_json
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.table import Block, Cell, texts_of

_MARK = "mark"
# Numbers that differ only in their digits prove the same, so each shape is judged once.
_SHAPES = str.maketrans("23456789", "11111111")
# In a column of unknown meaning, 3.1 may be a clause and 12.05 a day, but 492.91 is an amount.
_AMOUNT = re.compile(r"\0[-0-9 \xa0\u202f.,']*[0-9]{3}[.,][0-9]{2}(?:\s?[^\W\d]{1,3}\.?)?(?=\0)")
_DAY = re.compile(r"\0[0-9]{1,2}[-./][0-9]{1,2}[-./][0-9]{4}(?: [0-9:]+)?(?=\0)")
_mark_shown = lru_cache(maxsize=4096)(decimal_mark_shown)
_order_shown = lru_cache(maxsize=4096)(date_order_shown)


class _Finding(NamedTuple):
    question: str
    """`mark`, or the sign that parts a date."""
    answer: Any
    is_read: bool
    """Whether it comes from a column that is read."""


@dataclass
class Evidence:
    witnesses: dict[_Finding, str] = field(default_factory=dict)
    """A value that proves each finding, with its row."""

    def notation(self, given: Notation) -> Notation:
        """What the flags say and, where they are silent, what the table shows."""
        shown = {finding.question: self._answers(finding.question) for finding in self.witnesses}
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

    def _answers(self, question: str) -> dict[Any, str]:
        found = {key: where for key, where in self.witnesses.items() if key.question == question}
        is_read = any(key.is_read for key in found)
        return {key.answer: where for key, where in found.items() if key.is_read == is_read}

    def merge(self, later: "Evidence") -> None:
        self.witnesses |= {k: v for k, v in later.witnesses.items() if k not in self.witnesses}


def kinds_of(columns: Columns) -> dict[int, Any]:
    """What each column that is read should hold."""
    wanted = {index: _wanted(found) for index, found in columns.fields.items()}
    return wanted if columns.charged is None else {**wanted, columns.charged: "number"}


def _wanted(found: Field) -> Any:
    """The kind of a value; a dict of them for a record; a list of one for a list."""
    if found.kind == "record":
        return {child.name: _wanted(child) for child in found.children}
    if found.kind == "list":
        return [_wanted(found.children[0])]
    return "number" if found.kind == "whole" else found.kind


def evidence_in(block: Block, kinds: dict[int, Any]) -> Evidence:
    evidence = Evidence()
    for index, cells in enumerate(block.columns):
        for finding, position, text in _findings(cells, kinds.get(index)):
            where = f"{quoted(text)} in row {block.numbers[position]}"
            evidence.witnesses.setdefault(finding, where)
    return evidence


def _findings(cells: Sequence[Cell], wanted: Any) -> Iterator[tuple[_Finding, int, str]]:
    """What a column proves, with the position and the text of a cell that does."""
    if isinstance(wanted, dict | list):
        for position, cell in enumerate(cells):
            for kind, text in _nested(_parsed(cell), wanted):
                yield from ((found, position, text) for found, _, _ in _findings([text], kind))
    elif wanted in ("number", "date", None):
        texts = texts_of(cells)
        for finding, position in _proofs(texts, wanted):
            yield finding, position, texts[position]


def _proofs(texts: Sequence[str], kind: str | None) -> Iterator[tuple[_Finding, int]]:
    joined = "\0".join(("", *texts, ""))
    if joined.count("\0") != len(texts) + 1:
        yield from _proofs([text.replace("\0", "?") for text in texts], kind)
        return
    if kind != "date" and ("." in joined or "," in joined):
        shapes = joined.translate(_SHAPES)
        marks = {_mark_shown(shape): shape for shape in _candidates(shapes, kind, _AMOUNT)}
        for mark, shape in marks.items():
            if mark:
                yield _Finding(_MARK, mark, bool(kind)), _position(shape, shapes)
    if kind != "number" and any(sign in joined for sign in "-./"):
        orders = {_order_shown(text): text for text in _candidates(joined, kind, _DAY)}
        for order, text in orders.items():
            if order:
                yield _Finding(*order, bool(kind)), _position(text, joined)


def _candidates(joined: str, kind: str | None, in_unknown: re.Pattern[str]) -> list[str]:
    """The distinct texts worth judging, the first one last."""
    texts = joined.split("\0") if kind else [found[1:] for found in in_unknown.findall(joined)]
    return [text for text in reversed(dict.fromkeys(texts)) if len(text) < 100]


def _position(text: str, joined: str) -> int:
    return joined.count("\0", 0, joined.index(f"\0{text}\0"))


def _parsed(cell: Cell) -> Cell:
    try:
        return parse_json(cell) if type(cell) is str and cell else cell
    except ValueError:
        return None


def _nested(value: Cell, wanted: Any) -> Iterator[tuple[str, str]]:
    """Each text inside a JSON value, with its kind."""
    if isinstance(value, dict) and isinstance(wanted, dict):
        for name in value.keys() & wanted.keys():
            yield from _nested(value[name], wanted[name])
    elif isinstance(value, list) and isinstance(wanted, list):
        for item in value:
            yield from _nested(item, wanted[0])
    elif isinstance(value, str) and isinstance(wanted, str):
        yield wanted, value

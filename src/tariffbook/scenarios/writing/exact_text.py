"""Inputs and figures written so that a step reads them back exactly."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from tariffbook.core.currencies import Currency
from tariffbook.core.display import SHARE, grouped, shown
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import FROM_PROGRAMS, Notation
from tariffbook.core.money import ARITHMETIC, rounded
from tariffbook.scenarios.as_typed import unquoted
from tariffbook.scenarios.steps.comparing import ABOUT
from tariffbook.scenarios.steps.givens import read_unbounded

Stated = dict[str, Any]
"""Values by the path of their leaf. A list of records holds one of these for each row."""


def stated(record: Field, case: object, notation: Notation = FROM_PROGRAMS) -> Stated:
    """What a case says beyond the defaults. Raises ValueError if a value cannot be read."""
    return dict(_leaves(record, case, notation))


def _leaves(record: Field, case: object, notation: Notation) -> Iterator[tuple[str, object]]:
    for field in record.children:
        raw = case.get(field.name) if isinstance(case, Mapping) else getattr(case, field.name)
        if raw is None or (isinstance(raw, str) and not tidied(raw)):
            continue
        if field.kind == "record":
            members = _leaves(field, raw, notation)
            yield from ((f"{field.name}.{path}", value) for path, value in members)
        elif (value := read(field, raw, notation)) not in (field.default, ()):
            yield field.name, value


def read(field: Field, raw: Any, notation: Notation = FROM_PROGRAMS) -> object:
    """Bounds are left out, as a scenario may show the calculator enforcing them."""
    if field.kind == "record":
        return stated(field, raw, notation)
    if field.kind == "list":
        items = re.split("[,;]", raw) if isinstance(raw, str) else raw
        return tuple(read(field.children[0], item, notation) for item in items)
    value = read_unbounded(field, raw, notation)
    return tidied(value) if isinstance(value, str) else value


def tidied(text: str) -> str:
    """One line, without what cannot be seen."""
    return " ".join("".join(c for c in text if c.isprintable() or c.isspace()).split())


def digits(value: Decimal | int, unit: str) -> str:
    """Every digit. Money never gets three decimals, which could be taken for thousands."""
    whole, _, fraction = grouped(value, unit).partition(".")
    fraction = fraction.rstrip("0")
    if isinstance(unit, Currency) and len(fraction) in (1, 3):
        fraction += "0"
    return f"{whole}.{fraction}" if fraction else whole


def _with_unit(text: str, unit: str, words: str) -> str:
    """A unit that the words around it already name is not said twice."""
    if unit == "%":
        return text + unit
    is_said = unit.removesuffix("s").lower() in words.lower() and not isinstance(unit, Currency)
    if is_said or not unit.isalpha():
        return text
    return f"{text} {unit.removesuffix('s') if text == '1' else unit}"


def input_text(value: object, field: Field, words: str) -> str:
    if isinstance(value, tuple):
        return "; ".join(input_text(item, field.children[0], words) for item in value)
    if field.kind in ("number", "whole"):
        assert isinstance(value, Decimal | int)
        return _with_unit(digits(value, field.about.unit), field.about.unit, words)
    text = str(value).replace("_", " ") if field.kind == "choice" else shown(value)
    # A step drops one pair of quotation marks, so a text that has its own gets another.
    return text if unquoted(text) == text else f'"{text}"'


def figure_text(value: object, unit: str, words: str) -> str:
    if isinstance(value, list | tuple):
        return "; ".join(figure_text(item, unit, words) for item in value)
    if isinstance(value, bool) or not isinstance(value, Decimal | int):
        return tidied(shown(value))
    if unit == SHARE:
        value, unit = Decimal(value).scaleb(2, ARITHMETIC), "%"
    near = rounded(Decimal(value), Decimal("1e-8"))
    if shown(value).endswith("…"):
        return ABOUT + _with_unit(grouped(near, unit), unit, words)
    return _with_unit(digits(near, unit), unit, words)

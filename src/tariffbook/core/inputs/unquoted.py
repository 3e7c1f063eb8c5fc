"""A number such as 1.100 in TOML. People type those files, and may mean thousands by the point."""

import re
from dataclasses import replace
from decimal import Decimal

from tariffbook.core.currencies import Currency
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import parse_number

DOUBTFUL = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")


class Unquoted(Decimal):
    """One that is `DOUBTFUL`, until it is known what it stands for."""


def settled(raw: object, unit: str, notation: Notation, *, is_count: bool) -> object:
    """An amount or a count is read as in a flag, and a rate as it is. Raises ValueError."""
    if not isinstance(raw, Unquoted):
        return raw
    if not (is_count or isinstance(unit, Currency)):
        return Decimal(raw)
    value = parse_number(str(raw), unit, notation, is_count=is_count)
    if value != raw and not notation.decimal_mark:
        conflict = replace(notation, mark_conflict="TOML has points, and the tariff commas")
        return parse_number(str(raw), unit, conflict, is_count=is_count)
    return value


def settled_case(raw: object, field: Field, notation: Notation, path: str = "") -> object:
    """Raises InvalidCase. Whatever else is wrong with the case is left to its reader."""
    if isinstance(raw, dict):
        return {
            name: settled_case(value, child, notation, f"{path}.{name}" if path else name)
            if (child := field.child(name))
            else value
            for name, value in raw.items()
        }
    if isinstance(raw, list):
        items = enumerate(raw)
        return [settled_case(item, field.item, notation, f"{path}[{at}]") for at, item in items]
    try:
        return settled(raw, field.about.unit, notation, is_count=field.kind == "whole")
    except ValueError as error:
        raise InvalidCase(path, str(error)) from None

"""A change by a share of what is in force, such as `raised by 5%, rounded to 1 GBP`."""

import re
from dataclasses import dataclass, replace
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from typing import Any

from tariffbook.core.currencies import Currency
from tariffbook.core.display import SHARE
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.unquoted import DOUBTFUL
from tariffbook.core.inputs.values import quoted
from tariffbook.core.money import ONE, ZERO, rounded
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.provenance import Source, sourced
from tariffbook.core.ranges import Range

_WRITTEN = re.compile(
    r"(?i)(?P<way>raised|lowered) by (?P<share>\d.*?(?:%|per ?cent))"
    r"(?:[,;]? (?:and )?rounded (?:(?P<mode>up|down) )?to (?:the nearest )?(?P<unit>.+))?"
)
_MEANT = re.compile(r"(?i)\s*(?:[a-z]+ by|raised?|lowered) \W*\d")
_MODES = {"": ROUND_HALF_UP, "up": ROUND_UP, "down": ROUND_DOWN}
_SHARE = Column("Share", "number", SHARE)


@dataclass(frozen=True)
class Relative:
    factor: Decimal
    unit: Decimal | None
    """What the result is rounded to, if the amendment says."""
    mode: str
    source: Source | None

    def applied_to(self, cell: Any, column: Column) -> Any:
        """Raises ValueError if the column cannot hold the result."""
        if cell is None:
            return None
        if isinstance(cell, Range):
            return Range(*(self.applied_to(end, column) for end in cell))
        exact = cell * self.factor
        value = rounded(exact, self.unit, self.mode) if self.unit else _trimmed(exact, cell)
        if isinstance(column.unit, Currency):
            value = _as_money(value, column.unit)
        if column.kind == "whole" and value != int(value):
            cause = 'no whole number: add ", rounded to 1"'
        elif bound := column.bound_passed_by(value):
            cause = f"but it must be {bound}"
        else:
            return sourced(int(value) if column.kind == "whole" else value, self.source)
        raise ValueError(f"would make {column.text(cell)} into {column.text(value)}, {cause}")


def can_be_raised(column: Column) -> bool:
    return column.kind in ("number", "whole", "range")


def is_relative(raw: object) -> bool:
    """Whether it is meant as one, however it is worded."""
    return isinstance(raw, str) and bool(_MEANT.match(raw))


def read_relative(text: str, column: Column, source: Source | None, notation: Notation) -> Relative:
    """Raises ValueError."""
    if not (found := _WRITTEN.fullmatch(" ".join(text.split()))):
        forms = '"raised by 5%", "lowered by 5%" or "raised by 5%, rounded to 1"'
        raise ValueError(f"expected a change such as {forms}, not {quoted(text)}")
    if not can_be_raised(column):
        raise ValueError("is no amount or rate, so it cannot be raised or lowered: give its value")
    share = _SHARE.number(found["share"], notation)
    factor = ONE + share if found["way"].lower() == "raised" else ONE - share
    if factor < 0:
        raise ValueError("cannot be lowered by more than 100%")
    unbounded = replace(column, least=ZERO, most=None)
    unit = Decimal(unbounded.number(found["unit"], notation)) if found["unit"] else None
    if unit == 0:
        raise ValueError("cannot be rounded to 0: name the unit, such as 1 or 0.01")
    return Relative(factor, unit, _MODES[(found["mode"] or "").lower()], source)


def refuse_signed(raw: object, column: Column) -> None:
    """`+5%` may be a new value or a rise. So may `-5%`, unless the column prints such figures."""
    found = isinstance(raw, str) and re.fullmatch(r"\s*([-+−–＋])\s*(\D{0,3}\d.*?)\s*", raw)
    if not (found and can_be_raised(column)):
        return
    is_rise, figure = found[1] in "+＋", found[2][:40]
    is_share = bool(re.search(r"%|per ?cent", figure))
    if not is_rise and not (is_share and (column.least >= 0 or column.unit != SHARE)):
        return
    change = f'"{"raised" if is_rise else "lowered"} by {figure if is_share else "…%"}"'
    can_be_value = is_rise and (column.unit == SHARE or not is_share)
    value = f'"{figure}" to make it just that' if can_be_value else "the new value in full"
    raise ValueError(f"{quoted(raw)} is ambiguous: write {change} to change it, or {value}")


def _as_money(value: Decimal, currency: Currency) -> Decimal:
    """220.50 for 220.5, and 628.4250 for 628.425, which could not be read back."""
    decimals = -int(value.as_tuple().exponent)
    if 0 < decimals < currency.decimals:
        return value.quantize(currency.coin)
    is_doubtful = decimals > currency.decimals and DOUBTFUL.fullmatch(str(value))
    return Decimal(f"{value}0") if is_doubtful else value


def _trimmed(value: Decimal, like: Decimal | int) -> Decimal:
    """Without the noughts that multiplying adds, but with the decimals that were printed."""
    as_printed = value.quantize(Decimal(like))
    return as_printed if as_printed == value else value.normalize()

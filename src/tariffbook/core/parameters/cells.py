"""One value of a parameter: read as printed or amended, and written back so."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from tariffbook.core.currencies import Currency
from tariffbook.core.display import SHARE
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import POWERS, names_coin
from tariffbook.core.inputs.values import folded, quoted, read_date, read_number
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.core.parameters.provenance import Source, source_of, sourced
from tariffbook.core.ranges import NO_TOP, Band, Range

Kind = Literal["number", "whole", "date", "band", "range", "name"]
NONE = "none"
_TO = re.compile(r"\s+to\s+|\s*–\s*|(?<=[\d%])\s*-\s*")
_AROUND_DIGITS = re.compile(r"(?:up to |over )?(\D*)\d(?:.*\d)?(\D*)")
_IN_WORDS = re.compile(rf"(?<![\d.,])(\d+(?:\.\d\d?)?) ({'|'.join(POWERS)})\b")


@dataclass(frozen=True)
class Column:
    """What a parameter holds, or one column of its table."""

    label: str
    kind: Kind
    unit: str = ""
    is_optional: bool = False
    least: Decimal = ZERO
    most: Decimal | None = None

    def read(self, raw: object, source: Source, notation: Notation) -> Any:
        """Raises ValueError with the cause."""
        if self.kind == "name":
            return str(raw)
        if is_none(raw) and self.is_optional:
            return None
        source = source._replace(unit=self.unit)
        if self.kind == "date":
            return sourced(read_date(raw, notation), source)
        if self.kind in ("number", "whole"):
            return sourced(self.number(raw, notation), source)
        text = " ".join(str(raw).split())
        if self.kind == "band" and (found := re.fullmatch(r"(?i)(up to|over) (.+)", text)):
            edge = sourced(self.number(found[2], notation), source)
            return Band(edge, NO_TOP) if found[1].lower() == "over" else Band(ZERO, edge)
        ends = [str(end) for end in raw] if isinstance(raw, list | tuple) else _TO.split(text)
        if len(ends) != 2:
            raise ValueError(f'expected two figures, as in "1 to 2", not {quoted(raw)}')
        if self.unit == SHARE and "%" not in _in_digits(ends[0]):
            ends[0] += "%"
        last_word = re.split(r"[\d ]", ends[1])[-1]
        is_scaled = last_word in POWERS or names_coin(last_word, self.unit)
        if is_scaled and re.fullmatch(r"\D*[1-9]\d{0,2}(\.\d\d?)?", ends[0]):
            raise ValueError(f"the first figure of {quoted(raw)} is in doubt: write both in full")
        first, last = (sourced(self.number(end, notation), source) for end in ends)
        return Band(first, last) if self.kind == "band" else Range(first, last)

    def number(self, raw: object, notation: Notation) -> Decimal | int:
        is_share, is_whole = self.unit == SHARE, self.kind == "whole"
        raw = _in_digits(raw) if isinstance(raw, str) else raw
        value = read_number(raw, "%" if is_share else self.unit, notation, is_count=is_whole)
        if is_share and value and "%" not in str(raw):
            raise ValueError(f'is a percentage, so write it with its sign, as in "{value}%"')
        if is_whole and value != int(value):
            raise ValueError(f"expected a whole number, not {quoted(raw)}")
        value = value.scaleb(-2, ARITHMETIC) if is_share else Decimal(value)
        if value < self.least:
            raise ValueError(f"must be {self._figure(self.least)} or more, not {quoted(raw)}")
        if self.most is not None and value > self.most:
            raise ValueError(f"must be {self._figure(self.most)} or less, not {quoted(raw)}")
        return int(value) if is_whole else value

    def text(self, value: Any) -> str:
        """With the digits that it was given, so that `read` gives it back."""
        if isinstance(value, Band) and value.is_open:
            return f"over {self._figure(value.low)}"
        if isinstance(value, Band) and not (value.low or source_of(value.low)):
            return f"up to {self._figure(value.high)}"
        if isinstance(value, Band | Range):
            first = self._figure(value[0]) if self.unit == SHARE else self._digits(value[0])
            return f"{first} to {self._figure(value[1])}"
        if isinstance(value, str | date):
            return str(value)
        return NONE if value is None else self._figure(value)

    def _digits(self, value: Decimal | int) -> str:
        if self.kind == "whole" and not self.unit and value < 10_000:
            return str(value)  # It may be a year.
        exact = Decimal(value).scaleb(2 * (self.unit == SHARE), ARITHMETIC)
        return f"{exact:,f}".replace(",", " ")

    def _figure(self, value: Decimal | int) -> str:
        if self.unit == SHARE:
            return f"{self._digits(value)}%"
        unit = self.unit.removesuffix("s") if value == 1 else self.unit
        return f"{self._digits(value)} {unit}".rstrip()


def _in_digits(text: str) -> str:
    """`£1.5 million` and `5 per cent`, as a tariff may print them."""
    text = re.sub(r" ?per ?cent\b", "%", text)
    return _IN_WORDS.sub(lambda m: str(int(Decimal(f"{m[1]}e{POWERS[m[2]]}"))), text)


def is_none(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and folded(raw) == NONE)


def unit_in(printed: Iterable[object], currencies: Iterable[Currency]) -> str:
    """The unit that the first of these figures to have one is written with."""
    for text in (_in_digits(str(figure)) for figure in printed):
        found = _AROUND_DIGITS.fullmatch(text)
        if found and (written := found[2].strip() or found[1].strip()):
            sides = {side.strip().lower() for side in found.groups()}
            for currency in currencies:
                if sides & {currency.lower(), *currency.signs, *currency.coin_signs}:
                    return currency
            is_singular = re.fullmatch(r"1 [a-z]+[^s]", text)
            return SHARE if written == "%" else written + "s" * bool(is_singular)
    return ""

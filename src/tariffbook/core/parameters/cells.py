"""One value of a parameter: read as printed or amended, and written back so."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

from tariffbook.core.currencies import Currency
from tariffbook.core.display import SHARE, grouped, shown
from tariffbook.core.errors import suggest
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import POWERS, names_coin
from tariffbook.core.inputs.values import quoted, read_date, read_flag, read_number, read_text
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.core.parameters.band_forms import limits_in, two_ends
from tariffbook.core.parameters.provenance import Source, source_of, sourced
from tariffbook.core.ranges import NO_BOTTOM, NO_TOP, Band, Range, band_in_words

Kind = Literal["number", "whole", "date", "band", "range", "name", "flag"]
NONE = "none"
_EMPTY = frozenset([NONE, "", "-", "–", "—", "n/a"])
_AROUND_DIGITS = re.compile(r"[-+−–(]?(\D*?)[-+−–]?\d(?:.*\d)?(\D*?)\)?")
_IN_WORDS = re.compile(rf"(?<![\d.,])(\d+(?:\.\d\d?)?) ({'|'.join(POWERS)})\b")
_TIDY = re.compile(r"[\w.-]{1,50}+(?: [\w.-]{1,50}+){0,9}")
_JOINER = re.compile(r"_|(?<=[^\W\d])-(?=[^\W\d])")


@dataclass(frozen=True)
class Column:
    """What a parameter holds, or one column of its table."""

    label: str
    kind: Kind
    unit: str = ""
    is_optional: bool = False
    least: Decimal = ZERO
    most: Decimal | None = None
    names: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The only texts that it may hold, each with its words for people. Empty if it takes any."""
    is_interpolated: bool = False
    """Of a key: whether a figure between two rows gets a cell on the line between theirs."""

    @property
    def has_figures(self) -> bool:
        return self.kind not in ("name", "flag")

    def read(self, raw: object, source: Source | None, notation: Notation) -> Any:
        """Raises ValueError with the cause."""
        if self.is_optional and is_empty(raw):
            return None
        if self.kind in ("number", "whole"):
            return sourced(self.number(raw, notation), source)
        if self.kind == "name":
            return sourced(self._name(raw), source)
        if self.kind == "flag":
            return read_flag(raw)
        if self.kind == "date":
            return sourced(read_date(raw, notation), source)
        text = " to ".join(map(str, raw)) if isinstance(raw, list | tuple) else str(raw)
        if self.kind == "range":
            return Range(*self._ends(two_ends(text), source, notation))
        return self._band(text, source, notation)

    def _name(self, raw: object) -> str:
        if type(raw) is str and not self.names and _TIDY.fullmatch(raw):
            return raw
        text = read_text(str(raw) if type(raw) in (int, Decimal) else raw)
        if not self.names:
            return " ".join(text.split())
        if (name := self._known.get(text) or self._known.get(alike(text))) is None:
            raise ValueError(f"{quoted(text)} is not a choice; {suggest(text, self.names)}")
        return name

    @cached_property
    def _known(self) -> dict[str, str]:
        labels = {alike(label): name for name, label in self.names.items()}
        return labels | {alike(name): name for name in self.names} | {n: n for n in self.names}

    def _band(self, text: str, source: Source | None, notation: Notation) -> Band:
        low, high, holds_low, holds_high = limits_in(text)
        if low and high:
            first, last = self._ends((low, high), source, notation)
        elif low:
            first, last = sourced(self.number(low, notation), source), NO_TOP
        else:
            first = ZERO if self.least >= 0 else NO_BOTTOM
            last = sourced(self.number(high, notation), source)
        return Band(first, last, holds_low=holds_low, holds_high=holds_high)

    def _ends(self, ends: tuple[str, str], source: Source | None, notation: Notation) -> list[Any]:
        first, last = ends
        if self.unit == SHARE and "%" not in _in_digits(first):
            first += "%"
        if last[-1:].isalpha() and first != last:
            last_word = re.split(r"[\d ]", last)[-1]
            is_scaled = last_word in POWERS or names_coin(last_word, self.unit)
            if is_scaled and re.fullmatch(r"\D*[1-9]\d{0,2}(\.\d\d?)?", first):
                both = quoted(f"{first} to {last}")
                raise ValueError(f"the first figure of {both} is in doubt: write both in full")
        return [sourced(self.number(end, notation), source) for end in (first, last)]

    def number(self, raw: object, notation: Notation) -> Decimal | int:
        is_share, is_whole = self.unit == SHARE, self.kind == "whole"
        raw = _in_digits(raw) if isinstance(raw, str) else raw
        value = read_number(raw, "%" if is_share else self.unit, notation, is_count=is_whole)
        if is_share and value and "%" not in str(raw):
            raise ValueError(f'is a percentage, so write it with its sign, as in "{value}%"')
        if is_whole and value != int(value):
            raise ValueError(f"expected a whole number, not {quoted(raw)}")
        value = value.scaleb(-2, ARITHMETIC) if is_share else value
        if bound := self.bound_passed_by(value):
            raise ValueError(f"must be {bound}, not {quoted(raw)}")
        return int(value) if is_whole else value

    def bound_passed_by(self, value: Decimal) -> str:
        """In words, or empty if the column can hold the figure."""
        if value < self.least:
            return f"{self._figure(self.least)} or more"
        if self.most is not None and value > self.most:
            return f"{self._figure(self.most)} or less"
        return ""

    def text(self, value: Any) -> str:
        """With the digits that it was given, so that `read` gives it back."""
        if isinstance(value, Band):
            has_start = value.low.is_finite() and bool(value.low or source_of(value.low))
            low = self._figure(value.low) if value.is_open else self._first(value.low)
            return band_in_words(value, low, self._figure(value.high), has_start=has_start)
        if isinstance(value, Range):
            return f"{self._first(value.first)} to {self._figure(value.last)}"
        if isinstance(value, str | date | bool):
            return shown(value)
        return NONE if value is None else self._figure(value)

    def words(self, value: Any) -> str:
        """As `text`, but a name in its words for people."""
        return self.names.get(value, value) if isinstance(value, str) else self.text(value)

    def each_in_words(self, cells: Sequence[object]) -> list[str]:
        # Equal texts of a file are one object, but 1.0 and 1.00 are equal and must stay two.
        distinct = {id(cell): cell for cell in cells}
        texts = {key: self.words(cell) for key, cell in distinct.items()}
        return [texts[id(cell)] for cell in cells]

    def _first(self, value: Decimal) -> str:
        return self._figure(value) if self.unit == SHARE else self._digits(value)

    def _digits(self, value: Decimal | int) -> str:
        if self.kind == "whole" and not self.unit and value < 10_000:
            return str(value)  # It may be a year.
        exact = Decimal(value).scaleb(2 * (self.unit == SHARE), ARITHMETIC)
        return grouped(exact, self.unit)

    def _figure(self, value: Decimal | int) -> str:
        if self.unit == SHARE:
            return f"{self._digits(value)}%"
        unit = self.unit.removesuffix("s") if value == 1 else self.unit
        return f"{self._digits(value)} {unit}".rstrip()


def alike(name: str) -> str:
    """A name, whatever its case and spacing. A sign stays, as class A- is not class A."""
    text = name if name.isascii() else unicodedata.normalize("NFC", name)
    text = _JOINER.sub(" ", text) if "-" in text or "_" in text else text
    return " ".join(text.split()).lower()


def _in_digits(text: str) -> str:
    """`£1.5 million` and `5 per cent`, as a tariff may print them."""
    text = re.sub(r" ?per ?cent\b", "%", text)
    return _IN_WORDS.sub(lambda m: str(int(Decimal(f"{m[1]}e{POWERS[m[2]]}"))), text)


def is_none(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and raw.strip().lower() == NONE)


def is_empty(raw: object) -> bool:
    """As manuals print a cell with nothing in it."""
    return raw is None or (isinstance(raw, str) and raw.strip().lower() in _EMPTY)


def unit_in(figures: Iterable[str], currencies: Iterable[Currency]) -> str:
    """The unit that the first of these figures to have one is written with."""
    for text in map(_in_digits, figures):
        found = _AROUND_DIGITS.fullmatch(re.sub(r"(?<=\d)[eE][-+]?\d+", "", text))
        if found and (written := found[2].strip() or found[1].strip()):
            sides = {side.strip().lower() for side in found.groups()}
            for currency in currencies:
                if sides & {currency.lower(), *currency.signs, *currency.coin_signs}:
                    return currency
            is_singular = re.fullmatch(r"1 [a-z]+[^s]", text)
            return SHARE if written == "%" else written + "s" * bool(is_singular)
    return ""

"""Spotting the figures in a text: an original's, in its language, or a restatement's."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from tariffbook.evidence.originals.figure_pattern import figure_pattern
from tariffbook.evidence.originals.languages import ENGLISH, MONTHS, MULTIPLES, UNITS, Language

PERCENT = "%"


@dataclass(frozen=True)
class Figure:
    value: Fraction | tuple[int, int, int] | str
    """A number; a year, month and day; or the numbering in a reference or code."""
    unit: str
    """A percentage, a unit of time, a currency's code, or nothing."""
    text: str
    span: tuple[int, int]
    is_weak: bool = False
    """A reference, or a word such as "one", which need have no match on the other side."""
    is_coins: bool = False

    def is_same(self, other: "Figure") -> bool:
        return (self.value, self.unit) == (other.value, other.unit)

    def supports(self, stated: "Figure") -> bool:
        """A percentage must be stated as one. A bare number may have its unit in a table's head."""
        if isinstance(self.value, tuple) != isinstance(stated.value, tuple):
            return isinstance(self.value, tuple) and self.value[0] == stated.value
        if self.value == stated.value:
            return self.unit in ("", stated.unit) or (not stated.unit and self.unit != PERCENT)
        return self._share is not None and self._share == stated._share

    def is_stated_by(self, stated: "Figure") -> bool:
        is_its_year = isinstance(stated.value, tuple) and stated.value[0] == self.value
        return is_its_year or (self.supports(stated) and type(self.value) is type(stated.value))

    @property
    def _share(self) -> Fraction | None:
        """So that half is 50%."""
        if not isinstance(self.value, Fraction) or self.is_coins:
            return None
        is_fraction = self.value < 1 and not re.search(r"\d[.,]\d", self.text)
        return self.value / 100 if self.unit == PERCENT else self.value if is_fraction else None


_MARKUP = re.compile(r"</?[a-z][^<>]*>|[*#\\]")
_LEADS = (
    r"[-–•\s]",  # A bullet, or a space
    r"§\s?\d+\.?",  # § 5.
    r"(?:\d{1,3}[A-Z]?\.)+(?=\s|$|\()",  # 3.2.
    r"\(?(?:\d{1,3}[A-Z]?|[a-zа-я])\)",  # 1) or (a)
    r"[A-Z]\.(?=\s)",  # B.
    r"\d\d?(?:\.\d\d?)*(?=\s[A-ZĄĆĘŁŃÓŚŹŻА-Я][a-ząćęłńóśźżа-я])",  # 3.2 before a capital
)
NUMBERING = re.compile(f"^(?:{'|'.join(_LEADS)})*")
_MINUS = re.compile(r"(?:^|[^\d%] |\()[-−–]$")


def plain(line: str) -> str:
    """Without the marks that a conversion to text leaves."""
    return _MARKUP.sub("", line).strip()


def printed_in(line: str, language: Language) -> list[Figure]:
    """In a line of an original, less its own numbering and its references. Spans fit the line."""
    # A mark within a figure must not part it, so places are counted as if the marks were there.
    kept = set(range(len(line))).difference(*(range(*m.span()) for m in _MARKUP.finditer(line)))
    places = sorted(kept)
    text = "".join(line[place] for place in places)
    numbering = NUMBERING.match(text)
    return [
        replace(figure, span=(places[figure.span[0]], places[figure.span[1] - 1] + 1))
        for figure in _figures(text, language, numbering.end() if numbering else 0)
        if not isinstance(figure.value, str)
    ]


def stated_in(text: str, english: Language = ENGLISH) -> list[Figure]:
    """In English, in order. Each figure's `text` reads as the same figure on its own."""
    return list(_figures(text, english, 0))


def _figures(text: str, language: Language, start: int) -> Iterator[Figure]:
    for found in figure_pattern(language).finditer(text, start):
        value, unit, written = _value(found, language), _unit(found), " ".join(found[0].split())
        if not unit and found["shared"] is not None and found["whole"] and len(written) < 6:
            unit, written = PERCENT, written + PERCENT
        is_weak = bool(found["reference"] or found["weak"]) or (written.lower() == "one")
        is_coins = bool(found["coin"])
        # A dash before a figure in an original is mostly punctuation, so only English has signs.
        is_signed = language.is_english and _MINUS.search(text[: found.start()][-3:])
        if is_signed and isinstance(value, Fraction):
            value, written = -value, f"-{written}"
        yield Figure(value, unit, written, found.span(), is_weak and not is_coins, is_coins)


def _unit(found: re.Match[str]) -> str:
    if found["percent"]:
        return PERCENT
    if sign := found["before"] or found["after"]:
        # A sign may stand for several currencies, so only a code is held against the other side.
        return sign if re.fullmatch("[A-Z]{3}", sign) else ""
    word = found["unit"] or found["word"] or found["weak"] or ""
    inside = re.search(rf"{UNITS.pattern}$", word) if len(word) > 2 else None
    return UNITS.value(inside[0]) if inside else ""


def _value(found: re.Match[str], language: Language) -> Fraction | tuple[int, int, int] | str:
    if found["reference"]:
        return " ".join(re.findall(r"[A-Z]*\d[\w.]*\b", found[0]))
    if found["iso"] or found["dotted"]:
        first, month, last = map(int, re.split("[-./]", found[0]))
        return (first, month, last) if found["iso"] else (last, month, first)
    if found["date"]:
        day, year = map(int, re.findall(r"\d+", found[0]))
        return year, MONTHS.value(re.findall(MONTHS.pattern, found[0])[0]), day
    if found["over"]:
        return Fraction(int(found["over"]), int(found["under"]))
    if found["whole"]:
        whole = re.sub(r"\D", "", found["whole"])
        value = Fraction(f"{whole[:100]}.{(found['decimals'] or '0')[:100]}")
    else:
        words = language.numbers if found["word"] else language.weak_numbers
        value = Fraction(words.value(found.string, found.start()))
    for multiple in re.compile(r"\S+").finditer(found.string, *found.span("multiples")):
        value *= MULTIPLES.value(found.string, multiple.start())
    if coin := (found["coin"] or "").lower():
        value *= Fraction(next(c.coin for c in language.currencies if coin in c.coin_signs))
    return value * (1_000_000 if found["millions"] else 1)

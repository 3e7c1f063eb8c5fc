"""Spotting the figures in a text: an original's, in its language, or a restatement's."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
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
    is_sign_in_doubt: bool = False
    """It may be negative: the 5 of `1 -5`, or of a cell that has just `(5)` or `- 5`."""

    def is_same(self, other: "Figure") -> bool:
        return (self.value, self.unit) == (other.value, other.unit)

    def supports(self, stated: "Figure") -> bool:
        """A percentage must be stated as one. A bare number may have its unit in a table's head."""
        if isinstance(self.value, tuple) != isinstance(stated.value, tuple):
            return isinstance(self.value, tuple) and self.value[0] == stated.value
        if self.value == stated.value or (self.is_sign_in_doubt and self._size == stated._size):
            return self.unit in ("", stated.unit) or (not stated.unit and self.unit != PERCENT)
        return self._share is not None and self._share == stated._share

    def states(self, parameter: "Figure") -> bool:
        is_alike = type(self.value) is type(parameter.value) and bool(self.unit or not self.is_weak)
        return is_alike and parameter.supports(self)

    def is_stated_by(self, stated: "Figure") -> bool:
        is_its_year = isinstance(stated.value, tuple) and stated.value[0] == self.value
        return is_its_year or (self.supports(stated) and type(self.value) is type(stated.value))

    @property
    def _size(self) -> object:
        return abs(self.value) if isinstance(self.value, Fraction) else self.value

    @property
    def marks(self) -> set[object]:
        """Two figures that may match have one of these in common."""
        if isinstance(self.value, tuple):
            return {self.value, self.value[0]}
        return {self._size, self._share} - {None}

    @property
    def _share(self) -> Fraction | None:
        """So that half is 50%."""
        if not isinstance(self.value, Fraction) or self.is_coins:
            return None
        is_fraction = 0 <= self.value < 1 and not re.search(r"\d[.,]\d", self.text)
        return self.value / 100 if self.unit == PERCENT else self.value if is_fraction else None


class Pool:
    """Figures in order, among which those that match another are found without a search."""

    def __init__(self, figures: Iterable[Figure]) -> None:
        self.figures = list(figures)
        self._kinds: dict[object, dict[tuple[object, ...], list[int]]] = defaultdict(dict)
        self._places: dict[tuple[object, ...], list[int]] = {}
        self._closest: dict[tuple[object, ...], list[int]] = {}
        for place, figure in enumerate(self.figures):
            for mark in figure.marks:
                self._kinds[mark].setdefault(_kind(figure), []).append(place)

    def _near(self, figure: Figure) -> Iterable[list[int]]:
        """The places of each kind of figure that may match it."""
        return {k: at for m in figure.marks for k, at in self._kinds.get(m, {}).items()}.values()

    def places(self, stated: Figure) -> list[int]:
        """Of those that support it."""
        if (kind := _kind(stated)) not in self._places:
            kinds = (at for at in self._near(stated) if self.figures[at[0]].supports(stated))
            self._places[kind] = sorted(place for at in kinds for place in at)
        return self._places[kind]

    def closest(self, stated: Figure) -> list[int]:
        """Of those that support it and are the most like it."""
        if (kind := _kind(stated)) not in self._closest:
            found = [(self.figures[at], at) for at in self.places(stated)]
            ranks = {
                at: (f.value != stated.value, f.unit != stated.unit, f.is_weak) for f, at in found
            }
            best = min(ranks.values(), default=None)
            self._closest[kind] = [at for at, rank in ranks.items() if rank == best]
        return self._closest[kind]

    def stating(self, printed: Figure) -> list[Figure]:
        kinds = (at for at in self._near(printed) if printed.is_stated_by(self.figures[at[0]]))
        return [self.figures[place] for at in kinds for place in at]

    def states(self, printed: Figure) -> bool:
        return any(printed.is_stated_by(self.figures[at[0]]) for at in self._near(printed))


def _kind(figure: Figure) -> tuple[object, ...]:
    """All that decides what a figure matches."""
    return figure.value, figure.unit, figure._share, figure.is_sign_in_doubt, figure.is_weak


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
# Hard against the figure, and not against a word or figure before it, as in `5-10` or `A-1`.
_MINUS = re.compile(r"""(?:(?:^|[\s,;:=|("'\[£$€])[-−–]|(?:^|[\t(])− )[£$€]?$""")
_AFTER_A_FIGURE = re.compile(r"[\d%] [-–]$")
_OPENING = re.compile(r"(?:^|\t)(?:\(|[-–] )$")
_CLOSING = re.compile(r"\)?(?:\t|$)")


def plain(line: str) -> str:
    """Without the marks that a conversion to text leaves."""
    return _MARKUP.sub("", line).strip()


def printed_in(line: str, language: Language, *, is_numbered: bool = True) -> list[Figure]:
    """In a line of an original, less its own numbering and its references. Spans fit the line."""
    text = _MARKUP.sub("", line)
    numbering = NUMBERING.match(text) if is_numbered else None
    figures = _figures(text, language, numbering.end() if numbering else 0)
    own = [figure for figure in figures if not isinstance(figure.value, str)]
    if text == line:
        return own
    # A mark within a figure must not part it, so places are counted as if the marks were there.
    kept = set(range(len(line))).difference(*(range(*m.span()) for m in _MARKUP.finditer(line)))
    places = sorted(kept)
    return [replace(f, span=(places[f.span[0]], places[f.span[1] - 1] + 1)) for f in own]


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
        before, is_in_doubt = text[max(found.start() - 4, 0) : found.start()], False
        if isinstance(value, Fraction) and not (found["word"] or found["weak"]):
            is_in_doubt = bool(
                _AFTER_A_FIGURE.search(before)
                or (_OPENING.search(before) and _CLOSING.match(text, found.end()))
            )
            if _MINUS.search(before) and not is_in_doubt:
                value, written = -value, f"-{written}"
        is_weak = is_weak and not is_coins
        yield Figure(value, unit, written, found.span(), is_weak, is_coins, is_in_doubt)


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
    if found["whole"] is not None:
        whole = re.sub(r"\D", "", found["whole"]) or "0"
        value = Fraction(f"{whole[:100]}.{(found['decimals'] or '0')[:100]}")
        value *= Fraction(10) ** int(found["power"] or 0)
    else:
        words = language.numbers if found["word"] else language.weak_numbers
        value = Fraction(words.value(found.string, found.start()))
    for multiple in re.compile(r"\S+").finditer(found.string, *found.span("multiples")):
        value *= MULTIPLES.value(found.string, multiple.start())
    if coin := (found["coin"] or "").lower():
        value *= Fraction(next(c.coin for c in language.currencies if coin in c.coin_signs))
    return value * (1_000_000 if found["millions"] else 1)

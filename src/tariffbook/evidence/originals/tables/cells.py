"""One printed cell: its name, its figures and the wording of its edges."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, NamedTuple

from tariffbook.core.display import SHARE
from tariffbook.core.money import ARITHMETIC
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.provenance import source_of
from tariffbook.core.ranges import NO_TOP, Band
from tariffbook.evidence.originals.languages import Language
from tariffbook.evidence.originals.spotting import NUMBERING, Figure, plain, printed_in

Values = tuple[Any, ...]
WORD = re.compile(r"[^\W_]+(?:-(?!\w))?|[<>≤≥+]")
_LOOK_ALIKE = str.maketrans("аеёорсухмквнт", "aeeopcyxmkbht")
_SHAPE = str.maketrans("23456789", "11111111")
_DIGIT = re.compile(r"\d")
_NO_DIGIT = re.compile(r"\D")
_MORE, _LESS = (
    "over|above|more than|greater than|exceed(?:s|ing)?",
    "under|below|(?:less|fewer) than",
)
_BEFORE = re.compile(
    rf"(?i)(?:\b(?:(?P<under>not including|excluding|{_LESS})"
    rf"|(?P<up_to>(?:not?|nor) (?:{_MORE})|up to(?: and including)?|at most|less than or equal to)"
    rf"|(?P<from>(?:not?|nor) (?:{_LESS})|at least|(?:more|greater) than or equal to)"
    rf"|(?P<over>{_MORE}|in excess of))|(?P<sign><=|>=|[<>≤≥]))\s*$"
)
# In "5 and over 9 years", the words are the next figure's.
_AFTER = re.compile(
    r"(?i)(?: [a-z]+)?(?:(?P<from> ?\+(?! ?\d)|\+(?= )"
    r"| (?:or|and) (?:more|up(?! to)|older|higher|greater|(?:over|above)(?! \W?\d\S* [a-z])))"
    r"|(?P<up_to> (?:or|and) (?:less|fewer|younger|lower|(?:under|below)(?! \W?\d\S* [a-z]))))"
    r"(?! than|\w)"
)
_SIGNS = {"<": "under", ">": "over", "<=": "up_to", "≤": "up_to", ">=": "from", "≥": "from"}


class Reading(NamedTuple):
    """The figures that a cell has in digits."""

    values: Values = ()
    units: tuple[str, ...] = ()
    edges: tuple[str, ...] = ()
    """For each, what `edge_at` gives."""
    is_sign_in_doubt: bool = False


_NO_FIGURE = Reading()


class _Digits(NamedTuple):
    place: slice
    form: str


class Reader:
    """Cells that differ only in their digits read alike, and a long table has few shapes."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.name = cache(name_of)
        self.read = cache(self._read)
        self.figures = cache(self._figures)
        self._shape = cache(self._of_shape)

    def _figures(self, text: str) -> list[Figure]:
        """Spans fit the text. Of what may be numbering, only that with a stop or bracket is."""
        lead = NUMBERING.match(text)
        if lead and re.search(r"[.)]\s", lead[0]):
            return printed_in(text, self.language)
        return printed_in(text, self.language, is_numbered=False)

    def _read(self, text: str) -> Reading:
        if not _DIGIT.search(text):
            return _NO_FIGURE
        if (known := self._shape(text.translate(_SHAPE))) is None:
            return self._in_full(text)[0]
        like, digits = known
        values = [Decimal(form % _NO_DIGIT.sub("", text[place])) for place, form in digits]
        return Reading(tuple(values), like.units, like.edges, like.is_sign_in_doubt)

    def _in_full(self, text: str) -> tuple[Reading, list[Figure]]:
        found = [figure for figure in self._figures(text) if _NO_DIGIT.sub("", figure.text)]
        values, units = tuple(f.value for f in found), tuple(f.unit for f in found)
        edges = tuple(edge_at(text, figure) for figure in found)
        return Reading(values, units, edges, len(found) == 1 and found[0].is_sign_in_doubt), found

    def _of_shape(self, shape: str) -> tuple[Reading, list[_Digits]] | None:
        """None unless each figure is just its digits, as a date or `1/12` is not."""
        like, figures = self._in_full(shape)
        digits = []
        for figure in figures:
            place = slice(*figure.span)
            if not isinstance(figure.value, Fraction) or re.search(r"/|\d[eE][-+]?\d", figure.text):
                return None
            scale = abs(figure.value) / (int(_NO_DIGIT.sub("", shape[place])[:200]) or 1) or 1
            power = len(str(scale.numerator)) - len(str(scale.denominator))
            if scale != Fraction(10) ** power:
                return None
            digits.append(_Digits(place, f"{'-' * (figure.value < 0)}%se{power}"))
        return like, digits


def name_of(text: str) -> str:
    """Its words, whatever their case and stops."""
    text = (plain(text) if "<" in text else text).lower()
    return " ".join(text.split() if text.replace(" ", "").isalnum() else WORD.findall(text))


def looks_like(one: str, other: str) -> bool:
    """Of two names: class M is typed with a Latin letter, and printed with a Russian one."""
    return one.translate(_LOOK_ALIKE) == other.translate(_LOOK_ALIKE)


class Names:
    """The texts of one column of a table, to be found among printed words."""

    def __init__(self, column: Column, cells: Iterable[Any], reader: Reader) -> None:
        self.known: dict[str, Hashable] = {}
        for cell in (cell for cell in dict.fromkeys(cells) if cell is not None):
            self.known[reader.name(column.words(cell))] = cell
            if column.names:  # Its key, as well as its words.
                self.known.setdefault(reader.name(str(cell)), cell)
        self.known.pop("", None)

    @cached_property
    def _firsts(self) -> set[str]:
        return {name.partition(" ")[0] for name in self.known}

    @cached_property
    def _lengths(self) -> list[int]:
        return sorted({name.count(" ") + 1 for name in self.known}, reverse=True)

    def among(self, words: Sequence[str]) -> Iterator[tuple[int, Hashable]]:
        """Each with the place of its first word. The longest wins: York is not in New York."""
        place = len(words) if self._firsts.isdisjoint(words) else 0
        while place < len(words):
            step = 1
            for length in (length for length in self._lengths if place + length <= len(words)):
                if (name := " ".join(words[place : place + length])) in self.known:
                    yield place, self.known[name]
                    step = length
                    break
            place += step


def values_of(column: Column, cell: Any) -> Values:
    """The figures of a table's cell, as a text would print them."""
    if isinstance(cell, Decimal | int):
        return (Decimal(cell).scaleb(2, ARITHMETIC) if column.unit == SHARE else cell,)
    if isinstance(cell, Band) and column.unit != SHARE and 0 < cell.low < cell.high < NO_TOP:
        return cell[:]
    if isinstance(cell, tuple):
        return tuple(values_of(column, end)[0] for end, _ in ends_printed(cell))
    return () if cell is None else ((cell.year, cell.month, cell.day),)


def ends_printed(cell: tuple[Decimal, ...]) -> list[tuple[Decimal, str]]:
    """Each end of a band or range, with the wording that it should have."""
    if not isinstance(cell, Band):
        return [(end, "") for end in cell]
    low, high = cell
    has_start = low.is_finite() and bool(low or source_of(low))
    if low == high and has_start:
        return [(low, "")]
    first = [(low, "from" if cell.holds_low else "over")] if has_start else []
    return first if cell.is_open else [*first, (high, "up_to" if cell.holds_high else "under")]


def edge_at(text: str, figure: Figure) -> str:
    """How English words the figure as a limit: "under", "up_to", "from", "over", or not at all."""
    start, end = figure.span
    before = text[max(start - 40, 0) : start].rstrip("-−–£$€")
    if found := _BEFORE.search(before):
        return _SIGNS.get(found["sign"]) or str(found.lastgroup)
    return str(found.lastgroup) if (found := _AFTER.match(text, end)) else ""

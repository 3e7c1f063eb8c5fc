"""The figures that a line of an original prints, and those that a clause states in English."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from tariffbook.evidence.originals.number_words import ENGLISH, MONTHS, MULTIPLES, ORIGINAL, Words


@dataclass(frozen=True)
class Figure:
    value: Fraction | tuple[int, int, int]
    """A number, or a year, month and day."""
    is_percent: bool = False
    printed: str = field(default="", compare=False)

    def is_among(self, stated: frozenset["Figure"]) -> bool:
        """A percentage must be stated as one. A bare number may have its % in a table's head."""
        return self in stated or Figure(self.value, True) in stated


_MARKUP = re.compile(r"</?[a-z][^<>]*>|[*#\\]")
NUMBERING = re.compile(
    r"^(?:[-–•\s]|§\s?\d+\.?|(?:\d{1,3}\.)+(?=\s|$)|\(?(?:\d{1,3}|[a-zа-я])\)|[A-Z]\.(?=\s)"
    r"|\d\d?(?=\s[A-ZĄĆĘŁŃÓŚŹŻА-Я][a-ząćęłńóśźżа-я]))*"
)
_POINT = r"\d+(?:\.\d+)*[A-Za-z]?\b\)?"
_QUANTITY = r"[ ,.]\d|\s?(?:%|zł|pln|eur|rub|руб|dni|lat|rok|mies|дн|лет|год|мес|day|month|year)"
_REFERENCE = re.compile(
    r"(?:§+|№|\b(?:ust|pkt|art|poz|nr|kl|rozdz|п|пп|ст)\b\.?"
    r"|\b(?:klauzul|punkt|ustęp|rozdzia|пункт|стать|раздел)[^\W\d]*"
    r"|\b(?:clause|paragraph|point|section|annex|article|position|item)s?)"
    rf"\s?{_POINT}(?:(?:,\s|\s?[–-]\s?|\s(?:i|lub|oraz|do|и|или|and|or|to)\s)"
    rf"(?=\d\d?\b)(?!\d+(?i:{_QUANTITY})){_POINT})*"
    r"|(?<!\d)/\d+(?:/\d+)+|(?-i:\b(?!PLN|EUR|RUB)[A-Z]+\d\w*|\b\d+[A-Z]\b)",
    re.IGNORECASE,
)
# As in `1, 0 – 1,5`: only in a range or before %, where it cannot be a list.
_SPLIT_DECIMAL = re.compile(r"\b(\d), (\d\d?)(?=\s?[–-]\s?\d|\s?%)|(?<=\d [–-] )(\d), (\d\d?)\b")
_PERCENT = r"\s?%|\s(?i:per\s?cent|procent|процент)"
_SHARED_PERCENT = re.compile(r"(?<![\d.] )\b(\d+(?:\.\d+)?)(?=(?: to | or | and |–|-)[\d.]+%)")
_QUARTER = re.compile(r"\b(?:a|one)[ -]quarter of\b", re.IGNORECASE)


def _figure_pattern(words: Words, group_mark: str) -> re.Pattern[str]:
    return re.compile(
        r"\b(?P<iso>\d{4}-\d\d-\d\d)\b|\b(?P<dotted>\d\d?\.\d\d?\.\d{4})\b"
        rf"|\b(?P<day>\d\d?)\s(?P<month>{MONTHS.pattern})\s(?P<year>\d{{4}})"
        r"|\b(?P<over>\d\d?)/(?P<under>[1-9]\d{0,2})\b"
        rf"|(?:(?P<whole>[1-9]\d{{0,2}}(?:[ {group_mark}]\d{{3}}(?!\d|\s?%))+|\d+)"
        rf"(?:[.,](?P<decimals>\d+))?|\b(?P<word>{words.pattern})(?:fold)?\b)"
        rf"(?:\s(?P<multiple>{MULTIPLES.pattern}))?(?P<percent>{_PERCENT})?"
    )


_PATTERNS = {ORIGINAL: _figure_pattern(ORIGINAL, "."), ENGLISH: _figure_pattern(ENGLISH, ",")}


def plain(line: str) -> str:
    """Without the marks that a conversion to text leaves."""
    return _MARKUP.sub("", line).strip()


def printed_in(line: str) -> list[Figure]:
    """Not the line's own numbering, nor references to other clauses, acts or codes."""
    text = _REFERENCE.sub("¶", NUMBERING.sub("", plain(line)))
    text = _SPLIT_DECIMAL.sub(lambda found: found[0].replace(" ", ""), text)
    return list(dict.fromkeys(_figures(text, ORIGINAL)))


@lru_cache(maxsize=20_000)
def stated_in(text: str) -> frozenset[Figure]:
    """A date also states its year, but not its day or month as numbers."""
    text = _REFERENCE.sub("¶", _QUARTER.sub("1/4", " ".join(text.split())))
    figures = {*_figures(text, ENGLISH), *_figures(_SHARED_PERCENT.sub(r"\1%", text), ENGLISH)}
    years = {Figure(Fraction(f.value[0])) for f in figures if isinstance(f.value, tuple)}
    return frozenset(figures | years)


def _figures(text: str, words: Words) -> Iterator[Figure]:
    for found in _PATTERNS[words].finditer(text):
        yield Figure(_value(found, words), bool(found["percent"]), found[0])


def _value(found: re.Match[str], words: Words) -> Fraction | tuple[int, int, int]:
    if found["iso"] or found["dotted"]:
        first, month, last = map(int, re.split("[-.]", found[0]))
        return (first, month, last) if found["iso"] else (last, month, first)
    if found["day"]:
        return int(found["year"]), MONTHS.value(found["month"]), int(found["day"])
    if found["over"]:
        return Fraction(int(found["over"]), int(found["under"]))
    if found["word"]:
        value = Fraction(words.value(found["word"]))
    else:
        whole = re.sub(r"\D", "", found["whole"])
        value = Fraction(f"{whole[:100]}.{(found['decimals'] or '0')[:100]}")
    return value * (MULTIPLES.value(found["multiple"]) if found["multiple"] else 1)

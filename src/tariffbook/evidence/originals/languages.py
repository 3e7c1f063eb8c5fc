"""How English, Polish and Russian write numbers, months, units and references."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Generic, TypeVar

from tariffbook.core.currencies import Currency
from tariffbook.core.inputs.month_names import IN_DATES

T = TypeVar("T")

_PL_COMPOUND = r"(?:letn|dniow|miesięczn|tygodniow|krotn|godzinn)\w*"
_RU_COMPOUND = r"(?:(?:летн|дневн|месячн|недельн|кратн)\w*)?"
_SLAVIC: dict[Fraction | int, str] = {
    Fraction(1, 2): r"połow[aąeęy]|pół|половин[аеуы]",
    2: rf"dwa|dwie|dwóch|dwoma|dwu(?:{_PL_COMPOUND})?|два|две|двумя|двух{_RU_COMPOUND}",
    3: rf"trzech|trzema|trzy(?:{_PL_COMPOUND})?|три|тремя|тр[её]х{_RU_COMPOUND}",
    4: rf"cztery|czterech|czterema|cztero{_PL_COMPOUND}|четыре|четыр[её]х{_RU_COMPOUND}",
    5: rf"pięć|pięciu|pięcio{_PL_COMPOUND}|пять|пяти{_RU_COMPOUND}",
    6: rf"sześć|sześciu|sześcio{_PL_COMPOUND}|шесть|шести{_RU_COMPOUND}",
    7: rf"siedem|siedmiu|siedmio{_PL_COMPOUND}|семь|семи{_RU_COMPOUND}",
    8: rf"osiem|ośmiu|ośmio{_PL_COMPOUND}|восемь|восьми{_RU_COMPOUND}",
    9: rf"dziewięć|dziewięciu|dziewięcio{_PL_COMPOUND}|девять|девяти{_RU_COMPOUND}",
    10: rf"dziesięć|dziesięciu|dziesięcio{_PL_COMPOUND}|десять|десяти{_RU_COMPOUND}",
    12: rf"dwanaście|dwunastu|dwunasto{_PL_COMPOUND}|двенадцать|двенадцати{_RU_COMPOUND}",
    14: rf"czternaście|czternastu|czternasto{_PL_COMPOUND}|четырнадцат[ьи]{_RU_COMPOUND}",
    15: rf"piętnaście|piętnastu|piętnasto{_PL_COMPOUND}|пятнадцат[ьи]{_RU_COMPOUND}",
    20: rf"dwadzieścia|dwudziestu|dwudziesto{_PL_COMPOUND}|двадцат[ьи]{_RU_COMPOUND}",
    30: rf"trzydzieści|trzydziestu|trzydziesto{_PL_COMPOUND}|тридцат[ьи]{_RU_COMPOUND}",
}
# These may state a figure, but mostly do not: "jedno zdarzenie", "one after the other".
_SLAVIC_WEAK: dict[Fraction | int, str] = {
    1: r"jed(?:en|n[aąeoy]\w{0,2})|miesiąca?|miesięczn\w*|roku?|roczn\w*"
    r"|од(?:ин|н\w+)|года?|месяца?",
    6: r"półrocz\w*|полугод\w*",
}
_CARDINALS = [
    "zero|nil|nought",
    "one",
    "two|twice|double",
    "three|thrice|treble|triple",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve|dozen",
    "thirteen",
    "fourteen",
    "fifteen",
    "sixteen",
    "seventeen",
    "eighteen",
    "nineteen",
]
_TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_ORDINALS = [
    "first|once",
    "second",
    "third",
    "fourth",
    "fifth",
    "sixth",
    "seventh",
    "eighth",
    "ninth",
    "tenth",
]
_ENGLISH: dict[Fraction | int, str] = {
    Fraction(1, 2): r"halve[ds]|half(?![ -]year)",
    Fraction(2, 3): "two[ -]thirds",
    Fraction(3, 4): "three[ -]quarters",
    Fraction(1, 4): r"(?:a|one)[ -]quarter(?= of\b| off\b)",
    **{
        Fraction(1, parts): rf"(?:a|one)[ -]{word}(?!\s(?:part|person))"
        for parts, word in enumerate(_ORDINALS[2:], 3)
        if parts != 4
    },
    **{
        tens * 10 + units: f"{word}[ -]{_CARDINALS[units].partition('|')[0]}"
        for tens, word in enumerate(_TENS, 2)
        for units in range(1, 10)
    },
    **{tens * 10: word for tens, word in enumerate(_TENS, 2)},
    **dict(enumerate(_CARDINALS)),
    100: "a hundred",
}
_ENGLISH_WEAK: dict[Fraction | int, str] = {
    **dict(enumerate(_ORDINALS, 1)),
    1: r"first(?!-time)|once|an?(?= (?:day|week|month|year)\b)",
}
_MULTIPLES = {
    100: "hundred",
    1_000: r"tys\b\.?|tysi[ąę]c\w*|тыс\b\.?|тысяч\w*|thousand|(?<=\d)k\b",
    1_000_000: r"mln\b|milion\w*|млн\b|миллион\w*|million",
    1_000_000_000: r"mld\b|млрд\b|billion|bn\b",
}
_UNITS = {
    "hours": r"hours?|godzin\w*|час(?:а|ов)?",
    "days": r"days?|dni\w*|dzień|дн(?:я|ей|евн\w*)|день",
    "weeks": r"weeks?|tygodni\w*|tydzień|недел\w*",
    "months": r"months?|miesi[ąę]\w*|месяц\w*|месячн\w*",
    "years": r"years?|lat\w{0,3}|rok\w{0,3}|letn\w*|roczn\w*|лет(?:н\w*)?|год\w{0,2}",
}
_MONTHS = {month: "|".join(names) for month, names in enumerate(IN_DATES, 1)}


class Spellings(Generic[T]):
    """One pattern to find words by, and what each stands for."""

    def __init__(self, spellings: Mapping[T, str]) -> None:
        self._spellings = spellings
        self.pattern = f"(?i:{'|'.join(spellings.values())})"

    def value(self, text: str, start: int = 0) -> T:
        """Of the word that starts there. Some are known only by what stands around them."""
        return next(
            value
            for value, spelling in self._spellings.items()
            if re.compile(rf"(?i:{spelling})(?=fold|\W|$)").match(text, start)
        )


MULTIPLES, MONTHS, UNITS = Spellings(_MULTIPLES), Spellings(_MONTHS), Spellings(_UNITS)


@dataclass(frozen=True)
class Language:
    group_mark: str
    """Between thousands, as a space may be too."""
    decimal_marks: str
    numbers: Spellings[Fraction | int]
    weak_numbers: Spellings[Fraction | int]
    parts: str
    """What a text calls its own parts, and those of other acts, as a pattern."""
    currencies: tuple[Currency, ...] = ()
    """Those of the tariff whose text is read."""
    is_in_english: bool = False
    """Whether its words are English, and not just its digits."""

    @property
    def is_english(self) -> bool:
        return self.numbers is ENGLISH.numbers

    @cached_property
    def money(self) -> str:
        """A pattern for the codes and signs of the currencies."""
        signs = {sign: f"(?i:{re.escape(sign)})" for c in self.currencies for sign in c.signs}
        signs |= {code: re.escape(code) for code in self.currencies}
        whole = (
            rf"(?<![^\W\d]){signs[sign]}(?![^\W\d])" if sign.isalpha() else signs[sign]
            for sign in sorted(signs, key=lambda sign: (-len(sign), sign))
        )
        return f"(?:{'|'.join(whole) or '(?!)'})"

    @cached_property
    def coins(self) -> str:
        """A pattern for the signs of their smallest coins."""
        # A lone letter may be anything, unless it stands hard against the digits.
        coins = (
            r"(?<=\d)" * (len(sign) == 1) + rf"(?i:{re.escape(sign)})(?!\w)"
            for sign in sorted({sign for c in self.currencies for sign in c.coin_signs})
        )
        return "|".join(coins) or "(?!)"


ENGLISH = Language(
    ",",
    ".",
    Spellings(_ENGLISH),
    Spellings(_ENGLISH_WEAK),
    r"(?:sub-?)?(?:clause|paragraph|section|rule)s?|(?:para|art|reg|no|ss?)\.|ust\.|pkt"
    r"|(?:point|annex|appendix|article|position|item|step|table|part|schedule|chapter)s?"
    r"|(?:regulation|column|row|note|condition|page)s?(?= \(?\d{1,2}[A-Z]?\b(?![ ,.]?\d))",
)
CONTINENTAL = Language(
    ".",
    ".,",
    Spellings(_SLAVIC),
    Spellings(_SLAVIC_WEAK),
    r"(?:ust|pkt|art|poz|nr|kl|rozdz|п|пп|ст)\b\.?"
    r"|(?:klauzul|punkt|ustęp|rozdzia|пункт|стать|раздел)[^\W\d]*",
)


_ENGLISH_NAMES = {"en", "eng", "english"}
_POINTED = {*_ENGLISH_NAMES, "cy", "ga", "he", "hi", "ja", "ko", "ms", "mt", "th", "zh"}


def language_of(code: str, currencies: tuple[Currency, ...] = ()) -> Language:
    """Any language without decimal points is read with commas, and Polish and Russian words."""
    names = set(re.findall(r"^[a-z]+|english", code.lower()))
    language = ENGLISH if names & _POINTED else CONTINENTAL
    return replace(language, currencies=currencies, is_in_english=bool(names & _ENGLISH_NAMES))

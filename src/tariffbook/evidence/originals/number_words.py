"""Numbers and months as Polish, Russian and English spell them."""

import re

_PL_COMPOUND = r"(?:letn|dniow|miesięczn|tygodniow|krotn|godzinn)\w*"
_RU_COMPOUND = r"(?:(?:летн|дневн|месячн|недельн|кратн)\w*)?"
# One is left out: "jedno zdarzenie" and "один случай" seldom state a figure.
_ORIGINAL = {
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
    30: rf"trzydzieści|trzydziestu|trzydziesto{_PL_COMPOUND}|тридцат[ьи]{_RU_COMPOUND}",
}
_ENGLISH_IN_ORDER = (
    "zero|nil one|once two|twice|double three|thrice|treble|triple four five six seven eight nine "
    "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty"
)
_ENGLISH_TENS = "thirty forty fifty sixty seventy eighty ninety"
_ENGLISH = {
    **dict(enumerate(_ENGLISH_IN_ORDER.split())),
    **dict(zip(range(30, 100, 10), _ENGLISH_TENS.split(), strict=True)),
}
_MULTIPLES = {
    1_000: r"tys\b\.?|tysi[ąę]c\w*|тыс\b\.?|тысяч\w*|thousand",
    1_000_000: r"mln\b|milion\w*|млн\b|миллион\w*|million",
}
_MONTHS = {
    1: "stycznia|января|january",
    2: "lutego|февраля|february",
    3: "marca|марта|march",
    4: "kwietnia|апреля|april",
    5: "maja|мая|may",
    6: "czerwca|июня|june",
    7: "lipca|июля|july",
    8: "sierpnia|августа|august",
    9: "września|сентября|september",
    10: "października|октября|october",
    11: "listopada|ноября|november",
    12: "grudnia|декабря|december",
}


class Words:
    """Spellings, as one pattern to find them by, and the number that each stands for."""

    def __init__(self, spellings: dict[int, str]) -> None:
        self._spellings = spellings
        self.pattern = f"(?i:{'|'.join(spellings.values())})"

    def value(self, word: str) -> int:
        spellings = self._spellings.items()
        return next(value for value, text in spellings if re.fullmatch(text, word, re.IGNORECASE))


ORIGINAL, ENGLISH, MULTIPLES, MONTHS = map(Words, (_ORIGINAL, _ENGLISH, _MULTIPLES, _MONTHS))

"""The pattern that finds a figure in a text, built from named parts.

Each named group is read in `spotting.py`. The words of each language are in `languages.py`.
"""

import re
from functools import cache

from tariffbook.evidence.originals.languages import MONTHS, MULTIPLES, UNITS, Language

# A long pattern is slow to compile, and `re` soon forgets those that it has.
_compiled = cache(re.compile)


def figure_pattern(language: Language) -> re.Pattern[str]:
    """At each place in a text, the first of these that fits is taken."""
    return _compiled(_either(_reference(language), _date(), _fraction(), _quantity(language)))


def _either(*patterns: str) -> str:
    return f"(?:{'|'.join(patterns)})"


def _reference(language: Language) -> str:
    """Digits that name something, and measure nothing."""
    # What shows that the digits before it are a quantity after all: more digits, or a unit.
    measure = _either(r"[ ,.]\d", r"\s?%", rf"\s?{UNITS.pattern}\b", rf"\s?{language.money}")

    numbered = r"\d+(?:\.[\dA-Z]+\b)*[A-Za-z]{0,2}\b\)?"  # 3.B.4, 12a, 2)
    bracketed = r"\(\d+[A-Z]*\)"  # (2A)
    sub_points = r"(?:\(\w{1,4}\))*"  # (b)(ii)
    point = _either(numbered, bracketed) + sub_points

    part = rf"(?i:§+|№|\b(?:{language.parts}))\s?{point}(?!{measure})"  # table 2
    joint = _either(r",\s", r"\s?[–-]\s?", r"\s(?:i|lub|oraz|do|и|или|and|or|to)\s")
    further_point = rf"{joint}(?=\(?\d\d?\b)(?!\d+{measure}){point}"  # and 3
    sure_part = rf"(?i:§+|\b(?:ust\.|pkt|clause))\s?{point}"  # § 5, whatever follows it

    act = "Act|Order|Regulations"
    statute = rf"\b(?:{act}|{act.upper()})\s(?:1[6-9]|20)\d\d\b(?!{measure})"  # Act 1974
    list_item = r"(?<=- )\(?\d\d?[.)](?= )"  # - 2) the next item
    file_number = r"(?<!\d)/\d+(?:/\d+)+"  # UZ/423/2007
    # P4 or 2A, but not PLN100 or 1E-06
    code = rf"\b(?!{language.money})[A-Z]+\d\w*|\b\d+[A-Z]\b(?!(?<=E)[-+]\d)"

    parts = f"{part}(?:{further_point})*"
    return f"(?P<reference>{_either(parts, sure_part, statute, list_item, file_number, code)})"


def _date() -> str:
    day, month = r"\d\d?(?:st|nd|rd|th)?", MONTHS.pattern
    return _either(
        r"\b(?P<iso>\d{4}-\d\d-\d\d)\b",  # 2014-01-12
        r"\b(?P<dotted>\d\d?[./]\d\d?[./]\d{4})\b",  # 12.01.2014
        rf"\b(?P<date>(?:{day}\s{month}|{month}\s{day}),?\s\d{{4}})",  # 12 January 2014
    )


def _fraction() -> str:
    return r"\b(?P<over>\d\d?)/(?P<under>[1-9]\d{0,2})\b"  # 1/12


def _quantity(language: Language) -> str:
    """A number, then any multiples, then its unit if it has one: `2,5 mln zł`."""
    number = _either(_in_digits(language), _in_words(language))
    multiples = rf"(?P<multiples>(?:\s?{MULTIPLES.pattern})*)"
    # It takes no text, and only tells that a percent sign lies ahead: the 5 of `5 to 10%`.
    shared_percent = r"(?P<shared>(?=(?: to | or | and | ?[–-] ?)[\d.,]+\s?%))"
    return f"{number}{multiples}{_unit(language)}?{shared_percent}?"


def _in_digits(language: Language) -> str:
    currency = rf"(?:(?P<before>{language.money})\s?)?"  # The £ of £125
    grouped = rf"[1-9]\d{{0,2}}(?:[ {language.group_mark}]\d{{3}}(?!\d|\s?%))+"  # 25 000
    whole = rf"(?P<whole>{grouped}|\d+|(?<![^\s(,;−–-])(?=\.\d))"  # Manuals print .25 too
    decimals = rf"(?:{_decimal_mark(language)}(?P<decimals>\d+))?"
    power = r"(?:[eE](?P<power>[-+]\d{1,2}|(?<=[.,]\d[eE])\d)\b)?"  # 1e-06
    millions = r"(?(before)(?P<millions>m\b)?)"  # £2m. With no currency before it, m is metres.
    return currency + whole + decimals + power + millions


def _decimal_mark(language: Language) -> str:
    mark = f"[{language.decimal_marks}]"
    if language.is_english:
        return mark
    # A comma and a space count only where they cannot part a list.
    before_dash_or_percent = r"(?<=\b\d),\s(?=\d\d?(?:\s?[–-]\s?\d|\s?%))"  # 1, 0 – 1,5
    after_dash = r"(?<=\d\s[–-]\s\d),\s(?=\d\d?\b)"  # 1,0 – 1, 5
    return _either(mark, before_dash_or_percent, after_dash)


def _in_words(language: Language) -> str:
    word = rf"(?P<word>{language.numbers.pattern})(?:fold)?"  # twelve, threefold
    weak = rf"(?P<weak>{language.weak_numbers.pattern})"  # first, a year
    return rf"\b{_either(word, weak)}\b"


def _unit(language: Language) -> str:
    percent = r"(?P<percent>\s?%|\s(?i:per\s?cent|procent\w*|процент\w*))"
    time = rf"[ -]?(?P<unit>{UNITS.pattern})\b"  # 14 days, 12-month
    coin = rf"(?(before)(?!)|\s?(?P<coin>{language.coins}))"  # 50p, but never £50p
    currency = rf"\s?(?P<after>[A-Z]{{3}}\b|{language.money}(?!\d))"  # 100 EUR, 100 zł
    return _either(percent, time, coin, currency)

"""What a number format makes of a cell: a date, a percentage, or an amount in some unit."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache

from tariffbook.portfolio.table import Formatted

# Quoted text, an escaped sign, a currency with its locale; then padding, colours and conditions.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]|[_*].|\[[^\]]*\]|General', re.I)
_NUMERALS = re.compile(r"[eE][-+]|[-+0-9#?.,/()@:\s]")
_SCALING = re.compile(r"[0#?],+(?![0#?,])")


def formatted(value: int | Decimal, code: str, epoch: date) -> Formatted:
    kind, unit = _meaning(code)
    if kind not in ("date", "time"):
        return Formatted(value, code, unit, is_percentage=kind == "%", is_scaled=kind == "scaled")
    # Below 61 the two kinds of spreadsheet disagree on the day, and past 2 900 000 there is none.
    if not (0 <= value < 1 or 61 <= value < 2_900_000):
        return Formatted(value, code)
    moment = datetime.combine(epoch, time()) + timedelta(seconds=round(value * 86_400))
    if value < 1:
        return Formatted(moment.time(), code)
    return Formatted(moment if moment.time() != time() else moment.date(), code)


@lru_cache(maxsize=1024)
def _meaning(code: str) -> tuple[str, str]:
    """`date`, `time`, `%`, `scaled` or nothing, and the words or the sign beside the number."""
    symbols = _LITERAL.sub("", code).lower()
    unit = _unit(code)
    if not re.search("[#?]|(?<![s.0])0", symbols):
        if "d" in symbols or "y" in symbols or "mmm" in symbols:
            return "date", ""
        if "h" in symbols or "s" in symbols or ":" in symbols:
            return "time", ""
    return "%" if "%" in symbols else "scaled" if _SCALING.search(symbols) else "", unit


def _unit(code: str) -> str:
    """By the format's first section, as the others word negatives, zero and text."""
    shown = _LITERAL.sub(lambda found: "".join(found.groups("")).replace(";", ","), code)
    words = _NUMERALS.sub(" ", shown.partition(";")[0]).split()
    thousands = any("000" in found[1] for found in _LITERAL.finditer(code) if found[1])
    return " ".join(["thousands"] * thousands + words)

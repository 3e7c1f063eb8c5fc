"""Figures written for people and for JSON."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from tariffbook.core.currencies import Currency, decimals_of, thousands_mark_of
from tariffbook.core.money import ARITHMETIC, rounded
from tariffbook.core.ranges import NO_BOTTOM, Band, Range, band_in_words

_FINEST = Decimal("1e-30")
SIGNS = {"add": "", "multiply": "× ", "round": "= "}
"""What stands before a step's value, by its operation."""
SHARE = "share"
"""The unit of a fraction that people read as a percentage: 0.15 shows as 15%."""
DIGITS = "d"
"""The unit of a number that is not grouped in threes, such as a year."""


def _places(text: str, least: int) -> str:
    whole, _, fraction = text.partition(".")
    fraction = fraction.rstrip("0").ljust(least, "0")
    return f"{whole}.{fraction}" if fraction else whole


def grouped(value: Decimal | int, unit: str = "") -> str:
    """Every digit, with the thousands marked as they are in that unit."""
    return f"{Decimal(value):,f}".replace(",", thousands_mark_of(unit))


def number(value: Decimal | int, least_places: int = 0, unit: str = "") -> str:
    """`1 500 000.5`, without its unit. One of over eight decimals is cut short with an ellipsis."""
    text = grouped(value or 0, unit)
    if not least_places and "." not in text:
        return text
    if len(text.partition(".")[2]) > 8:
        text = _places(grouped(rounded(Decimal(value), _FINEST), unit), 0)
    whole, _, fraction = text.partition(".")
    if len(fraction) > 8:
        return f"{whole}.{fraction[: 4 if least_places else 6]}…"
    return _places(f"{whole}.{fraction}", least_places)


def counted(count: int, noun: str) -> str:
    """`1 row`, `1 500 rows`."""
    return f"{number(count)} {noun}{'' if count == 1 else 's'}"


def shown(value: object, unit: str = "", *, with_cents: bool = False) -> str:
    """Any figure with its unit. Whole amounts of money have no decimals unless `with_cents`."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Band | Range):
        return _from_to(value, unit)
    if isinstance(value, list | tuple):
        return "; ".join(shown(item, unit, with_cents=with_cents) for item in value)
    if not isinstance(value, Decimal | int):
        return str(value)
    return _with_unit(value, unit, with_cents)


def _from_to(ends: Band | Range, unit: str) -> str:
    is_open = isinstance(ends, Band) and ends.is_open
    first = ""
    if ends[0] > NO_BOTTOM:
        first = shown(ends[0], unit) if is_open or unit == SHARE else number(ends[0], unit=unit)
    last = "" if is_open else shown(ends[1], unit)
    if isinstance(ends, Range):
        return f"{first} to {last}"
    has_start = bool(first and (ends.low or ends.holds_high or not ends.holds_low))
    return band_in_words(ends, first, last, has_start=has_start)


def _with_unit(value: Decimal | int, unit: str, with_cents: bool) -> str:
    if unit == SHARE:
        return number(Decimal(value).scaleb(2, ARITHMETIC)) + "%"
    if unit == DIGITS:
        return str(value)
    if unit == "%":
        return number(value) + "%"
    if isinstance(unit, Currency):
        places = unit.decimals if with_cents or value != int(value) else 0
        return f"{number(value, places, unit)} {unit}"
    return f"{number(value)} {unit.removesuffix('s') if value == 1 else unit}".rstrip()


def as_rounded(amount: Decimal, currency: str) -> str:
    """An amount with just the decimals that it was rounded to."""
    return f"{grouped(amount, currency)} {currency}"


def money(amount: Decimal, currency: str, *, is_signed: bool = False) -> str:
    sign = "+" if is_signed and amount > 0 else ""
    return f"{sign}{number(amount, decimals_of(currency), currency)} {currency}"


def plain(value: object, unit: str = "") -> object:
    """A figure as JSON holds it: decimals and dates become strings."""
    if isinstance(value, Decimal):
        return _places(f"{rounded(value, _FINEST):f}", decimals_of(unit))
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {name: plain(item, unit) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item, unit) for item in value]
    return value

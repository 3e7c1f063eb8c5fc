"""Currencies, as the tariffs declare them. A unit is money if it is a `Currency`."""

from collections.abc import Iterable
from copy import copy
from decimal import Decimal
from typing import Literal, Self

from tariffbook.core.money import coin_of

DecimalMark = Literal[".", ","]
SMALL_CHANGE = frozenset(["p", "pence", "penny", "cent", "cents", "¢", "gr", "groszy", "коп"])
"""Taken for a sign of a currency, or for a unit of its own, one would turn 50p into 50 pounds."""


class Currency(str):
    """A currency's code, such as `GBP`, which knows how its amounts are written.

    `Currency(code, *signs, decimals=2, coin_signs=(), decimal_mark=None, thousands_mark=" ",
    name="")` takes the code that results and units call it, what else people write for it, such as
    `£` and `pounds`, and the decimals of its smallest coin. `coin_signs` are what follows a number
    of those coins, as in `50p`. `decimal_mark` settles `300,000`, which is otherwise turned away as
    ambiguous. That of the tariff's own currency settles its other numbers too.
    `thousands_mark=","` shows amounts as `150,113.84`, and makes the decimal mark a point.
    `name` is for the site, where readers may not know the code.
    """

    signs: frozenset[str]
    coin_signs: frozenset[str]
    decimals: int
    decimal_mark: DecimalMark | None
    thousands_mark: str
    coin: Decimal
    name: str

    def __new__(
        cls,
        code: str,
        *signs: str,
        decimals: int = 2,
        coin_signs: Iterable[str] = (),
        decimal_mark: DecimalMark | None = None,
        thousands_mark: Literal[" ", ","] = " ",
        name: str = "",
    ) -> Self:
        signed = _folded(signs)
        coins = _folded([coin_signs] if isinstance(coin_signs, str) else coin_signs)
        for sign in sorted(signed & (coins | SMALL_CHANGE)):
            raise ValueError(f'50{sign} would be 50 {code}. Move "{sign}" to coin_signs=(...)')
        if (
            type(decimals) is not int
            or not 0 <= decimals <= 20
            or decimal_mark not in (None, ".", ",")
        ):
            raise ValueError('decimals is from 0 to 20, and decimal_mark is "." or ","')
        if thousands_mark not in (" ", ",") or thousands_mark == decimal_mark:
            raise ValueError('thousands_mark is " ", or "," if the decimal mark is a point')
        currency = str.__new__(cls, code)
        currency.signs, currency.coin_signs = signed, coins
        currency.decimals, currency.coin = decimals, coin_of(decimals)
        currency.decimal_mark = "." if thousands_mark == "," else decimal_mark
        currency.thousands_mark, currency.name = thousands_mark, name
        return currency


def _folded(signs: Iterable[str]) -> frozenset[str]:
    return frozenset(sign.lower().removesuffix(".") for sign in signs)


def unit_among(currencies: Iterable[Currency], unit: str) -> str:
    """The tariff's currency, if the unit is the code of one. Any other unit stays as it is."""
    return next((currency for currency in currencies if currency == unit), unit)


def thousands_mark_of(unit: str) -> str:
    return unit.thousands_mark if isinstance(unit, Currency) else " "


def spaced(unit: str) -> str:
    """The same unit with spaces between thousands, for what is stored or read by programs."""
    if isinstance(unit, Currency) and unit.thousands_mark != " ":
        unit = copy(unit)
        unit.thousands_mark = " "
    return unit


def decimals_of(unit: str) -> int:
    """Those of a currency, or 0 for any other unit."""
    return unit.decimals if isinstance(unit, Currency) else 0

"""Currencies, as the tariffs declare them. A unit is money if it is a `Currency`."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal, Self

from tariffbook.core.money import coin_of

DecimalMark = Literal[".", ","]
SMALL_CHANGE = frozenset(["p", "pence", "penny", "cent", "cents", "¢", "gr", "groszy", "коп"])
"""Taken for a sign of a currency, or for a unit of its own, one would turn 50p into 50 pounds."""


class Currency(str):
    """A currency's code, such as `GBP`, which knows how its amounts are written.

    `Currency(code, *signs, decimals=2, coin_signs=(), decimal_mark=None, name="")` takes the code
    that results and units call it, what else people write for it, such as `£` and `pounds`, and the
    decimals of its smallest coin. `coin_signs` are what follows a number of those coins, as in
    `50p`. `decimal_mark` settles `300,000`, which is otherwise turned away as ambiguous.
    `name` is for the site, where readers may not know the code.
    """

    signs: frozenset[str]
    coin_signs: frozenset[str]
    decimals: int
    decimal_mark: DecimalMark | None
    coin: Decimal
    name: str

    def __new__(
        cls,
        code: str,
        *signs: str,
        decimals: int = 2,
        coin_signs: Iterable[str] = (),
        decimal_mark: DecimalMark | None = None,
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
        currency = str.__new__(cls, code)
        currency.signs, currency.coin_signs = signed, coins
        currency.decimals, currency.coin = decimals, coin_of(decimals)
        currency.decimal_mark, currency.name = decimal_mark, name
        return currency


def _folded(signs: Iterable[str]) -> frozenset[str]:
    return frozenset(sign.lower().removesuffix(".") for sign in signs)


def unit_among(currencies: Iterable[Currency], unit: str) -> str:
    """The tariff's currency, if the unit is the code of one. Any other unit stays as it is."""
    return next((currency for currency in currencies if currency == unit), unit)


def decimals_of(unit: str) -> int:
    """Those of a currency, or 0 for any other unit."""
    return unit.decimals if isinstance(unit, Currency) else 0

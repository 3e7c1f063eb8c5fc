"""Currencies, as the tariffs declare them."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any, Literal, Self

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
    coin_signs: frozenset[str] = frozenset()
    decimals: int
    decimal_mark: DecimalMark | None
    coin: Decimal
    name = ""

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
        own = cls._of(code, signed, decimals, decimal_mark)
        own.name, known = name, CURRENCIES.get(code, own)
        if known.decimals != decimals:
            raise ValueError(f"{code} has {known.decimals} decimals in another tariff")
        # Tariffs that disagree leave the mark in doubt, whichever was loaded last.
        agreed = decimal_mark if known.decimal_mark == decimal_mark else None
        CURRENCIES[str(code)] = cls._of(code, signed | known.signs, decimals, agreed)
        own.coin_signs, CURRENCIES[code].coin_signs = coins, coins | known.coin_signs
        return own

    @classmethod
    def _of(cls, code: str, signs: frozenset[str], decimals: int, mark: DecimalMark | None) -> Self:
        currency = str.__new__(cls, code)
        currency.signs, currency.decimal_mark = signs, mark
        currency.decimals, currency.coin = decimals, coin_of(decimals)
        return currency

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


def _folded(signs: Iterable[str]) -> frozenset[str]:
    return frozenset(sign.lower().removesuffix(".") for sign in signs)


CURRENCIES: dict[str, Currency] = {}
"""By code: what the loaded tariffs declare between them. A unit is money if it is here."""


def decimals_of(unit: str) -> int:
    """Those of a currency, or 0 for any other unit."""
    return CURRENCIES[unit].decimals if unit in CURRENCIES else 0

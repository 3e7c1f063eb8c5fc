"""Currencies, as the tariffs declare them."""

from decimal import Decimal
from typing import Any, Self

from tariffbook.core.money import ARITHMETIC, ONE
from tariffbook.core.notation import DecimalMark


class Currency(str):
    """A currency's code, such as `GBP`, which knows how its amounts are written.

    `Currency(code, *signs, decimals=2, decimal_mark=None, name="")` takes the code that results and
    units call it, what else people write for it, such as `£` and `pounds`, and the decimals of its
    smallest coin. `decimal_mark` settles `300,000`, which is otherwise turned away as ambiguous.
    `name` is for the site, where readers may not know the code.
    """

    signs: frozenset[str]
    decimals: int
    decimal_mark: DecimalMark | None
    coin: Decimal
    name = ""

    def __new__(
        cls,
        code: str,
        *signs: str,
        decimals: int = 2,
        decimal_mark: DecimalMark | None = None,
        name: str = "",
    ) -> Self:
        signed = frozenset(sign.lower().removesuffix(".") for sign in signs)
        if type(decimals) is not int or decimals < 0 or decimal_mark not in (None, ".", ","):
            raise ValueError('decimals is a whole number, and decimal_mark is "." or ","')
        own = cls._of(code, signed, decimals, decimal_mark)
        own.name, known = name, CURRENCIES.get(code, own)
        if known.decimals != decimals:
            raise ValueError(f"{code} has {known.decimals} decimals in another tariff")
        # Tariffs that disagree leave the mark in doubt, whichever was loaded last.
        agreed = decimal_mark if known.decimal_mark == decimal_mark else None
        CURRENCIES[str(code)] = cls._of(code, signed | known.signs, decimals, agreed)
        return own

    @classmethod
    def _of(cls, code: str, signs: frozenset[str], decimals: int, mark: DecimalMark | None) -> Self:
        currency = str.__new__(cls, code)
        currency.signs, currency.decimal_mark = signs, mark
        currency.decimals, currency.coin = decimals, ONE.scaleb(-decimals, ARITHMETIC)
        return currency

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


CURRENCIES: dict[str, Currency] = {}
"""By code: what the loaded tariffs declare between them. A unit is money if it is here."""


def decimals_of(unit: str) -> int:
    """Those of a currency, or 0 for any other unit."""
    return CURRENCIES[unit].decimals if unit in CURRENCIES else 0

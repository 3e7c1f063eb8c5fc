"""Currencies, as the tariffs declare them."""

from decimal import Decimal
from typing import Any, Self

from tariffbook.core.money import ARITHMETIC, ONE
from tariffbook.core.notation import DecimalMark


class Currency(str):
    """A currency's code, such as `GBP`, which knows how its amounts are written.

    Args:
        code: What results and units call it.
        signs: What else people write for it, such as `£` and `pounds`.
        decimals: The decimals of its smallest coin.
        decimal_mark: Settles `300,000`. Left out, such an amount is turned away as ambiguous.
    """

    signs: frozenset[str]
    decimals: int
    decimal_mark: DecimalMark | None
    coin: Decimal

    def __new__(
        cls, code: str, *signs: str, decimals: int = 2, decimal_mark: DecimalMark | None = None
    ) -> Self:
        currency = super().__new__(cls, code)
        known = CURRENCIES.get(code)
        if known and known.decimals != decimals:
            raise ValueError(f"{code} has {known.decimals} decimals in another tariff")
        currency.signs = frozenset(sign.lower().removesuffix(".") for sign in signs)
        currency.decimals, currency.coin = decimals, ONE.scaleb(-decimals, ARITHMETIC)
        currency.decimal_mark = decimal_mark
        if known:
            currency.signs |= known.signs
            # Tariffs that disagree leave it in doubt, whichever was loaded last.
            currency.decimal_mark = decimal_mark if known.decimal_mark == decimal_mark else None
        CURRENCIES[str(code)] = currency
        return currency

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


CURRENCIES: dict[str, Currency] = {}
"""By code: those of the tariffs loaded so far. A unit is money if it is here."""


def decimals_of(unit: str) -> int:
    """Those of a currency, or 0 for any other unit."""
    return CURRENCIES[unit].decimals if unit in CURRENCIES else 0

"""Decimal arithmetic that does not depend on the caller's context."""

from decimal import (
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    Context,
    Decimal,
    DivisionByZero,
    FloatOperation,
    InvalidOperation,
    Overflow,
)

# Every setting is named, as those left out would come from the mutable DefaultContext.
ARITHMETIC = Context(
    prec=120,
    rounding=ROUND_HALF_EVEN,
    Emin=-999_999,
    Emax=999_999,
    capitals=1,
    clamp=0,
    flags=[],
    traps=[InvalidOperation, DivisionByZero, Overflow, FloatOperation],
)
ZERO = Decimal(0)
"""Where a sum of amounts starts."""
ONE = Decimal(1)
"""The whole of a share, or the unit for rounding to whole money."""
CENT = Decimal("0.01")
_NOISE = Decimal("1e-70")
_PLACES = {power: ONE.scaleb(power, ARITHMETIC) for power in range(-30, 16)} | {-2: CENT}


def coin_of(decimals: int) -> Decimal:
    """The unit that has so many decimals."""
    return _PLACES[-decimals]


def denoised(value: Decimal) -> Decimal:
    """Drop the far digits that a division leaves, so that 1/3 × 3 is 1 again."""
    return value.quantize(_NOISE, ROUND_HALF_EVEN, ARITHMETIC)


def rounded(value: Decimal, unit: Decimal | int = CENT, mode: str = ROUND_HALF_UP) -> Decimal:
    """Round to a multiple of `unit`, as the exact value would round, and never to minus zero."""
    value = value.quantize(_NOISE, ROUND_HALF_EVEN, ARITHMETIC)
    if unit is CENT or not Decimal(unit).compare_total(_PLACES.get(Decimal(unit).adjusted(), ZERO)):
        return ARITHMETIC.plus(value.quantize(unit, mode, ARITHMETIC))
    times = ARITHMETIC.divide(value, unit).quantize(ONE, mode, ARITHMETIC)
    return ARITHMETIC.plus(ARITHMETIC.multiply(times, unit))

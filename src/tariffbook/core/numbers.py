"""Numbers as people write them: `600 000,00 zł`, `600,000.00`, `55%`."""

import re
from decimal import Decimal

from tariffbook.core.display import CURRENCIES
from tariffbook.core.notation import Notation

_SIGNS_OF = {
    "EUR": {"€", "euro"},
    "PLN": {"zł", "zl"},
    "PLZ": {"zł", "zl"},
    "RUB": {"₽", "руб", "р"},
}
_UNIT = r"[^\W\d_]+\.?|[%€₽$£]"
_WRITTEN = re.compile(
    rf"(?P<sign>[-+−–]?) ?(?P<before>{_UNIT})? ?(?P<late_sign>-?)"
    rf"(?P<digits>[.,]?[0-9](?:[0-9 .,'’]*[0-9])?)(?P<power>[eE][-+]?[0-9]{{1,3}})?"
    rf" ?(?P<after>{_UNIT})?"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ .,'’])[0-9]{3}(?:\1[0-9]{3})*")


def parse_number(text: str, unit: str, notation: Notation) -> Decimal:
    """Read a number, with its unit if it is the right one, or raise ValueError with the cause."""
    match = _WRITTEN.fullmatch(" ".join(text.split()))
    if not match or (match["sign"] and match["late_sign"]):
        raise ValueError(f"expected a number, not {text[:40]!r}")
    for written in filter(None, (match["before"], match["after"])):
        if not names_unit(written, unit):
            expected = f"in {unit}" if unit else "a plain number"
            raise ValueError(f"must be {expected}, but {text[:40]!r} is in {written}")
    whole, fraction = _split(match["digits"], unit, notation)
    if not (whole.isdigit() or _GROUPED.fullmatch(whole)) or not (fraction or "0").isdigit():
        raise ValueError(f"{text[:40]!r} is not a number: digits are grouped in threes")
    sign = "-" if match["sign"] not in ("", "+") or match["late_sign"] else ""
    return Decimal(f"{sign}{re.sub('[^0-9]', '', whole)}.{fraction}{match['power'] or ''}")


def names_unit(written: str, unit: str) -> bool:
    """Whether `written` is the unit, its singular or one of its signs."""
    names = {unit.lower(), unit.lower().removesuffix("s"), *_SIGNS_OF.get(unit, ())}
    return written.lower().removesuffix(".") in names


def _split(digits: str, unit: str, notation: Notation) -> tuple[str, str]:
    """Part the whole digits from the decimals."""
    place = max(digits.rfind("."), digits.rfind(","))
    if place < 0 or digits.count(digits[place]) > 1:
        return digits, ""
    mark, whole, fraction = digits[place], digits[:place] or "0", digits[place + 1 :]
    if not _GROUPED.fullmatch(digits):
        return whole, fraction
    if notation.decimal_mark:
        return (whole, fraction) if mark == notation.decimal_mark else (digits, "")
    # Only money is ever written with points between thousands, or seldom with three decimals.
    if mark == "." and (notation.trust_point or unit not in CURRENCIES):
        return whole, fraction
    flag = ", or pass --decimal-mark point or comma" if notation.has_flags else ""
    raise ValueError(
        f"{digits!r} is ambiguous, as the {'point' if mark == '.' else 'comma'} may mark "
        f"thousands or decimals: write {whole}{fraction} or {whole}.{fraction}0{flag}"
    )

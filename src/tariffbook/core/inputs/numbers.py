"""Numbers as people write them: `600 000,00 zł`, `600,000.00`, `55%`, `(655.50)`."""

import re
from decimal import Decimal

from tariffbook.core.currencies import Currency, DecimalMark, decimals_of
from tariffbook.core.inputs.notation import Notation

_UNIT = r"[^\W\d_]{0,2}[%$¢-¥₠-₿]|[^\W\d_]+\.?"
_WRITTEN = re.compile(
    rf"(?P<sign>[-+−–]?) ?(?P<before>{_UNIT})? ?(?P<late_sign>-?)"
    rf"(?P<digits>[.,]?[0-9](?:[0-9 .,'’]*[0-9])?)(?P<power>[eE][-+]?[0-9]{{1,3}})?"
    rf" ?(?P<after>{_UNIT})?"
)
# Accountants write a negative amount as (655.50) or 655.50-, with any unit inside or outside.
_NEGATIVE = r"([^-+−–()\d]*)(?:\(([^-+−–()]+)\)|([^-+−–()]*\d[^-+−–(),.]*)[-−])([^-+()\d]*)"
_OTHER_NAMES = {
    "years": ("yrs", "yr", "rok", "lata", "lat", "год", "года", "лет"),
    "months": ("mies", "мес"),
    "days": ("dzień", "dni", "день", "дня", "дней", "дн"),
}
POWERS = {"thousand": 3, "million": 6, "billion": 9}
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ .,'’])[0-9]{3}(?:\1[0-9]{3})*")
_UNGROUP = str.maketrans("", "", " .,'’")


def parse_number(text: str, unit: str, notation: Notation, *, is_count: bool = False) -> Decimal:
    """Read a number, with its unit if it is the right one, or raise ValueError with the cause."""
    match = _written(text)
    if not match or (match["sign"] and match["late_sign"]):
        raise ValueError(f"expected a number, not {text[:40]!r}")
    is_coins = not (match["before"] or match["power"]) and names_coin(match["after"] or "", unit)
    for written in filter(None, () if is_coins else (match["before"], match["after"])):
        check_unit(written, unit, text)
    whole, mark, fraction = _split(match["digits"])
    if _is_doubtful(match["digits"], mark):
        # Rates and some currencies have three decimals. Only counts and other money have
        # points between thousands.
        is_rate = not is_count and (not isinstance(unit, Currency) or unit.decimals == 3)
        is_bare = not (match["before"] or match["after"])
        may_trust = (notation.trust_point and is_bare) or (is_rate and not notation.mark_conflict)
        own = unit.decimal_mark if isinstance(unit, Currency) else None
        declared = notation.decimal_mark or (None if notation.mark_conflict else own)
        if mark != (declared or _decimal_mark(whole, mark, fraction, notation, may_trust)):
            whole, fraction = match["digits"], ""
    if not _is_well_formed(whole):
        raise ValueError(f"{text[:40]!r} is not a number: digits are grouped in threes")
    sign = "-" if match["sign"] not in ("", "+") or match["late_sign"] else ""
    power = f"e-{decimals_of(unit)}" if is_coins else match["power"] or ""
    return Decimal(f"{sign}{whole.translate(_UNGROUP)}.{fraction}{power}")


def decimal_mark_shown(text: str) -> DecimalMark | None:
    """The decimal mark that a number proves: `1,5` and `1.500.000` do, and `1,500` does not."""
    match = _written(text)
    if not match:
        return None
    whole, mark, _ = _split(match["digits"])
    if _is_doubtful(match["digits"], mark) or not _is_well_formed(whole):
        return None
    if mark == "," or (not mark and "." in whole):
        return ","
    return "." if mark or "," in whole else None


def names_unit(written: str, unit: str) -> bool:
    """Whether `written` is the unit, its singular or one of its signs."""
    signs = unit.signs if isinstance(unit, Currency) else _OTHER_NAMES.get(unit, ())
    names = {unit.lower(), unit.lower().removesuffix("s"), *signs}
    return written.lower().removesuffix(".") in names


def names_coin(written: str, unit: str) -> bool:
    return isinstance(unit, Currency) and written.lower().removesuffix(".") in unit.coin_signs


def check_unit(written: str, unit: str, text: str) -> None:
    """Raise ValueError unless the unit written in `text` is the one expected."""
    if not names_unit(written, unit):
        if isinstance(unit, Currency) and written.lower() in ("k", "m", "bn", *POWERS):
            raise ValueError(f"{text[:40]!r} is cut short: write all its digits")
        expected = f"in {unit}" if unit else "a plain number"
        raise ValueError(f"must be {expected}, but {text[:40]!r} is in {written}")


def _written(text: str) -> re.Match[str] | None:
    text = " ".join(text.split())
    if (match := _WRITTEN.fullmatch(text)) or not (negative := re.fullmatch(_NEGATIVE, text)):
        return match
    return _WRITTEN.fullmatch("-" + " ".join(" ".join(negative.groups("")).split()))


def _split(digits: str) -> tuple[str, str, str]:
    """The whole digits, the mark and the decimals, if a last mark that is alone marks decimals."""
    place = max(digits.rfind("."), digits.rfind(","))
    if place < 0 or digits.count(digits[place]) > 1 or not digits[place + 1 :].isdigit():
        return digits, "", ""
    return digits[:place] or "0", digits[place], digits[place + 1 :]


def _is_doubtful(digits: str, mark: str) -> bool:
    return bool(mark and _GROUPED.fullmatch(digits))


def _is_well_formed(whole: str) -> bool:
    return whole.isdigit() or bool(_GROUPED.fullmatch(whole))


def _decimal_mark(whole: str, mark: str, fraction: str, notation: Notation, may_trust: bool) -> str:
    """The decimal mark by which to read a number such as 1,500."""
    if mark == "." and may_trust:
        return mark
    if notation.usual_mark and not notation.mark_conflict:
        return notation.usual_mark
    conflict = f" ({notation.mark_conflict})" if notation.mark_conflict else ""
    flag = ", or pass --decimal-mark point or comma" if notation.has_flags else ""
    raise ValueError(
        f"'{whole}{mark}{fraction}' is ambiguous, as the {'point' if mark == '.' else 'comma'} "
        f"may mark thousands or decimals{conflict}: "
        f"write {whole}{fraction} or {whole}.{fraction}0{flag}"
    )

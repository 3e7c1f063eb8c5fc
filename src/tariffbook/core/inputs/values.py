"""The one reader of single values, for cases, flags, steps and spreadsheet cells alike."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Context, Decimal

from tariffbook.core.display import number
from tariffbook.core.errors import TariffError, suggest
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.month_names import month_named
from tariffbook.core.inputs.notation import DateOrder, Notation
from tariffbook.core.inputs.numbers import parse_number

MOST_WHOLE_DIGITS = 15
MOST_DECIMALS = 20
MOST_CHARACTERS = 1_000
FIRST_YEAR, LAST_YEAR = 1900, 2199

_TOO_LARGE = Decimal(10**MOST_WHOLE_DIGITS)
_FLAGS = {
    **dict.fromkeys(["true", "t", "yes", "y", "1", "tak", "prawda", "да", "истина"], True),
    **dict.fromkeys(["false", "f", "no", "n", "0", "nie", "fałsz", "нет", "ложь"], False),
}
_UNSEEN = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_HOURS_AHEAD = {"Z": 0, "UTC": 0, "GMT": 0, "CET": 1, "CEST": 2, "MSK": 3}
_TIME = (
    r"(?:T|,? )(?P<hour>[0-2]?\d):(?P<minute>[0-5]\d)(?::[0-6]\d(?:[.,]\d+)?)?"
    r"(?: ?(?P<half>[AaPp])[Mm])?"
)
_ZONE = rf" ?(?P<zone>{'|'.join(_HOURS_AHEAD)})?(?P<offset>[-+]\d\d(?::?\d\d)?)?"
_AFTER_DATE = rf"(?: ?(?:[rг]\.?|roku|года))?(?:{_TIME}{_ZONE})?"
_DATE = re.compile(rf"(\d{{1,4}})([-./])(\d\d?)\2(\d{{1,4}}){_AFTER_DATE}", re.ASCII)
_DAY, _MONTH, _YEAR = r"(?P<day>[0-9]{1,2})", r"(?P<month>[^\W\d_]+)", r"(?P<year>[0-9]{2,4})"
# Compiled when first used, as most cases have no such date.
_WORDED_DATES = [
    rf"(?:[^\W\d_]+\.?, |[A-Z][a-z]{{2}} )?{form}{_AFTER_DATE}"
    for form in (
        rf"«?{_DAY}(?:»|st|nd|rd|th)?(?: of |\. |[-./ ])?{_MONTH}\.?,?[-./ ]?{_YEAR}",
        rf"{_MONTH}\.?[- ]{_DAY}(?:st|nd|rd|th)?,?[- ]{_YEAR}",
        rf"(?P<year>[0-9]{{4}})[-./ ]{_MONTH}[-./ ]{_DAY}",
    )
]
_PLAIN = rf"[1-9][0-9]{{0,{MOST_WHOLE_DIGITS - 1}}}+(?:[.,][0-9][0-9]?+)?+"
_PLAIN_NUMBER = re.compile(_PLAIN)
_PLAIN_NUMBERS = re.compile(rf"(?:{_PLAIN}\n|0\n)*+")
# A spreadsheet counts in binary, shows 15 digits, and may export the noise beyond them.
AS_SHEETS_SHOW = Context(prec=15, Emax=400, Emin=-400)
_MOST_DECIMALS_MEANT = 5


class Percentage(Decimal):
    """One that was typed, or is shown, with its sign."""


class ZonedDay(date):
    """The day as written, of a moment with a time zone. Elsewhere it may be another day."""

    in_utc: datetime

    def in_zone(self, hours_ahead: int) -> date:
        return (self.in_utc + timedelta(hours=hours_ahead)).date()


class ZoneFound(TariffError):
    """No fault of the case: its reader was asked to stop at a time zone."""


def has_percent_sign(value: Decimal) -> bool:
    """Whether an input in % was typed so. A bare 0.55 may well have been meant as 55%."""
    return isinstance(value, Percentage)


def value_reader(field: Field, notation: Notation) -> Callable[[object], object]:
    """A function that reads one value of this field, or raises ValueError with the cause."""
    if field.kind in ("number", "whole"):
        return _number_reader(field, replace(notation, usual_mark=field.usual_mark))
    if field.kind == "date":
        return lambda raw: _read_day(raw, notation)
    if field.kind == "choice":
        return _choice_reader(field)
    return read_flag if field.kind == "flag" else read_text


def quoted(raw: object) -> str:
    """A user's value, short enough for a message."""
    is_small = isinstance(raw, int) and raw.bit_length() < 64
    if not (is_small or isinstance(raw, str | float | Decimal | date)):
        return f"a value of type {type(raw).__name__}"
    text = str(raw)
    return repr(text if len(text) <= 40 else text[:40] + "…")


def folded(text: str) -> str:
    """A name, whatever its case and whether spaces, hyphens or underscores part its words."""
    return " ".join(text.casefold().replace("_", " ").replace("-", " ").split())


def read_number(raw: object, unit: str, notation: Notation, *, is_count: bool = False) -> Decimal:
    """A finite number of a sane size. A float stands for the digits that it prints."""
    if isinstance(raw, str):
        value = parse_number(read_text(raw), unit, notation, is_count=is_count)
    elif isinstance(raw, bool) or not isinstance(raw, Decimal | int | float):
        raise ValueError(f"expected a number, not {quoted(raw)}")
    elif isinstance(raw, int):
        value = Decimal(raw) if raw.bit_length() < 64 else _TOO_LARGE
    else:
        value = Decimal(str(raw))
    if not value.is_finite():
        raise ValueError(f"expected a finite number, not {quoted(raw)}")
    if value.copy_abs() >= _TOO_LARGE:
        raise ValueError(f"is too large: the limit is {MOST_WHOLE_DIGITS} whole digits")
    _, digits, power = value.as_tuple()
    is_long = len(digits) > AS_SHEETS_SHOW.prec and -int(power) > _MOST_DECIMALS_MEANT
    if notation.has_float_noise and is_long and value.adjusted() > AS_SHEETS_SHOW.Emin:
        value = AS_SHEETS_SHOW.normalize(value)
    exponent = int(value.as_tuple().exponent)
    if exponent < -MOST_DECIMALS:
        raise ValueError(f"has too many decimals: the limit is {MOST_DECIMALS}")
    return value if value and exponent <= 0 else Decimal(int(value))


def plain_numbers(texts: Sequence[str]) -> list[Decimal] | None:
    """A whole column at once, if it holds nothing but digits and cents."""
    joined = "\n".join([*texts, ""])
    if joined.count("\n") != len(texts) or not _PLAIN_NUMBERS.fullmatch(joined):
        return None
    return list(map(Decimal, joined.replace(",", ".").split() if "," in joined else texts))


def _number_reader(field: Field, notation: Notation) -> Callable[[object], Decimal | int]:
    unit, is_whole = field.about.unit, field.kind == "whole"
    least, most = (
        bound if is_whole or bound is None else Decimal(bound)
        for bound in (field.about.least, field.about.most)
    )
    too_large = 10**MOST_WHOLE_DIGITS
    with_cents = () if is_whole else (str, float, Decimal)

    def read(raw: object) -> Decimal | int:
        value: Decimal | int
        # Most values are plain digits, which need no parsing.
        if type(raw) is str and len(raw) <= MOST_WHOLE_DIGITS and raw.isascii() and raw.isdigit():
            value = int(raw) if is_whole else Decimal(raw)
        elif type(raw) is int and 0 <= raw < too_large:
            value = raw if is_whole else Decimal(raw)
        elif type(raw) in with_cents and _PLAIN_NUMBER.fullmatch(text := str(raw)):
            value = Decimal(text.replace(",", "."))
        else:
            value = read_number(raw, unit, notation, is_count=is_whole)
            if is_whole:
                if value != int(value):
                    raise ValueError(f"expected a whole number, not {quoted(raw)}")
                value = int(value)
            elif type(raw) is Percentage or (type(raw) is str and "%" in raw):
                value = Percentage(value)
        if least is not None and value < least:
            raise _beyond(least, "more", value, unit)
        if most is not None and value > most:
            raise _beyond(most, "less", value, unit)
        return value

    return read


def _beyond(bound: Decimal | int, side: str, value: Decimal | int, unit: str) -> ValueError:
    limit, given = number(bound, unit=unit), number(value, unit=unit)
    return ValueError(f"must be {limit} or {side}, not {given}")


def read_flag(raw: object) -> bool:
    if raw is True or raw is False:
        return raw
    if isinstance(raw, str) and (flag := _FLAGS.get(raw.strip().lower())) is not None:
        return flag
    if isinstance(raw, int | float) and raw in (0, 1):
        return bool(raw)
    raise ValueError(f"expected yes or no, not {quoted(raw)}")


def read_date(raw: object, notation: Notation) -> date:
    """The day as it is written, whatever time of day or zone follows it."""
    if isinstance(raw, date):
        day = raw.date() if isinstance(raw, datetime) else raw
    elif isinstance(raw, str) and (parts := _date_parts(" ".join(raw.split()), notation)):
        try:
            day = date(*parts)
        except ValueError:
            raise ValueError(f"{quoted(raw)} is not a day of the calendar") from None
    else:
        is_serial = isinstance(raw, str) and len(raw) == 5 and raw.isdigit()
        hint = ": if a spreadsheet wrote it, format the cell as a date" if is_serial else ""
        raise ValueError(f"expected a date such as 2016-06-20, not {quoted(raw)}{hint}")
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise ValueError(f"must lie in the years {FIRST_YEAR} to {LAST_YEAR}, not {day.year}")
    return day


def _read_day(raw: object, notation: Notation) -> date:
    day = read_date(raw, notation)
    if type(raw) is date or not (in_utc := _in_utc(day, raw)):
        return day
    if notation.stops_at_zone:
        raise ZoneFound
    zoned = ZonedDay(day.year, day.month, day.day)
    zoned.in_utc = in_utc
    return zoned if notation.hours_ahead is None else zoned.in_zone(notation.hours_ahead)


def _in_utc(day: date, raw: object) -> datetime | None:
    """The moment that a date was given as, if it had a time zone."""
    text = " ".join(str(raw).split())
    found = ":" in text and re.search(f"{_TIME}{_ZONE}$", text)
    if not (found and (found["zone"] or found["offset"])):
        return getattr(raw, "in_utc", None)
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] in "Pp" else 0)
    if offset := found["offset"]:
        minutes = offset[0] + (offset[3:].lstrip(":") or "0")
        ahead = timedelta(hours=int(offset[:3]), minutes=int(minutes))
    else:
        ahead = timedelta(hours=_HOURS_AHEAD[found["zone"]])
    clock = timedelta(hours=hour, minutes=int(found["minute"]))
    return datetime(day.year, day.month, day.day) + clock - ahead


def _date_parts(text: str, notation: Notation) -> tuple[int, int, int] | None:
    if match := _DATE.fullmatch(text):
        return _year_month_day(match, notation)
    for form in _WORDED_DATES:
        if (match := re.fullmatch(form, text)) and (month := month_named(match["month"])):
            if len(match["year"]) != 4:
                raise ValueError(f"{quoted(text)} needs a year of four digits")
            return int(match["year"]), month, int(match["day"])
    return None


def _year_month_day(match: re.Match[str], notation: Notation) -> tuple[int, int, int]:
    first, second, last = int(match[1]), int(match[3]), int(match[4])
    if len(match[1]) == 4:
        return first, second, last
    if len(match[4]) != 4:
        raise ValueError(f"{quoted(match[0])} needs a year of four digits")
    sign = match[2]
    own = _own_order(first, second) if sign != "." else None
    order = notation.date_order or own or notation.date_orders.get(sign)
    conflict = notation.date_conflicts.get(sign)
    is_moot = first == second or max(first, second) > 12
    # Dates with points put the day first, unless their file says otherwise.
    if order is None and (is_moot or (sign == "." and not conflict)):
        order = "dmy"
    elif order is None:
        where = f" ({conflict})" if conflict else ""
        flag = ", or pass --date-order dmy or mdy" if notation.has_flags else ""
        raise ValueError(
            f"{quoted(match[0])} is ambiguous, as the day or the month may come first{where}: "
            f"write it as year-month-day{flag}"
        )
    return (last, second, first) if order == "dmy" else (last, first, second)


def _own_order(first: int, second: int) -> DateOrder | None:
    if not (0 < min(first, second) <= 12 < max(first, second) <= 31):
        return None
    return "dmy" if first > 12 else "mdy"


def date_order_shown(text: str) -> tuple[str, DateOrder] | None:
    """The parting sign and the order that a date proves: 20/06/2016 does, 03/04/2016 does not."""
    match = _DATE.fullmatch(text.strip())
    if not match or len(match[4]) != 4:
        return None
    order = _own_order(int(match[1]), int(match[3]))
    return (match[2], order) if order else None


def _choice_reader(field: Field) -> Callable[[object], str]:
    known = {folded(label): choice for choice, label in field.about.labels.items()}
    known |= {folded(choice): choice for choice in field.choices}

    def read(raw: object) -> str:
        text = str(raw) if type(raw) is int and raw.bit_length() < 64 else read_text(raw)
        if (choice := known.get(folded(text))) is None:
            raise ValueError(f"{quoted(text)} is not a choice; {suggest(text, field.choices)}")
        return choice

    return read


def read_text(raw: object) -> str:
    if not isinstance(raw, str):
        raise ValueError(f"expected text, not {quoted(raw)}")
    if len(raw) > MOST_CHARACTERS:
        raise ValueError(f"is too long: the limit is {number(MOST_CHARACTERS)} characters")
    # Letters that look alike must be alike, however a keyboard or a PDF composed them.
    return unicodedata.normalize("NFC", raw).translate(_UNSEEN).strip()

"""How a source writes numbers and dates."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tariffbook.core.currencies import DecimalMark

DateOrder = Literal["dmy", "mdy"]


@dataclass(frozen=True)
class Notation:
    """What is left as None must be plain from each value, or the value is refused."""

    decimal_mark: DecimalMark | None = None
    date_order: DateOrder | None = None
    trust_point: bool = False
    """A lone point is a decimal point, even in an amount such as 1.500."""
    usual_mark: DecimalMark | None = None
    """The tariff's decimal mark, for a number that would otherwise be turned away as ambiguous."""
    has_flags: bool = False
    """Errors may point to --decimal-mark and --date-order."""
    date_orders: Mapping[str, DateOrder] = field(default_factory=dict, hash=False)
    """The order that a file's own dates show, by the sign that parts day from month."""
    date_conflicts: Mapping[str, str] = field(default_factory=dict, hash=False)
    """By the same sign: where a file shows both orders, in words."""
    mark_conflict: str = ""
    """Where a file shows both decimal marks, in words."""
    has_float_noise: bool = False
    """Digits past the fifteenth mean nothing, as in 1000000.0000000001."""
    hours_ahead: int | None = None
    """A moment with a time zone gives its day so far ahead of UTC, and not the day as written."""
    stops_at_zone: bool = False
    """Such a moment raises ZoneFound, so that no case has to be searched for one."""
    is_read: bool = False
    """The cases come from a reader, typed and checked, and the caller has set ARITHMETIC."""


FROM_PROGRAMS = Notation(trust_point=True)
ALREADY_READ = Notation(is_read=True)

"""How a source writes numbers and dates."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Notation:
    """What is left as None must be plain from each value, or the value is refused."""

    decimal_mark: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    trust_point: bool = False
    """A lone point is a decimal point, even in an amount such as 1.500."""
    has_flags: bool = False
    """Errors may point to --decimal-mark and --date-order."""


FROM_PROGRAMS = Notation(trust_point=True)

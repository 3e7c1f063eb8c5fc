"""The guard that keeps text in a CSV file from running as a spreadsheet's formula."""

import re
from collections.abc import Sequence

_FORMULA = re.compile(r"\s*[-+=@]")
_ANY_FORMULA = re.compile(r"\0\s*[-+=@]")
_NUMBER = r"[0-9][0-9 \xa0\u202f.,]*(?:[eE][-+]?[0-9]+)?\s?(?:[%$¢-¥₠-₿]|[^\W\d_]{2,3}\.?)?"
# A spreadsheet runs none of these. Outside a column of numbers, +48 600 100 200 is a telephone.
_HARMLESS = re.compile(rf" *-(?:{_NUMBER})? *")
_HARMLESS_AMONG_NUMBERS = re.compile(rf" *[-+](?:{_NUMBER})? *")


def may_hold_formula(joined: str) -> bool:
    """A quick look at many texts, joined by NUL."""
    return any(sign in joined for sign in "-+=@") and bool(_ANY_FORMULA.search("\0" + joined))


def guarded(texts: Sequence[str], *, are_numbers: bool = False) -> Sequence[str]:
    """A row or a column, with an apostrophe before each text that would be taken for a formula."""
    harmless = _HARMLESS_AMONG_NUMBERS if are_numbers else _HARMLESS
    return [
        "'" + text if _FORMULA.match(text) and not harmless.fullmatch(text) else text
        for text in texts
    ]

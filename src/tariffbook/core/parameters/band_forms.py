"""The ways in which a band or a range is printed."""

import re

from tariffbook.core.inputs.values import quoted

_OVER = r"(?:over|above|more than|greater than|exceeding) |> ?"
_UNDER = r"(?:under|below|less than|fewer than) |< ?"
_FROM = r"(?:from|at least) |(?:≥|>=) ?"
_UP_TO = r"(?:up to|at most) |(?:≤|<=) ?"
_AND_MORE = r" (?:or|and) (?:more|over|above|up|older|higher|greater)| ?\+"
_AND_LESS = r" (?:or|and) (?:less|fewer|under|below|younger|lower)"
# A hyphen or dash parts two figures only after the first, so that -5 - -1 has two signs.
_TO = re.compile(r"(?i),?\s+(?:up )?to\s+|(?<=[^\s(–-])\s*[–—]\s*|(?<=[\d%])\s*-\s*")
_START = re.compile(rf"(?i)(?:{_FROM})(?P<held>.+)|(?:{_OVER})(.+)|(?P<more>.+?)(?:{_AND_MORE})")
_END = re.compile(rf"(?i)(?:{_UP_TO})(?P<held>.+)|(?:{_UNDER})(.+)|(?P<less>.+?)(?:{_AND_LESS})")


def two_ends(text: str) -> tuple[str, str]:
    """Raises ValueError."""
    first, *others = _TO.split(" ".join(text.split()))
    if len(others) != 1:
        raise ValueError(f'expected two figures, as in "1 to 2", not {quoted(text)}')
    return first, others[0]


def limits_in(text: str) -> tuple[str, str, bool, bool]:
    """The lower and upper limit, empty if there is none, and whether the band holds each.

    Raises ValueError.
    """
    text = " ".join(text.split())
    if end := _END.fullmatch(text):
        high, holds_high = _limit(end)
        return "", high, True, holds_high
    if _TO.search(text):
        low, high = two_ends(text)
    elif _START.fullmatch(text):
        low, high = text, ""
    else:
        return text, text, True, True
    low, holds_low = _limit(start) if (start := _START.fullmatch(low)) else (low, True)
    high, holds_high = _limit(end) if (end := _END.fullmatch(high)) else (high, True)
    return low, high, holds_low, holds_high


def _limit(found: re.Match[str]) -> tuple[str, bool]:
    """Only the forms with a named group take in their own figure."""
    return "".join(found.groups("")), found.lastgroup is not None

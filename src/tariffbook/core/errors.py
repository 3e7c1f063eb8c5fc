"""The two ways in which a calculation can end without a result."""

from collections.abc import Iterable
from typing import Any

_MOST_LISTED = 25


class TariffError(Exception):
    """The base of `Refused` and `InvalidCase`."""

    message: str
    """The cause, in words."""

    def to_json(self) -> dict[str, str]:
        """The `error` object that `--json` prints."""
        raise NotImplementedError


class Refused(TariffError):
    """The case is well formed, but the tariff does not price it."""

    clause: str
    """The id of the clause that stands in the way."""
    amendments: tuple[Any, ...] = ()
    """Those that applied."""

    def __init__(self, clause: str, message: str) -> None:
        super().__init__(clause, message)
        self.clause = clause
        self.message = message

    def __str__(self) -> str:
        amended = "".join(f"; as amended by: {amendment}" for amendment in self.amendments)
        return f"{self.message} (clause {self.clause}{amended})"

    def to_json(self) -> dict[str, str]:
        error: dict[str, Any] = {"kind": "refused", "message": self.message, "clause": self.clause}
        if self.amendments:
            error["amendments"] = [amendment.to_json() for amendment in self.amendments]
        return error


class InvalidCase(TariffError):
    """The input is unknown, unreadable, out of bounds or contradictory."""

    field: str
    """The path of the field at fault, such as `vehicles[2].value`. Lists count from 0."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"

    def to_json(self) -> dict[str, str]:
        return {"kind": "invalid", "message": self.message, "field": self.field}


def suggest(name: object, known: Iterable[str]) -> str:
    """Name the nearest known name or, if none is near, the first of them."""
    from difflib import get_close_matches  # Only for a slip, and slow to import.

    names = {each.lower(): each for each in known}
    if near := get_close_matches(str(name)[:100].lower(), names, n=1):
        return f"did you mean {names[near[0]]}?"
    listed, more = list(names.values())[:_MOST_LISTED], len(names) - _MOST_LISTED
    return f"expected one of: {', '.join(listed) or 'none'}{f' and {more} more' * (more > 0)}"

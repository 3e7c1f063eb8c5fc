"""One line on a terminal that tells how far a run has come."""

import sys
from time import monotonic

from tariffbook.core.display import number

_PAUSE_SECONDS = 0.1


class Progress:
    def __init__(self, *, is_shown: bool) -> None:
        self.is_shown, self.due, self.width = is_shown, 0.0, 0

    def reading(self, rows: int) -> None:
        self._show(f"Reading: {number(rows)} rows")

    def rating(self, rows: int, total: int) -> None:
        self._show(f"Rating: {number(rows)} of {number(total)} rows, {100 * rows // (total or 1)}%")

    def clear(self) -> None:
        if self.width:
            print("\r" + " " * self.width, end="\r", file=sys.stderr, flush=True)

    def _show(self, text: str) -> None:
        if self.is_shown and monotonic() >= self.due:
            self.due, self.width = monotonic() + _PAUSE_SECONDS, max(self.width, len(text))
            print("\r" + text.ljust(self.width), end="", file=sys.stderr, flush=True)

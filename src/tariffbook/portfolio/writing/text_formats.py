"""Rows as CSV and as JSON Lines."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tariffbook.files.formulas import guarded, may_hold_formula
from tariffbook.portfolio.cell_text import cell_json, cell_text, column_texts
from tariffbook.portfolio.table import Absent, Cell


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")


@dataclass(frozen=True)
class Csv:
    separator: str
    decimal_mark: str
    line_end: str
    numeric: Collection[int] = ()
    """The columns that are read as numbers."""

    def __call__(self, columns: Sequence[Sequence[Cell]]) -> bytes:
        # One look at a whole column mostly shows that it needs nothing.
        by_column = [self._texts(*column) for column in enumerate(columns)]
        lines = map(self.separator.join, zip(*by_column, strict=True))
        return _encoded(self.line_end.join([*lines, ""]))

    def _texts(self, index: int, cells: Sequence[Cell]) -> Sequence[str]:
        try:
            joined = "\0".join(cells)
        except TypeError:
            cells = column_texts(cells, self.decimal_mark)
            joined = "\0".join(cells)
        if not (self._needs_quotes(joined) or may_hold_formula(joined)):
            return cells
        # Messages and the like repeat, and each needs looking at only once.
        distinct = list(set(cells))
        safe = map(self._quoted, guarded(distinct, are_numbers=index in self.numeric))
        return list(map(dict(zip(distinct, safe, strict=True)).__getitem__, cells))

    def _needs_quotes(self, text: str) -> bool:
        return self.separator in text or '"' in text or "\n" in text or "\r" in text

    def _quoted(self, text: str) -> str:
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text


@dataclass(frozen=True)
class JsonLines:
    names: Sequence[str]
    own: int
    """How many columns are the user's. Amounts in the others are strings."""

    def __call__(self, columns: Sequence[Sequence[Cell]]) -> bytes:
        keys = [f"{cell_json(name)}: " for name in self.names]
        lines = []
        for cells in zip(*columns, strict=True):
            added = (cell_text(c) if type(c) is Decimal else c for c in cells[self.own :])
            pairs = zip(keys, (*cells[: self.own], *added), strict=True)
            members = [key + cell_json(cell) for key, cell in pairs if cell is not Absent.CELL]
            lines.append(f"{{{', '.join(members)}}}\n")
        # Other programs break lines at these too.
        text = "".join(lines).replace("\u2028", r"\u2028").replace("\u2029", r"\u2029")
        return _encoded(text.replace("\x85", r"\u0085"))

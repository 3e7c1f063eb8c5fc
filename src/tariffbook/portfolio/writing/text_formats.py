"""Rows as CSV and as JSON Lines."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tariffbook.portfolio.cell_text import cell_json, cell_text
from tariffbook.portfolio.table import Absent, Cell

_FORMULA = re.compile(r"\s*[-+=@]")
_ANY_FORMULA = re.compile(r"\0\s*[-+=@]")
_NUMBER = r"[0-9][0-9 \xa0\u202f.,]*(?:[eE][-+]?[0-9]+)?\s?(?:%|zł|€|₽|руб\.?|[A-Z]{3})?"
# A spreadsheet runs none of these. Outside a column of numbers, +48 600 100 200 is a telephone.
_HARMLESS = re.compile(rf" *-(?:{_NUMBER})? *")
_HARMLESS_AMONG_NUMBERS = re.compile(rf" *[-+](?:{_NUMBER})? *")


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")


@dataclass(frozen=True)
class Csv:
    separator: str
    decimal_mark: str
    line_end: str
    numeric: Collection[int] = ()
    """The columns that are read as numbers."""

    def __call__(self, rows: Sequence[Sequence[Cell]]) -> bytes:
        # Column by column, as one look at a whole column mostly shows that it needs nothing.
        by_column = [self._texts(*column) for column in enumerate(zip(*rows, strict=True))]
        lines = map(self.separator.join, zip(*by_column, strict=True))
        return _encoded(self.line_end.join([*lines, ""]))

    def _texts(self, index: int, cells: Sequence[Cell]) -> Sequence[str]:
        try:
            joined = "\0".join(cells)
        except TypeError:
            cells = [cell_text(cell, self.decimal_mark) for cell in cells]
            joined = "\0".join(cells)
        if any(sign in joined for sign in "-+=@") and _ANY_FORMULA.search("\0" + joined):
            harmless = _HARMLESS_AMONG_NUMBERS if index in self.numeric else _HARMLESS
            cells = [
                "'" + text if _FORMULA.match(text) and not harmless.fullmatch(text) else text
                for text in cells
            ]
        return list(map(self._quoted, cells)) if self._needs_quotes(joined) else cells

    def _needs_quotes(self, text: str) -> bool:
        return self.separator in text or '"' in text or "\n" in text or "\r" in text

    def _quoted(self, text: str) -> str:
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text


@dataclass(frozen=True)
class JsonLines:
    names: Sequence[str]
    own: int
    """How many columns are the user's. Amounts in the others are strings."""

    def __call__(self, rows: Sequence[Sequence[Cell]]) -> bytes:
        keys = [f"{cell_json(name)}: " for name in self.names]
        lines = []
        for cells in rows:
            added = (cell_text(c) if type(c) is Decimal else c for c in cells[self.own :])
            pairs = zip(keys, (*cells[: self.own], *added), strict=True)
            members = [key + cell_json(cell) for key, cell in pairs if cell is not Absent.CELL]
            lines.append(f"{{{', '.join(members)}}}\n")
        # Other programs break lines at these too.
        text = "".join(lines).replace("\u2028", r"\u2028").replace("\u2029", r"\u2029")
        return _encoded(text.replace("\x85", r"\u0085"))

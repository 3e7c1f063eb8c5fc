"""From a row's cells to a case, and from a field at fault back to the user's column."""

import re
from dataclasses import dataclass, field
from datetime import date, timedelta

from tariffbook.core.errors import InvalidCase
from tariffbook.core.fields import Field
from tariffbook.core.numbers import check_unit
from tariffbook.files.case_files import parse_json
from tariffbook.portfolio.cell_text import cell_text
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.reading.headings import Place, dotted, field_at
from tariffbook.portfolio.table import Absent, Cell, Faulty, Formatted, is_blank

_STEP = re.compile(r"([^.\[\]]+)|\[(\d+)\]")
_PATH_WITH_ITEM = re.compile(r"[\w.]+\[\d+\](?:\.\w+)*")
# Five digits: 1927 to 2173. A smaller number is more likely a year, and a larger one 20160620.
_DAY_NUMBERS = range(10_000, 100_000)


class BadCell(Exception):
    """A cell cannot be read. Its arguments are the column's index and the cause."""


def plain_value(cell: Cell, wanted: Field, epoch: date | None) -> object:
    """What the reader of values should get for a typed cell. Raises ValueError."""
    if cell is Absent.CELL:
        return None
    if type(cell) is Faulty:
        raise ValueError(cell.cause)
    if type(cell) is Formatted:
        if cell.unit and wanted.kind in ("number", "whole"):
            check_unit(cell.unit, wanted.about.unit, f"{cell_text(cell.shown)} {cell.unit}")
        cell = cell.shown
    if epoch and wanted.kind == "date" and type(cell) is int and cell in _DAY_NUMBERS:
        return epoch + timedelta(days=cell)
    return cell


@dataclass
class _Node:
    """An input with the column that holds it whole, or those that hold its parts, or both."""

    column: int | None = None
    parts: dict[str | int, "_Node"] = field(default_factory=dict)
    is_nested: bool = False

    def value(self, cells: list[Cell]) -> object:
        """None if every cell is empty."""
        whole = None if self.column is None else self._whole(cells[self.column])
        if not self.parts:
            return whole
        given = self.given(cells)
        if not given:
            return whole
        # Plain text beside dotted columns, as a policy's number in `policy`, only passes through.
        if isinstance(whole, dict | list):
            raise BadCell(self.column, "is given both whole and in dotted columns")
        if isinstance(next(iter(given)), int):
            return [given[number] for number in sorted(given)]
        return given

    def given(self, cells: list[Cell]) -> dict[str | int, object]:
        values = ((step, part.value(cells)) for step, part in self.parts.items())
        return {step: value for step, value in values if value is not None}

    def _whole(self, cell: Cell) -> object:
        if is_blank(cell):
            return None
        if self.is_nested and type(cell) is str and cell.lstrip()[0] in "[{":
            try:
                return parse_json(cell)
            except ValueError as error:
                raise BadCell(self.column, f"is not valid JSON: {error}") from None
        return cell


class Cases:
    """Makes a case of each row."""

    def __init__(self, case: Field, columns: Columns) -> None:
        self.headings = columns.headings
        self.root = _Node()
        for index, place in columns.places.items():
            node = self.root
            for step in place:
                node = node.parts.setdefault(step, _Node())
            node.column, node.is_nested = index, bool(field_at(case, place).children)
        self.fields = {index: field_at(case, place) for index, place in columns.places.items()}
        top = self.root.parts.items()
        self.nested = [(name, node) for name, node in top if node.parts or node.is_nested]
        self.flat = [
            (name, node.column)
            for name, node in top
            if node.column is not None and not node.is_nested
        ]

    def plain(self, cells: list[Cell], epoch: date | None) -> list[Cell]:
        """A row of typed cells, with those of the inputs ready for the reader of values."""
        values = cells.copy()
        for index, wanted in self.fields.items():
            try:
                values[index] = plain_value(cells[index], wanted, epoch)
            except ValueError as error:
                raise BadCell(index, str(error)) from None
        return values

    def of(self, cells: list[Cell]) -> dict[str | int, object]:
        case = {}
        for name, index in self.flat:
            case[name] = cells[index]
        for name, node in self.nested:
            case[name] = node.value(cells)
        return case

    def blame(self, error: InvalidCase, cells: list[Cell]) -> str:
        """The error in the table's own terms: its headings, and its numbers for items."""
        message = _PATH_WITH_ITEM.sub(lambda path: self._locate(path[0], cells), error.message)
        return f"column {self._locate(error.field, cells)}: {message}"

    def _locate(self, path: str, cells: list[Cell]) -> str:
        node = self.root
        place: Place = ()
        for step in _STEP.finditer(path):
            given = node.given(cells)
            if node.column is not None and not given:
                rest = path[step.start() :]
                return f"{self.headings[node.column].strip()}, at {rest}"
            key: str | int = step[1] or int(step[2])
            if isinstance(key, int) and key < len(given):
                key = sorted(given)[key]
            node, place = node.parts.get(key, _Node()), (*place, key)
        if node.column is not None and not node.parts:
            return self.headings[node.column].strip()
        return dotted(place) + (".*" if node.parts else "")

"""From a row's cells to a case, and from a field at fault back to the user's column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

from tariffbook.core.currencies import Currency
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.case_columns import are_texts
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.numbers import names_unit
from tariffbook.core.inputs.values import Percentage
from tariffbook.files.case_files import parse_json
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.reading.headings import Place, dotted, field_at
from tariffbook.portfolio.table import (
    Absent,
    Block,
    Cell,
    Faulty,
    Formatted,
    cell_text,
    is_blank,
)

_STEP = re.compile(r"([^.\[\]]+)|\[(\d+)\]")
_PATH_WITH_ITEM = re.compile(r"[\w.]+\[\d+\](?:\.\w+)*")
# Five digits: 1927 to 2173. A smaller number is more likely a year, and a larger one 20160620.
DAY_NUMBERS = range(10_000, 100_000)
_DASH = re.compile(r"\s*([^-–—\s]*)\s*[-–—]\s*([^-–—\s]*)\s*")
# Beside a currency in a format, these leave the amount as it is. Any other word may scale it.
_QUALIFIERS = re.compile(
    r"(?i)nett?o?|gross|brutto|нетто|брутто|vat|tax|ндс|(?:ex|in)cl?|of|bez|z|без|с"
    r"|per|a|p|pa|year|annum|na|rok|rocznie|в|год"
)


class BadCell(Exception):
    """A cell cannot be read. Its arguments are the column's index and the cause."""


def _plain_value(cell: Cell, wanted: Field, epoch: date | None, is_sheet: bool) -> object:
    """What the reader of values should get for a cell. Raises ValueError."""
    is_number, unit = wanted.kind in ("number", "whole"), wanted.about.unit
    if cell is Absent.CELL:
        return None
    if type(cell) is Faulty:
        raise ValueError(cell.cause)
    if type(cell) is Formatted:
        cell = _as_shown(cell, wanted) if is_number else cell.shown
    if epoch and wanted.kind == "date" and type(cell) is int and cell in DAY_NUMBERS:
        return epoch + timedelta(days=cell)
    # An accounting format shows 0 as `-` or `- zł`. For a percentage, a dash means unknown.
    dash = is_sheet and is_number and unit != "%" and type(cell) is str and _DASH.fullmatch(cell)
    return 0 if dash and all(names_unit(sign, unit) for sign in dash.groups() if sign) else cell


def _as_shown(cell: Formatted, wanted: Field) -> object:
    if cell.is_scaled:
        raise ValueError(
            f"has the format {cell.format}, which shows another number than the cell holds, "
            f"{cell_text(cell.value)}: check it, and give it a plain format"
        )
    unit, words = wanted.about.unit, cell.unit.split()
    if isinstance(unit, Currency):
        words = [word for word in words if not _QUALIFIERS.fullmatch(word)]
    if words and not (names_unit(" ".join(words), unit) or names_unit(cell.unit, unit)):
        expected = f"in {unit}" if unit else "a plain number"
        raise ValueError(
            f"must be {expected}, but its format {cell.format} shows it in {cell.unit}: "
            "convert the figure, or mend the format"
        )
    shown = cell.shown
    return Percentage(shown) if cell.unit == "%" and isinstance(shown, int | Decimal) else shown


@dataclass
class _Node:
    """An input with the column that holds it whole, or those that hold its parts, or both."""

    column: int | None = None
    parts: dict[str | int, "_Node"] = field(default_factory=dict)
    is_nested: bool = False

    def value(self, cells: Sequence[Cell]) -> object:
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

    def given(self, cells: Sequence[Cell]) -> dict[str | int, object]:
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
    """Finds the inputs of a case in the cells of each row."""

    def __init__(self, case: Field, columns: Columns, epoch: date | None, is_sheet: bool) -> None:
        self.fields, self.headings = columns.fields, columns.headings
        self.epoch, self.is_sheet = epoch, is_sheet
        self.root = _Node()
        for index, place in columns.places.items():
            node = self.root
            for step in place:
                node = node.parts.setdefault(step, _Node())
            node.column, node.is_nested = index, bool(field_at(case, place).children)

    def plain(self, block: Block, faults: dict[int, BadCell]) -> Block:
        """The rows, with the cells that are read made ready for the reader of values."""
        columns = block.columns.copy()
        for index, wanted in self.fields.items():
            cells = columns[index]
            dashes = "" if wanted.kind == "date" else "-–—"
            if are_texts(cells) and not any(dash in "".join(cells) for dash in dashes):
                continue
            columns[index] = values = list(cells)
            for position, cell in enumerate(cells):
                try:
                    values[position] = _plain_value(cell, wanted, self.epoch, self.is_sheet)
                except ValueError as error:
                    faults.setdefault(position, BadCell(index, str(error)))
        return Block(block.numbers, columns)

    def inputs(self, block: Block, faults: dict[int, BadCell]) -> dict[str, Sequence[object]]:
        """A column for each field of the case. Faults are added, by position."""
        inputs: dict[str, Sequence[object]] = {}
        for name, node in self.root.parts.items():
            if node.column is not None and not (node.parts or node.is_nested):
                inputs[str(name)] = block.columns[node.column]
                continue
            values: list[object] = [None] * len(block.numbers)
            inputs[str(name)] = values
            for position, cells in enumerate(zip(*block.columns, strict=True)):
                try:
                    values[position] = node.value(cells)
                except BadCell as error:
                    faults.setdefault(position, error)
        return inputs

    def blame(self, error: InvalidCase, cells: Sequence[Cell]) -> str:
        """The error in the table's own terms: its headings, and its numbers for items."""
        message = _PATH_WITH_ITEM.sub(lambda path: self._locate(path[0], cells), error.message)
        return f"column {self._locate(error.field, cells)}: {message}"

    def _locate(self, path: str, cells: Sequence[Cell]) -> str:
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

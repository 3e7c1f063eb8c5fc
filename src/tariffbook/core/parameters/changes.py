"""What an amendment says of each parameter, read as changes to its rows."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum
from typing import Any

from tariffbook.core.display import SHARE, number
from tariffbook.core.errors import suggest
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.unquoted import settled
from tariffbook.core.parameters.amendments import KEYS, Amendment, InvalidAmendment, Path, file_in
from tariffbook.core.parameters.cells import NONE, Column, alike, is_none
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter, named
from tariffbook.core.parameters.relative import (
    can_be_raised,
    is_relative,
    read_relative,
    refuse_signed,
)
from tariffbook.core.parameters.sheets import TableFault, TableFile, lines_of
from tariffbook.core.parameters.tables import filled, require_apart, sheet_for


class Kept(Enum):
    CELL = "as it was"


@dataclass(frozen=True)
class Change:
    amendment: Amendment
    path: Path
    parameter: str
    keys: Row
    """Those of one row. With fewer, it is of every row that starts with them."""
    cells: Row | None
    """For each value column a new cell, a `Relative` or `Kept.CELL`. None removes the rows."""
    table: Parameter | None = None
    """From a file, to take the place of the whole."""

    def fault(self, message: str) -> InvalidAmendment:
        return self.amendment.fault(self.path, message)

    def restates(self, parameter: Parameter) -> bool:
        return parameter.by_keys.get(self.keys) == (*self.keys, *(self.cells or ()))


def changes_in(
    amendment: Amendment, parameters: Mapping[str, Parameter], notation: Notation
) -> Iterator[Change]:
    for name, raw in amendment.parameters.items():
        path: Path = ("parameters", str(name))
        found = [parameters[name]] if name in parameters else named(parameters, str(name))
        if len(found) != 1:
            hint = suggest(name, [each.name for each in found] or parameters)
            message = f"is no {'one ' * bool(found)}parameter of {amendment.tariff}; {hint}"
            if name in KEYS:
                message = "is no parameter: move it above [parameters]"
            raise amendment.fault(path, message)
        if not isinstance(raw, Parameter):
            yield from _Reader(amendment, found[0], notation).changes(path, raw)


class _Reader:
    def __init__(self, amendment: Amendment, parameter: Parameter, notation: Notation) -> None:
        self.amendment, self.parameter, self.notation = amendment, parameter, notation
        self.sources = parameter.sources(amendment.title)
        self.places = {alike(column.label): at for at, column in enumerate(parameter.columns)}

    def changes(self, path: Path, raw: object, keys: Row = ()) -> Iterator[Change]:
        try:
            if not keys and self.parameter.is_table and (file := file_in(raw)):
                yield Change(self.amendment, path, self.parameter.name, (), (), self._table(file))
            elif isinstance(raw, Mapping):
                yield from self._entries(path, raw, keys)
            else:
                yield Change(self.amendment, path, self.parameter.name, keys, self._row(raw, keys))
        except ValueError as error:
            raise self.amendment.fault(path, str(error)) from None

    def _entries(self, path: Path, entries: Mapping[Any, object], keys: Row) -> Iterator[Change]:
        """Each is named by the next key, or by the heading of a column."""
        if not self.parameter.is_table:
            raise ValueError("is one figure, no table")
        depth, is_row = len(keys), len(keys) == self.parameter.key_count
        cells: list[object] = [Kept.CELL] * len(self.parameter.value_columns)
        for name, raw in entries.items():
            place = self.places.get(alike(str(name)))
            try:
                if place is not None and not (is_row or is_relative(raw)):
                    self._require_row(str(name), raw, depth, place)
                    place = None
                if place is None:
                    key = self._key(name, raw, depth)
                    yield from self.changes((*path, str(name)), raw, (*keys, key))
                elif place < self.parameter.key_count:
                    raise ValueError("holds keys, and only values can be changed so")
                else:
                    cells[place - self.parameter.key_count] = self._cell(raw, place)
            except ValueError as error:
                raise self.amendment.fault((*path, str(name)), str(error)) from None
        if any(cell is not Kept.CELL for cell in cells):
            yield Change(self.amendment, path, self.parameter.name, keys, tuple(cells))

    def _require_row(self, heading: str, raw: object, depth: int, place: int) -> None:
        """A column's heading must not pass for the name of a new row."""
        if not any(alike(str(row[depth])) == alike(heading) for row in self.parameter.rows):
            refuse_signed(raw, self.parameter.columns[place])
            raise ValueError('is a column: name its rows, or write a change such as "raised by 5%"')

    def _key(self, name: object, raw: object, depth: int) -> object:
        is_row = depth == self.parameter.key_count
        if is_row and str(name)[:1].isdigit():
            raise ValueError("is no row. Put a key that holds a point in quotes")
        if is_row:
            raise ValueError(f"is no column; {self._nearest_column(name)}")
        try:
            return self.parameter.columns[depth].read(name, self.sources[depth], self.notation)
        except ValueError as error:
            if not is_relative(raw):
                raise
            raise ValueError(f"{error}. If it is a column, {self._nearest_column(name)}") from None

    def _nearest_column(self, name: object) -> str:
        return suggest(name, [column.label for column in self.parameter.value_columns])

    def _row(self, raw: object, keys: Row) -> Row | None:
        first, columns = self.parameter.key_count, self.parameter.value_columns
        if keys and is_none(raw):
            return None
        if is_relative(raw):
            is_any = any(map(can_be_raised, columns))
            return tuple(
                Kept.CELL if is_any and not can_be_raised(column) else self._cell(raw, place)
                for place, column in enumerate(columns, first)
            )
        if len(keys) < first:
            refuse_signed(raw, columns[0])
            key = self.parameter.columns[len(keys)].text(self.parameter.rows[0][len(keys)])
            raise ValueError(f'is a table: name its rows, as in {{ "{key}" = … }}')
        given: Sequence[object] = raw if isinstance(raw, list | tuple) and columns[1:] else [raw]
        if len(given) != len(columns):
            refuse_signed(raw, columns[0])
            labels = ", ".join(column.label.lower() for column in columns)
            mend = f'needs a list of {len(columns)} cells ({labels}), or "{NONE}" to remove it'
            raise ValueError(mend)
        return tuple(self._cell(cell, place) for place, cell in enumerate(given, first))

    def _cell(self, raw: Any, place: int) -> Any:
        column, source = self.parameter.columns[place], self.sources[place]
        if is_relative(raw):
            return read_relative(raw, column, source, self.notation)
        refuse_signed(raw, column)
        _refuse_fraction(raw, column)
        raw = settled(raw, column.unit, self.notation, is_count=column.kind == "whole")
        return column.read(raw, source, self.notation)

    def _table(self, file: TableFile) -> Parameter:
        """Its columns are known by their headings, so that none can be taken for another."""
        empty, labels = self.parameter, [column.label for column in self.parameter.columns]
        try:
            sheet = sheet_for(empty.columns, empty.key_count, lines_of(file.text), labels)
            notation = replace(self.notation, trust_point=bool(empty.file))
            table = filled(empty, sheet, notation, self.amendment.title)
            require_apart(table, sheet)
        except TableFault as fault:
            field = f"parameters.{empty.name}"
            raise InvalidAmendment(field, str(fault), file.name, fault.row) from None
        return table


def _refuse_fraction(raw: object, column: Column) -> None:
    """A spreadsheet holds 40% as 0.4, so either may be meant."""
    is_share = column.unit == SHARE and isinstance(raw, str | Decimal | float)
    if is_share and re.fullmatch(r"0[.,]0*[1-9]\d{0,19}", text := str(raw).strip()):
        share = Decimal(text.replace(",", "."))
        both = f'"{number(share * 100)}%" if {text} is a share of 1, or else "{number(share)}%"'
        raise ValueError(f"is a percentage, so write it with its sign: {both}")

"""From what a tariff's class of parameters declares to its figures and tables."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints
from unicodedata import category

from tariffbook.core.currencies import SMALL_CHANGE, Currency
from tariffbook.core.errors import suggest
from tariffbook.core.faults import BrokenTariff, Slip
from tariffbook.core.inputs.notation import FROM_PROGRAMS, Notation
from tariffbook.core.money import ONE, ZERO
from tariffbook.core.parameters.band_forms import limits_in
from tariffbook.core.parameters.cells import Column, Kind, is_empty, unit_in
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter, ends_of
from tariffbook.core.parameters.shapes import shapes_of
from tariffbook.core.parameters.sheets import Sheet, TableFault, TableFile, lines_of
from tariffbook.core.parameters.tables import filled, require_apart, sheet_for, without_collecting
from tariffbook.core.ranges import NO_BOTTOM, Band, Range

_KINDS: dict[object, Kind] = {
    Decimal: "number",
    int: "whole",
    date: "date",
    Band: "band",
    Range: "range",
    str: "name",
    bool: "flag",
}


class Printed(NamedTuple):
    """The arguments of `printed`."""

    clause: str
    label: str
    value: object
    columns: Sequence[str]
    rows: Mapping[str, str]
    least: str | None
    most: str | None
    interpolate: bool | str | Sequence[str]
    file: str
    open: Callable[[str, str], TableFile]
    """Reads a file from the folder of a module. The calculator itself reads none."""


def declared(holder: type, currencies: Sequence[Currency]) -> Iterator[Parameter]:
    """Raises Slip, or BrokenTariff for a fault in a table's file."""
    hints = get_type_hints(holder)
    for name, said in vars(holder).items():
        clue = rf"^ +{name}\b[^\n(]*=(?= printed\()"
        if isinstance(said, Parameter):  # A long table that was read before.
            yield said
        elif isinstance(said, Printed):
            file = None
            try:
                file = said.open(holder.__module__, said.file) if said.file else None
                with without_collecting():
                    parameter = _parameter(name, hints.get(name, Decimal), said, file, currencies)
                yield parameter
            except ValueError as error:
                if file and isinstance(error, TableFault):
                    message = f"The table {name} does not read: {error}"
                    raise BrokenTariff(message, file.name, error.row) from None
                raise Slip(f"The parameter {name} does not read: {error}", clue) from None
        elif name in hints:
            message = f'Declare the parameter {name} with printed("CLAUSE", "Label", "figure").'
            raise Slip(message, rf"^ +{name}:")


def _parameter(
    name: str, hint: Any, said: Printed, file: TableFile | None, currencies: Sequence[Currency]
) -> Parameter:
    keys, values = _hints(hint, said)
    columns = [_column(hint) for hint in (*keys, *values)]
    if file:
        sheet = sheet_for(columns, len(keys), lines_of(file.text), said.columns)
    else:
        sheet = _written(said, len(keys), len(columns))
    if said.rows and keys and columns[0].kind == "name":
        own = columns[0].names or dict.fromkeys(said.rows if file else [r[0] for r in sheet.rows])
        columns[0] = replace(columns[0], names={key: said.rows.get(key, key) for key in own})
    along = _interpolated(said, sheet.headings[: len(keys)], columns)
    for place, (column, label) in enumerate(zip(columns, sheet.headings, strict=True)):
        unit = _unit(column, [row[place] for row in sheet.rows], currencies)
        column = replace(column, label=label, unit=unit, is_interpolated=place in along)
        columns[place] = column if place < len(keys) else _bounded(column, said)
    empty = Parameter(name, said.clause, said.label, tuple(columns), (), len(keys), said.file)
    notation = Notation(trust_point=True, usual_mark=currencies[0].decimal_mark)
    parameter = _floored(filled(empty, sheet, notation), said)
    if keys:
        require_apart(parameter, sheet)
    return parameter


def _hints(hint: Any, said: Printed) -> tuple[Sequence[Any], Sequence[Any]]:
    """The annotation of each key, and of each other column."""
    if said.file and said.value:
        raise ValueError("give it its rows or a file, not both")
    if not (said.file or (said.value and isinstance(said.value, str | Mapping))):
        raise ValueError('write it as it is printed, in quotes, such as "30%"')
    if not said.file and isinstance(said.value, str):
        return [], [hint]
    if len(get_args(hint)) != 2:
        raise ValueError("it is a table, so annotate it, as in Mapping[Band, Decimal]")
    keys, values = (get_args(h) if get_origin(h) is tuple else [h] for h in get_args(hint))
    return keys, values


def _column(hint: Any) -> Column:
    is_optional = NoneType in get_args(hint)
    hint = next(h for h in get_args(hint) if h is not NoneType) if is_optional else hint
    if not (get_origin(hint) is Literal or hint in _KINDS):
        raise ValueError("annotate it as Decimal, int, date or Range, or a table as a Mapping")
    names = {str(name): str(name) for name in get_args(hint)}
    return Column("", _KINDS.get(hint, "name"), "", is_optional, NO_BOTTOM, names=names)


def _written(said: Printed, key_count: int, width: int) -> Sheet:
    """Several keys are a tuple, or a mapping within a mapping, which for two is a grid."""
    if not isinstance(said.value, Mapping):
        return Sheet([said.label], [[str(said.value)]])
    rows = list(_rows_in(said.value))
    if {len(said.columns), *map(len, rows)} != {width}:
        raise ValueError(f"it needs {width} headings in `columns`, and as many cells a row")
    is_nested = all(isinstance(cells, Mapping) for cells in said.value.values())
    return Sheet(said.columns, rows, is_grid=is_nested and (key_count, width) == (2, 3))


def _rows_in(table: Mapping[Any, Any]) -> Iterator[list[str]]:
    for key, cells in table.items():
        for rest in _rows_in(cells) if isinstance(cells, Mapping) else [ends_of(cells)]:
            yield ["" if cell is None else str(cell) for cell in (*ends_of(key), *rest)]


def _interpolated(said: Printed, keys: Sequence[str], columns: Sequence[Column]) -> set[int]:
    named = keys[-1:] if said.interpolate is True else said.interpolate or ()
    named = [named] if isinstance(named, str) else named
    for heading in (heading for heading in named if heading not in keys):
        raise ValueError(f"{heading} is no key to interpolate along; {suggest(heading, keys)}")
    along = set(map(keys.index, named))
    is_numeric = along and all(columns[place].kind in ("number", "whole") for place in along)
    are_decimals = all(column.kind == "number" for column in columns[len(keys) :])
    if said.interpolate and not (is_numeric and are_decimals):
        raise ValueError("to interpolate, the key must be a number and each cell a Decimal")
    return along


def _unit(column: Column, cells: Sequence[str], currencies: Sequence[Currency]) -> str:
    if not column.has_figures or column.kind == "date":
        return ""
    of_each_shape = dict(zip(shapes_of(cells), cells, strict=True)).values()
    figures = (cell for cell in of_each_shape if not is_empty(cell))
    unit = unit_in(map(_one_limit, figures) if column.kind == "band" else figures, currencies)
    if {unit.lower(), unit.lower().removesuffix("s")} & SMALL_CHANGE:
        raise ValueError(f'add "{unit}" to the coin_signs of its Currency, or write whole units')
    if unit and category(unit[-1]) == "Sc":
        raise ValueError(f"{unit} is no sign of the tariff's currencies. Add it to its Currency")
    return unit


def _one_limit(band: str) -> str:
    try:
        low, high, *_ = limits_in(band)
    except ValueError:
        return ""  # It is told with its row, when the band is read.
    return f"{low} to {high}" if low and high and low != high else low or high


def _bounded(column: Column, said: Printed) -> Column:
    if not column.has_figures:
        return column
    least, most = (
        bound if bound is None else Decimal(column.number(bound, FROM_PROGRAMS))
        for bound in (said.least, said.most)
    )
    return replace(column, least=NO_BOTTOM if least is None else least, most=most)


def _floored(parameter: Parameter, said: Printed) -> Parameter:
    """Where no least is declared, a column goes below 0 or 1 only if its printed figures do."""
    columns, rows = list(parameter.columns), parameter.rows
    for place, column in enumerate(columns):
        is_key = place < parameter.key_count
        if column.has_figures and column.kind != "date" and (is_key or said.least is None):
            lowest = _lowest(column, [row[place] for row in rows if row[place] is not None])
            is_count = column.kind == "whole" and not is_key and lowest
            least = NO_BOTTOM if lowest < 0 else ONE if is_count else ZERO
            columns[place] = replace(column, least=least)
            if column.kind == "band" and not least:
                rows = tuple(_from_zero(row, place) for row in rows)
    return replace(parameter, columns=tuple(columns), rows=rows)


def _lowest(column: Column, cells: Sequence[Any]) -> Any:
    if column.kind == "band":  # `under 0` speaks of negative figures too.
        cells = [b.low if b.low is not NO_BOTTOM or not b.holds(ZERO) else b.high for b in cells]
    return min(map(min, cells) if column.kind == "range" else cells, default=ZERO)


def _from_zero(row: Row, place: int) -> Row:
    if (band := row[place]) is None or band.low is not NO_BOTTOM:
        return row
    return (*row[:place], Band(ZERO, band.high, holds_high=band.holds_high), *row[place + 1 :])

"""A tariff's figures as the fields of a form, and what is typed there as an amendment's values."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, takewhile
from operator import eq
from typing import Any, NamedTuple

from tariffbook.core.inputs.fields import About, Field
from tariffbook.core.parameters.amendments import InvalidAmendment, Path
from tariffbook.core.parameters.cells import NONE, Column, is_none
from tariffbook.core.parameters.differences import MOST_ROWS
from tariffbook.core.parameters.editions import Edition
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.relative import can_be_raised

TITLE = "What if"
_EVERY, _ROWS = "every figure", "rows"
_SAME = "as printed"
_RISE = "Such as “raised by 5%”. What you type below is an exception."


class Typed(NamedTuple):
    place: Path
    """In the form."""
    path: Path
    """In the amendment, under its parameters."""
    text: str


class Unfinished(Exception):
    """What is typed makes no amendment."""

    def __init__(self, place: Path, message: str) -> None:
        super().__init__(place, message)
        self.place, self.message = place, message


def form_of(edition: Edition) -> Field:
    """With the keys of an amendment file. Of a long table, only the columns are named."""
    parameters = sorted(edition.parameters.values(), key=lambda parameter: not parameter.is_table)
    figures = tuple(
        Field(each.name, "record", About(each.label), children=tuple(_table_fields(each)))
        if each.is_table
        else _text(each.name, each.label, str(each))
        for each in parameters
    )
    start = About("First day", help="With one it is an edition, and the case needs its date.")
    members = (
        Field("parameters", "record", About("Figures"), children=figures),
        _text("title", "Title of the amendment", TITLE),
        Field("from", "date", start),
    )
    return Field("figures", "record", About("Amendment"), children=members)


def _text(name: str, label: str, printed: str | None = None) -> Field:
    return Field(name, "text", About(label), default=printed)


def _table_fields(table: Parameter) -> Iterator[Field]:
    raisable = list(filter(can_be_raised, table.value_columns))
    if raisable:
        yield Field(_EVERY, "text", About("Every figure", help=_RISE), default=_SAME)
    for column in raisable if raisable[1:] else ():
        yield _text(_column_name(column), f"Every row: {column.label}", _SAME)
    for name, (row, column, printed) in _cells(table).items():
        heading = f": {column.label}" if table.value_columns[1:] else ""
        yield _text(name, table.name_of(row) + heading, printed)
    members = tuple(_text(column.label, column.label) for column in table.columns)
    label = "Rows, by their keys" if len(table.rows) > MOST_ROWS else "Other rows"
    first = table.name_of(table.rows[0])
    hint = f"Name a row, such as “{first}”. A new key adds a row, and “{NONE}” removes one."
    item = Field("row", "record", About(table.label), children=members)
    yield Field(_ROWS, "list", About(label, help=hint), children=(item,))


def _column_name(column: Column) -> str:
    return f"every row: {column.label}"


def _keys(table: Parameter, row: Row) -> Path:
    return tuple(column.text(key) for column, key in zip(table.key_columns, row, strict=False))


def _cells(table: Parameter) -> dict[str, tuple[Row, Column, str]]:
    """By their keys and heading, so that a link never opens with a figure in another row."""
    return {
        " | ".join([*_keys(table, row), column.label]): (row, column, column.text(cell))
        for row in (table.rows if len(table.rows) <= MOST_ROWS else ())
        for column, cell in zip(table.value_columns, row[table.key_count :], strict=True)
    }


def typed_in(edition: Edition, values: Mapping[str, Any]) -> list[Typed]:
    """Of values that the form holds. Raises Unfinished."""
    found: list[Typed] = []
    for name, value in values.items():
        parameter = edition.parameters[name]
        if not parameter.is_table:
            found.append(Typed((name,), (name,), value))
        elif value.keys() == {_EVERY}:
            found.append(Typed((name, _EVERY), (name,), value[_EVERY]))
        else:
            own = _of_table(parameter, value)
            found += (Typed((name, *place), (name, *path), text) for place, path, text in own)
    # In order, a value stands just before any other that is the same, or lies within it.
    for one, other in pairwise(sorted(found, key=lambda typed: typed.path)):
        if other.path[: len(one.path)] == one.path:
            raise Unfinished(("parameters", *other.place), "this row is changed twice. Keep one")
    return found


def place_of(fault: InvalidAmendment, typed: Sequence[Typed]) -> Path:
    """The field of the form that holds what is at fault, or the nearest one."""
    if fault.field in ("title", "from"):
        return (fault.field,)
    wanted = fault.field.split(".")[1:]

    def shared(each: Typed) -> int:
        return sum(takewhile(bool, map(eq, wanted, ".".join(each.path).split("."))))

    return "parameters", *max(typed, key=shared).place


def _of_table(table: Parameter, values: Mapping[str, Any]) -> Iterator[Typed]:
    for column in filter(can_be_raised, table.value_columns):
        for name in [name for name in (_column_name(column), _EVERY) if name in values][:1]:
            yield Typed((name,), (column.label,), values[name])
    for name, (row, column, _) in _cells(table).items():
        if name in values:
            yield Typed((name,), _path(table, _keys(table, row), column), values[name])
    for number, typed in enumerate(values.get(_ROWS, ())):
        yield from _of_row(table, typed, (_ROWS, str(number))) if typed else ()


def _of_row(table: Parameter, typed: Mapping[str, str], place: Path) -> list[Typed]:
    given = [column for column in table.value_columns if column.label in typed]
    for column in (*table.key_columns, *(given or table.value_columns)):
        if column.label not in typed:
            raise Unfinished(("parameters", table.name, *place, column.label), "is required")
    keys = tuple(typed[column.label] for column in table.key_columns)
    cells = [Typed((*place, c.label), _path(table, keys, c), typed[c.label]) for c in given]
    # Beside cells that stay, "none" empties a cell that may be empty.
    is_partial = len(given) < len(table.value_columns) and all(c.is_optional for c in given)
    is_removed = all(is_none(cell.text) for cell in cells) and not is_partial
    return [Typed(cells[0].place, keys, NONE)] if is_removed else cells


def _path(table: Parameter, keys: Path, column: Column) -> Path:
    return (*keys, column.label) if table.value_columns[1:] else keys

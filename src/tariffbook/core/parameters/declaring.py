"""The figures that a tariff prints: its rates, limits, periods, dates and tables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints
from unicodedata import category

from tariffbook.core.currencies import SMALL_CHANGE, Currency
from tariffbook.core.display import SHARE
from tariffbook.core.faults import Slip
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.money import ONE
from tariffbook.core.parameters.cells import Column, Kind, unit_in
from tariffbook.core.parameters.provenance import Source
from tariffbook.core.ranges import Band, Range

Row = tuple[Any, ...]
_KINDS: dict[object, Kind] = {
    Decimal: "number",
    int: "whole",
    date: "date",
    Band: "band",
    Range: "range",
}


@dataclass(frozen=True)
class Parameter:
    """A single figure is one row of one column. A table's first column holds its keys."""

    name: str
    clause: str
    label: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    row_labels: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The words for each key of a table whose rows have names."""

    @property
    def is_table(self) -> bool:
        return len(self.columns) > 1

    @property
    def value(self) -> Any:
        """As rules see it: a figure, or a mapping from key to one cell or to several."""
        if not self.is_table:
            return self.rows[0][0]
        # Rules walk bands upwards, in whichever order they are printed.
        is_banded = self.columns[0].kind == "band"
        rows = sorted(self.rows, key=lambda row: row[0]) if is_banded else self.rows
        return {key: cells[0] if len(cells) == 1 else tuple(cells) for key, *cells in rows}

    def texts(self, row: Row) -> list[str]:
        """A row for people to read."""
        texts = [column.text(cell) for column, cell in zip(self.columns, row, strict=True)]
        return [self.row_labels.get(texts[0], texts[0]), *texts[1:]]

    def to_json(self) -> dict[str, object]:
        """What `tariffbook parameters --json` prints. An amendment can take `value` as it is."""
        units = ["%" if column.unit == SHARE else str(column.unit) for column in self.columns]
        about = {"name": self.name, "label": self.label, "clause": self.clause, "unit": units[-1]}
        if not self.is_table:
            return {**about, "value": str(self)}
        columns = [{"label": c.label, "unit": u} for c, u in zip(self.columns, units, strict=True)]
        rows = ((self.columns[0].text(row[0]), self.texts(row)[1:]) for row in self.rows)
        value = {key: cells[0] if len(cells) == 1 else cells for key, cells in rows}
        return {**about, "value": value, "columns": columns}

    def __str__(self) -> str:
        return "; ".join(": ".join(self.texts(row)) for row in self.rows)


class _Printed(NamedTuple):
    clause: str
    label: str
    value: object
    columns: Sequence[str]
    rows: Mapping[str, str]
    least: str | None
    most: str | None


def printed(
    clause: str,
    label: str,
    value: str | Mapping[str, str | tuple[str, ...]],
    *,
    columns: Sequence[str] = (),
    rows: Mapping[str, str] | None = None,
    least: str | None = None,
    most: str | None = None,
) -> Any:
    """Declare a parameter, as an annotated attribute of the tariff's class of parameters.

    The annotation is `Decimal`, `int`, `date` or `Range`, or for a table a `Mapping` from
    `Decimal`, `int`, `Band` or a name to one of those or a tuple of them.

    Args:
        clause: The id of the clause that prints it.
        label: What a reader calls it.
        value: As printed, with its unit: `"30%"`, `"£50"`, `"14 days"`, `"0.4 to 1.0"`.
            Rules get a percentage as a fraction. A table maps each key to its cell or cells.
        columns: A table's headings, the key's first.
        rows: The words for each key, if the keys are names.
        least: The least that an amendment may set. If left out 0, or 1 for a whole number.
        most: The most that an amendment may set.
    """
    return _Printed(clause, label, value, columns, rows or {}, least, most)


def declared(holder: type, currencies: Sequence[Currency]) -> Iterator[Parameter]:
    """Raises Slip."""
    hints = get_type_hints(holder)
    for name, said in vars(holder).items():
        clue = rf"^ +{name}\b[^\n(]*=(?= printed\()"
        if isinstance(said, _Printed):
            try:
                yield _parameter(name, hints.get(name, Decimal), said, currencies)
            except ValueError as error:
                raise Slip(f"The parameter {name} does not read: {error}", clue) from None
        elif name in hints:
            message = f'Declare the parameter {name} with printed("CLAUSE", "Label", "figure").'
            raise Slip(message, rf"^ +{name}:")


def _parameter(name: str, hint: Any, said: _Printed, currencies: Sequence[Currency]) -> Parameter:
    hints, labels, rows = [hint], [said.label], [(said.value,)]
    if not said.value or not isinstance(said.value, str | Mapping):
        raise ValueError('write it as it is printed, in quotes, such as "30%"')
    if isinstance(said.value, Mapping):
        if len(get_args(hint)) != 2:
            raise ValueError("it is a table, so annotate it, as in Mapping[Band, Decimal]")
        key, cell = get_args(hint)
        hints = [key, *(get_args(cell) if get_origin(cell) is tuple else [cell])]
        labels = list(said.columns)
        rows = [(k, *(v if isinstance(v, tuple) else [v])) for k, v in said.value.items()]
        if {len(labels), *map(len, rows)} != {len(hints)}:
            raise ValueError(
                f"it needs {len(hints)} headings in `columns`, and as many cells a row"
            )
    columns = [
        _column(*about, currencies)
        for about in zip(labels, hints, zip(*rows, strict=True), strict=True)
    ]
    first_value = min(len(columns) - 1, 1)
    columns[first_value:] = (_bounded(column, said) for column in columns[first_value:])
    source = Source(name, said.clause, "")
    read = tuple(
        tuple(c.read(raw, source, FROM_PROGRAMS) for c, raw in zip(columns, row, strict=True))
        for row in rows
    )
    return Parameter(name, said.clause, said.label, tuple(columns), read, said.rows)


def _column(
    label: str, hint: Any, cells: Iterable[object], currencies: Sequence[Currency]
) -> Column:
    is_optional = NoneType in get_args(hint)
    hint = get_args(hint)[0] if is_optional else hint
    if not (hint in _KINDS or hint is str or get_origin(hint) is Literal):
        raise ValueError("annotate it as Decimal, int, date or Range, or a table as a Mapping")
    kind = _KINDS.get(hint, "name")
    unit = "" if kind in ("name", "date") else unit_in(cells, currencies)
    if {unit.lower(), unit.lower().removesuffix("s")} & SMALL_CHANGE:
        raise ValueError(f'add "{unit}" to the coin_signs of its Currency, or write whole units')
    if unit and category(unit[-1]) == "Sc":
        raise ValueError(f"{unit} is no sign of the tariff's currencies. Add it to its Currency")
    return Column(label, kind, unit, is_optional)


def _bounded(column: Column, said: _Printed) -> Column:
    least, most = (
        bound if bound is None else Decimal(column.number(bound, FROM_PROGRAMS))
        for bound in (said.least, said.most)
    )
    if least is None:
        least = ONE if column.kind == "whole" else column.least
    return replace(column, least=least, most=most)

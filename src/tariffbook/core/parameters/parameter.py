"""A figure or a table that a tariff prints, and the table as rules see it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import itemgetter
from typing import Any

from tariffbook.core.currencies import spaced
from tariffbook.core.display import SHARE, counted, shown
from tariffbook.core.errors import Refused
from tariffbook.core.faults import Slip
from tariffbook.core.inputs.values import folded, quoted
from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.index import Index, Miss, Overlap, Row, index_of
from tariffbook.core.parameters.provenance import Source
from tariffbook.core.ranges import Band


@dataclass(frozen=True)
class Parameter:
    """A single figure is one row of one column. A table's first columns hold its keys."""

    name: str
    clause: str
    label: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...] = field(hash=False, repr=False)
    """In the printed order."""
    key_count: int = 0
    file: str = ""
    """Of a table that is kept in one: its path from the module that declares it."""
    is_grid: bool = False
    """Whether it is printed with its second key across the top."""

    @property
    def is_table(self) -> bool:
        return self.key_count > 0

    @property
    def key_columns(self) -> tuple[Column, ...]:
        return self.columns[: self.key_count]

    @property
    def value_columns(self) -> tuple[Column, ...]:
        return self.columns[self.key_count :]

    @cached_property
    def by_keys(self) -> dict[Row, Row]:
        return {row[: self.key_count]: row for row in self.rows}

    @cached_property
    def value(self) -> Any:
        """As rules see it: a figure, or a mapping from key to one cell or to several."""
        return Table(self) if self.is_table else self.rows[0][0]

    @cached_property
    def index(self) -> Index:
        """Raises Overlap."""
        return index_of(self.key_columns, self.rows)

    @cached_property
    def overlap(self) -> Overlap | None:
        try:
            _ = self.index
        except Overlap as overlap:
            return overlap
        return None

    @cached_property
    def as_stored(self) -> "Parameter":
        """Writes its figures the same however its currency is shown: for JSON and fingerprints."""
        if all(spaced(column.unit) is column.unit for column in self.columns):
            return self
        columns = tuple(replace(column, unit=spaced(column.unit)) for column in self.columns)
        return replace(self, columns=columns)

    def sources(self, amendment: str = "") -> list[Source | None]:
        """For the cells of each column. The names of rows are plain texts."""
        return [
            Source(self.name, self.clause, column.unit, amendment, column.label)
            if column.has_figures or place >= self.key_count
            else None
            for place, column in enumerate(self.columns)
        ]

    def texts(self, row: Row) -> list[str]:
        """A row, or just its keys, for people to read."""
        return [column.words(cell) for column, cell in zip(self.columns, row, strict=False)]

    def name_of(self, row: Row) -> str:
        return ", ".join(self.texts(row[: self.key_count]))

    def overlap_in_words(self, overlap: Overlap) -> str:
        first, second = map(self.name_of, overlap.rows)
        if first.lower() == second.lower():
            return f'the row "{second}" is there twice'
        return f'the rows "{first}" and "{second}" overlap'

    def to_json(self) -> dict[str, object]:
        """What `tariffbook parameters --json` prints. An amendment can take `value` as it is."""
        units = ["%" if column.unit == SHARE else str(column.unit) for column in self.columns]
        about = {"name": self.name, "label": self.label, "clause": self.clause, "unit": units[-1]}
        if not self.is_table:
            return {**about, "value": str(self.as_stored)}
        columns = [{"label": c.label, "unit": u} for c, u in zip(self.columns, units, strict=True)]
        value: dict[str, Any] = {}
        for row in self.rows:
            texts = list(map(Column.text, self.as_stored.columns, row))
            *outer, last = texts[: self.key_count]
            within, cells = value, texts[self.key_count :]
            for key in outer:
                within = within.setdefault(key, {})
            within[last] = cells[0] if len(cells) == 1 else cells
        return {**about, "value": value, "columns": columns}

    def __str__(self) -> str:
        if self.file:
            return f"a table of {counted(len(self.rows), 'row')}"
        return "; ".join(": ".join(self.texts(row)) for row in self.rows)


class Table(dict[Any, Any]):
    """From a key, or a tuple of several, to a cell, or a tuple of several."""

    __slots__ = ("_cells", "is_plain", "parameter")

    def __init__(self, parameter: Parameter) -> None:
        self.parameter, keys = parameter, parameter.key_count
        self.is_plain = keys == 1 and parameter.columns[0].kind != "band"
        """Whether a key that the mapping has is all that a look-up needs."""
        rows: Sequence[Row] = parameter.rows
        # Rules walk bands upwards, in whichever order they are printed.
        if keys == 1 and not self.is_plain:
            rows = sorted(rows, key=itemgetter(0))
        key = 0 if keys == 1 else slice(keys)
        self._cells = keys if len(parameter.columns) == keys + 1 else slice(keys, None)
        super().__init__(
            zip(*(map(itemgetter(at), rows) for at in (key, self._cells)), strict=True)
        )

    def look_up(self, keys: Sequence[object]) -> Any:
        """Raises Refused."""
        parameter = self.parameter
        if len(keys) != parameter.key_count:
            headings = ", ".join(column.label for column in parameter.key_columns)
            raise Slip(f"Look up {parameter.name} by these keys, in this order: {headings}.")
        try:
            found = self.row(keys)[self._cells]
        except Miss as miss:
            raise Refused(parameter.clause, self._missed(keys, miss)) from None
        except Overlap as overlap:
            cause = parameter.overlap_in_words(overlap)
            mend = 'Say which holds the edge, as in "over 5 to 9" or "5 to under 9".'
            raise Slip(f"{parameter.name} cannot be looked up, as {cause}. {mend}") from None
        if found is None:
            cell = _in_a_sentence(parameter.columns[-1].label)
            raise Refused(parameter.clause, f"The table has no {cell} for {self._said(keys)}")
        return found

    def row(self, keys: Sequence[object]) -> Row:
        return self.parameter.index.row(keys)

    def _missed(self, keys: Sequence[object], miss: Miss) -> str:
        column, given = self.parameter.columns[miss.depth], self._said(keys[: miss.depth])
        subject = _described(column, keys[miss.depth])
        *others, last = map(column.words, miss.nearest)
        nearest = f"are {', '.join(others)} and {last}" if others else f"is {last}"
        where = f"the table for {given}" if given else "the table"
        return f"{subject[0].upper()}{subject[1:]} is not in {where}; the nearest {nearest}"

    def _said(self, keys: Sequence[object]) -> str:
        return " and ".join(map(_described, self.parameter.columns, keys))


def _described(column: Column, key: object) -> str:
    """Such as `an age of 17 years`, or `the town 'Omsk'`."""
    label = _in_a_sentence(column.label)
    if not column.has_figures:
        return f"the {label} {quoted(column.words(key) if isinstance(key, bool | str) else key)}"
    return f"{'an' if label[:1] in 'aeiou' else 'a'} {label} of {shown(key, column.unit)}"


def _in_a_sentence(label: str) -> str:
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def ends_of(cell: object) -> Sequence[Any]:
    """The two figures of a band or range, or the cell alone."""
    return cell if isinstance(cell, tuple) else [cell]


def runs_backwards(cell: object) -> bool:
    if not isinstance(cell, tuple) or cell[0] < cell[1]:
        return False
    return cell[0] > cell[1] or (
        isinstance(cell, Band) and not (cell.holds_low and cell.holds_high)
    )


def named(parameters: Mapping[str, Parameter], name: str) -> list[Parameter]:
    """The one with this name, or else those with this label, whatever its case."""
    wanted = folded(name)
    by_name = [each for each in parameters.values() if folded(each.name) == wanted]
    return by_name or [each for each in parameters.values() if folded(each.label) == wanted]


def differing_rows(
    before: Parameter, after: Parameter
) -> Iterator[tuple[Row, Row | None, Row | None]]:
    """The keys of each row that changed, came or went, and the row as it was and as it is."""
    if before is after:
        return
    every = list(before.by_keys | after.by_keys)
    is_ordered = all(column.has_figures for column in after.key_columns)
    for keys in sorted(every) if is_ordered else every:
        if (was := before.by_keys.get(keys)) != (now := after.by_keys.get(keys)):
            yield keys, was, now

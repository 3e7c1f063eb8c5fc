"""Reading many cases a column at a time, which is several times faster than case by case.

A case with any fault is left to the reader of single cases, so that one reader words all errors.
"""

from collections.abc import Mapping, Sequence
from dataclasses import MISSING, fields
from typing import Any, cast

from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.cases import Reader, case_reader, field_reader
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import plain_numbers

_CHECKS = ("__post_init__", "_validate")
_SAMPLE = 64


def are_texts(cells: Sequence[object]) -> bool:
    try:
        "".join(cells)  # type: ignore[arg-type]
    except TypeError:
        return False
    return True


def each_distinct(read: Reader, texts: Sequence[str]) -> list[Any]:
    """What is read for each cell. Most columns repeat a few texts, and each is read once."""
    found = {text: read(text) for text in set(texts)}
    return list(map(found.__getitem__, texts))


def varied_numbers(texts: Sequence[str]) -> list[Any] | None:
    """A column of plain numbers that seldom repeat."""
    return plain_numbers(texts) if 2 * len(set(texts[:_SAMPLE])) > _SAMPLE else None


class ColumnsReader:
    def __init__(self, case: Field, notation: Notation) -> None:
        self.fields = {child.name: child for child in case.children}
        self.readers = {name: field_reader(child, notation) for name, child in self.fields.items()}
        self.read_one = case_reader(case, notation)
        self.build: Any = case.build
        self.checks = [getattr(self.build, name) for name in _CHECKS if hasattr(self.build, name)]
        self.defaults = {
            member.name: member.default
            if member.default_factory is MISSING
            else member.default_factory()
            for member in fields(cast(Any, self.build))
        }

    def __call__(self, columns: Mapping[str, Sequence[Any]], count: int) -> list[Any]:
        """A checked case, or an InvalidCase, for each position."""
        # Blank cases are filled field by field, which is faster than calling the class for each.
        cases = [object.__new__(self.build) for _ in range(count)]
        is_frozen = self.build.__setattr__ is not object.__setattr__
        put: Any = object.__setattr__ if is_frozen else setattr
        faulty: set[int] = set()
        for name, default in self.defaults.items():
            values = self._column(name, columns[name]) if name in columns else [default] * count
            for case, value in zip(cases, values, strict=True):
                put(case, name, value)
            if name in columns or default is MISSING:
                faulty |= {position for position, value in enumerate(values) if value is MISSING}
        for position, case in enumerate(cases):
            if position in faulty or (self.checks and not self._passes(case)):
                cases[position] = self._alone({n: cells[position] for n, cells in columns.items()})
        return cases

    def _column(self, name: str, cells: Sequence[Any]) -> list[Any]:
        """The value of each cell: MISSING if it cannot be read, or is required and empty."""
        read, field = self.readers[name], self.fields[name]

        def value(raw: object) -> object:
            if raw is None or (type(raw) is str and not raw.strip()):
                return self.defaults[name]
            try:
                return read(raw)
            except (ValueError, InvalidCase):
                return MISSING

        if not are_texts(cells):
            return list(map(value, cells))
        is_unbounded = (field.about.least or 0) <= 0 and field.about.most is None
        numbers = varied_numbers(cells) if field.kind == "number" and is_unbounded else None
        return numbers or each_distinct(value, cells)

    def _passes(self, case: object) -> bool:
        try:
            for check in self.checks:
                check(case)
        except (ValueError, InvalidCase):
            return False
        return True

    def _alone(self, cells: Mapping[str, object]) -> object:
        try:
            return self.read_one(cells)
        except InvalidCase as error:
            return error.with_traceback(None)

"""Reading many cases a column at a time, which is several times faster than case by case.

A case with any fault is left to the reader of single cases, so that one reader words all errors.
"""

from collections.abc import Mapping, Sequence
from dataclasses import MISSING, fields
from itertools import repeat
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
        lacks = any(self.defaults[name] is MISSING for name in self.defaults.keys() - columns)
        faulty = set(range(count) if lacks else ())
        for name, default in self.defaults.items():
            values = self._column(name, columns[name], faulty) if name in columns else None
            for case, value in zip(cases, values or repeat(default), strict=False):
                put(case, name, value)
        for check in self.checks:
            for position, case in enumerate(cases):
                try:
                    if position not in faulty:
                        check(case)
                except (ValueError, InvalidCase):
                    faulty.add(position)
        for position in faulty:
            cases[position] = self._alone({n: cells[position] for n, cells in columns.items()})
        return cases

    def _column(self, name: str, cells: Sequence[Any], faulty: set[int]) -> list[Any]:
        """The value of each cell. One that cannot be read, or is required and empty, is faulty."""
        read, field, has_fault = self.readers[name], self.fields[name], False

        def value(raw: object) -> object:
            nonlocal has_fault
            is_empty = raw is None or (type(raw) is str and not raw.strip())
            try:
                found = self.defaults[name] if is_empty else read(raw)
            except (ValueError, InvalidCase):
                found = MISSING
            has_fault |= found is MISSING
            return found

        is_unbounded = (field.about.least or 0) <= 0 and field.about.most is None
        if not are_texts(cells):
            values = list(map(value, cells))
        else:
            numbers = varied_numbers(cells) if field.kind == "number" and is_unbounded else None
            values = numbers or each_distinct(value, cells)
        if has_fault:
            faulty.update(position for position, found in enumerate(values) if found is MISSING)
        return values

    def _alone(self, cells: Mapping[str, object]) -> object:
        try:
            return self.read_one(cells)
        except InvalidCase as error:
            return error.with_traceback(None)

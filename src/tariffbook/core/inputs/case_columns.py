"""Reading many cases a column at a time, which is several times faster than case by case.

A case with any fault is left to the reader of single cases, so that one reader words all errors.
"""

import dataclasses
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from itertools import repeat
from typing import Any, cast

from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.cases import Reader, case_reader, field_reader
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import plain_numbers

_FAULTY: Any = dataclasses.MISSING
_SAMPLE = 64
_HOOKS = ("__post_init__", "_validate")


def are_texts(cells: Sequence[object]) -> bool:
    try:
        "".join(cells)  # type: ignore[arg-type]
    except TypeError:
        return False
    return True


def each_distinct(read: Reader, texts: Sequence[str]) -> tuple[list[Any], list[Any]]:
    """Most columns repeat a few texts. Gives what is read for each cell, and for each text."""
    found = {text: read(text) for text in set(texts)}
    return list(map(found.__getitem__, texts)), list(found.values())


def varied_numbers(texts: Sequence[str]) -> list[Any] | None:
    """A column of plain numbers that seldom repeat."""
    return plain_numbers(texts) if 2 * len(set(texts[:_SAMPLE])) > _SAMPLE else None


class ColumnsReader:
    def __init__(self, case: Field, notation: Notation) -> None:
        self.fields = {child.name: child for child in case.children}
        self.readers = {name: field_reader(child, notation) for name, child in self.fields.items()}
        self.read_one = case_reader(case, notation)
        self.build: Any = case.build
        self.defaults = {
            member.name: member.default
            if member.default_factory is dataclasses.MISSING
            else member.default_factory()
            for member in dataclasses.fields(cast(Any, case.build))
        }

    def __call__(self, columns: Mapping[str, Sequence[Any]], count: int) -> list[Any]:
        """A checked case, or an InvalidCase, for each position."""
        faulty: set[int] = set()
        values = {
            name: self._column(name, columns.get(name), count, faulty) for name in self.fields
        }
        cases = self._built(values, count, faulty)
        for position in faulty:
            try:
                cases[position] = self.read_one({n: c[position] for n, c in columns.items()})
            except InvalidCase as error:
                cases[position] = error.with_traceback(None)
        return cases

    def _column(
        self, name: str, cells: Sequence[Any] | None, count: int, faulty: set[int]
    ) -> list[Any]:
        read, default, field = self.readers[name], self.defaults[name], self.fields[name]

        def value(raw: object) -> object:
            if raw is None or (type(raw) is str and not raw.strip()):
                return default
            try:
                return read(raw)
            except (ValueError, InvalidCase):
                return _FAULTY

        if cells is None:
            values, distinct = [default] * count, [default]
        elif not are_texts(cells):
            values = distinct = list(map(value, cells))
        elif (
            field.kind == "number"
            and (field.about.least or 0) <= 0
            and field.about.most is None
            and (numbers := varied_numbers(cells))
        ):
            return numbers
        else:
            values, distinct = each_distinct(value, cells)
        if any(found is _FAULTY for found in distinct):
            faulty.update(position for position, found in enumerate(values) if found is _FAULTY)
        return values

    def _built(self, values: Mapping[str, list[Any]], count: int, faulty: set[int]) -> list[Any]:
        # Setting a field of all cases at once costs a third of calling __init__ for each.
        cases = list(map(object.__new__, repeat(self.build, count)))
        put: Callable[..., None] = setattr
        if self.build.__setattr__ is not object.__setattr__:
            put = object.__setattr__
        for name, column in values.items():
            deque(map(put, cases, repeat(name), column), maxlen=0)
        for hook in filter(None, (getattr(self.build, name, None) for name in _HOOKS)):
            for position, case in enumerate(cases):
                try:
                    if position not in faulty:
                        hook(case)
                except (ValueError, InvalidCase):
                    faulty.add(position)
        return cases

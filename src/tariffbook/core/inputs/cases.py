"""Reading a whole case into its input type, naming any field at fault by its path."""

import dataclasses
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from tariffbook.core.display import number
from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import quoted, value_reader

MOST_ITEMS = 10_000
Reader = Callable[[Any], Any]


def case_reader(case: Field, notation: Notation) -> Reader:
    """A function from a mapping, or a typed case, to a checked typed case."""
    read_record = _record_reader(case, notation)

    def read(raw: object) -> object:
        try:
            return read_record(raw)
        except ValueError as error:
            raise InvalidCase("case", str(error)) from None

    return read


def field_reader(field: Field, notation: Notation) -> Reader:
    if field.kind == "record":
        return _record_reader(field, notation)
    if field.kind == "list":
        return _list_reader(field, notation)
    return value_reader(field, notation)


def _under(name: str, error: ValueError | InvalidCase) -> InvalidCase:
    if isinstance(error, ValueError):
        return InvalidCase(name, str(error))
    dot = "" if error.field.startswith("[") else "."
    return InvalidCase(name + dot + error.field, error.message)


def _entries(raw: Any, field: Field) -> Mapping[Any, Any]:
    if isinstance(raw, Mapping):
        # Keys such as liability clause 16 are often typed as numbers.
        entries = {str(name): value for name, value in raw.items()}
        if len(entries) != len(raw):
            raise ValueError("names one field twice")
        return entries
    if type(raw) is field.build:
        return {member.name: getattr(raw, member.name) for member in dataclasses.fields(raw)}
    raise ValueError(f"expected named fields, not {quoted(raw)}")


def _record_reader(field: Field, notation: Notation) -> Reader:
    readers = {child.name: field_reader(child, notation) for child in field.children}
    # Most columns of a portfolio repeat a few texts, and what is read from one is immutable.
    text_readers = {name: lru_cache(maxsize=256)(reader) for name, reader in readers.items()}
    required = [child.name for child in field.children if child.required]
    build = field.build
    # An input type states its contradictions in `_validate`, by raising InvalidCase.
    validate = getattr(build, "_validate", None)

    def read(raw: Any) -> object:
        values = {}
        entries = raw if type(raw) is dict and build is not dict else _entries(raw, field)
        for name, value in entries.items():
            if name not in readers:
                raise InvalidCase(str(name)[:100], f"is not a field; {suggest(name, readers)}")
            is_text = type(value) is str
            if value.strip() if is_text else value is not None:
                try:
                    values[name] = (text_readers if is_text else readers)[name](value)
                except (ValueError, InvalidCase) as error:
                    raise _under(name, error) from None
        for name in required:
            if name not in values:
                raise InvalidCase(name, "is required")
        record = build(**values)
        if validate:
            validate(record)
        return record

    return read


def _list_reader(field: Field, notation: Notation) -> Reader:
    item = field.children[0]
    read_item = field_reader(item, notation)

    def read(raw: object) -> tuple[object, ...]:
        if isinstance(raw, str) and item.kind == "choice":
            raw = raw.replace(";", ",").split(",")
        if not isinstance(raw, list | tuple):
            raise ValueError(f"expected a list, not {quoted(raw)}")
        if len(raw) > MOST_ITEMS:
            raise ValueError(f"is too long: the limit is {number(MOST_ITEMS)} items")
        items = []
        for index, value in enumerate(raw):
            try:
                items.append(read_item(value))
            except (ValueError, InvalidCase) as error:
                raise _under(f"[{index}]", error) from None
        return tuple(items)

    return read

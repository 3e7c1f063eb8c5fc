"""What the API pages list: public names and inputs."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from importlib import import_module
from typing import Any

from tariffbook.core.calculating.tariff import Calculation
from tariffbook.core.display import shown
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.values import value_reader
from tariffbook.tariffs import package_of

_KINDS = {"whole": "whole number", "flag": "yes or no", "record": "named fields"}


def public_names(tariff_id: str) -> Iterator[tuple[str, list[str]]]:
    """Functions, then input types, each with the names of its fields."""
    package = import_module(package_of(tariff_id))
    for name in sorted(getattr(package, "__all__", ()), key=lambda name: name[0].isupper()):
        exported = getattr(package, name)
        members = fields(exported) if is_dataclass(exported) else ()
        yield f"{package.__name__}.{name}", [member.name for member in members]


def input_rows(record: Field, prefix: str = "") -> Iterator[tuple[str, str, str]]:
    """The path, kind and meaning of every input, those inside lists too."""
    for field in record.children:
        item = field.item
        kind = ", ".join(item.choices) or field.about.unit or _KINDS.get(item.kind, item.kind)
        if item.kind == "record":
            kind = _KINDS[item.kind] if item.build is dict else item.build.__name__
        notes = [
            field.about.label,
            field.about.help,
            "Required" if field.required else "",
            field.default_text and f"Default: {field.default_text}",
        ]
        meaning = ". ".join(note.removesuffix(".") for note in notes if note)
        yield prefix + field.name, f"list of {kind}" if field.kind == "list" else kind, meaning
        if item.kind == "record":
            yield from input_rows(item, f"{prefix}{field.name}{'[]' if item is not field else ''}.")


def stated(calculation: Calculation) -> Iterator[tuple[str, str]]:
    """The calculation's worked case, as labels and values."""
    return _stated(calculation.case, calculation.example)


def _stated(record: Field, case: Any) -> Iterator[tuple[str, str]]:
    for field in (field for field in record.children if field.name in case):
        value = case[field.name]
        if field.kind == "record" and any(child.children for child in field.children):
            yield from _stated(field, value)
        elif field.kind == "list" and field.children[0].kind == "record":
            for index, item in enumerate(value, start=1):
                yield f"{field.about.label}, no. {index}", _worded(field.children[0], item)
        else:
            yield field.about.label, _worded(field, value)


def _worded(field: Field, value: Any) -> str:
    if field.kind == "record":
        return "; ".join(f"{label}: {text}" for label, text in _stated(field, value))
    if field.kind == "list":
        return ", ".join(_worded(field.children[0], item) for item in value)
    read = value_reader(field, FROM_PROGRAMS)(value)
    return field.about.labels.get(str(read)) or shown(read, field.about.unit)

"""What the API pages list: public names, inputs, and the rules that cite clauses."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from importlib import import_module
from typing import Any

from tariffbook.core.display import shown
from tariffbook.core.fields import Field
from tariffbook.core.notation import FROM_PROGRAMS
from tariffbook.core.tariff import Calculation
from tariffbook.core.values import value_reader
from tariffbook.evidence.citations import citations_of, modules_of, name_of
from tariffbook.tariffs import package_of

_KINDS = {"whole": "whole number", "flag": "yes or no", "record": "named fields"}


@dataclass(frozen=True)
class Definition:
    symbol: str
    source: str
    cited: list[str]


@dataclass(frozen=True)
class RuleModule:
    name: str
    summary: str
    figures: str
    """The source of its tables and constants, less those that have an entry of their own."""
    definitions: list[Definition]


def public_names(tariff_id: str) -> Iterator[tuple[str, list[str]]]:
    """Functions, then input types, each with the names of its fields."""
    package = import_module(package_of(tariff_id))
    for name in sorted(package.__all__, key=lambda name: name[0].isupper()):
        exported = getattr(package, name)
        members = fields(exported) if is_dataclass(exported) else ()
        yield f"{package.__name__}.{name}", [member.name for member in members]


def rule_modules(tariff_id: str) -> Iterator[RuleModule]:
    citations = citations_of(tariff_id)
    for module, path in modules_of(tariff_id).items():
        is_citing = any(citation.module == module for citation in citations)
        if not is_citing and (path.stem == "__init__" or "inputs" in path.stem):
            continue
        text = path.read_text(encoding="utf-8")
        tree, lines = ast.parse(text), text.splitlines()
        figures, definitions = [], []
        for node in tree.body:
            if not isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Assign | ast.AnnAssign):
                continue
            first = node.lineno - 1
            first -= lines[first - 1].startswith("#")
            source = "\n".join(lines[first : node.end_lineno])
            cited = [
                c.id
                for c in citations
                if c.module == module and first < c.line <= (node.end_lineno or 0)
            ]
            if cited or isinstance(node, ast.FunctionDef):
                symbol = f"{module}.{name_of(node)}"
                definitions.append(Definition(symbol, source, list(dict.fromkeys(cited))))
            elif not isinstance(node, ast.ClassDef):
                figures.append(source)
        if figures or definitions:
            yield RuleModule(
                path.stem, ast.get_docstring(tree) or "", "\n".join(figures), definitions
            )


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
            f"Default: {shown(field.default)}" if field.default else "",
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

"""A flag for every input of a calculation."""

from argparse import SUPPRESS, ArgumentParser, Namespace
from typing import Any

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.inputs.fields import Field

_PREFIX = "field:"


def _dashed(path: str) -> str:
    return path.replace("_", "-")


def add_field_flags(parser: ArgumentParser, case: Field) -> None:
    group = parser.add_argument_group("fields (flags override the case file)")
    for path, field in case.leaves():
        shared: dict[str, Any] = {"dest": _PREFIX + path, "default": SUPPRESS}
        values: dict[str, Any] = {"action": "append", **shared}
        if field.kind == "flag":
            values |= {"nargs": "?", "const": True}
            group.add_argument(
                f"--no-{_dashed(path)}", action="append_const", const=False, help=SUPPRESS, **shared
            )
        parent = case.find(path.rpartition(".")[0])
        text = (f"{parent.about.label}: " if parent else "") + _help(field).replace("%", "%%")
        group.add_argument(f"--{_dashed(path)}", metavar=_metavar(field), help=text, **values)
        if "_" in path:
            group.add_argument(f"--{path}", help=SUPPRESS, **values)


def _default(field: Field) -> object:
    return field.default if field.kind == "choice" else field.default_text


def _member(path: str, leaf: Field) -> str:
    default = leaf.default_text and f"default {_default(leaf)}"
    about = [leaf.about.unit or "|".join(leaf.choices), "required" if leaf.required else default]
    return f"{path} ({'; '.join(filter(None, [*about, leaf.about.help]))})".removesuffix(" ()")


def _metavar(field: Field) -> str:
    if field.kind == "list":
        return "JSON" if field.children[0].kind == "record" else "A,B"
    plain = {"flag": "yes|no", "whole": "N"}.get(field.kind, field.kind.upper())
    return field.about.unit.upper() if field.about.unit.isalpha() else plain


def _help(field: Field) -> str:
    item = field.item
    members = (_member(path, leaf) for path, leaf in item.leaves())
    parts = [
        f"{field.about.label} ({field.about.unit})" if field.about.unit else field.about.label,
        field.about.help,
        item.choices and f"From: {', '.join(item.choices)}",
        item.kind == "record" and f"A list of: {', '.join(members)}",
        field.required and "Required",
        field.default_text and f"Default: {_default(field)}",
    ]
    return ". ".join(str(part).removesuffix(".") for part in parts if part)


def refuse_unknown(words: list[str], case: Field) -> None:
    if not words:
        return
    if not words[0].startswith("--"):
        raise InvalidCase(words[0], "is not a flag. Put a value that holds spaces in quotes.")
    flag = words[0].partition("=")[0]
    hint = suggest(flag, (f"--{_dashed(path)}" for path, _ in case.leaves()))
    raise InvalidCase(flag.removeprefix("--").replace("-", "_"), f"is not a field; {hint}")


def apply_field_flags(arguments: Namespace, case_type: Field, case: dict[str, Any]) -> list[str]:
    """Put the flags' values into the case, and give their paths."""
    given = {
        n.removeprefix(_PREFIX): v for n, v in vars(arguments).items() if n.startswith(_PREFIX)
    }
    leaves = dict(case_type.leaves())
    for path, values in given.items():
        *parents, name = path.split(".")
        record = case
        for parent in parents:
            if record.get(parent) is None:
                record[parent] = {}
            record = record[parent]
            if not isinstance(record, dict):
                raise InvalidCase(parent, "expected named fields")
        record[name] = _value(path, leaves[path], values)
    return list(given)


def _value(path: str, field: Field, values: list[Any]) -> object:
    if field.kind == "list" and field.children[0].kind != "record":
        return ",".join(values)
    if len(set(values)) > 1:
        raise InvalidCase(path, "is given twice, with different values")
    if field.kind != "list":
        return values[0]
    from tariffbook.files.case_files import parse_json

    try:
        return parse_json(values[0])
    except ValueError as error:
        raise InvalidCase(path, f"expected a list in JSON: {error}") from None

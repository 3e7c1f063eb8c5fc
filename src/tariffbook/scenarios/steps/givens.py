"""From what the Given steps state to the case that a calculation reads."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from tariffbook.core.display import shown
from tariffbook.core.errors import suggest
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.numbers import names_unit
from tariffbook.core.inputs.values import folded, value_reader
from tariffbook.core.phrases import Table
from tariffbook.scenarios.as_typed import unquoted, without_notes
from tariffbook.scenarios.outcome import StepFailure


@dataclass(eq=False)
class Statement:
    """One input as a Given step wrote it."""

    step: int
    path: str
    written: object
    depth: int = 0
    """That of its step."""
    is_table: bool = False
    is_read: bool = False
    is_replaced: bool = False
    """Whether a deeper step has taken the place of any of its values."""
    has_counted: bool = False
    """Whether any of its values has reached a calculation."""


def statements_of(
    inputs: Mapping[str, object], cases: Sequence[Field], step: int, depth: int, prefix: str = ""
) -> Iterator[Statement]:
    """Inputs as a program gives them, each of which must belong to one of these input types."""
    for name, value in inputs.items():
        path = f"{prefix}{name}"
        field = next(filter(None, (case.find(path) for case in cases)), None)
        if field is None:
            hint = suggest(path, dict.fromkeys(p for case in cases for p, _ in case.leaves()))
            raise StepFailure(f"{path}: is not a field; {hint}")
        if field.kind == "record" and isinstance(value, Mapping):
            yield from statements_of(value, cases, step, depth, f"{path}.")
        elif value is not None:
            yield Statement(step, path, value, depth)


def is_blank(written: object, unit: str) -> bool:
    """An empty cell leaves nothing of a value, or only the unit that the step put after it."""
    return isinstance(written, str) and (not written or names_unit(written, unit))


def path_in(case_type: Field, path: str, within: str) -> str:
    """Where a Given's path lies in a case: at its top or, failing that, in the record `within`."""
    return path if case_type.find(path) else f"{within}.{path}"


def read_unbounded(field: Field, written: object, notation: Notation) -> object:
    """Bounds are the calculator's to enforce, so that a scenario can show it doing so."""
    unbounded = replace(field, about=replace(field.about, least=None, most=None))
    return value_reader(unbounded, notation)(written)


def build_case(
    statements: Iterable[Statement], case_type: Field, within: str, may_be_blank: bool
) -> dict[str, Any]:
    """Nest the statements that this input type has a place for, and mark them as read.

    A deeper one replaces a list whole, and a record member by member. A blank replaces nothing.
    """
    stated: dict[str, object] = {}
    by_whom: dict[str, list[Statement]] = {}
    for statement in statements:
        path = path_in(case_type, statement.path, within)
        if (field := case_type.find(path)) is None:
            continue
        statement.is_read = True
        try:
            for leaf, value in _read_statement(statement, path, field, may_be_blank):
                if leaf in stated and by_whom[leaf][0].depth < statement.depth:
                    del stated[leaf]
                    for earlier in by_whom.pop(leaf):
                        earlier.is_replaced = True
                by_whom.setdefault(leaf, []).append(statement)
                if stated.setdefault(leaf, value) != value:
                    raise ValueError(_twice(field, stated[leaf], value))
        except ValueError as error:
            raise StepFailure(f"{field.about.label}: {error}", step=statement.step) from None
    for statement in chain.from_iterable(by_whom.values()):
        statement.has_counted = True
    return _nested(stated.items())


def _twice(field: Field, first: object, second: object) -> str:
    unit = field.about.unit
    both = "" if field.kind == "list" else f" ({shown(first, unit)}, then {shown(second, unit)})"
    return f"is stated twice with different values{both}. Keep one, or write two scenarios."


def _nested(values: Iterable[tuple[str, object]]) -> dict[str, Any]:
    case: dict[str, Any] = {}
    for path, value in values:
        *parents, name = path.split(".")
        record = case
        for parent in parents:
            record = record.setdefault(parent, {})
        record[name] = value
    return case


def _read_statement(
    statement: Statement, path: str, field: Field, may_be_blank: bool
) -> Iterator[tuple[str, object]]:
    written: Any = statement.written
    if statement.is_table and field.kind == "record":
        if not may_be_blank and not any(row[-1] for row in written):
            raise ValueError("the table has no value. Write one, or remove the step.")
        yield from ((f"{path}.{leaf}", value) for leaf, value in _read_pairs(written, field))
    elif statement.is_table:
        yield path, _read_rows(written, field.children[0])
    elif not is_blank(written, field.about.unit):
        yield path, _read_value(written, field)
    elif not may_be_blank:
        raise ValueError("has no value. Write one, or remove the step.")


def _read_value(written: object, field: Field) -> object:
    if field.item.kind == "record":
        return written  # No phrase states one, and the calculator reads a program's.
    if field.kind == "list":
        items = written
        if isinstance(written, str):
            items = [unquoted(item.strip()) for item in written.replace(";", ",").split(",")]
        if not isinstance(items, list | tuple):
            raise ValueError(f"expected a list, not {items!r}")
        return [_read_value(item, field.children[0]) for item in items]
    return read_unbounded(field, written, Notation())


def _read_pairs(table: Table, record: Field) -> Iterator[tuple[str, object]]:
    if len(table[0]) != 2:
        raise ValueError("the table needs two columns, a label and its value, and no heading row")
    leaves = _leaves_named([label for label, _ in table], record)
    return _read_cells(leaves, [cell for _, cell in table])


def _read_rows(table: Table, item: Field) -> list[dict[str, Any]]:
    known = (name for path, leaf in item.leaves() for name in (path, leaf.about.label))
    heading, *rows = without_notes(table, known)
    leaves = _leaves_named(heading, item)
    if not rows:
        raise ValueError("the table has a heading but no rows. Add one, or remove the step.")
    records = []
    for number, row in enumerate(rows, start=1):
        try:
            records.append(_nested(_read_cells(leaves, row)))
        except ValueError as error:
            raise ValueError(f"row {number} under the heading: {error}") from None
    return records


def _read_cells(
    leaves: Iterable[tuple[str, Field]], cells: Iterable[str]
) -> Iterator[tuple[str, object]]:
    for (path, leaf), cell in zip(leaves, cells, strict=True):
        if not is_blank(cell, leaf.about.unit):
            try:
                yield path, _read_value(cell, leaf)
            except ValueError as error:
                raise ValueError(f"{leaf.about.label.lower()}: {error}") from None


def _leaves_named(labels: Iterable[str], record: Field) -> list[tuple[str, Field]]:
    leaves = dict(record.leaves())
    paths = paths_named(labels, {path: leaf.about.label for path, leaf in leaves.items()})
    return [(path, leaves[path]) for path in paths]


def paths_named(headings: Iterable[str], labels: dict[str, str]) -> list[str]:
    """What each heading of a data table stands for, by label or by name."""
    known = {folded(name): path for path, label in labels.items() for name in (path, label)}
    paths: list[str] = []
    for heading in headings:
        if (path := known.get(folded(heading))) is None:
            hint = suggest(heading, (label.lower() for label in labels.values()))
            raise ValueError(f"the table cannot have {heading!r}; {hint}")
        if path in paths:
            raise ValueError(f"the table has {heading!r} twice. Remove one.")
        paths.append(path)
    return paths

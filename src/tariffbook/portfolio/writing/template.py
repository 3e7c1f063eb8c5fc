"""A table to start from: a column for every input, and the worked case as its first row."""

from collections.abc import Iterator
from typing import Any

from tariffbook.core.calculating.tariff import Calculation
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.values import value_reader
from tariffbook.portfolio.table import Cell
from tariffbook.portfolio.writing.output import Output


def write_template(calculation: Calculation, output: Output) -> None:
    if output.format == "jsonl":
        cells = dict(calculation.example)
    else:
        cells = dict(_columns(calculation.case, calculation.example, ""))
    renderer = output.renderer(list(cells), len(cells))
    output.write(list(cells), renderer, [renderer([[cell] for cell in cells.values()])])


def _columns(field: Field, value: Any, path: str) -> Iterator[tuple[str, Cell]]:
    if field.kind == "record":
        for child in field.children:
            heading = f"{path}.{child.name}" if path else child.name
            yield from _columns(child, (value or {}).get(child.name), heading)
    elif field.kind == "list" and field.children[0].kind == "choice":
        yield path, ", ".join(value or ())
    elif field.kind == "list":
        for number, item in enumerate(value or [None], 1):
            yield from _columns(field.children[0], item, f"{path}.{number}")
    else:
        yield path, None if value is None else value_reader(field, FROM_PROGRAMS)(value)

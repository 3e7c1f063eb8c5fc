"""From the Given steps that change the tariff's figures to amendments."""

import os
from dataclasses import replace
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import suggest
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import folded, read_date
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.cells import NONE
from tariffbook.core.parameters.parameter import Parameter, named
from tariffbook.core.parameters.relative import is_relative, refuse_signed
from tariffbook.core.phrases import Table
from tariffbook.files.amendment_files import read_amendment
from tariffbook.scenarios.outcome import StepFailure
from tariffbook.scenarios.steps import common


def from_file(name: str, folder: Path) -> Amendment:
    """Messages name the file as the step does, since a site may publish them."""
    if PureWindowsPath(name).anchor:
        raise StepFailure("Name the amendment's file from the folder of this feature file.")
    path = folder.absolute() / name.replace("\\", "/")
    if not os.path.isfile(path):  # noqa: PTH113 Path.is_file raises if a name is too long.
        raise StepFailure(f"There is no file {name!r} in the folder of this feature file.")
    try:
        return _met(replace(read_amendment(path), file=name))
    except InvalidAmendment as error:
        error.file = name
        raise


def of_parameter(tariff: Tariff, name: str, value: str | Table) -> Amendment:
    parameter, column = _named(tariff, name)
    if column and isinstance(value, str):
        title = f"{parameter.label}, {column}: {value}"
        return _met(Amendment(tariff.id, title, {parameter.name: {column: value}}))
    if column or (parameter.is_table == isinstance(value, str) and not is_relative(value)):
        try:
            refuse_signed(value, parameter.columns[-1])
        except ValueError as error:
            raise StepFailure(f"{parameter.label}: {error}") from None
        phrase = common.PARAMETER_ROWS if parameter.is_table else common.PARAMETER
        kind = "a table" if parameter.is_table else "one figure"
        step = replace(phrase, text=phrase.text.replace("{parameter}", parameter.name)).form
        raise StepFailure(f"{parameter.label} is {kind}. Write: {step}")
    title, given = (
        (value, value) if isinstance(value, str) else ("other rows", _rows(parameter, value))
    )
    return _met(Amendment(tariff.id, f"{parameter.label}: {title}", {parameter.name: given}))


def dated(amendment: Amendment, day: str) -> Amendment:
    try:
        return _met(replace(amendment, start=read_date(day, Notation())))
    except ValueError as error:
        raise StepFailure(f"The first day: {error}") from None


def _met(amendment: Amendment) -> Amendment:
    """The same one for each row of an outline, so that a long table is amended only once."""
    alike = _first_met(repr(amendment), repr(amendment.lines))
    if not alike:
        alike.append(amendment)
    return alike[0]


@lru_cache(maxsize=16)
def _first_met(*_content: str) -> list[Amendment]:
    return []


def _named(tariff: Tariff, name: str) -> tuple[Parameter, str]:
    """The parameter and, of `rates, column Private`, the column's heading."""
    parameters = tariff.edition.parameters
    name, _, column = name.partition(", column ")
    found = named(parameters, name.strip('"'))
    if len(found) != 1:
        hint = suggest(name, [parameter.name for parameter in found] or parameters)
        raise StepFailure(f"{name!r} names no one parameter of {tariff.id}; {hint}")
    return found[0], column.strip('" ')


def _rows(parameter: Parameter, table: Table) -> dict[str, object]:
    heading, *rows = table
    labels, count = [column.label for column in parameter.columns], parameter.key_count
    given, known = list(map(folded, heading)), list(map(folded, labels))
    # Columns of values may be left out, and then stay as they are.
    has_values = 0 < len(given[count:]) == len(set(given[count:]) & set(known[count:]))
    if not (rows and (given == known or (given[:count] == known[:count] and has_values))):
        raise StepFailure(f"The table needs this heading, and a row: | {' | '.join(labels)} |")
    if not all(map(all, rows)):
        raise StepFailure("The table has an empty cell. Fill it in; 'none' removes a row.")
    if len({row[:count] for row in rows}) < len(rows):
        raise StepFailure("The table has a row twice. Remove one.")
    found: dict[str, Any] = {}
    for row in rows:
        within, cells = found, row[count:]
        for key in row[: count - 1]:
            within = within.setdefault(key, {})
        if given != known:
            columns = (labels[known.index(name, count)] for name in given[count:])
            within[row[count - 1]] = dict(zip(columns, cells, strict=True))
        else:
            within[row[count - 1]] = list(cells) if cells[1:] and {*cells} != {NONE} else cells[0]
    return found

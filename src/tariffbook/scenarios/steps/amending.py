"""From the Given steps that change the tariff's figures to amendments."""

import os
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import suggest
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import folded, read_date
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.cells import NONE
from tariffbook.core.parameters.parameter import Parameter, named
from tariffbook.core.parameters.relative import is_relative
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
        return replace(read_amendment(path), file=name)
    except InvalidAmendment as error:
        error.file = name
        raise


def of_parameter(tariff: Tariff, name: str, value: str | Table) -> Amendment:
    parameter = _named(tariff, name)
    if parameter.is_table == isinstance(value, str) and not is_relative(value):
        phrase = common.PARAMETER_ROWS if parameter.is_table else common.PARAMETER
        kind = "a table" if parameter.is_table else "one figure"
        step = replace(phrase, text=phrase.text.replace("{parameter}", parameter.name)).form
        raise StepFailure(f"{parameter.label} is {kind}. Write: {step}")
    if isinstance(value, str):
        return Amendment(tariff.id, f"{parameter.label}: {value}", {parameter.name: value})
    rows = _rows(parameter, value)
    return Amendment(tariff.id, f"{parameter.label}: other rows", {parameter.name: rows})


def dated(amendment: Amendment, day: str) -> Amendment:
    try:
        return replace(amendment, start=read_date(day, Notation()))
    except ValueError as error:
        raise StepFailure(f"The first day: {error}") from None


def _named(tariff: Tariff, name: str) -> Parameter:
    parameters = tariff.edition.parameters
    found = named(parameters, name.strip('"'))
    if len(found) != 1:
        hint = suggest(name, [parameter.name for parameter in found] or parameters)
        raise StepFailure(f"{name!r} names no one parameter of {tariff.id}; {hint}")
    return found[0]


def _rows(parameter: Parameter, table: Table) -> dict[str, object]:
    heading, *rows = table
    labels = [column.label for column in parameter.columns]
    if list(map(folded, heading)) != list(map(folded, labels)) or not rows:
        raise StepFailure(f"The table needs this heading, and a row: | {' | '.join(labels)} |")
    if not all(map(all, rows)):
        raise StepFailure("The table has an empty cell. Fill it in; 'none' removes a row.")
    count = parameter.key_count
    if len({row[:count] for row in rows}) < len(rows):
        raise StepFailure("The table has a row twice. Remove one.")
    found: dict[str, Any] = {}
    for row in rows:
        within, cells = found, row[count:]
        for key in row[: count - 1]:
            within = within.setdefault(key, {})
        within[row[count - 1]] = cells[0] if set(cells) == {NONE} or not cells[1:] else list(cells)
    return found

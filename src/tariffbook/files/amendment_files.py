"""Amendment files: reading one with the line of each key, and writing one."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import starmap
from os import PathLike
from pathlib import Path

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.display import counted
from tariffbook.core.parameters.amendments import (
    FORMAT,
    Amendment,
    InvalidAmendment,
    amendment_of,
    file_in,
    names_file,
)
from tariffbook.core.parameters.differences import FIRST_ROWS, MOST_ROWS
from tariffbook.core.parameters.editions import Edition
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.files.case_files import case_file_of, line_of, read_case_file
from tariffbook.files.errors import FileProblem
from tariffbook.files.table_files import read_table
from tariffbook.files.toml_text import outside_quotes, toml_line

_OPENING = """\
## An amendment. It changes nothing yet: remove the single # before a line, and edit its value.
## A value may also be "raised by 5%" or "lowered by 5%". After a table's name alone, or its
## name and a column's, that is for every row. A new key adds a row, and "none" removes one.
format = {format}
tariff = "{tariff}"
title = "A proposal"
# from = YYYY-MM-DD  ## With a first day, it is an edition.{after}

[parameters]
## The figures are {basis}."""
_UNQUOTED_RISE = re.compile(r"([=\[,][ \t]*)(\+\d[\d.]*)(?=[ \t]*(?:[,\]}#\n]|$))")


def read_amendment(path: str | PathLike[str]) -> Amendment:
    """Raises InvalidAmendment."""
    try:
        file = read_case_file(str(Path(path)))
        if _UNQUOTED_RISE.search(file.text):  # TOML would drop the sign of +5 in silence.
            quoted = outside_quotes(file.text, lambda part: _UNQUOTED_RISE.sub(r'\1"\2"', part))
            file = case_file_of(file.name, quoted)
    except FileProblem as error:
        raise InvalidAmendment("amendment", error.message, error.file, error.line) from None
    return with_files(amendment_of(file.case, file.name, _Lines(file.text)), Path(path).parent)


def with_files(amendment: Amendment, folder: Path = Path()) -> Amendment:
    """With the text of each table that it takes from a file, so that it needs the file no more."""
    parameters = dict(amendment.parameters)
    for name, raw in amendment.parameters.items():
        if isinstance(raw, Mapping) and names_file(raw) and not file_in(raw):
            place = ("parameters", str(name))
            if len(raw) > 1:
                raise amendment.fault(place, "takes its rows from a file, so it can name no others")
            try:
                text = read_table(_table_path(folder, raw["file"]))
            except FileProblem as error:
                raise amendment.fault(place, f"{raw['file']} {error.message}") from None
            parameters[name] = {**raw, "text": text}
    return replace(amendment, parameters=parameters)


def files_read(amendment: Amendment) -> list[str]:
    """Its own file, and those that it takes tables from."""
    folder, tables = Path(amendment.file).parent, map(file_in, amendment.parameters.values())
    return [amendment.file, *(str(_table_path(folder, table.name)) for table in tables if table)]


def _table_path(folder: Path, name: str) -> Path:
    return folder / name.replace("\\", "/")


@dataclass(frozen=True)
class _Lines(Mapping[tuple[str, ...], int]):
    """A line is looked for only when its key is at fault."""

    _text: str

    def __getitem__(self, path: tuple[str, ...]) -> int:
        return line_of(self._text, path) or 1

    def __iter__(self) -> Iterator[tuple[str, ...]]:
        return iter(())

    def __len__(self) -> int:
        return 0


def amendment_text(
    tariff: str, title: str, start: date | None, values: Mapping[tuple[str, ...], object]
) -> str:
    """A whole file. Each of `values` is under a parameter's name and the keys within it."""
    about = {"format": FORMAT, "tariff": tariff, "title": title, "from": start}
    head = (toml_line([key], value) for key, value in about.items() if value)
    return "\n".join([*head, "", "[parameters]", *starmap(toml_line, values.items()), ""])


def starter(tariff: Tariff, edition: Edition, *, is_full: bool = False) -> str:
    """Every figure of the edition, in a line that counts only once its # is removed."""
    after = f" It must be after {edition.start}." if edition.start else ""
    basis = "; ".join(map(str, edition.amendments))
    basis = f"as amended by: {basis}" if basis else "as printed"
    lines = [_OPENING.format(format=FORMAT, tariff=tariff.id, after=after, basis=basis)]
    for parameter in edition.parameters.values():
        lines += ["", f"## {parameter.label} (clause {parameter.clause})"]
        lines += _starting_lines(parameter, is_full)
    return "\n".join([*lines, ""])


def _starting_lines(parameter: Parameter, is_full: bool) -> Iterator[str]:
    count, rows = parameter.key_count, parameter.rows
    if count:
        keys, values = (
            ", ".join(column.label for column in columns)
            for columns in (parameter.key_columns, parameter.value_columns)
        )
        yield f"## {keys} = {values}"
    shown = rows if is_full or len(rows) <= MOST_ROWS else rows[:FIRST_ROWS]
    for row in shown:
        texts = [column.text(cell) for column, cell in zip(parameter.columns, row, strict=True)]
        cells = texts[count:]
        yield f"# {toml_line([parameter.name, *texts[:count]], cells if cells[1:] else cells[0])}"
    if more := len(rows) - len(shown):
        yield f"## … and {counted(more, 'more row')}. Name any of them, or replace them all:"
        yield f"# {toml_line([parameter.name, 'file'], f'{parameter.name}.csv')}"

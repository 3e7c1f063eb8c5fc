"""Amendment files: reading one with the line of each key, and writing one to start from."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import (
    FORMAT,
    Amendment,
    InvalidAmendment,
    amendment_of,
    file_in,
    names_file,
)
from tariffbook.files.case_files import read_case_file
from tariffbook.files.errors import FileProblem
from tariffbook.files.table_files import read_table

_OPENING = """\
# An amendment. Change the figures that it amends, and delete the others: what it does
# not name stays as it was, and in an edition what it does name is set anew.
# In a table, a new key adds a row, and "none" for a value removes one.
format = {format}
tariff = "{tariff}"
title = "A proposal"
# from = YYYY-MM-DD  # With a first day, it is an edition.

[parameters]
"""


def read_amendment(path: str | PathLike[str]) -> Amendment:
    """Read an amendment file once, to pass in `amendments` for many cases.

    Raises:
        InvalidCase: The file cannot be used. The message names it, and the line.
    """
    try:
        file = read_case_file(str(Path(path)))
    except FileProblem as error:
        raise InvalidAmendment("amendment", error.message, error.file, error.line) from None
    lines = _Lines(re.sub(r"(?m)^[ \t]*#.*", "", file.text))
    return with_files(amendment_of(file.case, file.name, lines), Path(path).parent)


def with_files(amendment: Amendment, folder: Path = Path()) -> Amendment:
    """With the text of each table that it takes from a file, so that it needs the file no more."""
    parameters = dict(amendment.parameters)
    for name, raw in amendment.parameters.items():
        if isinstance(raw, Mapping) and names_file(raw) and not file_in(raw):
            place = ("parameters", str(name))
            if len(raw) > 1:
                raise amendment.fault(place, "takes its rows from a file, so it can name no others")
            try:
                text = read_table(folder / raw["file"].replace("\\", "/"))
            except FileProblem as error:
                raise amendment.fault(place, f"{raw['file']} {error.message}") from None
            parameters[name] = {**raw, "text": text}
    return replace(amendment, parameters=parameters)


class _Lines(Mapping[tuple[str, ...], int]):
    """tomllib keeps no places. So when a key is at fault, it is looked for after its table's."""

    def __init__(self, text: str) -> None:
        self._text = text

    def __getitem__(self, path: tuple[str, ...]) -> int:
        start = end = 0
        for key in path:
            pattern = rf"(?m)(?:^|[\[{{,.])[ \t]*[\"']?{re.escape(key)}[\"']?\s*[:=.\]]"
            if not (found := re.compile(pattern).search(self._text, end)):
                raise KeyError(path)
            start, end = found.start(), found.end() - 1
        return self._text.count("\n", 0, start) + 1

    def __iter__(self) -> Iterator[tuple[str, ...]]:
        return iter(())

    def __len__(self) -> int:
        return 0


def starter(tariff: Tariff) -> str:
    """Every parameter as printed, so that the file amends nothing until it is edited."""
    # Imported here, as reading an amendment must need only Python.
    import tomlkit
    from tomlkit.items import KeyType, SingleKey

    parts = [_OPENING.format(format=FORMAT, tariff=tariff.id)]
    for parameter in sorted(tariff.edition.parameters.values(), key=lambda p: p.is_table):
        value = parameter.to_json()["value"]
        entry: dict[str, object] = {parameter.name: value}
        if isinstance(value, Mapping):
            key, *cells = (column.label for column in parameter.columns)
            rows = tomlkit.table()
            rows.comment(f"{key} = {', '.join(cells)}")
            for key, cells in value.items():
                # All in quotes, so that whoever adds the row 1.5 writes it so too.
                rows.add(SingleKey(key, KeyType.Basic), cells)
            entry = {"parameters": {parameter.name: rows}}
        parts.append(f"# {parameter.label} (clause {parameter.clause})\n{tomlkit.dumps(entry)}")
    return "\n".join(parts)

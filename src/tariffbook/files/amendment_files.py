"""Amendment files: reading one with the line of each key, and writing one to start from."""

import re
from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import FORMAT, Amendment, InvalidAmendment, amendment_of
from tariffbook.files.case_files import read_case_file
from tariffbook.files.errors import FileProblem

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
    code = re.sub(r"(?m)^[ \t]*#.*", "", file.text)
    return amendment_of(file.case, file.name, dict(_lines(code, file.case, (), 0)))


def _lines(
    text: str, record: Mapping[str, Any], path: tuple[str, ...], start: int
) -> Iterator[tuple[tuple[str, ...], int]]:
    """tomllib keeps no places, so each key is looked for after its table's."""
    for key, value in record.items():
        pattern = re.compile(rf"(?:^|[\[{{,.])[ \t]*[\"']?{re.escape(key)}[\"']?\s*[:=.\]]", re.M)
        if found := pattern.search(text, start):
            yield (*path, key), text.count("\n", 0, found.start()) + 1
            if isinstance(value, Mapping):
                yield from _lines(text, value, (*path, key), found.end() - 1)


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

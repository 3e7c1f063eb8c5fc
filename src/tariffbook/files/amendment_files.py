"""Amendment files: reading one with the line of each key, and writing one to start from."""

import json
import re
from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import FORMAT, Amendment, InvalidAmendment, amendment_of
from tariffbook.files.case_files import read_case_file
from tariffbook.files.errors import FileProblem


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
    lines = [
        "# An amendment. Change the figures that it amends, and delete the others: what it does",
        "# not name stays as it was, and in an edition what it does name is set anew.",
        '# In a table, a new key adds a row, and "none" for a value removes one.',
        f"format = {FORMAT}",
        f"tariff = {_quoted(tariff.id)}",
        'title = "A proposal"',
        "# from = YYYY-MM-DD  # With a first day, it is an edition.",
        "",
        "[parameters]",
    ]
    for parameter in sorted(tariff.edition.parameters.values(), key=lambda p: p.is_table):
        lines += ["", f"# {parameter.label} (clause {parameter.clause})"]
        value = parameter.to_json()["value"]
        if isinstance(value, Mapping):
            key, *cells = (column.label for column in parameter.columns)
            lines += [f"[parameters.{parameter.name}]  # {key} = {', '.join(cells)}"]
            lines += (f"{_quoted(key)} = {_quoted(cells)}" for key, cells in value.items())
        else:
            lines.append(f"{parameter.name} = {_quoted(value)}")
    return "\n".join(lines) + "\n"


def _quoted(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)

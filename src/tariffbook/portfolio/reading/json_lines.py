"""JSON Lines: one case a line, nested or with dotted names."""

import json
from collections.abc import Iterator
from functools import partial
from typing import Any

from tariffbook.files.case_files import parse_json
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.header import Table
from tariffbook.portfolio.reading.text_file import TextFile, line_count, lines_of
from tariffbook.portfolio.table import MOST_COLUMNS, Absent, Batch, Block, Cell, Faulty
from tariffbook.portfolio.workers import mapped

_Stretch = tuple[int, str]
"""The number of a line, and the text of some lines from there on."""


def _records(stretch: _Stretch) -> Iterator[tuple[int, dict[str, Any] | Faulty]]:
    lines = enumerate(map(str.strip, lines_of(stretch[1])), stretch[0])
    return ((row, _record(line)) for row, line in lines if line)


def _block(stretch: _Stretch, names: list[str]) -> Block:
    def cells(record: dict[str, Any] | Faulty) -> list[Cell]:
        if isinstance(record, Faulty):
            return [*(Absent.CELL for _ in names), record]
        return [record.get(name, Absent.CELL) for name in names]

    return Block.of([(row, cells(record)) for row, record in _records(stretch)], len(names))


def _record(line: str) -> dict[str, Any] | Faulty:
    try:
        record = parse_json(line)
    except json.JSONDecodeError as error:
        return Faulty(line, f"is not valid JSON: {error.msg} (character {error.colno})")
    except ValueError as error:
        return Faulty(line, str(error).replace(". Keep", ": keep").removesuffix("."))
    return record if isinstance(record, dict) else Faulty(line, "is not a JSON object")


def read_jsonl(file: TextFile) -> Table:
    """The headings are the names of all lines, in the order in which they first come."""
    names: dict[str, None] = {}
    for more in mapped(_names, _stretches(file)):
        names |= more
        if len(names) > MOST_COLUMNS:
            break
    batches = partial(_batches, file, list(names))
    return Table(name=file.name, headings=list(names), header=None, batches=batches)


def first_fault(file: TextFile) -> FileProblem:
    """Why a file has no line that can be read."""
    records = (record for stretch in _stretches(file) for record in _records(stretch))
    faults = ((row, record.cause) for row, record in records if isinstance(record, Faulty))
    row, cause = next(faults, (1, "names no field"))
    return FileProblem(file.name, f"has no line that holds a case: this one {cause}", row)


def _names(stretch: _Stretch) -> dict[str, None]:
    records = (record for _, record in _records(stretch) if isinstance(record, dict))
    return {name: None for record in records for name in record}


def _stretches(file: TextFile, width: int = 0) -> Iterator[_Stretch]:
    with file.opened() as stream:
        row = 1
        while text := file.stretch(stream, row, width):
            yield row, text
            row += line_count(text)


def _batches(file: TextFile, names: list[str]) -> Iterator[Batch]:
    for row, text in _stretches(file, len(names)):
        yield Batch(partial(_block, (row, text), names), row + line_count(text) - 1, {})

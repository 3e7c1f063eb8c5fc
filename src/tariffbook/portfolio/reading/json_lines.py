"""JSON Lines: one case a line, nested or with dotted names."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from tariffbook.files.case_files import parse_json
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.source import Table
from tariffbook.portfolio.reading.text_file import TextFile, line_count, lines_of
from tariffbook.portfolio.table import MOST_COLUMNS, Absent, Block, Cell, Faulty, Mark
from tariffbook.portfolio.workers import mapped


@dataclass(frozen=True)
class _Lines:
    text: str
    first_row: int
    last_row: int
    names: list[str]
    marks: dict[int, Mark] = field(default_factory=dict)

    def records(self) -> Iterator[tuple[int, dict[str, Any] | Faulty]]:
        for row, line in enumerate(map(str.strip, lines_of(self.text)), self.first_row):
            if line:
                yield row, _record(line)

    def block(self) -> Block:
        rows = [(row, self._cells(record)) for row, record in self.records()]
        return Block.of(rows, len(self.names))

    def _cells(self, record: dict[str, Any] | Faulty) -> list[Cell]:
        if isinstance(record, Faulty):
            return [*(Absent.CELL for _ in self.names), record]
        return [record.get(name, Absent.CELL) for name in self.names]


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
    for more in mapped(_names, _batches(file, [])):
        names |= more
        if len(names) > MOST_COLUMNS:
            break
    batches = partial(_batches, file, list(names))
    return Table(name=file.name, headings=list(names), header=None, batches=batches)


def first_fault(file: TextFile) -> FileProblem:
    """Why a file has no line that can be read."""
    records = (record for batch in _batches(file, []) for record in batch.records())
    faults = ((row, record.cause) for row, record in records if isinstance(record, Faulty))
    row, cause = next(faults, (1, "names no field"))
    return FileProblem(file.name, f"has no line that holds a case: this one {cause}", row)


def _names(batch: _Lines) -> dict[str, None]:
    records = (record for _, record in batch.records() if isinstance(record, dict))
    return {name: None for record in records for name in record}


def _batches(file: TextFile, names: list[str]) -> Iterator[_Lines]:
    with file.opened() as stream:
        row = 1
        while text := file.stretch(stream, row, len(names)):
            count = line_count(text)
            yield _Lines(text, row, row + count - 1, names)
            row += count

"""JSON Lines: one case a line, nested or with dotted names."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from tariffbook.files.case_files import parse_json
from tariffbook.portfolio.reading.text_file import TextFile, line_ends, lines_of
from tariffbook.portfolio.table import MOST_COLUMNS, Absent, Cell, Faulty, Row, Table
from tariffbook.portfolio.workers import mapped


@dataclass(frozen=True)
class _Lines:
    text: str
    first_row: int
    names: list[str]

    def records(self) -> Iterator[tuple[int, dict[str, Any] | Faulty]]:
        for row, line in enumerate(map(str.strip, lines_of(self.text)), self.first_row):
            if line:
                yield row, _record(line)

    def rows(self) -> list[Row]:
        return [(row, self._cells(record)) for row, record in self.records()]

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
        return Faulty(line, str(error).removesuffix("."))
    return record if isinstance(record, dict) else Faulty(line, "is not a JSON object")


def read_jsonl(file: TextFile) -> Table:
    """The headings are the names of all lines, in the order in which they first come."""
    names: dict[str, None] = {}
    for more in mapped(_names, _batches(file, [])):
        names |= more
        if len(names) > MOST_COLUMNS:
            break
    return Table(
        headings=list(names), header_row=None, batches=partial(_batches, file, list(names))
    )


def _names(batch: _Lines) -> dict[str, None]:
    records = (record for _, record in batch.records() if isinstance(record, dict))
    return {name: None for record in records for name in record}


def _batches(file: TextFile, names: list[str]) -> Iterator[_Lines]:
    with file.opened() as stream:
        row = 1
        while text := file.stretch(stream, row, len(names)):
            yield _Lines(text, row, names)
            row += line_ends(text)

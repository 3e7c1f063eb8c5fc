"""Choosing the sheet that holds the portfolio, and reading it once."""

import pickle
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from tariffbook.core.errors import suggest
from tariffbook.core.fields import Field
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.cell_text import cell_text
from tariffbook.portfolio.reading.headings import find_header, no_header
from tariffbook.portfolio.reading.xlsx.markup import PastLimit
from tariffbook.portfolio.reading.xlsx.sheet_cells import SheetReader
from tariffbook.portfolio.reading.xlsx.workbook import Sheet, Workbook
from tariffbook.portfolio.table import BATCH_CELLS, Cell, Row, Table

_DAMAGE = (BadZipFile, zlib.error, EOFError, ExpatError, RuntimeError)
_NONSENSE = (LookupError, ValueError, ArithmeticError)


@dataclass(frozen=True)
class _Rows:
    parsed: list[Row]
    width: int

    def rows(self) -> list[Row]:
        return [(row, cells + [""] * (self.width - len(cells))) for row, cells in self.parsed]


def read_xlsx(path: Path, name: str, case: Field, wanted: str | None, scratch: Path) -> Table:
    try:
        with ZipFile(path) as archive:
            book = Workbook(archive)
            sheet, header = _choose(book, name, case, wanted)
            return _spooled(book, sheet, header, scratch / "rows")
    except PastLimit as error:
        raise FileProblem(name, str(error)) from None
    except (*_DAMAGE, *_NONSENSE) as error:
        message = f"is not a sound XLSX workbook ({str(error)[:100]}): save it again as XLSX or CSV"
        raise FileProblem(name, message) from None


def _choose(book: Workbook, name: str, case: Field, wanted: str | None) -> tuple[Sheet, Row]:
    if wanted is None:
        sheets = [sheet for sheet in book.sheets if not sheet.is_hidden]
    elif not (sheets := [s for s in book.sheets if s.name.casefold() == wanted.casefold()]):
        hint = suggest(wanted, (sheet.name for sheet in book.sheets))
        raise FileProblem(name, f"has no sheet {wanted!r}; {hint}")
    headers = {
        sheet: find_header(chain.from_iterable(SheetReader(book, sheet).batches()), case)
        for sheet in sheets
    }
    # A sheet of notes may well name one field.
    least = min(2, max((count for count, _ in headers.values()), default=0))
    found = [(sheet, row) for sheet, (count, row) in headers.items() if row and count >= least]
    if not found:
        raise FileProblem(name, no_header(case))
    if len(found) > 1:
        names = ", ".join(repr(sheet.name) for sheet, _ in found)
        raise FileProblem(name, f"has cases on several sheets ({names}): choose one with --sheet")
    return found[0]


def _spooled(book: Workbook, sheet: Sheet, header: Row, spool: Path) -> Table:
    """Parsing is slow and the rows are needed twice, so they wait in a private folder."""
    header_row, headings = header
    reader, width = SheetReader(book, sheet), len(headings)
    with spool.open("wb") as stream:
        for batch in reader.batches():
            if rows := [row for row in batch if row[0] > header_row]:
                width = max(width, *(len(cells) for _, cells in rows))
                pickle.dump(rows, stream)
    others = ", ".join(repr(other.name) for other in book.sheets if other != sheet)
    return Table(
        headings=[*map(cell_text, headings), *[""] * (width - len(headings))],
        header_row=header_row,
        batches=partial(_batches, spool, width, reader.merged),
        epoch=book.epoch,
        remarks=[f"Read the sheet {sheet.name!r}; not read or copied: {others}"] if others else [],
    )


def _batches(spool: Path, width: int, merged: list[tuple[int, int, int]]) -> Iterator[_Rows]:
    starts: dict[int, list[tuple[int, int]]] = {}
    for column, first, last in merged:
        if last > first:
            starts.setdefault(first, []).append((column, last))
    spans: list[tuple[int, int, Cell]] = []
    with spool.open("rb") as stream:
        while stream.peek(1):
            rows: list[Row] = pickle.load(stream)
            # A cell merged down several rows speaks for each of them.
            for row, cells in rows if starts else ():
                spans = [span for span in spans if span[1] >= row]
                for column, _, cell in spans:
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = cell
                spans += [(c, last, cells[c]) for c, last in starts.get(row, ()) if c < len(cells)]
            step = BATCH_CELLS // width
            yield from (_Rows(rows[at : at + step], width) for at in range(0, len(rows), step))

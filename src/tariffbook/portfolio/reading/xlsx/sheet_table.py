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
from tariffbook.core.inputs.fields import Field
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.header import Header, find_header, no_header
from tariffbook.portfolio.reading.source import Table
from tariffbook.portfolio.reading.xlsx.markup import Unreadable
from tariffbook.portfolio.reading.xlsx.merged_cells import MergedCells
from tariffbook.portfolio.reading.xlsx.sheet_cells import Merge, SheetReader
from tariffbook.portfolio.reading.xlsx.workbook import Sheet, Workbook
from tariffbook.portfolio.table import BATCH_CELLS, Block, Mark, Row, total_mark

_DAMAGE = (BadZipFile, zlib.error, EOFError, ExpatError, RuntimeError)
_NONSENSE = (LookupError, ValueError, ArithmeticError)


@dataclass(frozen=True)
class _Rows:
    rows: list[Row]
    width: int
    marks: dict[int, Mark]

    @property
    def last_row(self) -> int:
        return self.rows[-1][0]

    def block(self) -> Block:
        full = [(row, cells + [""] * (self.width - len(cells))) for row, cells in self.rows]
        return Block.of(full, self.width)


def read_xlsx(path: Path, name: str, case: Field, wanted: str | None, scratch: Path) -> Table:
    try:
        with ZipFile(path) as archive:
            book = Workbook(archive)
            sheet, header = _choose(book, name, case, wanted)
            return _spooled(name, book, sheet, header, scratch / "rows")
    except Unreadable as error:
        raise FileProblem(name, str(error)) from None
    except (*_DAMAGE, *_NONSENSE) as error:
        message = f"is not a sound XLSX workbook ({str(error)[:100]}): save it again as XLSX or CSV"
        raise FileProblem(name, message) from None


def _choose(book: Workbook, name: str, case: Field, wanted: str | None) -> tuple[Sheet, Header]:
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
    least = min(2, max((len(header.inputs) for header in headers.values() if header), default=0))
    found = [(sheet, h) for sheet, h in headers.items() if h and len(h.inputs) >= least]
    if not found:
        raise FileProblem(name, no_header(case))
    if len(found) > 1:
        names = ", ".join(repr(sheet.name) for sheet, _ in found)
        raise FileProblem(name, f"has cases on several sheets ({names}): choose one with --sheet")
    return found[0]


def _spooled(name: str, book: Workbook, sheet: Sheet, header: Header, spool: Path) -> Table:
    """Parsing is slow and the rows are needed twice, so they wait in a private folder."""
    reader, width = SheetReader(book, sheet), len(header.headings)
    with spool.open("wb") as stream:
        for batch in reader.batches():
            if rows := [r for r in batch if r[0] > header.last_row or r[0] in header.strays]:
                width = max(width, *(len(cells) for _, cells in rows))
                pickle.dump(rows, stream)
    total = total_mark("its formula adds up other rows")
    sums = {row: total for row, columns in reader.sums.items() if header.kinds.keys() & columns}
    headings = [*header.headings, *[""] * (width - len(header.headings))]
    others = ", ".join(repr(other.name) for other in book.sheets if other != sheet)
    return Table(
        name=name,
        headings=headings,
        header=header,
        batches=partial(_batches, spool, width, header, reader.merges, sums | header.strays),
        epoch=book.epoch,
        remarks=[f"Read the sheet {sheet.name!r}; not read or copied: {others}"] if others else [],
    )


def _batches(
    spool: Path, width: int, header: Header, merges: list[Merge], known: dict[int, Mark]
) -> Iterator[_Rows]:
    merged, step = MergedCells(merges, header, width), BATCH_CELLS // width
    with spool.open("rb") as stream:
        while stream.peek(1):
            spooled: list[Row] = pickle.load(stream)
            for rows in (spooled[at : at + step] for at in range(0, len(spooled), step)):
                found = ((row, merged.fill(row, cells)) for row, cells in rows)
                marks = {row: mark for row, own in found if (mark := known.get(row, own))}
                yield _Rows(rows, width, marks)

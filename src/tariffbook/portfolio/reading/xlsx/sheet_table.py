"""Choosing the sheet that holds the portfolio, and reading it once."""

import pickle
import zlib
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from tariffbook.core.errors import suggest
from tariffbook.core.inputs.fields import Field
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.header import (
    HEADER_WITHIN_ROWS,
    Header,
    Table,
    find_header,
    no_header,
    unread_cases,
)
from tariffbook.portfolio.reading.row_cases import DAY_NUMBERS
from tariffbook.portfolio.reading.xlsx.markup import Unreadable
from tariffbook.portfolio.reading.xlsx.number_formats import formatted
from tariffbook.portfolio.reading.xlsx.sheet_cells import Merge, SheetReader
from tariffbook.portfolio.reading.xlsx.workbook import Sheet, Workbook
from tariffbook.portfolio.table import (
    BATCH_CELLS,
    EPOCH_1904,
    Batch,
    Block,
    Cell,
    Faulty,
    Formatted,
    Mark,
    Row,
    column_letter,
    is_blank,
    total_mark,
)

_DAMAGE = (BadZipFile, zlib.error, EOFError, ExpatError, RuntimeError)
_NONSENSE = (LookupError, ValueError, ArithmeticError)


def read_xlsx(path: Path, name: str, case: Field, wanted: str | None, scratch: Path) -> Table:
    try:
        with ZipFile(path) as archive:
            book = Workbook(archive)
            sheet, header = _choose(book, name, case, wanted)
            return _spooled(name, book, sheet, header, scratch / f"{path.name[:50]}.rows")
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
    rows = {sheet: chain.from_iterable(SheetReader(book, sheet).batches()) for sheet in sheets}
    tops = {sheet: list(islice(rows[sheet], HEADER_WITHIN_ROWS)) for sheet in sheets}
    headers = {sheet: find_header(top, case) for sheet, top in tops.items()}
    # A sheet of notes may well name one field.
    least = min(2, max((len(header.inputs) for header in headers.values() if header), default=0))
    found = [(sheet, h) for sheet, h in headers.items() if h and len(h.inputs) >= least]
    if not found:
        raise FileProblem(name, no_header(case))
    if len(found) > 1:
        names = ", ".join(repr(sheet.name) for sheet, _ in found)
        raise FileProblem(name, f"has cases on several sheets ({names}): choose one with --sheet")
    chosen, header = found[0]
    for sheet, top in tops.items():
        if sheet != chosen and (fault := unread_cases(top, header)):
            mend = f"Mend it, or read {chosen.name!r} alone with --sheet"
            raise FileProblem(
                name, f"the sheet {sheet.name!r} seems to hold cases too, but {fault}. {mend}"
            )
    return chosen, header


def _spooled(name: str, book: Workbook, sheet: Sheet, header: Header, spool: Path) -> Table:
    """Parsing is slow and the rows are needed twice, so they wait in a private folder."""
    reader, width = SheetReader(book, sheet), len(header.headings)
    with spool.open("wb") as stream:
        for batch in reader.batches():
            if rows := [r for r in batch if r[0] > header.last_row or r[0] in header.strays]:
                if book.epoch == EPOCH_1904:
                    _date_day_numbers(rows, header)
                width = max(width, *(len(cells) for _, cells in rows))
                pickle.dump(rows, stream)
    total = total_mark("its formula adds up or averages other rows")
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


def _date_day_numbers(rows: list[Row], header: Header) -> None:
    """Outside its workbook, a day's number that counts from 1904 would mean another day."""
    for _, cells in rows:
        for index, cell in enumerate(cells):
            value = cell.value if type(cell) is Formatted else cell
            if header.kinds.get(index) == "date" and type(value) is int and value in DAY_NUMBERS:
                cells[index] = formatted(value, "yyyy-mm-dd", EPOCH_1904)


def _batches(
    spool: Path, width: int, header: Header, merges: list[Merge], known: dict[int, Mark]
) -> Iterator[Batch]:
    merged, step = MergedCells(merges, header, width), BATCH_CELLS // width
    with spool.open("rb") as stream:
        while stream.peek(1):
            spooled: list[Row] = pickle.load(stream)
            for rows in (spooled[at : at + step] for at in range(0, len(spooled), step)):
                found = [(row, merged.fill(row, cells)) for row, cells in rows]
                marks = {row: mark for row, own in found if (mark := known.get(row, own))}
                yield Batch(partial(Block.of, rows, width), rows[-1][0], marks)


class MergedCells:
    """Takes a sheet's rows in order."""

    def __init__(self, merges: list[Merge], header: Header, width: int) -> None:
        self.inputs, self.width = header.inputs, width
        self.starts: dict[int, list[Merge]] = {}
        for merge in merges:
            self.starts.setdefault(merge.top, []).append(merge)
        self.open: list[tuple[Merge, Cell]] = []

    def fill(self, row: int, cells: list[Cell]) -> Mark | None:
        """Fill in empty and covered cells, and mark a row that takes any from a row above."""
        cells += [""] * (self.width - len(cells))
        if not (self.open or row in self.starts):
            return None
        self.open = [(merge, cell) for merge, cell in self.open if merge.bottom >= row] + [
            (merge, cells[merge.left])
            for merge in self.starts.get(row, ())
            if merge.left < self.width and not is_blank(cells[merge.left])
        ]
        shared = [merge for merge, _ in self.open if merge.top < row]
        covered = {index for merge in shared for index in range(merge.left, merge.right + 1)}
        has_own = any(not is_blank(cells[index]) for index in self.inputs.keys() - covered)
        for merge, cell in self.open:
            cells[merge.left] = cell
            # One figure across several inputs may be meant for each, or for all together.
            cause = f"is merged with other columns ({_name(merge)}): give each its own value"
            for index in range(merge.left + 1, min(merge.right + 1, self.width)):
                cells[index] = Faulty("", cause)
        if not shared:
            return None
        nearest = max(shared)
        where = f"row {nearest.top}, by merged cells ({_name(nearest)})"
        if has_own:
            return Mark("note", f"is rated as a case of its own, though it is joined to {where}")
        return Mark("invalid", f"only continues {where}: a case is rated once, so give it one row")


def _name(merge: Merge) -> str:
    return f"{column_letter(merge.left)}{merge.top}:{column_letter(merge.right)}{merge.bottom}"

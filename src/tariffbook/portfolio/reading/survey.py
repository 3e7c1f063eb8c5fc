"""A first pass over the whole table, for what no row tells alone: notation, totals, headers."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from decimal import localcontext

from tariffbook.core.money import ARITHMETIC
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.reading.header import Header, two_headers
from tariffbook.portfolio.reading.notation_evidence import Evidence, evidence_in, kinds_of
from tariffbook.portfolio.reading.source import Table
from tariffbook.portfolio.reading.total_figures import Digest, Layout
from tariffbook.portfolio.reading.totals import Ledger
from tariffbook.portfolio.table import Batch, Block, Mark, is_blank, texts_of
from tariffbook.portfolio.workers import mapped


@dataclass
class Survey:
    rows: int = 0
    """Those that come out: rated, or reported."""
    titles: int = 0
    """Rows above the header that are no cases, and repeats of the header."""
    last_row: int = 0
    has_full_rows: bool = False
    """Whether any row has just as many cells as the header."""
    evidence: Evidence = field(default_factory=Evidence)
    marks: dict[int, Mark] = field(default_factory=dict)


@dataclass
class _Part:
    """What one batch shows."""

    rows: int
    has_full_rows: bool
    evidence: Evidence
    repeats: list[int]
    rivals: list[int]
    digest: Digest | None


def survey(
    table: Table, columns: Columns, currency: str, finds_totals: bool, tick: Callable[[int], None]
) -> Survey:
    header, layout = table.header, Layout.of(columns, currency)
    whole = Survey(titles=header.titles, last_row=header.last_row) if header else Survey()
    surveyor, ledger = _Surveyor(header, columns, layout), Ledger(layout)
    waiting: deque[Batch] = deque()

    def batches() -> Iterator[Batch]:
        for batch in table.batches():
            waiting.append(batch)
            yield batch

    with closing(mapped(surveyor, batches())) as parts, localcontext(ARITHMETIC):
        for part in parts:
            batch = waiting.popleft()
            if header and part.rivals:
                raise FileProblem(table.name, two_headers(header.first_row, part.rivals[0]))
            whole.rows += part.rows
            whole.titles += len(part.repeats)
            whole.last_row = max(whole.last_row, batch.last_row)
            whole.has_full_rows |= part.has_full_rows
            whole.evidence.merge(part.evidence)
            whole.marks |= dict.fromkeys(part.repeats, Mark("title"))
            if finds_totals and layout.figures and not (part.digest and ledger.skip(part.digest)):
                breaks = [row for row, mark in batch.marks.items() if mark.kind == "total"]
                block = _trusted(batch.block(), batch, part.repeats)
                ledger.take(layout.lines(block), [*breaks, *part.repeats])
            tick(whole.rows)
    whole.marks |= ledger.marks
    return whole


def _trusted(block: Block, batch: Batch, repeats: list[int]) -> Block:
    """The cells of a row that is too long may have slipped into the wrong columns."""
    width = len(block.columns)
    long = [row for row, cells in block.misfits.items() if not all(map(is_blank, cells[width:]))]
    faulty = [row for row, mark in batch.marks.items() if mark.kind != "note"]
    return block.without({*long, *faulty, *repeats})


@dataclass(frozen=True)
class _Surveyor:
    header: Header | None
    columns: Columns
    layout: Layout

    def __call__(self, batch: Batch) -> _Part:
        block = batch.block()
        repeats, rivals = self._headers(block, self.header) if self.header else ([], [])
        trusted = _trusted(block, batch, repeats)
        return _Part(
            rows=len(block.numbers) - len(repeats),
            has_full_rows=len(block.misfits) + len(repeats) < len(block.numbers),
            evidence=evidence_in(trusted, kinds_of(self.columns)),
            repeats=repeats,
            rivals=rivals,
            digest=None if batch.marks or repeats else self.layout.digest(trusted),
        )

    def _headers(self, block: Block, header: Header) -> tuple[list[int], list[int]]:
        """The rows that repeat the header, and those that are another."""
        repeats, rivals = [], []
        for position in self._wordy(block, header):
            row = block.numbers[position]
            cells = block.misfits.get(row) or block.cells(position)
            if row > header.last_row and header.is_repeated_by(cells):
                repeats.append(row)
            elif row > header.last_row and header.is_rivalled_by(cells):
                rivals.append(row)
        return repeats, rivals

    def _wordy(self, block: Block, header: Header) -> list[int]:
        """The rows with no figure where cases have theirs. One column mostly clears them all."""
        positions = list(range(len(block.numbers)))
        for index in header.kinds:
            cells = block.columns[index]
            texts = texts_of(cells)
            if min(texts, default="0") >= "0" and max(texts, default="0") < ":":
                return []
            positions = [
                at for at in positions if type(cells[at]) is str and not texts[at][:1].isdigit()
            ]
        return positions

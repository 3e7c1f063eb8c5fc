"""A first pass over the whole table, for what no row tells alone: notation, totals, headers."""

import logging
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field

from tariffbook.core.display import number
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.reading.columns import Columns
from tariffbook.portfolio.reading.header import Header, Table, two_headers
from tariffbook.portfolio.reading.notation_evidence import Evidence, evidence_in
from tariffbook.portfolio.reading.total_signs import Layout, Sign
from tariffbook.portfolio.reading.totals import Ledger
from tariffbook.portfolio.table import Batch, Block, Mark, is_blank
from tariffbook.portfolio.workers import mapped

log = logging.getLogger(__name__)
Entries = tuple[Sequence[int], list[int], dict[int, Sign]]


@dataclass
class Survey:
    rows: int = 0
    """Those that come out: rated, or reported."""
    titles: int = 0
    """Rows above the header that are no cases, and repeats of the header."""
    last_row: int = 0
    has_full_rows: bool = False
    """Whether any row has just as many cells as the header."""
    evidence: Evidence = field(default_factory=dict)
    marks: dict[int, Mark] = field(default_factory=dict)

    def merge(self, later: "Survey") -> None:
        self.rows += later.rows
        self.titles += later.titles
        self.last_row = max(self.last_row, later.last_row)
        self.has_full_rows |= later.has_full_rows
        self.evidence |= later.evidence | self.evidence
        self.marks |= later.marks


def survey(table: Table, columns: Columns, finds_totals: bool) -> Survey:
    header, blocks = table.header, (batch.block() for batch in table.batches())
    top = next((block for block in blocks if block.numbers), Block.of([], len(table.headings)))
    layout = Layout.of(columns, top)
    whole = Survey(titles=header.titles, last_row=header.last_row) if header else Survey()
    ledger = Ledger(has_names=layout.name is not None)
    with closing(mapped(_Surveyor(header, columns, layout), table.batches())) as parts:
        for part, rivals, entries in parts:
            if header and rivals:
                raise FileProblem(table.name, two_headers(header.first_row, rivals[0]))
            whole.merge(part)
            ledger.enter(*entries)
            log.info("Reading: %s rows", number(whole.rows))
    if finds_totals:
        ledger.left_out = {row for row, mark in whole.marks.items() if not mark.is_rated}
        whole.marks |= ledger.marks()
    else:
        whole.marks = {row: mark for row, mark in whole.marks.items() if mark.kind != "total"}
    return whole


@dataclass(frozen=True)
class _Surveyor:
    header: Header | None
    columns: Columns
    layout: Layout

    def __call__(self, batch: Batch) -> tuple[Survey, list[int], Entries]:
        block = batch.block()
        repeats, rivals = self._headers(block, self.header) if self.header else ([], [])
        marks = {**batch.marks, **dict.fromkeys(repeats, Mark("title"))}
        # The cells of a row that is too long may have slipped into the wrong columns.
        surplus = {row: cells[len(block.columns) :] for row, cells in block.misfits.items()}
        sound = block.without({row for row in surplus if not all(map(is_blank, surplus[row]))})
        cases = sound.without({row for row, mark in marks.items() if not mark.is_rated})
        part = Survey(
            rows=len(block.numbers) - len(repeats),
            titles=len(repeats),
            last_row=batch.last_row,
            has_full_rows=len(block.misfits) + len(repeats) < len(block.numbers),
            evidence=evidence_in(cases, self.columns.fields),
            marks=marks,
        )
        return part, rivals, (sound.numbers, self.layout.sizes(sound), self.layout.signs(cases))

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
            positions = [
                at for at in positions if type(cells[at]) is str and not cells[at][:1].isdigit()
            ]
        return positions

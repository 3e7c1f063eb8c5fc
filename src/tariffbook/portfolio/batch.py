"""A run from end to end: open, match the columns, survey, rate, write."""

from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tariffbook.core.display import number
from tariffbook.core.errors import InvalidCase
from tariffbook.core.values import read_number
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.rating.job import Job, Request
from tariffbook.portfolio.rating.rater import Rater
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.columns import Columns, columns_of, refuse_missing
from tariffbook.portfolio.reading.headings import field_at
from tariffbook.portfolio.reading.opening import name_of, opened
from tariffbook.portfolio.reading.survey import survey
from tariffbook.portfolio.table import Batch, Cell, Table
from tariffbook.portfolio.workers import mapped
from tariffbook.portfolio.writing.output import Output, Renderer
from tariffbook.portfolio.writing.progress import Progress
from tariffbook.portfolio.writing.summary import summary
from tariffbook.tariffs import load_tariff

MOST_SHEET_ROWS = 1_048_575


def rate_portfolio(request: Request, output: Output, progress: Progress) -> tuple[list[str], bool]:
    """Write the rated rows. Gives the summary's lines, and whether every row passed."""
    _check(request)
    output.refuse_overwriting(request.source)
    case = request.asked.case
    with opened(request.source, case, request.sheet, request.encoding) as table:
        columns = _columns(table, request)
        found = survey(table, columns, case, progress.reading)
        if output.format == "xlsx" and found.rows > MOST_SHEET_ROWS:
            limit = f"a sheet's limit of {number(MOST_SHEET_ROWS)}: write CSV or JSON Lines"
            raise FileProblem(
                name_of(request.source), f"has {number(found.rows)} rows, past {limit}"
            )
        job = Job(
            request=request,
            columns=columns,
            notation=found.notation(request.notation),
            is_typed=table.separator is None,
            epoch=table.epoch,
            drops_empty_surplus=table.separator != "," or not found.has_full_rows,
            totals_row=found.totals_row,
            wants_json=output.format == "jsonl",
        )
        headings = [*columns.headings, *job.added_headings]
        numeric = _numeric(job)
        style = _style(table, job, output)
        renderer = output.renderer(headings, len(columns.headings), *style, numeric)
        is_converted = output.format == "xlsx" and not job.is_typed
        work, tally = _Work(job, renderer, numeric if is_converted else []), Tally()

        def chunks(done: Iterator[tuple[Any, Tally]]) -> Iterator[Any]:
            for chunk, part in done:
                tally.merge(part)
                progress.rating(tally.rows, found.rows)
                yield chunk

        with closing(mapped(work, table.batches())) as done:
            output.write(headings, renderer, chunks(done))
    # Where the calculation itself judges the charge, its yes-or-no figures are the verdict.
    is_judged = request.charged is not None and columns.charged is None
    is_faulted = is_judged and not all(answer for _, answer in tally.answers)
    return list(summary(job, table, tally)), tally.has_passed and not is_faulted


def _check(request: Request) -> None:
    """Refuse what is wrong whatever the file holds."""
    load_tariff(request.tariff).choices(request.calculation, request.readings)
    asked = request.asked
    if request.charged is not None and not (asked.amount or asked.case.child("charged")):
        raise InvalidCase("--charged", f"{request.calculation} gives no amount to compare with")


def _columns(table: Table, request: Request) -> Columns:
    try:
        columns = columns_of(table.headings, request.asked, request.charged, request.keep)
        if table.header_row or not columns.places:
            refuse_missing(columns, request.asked.case)
    except ValueError as error:
        raise FileProblem(name_of(request.source), str(error), table.header_row) from None
    return columns


def _numeric(job: Job) -> list[int]:
    case, columns = job.request.asked.case, job.columns
    kinds = {index: field_at(case, place).kind for index, place in columns.places.items()}
    numeric = [index for index, kind in kinds.items() if kind in ("number", "whole")]
    return numeric if columns.charged is None else [*numeric, columns.charged]


def _style(table: Table, job: Job, output: Output) -> tuple[str, str]:
    """The separator and the decimal mark of CSV: the input's own, if it has them."""
    if table.separator is None:
        mark = job.request.notation.decimal_mark or "."
        return ";" if mark == "," else ",", mark
    mark = job.notation.decimal_mark or ("," if table.separator == ";" else ".")
    is_tsv = table.separator == "\t" and job.request.source.lower().endswith(
        (".tsv", ".tab", ".txt")
    )
    if is_tsv and output.path:
        # Asked to turn TSV into CSV. Excel would not part a .csv file at tabs.
        return ";" if mark == "," else ",", mark
    return table.separator, mark


@dataclass
class _Work:
    """Rates and renders a batch. It is sent to workers before it has made its rater."""

    job: Job
    render: Renderer
    made_numbers: list[int]
    """The columns of text that a workbook should hold as numbers."""

    @cached_property
    def rater(self) -> Rater:
        return Rater(self.job)

    def __call__(self, batch: Batch) -> tuple[Any, Tally]:
        rows, tally = self.rater.rate(batch.rows())
        for index in self.made_numbers:
            for cells in rows:
                cells[index] = self._as_number(cells[index])
        return self.render(rows), tally

    def _as_number(self, text: str) -> Cell:
        """Text with a unit, or in any doubt, stays as it is."""
        with suppress(ValueError):
            return read_number(text, "", self.job.notation, is_count=True)
        return text

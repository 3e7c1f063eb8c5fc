"""A run from end to end: open, match the columns, survey, rate, write."""

import logging
from collections.abc import Generator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tariffbook.core.display import number
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.case_columns import each_distinct
from tariffbook.core.inputs.values import read_number
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.rating.job import Job, Request
from tariffbook.portfolio.rating.rater import Rater
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.columns import Columns, columns_of, refuse_missing
from tariffbook.portfolio.reading.header import Table, two_headers
from tariffbook.portfolio.reading.notation_evidence import notation_of
from tariffbook.portfolio.reading.opening import opened
from tariffbook.portfolio.reading.survey import Survey, survey
from tariffbook.portfolio.table import Batch, Cell
from tariffbook.portfolio.workers import mapped
from tariffbook.portfolio.writing.output import Output, Renderer
from tariffbook.portfolio.writing.summary import summary

MOST_SHEET_ROWS = 1_048_575
log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Rated:
    """What a run found."""

    job: Job
    table: Table
    survey: Survey
    tally: Tally

    @property
    def summary(self) -> list[str]:
        return list(summary(self.job, self.table, self.survey, self.tally))

    @property
    def has_passed(self) -> bool:
        # Where the calculation itself judges the charge, its yes-or-no figures are the verdict.
        is_judged = self.job.request.charged is not None and self.job.columns.charged is None
        is_faulted = is_judged and not all(answer for _, answer in self.tally.answers)
        return self.tally.has_passed and not is_faulted


def rate_portfolio(request: Request, output: Output | None) -> Rated:
    """Rate every row and, if there is an output, write it."""
    _check(request)
    if output:
        output.refuse_overwriting(request.source, request.amendments)
    with opened(request.source, request.asked.case, request.sheet, request.encoding) as table:
        columns = _columns(table, request)
        found = survey(table, columns, request.finds_totals)
        job = Job(
            request=request,
            columns=columns,
            notation=notation_of(found.evidence, request.notation),
            is_sheet=table.header is not None,
            epoch=table.epoch,
            drops_empty_surplus=table.separator != "," or not found.has_full_rows,
            marks=found.marks,
            wants_json=bool(output and output.format == "jsonl"),
        )
        rated = Rated(job, table, found, Tally())
        if output:
            _write(rated, output)
        else:
            list(_chunks(rated, _Work(job, len, [])))
    return rated


def _write(rated: Rated, output: Output) -> None:
    job, table, rows = rated.job, rated.table, rated.survey.rows
    if output.format == "xlsx" and rows > MOST_SHEET_ROWS:
        limit = f"a sheet's limit of {number(MOST_SHEET_ROWS)}: write CSV or JSON Lines"
        raise FileProblem(table.name, f"has {number(rows)} rows, past {limit}")
    headings, numeric = [*table.headings, *job.added_headings], job.columns.numeric
    renderer = output.renderer(headings, len(table.headings), *_style(table, job, output), numeric)
    is_converted = output.format == "xlsx" and table.separator is not None
    work = _Work(job, renderer, numeric if is_converted else [])
    with closing(_chunks(rated, work)) as chunks:
        output.write(headings, renderer, chunks, table.epoch)


def _chunks(rated: Rated, work: "_Work") -> Generator[Any, None, None]:
    with closing(mapped(work, rated.table.batches())) as done:
        for chunk, part in done:
            rated.tally.merge(part)
            log.info("Rating: %s of %s rows", number(rated.tally.rows), number(rated.survey.rows))
            yield chunk


def _check(request: Request) -> None:
    """Refuse what is wrong whatever the file holds."""
    request.prepared()
    asked = request.asked
    if request.charged is not None and not (asked.amount or asked.case.child("charged")):
        raise InvalidCase("--charged", f"{request.calculation} gives no amount to compare with")


def _columns(table: Table, request: Request) -> Columns:
    header = table.header
    if header and header.earlier:
        raise FileProblem(table.name, two_headers(header.earlier, header.first_row))
    if header and header.scaling:
        message = (
            "says that amounts are in thousands or millions: write them in full, and remove it"
        )
        raise FileProblem(table.name, f"the title {message}", header.scaling)
    try:
        columns = columns_of(
            table.headings, request.asked, request.currency, request.charged, request.keep
        )
        if header or not columns.places:
            refuse_missing(columns, request.asked.case)
    except ValueError as error:
        raise FileProblem(table.name, str(error), header.first_row if header else None) from None
    return columns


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
        columns, tally = self.rater.rate(batch)
        for index in self.made_numbers:
            columns[index] = each_distinct(self._as_number, columns[index])
        return self.render(columns), tally

    def _as_number(self, text: str) -> Cell:
        """Text with a unit, or in any doubt, stays as it is."""
        with suppress(ValueError):
            return read_number(text, "", self.job.notation, is_count=True)
        return text

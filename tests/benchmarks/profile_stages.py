"""The CPU time of each stage of `batch`, on one batch of rows."""

import gc
from decimal import localcontext
from time import process_time

from tariffbook.core.money import ARITHMETIC
from tariffbook.portfolio.batch import rate_portfolio
from tariffbook.portfolio.rating.job import Request
from tariffbook.portfolio.rating.rater import Rater, _answers
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.survey import _Surveyor
from tariffbook.portfolio.reading.total_signs import Layout
from tariffbook.portfolio.writing.output import Csv

ROUNDS = 15


def microseconds_a_row(source):
    request = Request(tariff="pzu-appraisers", calculation="quote", source=str(source))
    rated = rate_portfolio(request, None)
    _, batch, *_ = rated.table.batches()
    block, rater, columns = batch.block(), Rater(rated.job), rated.job.columns
    surveyor = _Surveyor(rated.table.header, columns, Layout.of(columns, block))
    with localcontext(ARITHMETIC):
        cases, run = rater._cases(block, {})
        answers, (cells, _) = _answers(run, cases), rater.rate(batch)
        stages = {
            "First pass: notation, totals and headers": lambda: surveyor(batch),
            "Splitting lines into columns": batch.block,
            "Reading and checking cases": lambda: rater._cases(block, {}),
            "The rule": lambda: _answers(run, cases),
            "Statuses, notes and sums": lambda: rater._outcomes(block, answers, {}, Tally()),
            "Writing CSV": lambda: Csv(",", ".", "\r\n", columns.numeric)(cells),
        }
        rounds = [list(map(seconds, stages.values())) for _ in range(ROUNDS)]
    least = map(min, zip(*rounds, strict=True))
    return {name: cost / len(cases) * 1e6 for name, cost in zip(stages, least, strict=True)}


def seconds(stage):
    """With no collection of garbage, which workers seldom do."""
    gc.disable()
    began = process_time()
    stage()
    spent = process_time() - began
    gc.enable()
    return spent

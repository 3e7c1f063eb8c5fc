"""What each shortcut in the code is worth: the same work, with it and without."""

import random
from contextlib import ExitStack
from statistics import median
from time import process_time
from unittest.mock import patch

import sample

import tariffbook
from tariffbook.core.calculating.working import Working
from tariffbook.core.display import shown
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.parameters.sheets import Sheet
from tariffbook.core.parameters.tables import filled
from tariffbook.portfolio.batch import rate_portfolio
from tariffbook.portfolio.rating.job import Request
from tariffbook.portfolio.writing.output import Output
from tariffbook.tariffs import load_tariff

ROUNDS = 21


def case_by_case(reader, columns, _):
    rows = zip(*columns.values(), strict=True)
    return [reader._alone(dict(zip(columns, row, strict=True))) for row in rows]


def costs(folder):
    """For each, the work that it serves, and that work's CPU time without it over that with it."""
    sample.write_csv(folder / "in.csv", 20_000)
    request = Request(tariff="pzu-appraisers", calculation="quote", source=str(folder / "in.csv"))
    cases, chance = list(sample.cases(3_000)), random.Random(0)
    table = load_tariff("pzu-appraisers").edition.parameters["base_premiums"]
    rows = [(str(n), f"{chance.randrange(10**6) / 100:.2f} PLN") for n in range(20_000)]
    work = {
        "`batch`": lambda: rate_portfolio(request, Output(folder / "out.csv", "csv")),
        "A quote in words": lambda: [
            tariffbook.calculate("pzu-appraisers", "quote", case).steps for case in cases
        ],
        "Reading a long table": lambda: filled(table, Sheet(("", ""), rows), FROM_PROGRAMS),
    }
    shortcuts = {
        "Lines without quotes are split, not parsed": (
            "`batch`",
            {"portfolio.reading.delimited._Lines._split": lambda _: None},
        ),
        "Cases are read a column at a time": (
            "`batch`",
            {"core.inputs.case_columns.ColumnsReader.__call__": case_by_case},
        ),
        "A column of plain numbers is read at once": (
            "`batch`",
            {"core.inputs.case_columns.plain_numbers": lambda _: None},
        ),
        "No steps are recorded": ("`batch`", {"core.calculating.tariff.Unexplained": Working}),
        "A figure's words are remembered": (
            "A quote in words",
            {"core.calculating.labels._shown_often": lambda value, unit, _: shown(value, unit)},
        ),
        "Cells that differ only in digits are read alike": (
            "Reading a long table",
            {"core.parameters.shapes._cells_like": lambda *_: None},
        ),
    }
    for name, (served, without) in shortcuts.items():
        # A machine's speed drifts, so only runs that follow each other are compared.
        ratios = (seconds(work[served], without) / seconds(work[served], {}) for _ in range(ROUNDS))
        yield name, served, median(ratios)


def seconds(work, replacements):
    with ExitStack() as stack:
        for name, other in {"portfolio.workers.cores": lambda: 1, **replacements}.items():
            stack.enter_context(patch(f"tariffbook.{name}", other))
        began = process_time()
        work()
        return process_time() - began

"""Rating rows. Whatever is wrong with one, it comes out with the cause and the rest go on."""

from decimal import localcontext
from itertools import islice
from operator import itemgetter

from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.core.result import Result
from tariffbook.portfolio.rating.audit import Audit, ReadingCost
from tariffbook.portfolio.rating.job import Job
from tariffbook.portfolio.rating.result_cells import explanation_cell, figure_cell
from tariffbook.portfolio.rating.tally import FAILURES_SHOWN, Tally
from tariffbook.portfolio.reading.row_cases import BadCell, Cases
from tariffbook.portfolio.table import Cell, Faulty, Row, is_blank
from tariffbook.tariffs import load_tariff


class _BadRow(Exception):
    """A row as a whole is no case."""


class Rater:
    def __init__(self, job: Job) -> None:
        request, tariff = job.request, load_tariff(job.request.tariff)
        self.job, self.currency, self.figures = job, tariff.currency, request.figures
        self.width = len(job.columns.headings)
        self.last_read = max([*job.columns.places, job.columns.charged or 0])
        self.cases = Cases(request.asked.case, job.columns)
        self.run = tariff.prepare(request.calculation, request.readings, job.notation)
        self.audit = None if job.columns.charged is None else Audit(job, job.columns.charged)
        self.cost = ReadingCost(job) if request.readings else None
        self.extras = len(job.added) - 4

    def rate(self, rows: list[Row]) -> tuple[list[list[Cell]], Tally]:
        """Each row with its added cells."""
        tally = Tally()
        with localcontext(ARITHMETIC):
            rated = [self._rate(row, cells, tally) for row, cells in rows]
            amounts = filter(None, map(itemgetter(self.width), rated))
            tally.sums["amount"] = sum(amounts, ZERO)
        tally.counts.update(map(itemgetter(self.width + 2), rated))
        failed = (cells[self.width + 3] for cells in rated if cells[self.width + 2] != "ok")
        tally.failures = list(islice(failed, FAILURES_SHOWN))
        return rated, tally

    def _rate(self, row: int, cells: list[Cell], tally: Tally) -> list[Cell]:
        result = charged = None
        added: list[Cell]
        try:
            if len(cells) != self.width:
                self._fit(cells)
            if row == self.job.totals_row:
                raise _BadRow("is a row of totals, not a case: remove it")
            values = self.cases.plain(cells, self.job.epoch) if self.job.is_typed else cells
            case = self.cases.of(values)
            if self.audit:
                charged = self.audit.charged(cells)
            result = self.run(case)
            added = [result.amount, self.currency, "ok", "; ".join(result.notes)]
        except Refused as refusal:
            added = [None, self.currency, "refused", f"row {row}: {refusal}"]
        except InvalidCase as error:
            return self._invalid(cells, f"row {row}, {self.cases.blame(error, values)}")
        except BadCell as error:
            heading = self.job.columns.headings[error.args[0]].strip()
            return self._invalid(cells, f"row {row}, column {heading}: {error.args[1]}")
        except _BadRow as error:
            return self._invalid(cells, f"row {row}: {error}")
        if self.extras or self.cost:
            added += self._figures(result, tally)
            added += self.audit.compare(case, added[0], charged, tally) if self.audit else ()
            added += self.cost.compare(case, result, tally) if self.cost else ()
            if self.job.request.explains:
                added.append(result and explanation_cell(result, self.job.wants_json))
        return cells + added

    def _invalid(self, cells: list[Cell], message: str) -> list[Cell]:
        return [*cells, None, self.currency, "invalid", message, *[None] * self.extras]

    def _figures(self, result: Result | None, tally: Tally) -> list[Cell]:
        if not (result and self.figures):
            return [None] * len(self.figures)
        details = result.details
        values = {name: details.get(name) for name in self.figures}
        tally.answers.update((name, value) for name, value in values.items() if type(value) is bool)
        return [
            figure_cell(self.figures[name], value, self.job.wants_json)
            for name, value in values.items()
        ]

    def _fit(self, cells: list[Cell]) -> None:
        """Give a row the header's width. What is cut off goes into the message."""
        count, surplus = len(cells), cells[self.width :]
        cells[self.width :] = []
        cells += [""] * (self.width - count)
        if surplus and type(surplus[0]) is Faulty:
            raise _BadRow(f"{surplus[0].cause}. The line was: {surplus[0].text}")
        counts = f"has {count} cells, but the header has {self.width}"
        if surplus and not (self.job.drops_empty_surplus and all(map(is_blank, surplus))):
            raise _BadRow(
                f"{counts}: put quotes around a value that holds the separator. "
                f"Beyond the last column: {', '.join(map(repr, surplus))}"
            )
        if count <= self.last_read and not self.job.request.pads_rows:
            raise _BadRow(
                f"{counts}, so column {self.job.columns.headings[count].strip()} has none: "
                "if only empty cells at its end were left out, pass --pad-rows"
            )

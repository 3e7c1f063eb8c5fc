"""Comparing an amount with what was charged, and with what other readings give."""

from decimal import Decimal

from tariffbook.core.errors import TariffError
from tariffbook.core.fields import About, Field
from tariffbook.core.money import ARITHMETIC, rounded
from tariffbook.core.result import Result
from tariffbook.core.tariff import Prepared
from tariffbook.core.values import read_number
from tariffbook.portfolio.rating.job import Job
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.row_cases import BadCell, plain_value
from tariffbook.portfolio.table import Cell, is_blank
from tariffbook.tariffs import load_tariff

_FLOAT_NOISE = Decimal("1e-8")


def _attempt(run: Prepared, case: object) -> Result | None:
    try:
        return run(case)
    except TariffError:
        return None


class Audit:
    def __init__(self, job: Job, column: int) -> None:
        request, tariff = job.request, load_tariff(job.request.tariff)
        self.column, self.notation = column, job.notation
        self.field = Field("charged", "number", About("Charged", tariff.currency))
        self.alternatives = {
            f"{reading}={choice}": tariff.prepare(
                request.calculation, {**request.readings, reading: choice}, job.notation
            )
            for reading, choice in tariff.alternatives(request.calculation, request.readings)
        }

    def charged(self, cells: list[Cell]) -> Decimal | None:
        if is_blank(cells[self.column]):
            return None
        try:
            value = plain_value(cells[self.column], self.field, None)
            charged = read_number(value, self.field.about.unit, self.notation)
        except ValueError as error:
            raise BadCell(self.column, str(error)) from None
        # Programs that count in floats export 492.91 as 492.90999999999997.
        near = rounded(charged)
        return near if 0 < abs(charged - near) < _FLOAT_NOISE else charged

    def compare(
        self, case: object, amount: Decimal | None, charged: Decimal | None, tally: Tally
    ) -> list[Cell]:
        """The difference, and each single switch of a reading that gives what was charged."""
        if charged is None:
            tally.counts["uncharged"] += amount is not None
            return [None, ""]
        difference = None if amount is None else ARITHMETIC.subtract(charged, amount)
        if difference is None:
            tally.add("unpriced", charged)
        elif difference:
            tally.add("over" if difference > 0 else "under", difference.copy_abs())
        else:
            tally.counts["right"] += 1
            return [difference, ""]
        switches = [
            switch
            for switch, run in self.alternatives.items()
            if (other := _attempt(run, case)) and other.amount == charged
        ]
        tally.explained.update(switches)
        tally.counts["unexplained"] += difference is not None and not switches
        return [difference, " or ".join(switches)]


class ReadingCost:
    def __init__(self, job: Job) -> None:
        request = job.request
        self.as_adopted = load_tariff(request.tariff).prepare(request.calculation, {}, job.notation)
        self.has_amount, self.figures = bool(request.asked.amount), list(request.figures)

    def compare(self, case: object, result: Result | None, tally: Tally) -> list[Cell]:
        """The amount as adopted, and how much more the chosen readings make it."""
        adopted = _attempt(self.as_adopted, case)
        before = adopted.amount if adopted else None
        cost = None
        if not (result and adopted):
            tally.counts["priced one way"] += bool(result or adopted)
        elif result.amount is not None and before is not None:
            cost = ARITHMETIC.subtract(result.amount, before)
            if cost:
                tally.add("dearer" if cost > 0 else "cheaper", cost.copy_abs())
        else:
            now, then = result.details, adopted.details
            tally.counts["changed"] += any(now.get(name) != then.get(name) for name in self.figures)
        return [before, cost] if self.has_amount else []

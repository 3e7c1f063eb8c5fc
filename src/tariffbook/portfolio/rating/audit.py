"""Comparing an amount with what was charged, and with what other readings give."""

from dataclasses import replace
from decimal import Decimal

from tariffbook.core.calculating.result import Result
from tariffbook.core.inputs.values import read_number
from tariffbook.core.money import ARITHMETIC, rounded
from tariffbook.portfolio.rating.job import Job
from tariffbook.portfolio.rating.shift import attempt
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.row_cases import BadCell
from tariffbook.portfolio.table import Block, Cell, is_blank
from tariffbook.tariffs import load_tariff

_FLOAT_NOISE = Decimal("1e-8")


class Audit:
    def __init__(self, job: Job, column: int) -> None:
        request, tariff = job.request, load_tariff(job.request.tariff)
        self.column, self.notation, self.currency = column, job.notation, tariff.currency
        self.alternatives = {
            f"{reading}={choice}": replace(
                request, readings={**request.readings, reading: choice}
            ).prepared()
            for reading, choice in tariff.alternatives(request.calculation, request.readings)
        }

    def charges(self, block: Block, faults: dict[int, BadCell]) -> list[Decimal | None]:
        charges: list[Decimal | None] = [None] * len(block.numbers)
        for position, cell in enumerate(block.columns[self.column]):
            try:
                charges[position] = self._charged(cell)
            except ValueError as error:
                faults.setdefault(position, BadCell(self.column, str(error)))
        return charges

    def _charged(self, cell: Cell) -> Decimal | None:
        if is_blank(cell):
            return None
        charged = read_number(cell, self.currency, self.notation)
        # Programs that count in floats export 492.91 as 492.90999999999997.
        near = rounded(charged, self.currency.coin)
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
            if isinstance(other := attempt(run, case), Result) and other.amount == charged
        ]
        tally.explained.update(switches)
        tally.counts["unexplained"] += difference is not None and not switches
        return [difference, " or ".join(switches)]

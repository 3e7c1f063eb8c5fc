"""What other readings, or amendments, do to a portfolio. Its size does not grow with the rows."""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from heapq import nlargest
from typing import NamedTuple

from tariffbook.core.calculating.result import Result
from tariffbook.core.calculating.tariff import Prepared
from tariffbook.core.errors import TariffError
from tariffbook.core.money import ARITHMETIC, ZERO

CASES_KEPT = 10
SPREAD_EDGES = (1, 2, 5, 10, 20, 50)
"""In percent of the earlier amount: the upper ends of the classes of moves."""


class Move(NamedTuple):
    row: int
    label: str
    before: Decimal | None
    after: Decimal | None
    cause: str = ""
    """Why one of the two has no result."""

    @property
    def difference(self) -> Decimal:
        return ARITHMETIC.subtract(self.after or ZERO, self.before or ZERO)


@dataclass
class Group:
    """Cases that moved in the same way, with the largest moves among them."""

    count: int = 0
    total: Decimal = ZERO
    """Of their rises or their falls; for cases that are priced only one way, of their amounts."""
    largest: list[Move] = field(default_factory=list)

    def add(self, move: Move, amount: Decimal | None) -> None:
        self.count += 1
        self.total += amount or ZERO
        self.largest.append(move)

    def merge(self, other: "Group") -> None:
        self.count += other.count
        self.total = ARITHMETIC.add(self.total, other.total)
        self.largest = largest_of(self.largest + other.largest)


def largest_of(moves: list[Move]) -> list[Move]:
    return nlargest(CASES_KEPT, moves, key=lambda move: move.difference.copy_abs())


@dataclass
class Shift:
    higher: Group = field(default_factory=Group)
    lower: Group = field(default_factory=Group)
    changed: Group = field(default_factory=Group)
    """Of a calculation with no amount: the cases with other figures."""
    refused: Group = field(default_factory=Group)
    priced: Group = field(default_factory=Group)
    same: int = 0
    spread: Counter[int] = field(default_factory=Counter)
    """Moves by class: 1 is a rise up to the first edge, and -1 such a fall."""

    @property
    def net(self) -> Decimal:
        """Of the cases that are priced both ways."""
        return ARITHMETIC.subtract(self.higher.total, self.lower.total)

    def add(
        self, row: int, label: str, before: Result | TariffError, after: Result | TariffError
    ) -> list[Decimal | None]:
        """Gives the earlier amount, and how much more the later one is."""
        then, now = (each.amount if isinstance(each, Result) else None for each in (before, after))
        if not isinstance(before, Result):
            if isinstance(after, Result):
                self.priced.add(Move(row, label, None, now, str(before)), now)
        elif not isinstance(after, Result):
            self.refused.add(Move(row, label, then, None, str(after)), then)
        elif then is None or now is None:
            if before.details == after.details:
                self.same += 1
            else:
                self.changed.add(Move(row, label, None, None), None)
        else:
            self._add_move(Move(row, label, then, now))
            return [then, now - then]
        return [then, None]

    def _add_move(self, move: Move) -> None:
        if not (difference := move.difference):
            self.same += 1
            return
        (self.higher if difference > 0 else self.lower).add(move, abs(difference))
        percent = abs(100 * difference / move.before) if move.before else Decimal("Infinity")
        self.spread[(bisect_left(SPREAD_EDGES, percent) + 1) * (1 if difference > 0 else -1)] += 1

    def merge(self, other: "Shift") -> None:
        for name, group in vars(self).items():
            if isinstance(group, Group):
                group.merge(getattr(other, name))
        self.same += other.same
        self.spread.update(other.spread)


def attempt(run: Prepared, case: object) -> Result | TariffError:
    try:
        return run(case)
    except TariffError as error:
        return error.with_traceback(None)

"""Knowing a row of totals by what it is: its figures add up a run of the rows beside it.

Words only help, as a client may be called Total. A row that may add up by chance is rated, with a
note.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from operator import add, sub
from typing import NamedTuple

from tariffbook.core.money import ZERO
from tariffbook.portfolio.cell_text import cell_text
from tariffbook.portfolio.reading.total_figures import (
    HAS_WORD,
    IS_WORD,
    Digest,
    Figures,
    Layout,
    Line,
)
from tariffbook.portfolio.table import Mark, is_blank, total_mark

_SERIAL = re.compile(r"\d+|^[A-Z]$")
_MOST_LEVELS = 3
_MOST_STARTS = 1_000
_ROUNDING = Decimal("1e-5")
_SURE = 2
"""The points of evidence that make a row a total: two columns that add up are enough."""


class _Point(NamedTuple):
    """A place between two rows, with all the cases above it."""

    row: int
    cases: int
    sums: Figures


class Ledger:
    """Takes a table's rows in order, and marks the totals among them."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.money = layout, range(layout.money)
        self.marks: dict[int, Mark] = {}
        self.now = _Point(0, 0, (ZERO,) * len(layout.figures))
        self.starts = [self.now]
        """Where a run that a total adds up may begin: at the top, or after another total."""
        self.heads: list[tuple[Line, _Point]] = []
        """Rows that may yet turn out to add up those below them."""
        self.last: Line | None = None
        self.has_totals = False
        self.if_there_are_totals: dict[int, Mark] = {}
        """Subtotals of one row that came before any sure total."""

    def skip(self, digest: Digest) -> bool:
        """Take many rows at once, if all are too small to be a total. Most batches are."""
        cases, sums, largest, last = digest
        run, after = self._since(self.starts[-1]), tuple(map(add, self.now.sums, sums))
        is_clear = run.cases >= _MOST_LEVELS and all(
            2 * largest[i] < run.sums[i] or not largest[i] for i in self.money
        )
        if not is_clear or any(
            0 < head.figures[i] <= 2 * (after[i] - point.sums[i])
            for head, point in self.heads
            for i in self.money
        ):
            return False
        self.now, self.last = _Point(last.row, self.now.cases + cases, after), last
        return True

    def take(self, lines: list[Line], breaks: list[int]) -> None:
        """`breaks` are the rows after which a new run begins, such as totals known otherwise."""
        ahead = sorted(breaks, reverse=True)
        for line in lines:
            while ahead and ahead[-1] < line.row:
                self._restart(ahead.pop())
            self._take(line)
        if ahead:
            self._restart(ahead[0])

    def _take(self, line: Line) -> None:
        if not any(line.figures):
            return
        if self.last and self._adds_up_above(line, self.last):
            self._restart(line.row)
            return
        self.now = _Point(
            line.row, self.now.cases + 1, tuple(map(add, self.now.sums, line.figures))
        )
        self.last = line
        if line.row in self.marks:
            self._restart(line.row)
        elif self.now.cases - self.starts[-1].cases < _MOST_LEVELS:
            self.heads = [*self.heads[-2 * _MOST_LEVELS :], (line, self.now)]
        if self.heads:
            self._settle_heads(line)

    def _restart(self, row: int) -> None:
        """A new run may begin below this row."""
        self.starts.append(self.now._replace(row=row))
        del self.starts[1:-_MOST_STARTS]

    def _since(self, point: _Point) -> _Point:
        sums = tuple(map(sub, self.now.sums, point.sums))
        return _Point(point.row, self.now.cases - point.cases, sums)

    def _runs(self, line: Line) -> Iterator[tuple[int, _Point]]:
        """The runs that end here, the shortest first, until they outgrow the row."""
        for index in reversed(range(len(self.starts))):
            run = self._since(self.starts[index])
            if all(run.sums[i] > 2 * line.figures[i] for i in self.money if line.figures[i]):
                return
            if run.cases:
                yield index, run

    def _adds_up_above(self, line: Line, last: Line) -> bool:
        is_large = False
        for index, run in self._runs(line):
            is_large |= run.cases > 1
            if self._judge(line, run, last, "above"):
                del self.starts[index + 1 :]
                return True
        if line.row not in self.marks and IS_WORD.fullmatch(label := _label(line)):
            # Rows were changed or filtered after the total was made.
            if is_large and not self._is_particular(line):
                self.marks[line.row] = total_mark(f"it says {label!r}, and is about as large")
                return True
            doubt = f"says {label!r}, but does not add up other rows, so it is rated"
            self.marks[line.row] = Mark("note", doubt)
        return False

    def _settle_heads(self, last: Line) -> None:
        is_first = self.now.cases - self.starts[-1].cases == 1
        for head, point in reversed(self.heads.copy()):
            run = self._since(point)
            if (head, point) not in self.heads or not run.cases:
                continue
            if self._judge(head, run, last, "below"):
                sums = tuple(map(sub, self.now.sums, head.figures))
                self.now = _Point(last.row, self.now.cases - 1, sums)
                # The last of these rows may itself head the next group.
                earlier = (each for each in self.heads if each[0].row < head.row)
                self.heads = [*earlier, *[(last, self.now)] * is_first]
                self.starts = [start for start in self.starts if start.row < head.row]
                self._restart(last.row)
            elif all(run.sums[i] >= 2 * head.figures[i] for i in self.money):
                self.heads.remove((head, point))

    def _judge(self, line: Line, run: _Point, neighbour: Line, side: str) -> bool:
        """Mark a row that adds up a run, and tell whether it is surely a total."""
        adding = [
            abs(figure - total) <= min(abs(figure) * _ROUNDING, Decimal(run.cases))
            if figure
            else None
            for figure, total in zip(line.figures, run.sums, strict=True)
        ]
        money = adding[: self.layout.money]
        if True not in money:
            return False
        hints = self._hints(line, neighbour)
        if run.cases == 1:
            # Two policies may well be alike, so the figures prove nothing.
            points = 0 if False in adding or hints < 1 else hints + self.has_totals
        else:
            points = adding.count(True) - 2 * money.count(False) + hints
            # Round figures add up by chance, but seldom others, or many.
            digits = max(len(figure.normalize().as_tuple().digits) for figure in line.figures)
            points += False not in adding and run.cases > 2 and (digits > 2 or run.cases > 9)
            if run.cases == 2 and hints < 0 and digits <= 2:
                points = min(points, 1)  # 1, 2 and 3 under P-1, P-2 and P-3 are three policies.
        rows = f"the {run.cases} rows {side}" if run.cases > 1 else f"the row {side}"
        if points >= _SURE:
            self.marks[line.row], self.has_totals = total_mark(f"it adds up {rows}"), True
            self.marks |= self.if_there_are_totals
        elif False not in money and (points > 0 or run.cases > 1):
            doubt = f"adds up {rows}, but is rated as a case: if it is a total, remove it"
            self.marks[line.row] = Mark("note", doubt)
            if run.cases == 1 and not self.has_totals:
                self.if_there_are_totals[line.row] = total_mark(f"it adds up {rows}")
        return points >= _SURE

    def _hints(self, line: Line, neighbour: Line) -> int:
        """Points for a row's words and gaps, less those for being like the case beside it."""
        if IS_WORD.fullmatch(_label(line)):
            return _SURE
        own, other = (
            [cell_text(each.cells[i]).strip() for i in self.layout.labels]
            for each in (line, neighbour)
        )
        worded = [text for text in own if HAS_WORD.search(text)]
        names_group = any(
            HAS_WORD.sub("", text).strip(" :-") in filter(None, other) for text in worded
        )
        pairs = [(mine, theirs) for mine, theirs in zip(own, other, strict=True) if theirs]
        has_gap = bool(pairs) and not pairs[0][0]
        series = 0
        if pairs and not has_gap and _SERIAL.search(theirs := pairs[0][1]):
            # After P-1 and P-2, P-3 is one more policy, and a bare word is something else.
            mine = pairs[0][0]
            is_next = mine != theirs and _SERIAL.sub("#", mine) == _SERIAL.sub("#", theirs)
            series = -1 if is_next else not (worded or _SERIAL.search(mine))
        return bool(worded) + names_group + has_gap + series - self._is_particular(line)

    def _is_particular(self, line: Line) -> bool:
        return not all(is_blank(line.cells[index]) for index in self.layout.particulars)


def _label(line: Line) -> str:
    return next((cell_text(cell).strip() for cell in line.cells if not is_blank(cell)), "")

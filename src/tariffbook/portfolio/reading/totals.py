"""Telling totals from policies, by the five rules under "Totals" in the manual."""

from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tariffbook.core.display import counted
from tariffbook.portfolio.reading.total_signs import Sign
from tariffbook.portfolio.table import Mark, total_mark

_A_FEW = 10
_ROUNDING = 100  # In hundredths, as sizes are.
_MOST_GROUPS = 200


class _Run(NamedTuple):
    """Some policies, one after another. A place in the table is the run that leads to it."""

    rows: int
    size: int


@dataclass
class Ledger:
    """Gathers the size of each row, then walks down and up the table to see what adds up."""

    has_names: bool
    rows: "array[int]" = field(default_factory=lambda: array("q"))
    sizes: "array[int]" = field(default_factory=lambda: array("q"))
    signs: dict[int, Sign] = field(default_factory=dict)
    left_out: set[int] = field(default_factory=set)
    """Rows that no total counts in: other totals, and repeats of the header."""
    totals: dict[int, Mark] = field(default_factory=dict)
    doubts: dict[int, str] = field(default_factory=dict)
    """Rows that add up others, but are rated."""
    policies: set[int] = field(default_factory=set)
    """Rows with a sign or a doubt that a total has counted in."""
    sides: set[str] = field(default_factory=set)
    """Where the totals found so far have their rows: above them, or below."""
    doubted_sides: set[str] = field(default_factory=set)
    """The same for the doubts."""

    def enter(self, rows: Sequence[int], sizes: list[int], signs: dict[int, Sign]) -> None:
        self.rows.extend(rows)
        self.sizes.extend(sizes)
        self.signs |= signs

    def marks(self) -> dict[int, Mark]:
        signs = self.signs
        for row, sign in signs.items():
            if sign.kind == "bare":
                self.drop(row, f"it {sign.told}")
        # Long runs first: they seldom add up by chance, and they vouch for the rows in them.
        for fewest in (5, 3, 2, 1, 1, 1) if signs else (1,):
            self._walk(fewest)
        if signs or self.doubts:
            table = zip(self.rows, self.sizes, strict=True)
            plain = (size for row, size in table if row not in signs and row not in self.left_out)
            self._walk(1, stale_over=max(plain, default=0))
        doubts = {row: told for row, told in self.doubts.items() if row not in self.policies}
        doubts |= {row: sign.told for row, sign in signs.items()}
        return {row: Mark("doubt", told) for row, told in doubts.items()} | self.totals

    def drop(self, row: int, proof: str) -> None:
        self.left_out.add(row)
        self.totals[row] = total_mark(proof)

    def _walk(self, fewest: int, stale_over: int | None = None) -> None:
        # The side on which the table has its other totals goes first, and needs one row less.
        for side in sorted(("above", "below"), key=lambda side: side not in self.sides):
            walk = _Walk(self, side, fewest + (side not in self.sides), stale_over)
            step = 1 if side == "above" else -1
            walk.through(zip(self.rows[::step], self.sizes[::step], strict=True))


@dataclass
class _Walk:
    """One pass, in which each row is held against the runs of policies that end at it."""

    ledger: Ledger
    side: str
    fewest: int
    """The shortest run that makes a total of a row with a sign."""
    stale_over: int | None
    """A row with a sign that is larger than this may be 5% off."""
    starts: list[_Run] = field(default_factory=lambda: [_Run(0, 0)])
    """Where a run may begin: at the edge of the table, or after what may be a total."""
    passed: list[tuple[int, _Run]] = field(default_factory=list)
    """The rows with a sign or a doubt that were counted as policies, each with its place."""

    def through(self, table: Iterator[tuple[int, int]]) -> None:
        ledger, edges = self.ledger, self.ledger.rows[:1] + self.ledger.rows[-1:]
        special = {*ledger.signs, *ledger.doubts, *ledger.left_out, *edges}
        rows = total = start = 0
        for row, size in table:
            # Most rows are smaller than the shortest run before them.
            if row in special or (size and size + _ROUNDING >= total - start):
                rows, total = self._judge(row, size, _Run(rows, total))
                start = self.starts[-1].size
            elif size:
                rows, total = rows + 1, total + size

    def _judge(self, row: int, size: int, here: _Run) -> _Run:
        """Gives the place after the row."""
        ledger = self.ledger
        sign = None if row in ledger.policies else ledger.signs.get(row)
        kind = sign.kind if sign and sign.kind != "aside" else None
        is_large = bool(kind) and self.stale_over is not None and size > self.stale_over
        count = self._adding_up(here, size, size // 20 if is_large else _ROUNDING)
        if row in ledger.left_out:
            return self._close(here, 0 if row in ledger.doubts else count)
        if not kind:
            self._doubt(row, size, count, here)
        if count and self._is_total(count, here, has_sign=bool(kind)):
            ledger.drop(row, f"it adds up {self._told(count)}")
            return self._close(here, count if kind else 0)
        if kind == "average" and (averaged := self._averaging(here, size)):
            ledger.drop(row, f"it is the average of {self._told(averaged)}")
            return self._close(here, 0)
        if kind and self.fewest <= 2 and (before := self._drop_block(row, size, here)):
            return before
        after = _Run(here.rows + bool(size), here.size + size)
        if kind or row in ledger.doubts:
            self.passed.append((row, here))
        if kind in ("total", "average") or (count and not kind):
            self.starts.append(after)
        return after

    def _is_total(self, count: int, here: _Run, *, has_sign: bool) -> bool:
        if has_sign:
            return count >= self.fewest
        adds_up_all = count == here.rows == len(self.ledger.rows) - 1
        return count > _A_FEW or (adds_up_all and count > 2 and not self.ledger.has_names)

    def _doubt(self, row: int, size: int, count: int, here: _Run) -> None:
        """Two policies may well be alike, so one row counts only beside other subtotals."""
        ledger = self.ledger
        if count > 1 or (count and self.side in ledger.doubted_sides):
            ledger.doubts.setdefault(row, f"adds up {self._told(count)}")
            ledger.doubted_sides.add(self.side)
        elif row in (ledger.rows[0], ledger.rows[-1]) and here.rows > 2:
            # A grand total is half of the rows and their subtotals, or more if some are left out.
            surplus = 2 * size - here.size
            if surplus == 0 or (surplus > 0 and ledger.doubts):
                ledger.doubts.setdefault(row, "is as large as a grand total")

    def _runs(self, here: _Run) -> Iterator[_Run]:
        """Those that end here, the shortest first."""
        for start in (*self.starts[:-_MOST_GROUPS:-1], self.starts[0]):
            if start.rows < here.rows:
                yield _Run(here.rows - start.rows, here.size - start.size)

    def _adding_up(self, here: _Run, size: int, leeway: int = _ROUNDING) -> int:
        """How many rows add up to this size, or 0."""
        for run in self._runs(here):
            if run.size >= size - leeway:
                return run.rows if size and run.size <= size + leeway else 0
        return 0

    def _averaging(self, here: _Run, size: int) -> int:
        near = (run for run in self._runs(here) if abs(size * run.rows - run.size) < run.size / 200)
        return next((run.rows for run in near if run.rows > 1), 0)

    def _drop_block(self, row: int, size: int, here: _Run) -> _Run | None:
        """Totals of mixed rows stand together, and only together do they add up a run."""
        block = [row]
        for other, place in self.passed[:-_MOST_GROUPS:-1]:
            if place.rows != here.rows - len(block) or other not in self.ledger.signs:
                return None
            block.append(other)
            count = self._adding_up(place, size + here.size - place.size)
            if count >= max(self.fewest, len(block) + 1):
                for each in block:
                    self.ledger.drop(each, f"with those beside it, it adds up {self._told(count)}")
                del self.passed[1 - len(block) :]
                self.starts = [start for start in self.starts if start.rows <= place.rows]
                return self._close(place, count)
        return None

    def _close(self, here: _Run, count: int) -> _Run:
        """A total ends a group, and the rows that it counts in are policies."""
        within = [
            row for row, place in self.passed[-count - 1 :] if 0 < here.rows - place.rows <= count
        ]
        # A careless sum of the whole column counts the subtotals in too.
        signs = filter(None, map(self.ledger.signs.get, within))
        if count < here.rows or sum(sign.kind == "total" for sign in signs) < 2:
            self.ledger.policies.update(within)
        if count > 1:
            self.ledger.sides.add(self.side)
        self.starts.append(here)
        return here

    def _told(self, count: int) -> str:
        return f"the {counted(count, 'row') if count > 1 else 'row'} {self.side}"

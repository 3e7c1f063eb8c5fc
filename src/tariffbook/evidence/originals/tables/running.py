"""A table against a passage that gives its rows in running text, or as a list."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice, pairwise
from typing import NamedTuple

from tariffbook.core.parameters.index import Row
from tariffbook.core.ranges import Band
from tariffbook.evidence.originals.source import Printing
from tariffbook.evidence.originals.spotting import Figure, Pool
from tariffbook.evidence.originals.tables.cells import WORD, edge_at, name_of
from tariffbook.evidence.originals.tables.match import (
    COUNT,
    DERIVED,
    HEADINGS,
    NOTHING,
    SIGNS,
    Fault,
    Match,
    Subject,
    Unpaired,
)

Spot = tuple[int, int]
"""A line, and a place in it."""
_MOST_TRIES = 30


class _Wanted(NamedTuple):
    place: int
    figure: Figure
    is_needed: bool


class _Found(NamedTuple):
    row: Row
    at: list[tuple[int, int]]
    """The column of each figure that is printed, and its place among the passage's."""


class Running:
    """Down each column, the table's figures must come in the passage's order."""

    def __init__(self, subject: Subject, printing: Printing, lines: Collection[int]) -> None:
        self._subject, self._table = subject, subject.table
        self._texts = {line: printing.source.in_cells(line) for line in lines}
        self._printed = printed = {line: printing.on(line) for line in lines}
        self._lines = [line for line, figures in printed.items() for _ in figures]
        self._pool = Pool(figure for figures in printed.values() for figure in figures)
        self._figures = self._pool.figures

    def match(self) -> Match:
        """Rows whose keys are printed may stand in any order."""
        match = self._best(self._table.rows)
        if match.faults and (rows := self._by_keys()):
            return min(match, self._best(rows), key=lambda match: len(match.faults))
        return match

    def elsewhere(self, row: Row, used: set[int]) -> list[tuple[int, Figure]] | None:
        """The figures of a single row, each with its line."""
        if (found := self._find(self._wanted(row, None), {}, used)) is None:
            return None
        used.update(at for _, at in found)
        return [(self._lines[at], self._figures[at]) for _, at in found]

    def _by_keys(self) -> list[Row]:
        spots: dict[int, Spot] = {}
        for at, row in enumerate(self._table.rows):
            if 0 in self._subject.names:
                near = (s for s in self._names[0].get(row[0], ()) if self._printed.get(s[0]))
                spot = max(near, default=None)
            else:
                found = self._find(self._wanted(row, None), {}, ())
                spot = self._spot(found[0][1]) if found else None
            if spot is None:
                return []
            spots[at] = spot
        return [self._table.rows[at] for at in sorted(spots, key=spots.__getitem__)]

    def _best(self, rows: Sequence[Row]) -> Match:
        """A figure may stand in the words before the table too, so later starts are tried."""
        wanted = [self._wanted(*pair) for pair in zip(rows, [None, *rows], strict=False)]
        first = next((each.figure for row in wanted for each in row), None)
        starts = [0, *(self._pool.places(first) if first else ())][: 1 + 2_000 // len(rows)]
        tries = (self._walk(rows, wanted, start) for start in starts[:_MOST_TRIES])

        def cost(walked: tuple[list[_Found], Match]) -> tuple[int, int, int]:
            found, match = walked
            places = [at for each in found for _, at in each.at] or [0]
            taken = sum(map(self._subject.is_taken, match.claimed))
            return len(match.faults), taken, max(places) - min(places)

        return min(tries, key=cost)[1]

    def _wanted(self, row: Row, above: Row | None) -> list[_Wanted]:
        subject, wanted = self._subject, []
        for place in subject.numeric:
            for figure in subject.stated(row, place):
                is_derived = bool(subject.restatement.reason_for(figure))
                is_needed = not (is_derived or subject.may_be_unprinted(figure, place, above))
                wanted.append(_Wanted(place, figure, is_needed))
        return wanted

    def _walk(
        self, rows: Sequence[Row], wanted: Sequence[list[_Wanted]], start: int
    ) -> tuple[list[_Found], Match]:
        match, found, used = Match(), [], set[int]()
        cursors = dict.fromkeys(self._subject.numeric, start - 1)
        for row, own in zip(rows, wanted, strict=True):
            if (places := self._find(own, cursors, used)) is None:
                match.faults.append(self._subject.stray(row))
                continue
            if len(places) < len(own) and any(
                map(self._subject.restatement.reason_for, (w.figure for w in own))
            ):
                match.leave(DERIVED)
            if places:
                cursors |= dict(places)
                used.update(at for _, at in places)
                found.append(_Found(row, places))
        for each in found:
            self._claim(each, match)
        self._check_whole(found, match)
        return found, match

    def _find(
        self, wanted: list[_Wanted], cursors: Mapping[int, int], used: Collection[int]
    ) -> list[tuple[int, int]] | None:
        """The first place where the row's figures stand together: in one line, or side by side."""
        needed, found = [each for each in wanted if each.is_needed], []
        for own in (wanted, needed) if len(needed) < len(wanted) else (wanted,):
            starts = self._pool.places(own[0].figure) if own else []
            first = bisect_left(starts, cursors.get(own[0].place, -1) + 1) if own else 0
            for start in starts[first : first + _MOST_TRIES]:
                if start not in used and (places := self._from(start, own, cursors, used)):
                    found.append(places)
                    break
        return min(found, key=lambda places: places[-1][1], default=None if needed else [])

    def _from(
        self, start: int, wanted: list[_Wanted], cursors: Mapping[int, int], used: Collection[int]
    ) -> list[tuple[int, int]]:
        places = [(wanted[0].place, start)]
        for place, figure, _ in wanted[1:]:
            last, later = places[-1][1], self._pool.places(figure)
            first = bisect_left(later, max(last, cursors.get(place, -1)) + 1)
            at = next((at for at in later[first : first + _MOST_TRIES] if at not in used), None)
            if at is None or (at > last + 1 and self._lines[at] != self._lines[last]):
                return []
            places.append((place, at))
        return places

    def _claim(self, found: _Found, match: Match) -> None:
        for _, at in found.at:
            figure, line = self._figures[at], self._lines[at]
            match.claimed.setdefault(line, []).append(figure.value)
            match.partial.add(line)
            match.quoted.append(figure)
            if figure.is_sign_in_doubt:
                match.leave(SIGNS)
        for place, band in enumerate(found.row):
            if isinstance(band, Band) and (own := [at for p, at in found.at if p == place]):
                edges = [edge_at(self._texts[self._lines[at]], self._figures[at]) for at in own]
                edges = [*[""] * (len(self._subject.stated(found.row, place)) - len(own)), *edges]
                if not self._subject.is_worded_as(band, place, edges, match):
                    match.faults.append(self._fault(found, place))

    def _fault(self, found: _Found, place: int) -> Fault:
        line = self._lines[found.at[0][1]]
        return self._subject.fault(found.row, place, self._texts[line], line)

    def _check_whole(self, found: Sequence[_Found], match: Match) -> None:
        if not found:
            match.leave(NOTHING)
            return
        lines = [self._lines[each.at[-1][1]] for each in found]
        steps = {below - above for above, below in pairwise(lines)}
        is_list = len(lines) == len(self._table.rows) and len(steps) == 1 and 0 not in steps
        for place in self._subject.names:
            rows = [row for row in self._table.rows if row[place] is not None]
            if place < self._table.key_count:
                placed = {id(row) for row in self._placed(place, found, match)}
                rows = [row for row in rows if id(row) not in placed]
            self._subject.leave_names(place, rows, match)
        if len(self._table.value_columns) > 1:
            match.leave(HEADINGS)
        if any(None in row for row in self._table.rows):
            match.leave("which of its cells are empty")
        if is_list:
            match.rows = set(lines)
        else:
            match.leave(COUNT)
        match.unpaired += self._beside(found, match.claimed)

    def _spot(self, at: int) -> Spot:
        return self._lines[at], self._figures[at].span[0]

    @cached_property
    def _names(self) -> dict[int, dict[Hashable, list[Spot]]]:
        """By column, where each of its names stands."""
        words = [(n, found) for n, text in self._texts.items() for found in WORD.finditer(text)]
        folded = [name_of(found[0]) for _, found in words]
        spots: dict[int, dict[Hashable, list[Spot]]] = {}
        for place, names in self._subject.names.items():
            spots[place] = defaultdict(list)
            for at, cell in names.among(folded):
                spots[place][cell].append((words[at][0], words[at][1].start()))
        return spots

    def _placed(self, place: int, found: Sequence[_Found], match: Match) -> Iterator[Row]:
        """A name that stands among the rows must stand by its own. Gives the rows of those."""
        ends = [(self._spot(each.at[0][1]), self._spot(each.at[-1][1])) for each in found]
        top, bottom = (ends[0][0][0] - 1, 0), (ends[-1][1][0] + 1, 0)
        closes = (
            not WORD.search(self._texts[n], self._figures[f.at[-1][1]].span[1])
            for f, (_, (n, _)) in zip(found, ends, strict=True)
        )
        is_list = all(closes) and len({last[0] for _, last in ends}) == len(ends)
        spots = [self._names[place].get(each.row[place], []) for each in found]
        firsts = [own[-1] for own in spots if own]
        if len(firsts) == len(found) > 1 and max(firsts) < ends[0][0] and firsts == sorted(firsts):
            yield from (each.row for each in found)  # All the names, and then all the figures.
            return
        for at, (each, own) in enumerate(zip(found, spots, strict=True)):
            is_same = at and found[at - 1].row[place] == each.row[place]
            start = ends[at - 1][1] if at else top
            end = ends[at][1] if is_list else ends[at + 1][0] if at + 1 < len(ends) else bottom
            if is_same or bisect_left(own, start) < bisect_left(own, end):
                yield from [each.row] if own else []
            elif bisect_left(own, (top[0] + 1, 0)) < bisect_left(own, bottom):
                match.faults.append(self._fault(each, place))

    def _beside(self, found: Sequence[_Found], own: Collection[int]) -> Iterator[Unpaired]:
        """Lines among the rows, or next to them, that end in such a figure as the rows do."""
        units = {self._figures[each.at[-1][1]].unit for each in found}
        least, lines = min(len(each.at) for each in found), list(self._printed)
        first, last = lines.index(min(own)), lines.index(max(own))
        for run in (lines[first:last], lines[last:], lines[first::-1]):
            for line in (line for line in islice(run, 1, None) if line not in own):
                figures, text = [f for f in self._printed[line] if not f.is_weak], self._texts[line]
                is_alike = len(figures) >= max(least - 1, 1) and figures[-1].unit in units
                if is_alike and not text.endswith(":"):
                    yield Unpaired(line, text, figures[-1:], text[: figures[-1].span[0]])
                elif (figures or text.endswith((".", ":"))) and not min(own) < line < max(own):
                    break

"""Restatements against their passages: each figure of one side must be on the other."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import groupby

from tariffbook.evidence.originals.restatement import Restatement, Stated
from tariffbook.evidence.originals.source import Printing
from tariffbook.evidence.originals.spotting import Figure, Pool
from tariffbook.evidence.originals.tables.comparing import Tables
from tariffbook.scenarios.model import Problem, summed_up
from tariffbook.scenarios.passages import FILE_NAME, Verified


class Verification:
    """Of a tariff's restatements, each with the lines of its passage."""

    def __init__(self, printing: Printing, passages: Mapping[Restatement, Collection[int]]) -> None:
        self._printing, self._passages = printing, passages
        self._tables = Tables(printing, passages)
        self.tables = self._tables.compared
        self._pools: dict[Restatement, Pool] = {}
        self._whole: dict[Restatement, Pool] = {}

    def _printed(self, restatement: Restatement) -> Pool:
        """The figures of its passage, less those that are the cells of a file."""
        if restatement not in self._pools:
            has_file = any(parameter.file for parameter in restatement.parameters)
            figures = [
                figure
                for line in self._passages[restatement]
                for figure in (
                    self._tables.rest_of(line)[1]
                    if has_file and self._tables.has(line)
                    else self._printing.on(line)
                )
            ]
            self._pools[restatement] = Pool(figures)
        return self._pools[restatement]

    def _supports(self, restatement: Restatement) -> Iterator[Figure | None]:
        """For each stated figure. Equal ones are quoted in turn, in the title and then the text."""
        cells = {n: Pool(t.quoted) for n, t in self.tables.items() if n in restatement.names}
        turns: Counter[object] = Counter()
        for stated in restatement.stated:
            own, pool = stated.figure, cells.get(stated.table.name) if stated.table else None
            if not (pool and pool.places(own)):
                pool = self._printed(restatement)
            if not (pool.places(own) or own.is_weak or restatement.reason_for(own)):
                pool = self._in_files(restatement)
            places = pool.closest(own)
            key = (id(pool), stated.line == restatement.clause.rule.line, own.value, own.unit)
            yield pool.figures[places[min(turns[key], len(places) - 1)]] if places else None
            turns[key] += 1

    def _in_files(self, restatement: Restatement) -> Pool:
        """Its words may quote a cell of a file. That is rare, and only then are all read."""
        if restatement not in self._whole:
            lines = self._passages[restatement]
            self._whole[restatement] = Pool(f for line in lines for f in self._printing.on(line))
        return self._whole[restatement]

    def record_of(self, restatement: Restatement) -> tuple[Verified, ...]:
        """What `pin` records."""
        names = _parameters_of(restatement)
        return tuple(
            Verified(stated.figure.text, _quoted(found, stated.figure), own)
            for stated, found, own in zip(
                restatement.stated, self._supports(restatement), names, strict=True
            )
        )

    def faults(self, restatement: Restatement, place: str = "") -> list[Problem]:
        """Its tables' faults, and figures that neither come from the passage nor are derived."""
        tables = {n: t.faults for n, t in self.tables.items() if n in restatement.names}
        unfounded = (
            restatement.problem(
                f"states {stated.figure.text}, which is not in its passage ({place}). Mend it or, "
                f"if it follows from the passage, add to {FILE_NAME}, under [derived]: "
                f'"{restatement.clause.id}"."{stated.figure.text}" = "the reason"',
                stated.line,
            )
            for stated, found in zip(restatement.stated, self._supports(restatement), strict=True)
            if not (found or stated.figure.is_weak or restatement.reason_for(stated.figure))
            and not (stated.table and tables.get(stated.table.name))
        )
        return [*(fault for faults in tables.values() for fault in faults), *summed_up(unfounded)]

    def unstated(self, line: int, owners: Collection[Restatement]) -> tuple[int, list[Figure]]:
        """How many figures a line prints, and those of them that none of its clauses states."""
        if is_row := self._tables.has(line):
            count, figures = self._tables.rest_of(line)
            if not figures:
                return count, []
        else:
            count, figures = 0, self._printing.on(line)
        distinct = {(f.value, f.unit): f for f in figures if not f.is_weak}.values()
        # A cell of one row does not state what another row prints.
        pools = [r.beside_values if is_row else r.every for r in owners]
        missing = [
            figure
            for figure in distinct
            if not any(pool.states(figure) for pool in pools)
            and not any(owner.derives_from(figure) for owner in owners)
        ]
        return count + len(distinct), missing

    def disorder(self, figures: Iterable[Figure], restatement: Restatement) -> int:
        """How many pairs of these stand in another order than the passage prints them in."""
        printed = Pool(f for f in self._printed(restatement).figures if not f.is_weak)
        count, firsts = 0, list[int]()
        for places in filter(None, (printed.places(f) for f in figures if not f.is_weak)):
            count += len(firsts) - bisect_left(firsts, places[-1] + 1)
            insort(firsts, places[0])
        return count


def _quoted(printed: Figure | None, stated: Figure) -> str:
    if printed is None:
        return ""
    is_minus = printed.is_sign_in_doubt and isinstance(stated.value, Fraction) and stated.value < 0
    return "-" * is_minus + printed.text


def _parameters_of(restatement: Restatement) -> Iterator[tuple[str, ...]]:
    """For each stated figure. Equal parameters that are each stated once take theirs in turn."""
    title = restatement.clause.rule.line

    def names(stated: Stated) -> tuple[str, ...]:
        return tuple(parameter.name for parameter in restatement.parameters_of(stated))

    for _, part in groupby(restatement.stated, lambda stated: stated.line == title):
        every = list(map(names, part))
        counts, turns = Counter(every), Counter[tuple[str, ...]]()
        for own in every:
            yield own[turns[own] : turns[own] + 1] if counts[own] == len(own) else own
            turns[own] += 1

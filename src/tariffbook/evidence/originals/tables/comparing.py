"""Every table of a tariff against its passage, and what that leaves of the passages' lines."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from itertools import groupby, pairwise, permutations
from typing import NamedTuple

from tariffbook.core.display import SHARE, counted
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.originals.restatement import Restatement
from tariffbook.evidence.originals.source import Printing
from tariffbook.evidence.originals.spotting import Figure, Pool
from tariffbook.evidence.originals.tables.arranging import arrangements
from tariffbook.evidence.originals.tables.cells import Reader
from tariffbook.evidence.originals.tables.match import (
    COUNT,
    SHARES,
    SIGNS,
    WHICH,
    Fault,
    Match,
    Subject,
    Unpaired,
    listed,
    shortened,
)
from tariffbook.evidence.originals.tables.running import Running
from tariffbook.evidence.originals.tables.set_out import set_out
from tariffbook.scenarios.model import Problem, summed_up

_MOST_ROWS_IN_WORDS, _MOST_ROWS_IN_TEXT = 5, 500
_PERCENT = re.compile(r"(?i)%|per ?cent|procent|процент")


class Compared(NamedTuple):
    faults: list[Problem]
    not_compared: tuple[str, ...]
    quoted: list[Figure]
    """The printed figures of its rows, in their order."""


class Tables:
    def __init__(self, printing: Printing, passages: Mapping[Restatement, Collection[int]]) -> None:
        self._printing, self._passages = printing, passages
        self._reader = Reader(printing.language)
        self._matches: dict[Subject, Match] = {}
        self._claims: dict[int, list[Match]] = {}
        self._around: dict[int, Pool] = {}
        for restatement, lines in passages.items():
            for table in (p for p in restatement.parameters if p.is_table):
                if restatement.evidence_due(table) != "issued":
                    subject = Subject(table, restatement, self._reader, self._claims.__contains__)
                    self._add(subject, self._match(subject, lines))
        for subject, match in self._matches.items():
            self._find_strays(subject, match)
        for one, other in permutations(self._matches, 2):
            if one.restatement is other.restatement:
                self._tell_apart(one, other)
        self.compared = {s.table.name: self._compared(s, m) for s, m in self._matches.items()}

    def _add(self, subject: Subject, match: Match) -> None:
        self._matches[subject] = match
        for line in match.claimed:
            self._claims.setdefault(line, []).append(match)

    def _match(self, subject: Subject, lines: Collection[int]) -> Match:
        """Cells are cells. Only where none are set out is the passage read as running text."""
        cells = {line: self._printing.source.cells[line] for line in lines}
        found: list[Match] = []
        guessed: list[Match] = []
        for arrangement in arrangements(subject, cells):
            if found and arrangement.is_guess:
                break
            if match := set_out(subject, arrangement):
                if not (match.faults or match.strays):
                    return match
                (guessed if arrangement.is_guess else found).append(match)
        # Read as running text, one text cell could not be told from another.
        if not found and (subject.has_texts or len(subject.table.rows) > _MOST_ROWS_IN_TEXT):
            found = guessed
        if not found:
            running = Running(subject, self._printing, lines).match()
            is_sure = not running.faults and SIGNS not in running.not_compared
            found = [running] if is_sure or not guessed else guessed
        return min(found, key=lambda match: len(match.faults) + len(match.strays))

    def _find_strays(self, subject: Subject, match: Match) -> None:
        """A few rows may be given in the words around the table, as "any other" often is."""
        if not match.strays:
            return
        if len(match.strays) > _MOST_ROWS_IN_WORDS:
            match.faults += map(subject.stray, match.strays)
            return
        rows = {each.line for each in match.unpaired}
        lines = [n for n in self._passages[subject.restatement] if n not in self._claims]
        running = Running(subject, self._printing, [line for line in lines if line not in rows])
        in_words, used, found = subject.restatement.in_words, set[int](), []
        has_figures = any(column.has_figures for column in subject.table.value_columns)
        for row in match.strays:
            own = running.elsewhere(row, used)
            if own is None or not has_figures or (own and in_words.states(own[-1][1])):
                match.faults.append(subject.stray(row))
                continue
            found.append(subject.table.name_of(row))
            for line, figure in own:
                if line not in match.claimed:
                    self._claims.setdefault(line, []).append(match)
                match.claimed.setdefault(line, []).append(figure.value)
                match.partial.add(line)
        if found:
            match.leave(f"{listed(found)}, which the original does not set out as a row")

    def _tell_apart(self, one: Subject, other: Subject) -> None:
        """Tables that are alike lend each other rows, and change places."""
        own, theirs, name = self._matches[one], self._matches[other], one.table.name
        shared = sorted(own.claimed.keys() & theirs.claimed.keys())
        if own.columns & theirs.columns and 0 < 2 * len(shared) <= len(own.claimed):
            message = f"has in {name} the row of line {shared[0]}, which is in {other.table.name}"
            own.faults.append(Fault(message))
        self._find_moved(one, other)
        if shared or one.table.by_keys.keys() != other.table.by_keys.keys():
            return
        labels, others = (
            frozenset(self._reader.name(column.label) for column in each.table.value_columns)
            for each in (one, other)
        )
        if labels != others and (labels, others) == (theirs.headings, own.headings):
            own.faults.append(
                Fault(f"has in {name} the values that are headed as {other.table.name}")
            )
        elif labels == others or labels != own.headings:
            own.leave(WHICH)

    def _find_moved(self, one: Subject, other: Subject) -> None:
        """Rows that are printed with no break between them are most likely of one table."""
        own, theirs = self._matches[one], self._matches[other]
        kinds = [[column.has_figures for column in each.table.columns] for each in (one, other)]
        if kinds[0] != kinds[1] or own.columns != theirs.columns or not own.rows or not theirs.rows:
            return
        if own.rows & theirs.rows:  # They are columns of one printed table.
            return
        for run in _unbroken(own.rows | theirs.rows):
            ours, others = run & own.rows, run & theirs.rows
            if ours and len(ours) <= len(others) and 2 * len(ours) < len(own.rows):
                among = f"which is printed among the rows of {other.table.name}"
                own.faults.append(
                    Fault(f"has in {one.table.name} the row of line {min(ours)}, {among}")
                )
            elif ours and others:
                own.leave(f"where its rows end and those of {other.table.name} begin")

    def _compared(self, subject: Subject, match: Match) -> Compared:
        match.faults += self._left_out(subject, match)
        restatement, table = subject.restatement, subject.table
        if any(column.unit == SHARE for column in table.value_columns):
            texts = (self._printing.source.lines[line] for line in self._passages[restatement])
            if not any(map(_PERCENT.search, texts)):
                match.leave(SHARES)
        lines = _lines_of(restatement, table) if match.faults else {}
        mend = f"Mend {table.file or 'it'} to match {self._printing.source.path}."
        problems = (
            restatement.problem(f"{fault.message}. {mend}", lines.get(id(fault.row)))
            for fault in match.faults
        )
        return Compared(summed_up(problems), tuple(match.not_compared), match.quoted)

    def _left_out(self, subject: Subject, match: Match) -> Iterator[Fault]:
        """What is printed like a row must be one, of some table, or be stated in words."""
        kin = {id(other) for line in match.claimed for other in self._claims.get(line, ())}
        rows = [each for each in match.unpaired if self._is_spare(each, match, kin)]
        # Further off, a short list of other things may look just like it.
        first, last = _extent(match, rows)
        far = (each for each in rows if not first <= each.line <= last)
        others = {id(each) for each in far if self._is_stated(each)}
        rows = [each for each in rows if id(each) not in others]
        worded = [each for each in rows if self._is_in_words(each, subject.restatement, match)]
        told = set(map(id, worded))
        if worded and COUNT not in match.not_compared:
            match.leave(f"{counted(len(worded), 'line')} like its rows, stated in words instead")
        for each in (each for each in rows if id(each) not in told):
            match.claimed.setdefault(each.line, [])
            self._claims.setdefault(each.line, [match])
            row = f'the row "{shortened(each.text)}" of line {each.line}'
            yield Fault(f"lacks {row} in {subject.table.name}")

    def _is_spare(self, row: Unpaired, match: Match, kin: Collection[int]) -> bool:
        """Whether no other table has it. One of the same printed rows may have just its line."""
        others = [other for other in self._claims.get(row.line, ()) if other is not match]
        if not all(id(other) in kin for other in others):
            return False
        if not row.figures:  # No count of figures tells whose they are.
            return all(other.columns != match.columns for other in others)
        return not others or any(
            f.is_same(own) for f in self.rest_of(row.line)[1] for own in row.figures
        )

    def _is_stated(self, row: Unpaired) -> bool:
        pools = [r.in_words for r, lines in self._passages.items() if row.line in lines]
        return bool(row.figures) and all(any(p.states(f) for p in pools) for f in row.figures)

    def _is_in_words(self, row: Unpaired, restatement: Restatement, match: Match) -> bool:
        """It takes its key, and a figure of its own: not one that restates another line's."""
        own = [figure for figure in row.figures if not figure.is_weak]
        sharing = [r for r, lines in self._passages.items() if row.line in lines]
        counts = [sum(len(r.in_words.stating(figure)) for r in sharing) for figure in own]
        if not (own and all(counts) and self._is_named(row, sharing)):
            return False
        if id(match) not in self._around:
            taken = self._claims.keys() | {each.line for each in match.unpaired}
            lines = (line for line in self._passages[restatement] if line not in taken)
            self._around[id(match)] = Pool(f for line in lines for f in self._printing.on(line))
        others = self._around[id(match)]
        return all(count > bool(others.places(f)) for f, count in zip(own, counts, strict=True))

    def _is_named(self, row: Unpaired, sharing: Collection[Restatement]) -> bool:
        """Whether the figures of its key are stated or else, in English, one of its words."""
        if figures := [figure for figure in self._reader.figures(row.keys) if not figure.is_weak]:
            return all(any(r.beside_values.states(f) for r in sharing) for f in figures)
        words = {word.removesuffix("s") for word in re.findall(r"[^\W\d]+", row.keys.lower())}
        is_told = self._reader.language.is_in_english and bool(words)
        return not is_told or any(words & restatement.words for restatement in sharing)

    def has(self, line: int) -> bool:
        return line in self._claims

    def rest_of(self, line: int) -> tuple[int, list[Figure]]:
        """How many of a line's figures are cells of tables, and its other figures."""
        matches = self._claims[line]
        # Until a table is mended, its own faults say all that there is to say of its lines.
        for match in matches:
            if match.faults or line not in match.partial:
                return len(match.claimed[line]), []
        claimed = Counter(value for match in matches for value in match.claimed[line])
        rest = []
        printed = [figure for figure in self._printing.on(line) if not figure.is_weak]
        for figure in sorted(printed, key=lambda figure: not figure.unit):  # 5% before class 5
            value = figure.value
            if figure.is_sign_in_doubt and isinstance(value, Fraction) and not claimed[value]:
                value = -value
            claimed[value] -= 1
            rest += [figure] * (claimed[value] < 0)
        return len(printed) - len(rest), rest


def _extent(match: Match, rows: Collection[Unpaired]) -> tuple[int, int]:
    """The first and last line of its rows, and of those like them that follow on in step."""
    own, alike = sorted(match.claimed) or [0], {each.line for each in rows}
    first, last = own[0], own[-1]
    step = min((below - above for above, below in pairwise(own)), default=1)
    while first - step in alike:
        first -= step
    while last + step in alike:
        last += step
    return first, last


def _unbroken(lines: Collection[int]) -> Iterator[set[int]]:
    """The runs of lines that follow on in step."""
    ordered = sorted(lines)
    step = min((below - above for above, below in pairwise(ordered)), default=1)
    for _, run in groupby(enumerate(ordered), lambda at: at[1] - step * at[0]):
        yield {line for _, line in run}


def _lines_of(restatement: Restatement, table: Parameter) -> dict[int, int]:
    """The Rule's line for each row, by the row's identity."""
    stated = restatement.tables.get(table, [])[1:]
    return {id(row): line for row, (line, _) in zip(table.rows, stated, strict=False)}

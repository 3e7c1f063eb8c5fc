"""A clause's title and text, held against its parameters and against what was last verified.

This needs no original, so every build does it.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from itertools import accumulate, groupby, zip_longest

from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.values import folded
from tariffbook.core.parameters.cells import alike
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.provenance import Source
from tariffbook.evidence.originals.languages import Language, language_of
from tariffbook.evidence.originals.source import pin_command
from tariffbook.evidence.originals.spotting import Figure, printed_in, stated_in
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.passages import Original, Verified
from tariffbook.tariffs import is_tariff, load_tariff

Line = tuple[int, str]
TableRow = tuple[int, list[str]]
"""A line's number and its cells."""


@dataclass(frozen=True)
class Stated:
    figure: Figure
    line: int
    table: Parameter | None = None
    """The parameter whose table it stands in."""


@dataclass(frozen=True, eq=False)
class Restatement:
    clause: Entry
    original: Original
    parameters: Sequence[Parameter]
    """Those that it prints."""

    @cached_property
    def language(self) -> Language:
        return language_in(self.original)

    @cached_property
    def english(self) -> Language:
        return language_in(self.original, "en")

    @property
    def verified(self) -> Sequence[Verified] | None:
        """Its figures as `pin` last found them in the original. None in a file of format 1."""
        recorded = self.original.figures
        return None if recorded is None else recorded.get(self.clause.id, ())

    @cached_property
    def _blocks(self) -> list[list[Line]]:
        """The title, then each paragraph or table."""
        rule = self.clause.rule
        # A line's number less its place among the lines changes at each blank line.
        runs = groupby(
            enumerate(rule.description_lines), lambda at: (at[1][1][0] == "|", at[1][0] - at[0])
        )
        return [[(rule.line, f" {rule.name}")], *([line for _, line in run] for _, run in runs)]

    @cached_property
    def tables(self) -> dict[Parameter, list[TableRow]]:
        """Known by their headings, and given with just the parameter's columns."""
        found: dict[Parameter, list[TableRow]] = {}
        for block in (block for block in self._blocks if block[0][1].startswith("|")):
            headings = [folded(cell) for cell in cells_of(block[0][1])]
            for parameter in (p for p in self.parameters if p.is_table and p not in found):
                labels = [folded(column.label) for column in parameter.columns]
                if set(labels) <= set(headings):
                    rows = ((n, dict(zip(headings, cells_of(t), strict=False))) for n, t in block)
                    found[parameter] = [(n, [row.get(h, "") for h in labels]) for n, row in rows]
                    break
        return found

    @cached_property
    def stated(self) -> list[Stated]:
        """Every figure, reference and number word, in order."""
        rows = {n: (p, cells) for p, table in self.tables.items() for n, cells in table[1:]}
        stated = []
        for block in self._blocks:
            if not block[0][1].startswith("|"):
                ends = list(accumulate(len(text) + 1 for _, text in block))
                for figure in stated_in(" ".join(text for _, text in block), self.english):
                    place = sum(end <= figure.span[0] for end in ends)
                    stated.append(Stated(figure, block[place][0]))
                continue
            for line, cell in ((line, cell) for line, text in block for cell in cells_of(text)):
                parameter, cells = rows.get(line, (None, []))
                own = parameter if cell in cells else None
                stated += (Stated(figure, line, own) for figure in stated_in(cell, self.english))
        return stated

    def parameters_of(self, stated: Stated) -> list[Parameter]:
        """Those whose value the figure states."""
        if stated.table:
            return [stated.table]
        return [
            parameter
            for parameter in self.parameters
            if not parameter.is_table
            and any(_states(stated.figure, f) for f in self._own(parameter))
        ]

    def reason_for(self, figure: Figure) -> str:
        """Why a figure is there that the original does not print, if `[derived]` lists it."""
        listed = self.original.derived.get(self.clause.id, {}).items()
        return next((why for text, why in listed if figure.is_same(self._figure(text))), "")

    @cached_property
    def changes(self) -> list[Problem]:
        """Where its figures are not the ones that were verified."""
        if self.verified is None:
            return []
        if not self.verified:  # One problem is enough for a clause that is new.
            first = sorted(self.stated, key=lambda stated: stated.figure.is_weak)[:1]
            return [self._changed(None, stated, 0) for stated in first]
        before = self.last_figures
        old, new = ([(f.value, f.unit) for f in side] for side in (before, self.figures))
        runs = [("replace", 0, len(before), 0, len(before))]
        if len(before) != len(self.stated):
            runs = [*SequenceMatcher(None, old, new, autojunk=False).get_opcodes()]
        return [
            self._changed(was, now, min(first, len(self.stated) - 1))
            for _, start, end, first, last in runs
            for was, now in zip_longest(before[start:end], self.stated[first:last])
            if not (was and now and was.is_same(now.figure))
        ]

    @property
    def last_figures(self) -> list[Figure]:
        return [self._figure(verified.stated) for verified in self.verified or ()]

    @property
    def figures(self) -> list[Figure]:
        return [stated.figure for stated in self.stated]

    def _changed(self, was: Figure | None, now: Stated | None, near: int) -> Problem:
        if now and was:
            what = f"states {now.figure.text} where {was.text} was verified against the original"
        elif now:
            what = f"states {now.figure.text}, which has not been verified against the original"
        else:
            what = f"no longer states {was and was.text}, which was verified against the original"
        accept = f" --accept {self.clause.id}" if self.verified else ""
        mend = f"Mend it or, if it is right, run: {pin_command(self.original)}"
        line = now.line if now else self.stated[near].line if self.stated else None
        return self.problem(f"{what}. {mend}{accept}", line)

    @cached_property
    def disagreements(self) -> list[Problem]:
        """Where the calculator charges by other figures than the clause states."""
        return [
            problem
            for parameter in self.parameters
            for problem in (self._of_table if parameter.is_table else self._of_figure)(parameter)
        ]

    def _of_figure(self, parameter: Parameter) -> Iterator[Problem]:
        own, uses = self._own(parameter), f"the calculator uses {parameter} ({parameter.name})"
        # While the text is as verified, the record tells which of its figures is this parameter.
        pairs = zip(self.stated, () if self.changes else self.verified or (), strict=False)
        bound = [stated for stated, verified in pairs if parameter.name in verified.parameters]
        for stated in (s for s in bound if not any(_states(s.figure, f) for f in own)):
            yield self.problem(f"states {stated.figure.text}, but {uses}. Mend one.", stated.line)
            return
        is_stated = all(any(_states(said, figure) for said in self.figures) for figure in own)
        if not (is_stated or self.changes):
            others = ", ".join(f.text for f in self.figures if not f.is_weak) or "no figure"
            yield self.problem(f"states {others}, but {uses}. State that figure, or mend it.")

    def _of_table(self, parameter: Parameter) -> Iterator[Problem]:
        if parameter not in self.tables:
            headings = " | ".join(column.label for column in parameter.columns)
            yield self.problem(f"lacks the table of {parameter.name}. Add it under | {headings} |")
            return
        heading, *rows = self.tables[parameter]
        for stated, row in zip_longest(rows, parameter.rows):
            line, cells = stated or ((rows or [heading])[-1][0], [])
            if not (row and cells and _reads_as(cells, row, parameter)):
                here = f"the row | {' | '.join(cells)} |" if cells else "no more rows"
                used = f"| {' | '.join(parameter.texts(row))} |" if row else "no more rows"
                message = f"has {here} where the calculator uses {used} ({parameter.name})"
                yield self.problem(f"{message}. Mend one.", line)
                if len(rows) != len(parameter.rows):
                    return

    def _unsupported(self) -> Iterator[Problem]:
        """The record vouches for a figure only by the original's own, or by a reason."""
        pairs = zip(self.stated, () if self.changes else self.verified or (), strict=False)
        for stated, verified in pairs:
            printed = printed_in(f": {verified.printed}", self.language)
            figure = stated.figure
            if not (figure.is_weak or any(p.supports(figure) for p in printed)):
                was = f"the original prints {verified.printed}" if printed else "it is not printed"
                if printed or not self.reason_for(figure):
                    yield self.problem(f"states {figure.text}, but {was}. Mend it.", stated.line)

    @cached_property
    def problems(self) -> list[Problem]:
        told = {problem.line for problem in self.disagreements if " | " in problem.message}
        changes = (problem for problem in self.changes if problem.line not in told)
        return [*changes, *self.disagreements, *self._unsupported()]

    def _figure(self, text: str) -> Figure:
        """A figure that was written down on its own. Without its context, "a quarter" is none."""
        return next(iter(stated_in(f"- {text} of", self.english)), Figure(text, "", text, (0, 0)))

    def _own(self, parameter: Parameter) -> list[Figure]:
        return stated_in(str(parameter.as_stored), self.english)

    def problem(self, message: str, line: int | None = None) -> Problem:
        clause = self.clause
        text = f"Clause {clause.tariff}/{clause.id} {message}"
        return Problem(clause.feature.file, line or clause.rule.line, text)


def restatements_of(catalogue: Catalogue, only: str | None = None) -> dict[Entry, Restatement]:
    """For each clause that the catalogue restates."""
    return {
        clause: Restatement(clause, catalogue.originals[clause.tariff], parameters_in(clause))
        for clause in catalogue.of_kind("clause", only)
        if clause.rule.description
    }


def language_in(original: Original, code: str = "") -> Language:
    """That of the original, unless another is named, with the currencies of its tariff."""
    tariff = original.path.parent.name
    currencies = load_tariff(tariff).currencies if is_tariff(tariff) else ()
    return language_of(code or original.language, currencies)


def parameters_in(clause: Entry) -> list[Parameter]:
    if not is_tariff(clause.tariff):
        return []
    declared = load_tariff(clause.tariff).edition.parameters.values()
    return [parameter for parameter in declared if parameter.clause == clause.id]


def cells_of(row: str) -> list[str]:
    return [cell.strip() for cell in re.split(r"(?<!\\)\|", row.strip().strip("|"))]


def _states(stated: Figure, value: Figure) -> bool:
    is_alike = type(stated.value) is type(value.value) and bool(stated.unit or not stated.is_weak)
    return is_alike and value.supports(stated)


def _reads_as(cells: Sequence[str], row: Sequence[object], parameter: Parameter) -> bool:
    source = Source(parameter.name, parameter.clause, "")
    for column, cell, value in zip(parameter.columns, cells, row, strict=True):
        try:
            read = column.read(cell or None, source, FROM_PROGRAMS)
        except ValueError:
            return False
        if isinstance(read, str) and isinstance(value, str):
            read, value = alike(read), alike(value)
        if read != value:
            return False
    return True

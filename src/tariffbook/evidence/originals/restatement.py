"""What a clause's title and text state: its figures and tables, and whose they are."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, groupby
from pathlib import PurePath

from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.originals import agreement
from tariffbook.evidence.originals.languages import Language, language_of
from tariffbook.evidence.originals.rule_tables import TableRow, tables_in
from tariffbook.evidence.originals.source import table_fingerprint
from tariffbook.evidence.originals.spotting import Figure, Pool, stated_in
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.passages import Evidence, Original, Verified
from tariffbook.tariffs import is_tariff, load_tariff

Line = tuple[int, str]


@dataclass(frozen=True)
class Stated:
    figure: Figure
    line: int
    table: Parameter | None = None
    """The parameter whose table it stands in."""
    is_value: bool = False
    """Whether it stands in a cell of that table that is no key."""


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
        """Those that it writes out, each with its headings first."""
        blocks = (block for block in self._blocks if block[0][1].startswith("|"))
        rows = [[(line, cells_of(text)) for line, text in block] for block in blocks]
        return tables_in(rows, self.parameters)

    @cached_property
    def stated(self) -> list[Stated]:
        """Every figure, reference and number word, in order."""
        owners = {
            (line, cell): (parameter, place >= parameter.key_count)
            for parameter, (heading, *rows) in self.tables.items()
            for line, cells in rows
            for place, cell in reversed([*enumerate(cells)])
            if line != heading[0]
        }
        stated = []
        for block in self._blocks:
            if not block[0][1].startswith("|"):
                ends = list(accumulate(len(text) + 1 for _, text in block))
                for figure in self._figures_in(" ".join(text for _, text in block)):
                    stated.append(Stated(figure, block[bisect_right(ends, figure.span[0])][0]))
                continue
            for line, cell in ((line, cell) for line, text in block for cell in cells_of(text)):
                owner = owners.get((line, cell), (None, False))
                stated += (Stated(figure, line, *owner) for figure in stated_in(cell, self.english))
        return stated

    def _figures_in(self, text: str) -> list[Figure]:
        """The digits in the name of a table's file are no figure."""
        for name in (PurePath(p.file).name for p in self.parameters if p.file):
            text = text.replace(name, "_" * len(name))
        return stated_in(text, self.english)

    @cached_property
    def names(self) -> set[str]:
        return {parameter.name for parameter in self.parameters}

    @cached_property
    def in_words(self) -> Pool:
        """The figures of its text that are in no parameter's table."""
        heads = {self.clause.rule.line, *(table[0][0] for table in self.tables.values())}
        return Pool(s.figure for s in self.stated if not s.table and s.line not in heads)

    @cached_property
    def beside_values(self) -> Pool:
        """Its figures, less the values of its tables."""
        return Pool([*(s.figure for s in self.stated if not s.is_value), *self._in_headings])

    @cached_property
    def every(self) -> Pool:
        return Pool([*self.figures, *self._in_headings])

    @property
    def _in_headings(self) -> list[Figure]:
        labels = (column.label for p in self.parameters if p.file for column in p.columns)
        return [figure for label in labels for figure in stated_in(label, self.english)]

    @cached_property
    def words(self) -> set[str]:
        """Those of its text that are in no parameter's table, in the singular."""
        rows = {line for table in self.tables.values() for line, _ in table}
        lines = (text for line, text in self.clause.rule.description_lines if line not in rows)
        return {word.removesuffix("s") for word in re.findall(r"[^\W\d]+", " ".join(lines).lower())}

    def derives_from(self, printed: Figure) -> bool:
        """Whether it states a negative figure without its sign, as a discount, with a reason."""
        if not (isinstance(printed.value, Fraction) and printed.value < 0):
            return False
        unsigned = replace(printed, value=-printed.value)
        return any(map(self.reason_for, self.every.stating(unsigned)))

    def parameters_of(self, stated: Stated) -> list[Parameter]:
        """Those whose value the figure states."""
        if stated.table:
            return [stated.table]
        return [p for p, own in self.singles.items() if any(map(stated.figure.states, own))]

    @cached_property
    def singles(self) -> dict[Parameter, list[Figure]]:
        singles = (parameter for parameter in self.parameters if not parameter.is_table)
        return {single: stated_in(str(single.as_stored), self.english) for single in singles}

    def reason_for(self, figure: Figure) -> str:
        """Why a figure is there that the original does not print, if `[derived]` lists it."""
        return self._reasons.get((figure.value, figure.unit), "")

    @cached_property
    def _reasons(self) -> dict[tuple[object, str], str]:
        listed = reversed(self.original.derived.get(self.clause.id, {}).items())
        return {(f.value, f.unit): why for text, why in listed for f in [self._figure(text)]}

    @property
    def last_figures(self) -> list[Figure]:
        return [self._figure(verified.stated) for verified in self.verified or ()]

    @cached_property
    def figures(self) -> list[Figure]:
        return [stated.figure for stated in self.stated]

    def evidence_due(self, table: Parameter) -> Evidence:
        if not table.file:
            return "restated"
        return (
            "issued" if {table.file, PurePath(table.file).name} & {*self.issued} else "transcribed"
        )

    @property
    def issued(self) -> tuple[str, ...]:
        return self.original.clauses[self.clause.id].issued

    @cached_property
    def fingerprints(self) -> dict[Parameter, str]:
        return {table: table_fingerprint(table) for table in self.parameters if table.is_table}

    @cached_property
    def changed_tables(self) -> list[Parameter]:
        """Those that are not as `pin` recorded them, or are now said to have another source."""
        return [
            table
            for table, mark in self.fingerprints.items()
            if (record := self.original.tables.get(table.name))
            and (record.fingerprint, record.evidence) != (mark, self.evidence_due(table))
        ]

    def stands_by(self, table: Parameter) -> bool:
        """Whether the clause has this very table, with nothing about it still to be pinned."""
        is_pinned = self.original.clauses[self.clause.id].is_pinned and (
            table.name in self.original.tables or not table.file
        )
        is_own = table in self.fingerprints and table not in self.changed_tables
        return is_pinned and is_own and not any(agreement.of_table(self, table))

    @cached_property
    def changes(self) -> list[Problem]:
        return agreement.changes(self)

    @cached_property
    def disagreements(self) -> list[Problem]:
        return agreement.disagreements(self)

    @cached_property
    def problems(self) -> list[Problem]:
        return agreement.problems(self)

    def _figure(self, text: str) -> Figure:
        """A figure that was written down on its own. Without its context, "a quarter" is none."""
        return next(iter(stated_in(f"- {text} of", self.english)), Figure(text, "", text, (0, 0)))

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

"""What one reading of a passage makes of a table, and the tests that every reading shares."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from tariffbook.core.display import counted
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.ranges import Band
from tariffbook.evidence.originals.restatement import Restatement
from tariffbook.evidence.originals.spotting import Figure, stated_in
from tariffbook.evidence.originals.tables.cells import (
    Names,
    Reader,
    Values,
    ends_printed,
    values_of,
)

HEADINGS = "the headings of its columns"
WORDING = "the wording of its bands"
SIGNS = "signs that may be dashes or brackets"
SHARES = "that its figures are percentages, which the passage does not say"
DERIVED = "its derived figures"
COUNT = "the count of its rows, which are in running text"
WHICH = "which of the passage's tables with these keys it is"
NOTHING = "any of its rows"


class Fault(NamedTuple):
    message: str
    """It follows "Clause X", and names the table."""
    row: Row | None = None


class Unpaired(NamedTuple):
    """What is printed like one of the table's rows, and is none of them."""

    line: int
    text: str
    figures: list[Figure]
    """Those of its values."""
    keys: str


@dataclass
class Match:
    faults: list[Fault] = field(default_factory=list)
    not_compared: dict[str, None] = field(default_factory=dict)
    claimed: dict[int, list[Any]] = field(default_factory=dict)
    """By line, the values that the table's cells account for."""
    rows: set[int] = field(default_factory=set)
    """The lines of its rows, without those of headings. None in running text."""
    partial: set[int] = field(default_factory=set)
    """Those of its lines that may print other figures too."""
    quoted: list[Figure] = field(default_factory=list)
    """The printed figures of its rows, in their order. None are kept for a file."""
    unpaired: list[Unpaired] = field(default_factory=list)
    strays: list[Row] = field(default_factory=list)
    """Its rows that are not among those that the passage sets out."""
    columns: frozenset[int] = frozenset()
    """The printed columns of its values, if it is set out in plain rows."""
    headings: frozenset[str] = frozenset()
    """The names of those printed over its values."""

    def leave(self, what: str) -> None:
        self.not_compared[what] = None


@dataclass(frozen=True, eq=False)
class Subject:
    """A table, with all that it takes to read a passage for it."""

    table: Parameter
    restatement: Restatement
    reader: Reader
    is_taken: Callable[[int], bool]
    """Whether a line is already another table's."""

    @cached_property
    def names(self) -> dict[int, Names]:
        """By the place of each column of texts."""
        return {
            place: Names(column, (row[place] for row in self.table.rows), self.reader)
            for place, column in enumerate(self.table.columns)
            if not column.has_figures
        }

    @property
    def has_texts(self) -> bool:
        """Among its values."""
        return not all(column.has_figures for column in self.table.value_columns)

    @cached_property
    def numeric(self) -> list[int]:
        return [place for place, column in enumerate(self.table.columns) if column.has_figures]

    @cached_property
    def values(self) -> dict[int, list[Values]]:
        """By the place of each column of figures, those of each row."""
        columns, rows = self.table.columns, self.table.rows
        return {at: [values_of(columns[at], row[at]) for row in rows] for at in self.numeric}

    @cached_property
    def keys(self) -> dict[int, set[Values]]:
        return {at: set(self.values[at]) for at in self.numeric if at < self.table.key_count}

    def stated(self, row: Row, place: int) -> list[Figure]:
        text = "" if row[place] is None else self.table.columns[place].text(row[place])
        return stated_in(text, self.restatement.english)

    def may_be_unprinted(self, figure: Figure, place: int, above: Row | None) -> bool:
        """A key may go on from the row above, as "the remainder" does, or start at nothing."""
        if place >= self.table.key_count:
            return False
        is_start = self.table.columns[place].kind == "band" and not figure.value
        return is_start or any(map(figure.is_same, self.stated(above, place) if above else ()))

    def is_worded_as(self, band: Band, place: int, edges: Sequence[str], match: Match) -> bool:
        """`edges` has the passage's wording of each end."""
        if not self.reader.language.is_in_english:
            match.leave(WORDING)
            return True
        if edges == ("", "") and band.holds_low and band.holds_high:
            return True
        ends = ends_printed(band)
        for (end, own), printed in zip(ends, edges, strict=True):
            is_plain = len(ends) == 2 and own in ("from", "up_to")
            if printed == own or (is_plain and not printed):
                continue
            is_same_side = {own, printed} in ({"from", "over"}, {"up_to", "under"})
            # Where two bands hold one edge, the rule's code says which of them it goes to.
            is_left_to_rule = is_same_side and self._holders[place, end] > 1
            is_settled = not printed and (len(ends) == 1 or self._holders[place, end])
            if not (is_left_to_rule or is_settled):
                return False
            match.leave(WORDING)
        return True

    @cached_property
    def _holders(self) -> Counter[tuple[int, Any]]:
        """How many bands of each column hold each edge."""
        places = [at for at in self.numeric if self.table.columns[at].kind == "band"]
        bands = {(place, row[place]) for row in self.table.rows for place in places if row[place]}
        return Counter((at, end) for at, band in bands for end in {*band} if band.holds(end))

    def fault(self, row: Row, place: int, printed: str, line: int) -> Fault:
        column, where = self.table.columns[place], f'in the row "{self.table.name_of(row)}"'
        quoted = f'"{shortened(printed)}"' if printed else "nothing"
        return Fault(
            f'has {column.words(row[place])} {where} of {self.table.name}, under "{column.label}", '
            f"where line {line} prints {quoted}",
            row,
        )

    def stray(self, row: Row) -> Fault:
        cells = " | ".join(self.table.texts(row))
        return Fault(f"has the row | {cells} | in {self.table.name}, which is not printed so", row)

    def leave_names(self, place: int, rows: Collection[Row], match: Match) -> None:
        """Say which texts of a column were not found: a few by name, or how many."""
        if rows:
            column, own = self.table.columns[place], {row[place] for row in self.table.rows}
            texts = list(dict.fromkeys(column.words(row[place]) for row in rows))
            noun = "name" if place < self.table.key_count else "text"
            some = listed(texts) if len(texts) <= 3 else counted(len(texts), noun)
            what = f"the {noun}s" if len(texts) >= len(own - {None}) else some
            match.leave(f'{what} under "{column.label}"')


def listed(texts: Iterable[str]) -> str:
    return ", ".join(f'"{text}"' for text in texts)


def shortened(text: str) -> str:
    return text if len(text) <= 100 else f"{text[:99]}…"

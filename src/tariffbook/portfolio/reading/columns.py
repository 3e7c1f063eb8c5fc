"""What each column of a table is for. A doubtful heading stops the run."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from tariffbook.core.calculating.tariff import Calculation
from tariffbook.core.errors import suggest
from tariffbook.core.inputs.fields import About, Field
from tariffbook.core.inputs.values import quoted
from tariffbook.portfolio.reading.headings import (
    Place,
    dotted,
    field_at,
    near_miss,
    place_of,
    squashed,
    stray_member,
    unnumbered,
)
from tariffbook.portfolio.table import column_letter


@dataclass(frozen=True)
class Columns:
    headings: list[str]
    places: dict[int, Place]
    """The input that each column holds, by the column's index."""
    fields: dict[int, Field]
    """The same inputs, and the charge, described."""
    charged: int | None
    """The column to compare with the amount."""

    @property
    def numeric(self) -> list[int]:
        """The columns that are read as numbers."""
        return [i for i, found in self.fields.items() if found.kind in ("number", "whole")]

    @cached_property
    def passed(self) -> list[int]:
        """The columns that are only passed through."""
        return [index for index in range(len(self.headings)) if index not in self.fields]

    @property
    def beside_parts(self) -> list[int]:
        """Such as `policy` beside `policy.start`. Plain text in one only passes through."""
        split = {place[:end] for place in self.places.values() for end in range(1, len(place))}
        return [index for index, place in self.places.items() if place in split]


def columns_of(
    headings: list[str],
    calculation: Calculation,
    currency: str,
    charged: str | None,
    keep: Sequence[str],
) -> Columns:
    """Raises ValueError with the cause."""
    case = calculation.case
    _refuse_repeats(headings)
    kept = {_index_of(name, headings, "--keep") for name in keep}
    audited = None if charged is None else _index_of(charged, headings, "--charged")
    found = {i: place_of(heading, case) for i, heading in enumerate(headings) if i not in kept}
    places = {index: place for index, place in found.items() if place}
    if audited is not None and calculation.amount is None:
        # With no amount to compare it with, the calculation itself must judge the charge.
        places[audited], audited = ("charged",), None
    _refuse_doubles(headings, places)
    taken = set(map(unnumbered, places.values()))
    ours = {name for name, figure in calculation.figures.items() if figure.is_headline}
    for index in sorted(found.keys() - {*places, audited}):
        if headings[index] not in ours:
            _refuse_near_miss(headings[index], case, taken)
    fields = {index: field_at(case, place) for index, place in places.items()}
    if audited is not None:
        fields[audited] = Field("charged", "number", About("Charged", currency))
    return Columns(headings, places, fields, audited)


def refuse_missing(columns: Columns, case: Field) -> None:
    given = {place[0] for place in columns.places.values()}
    missing = [child.name for child in case.children if child.required and child.name not in given]
    if missing:
        found = ", ".join(map(quoted, columns.headings[:30]))
        raise ValueError(
            f"a column is required for {' and '.join(missing)}; the header has {found}"
        )


def _index_of(name: str, headings: list[str], flag: str) -> int:
    for form in (str.strip, squashed):
        matches = [index for index, heading in enumerate(headings) if form(heading) == form(name)]
        if len(matches) == 1:
            return matches[0]
    raise ValueError(f"{flag} names no column: {quoted(name)}; {suggest(name, headings[:100])}")


def _refuse_repeats(headings: list[str]) -> None:
    first: dict[str, int] = {}
    for index, heading in enumerate(map(str.strip, headings)):
        if heading and first.setdefault(heading, index) != index:
            raise ValueError(
                f"the heading {quoted(heading)} stands twice, in columns "
                f"{column_letter(first[heading])} and {column_letter(index)}. Rename or remove one"
            )


def _refuse_doubles(headings: list[str], places: dict[int, Place]) -> None:
    first: dict[Place, int] = {}
    for index, place in places.items():
        if first.setdefault(place, index) != index:
            raise ValueError(
                f"{dotted(place)} stands twice, as {quoted(headings[first[place]])} and as "
                f"{quoted(headings[index])}. Remove one, or pass it through with --keep"
            )


def _refuse_near_miss(heading: str, case: Field, taken: Collection[Place]) -> None:
    if near := near_miss(heading, case, taken):
        hint = f"did you mean {dotted(near)}?"
    elif record := stray_member(heading, case):
        hint = f"{record.name} has {', '.join(child.name for child in record.children)}."
    else:
        return
    raise ValueError(
        f"the column {quoted(heading)} is not a field; {hint} "
        f"Rename it, or pass it through with --keep {heading.strip()!r}"
    )

"""An opened table and its header, which may take several rows, and the rows around that."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from itertools import islice, pairwise, zip_longest

from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.values import quoted
from tariffbook.portfolio.reading.headings import dotted, field_at, near_miss, place_of, squashed
from tariffbook.portfolio.table import Batch, Cell, Mark, Row, cell_text, is_blank

HEADER_WITHIN_ROWS = 100
_MOST_HEADER_ROWS = 3
_MOST_TITLES = 10
_KINDS = {
    "date": re.compile(r"\d{1,4}[-./ ]\w{1,12}[-./ ]\d{1,4}(?<=\d{4})\b.*|\d{4}-\d\d-\d\d.*"),
    "number": re.compile(r"[-+(−€$£]*\d[\d\s.,']*(?:[eE][-+]?\d+)?[-)]?\s?(?:[%€₽]|\w{2,4}\.?)?"),
}
_SCALING = re.compile(
    r"(?i)\bin (?:thousands|millions)\b|(?:\b[wв] |\(|, )(?:tys|tysiącach|mln|тыс|тысячах|млн)\b"
)
_UNIT = re.compile(r"[(\[].*[)\]]|(?:(?:in|w|в) )?(?:[%€₽$£]|[A-Z]{3}|(?:tys|mln|тыс|млн|thous).*)")


@dataclass(frozen=True)
class Header:
    case: Field
    rows: list[Row]
    headings: list[str]
    titles: int = 0
    """How many rows above it are neither empty nor like a case."""
    scaling: int | None = None
    """A title that says the amounts are in thousands or millions."""
    strays: dict[int, Mark] = field(default_factory=dict)
    """The rows above it that look like cases."""
    earlier: int | None = None
    """The row of another header above it, with cases of its own."""

    @property
    def first_row(self) -> int:
        return self.rows[0][0]

    @property
    def last_row(self) -> int:
        return self.rows[-1][0]

    @cached_property
    def inputs(self) -> dict[int, Field]:
        """The input that each column names, by the column's index."""
        places = (place_of(heading, self.case) for heading in self.headings)
        return {index: field_at(self.case, place) for index, place in enumerate(places) if place}

    @cached_property
    def kinds(self) -> dict[int, str]:
        """The columns of numbers and of dates."""
        kinds = {"number": "number", "whole": "number", "date": "date"}
        return {i: kinds[found.kind] for i, found in self.inputs.items() if found.kind in kinds}

    def fitting(self, cells: Sequence[Cell]) -> int:
        """How many of a row's cells hold the number or the date that their column asks for."""
        return sum(i < len(cells) and _kind(cells[i]) == kind for i, kind in self.kinds.items())

    def is_repeated_by(self, cells: Sequence[Cell]) -> bool:
        return any(_names(cells) == _names(own) for _, own in self.rows)

    def is_rivalled_by(self, cells: Sequence[Cell]) -> bool:
        """Whether a row is a header too."""
        named = _named(cells, self.case)
        return named >= min(2, len(self.inputs)) and not self.fitting(cells)


def find_header(rows: Iterable[Row], case: Field) -> Header | None:
    """The first of the top rows that names the most inputs, with the rows that complete it."""
    top = list(islice(rows, HEADER_WITHIN_ROWS))
    counts = [_named(cells, case) for _, cells in top]
    if not any(counts):
        # Each name may be broken over two rows.
        pairs = (_stacked(list(pair), case) for pair in pairwise(top[:_MOST_TITLES]))
        counts = [len(pair.inputs) if pair else 0 for pair in pairs]
    if not any(counts):
        return None
    best = counts.index(max(counts))
    header = Header(case, [top[best]], [*map(cell_text, top[best][1])])
    for size in range(2, _MOST_HEADER_ROWS + 1):
        for start in range(min(best, len(top) - size), max(best - size, -1), -1):
            taller = _stacked(top[start : start + size], case)
            header = taller if taller and _is_better(taller, header) else header
    above = [row for row in top if row[0] < header.first_row]
    cause = f"looks like a case, but stands above the header in row {header.first_row}"
    mark = Mark("invalid", f"{cause}: move it below, or remove it")
    strays = {row: mark for row, cells in above if _is_like_a_case(cells, header)}
    rivals = (row for row, cells in above if header.is_rivalled_by(cells))
    earlier = next((row for row in rivals if row < max(strays, default=0)), None)
    titles = [(row, " ".join(map(cell_text, cells))) for row, cells in above if row not in strays]
    scaling = next((row for row, text in titles if _SCALING.search(text)), None)
    return replace(header, titles=len(titles), strays=strays, earlier=earlier, scaling=scaling)


def unread_cases(top: list[Row], header: Header) -> str | None:
    """What is wrong with another sheet, if it seems to go on with this header's cases."""
    rows = [
        cells
        for _, cells in top
        if sum(not is_blank(c) for c in cells) >= min(2, len(header.inputs))
    ]
    if rows and _is_like_a_case(rows[0], header):
        return "it has no header"
    for cells, below in pairwise(rows[:_MOST_TITLES]):
        # Headings are words with figures under them.
        pairs = zip(map(cell_text, cells), below, strict=False)
        texts = [text for text, figure in pairs if _kind(figure) and not _kind(text)]
        unknown = [text for text in texts if not place_of(text, header.case)]
        for text in unknown:
            if near := near_miss(text, header.case, ()):
                return f"its column {quoted(text)} is not a field, though near {dotted(near)}"
        if len(unknown) < len(texts) and header.fitting(below) > 1:
            return f"these of its columns are not fields: {', '.join(map(quoted, unknown))}"
    return None


def no_header(case: Field) -> str:
    names = ", ".join(child.name for child in case.children)
    return (
        f"has no header: none of its first {HEADER_WITHIN_ROWS} rows names a field ({names}). "
        "`tariffbook example --format csv` writes a template"
    )


def two_headers(first: int, second: int) -> str:
    return (
        f"has two different headers, in rows {first} and {second}: "
        "save each table as a file of its own, or give them the same columns"
    )


def _kind(cell: Cell) -> str | None:
    text = cell_text(cell).strip()[:100]
    return next((kind for kind, form in _KINDS.items() if form.fullmatch(text)), None)


def _names(cells: Sequence[Cell]) -> str:
    return "\0".join(squashed(cell_text(cell)) for cell in cells).rstrip("\0")


def _named(cells: Sequence[Cell], case: Field) -> int:
    return len({place_of(cell, case) for cell in cells if type(cell) is str} - {None})


def _is_like_a_case(cells: Sequence[Cell], header: Header) -> bool:
    """Its columns need not be the header's, as it may come from another export."""
    fitting, numbers = header.fitting(cells), [*map(_kind, cells)].count("number")
    is_full = sum(not is_blank(cell) for cell in cells) >= min(3, len(header.headings))
    return fitting >= 2 or (is_full and (fitting == 1 or numbers >= 2))


def _stacked(rows: list[Row], case: Field) -> Header | None:
    """Rows read as one header. None if one of them holds a value, or they do not touch."""
    if rows[-1][0] - rows[0][0] >= len(rows):
        return None
    headings: list[str] = []
    groups: list[str] = [""] * len(rows)
    for cells in zip_longest(*(cells for _, cells in rows), fillvalue=""):
        own = [cell_text(cell).strip() for cell in cells]
        parts = [text for text in own if text]
        # A group's name stands once, over the first of its columns.
        depth = own.index(parts[0]) if parts else 0
        groups = groups[:depth] + own[depth:]
        joined = [" ".join(filter(None, groups[start:])) for start in range(len(rows))]
        heading = next((text for text in joined if place_of(text, case)), None)
        if heading is None and any(map(_kind, parts)):
            return None
        if heading is None and len(parts) > 1 and near_miss(parts[-1], case, ()):
            heading = parts[-1]
        headings.append(heading or " ".join(parts))
    return Header(case, rows, headings)


def _is_better(taller: Header, header: Header) -> bool:
    """Whether the further rows add to what a header says, and are not a title or a case."""
    if _named(taller.headings, header.case) > _named(header.headings, header.case):
        return True
    if taller.first_row < header.first_row:
        # Headings merged down stand in the upper row alone. A title is one cell.
        upper = taller.rows[0][1]
        pairs = zip(upper, header.headings, strict=False)
        adds = any(not is_blank(above) and is_blank(own) for above, own in pairs)
        is_kept = taller.inputs == header.inputs and taller.last_row == header.last_row
        return adds and is_kept and sum(not is_blank(cell) for cell in upper) > 1
    lower = [cell_text(cell).strip() for cell in taller.rows[-1][1]]
    under_inputs = [text for index, text in enumerate(lower) if text and index in header.inputs]
    if under_inputs:
        # Units, or the members of a record. If they are wrong, the run must stop at them.
        is_group = any(found.children for found in header.inputs.values())
        units = [text for text in lower if text.strip("-–")]
        return (bool(units) and all(map(_UNIT.fullmatch, units))) or (
            is_group and taller.inputs != header.inputs and len(taller.inputs) >= len(header.inputs)
        )
    return any(near_miss(text, header.case, ()) for text in lower)


@dataclass(frozen=True, kw_only=True)
class Table:
    name: str
    """The file, as messages call it."""
    headings: list[str]
    header: Header | None
    """None where each row names its own cells, as in JSON Lines."""
    batches: Callable[[], Iterator[Batch]]
    """Each call starts again from the first row."""
    separator: str | None = None
    """Given if the file is delimited text, whose cells are all text."""
    epoch: date | None = None
    """Day 0 of a workbook."""
    remarks: Sequence[str] = ()
    """What the summary should tell of how the file was read."""

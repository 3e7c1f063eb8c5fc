"""The ways in which a passage may set a table out, each turned into one record to a row."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby, product, zip_longest
from typing import NamedTuple

from tariffbook.evidence.originals.tables.match import Subject

_SPACED = re.compile(r"\d \d{3}(?!\d)| %")
_TOKEN = re.compile(r"(?:[^\s\d]*\d{1,3}(?: \d{3}(?!\d))+\S*|\S+)(?: %)?")
_MOST_ACROSS = 500


class Record(NamedTuple):
    line: int
    cells: Sequence[str]
    also: Sequence[int] = ()
    """The other lines that it has cells of."""


class Arrangement(NamedTuple):
    records: list[Record]
    is_grid: bool = False
    is_guess: bool = False
    """Whether only single spaces part the cells."""
    is_plain: bool = False
    """Whether each record is just a line."""


def arrangements(subject: Subject, lines: Mapping[int, list[str]]) -> Iterator[Arrangement]:
    """The most usual first."""
    table = subject.table
    records = [Record(line, cells) for line, cells in lines.items() if len(cells) > 1]
    grouped = list(_in_groups(subject, lines)) if table.key_count > 1 and 0 in subject.names else []
    is_grouped = len({record.cells[0] for record in grouped}) > 1
    yield from _ways(subject, grouped if is_grouped else records)
    has_blanks = table.is_grid or any(column.is_optional for column in table.columns)
    if not has_blanks and any("" in record.cells for record in records):  # Tabs that only align.
        yield from _ways(subject, [Record(r.line, [*filter(None, r.cells)]) for r in records])
    widths = [len(table.columns) - 1]
    if table.key_count > 1:
        widths.append(len({row[table.key_count - 1] for row in table.rows}))
    texts = {line: cells[0] for line, cells in lines.items() if len(cells) == 1}
    # A space may stand within a figure, as in 1 000 or 5 %, and may as well not.
    splits: list[Callable[[str], list[str]]] = [str.split]
    if any(map(_SPACED.search, texts.values())):
        splits.insert(0, _TOKEN.findall)
    for width, split in product((width for width in widths if width <= _MOST_ACROSS), splits):
        spaced = (_at_spaces(line, split(text), width) for line, text in texts.items())
        for way in _ways(subject, [record for record in spaced if len(record.cells) > 1]):
            yield way._replace(is_guess=True)


def _ways(subject: Subject, records: list[Record]) -> Iterator[Arrangement]:
    if not records:
        return
    table = subject.table
    yield Arrangement(records, is_plain=True)
    if bands := [at for at, column in enumerate(table.columns) if column.kind in ("band", "range")]:
        yield Arrangement([_joined(record, bands) for record in records])
    if table.key_count > 1 and len(table.value_columns) == 1:
        yield Arrangement([*_unrolled(subject, records, table.key_count - 1)], is_grid=True)
        if table.key_count == 2:
            yield Arrangement([*_unrolled(subject, records, 0)], is_grid=True)
    if (width := len(table.columns)) * 2 <= (widest := max(len(r.cells) for r in records)):
        # Side by side, to save paper.
        parts = (
            Record(r.line, r.cells[at : at + width])
            for at in range(0, widest, width)
            for r in records
        )
        yield Arrangement([part for part in parts if any(part.cells)])
    if len(table.rows) <= _MOST_ACROSS:
        yield Arrangement([each for run in _runs(records) for each in _turned(run)])


def _in_groups(subject: Subject, lines: Mapping[int, list[str]]) -> Iterator[Record]:
    """With the first key on a line of its own, over its rows."""
    group = None
    for line, cells in lines.items():
        if len(cells) == 1 and _is_key(subject, 0, cells[0]):
            group = Record(line, cells)
        elif group and len(cells) > 1:
            yield Record(line, [*group.cells, *cells], (group.line,))


def _at_spaces(line: int, words: list[str], count: int) -> Record:
    """Its last few words as a cell each."""
    return Record(line, [*filter(None, [" ".join(words[:-count])]), *words[-count:]])


def _joined(record: Record, places: Sequence[int]) -> Record:
    """With each band in two columns, from and to."""
    cells = list(record.cells)
    for place in (place for place in places if place + 1 < len(cells)):
        cells[place : place + 2] = [" to ".join(filter(None, cells[place : place + 2]))]
    return Record(record.line, cells)


def _runs(records: Sequence[Record]) -> Iterator[list[Record]]:
    for _, run in groupby(enumerate(records), lambda at: at[1].line - at[0]):
        yield [record for _, record in run]


def _turned(run: Sequence[Record]) -> Iterator[Record]:
    """With its rows across the page."""
    if 1 < len(run) <= _MOST_ACROSS:
        lines = [record.line for record in run]
        for cells in zip_longest(*(record.cells for record in run), fillvalue=""):
            yield Record(lines[-1], cells, lines[:-1])


def _unrolled(subject: Subject, records: list[Record], place: int) -> Iterator[Record]:
    """A grid with the keys of this column across its top, as a record for each cell."""
    for top, body in _grids(subject, records, place):
        lead = subject.table.key_count - 1
        width = max((len(record.cells) for record in body), default=0)
        heads = [*[""] * min(width - len(top.cells), lead), *top.cells]  # It may have no corner.
        lead = max(lead, next((at for at, c in enumerate(heads) if _is_key(subject, place, c)), 0))
        lead = min(lead, max(len(heads) - len({row[place] for row in subject.table.rows}), 1))
        lead = max(lead, subject.table.key_count - 1)
        corner = re.split(r"\s*[\\/]\s*", heads[lead - 1], maxsplit=1) if heads[lead:] else [""]
        labels = [*heads[: lead - 1], corner[0], "".join(corner[1:])]
        yield Record(top.line, [*(labels if place else labels[::-1]), ""])
        pairs = [(record, at) for record in body for at in range(lead, max(len(heads), width))]
        for record, at in pairs if place else sorted(pairs, key=lambda pair: pair[1]):
            keys = [*record.cells[:lead], "".join(heads[at : at + 1])]
            cell = "".join(record.cells[at : at + 1])
            yield Record(record.line, [*(keys if place else keys[::-1]), cell], (top.line,))


def _grids(
    subject: Subject, records: list[Record], place: int
) -> Iterator[tuple[Record, list[Record]]]:
    """Each line of keys, with the lines under it. Keys that are translated just come first."""
    count = len({row[place] for row in subject.table.rows})
    if count > _MOST_ACROSS:
        return
    tops = [
        at
        for at, record in enumerate(records)
        if 2 * len({c for c in record.cells if _is_key(subject, place, c)}) > count
    ]
    # A row of small whole numbers may look like the keys.
    tops = [at for at in tops if at == tops[0] or records[at].line > records[at - 1].line + 1]
    if not tops:
        firsts = {next((r.line for r in run if len(r.cells) >= count), 0) for run in _runs(records)}
        tops = [at for at, record in enumerate(records) if record.line in firsts]
    for at, end in zip(tops, [*tops[1:], len(records)], strict=False):
        yield records[at], records[at + 1 : end]


def _is_key(subject: Subject, place: int, text: str) -> bool:
    if place in subject.names:
        return subject.reader.name(text) in subject.names[place].known
    return subject.reader.read(text).values in subject.keys[place]

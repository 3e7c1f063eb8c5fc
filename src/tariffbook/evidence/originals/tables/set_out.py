"""A table against a passage that sets it out in cells."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from tariffbook.core.parameters.cells import is_empty
from tariffbook.core.parameters.index import Row
from tariffbook.evidence.originals.tables.arranging import Arrangement, Record
from tariffbook.evidence.originals.tables.columns import Cell, wrong_figures, wrong_texts
from tariffbook.evidence.originals.tables.match import (
    HEADINGS,
    NOTHING,
    Match,
    Subject,
    Unpaired,
)
from tariffbook.evidence.originals.tables.pairing import (
    Pairing,
    Places,
    columns_for,
    headed,
    unsigned,
)

_MOST_WORDS_IN_A_FIGURE = 6


def set_out(subject: Subject, arrangement: Arrangement) -> Match | None:
    """None if the table is not set out in this way."""
    records = arrangement.records
    if not (records and (places := columns_for(subject, records))):
        return None
    paired = _Paired(subject, arrangement, places)
    if not paired.is_the_table():
        return None
    start = min(at for _, at in paired.pairs)
    width = max(len(records[at].cells) for _, at in paired.pairs)
    over = records[max(start - 3, 0) : start]
    found, line = headed(subject, over, width)
    found = {
        p: at for p, at in found.items() if p in subject.numeric or p >= subject.table.key_count
    }
    if found.items() - places.items():
        paired = _Paired(subject, arrangement, places | found)
    match = paired.match(line)
    # One heading in its place, as in a grid's corner, tells two keys apart.
    keys = (place for place in subject.numeric if place < subject.table.key_count)
    figures = [place for place in keys if not paired.is_headed(place, over)]
    cells = range(subject.table.key_count, len(subject.table.columns))
    if arrangement.is_plain:
        match.columns = frozenset(paired.places[place] for place in cells if place in paired.places)
        above = records[start - 1].cells if start else []
        match.headings = frozenset(
            subject.reader.name(above[at]) for at in match.columns if at < len(above)
        )
    if any(len(kind) > 1 and len({*kind} - found.keys()) > 1 for kind in (figures, cells)) or (
        paired.is_wider and not found.keys() >= {*cells}
    ):
        match.leave(HEADINGS)
    return match


def _stop(record: Record) -> str:
    return record.cells[-1][-1] if record.cells[-1].endswith((".", ":", ",", ";")) else ""


class _Paired:
    def __init__(self, subject: Subject, arrangement: Arrangement, places: Places) -> None:
        self.subject, self.table, self.reader = subject, subject.table, subject.reader
        self.places, self._is_guess = places, arrangement.is_guess
        self.records = list(self._filled(arrangement.records))
        order: Sequence[int] = range(len(self.table.rows))
        if arrangement.is_grid:
            order = self._in_grid_order()
        kept = range(len(self.records)) if arrangement.is_grid else self._without_subheadings()
        every = list(Pairing(subject, [self.records[at] for at in kept], places).pairs(order))
        self.pairs = [(row, kept[at]) for row, at in every if at is not None]
        self.strays = [self.table.rows[row] for row, at in every if at is None]
        self.is_wider = False
        """Whether the passage has a column of figures beyond the table's."""

    def _filled(self, records: Sequence[Record]) -> Iterator[Record]:
        """Each as wide as the table. A key that is printed once holds for the rows under it."""
        width, above = max(self.places.values()) + 1, None
        outer = [at for place, at in self.places.items() if place < self.table.key_count - 1]
        for record in records:
            if len(record.cells) < width or (outer and "" in record.cells):
                cells = [*record.cells, *[""] * (width - len(record.cells))]
                for at in (at for at in outer if above and not cells[at]):
                    cells[at] = above.cells[at] if above else ""
                record = record._replace(cells=cells)
            yield (above := record)

    def _without_subheadings(self) -> Sequence[int]:
        """A line with no value, as a region's name over its towns, would put rows out of step."""
        every = range(len(self.records))
        cells = [at for place, at in self.places.items() if place >= self.table.key_count]
        if any(column.is_optional for column in self.table.value_columns):
            return every
        return [at for at in every if any(self.records[at].cells[p] for p in cells)] or every

    def _in_grid_order(self) -> list[int]:
        keys = [row[: self.table.key_count] for row in self.table.rows]
        ranks = [{k: at for at, k in enumerate(dict.fromkeys(c))} for c in zip(*keys, strict=True)]
        return sorted(range(len(keys)), key=lambda at: [*map(dict.get, ranks, keys[at])])

    def is_the_table(self) -> bool:
        """Whether most rows have a record, and most cells of each column are in one of them."""
        if 2 * len(self.pairs) <= len(self.pairs) + sum(map(self._has_value, self.strays)):
            return False
        sample, read = self.pairs[:: len(self.pairs) // 200 + 1], self.reader.read
        cells = {self.records[at].cells[p] for _, at in sample for p in self.places.values()}
        printed = {unsigned(read(text).values) for text in cells}
        for place in self.subject.numeric:
            own = [values for row, _ in sample if (values := self.subject.values[place][row])]
            if own and 2 * sum(unsigned(values) in printed for values in own) <= len(own):
                return False
        return True

    def is_headed(self, place: int, over: Sequence[Record]) -> bool:
        name, at = self.reader.name, self.places.get(place)
        heads = (record.cells[at] for record in over if at is not None and at < len(record.cells))
        return name(self.table.columns[place].label) in map(name, heads)

    def _has_value(self, row: Row) -> bool:
        return any(cell is not None for cell in row[self.table.key_count :])

    def _is_figure(self, text: str) -> bool:
        is_short = sum(word.isalpha() for word in text.split()) <= _MOST_WORDS_IN_A_FIGURE
        return is_short and 0 < len(self.reader.read(text).values) <= 2

    def is_like_a_row(self, record: Record) -> bool:
        if cells := self._figure_cells(record):
            # A sentence may end in a figure too.
            is_sentence = self._is_guess and _stop(record) not in self._stops
            return not is_sentence and any(map(self._is_figure, cells))
        at = self.places.get(len(self.table.columns) - 1)
        return at is not None and self.reader.name(record.cells[at]) in self._last_column

    @cached_property
    def _stops(self) -> set[str]:
        """Those that its rows end in. A list that has any may close with a full stop."""
        stops = {_stop(self.records[at]) for _, at in self.pairs}
        return {"", *stops, *(".,;" if any(stops) else "")}

    def _figure_cells(self, record: Record) -> list[str]:
        places = (p for p in self.subject.numeric if p >= self.table.key_count and p in self.places)
        return [record.cells[self.places[place]] for place in places]

    @cached_property
    def _last_column(self) -> set[str]:
        place = self.places[len(self.table.columns) - 1]
        first = min(at for _, at in self.pairs)
        return {self.reader.name(record.cells[place]) for record in self.records[first:]} - {""}

    def match(self, heading: int) -> Match:
        match = Match(strays=[row for row in self.strays if self._has_value(row)])
        match.rows = {self.records[at].line for _, at in self.pairs}
        self._claim(match)
        for place in range(len(self.table.columns)):
            if place not in self.places:
                rows = [row for row in self.table.rows if row[place] is not None]
                self.subject.leave_names(place, rows, match)
                continue
            at = self.places[place]
            cells = [
                Cell(row, self.records[n].cells[at], self.records[n].line) for row, n in self.pairs
            ]
            if place in self.subject.names:
                printed = [record.cells[at] for record in self.records]
                wrong = wrong_texts(self.subject, place, cells, printed, match)
            else:
                wrong = wrong_figures(self.subject, place, cells, match)
            for row, text, line in wrong:
                match.faults.append(self.subject.fault(self.table.rows[row], place, text, line))
        used = {at for _, at in self.pairs}
        for at, record in enumerate(self.records):
            is_heading = record.line == heading and record.line not in match.claimed
            if at not in used and not is_heading and self.is_like_a_row(record):
                match.unpaired.append(self._unpaired(record))
            elif at not in used and self._is_void(record):
                match.leave("printed rows with no value, which it leaves out")
        if not self.subject.numeric and not self._has_any_name():
            match.leave(NOTHING)
        return match

    def _is_void(self, record: Record) -> bool:
        cells = self._figure_cells(record)
        return (
            any(cells) and all(map(is_empty, cells)) and not set("".join(record.cells)) <= {*"-:"}
        )

    def _has_any_name(self) -> bool:
        return any(
            self.reader.name(self.records[at].cells[printed]) in self.subject.names[place].known
            for place, printed in self.places.items()
            for _, at in self.pairs
        )

    def _unpaired(self, record: Record) -> Unpaired:
        figures = [f for cell in self._figure_cells(record) for f in self.reader.figures(cell)]
        keys = (record.cells[at] for p, at in self.places.items() if p < self.table.key_count)
        return Unpaired(record.line, " | ".join(record.cells), figures, " ; ".join(keys))

    def _claim(self, match: Match) -> None:
        """A Rule states the figures in its rows' names as well. A file need not."""
        read, is_file = self.reader.read, bool(self.table.file)
        figures = [self.places[place] for place in self.subject.numeric if place in self.places]
        own = {*(self.places.values() if is_file else figures), *[0] * self._is_numbered()}
        for _, at in self.pairs:
            record = self.records[at]
            rest = [text for place, text in enumerate(record.cells) if place not in own]
            if any(read(text).values if is_file else self.reader.figures(text) for text in rest):
                self._claim_part(record, own, match)
            else:
                values = match.claimed.setdefault(record.line, [])
                for place in figures:
                    values += read(record.cells[place]).values
                for line in record.also:
                    match.claimed.setdefault(line, [])
            if not is_file:
                match.quoted += (f for at in figures for f in self.reader.figures(record.cells[at]))

    def _claim_part(self, record: Record, own: Collection[int], match: Match) -> None:
        lines = (record.line, *record.also)
        values = [value for at in own for value in self.reader.read(record.cells[at]).values]
        for line in lines:
            match.claimed.setdefault(line, []).extend(values)
        match.partial.update(lines)
        others = (t for at, t in enumerate(record.cells) if at and at not in self.places.values())
        self.is_wider |= any(map(self._is_figure, others))

    def _is_numbered(self) -> bool:
        """Whether the first printed column only counts the rows."""
        firsts = {self.records[at].cells[0].rstrip(".)") for _, at in self.pairs}
        return firsts == set(map(str, range(1, len(self.pairs) + 1))) if "1" in firsts else False

"""A table against a passage that sets it out in cells."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from functools import cached_property

from tariffbook.core.parameters.cells import is_empty
from tariffbook.core.parameters.index import Row
from tariffbook.core.ranges import Band
from tariffbook.evidence.originals.spotting import Figure
from tariffbook.evidence.originals.tables.arranging import Arrangement, Record
from tariffbook.evidence.originals.tables.cells import edge_at, looks_like
from tariffbook.evidence.originals.tables.match import (
    DERIVED,
    HEADINGS,
    NOTHING,
    SIGNS,
    Match,
    Subject,
    Unpaired,
)
from tariffbook.evidence.originals.tables.pairing import (
    Pairing,
    Places,
    columns_for,
    digits_of,
    headed,
    unsigned,
)

_MOST_WORDS_IN_A_FIGURE = 6
_MOST_LETTERS_IN_A_CODE = 3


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


def _unclaim(figures: Sequence[Figure], line: int, match: Match) -> None:
    for figure in figures:
        match.partial.add(line)
        if figure.value in match.claimed[line]:
            match.claimed[line].remove(figure.value)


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
        every = list(Pairing(subject, self.records, places).pairs(order))
        self.pairs = [(row, at) for row, at in every if at is not None]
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
        self._claim(match)
        for place in range(len(self.table.columns)):
            if place not in self.places:
                rows = [row for row in self.table.rows if row[place] is not None]
                self.subject.leave_names(place, rows, match)
                continue
            wrong = self._wrong_texts if place in self.subject.names else self._wrong_figures
            for row, record in wrong(place, match):
                text = record.cells[self.places[place]]
                match.faults.append(self.subject.fault(row, place, text, record.line))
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

    def _wrong_figures(self, place: int, match: Match) -> Iterator[tuple[Row, Record]]:
        rows, values, printed = self.table.rows, self.subject.values[place], self.places[place]
        some = next((row for row in rows if row[place] is not None), rows[0])
        units = {"", *(figure.unit for figure in self.subject.stated(some, place))}
        for at, record_at in self.pairs:
            row, record = rows[at], self.records[record_at]
            reading = self.reader.read(record.cells[printed])
            if reading.is_sign_in_doubt and not self._has_its_sign(row, place, match):
                yield row, record
            elif (
                reading.values and reading.values == values[at] and units.issuperset(reading.units)
            ):
                cell = row[place]
                is_band = isinstance(cell, Band)
                if is_band and not self.subject.is_worded_as(cell, place, reading.edges, match):
                    yield row, record
            elif not self._reads_as(row, rows[at - 1] if at else None, place, record, match):
                yield row, record

    def _has_its_sign(self, row: Row, place: int, match: Match) -> bool:
        """Brackets or a spaced dash are a minus in a column where other figures go without."""
        if place not in self._signed:
            match.leave(SIGNS)
            return True
        reason_for = self.subject.restatement.reason_for
        return all(f.text[0] == "-" or reason_for(f) for f in self.subject.stated(row, place))

    @cached_property
    def _signed(self) -> set[int]:
        def is_bare(text: str) -> bool:
            reading = self.reader.read(text)
            return any(reading.values) and not reading.is_sign_in_doubt

        return {
            place
            for place, printed in self.places.items()
            if any(is_bare(self.records[at].cells[printed]) for _, at in self.pairs)
        }

    def _reads_as(
        self, row: Row, above: Row | None, place: int, record: Record, match: Match
    ) -> bool:
        """The slow way, for figures in words, derived ones, and cells that print more."""
        text = record.cells[self.places[place]]
        printed, stated = self.reader.figures(text), self.subject.stated(row, place)
        if not stated:
            return all(figure.is_weak for figure in printed)
        left, edges = list(printed), []
        for figure in stated:
            at = next((at for at, own in enumerate(left) if own.supports(figure)), None)
            if at is not None:
                edges.append(edge_at(text, left[at]))
                left = left[at + 1 :]
            elif self.subject.restatement.reason_for(figure):
                match.leave(DERIVED)
                _unclaim(left, record.line, match)
                return True
            elif not self.subject.may_be_unprinted(figure, place, above):
                return False
        others = [f for f in printed if not (f.is_weak or any(map(f.supports, stated)))]
        is_other = bool(others) and len(edges) < len(stated)
        others = [f for f in others if not self.subject.may_be_unprinted(f, place, above)]
        if is_other or (others and isinstance(row[place], tuple)):
            return False
        _unclaim(others, record.line, match)
        if not isinstance(row[place], Band):
            return True
        edges = [*[""] * (len(stated) - len(edges)), *edges]
        return self.subject.is_worded_as(row[place], place, edges, match)

    def _wrong_texts(self, place: int, match: Match) -> Iterator[tuple[Row, Record]]:
        """A text that the column prints must be in its own row. Others are taken as translated."""
        names, name, at = self.subject.names[place], self.reader.name, self.places[place]
        pairs = [(self.table.rows[row], self.records[record]) for row, record in self.pairs]
        unlike = [(row, r) for row, r in pairs if names.known.get(name(r.cells[at])) != row[place]]
        yield from (
            (row, r) for row, r in pairs if row[place] is None and not is_empty(r.cells[at])
        )
        if not (unlike := [pair for pair in unlike if pair[0][place] is not None]):
            return
        texts = {record.cells[at] for record in self.records}
        exact = {names.known[name(text)] for text in texts if name(text) in names.known}
        within: dict[str, set[Hashable]] = {}
        for text in {record.cells[at] for _, record in pairs}:
            within[text] = {cell for _, cell in names.among(name(text).split())}
        seen, is_copied = exact.union(*within.values()), 2 * len(unlike) < len(pairs)
        is_key, words = place < self.table.key_count, self.table.columns[place].words
        digits = [(digits_of(words(row[place])), digits_of(r.cells[at])) for row, r in unlike]
        is_numbered = 2 * sum(own != [] and own == printed for own, printed in digits) > len(unlike)
        meanings: dict[str, Hashable] = {}
        left, is_english = [], self.reader.language.is_in_english
        for (row, record), (own_digits, printed_digits) in zip(unlike, digits, strict=True):
            cell, text = row[place], record.cells[at]
            if len(text) <= _MOST_LETTERS_IN_A_CODE and looks_like(name(text), name(words(cell))):
                meanings.setdefault(text, cell)
                continue
            is_code = len(text) <= _MOST_LETTERS_IN_A_CODE and text.isascii()
            is_own_words = is_english and bool(self.table.file or not is_key)
            must_be_same = is_copied and (is_code or is_own_words)
            if (
                name(text) in names.known
                or cell in exact
                or (cell not in within[text] and (cell in seen or must_be_same))
                or (is_empty(text) and not is_key)
                or (is_numbered and own_digits and printed_digits and own_digits != printed_digits)
                or ((place or self.table.key_count > 1) and meanings.setdefault(text, cell) != cell)
            ):
                yield row, record
            else:
                left.append(row)
        self.subject.leave_names(place, left, match)

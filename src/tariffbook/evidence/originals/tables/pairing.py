"""Which printed column is each of a table's, and which record is each of its rows."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from tariffbook.evidence.originals.tables.arranging import Record
from tariffbook.evidence.originals.tables.cells import Values
from tariffbook.evidence.originals.tables.match import Subject

Places = dict[int, int]
"""For the place of a table's column, that of the printed one."""
Signature = tuple[Hashable, ...]
Test = Callable[[str, str], object]
_DIGITS, _GROUPING = re.compile(r"\d+"), re.compile(r"(?<=\d)[ ,.](?=\d{3}\b)")
_FIRST_ROWS, _ONE_IN, _MOST_TWINS, _LOOK_AHEAD = 1_000, 50, 200, 4


def columns_for(subject: Subject, records: Sequence[Record]) -> Places | None:
    """By the cells that they have in common. None if a column of figures stands nowhere."""
    table, likeness = subject.table, dict(_likenesses(subject, records))
    places: Places = {}
    for place, printed in sorted(likeness, key=lambda pair: (-likeness[pair], pair)):
        if likeness[place, printed] and place not in places and printed not in places.values():
            places[place] = printed
    if any(place not in places and any(subject.values[place]) for place in subject.numeric):
        return None
    # Until headings say otherwise, values stand in order. Keys do too if a text may pass for one.
    cells = sorted(place for place in places if place >= table.key_count or subject.has_texts)
    places |= dict(zip(cells, sorted(places[place] for place in cells), strict=True))
    sample = records[:: len(records) // _MOST_TWINS + 1]
    for place in (place for place in range(len(table.columns)) if place not in places):
        start = max((at for own, at in places.items() if own < place), default=-1) + 1
        end = min((at for own, at in places.items() if own > place), default=start + 2)
        free = [at for at in range(start, end) if at not in places.values()]
        worded = [at for at in free if _is_worded(sample, at)]
        if free:
            places[place] = (worded or free)[0]
    return places


def _likenesses(
    subject: Subject, records: Sequence[Record]
) -> Iterator[tuple[tuple[int, int], int]]:
    """For each column of the table and each printed one, how many cells and runs they share."""
    rows, reader = subject.table.rows, subject.reader
    # A long table must start early enough to fit, but may be printed in another order.
    early = records[: max(len(records) - len(rows), 0) + 2 * _FIRST_ROWS]
    some = [at for at in range(len(rows)) if at < _FIRST_ROWS or at % _ONE_IN == 0]
    own = {p: _runs([unsigned(subject.values[p][at]) for at in some]) for p in subject.numeric}
    own |= {p: _runs([rows[at][p] for at in some]) for p in subject.names}
    for printed in range(max(len(record.cells) for record in early)):
        texts = [record.cells[printed] for record in early if printed < len(record.cells)]
        figures = _runs([unsigned(reader.read(text).values) for text in texts])
        for place in subject.numeric:
            yield (place, printed), (own[place] & figures).total()
        for place, names in subject.names.items():
            theirs = _runs([names.known.get(reader.name(text)) for text in texts])
            yield (place, printed), (own[place] & theirs).total()


def _runs(cells: Sequence[Hashable]) -> Counter[Hashable]:
    """Each cell, and each two and three in a row: their order tells like columns apart."""
    cells = [cell for cell in cells if cell not in (None, ())]
    return Counter([*cells, *pairwise(cells), *zip(cells, cells[1:], cells[2:], strict=False)])


def _is_worded(records: Sequence[Record], place: int) -> bool:
    cells = ["".join(record.cells[place : place + 1]) for record in records]
    return 2 * sum(any(map(str.isalpha, cell)) for cell in cells) > len(cells)


def unsigned(values: Values) -> Values:
    """So that a table that has lost every minus is still found."""
    return tuple([value if type(value) is tuple else abs(value) for value in values])


def headed(subject: Subject, above: Sequence[Record], width: int) -> tuple[Places, int]:
    """The columns whose headings are printed just above the rows, and the line of those."""
    name, labels = subject.reader.name, [column.label for column in subject.table.columns]
    cells = range(subject.table.key_count, len(labels))
    for record in reversed(above):
        heads = [*[""] * (len(record.cells) == width - 1), *record.cells]
        found = dict(_only(labels, heads, lambda label, head: name(label) == name(head)))
        for is_alike in (
            lambda label, head: {*name(label).split()} <= {*name(head).split()},
            lambda label, head: digits_of(label) and digits_of(label) == digits_of(head),
        ):
            # A word or a figure in common tells only if it tells each column from the others.
            loose = dict(_only(labels, heads, is_alike)) | found
            if len({loose[place] for place in cells if place in loose}) == len(cells) > 1:
                found |= {place: loose[place] for place in cells}
        if found.keys() & {*cells} or len(found) > 1:
            return found, record.line
    return {}, 0


def _only(labels: Sequence[str], heads: Sequence[str], is_alike: Test) -> Iterator[tuple[int, int]]:
    for place, label in enumerate(labels):
        found = [at for at, head in enumerate(heads) if head and is_alike(label, head)]
        if len(found) == 1:
            yield place, found[0]


def digits_of(text: str) -> list[str]:
    return _DIGITS.findall(_GROUPING.sub("", text)) if _DIGITS.search(text) else []


class Pairing:
    """Rows go by their keys where those are printed, and else by their order."""

    def __init__(self, subject: Subject, records: Sequence[Record], places: Places) -> None:
        self._subject, self._records = subject, records
        own, printed = [], []
        self._key_count = 0
        for place, at in sorted(places.items()):
            cells = [record.cells[at] for record in records]
            if place in subject.names:
                known, name = subject.names[place].known, subject.reader.name
                theirs: list[Hashable] = [known.get(name(cell)) for cell in cells]
                found = set(theirs)
                ours = [row[place] if row[place] in found else None for row in subject.table.rows]
            else:
                theirs = [subject.reader.read(cell).values for cell in cells]
                ours = [*subject.values[place]]
            own.append(ours)
            printed.append(theirs)
            self._key_count += place < subject.table.key_count
        self._own: list[Signature] = list(zip(*own, strict=True))
        self._printed: list[Signature] = list(zip(*printed, strict=True))

    def pairs(self, order: Sequence[int]) -> Iterator[tuple[int, int | None]]:
        """The place of each row, and that of its record if it has one."""
        rows, printed = [self._own[at] for at in order], self._printed
        cursor, paired = self._start(rows), set()
        for turn, (at, row) in enumerate(zip(order, rows, strict=True)):
            is_free = 0 <= cursor < len(printed) and cursor not in paired
            if is_free and printed[cursor] == row:
                found: int | None = cursor
            elif twins := self._by_keys.get(self._keys(row)):
                near = bisect_left(twins, cursor)
                free = (twin for twin in twins[max(near - 2, 0) : near + 2] if twin not in paired)
                found = min(
                    free, key=lambda twin: (printed[twin] != row, abs(twin - cursor)), default=None
                )
            else:
                found = self._by_order(rows[turn : turn + 3], cursor) if is_free else None
                found = None if found in paired else found
            yield at, found
            if found is not None:
                paired.add(found)
            cursor = cursor + (cursor < 0) if found is None else found + 1

    def _keys(self, signature: Signature) -> Signature:
        """Empty unless they tell which row it is."""
        keys = signature[: self._key_count]
        is_whole = len(keys) == self._subject.table.key_count and None not in keys
        return keys if is_whole and () not in keys else ()

    @cached_property
    def _by_keys(self) -> dict[Signature, list[int]]:
        own, places = set(map(self._keys, self._own)) - {()}, defaultdict(list)
        for at, signature in enumerate(self._printed):
            if (keys := self._keys(signature)) in own:
                places[keys].append(at)
        return places

    def _by_order(self, rows: list[Signature], cursor: int) -> int | None:
        """One row that is left out or added must not put all the later ones out of step."""
        printed = self._printed
        if rows[1:] and rows[1:] == printed[cursor + 1 : cursor + len(rows)]:
            return cursor
        for at in range(cursor + 1, cursor + _LOOK_AHEAD):
            if rows[:2] == printed[at : at + len(rows[:2])]:
                return at
        is_added = bool(rows[1:]) and rows[1:] == printed[cursor : cursor + len(rows) - 1]
        return None if is_added or self._keys(printed[cursor]) in self._by_keys else cursor

    def _start(self, rows: list[Signature]) -> int:
        """Where the most of its first rows agree, and of equals on lines that no table has yet."""
        first, printed = {row: at for at, row in reversed([*enumerate(rows[:8])])}, self._printed
        found = Counter(at - first[row] for at, row in enumerate(printed) if row in first)
        if not self._subject.numeric:  # Only its length can tell a translated table from its head.
            found[max(min(len(printed) - len(rows), 1), 0)] += len(rows)

        def score(start: int) -> tuple[int, bool, int]:
            pairs = enumerate(rows[:_MOST_TWINS], start)
            agreed = sum(0 <= at < len(printed) and printed[at] == row for at, row in pairs)
            is_taken = self._subject.is_taken(self._records[max(start, 0)].line)
            return agreed, not is_taken, found[start]

        top = next((at for at, row in enumerate(printed) if any(row[self._key_count :])), 0)
        return max((start for start, _ in found.most_common(_MOST_TWINS)), key=score, default=top)

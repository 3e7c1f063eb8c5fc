"""Which printed column is each of a table's, and which record is each of its rows."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property

from tariffbook.evidence.originals.tables.arranging import Record
from tariffbook.evidence.originals.tables.cells import Values
from tariffbook.evidence.originals.tables.match import Subject

Places = dict[int, int]
"""For the place of a table's column, that of the printed one."""
Signature = tuple[Hashable, ...]
Test = Callable[[str, str], object]
_DIGITS, _GROUPING = re.compile(r"\d+"), re.compile(r"(?<=\d)[ ,.](?=\d{3}\b)")
_SAMPLE, _FIRST_ROWS, _MOST_TWINS, _LOOK_AHEAD = 24, 1_000, 200, 4


def columns_for(subject: Subject, records: Sequence[Record]) -> Places | None:
    """By where the cells of some rows stand. None if a column of figures stands nowhere."""
    table = subject.table
    # A long table must start early enough to fit, so its first rows mostly settle it.
    early = records[: max(len(records) - len(table.rows), 0) + 2 * _FIRST_ROWS]
    votes = _votes(subject, early, _FIRST_ROWS)
    if len(early) < len(records) and not _is_settled(subject, votes):
        votes = _votes(subject, records, len(table.rows))
    places: Places = {}
    for (place, printed), _ in sorted(votes.items(), key=lambda vote: (-vote[1], vote[0])):
        if place not in places and printed not in places.values():
            places[place] = printed
    if any(place not in places and any(subject.values[place]) for place in subject.numeric):
        return None
    # Until headings say otherwise, the values stand in the printed order.
    cells = sorted(place for place in places if place >= table.key_count)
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


def _is_settled(subject: Subject, votes: dict[tuple[int, int], float]) -> bool:
    """Whether, for each column of figures, most of the sampled rows vote for one printed column."""
    return bool(subject.numeric) and all(
        any(own == place and 2 * count > _SAMPLE for (own, _), count in votes.items())
        for place in subject.numeric
    )


def _is_worded(records: Sequence[Record], place: int) -> bool:
    cells = ["".join(record.cells[place : place + 1]) for record in records]
    return 2 * sum(any(map(str.isalpha, cell)) for cell in cells) > len(cells)


def _hits(
    subject: Subject, records: Sequence[Record], count: int
) -> dict[str, list[tuple[int, int]]]:
    """For a printed text, the row and column of each sampled cell that it may be."""
    rows, reader = subject.table.rows[:count], subject.reader
    figures: dict[Values, list[tuple[int, int]]] = defaultdict(list)
    names: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for at in range(0, len(rows), len(rows) // _SAMPLE + 1):
        for place in subject.numeric:
            figures[unsigned(subject.values[place][at])].append((at, place))
        for place, cell in ((p, rows[at][p]) for p in subject.names if rows[at][p] is not None):
            for text in {str(cell), subject.table.columns[place].words(cell)}:
                names[reader.name(text)].append((at, place))
    hits: dict[str, list[tuple[int, int]]] = {}
    for text in {text for record in records for text in record.cells}:
        values = reader.read(text).values
        found = figures.get(unsigned(values), []) if values else []
        if found := found + names.get(reader.name(text), []) if names else found:
            hits[text] = list(dict.fromkeys(found))
    return hits


def _votes(
    subject: Subject, records: Sequence[Record], first_rows: int
) -> dict[tuple[int, int], float]:
    """Each sampled row votes for columns by the records that have the most of its cells."""
    hits = _hits(subject, records, first_rows)
    best: dict[int, tuple[int, list[list[tuple[int, int]]]]] = {}
    for record in (record for record in records if not hits.keys().isdisjoint(record.cells)):
        by_row = defaultdict(list)
        for printed, text in enumerate(record.cells):
            for at, place in hits.get(text, ()):
                by_row[at].append((place, printed))
        for at, pairs in by_row.items():
            count = min(len(set(side)) for side in zip(*pairs, strict=True))
            if at not in best or count > best[at][0]:
                best[at] = count, [pairs]
            elif count == best[at][0] and len(best[at][1]) < _MOST_TWINS:
                best[at][1].append(pairs)
    votes: dict[tuple[int, int], float] = defaultdict(float)
    for count, twins in best.values():
        for pair in (pair for pairs in twins for pair in pairs):
            votes[pair] += count / len(twins)
    return votes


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

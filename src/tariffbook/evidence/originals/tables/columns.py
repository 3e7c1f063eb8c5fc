"""One column of a table against the printed cells that its rows were paired with."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import NamedTuple

from tariffbook.core.parameters.cells import is_empty
from tariffbook.core.ranges import Band
from tariffbook.evidence.originals.spotting import Figure
from tariffbook.evidence.originals.tables.cells import edge_at, looks_like
from tariffbook.evidence.originals.tables.match import DERIVED, SIGNS, Match, Subject
from tariffbook.evidence.originals.tables.pairing import digits_of

_MOST_LETTERS_IN_A_CODE = 3


class Cell(NamedTuple):
    row: int
    """The place of the table's row."""
    text: str
    line: int


def wrong_figures(
    subject: Subject, place: int, cells: Sequence[Cell], match: Match
) -> Iterator[Cell]:
    rows, values = subject.table.rows, subject.values[place]
    some = next((row for row in rows if row[place] is not None), rows[0])
    units = {"", *(figure.unit for figure in subject.stated(some, place))}
    readings = [subject.reader.read(cell.text) for cell in cells]
    # Brackets or a spaced dash are a minus in a column where other figures go without.
    is_signed = any(any(each.values) and not each.is_sign_in_doubt for each in readings)
    for cell, reading in zip(cells, readings, strict=True):
        own = rows[cell.row][place]
        if reading.is_sign_in_doubt and not is_signed:
            match.leave(SIGNS)
        if reading.is_sign_in_doubt and is_signed and not _is_negative(subject, place, cell):
            yield cell
        elif reading.values and reading.values == values[cell.row] and units >= {*reading.units}:
            if isinstance(own, Band) and not subject.is_worded_as(own, place, reading.edges, match):
                yield cell
        elif not _reads_as(subject, place, cell, match):
            yield cell


def _is_negative(subject: Subject, place: int, cell: Cell) -> bool:
    """Or derived, as a discount is."""
    stated = subject.stated(subject.table.rows[cell.row], place)
    return all(f.text[0] == "-" or subject.restatement.reason_for(f) for f in stated)


def _reads_as(subject: Subject, place: int, cell: Cell, match: Match) -> bool:
    """The slow way, for figures in words, derived ones, and cells that print more."""
    row = subject.table.rows[cell.row]
    above = subject.table.rows[cell.row - 1] if cell.row else None
    printed, stated = subject.reader.figures(cell.text), subject.stated(row, place)
    if not stated:
        return all(figure.is_weak for figure in printed)
    left, edges = list(printed), []
    for figure in stated:
        at = next((at for at, own in enumerate(left) if own.supports(figure)), None)
        if at is not None:
            edges.append(edge_at(cell.text, left[at]))
            left = left[at + 1 :]
        elif subject.restatement.reason_for(figure):
            match.leave(DERIVED)
            _unclaim(left, cell.line, match)
            return True
        elif not subject.may_be_unprinted(figure, place, above):
            return False
    others = [f for f in printed if not (f.is_weak or any(map(f.supports, stated)))]
    is_other = bool(others) and len(edges) < len(stated)
    others = [f for f in others if not subject.may_be_unprinted(f, place, above)]
    if is_other or (others and isinstance(row[place], tuple)):
        return False
    _unclaim(others, cell.line, match)
    if not isinstance(row[place], Band):
        return True
    edges = [*[""] * (len(stated) - len(edges)), *edges]
    return subject.is_worded_as(row[place], place, edges, match)


def _unclaim(figures: Sequence[Figure], line: int, match: Match) -> None:
    for figure in figures:
        match.partial.add(line)
        if figure.value in match.claimed[line]:
            match.claimed[line].remove(figure.value)


def wrong_texts(
    subject: Subject, place: int, cells: Sequence[Cell], printed: Collection[str], match: Match
) -> Iterator[Cell]:
    """A text that is `printed` in the column must be in its own row. Others are translated."""
    table, names, name = subject.table, subject.names[place], subject.reader.name
    owns = [(table.rows[cell.row][place], cell) for cell in cells]
    yield from (cell for own, cell in owns if own is None and not is_empty(cell.text))
    unlike = [(own, c) for own, c in owns if own not in (None, names.known.get(name(c.text)))]
    if not unlike:
        return
    exact = {names.known[name(text)] for text in printed if name(text) in names.known}
    counts = Counter(cell.text for cell in cells)
    within = {text: {own for _, own in names.among(name(text).split())} for text in counts}
    seen, is_copied = exact.union(*within.values()), 2 * len(unlike) < len(cells)
    is_key, words = place < table.key_count, table.columns[place].words
    is_own_words = subject.reader.language.is_in_english and bool(table.file or not is_key)
    digits = [(digits_of(words(own)), digits_of(cell.text)) for own, cell in unlike]
    is_numbered = 2 * sum(own != [] and own == theirs for own, theirs in digits) > len(unlike)
    meanings: dict[str, Hashable] = {}
    left = []
    for (own, cell), (own_digits, printed_digits) in zip(unlike, digits, strict=True):
        text, is_short = cell.text, len(cell.text) <= _MOST_LETTERS_IN_A_CODE
        if is_short and looks_like(name(text), name(words(own))):
            meanings.setdefault(text, own)
            continue
        # A name that is printed again and again, as "other towns" is, needs more to be a key.
        is_told_apart = is_key and counts[text] > 1 and f" {name(text)} " in f" {name(words(own))} "
        must_be_same = is_copied and ((is_short and text.isascii()) or is_own_words)
        if (
            name(text) in names.known
            or own in exact
            or (own not in within[text] and (own in seen or (must_be_same and not is_told_apart)))
            or (is_empty(text) and not is_key)
            or (is_numbered and own_digits and printed_digits and own_digits != printed_digits)
            or ((place or table.key_count > 1) and meanings.setdefault(text, own) != own)
        ):
            yield cell
        else:
            left.append(table.rows[cell.row])
    subject.leave_names(place, left, match)

"""One parameter as changes leave it, and what must still hold of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from tariffbook.core.errors import suggest
from tariffbook.core.parameters.cells import NONE, Column, alike
from tariffbook.core.parameters.changes import Change, Kept
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter, runs_backwards
from tariffbook.core.parameters.relative import Relative
from tariffbook.core.ranges import Band

_MEND = f'Change one, or set it to "{NONE}".'
Fault = tuple[Sequence[Row], str]
"""The rows at fault, and why."""


def exact(keys: Row) -> Row:
    return tuple(alike(key) if isinstance(key, str) else key for key in keys)


def slot(keys: Row) -> Row:
    """A band takes the place of the one with its lower limit. A single figure has its own."""
    return tuple((k.low, k.low == k.high) if isinstance(k, Band) else k for k in exact(keys))


def amended(parameter: Parameter, changes: Sequence[Change], printed: Parameter) -> Parameter:
    """Each change is to the rows as they were. Of two, the one that names more keys prevails."""
    if not changes:
        return parameter
    count, file = parameter.key_count, next((c.table for c in changes if c.table), None)
    before = {exact(row[:count]): row for row in parameter.rows}
    rows = dict(before)
    if file:
        rows = {(k := exact(row[:count])): _merged(before.get(k), row) for row in file.rows}
    has_bands = any(column.kind == "band" for column in parameter.key_columns)
    displaced = {slot(keys): keys for keys in before} if has_bands else {}
    starting = {length: _by_start(before, length) for length in {len(c.keys) for c in changes}}
    in_turn = sorted(changes, key=lambda change: (len(change.keys), change.cells is not None))
    for change in (change for change in in_turn if not change.table):
        own = starting[len(change.keys)].get(exact(change.keys), [])
        for keys in own:
            if change.cells is None:
                rows.pop(keys, None)
            else:
                rows[keys] = _changed(before[keys], rows.get(keys, before[keys]), change, parameter)
        if not own:
            _require_whole_row(change, parameter)
            rows.pop(displaced.pop(slot(change.keys), ()), None)
            rows[exact(change.keys)] = (*change.keys, *(change.cells or ()))
    is_ordered = count and all(column.has_figures for column in parameter.key_columns)
    ordered = sorted(rows.values(), key=lambda row: row[:count]) if is_ordered else rows.values()
    changed = replace(parameter, rows=tuple(ordered))
    for faulty, message in _faults(changed, printed):
        keys_at_fault = {exact(row[:count]) for row in faulty}
        blamed = (change for change in reversed(changes) if exact(change.keys) in keys_at_fault)
        raise next(blamed, changes[-1]).fault(message)
    return changed


def _by_start(rows: dict[Row, Row], length: int) -> dict[Row, list[Row]]:
    found: dict[Row, list[Row]] = {}
    for keys in rows:
        found.setdefault(keys[:length], []).append(keys)
    return found


def _merged(old: Row | None, new: Row) -> Row:
    """What stays as it was must not be marked as amended."""
    if old is None:
        return new
    pairs = zip(old, new, strict=True)
    return tuple(was if was == now else now for was, now in pairs)


def _changed(old: Row, so_far: Row, change: Change, parameter: Parameter) -> Row:
    cells = list(so_far)
    for place, cell in enumerate(change.cells or (), parameter.key_count):
        if isinstance(cell, Relative):
            try:
                cells[place] = cell.applied_to(old[place], parameter.columns[place])
            except ValueError as error:
                raise change.fault(str(error)) from None
        elif cell is not Kept.CELL:
            cells[place] = cell
    return _merged(old, tuple(cells))


def _require_whole_row(change: Change, parameter: Parameter) -> None:
    """Of a change whose keys no row has, which can only add one."""
    if change.cells is None or any(isinstance(cell, Relative | Kept) for cell in change.cells):
        known = dict.fromkeys(parameter.name_of(row[: len(change.keys)]) for row in parameter.rows)
        hint = suggest(parameter.name_of(change.keys), known)
        raise change.fault(f"is no row to {'change' if change.cells else 'remove'}; {hint}")


def _faults(changed: Parameter, printed: Parameter) -> Iterator[Fault]:
    if not changed.rows:
        yield (), "would leave the table with no row"
    for place, column in enumerate(changed.columns):
        is_pair = column.kind in ("band", "range")
        if is_pair and not any(runs_backwards(row[place]) for row in printed.rows):
            for row in (row for row in changed.rows if runs_backwards(row[place])):
                yield [row], f'"{column.text(row[place])}" runs backwards'
    if not changed.is_table:
        return
    is_strict = printed.overlap is None
    if is_strict and (overlap := changed.overlap):
        yield overlap.rows, f"{changed.overlap_in_words(overlap)}. {_MEND}"
    for place, column in enumerate(changed.key_columns):
        if column.kind == "band":
            yield from _band_faults(column, place, changed, printed, is_strict)


def _band_faults(
    column: Column, place: int, changed: Parameter, printed: Parameter, is_strict: bool
) -> Iterator[Fault]:
    """Bands may overlap, or leave gaps, only as far as the printed ones do."""
    gaps = [above[place].low - below[place].high for below, above in _neighbours(printed, place)]
    least, most = min([0, *gaps]), max([0, *gaps])
    for rows in _neighbours(changed, place):
        below, above = rows[0][place], rows[1][place]
        gap = above.low - below.high
        may_count_on = is_strict and below.holds_high and above.holds_low  # As from 500 to 501.
        if not least <= gap <= max(most, may_count_on):
            both = f'"{column.text(below)}" and "{column.text(above)}"'
            or_empty = ', or leave a cell empty with "n/a"' * changed.columns[-1].is_optional
            hole = f"nothing would apply between the bands {both}. Widen one{or_empty}."
            yield rows, f"the bands {both} overlap. {_MEND}" if gap < 0 else hole


def _neighbours(parameter: Parameter, place: int) -> Iterator[tuple[Row, Row]]:
    """Rows that follow each other in this key, and agree on every other."""
    lines: dict[Any, list[Row]] = {}
    for row in parameter.rows:
        lines.setdefault((*row[:place], *row[place + 1 : parameter.key_count]), []).append(row)
    for rows in lines.values():
        yield from pairwise(sorted(rows, key=lambda row: row[place]))

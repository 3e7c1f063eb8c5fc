"""Tables for a trial. They borrow the printed table's index, which is slow to build each time."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from tariffbook.core.parameters.index import Index, Miss, Row, index_of
from tariffbook.core.parameters.parameter import Parameter, Table


def with_rows(printed: Parameter, rows: Mapping[int, Row], around: Collection[int]) -> Parameter:
    """With other rows at these places. `around` are those that they are interpolated with."""
    every = list(printed.rows)
    for place, row in rows.items():
        every[place] = row
    changed = replace(printed, rows=tuple(every))
    return (
        _holding(changed, _Changed(changed, printed, {*rows, *around}))
        if changed.is_table
        else changed
    )


def _holding(parameter: Parameter, table: Table) -> Parameter:
    vars(parameter)["value"] = table
    return parameter


class _Changed(Table):
    """A changed row comes before any that it now overlaps."""

    def __init__(self, changed: Parameter, printed: Parameter, places: Collection[int]) -> None:
        super().__init__(changed)
        self._printed, self._places = printed, places

    @cached_property
    def _now_and_before(self) -> list[Index]:
        return [
            index_of(each.key_columns, [each.rows[place] for place in self._places])
            for each in (self.parameter, self._printed)
        ]

    def row(self, keys: Sequence[object]) -> Row:
        now, before = self._now_and_before
        try:
            return now.row(keys)
        except Miss:
            if row_in(before, keys):
                raise
        return self._printed.index.row(keys)


class Watched(Table):
    """Notes each look-up, and may change the row that it finds."""

    def __init__(self, printed: Parameter) -> None:
        super().__init__(printed)
        self.is_plain = False  # Every look-up must ask for its row.
        self.for_trial = _holding(replace(printed), self)
        self.seen: list[tuple[Sequence[object], Row | None]] = []
        self.change: Callable[[Row], Row] = tuple

    def row(self, keys: Sequence[object]) -> Row:
        self.seen.append((keys, row_in(self.parameter.index, keys)))
        return self.change(super().row(keys))


def row_in(index: Index, keys: Sequence[object]) -> Row | None:
    try:
        return index.row(keys)
    except Miss:
        return None

"""What examples must show of a table in a file: that the rule reads it rightly.

An example for each row would be made from the table itself, and prove nothing.
"""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from tariffbook.core.parameters.cells import Column
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.provenance import source_of, sourced
from tariffbook.core.ranges import Band, Range
from tariffbook.evidence.pinning.examples import Example, trial
from tariffbook.evidence.pinning.trial_tables import Watched, row_in

_FACTORS = (Decimal(2), Decimal(0))
_A_HAIR = Decimal("1e-9")


class LookUp(NamedTuple):
    example: Example
    keys: Sequence[Any]
    row: Row
    """Empty for a miss."""
    decides: frozenset[int]
    """The places of the cells whose change makes the example fail."""


def look_ups(table: Watched, example: Example) -> list[tuple[Sequence[Any], Row | None]]:
    table.seen, table.change = [], tuple
    example.fails_under(trial(example.tariff, table.for_trial))
    return table.seen


def demands_on(
    parameter: Parameter, examples: Sequence[Example]
) -> Iterator[tuple[str, Example | None]]:
    """Each thing that must be shown, and an example that shows it."""
    table = Watched(parameter)
    made = [found for example in examples for found in _tried(table, example)]
    telling = [each for each in made if each.decides]
    for place, column in enumerate(parameter.columns):
        heading = f'"{column.label}"'
        if place >= parameter.key_count:
            yield f"a result that turns on {heading}", _of_column(parameter, place, telling)
            continue
        keys = {row[place] for row in parameter.rows}
        if len(keys) > 1:
            yield f"two results that differ by {heading}", _of_two_rows(parameter, place, telling)
        if column.kind == "band":
            on_edge = (e.example for e in telling if _is_edge(e.keys[place], e.row[place]))
            yield f"a case at the edge of a band of {heading}", next(on_edge, None)
        if column.is_interpolated:
            between = (each.example for each in telling if each.keys[place] not in keys)
            yield f"a case between two rows of {heading}", next(between, None)
    missing = next((each.example for each in made if not each.row), None)
    if missing or _can_miss(parameter, made):
        yield "a case that the table does not hold", missing


def _tried(table: Watched, example: Example) -> Iterator[LookUp]:
    parameter = table.parameter
    amendment, places = trial(example.tariff, table.for_trial), range(len(parameter.columns))

    def fails(row: Row, place: int, cell: object) -> bool:
        table.seen, table.change = [], partial(_with_cell, row, place, cell)
        return example.fails_under(amendment)

    for keys, row in look_ups(table, example):
        if not _has_cell(parameter, row):
            yield LookUp(example, keys, (), frozenset())
        elif row:
            decides = (
                place
                for place in places[parameter.key_count :]
                if any(fails(row, place, cell) for cell in _others(parameter, row, place))
            )
            yield LookUp(example, keys, row, frozenset(decides))


def _has_cell(parameter: Parameter, row: Row | None) -> bool:
    return row is not None and row[parameter.key_count :] != (None,)


def _with_cell(wanted: Row, place: int, cell: object, row: Row) -> Row:
    return (*row[:place], cell, *row[place + 1 :]) if row == wanted else row


def _others(parameter: Parameter, row: Row, place: int) -> list[Any]:
    """Cells far from this one, so that no rounding hides the change."""
    cell = row[place]
    if isinstance(cell, Decimal | int) and not isinstance(cell, bool):
        return [_scaled(cell, factor) for factor in _FACTORS]
    if isinstance(cell, Range):
        return [Range(*(_scaled(end, factor) for end in cell)) for factor in _FACTORS]
    if isinstance(cell, date):
        return [cell + timedelta(days=days) for days in (-400, 400)]
    return (
        list({other[place] for other in parameter.rows} - {cell, None})[:20]
        if cell is not None
        else []
    )


def _scaled(cell: Decimal | int, factor: Decimal) -> Any:
    figure = (cell or 1) * factor
    return sourced(int(figure) if isinstance(cell, int) else figure, source_of(cell))


def _of_column(parameter: Parameter, place: int, telling: Sequence[LookUp]) -> Example | None:
    """A row that has the same cell under another heading cannot show which the rule read."""

    def tells_apart(row: Row) -> bool:
        return row[parameter.key_count :].count(row[place]) == 1

    own = [each for each in telling if place in each.decides]
    if any(map(tells_apart, parameter.rows)):
        own = [each for each in own if tells_apart(each.row)]
    return own[0].example if own else None


def _of_two_rows(parameter: Parameter, place: int, telling: Sequence[LookUp]) -> Example | None:
    count = parameter.key_count
    distinct = {(each.row[place], each.row[count:]): each.example for each in telling}
    are_two = all(len(set(side)) > 1 for side in zip(*distinct, strict=True))
    return list(distinct.values())[-1] if distinct and are_two else None


def _is_edge(figure: Any, band: Band) -> bool:
    """Of a limit that the band does not hold, the whole number beside it will do."""
    inside = (band.low + (not band.holds_low), band.high - (not band.holds_high))
    return any(
        source_of(limit) and figure == last for limit, last in zip(band, inside, strict=True)
    )


def _can_miss(parameter: Parameter, made: Sequence[LookUp]) -> bool:
    """Not if choices and bands leave no case out."""
    tried = []
    for place, column in enumerate(parameter.key_columns):
        is_whole = all(isinstance(each.keys[place], int) for each in made)
        if not (keys := _keys_to_try(column, {row[place] for row in parameter.rows}, is_whole)):
            return True
        tried.append(keys)
    return not all(_has_cell(parameter, row_in(parameter.index, keys)) for keys in product(*tried))


def _keys_to_try(column: Column, own: set[Any], is_whole: bool) -> set[Any]:
    if column.kind != "band":
        return {True, False} if column.kind == "flag" else set(column.names)
    step = 1 if is_whole else _A_HAIR
    limits = {int(end) if is_whole else end for band in own for end in band if end.is_finite()}
    around = {limit + side for limit in limits for side in (-step, 0, step)}
    return {figure for figure in around if figure >= column.least}

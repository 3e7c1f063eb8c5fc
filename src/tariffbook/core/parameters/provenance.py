"""Figures that know the parameter they come from. They compute as plain ones, and as fast.

What is worked out from such a figure is plain. So a step uses just the parameters whose figures it
was handed, and no rule has to say so.
"""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple


class Source(NamedTuple):
    parameter: str
    clause: str
    unit: str
    amendment: str = ""
    """The title of the amendment that set the figure, or empty if it is as printed."""
    column: str = ""
    """The heading that it stands under."""


class _Sourced:
    __slots__ = ()
    source: Source | None = None

    def __reduce_ex__(self, _: object) -> tuple[Any, ...]:
        return sourced, (unsourced(self), self.source)


class _Number(_Sourced, Decimal):
    __slots__ = ("source",)


class _Whole(_Sourced, int):
    pass


class _Day(_Sourced, date):
    pass


class _Text(_Sourced, str):
    pass


def sourced(value: Any, source: Source | None) -> Any:
    figure: Any
    if source is None:
        return value
    if isinstance(value, Decimal):
        figure = _Number(value)
    elif isinstance(value, date):
        figure = _Day(value.year, value.month, value.day)
    else:
        figure = _Whole(value) if isinstance(value, int) else _Text(value)
    figure.source = source
    return figure


def source_of(value: object) -> Source | None:
    return value.source if isinstance(value, _Sourced) else None


def is_amended(figure: object) -> bool:
    """Whether an amendment set this figure, so that no note may speak of it as printed."""
    return any(source.amendment for source in sources_in(figure))


def sources_in(value: object) -> Iterator[Source]:
    """Those of a figure, or of all the figures in a row or table."""
    if source := source_of(value):
        yield source
    elif isinstance(value, Mapping | list | tuple):
        for item in value.items() if isinstance(value, Mapping) else value:
            yield from sources_in(item)


def unsourced(value: Any) -> Any:
    """The plain figure, list or row that callers get."""
    kind = type(value)
    if kind is not Decimal and isinstance(value, Decimal):
        return Decimal(value)
    if kind is _Whole:
        return int(value)
    if kind is _Text:
        return str.__str__(value)
    if kind is _Day:
        return date(value.year, value.month, value.day)
    if kind is dict:
        return {name: unsourced(item) for name, item in value.items()}
    return kind(map(unsourced, value)) if kind is list or kind is tuple else value

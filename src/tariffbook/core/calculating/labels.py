"""Labels, which name their figures and are put into words only when someone reads them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from string import Formatter
from typing import Any, NamedTuple

from tariffbook.core.currencies import Currency
from tariffbook.core.display import SHARE, number, shown
from tariffbook.core.faults import BrokenTariff, written_near
from tariffbook.core.inputs.fields import About, Field
from tariffbook.core.parameters.provenance import Source, source_of, sources_in
from tariffbook.core.ranges import Band

BARE = "n"
_ABSENT = object()
_FIGURES = (Decimal, int)


class Names(NamedTuple):
    """What a label may name beyond the figures that it is handed."""

    printed: object = None
    case: object = None
    inputs: Field = Field("case", "record", About("Case"))
    currencies: tuple[Currency, ...] = ()


_NO_NAMES = Names()


class Words:
    """A label with its figures. It can be a figure of another label."""

    __slots__ = ("figures", "label", "names")

    def __init__(self, label: str, figures: Mapping[str, object], names: Names = _NO_NAMES) -> None:
        self.label, self.figures, self.names = label, figures, names

    def __str__(self) -> str:
        return worded(self.label, self.figures, self.names)

    def knows(self, name: str) -> bool:
        printed, _, inputs, _ = self.names
        return name in self.figures or hasattr(printed, name) or name in inputs.by_name

    def sources(self) -> Iterator[Source]:
        """Of the parameters that it names, and of every figure that it was handed."""
        for _, name, _ in parts_of(self.label):
            if name and name not in self.figures:
                yield from sources_in(getattr(self.names.printed, name, None))
        yield from _sources(self.figures.values())


def worded(label: str, figures: Mapping[str, object], names: Names) -> str:
    words = ""
    for text, name, unit in parts_of(label):
        if name is None:
            words += text
            continue
        value: Any = figures.get(name, _ABSENT)
        own = None
        if value is _ABSENT and (value := getattr(names.printed, name, _ABSENT)) is _ABSENT:
            if name not in names.inputs.by_name:
                raise unknown_name(name, label, names)
            value, own = getattr(names.case, name), names.inputs.by_name[name].about.unit
        is_figure = isinstance(value, _FIGURES)
        if unit:
            unit = _unit(unit, names)
        elif own is None:
            source = source_of(value) if is_figure else next(sources_in(value), None)
            own = source.unit if source else ""
        if unit == "" and is_figure and isinstance(own, Currency):
            words += text + number(value, unit=own)
            continue
        unit = (own or "") if unit is None else unit
        if is_figure or type(value) is Band:
            words += text + _shown_often(value, unit, type(unit) is Currency and id(unit))
        elif isinstance(value, Words) and value.names is _NO_NAMES:  # It was made without a sheet.
            words += text + worded(value.label, value.figures, Names(currencies=names.currencies))
        else:
            words += text + shown(value, unit)
    return words


def _unit(written: str, names: Names) -> str:
    """Words with no sheet, as for an invalid case, know no currency: a code gets two decimals."""
    if written in names.currencies:
        return names.currencies[names.currencies.index(written)]
    is_unknown_code = not names.currencies and re.fullmatch("[A-Z]{3}", written)
    return Currency(written) if is_unknown_code else written


@lru_cache(maxsize=4096, typed=True)
def _shown_often(value: object, unit: str, _which_currency: int) -> str:
    """Most figures come from tables, again and again. Tariffs may write one code differently."""
    return shown(value, unit)


def unknown_name(name: str, label: str, names: Names) -> BrokenTariff:
    message = f"{{{name}}} in the label {label!r} is no keyword, parameter or input."
    return written_near(names.case, slot_clue(name), message)


def slot_clue(name: str) -> str:
    return rf"\{{{re.escape(name)}[:}}]"


@lru_cache(maxsize=1024)
def worded_once(label: str, printed: object) -> str:
    """A label that names only parameters reads the same for every case. Empty for any other."""
    slots = [(name, unit) for _, name, unit in parts_of(label) if name is not None]
    is_fixed = all(hasattr(printed, name) and not unit for name, unit in slots)
    return worded(label, {}, Names(printed)) if is_fixed else ""


def _sources(figures: Iterable[object]) -> Iterator[Source]:
    for figure in figures:
        if isinstance(figure, Words):
            yield from figure.sources()
        else:
            yield from _sources(figure) if isinstance(figure, list | tuple) else sources_in(figure)


@lru_cache(maxsize=4096)
def parts_of(label: str) -> tuple[tuple[str, str | None, str | None], ...]:
    """Each run of text, with the name after it and the unit that the label gives that."""
    units = {"%": SHARE, BARE: "", "": None}
    try:
        parsed = list(Formatter().parse(label))
    except ValueError:  # A brace with no partner is only text.
        return ((label, None, None),)
    return tuple((text, name, units.get(spec or "", spec)) for text, name, spec, _ in parsed)

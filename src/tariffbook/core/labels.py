"""Labels, which name their figures and are put into words only when someone reads them."""

from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from tariffbook.core.display import SHARE, shown
from tariffbook.core.fields import Field
from tariffbook.core.provenance import Source, source_of, sources_in

BARE = "n"
# Most figures in labels come from the tariffs' tables, and so come again and again.
_shown_often = lru_cache(maxsize=4096)(shown)


class Names(NamedTuple):
    """What a label may name beyond the figures that it is handed."""

    printed: object = None
    case: object = None
    inputs: Field | None = None


_NO_NAMES = Names()


class Words:
    """A label with its figures. It can be a figure of another label."""

    __slots__ = ("figures", "label", "names")

    def __init__(self, label: str, figures: Mapping[str, object], names: Names = _NO_NAMES) -> None:
        self.label, self.figures, self.names = label, figures, names

    def __str__(self) -> str:
        parts = []
        for text, name, unit in parts_of(self.label):
            parts.append(text)
            if name is not None:
                value, own_unit = self._named(name)
                write = _shown_often if isinstance(value, Decimal) or type(value) is int else shown
                parts.append(write(value, own_unit if unit is None else unit))
        return "".join(parts)

    def knows(self, name: str) -> bool:
        printed, _, inputs = self.names
        return name in self.figures or hasattr(printed, name) or bool(inputs and inputs.child(name))

    def _named(self, name: str) -> tuple[object, str]:
        printed, case, inputs = self.names
        if name in self.figures:
            value = self.figures[name]
        elif hasattr(printed, name):
            value = getattr(printed, name)
        elif field := inputs and inputs.child(name):
            return getattr(case, name), field.about.unit
        else:
            raise NameError(f"{{{name}}} in {self.label!r} is no figure, parameter or input")
        source = source_of(value) or next(sources_in(value), None)
        return value, source.unit if source else ""

    def sources(self) -> Iterator[Source]:
        """Of the parameters that it names, and of every figure that it was handed."""
        for _, name, _ in parts_of(self.label):
            if name and name not in self.figures:
                yield from sources_in(getattr(self.names.printed, name, None))
        yield from _sources(self.figures.values())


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
    parts, unnamed = [], 0
    for text, name, spec, _ in Formatter().parse(label):
        if name == "":
            name, unnamed = str(unnamed), unnamed + 1
        parts.append((text, name, units.get(spec or "", spec)))
    return tuple(parts)

"""What an input type says of itself. Readers, flags, schemas, forms and phrases follow from it."""

import dataclasses
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from tariffbook.core.currencies import Currency, DecimalMark, unit_among
from tariffbook.core.display import shown
from tariffbook.core.faults import Slip

Kind = Literal["number", "whole", "flag", "date", "text", "choice", "record", "list"]
_SCALARS: dict[object, Kind] = {
    Decimal: "number",
    int: "whole",
    bool: "flag",
    date: "date",
    str: "text",
}
_TYPES = (
    "Use Decimal, int, bool, date, str, a Literal of texts, a dataclass, or tuple[X, ...] for a "
    'list. Add `| None` if it may be left out, and a label with Annotated[X, About("Label")].'
)


@dataclass(frozen=True)
class About:
    """Describes an input, inside `Annotated`."""

    label: str
    unit: str = ""
    """A currency's code, `%`, or a plural such as `days`."""
    help: str = ""
    least: int | None = 0
    """The least that a number may be. `None` allows negative ones."""
    most: int | None = None
    labels: Mapping[str, str] = dataclasses.field(default_factory=dict, hash=False)
    """The trade's words for each choice of a `Literal`, or each key of a `Mapping`."""


@dataclass(frozen=True)
class Field:
    """One input. A record has `children`; a list has one child, its item."""

    name: str
    kind: Kind
    about: About
    required: bool = False
    default: object = None
    choices: tuple[str, ...] = ()
    children: tuple["Field", ...] = ()
    build: Callable[..., Any] = dict
    usual_mark: DecimalMark | None = None
    """Its tariff's decimal mark."""

    @property
    def item(self) -> "Field":
        """What a list holds; any other field is its own item."""
        return self.children[0] if self.kind == "list" else self

    @property
    def default_text(self) -> str:
        """What is assumed if it is left out. Empty if that is only "not stated"."""
        if self.default in (None, ()):
            return ""
        return self.about.labels.get(str(self.default)) or shown(self.default, self.about.unit)

    @cached_property
    def by_name(self) -> dict[str, "Field"]:
        return {child.name: child for child in self.children}

    def in_currencies(self, currencies: Sequence[Currency]) -> "Field":
        """With each unit that is the code of one of these replaced by that currency.

        The first is the tariff's own, and gives the usual decimal mark.
        """
        about = dataclasses.replace(self.about, unit=unit_among(currencies, self.about.unit))
        children = tuple(child.in_currencies(currencies) for child in self.children)
        mark = currencies[0].decimal_mark if currencies else None
        return dataclasses.replace(self, about=about, children=children, usual_mark=mark)

    def child(self, name: str) -> "Field | None":
        return self.by_name.get(name)

    def find(self, path: str) -> "Field | None":
        """The field at a dotted path through records."""
        name, _, rest = path.partition(".")
        child = self.child(name)
        return child.find(rest) if child and rest else child

    def leaves(self) -> Iterator[tuple[str, "Field"]]:
        """Every field below this record that is no record itself, with its dotted path."""
        for child in self.children:
            if child.kind == "record":
                yield from ((f"{child.name}.{path}", leaf) for path, leaf in child.leaves())
            else:
                yield child.name, child


def describe(hint: Any, name: str = "case", about: About | None = None) -> Field:
    """Describe a dataclass, `Mapping[Literal, X]`, `tuple[X, ...]`, `Literal` or scalar."""
    about = about or About(name.replace("_", " ").capitalize())
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated and isinstance(arguments[1], About):
        return describe(arguments[0], name, arguments[1])
    if origin in (Union, UnionType) and len(arguments) == 2 and NoneType in arguments:
        return describe(arguments[arguments[0] is NoneType], name, about)
    if origin is Literal and all(isinstance(choice, str) for choice in arguments):
        return Field(name, "choice", about, choices=arguments)
    if origin is tuple and arguments[1:] == (...,):
        # The commas between the items of a flag or a step could not be told from those in 1,500.
        if (item := describe(arguments[0], name, about)).kind not in ("record", "choice"):
            message = f"The list {name} must hold choices or a dataclass, if only of one field."
            raise Slip(message, rf"^ +{name}:")
        return Field(name, "list", about, children=(item,))
    if origin is Mapping and get_origin(arguments[0]) is Literal:
        entries = (
            describe(arguments[1], key, About(about.labels.get(key, key), about.unit))
            for key in get_args(arguments[0])
        )
        return Field(name, "record", about, children=tuple(entries))
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return Field(name, "record", about, children=tuple(_members(hint)), build=hint)
    if not (isinstance(hint, type) and hint in _SCALARS):
        written = hint.__name__ if isinstance(hint, type) else str(hint).replace("typing.", "")
        raise Slip(f"The input {name} cannot be of type {written}. {_TYPES}", rf"^ +{name}:")
    return Field(name, _SCALARS[hint], about)


def _members(record: type[Any]) -> Iterator[Field]:
    hints = get_type_hints(record, include_extras=True)
    for member in dataclasses.fields(record):
        has_default = member.default is not dataclasses.MISSING
        yield dataclasses.replace(
            describe(hints[member.name], member.name),
            required=not has_default and member.default_factory is dataclasses.MISSING,
            default=member.default if has_default else None,
        )

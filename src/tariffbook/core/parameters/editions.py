"""The parameters in force: as printed, or as amendments leave them from one day on."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.amended import amended, slot
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.changes import Change, changes_in
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.relative import Relative


@dataclass(frozen=True, eq=False)
class Edition:
    holder: type
    """The tariff's class of parameters."""
    parameters: Mapping[str, Parameter]
    amendments: tuple[Amendment, ...] = ()
    start: date | None = None
    changes: Sequence[Change] = ()
    """What makes it of the edition before."""

    @cached_property
    def printed(self) -> object:
        """What rules read as `work.printed`."""
        values: object = object.__new__(self.holder)
        for name, parameter in self.parameters.items():
            setattr(values, name, parameter.value)
        return values

    @cached_property
    def contradiction(self) -> InvalidCase | None:
        """A tariff states what must hold between its parameters in `_validate`, as inputs do."""
        given = (value for each in self.amendments for value in each.parameters.values())
        validate = getattr(self.printed, "_validate", None)
        # A trial, such as a nudge, hands over a whole parameter, which need not hold together.
        if validate is None or any(type(value) is Parameter for value in given):
            return None
        try:
            validate()
        except InvalidCase as error:
            return self._blamed(error) if self.changes else error
        return None

    def _blamed(self, error: InvalidCase) -> InvalidAmendment:
        """At the line that changes a parameter which the error names."""
        named = re.findall(r"\w+", str(error))
        own = (change for name in named for change in self.changes if change.parameter == name)
        change = next(own, self.changes[-1])
        message = error.message if change.parameter == error.field else str(error)
        return change.amendment.fault(change.path[:2], message)

    @cached_property
    def as_proposal(self) -> Amendment:
        """The figures of an amended one, for a case of any date."""
        title = "; ".join(amendment.title for amendment in self.amendments)
        return Amendment(self.amendments[0].tariff, title, self.parameters)


def editions_of(
    printed: Edition, amendments: Iterable[Amendment], notation: Notation
) -> list[Edition]:
    """One for the time before any `from`, with every proposal, then one for each `from`.

    Raises:
        InvalidAmendment: One cannot be read, two clash, or a table would not hold together.
    """
    unique = {(a.title, a.start, repr(a.parameters)): a for a in amendments}.values()
    changes = {amendment: _changes(amendment, printed, notation) for amendment in unique}
    _refuse_clashes([change for some in changes.values() for change in some])
    editions = [printed]
    for start in (None, *sorted({amendment.start for amendment in unique if amendment.start})):
        last, added = editions[-1], [amendment for amendment in unique if amendment.start == start]
        parameters = dict(last.parameters)
        own = [change for amendment in added for change in changes[amendment]]
        for name in dict.fromkeys(change.parameter for change in own):
            some = [change for change in own if change.parameter == name]
            parameters[name] = amended(parameters[name], some, printed.parameters[name])
        for amendment in added:
            parameters |= {n: p for n, p in amendment.parameters.items() if type(p) is Parameter}
        editions.append(Edition(printed.holder, parameters, (*last.amendments, *added), start, own))
    return editions[1:]


def _changes(amendment: Amendment, printed: Edition, notation: Notation) -> list[Change]:
    """A proposal that only repeats a printed figure leaves it to the other files."""
    parameters = printed.parameters
    changes = list(changes_in(amendment, parameters, notation))
    # But beside a change to many rows, such a figure is an exception to that change.
    wide = {c.parameter for c in changes if len(c.keys) < parameters[c.parameter].key_count}
    return [
        change
        for change in changes
        if amendment.start
        or change.parameter in wide
        or not change.restates(parameters[change.parameter])
    ]


def _refuse_clashes(changes: Sequence[Change]) -> None:
    """A later edition overrules an earlier one. Nothing else overrules anything."""
    within: dict[object, dict[Amendment, Change]] = {}
    seen: dict[object, list[Change]] = {}
    for change in changes:
        keys = slot(change.keys)
        starts = [(change.parameter, keys[:length]) for length in range(len(keys) + 1)]
        # One file may change many rows at once, and make exceptions of some.
        wider = (other for start in starts[:-1] for other in seen.get(start, ()))
        narrower = within.get(starts[-1], {}).values()
        others = [o for o in (*wider, *narrower) if o.amendment is not change.amendment]
        for other in (*others, *seen.get(starts[-1], ())):
            if _clash(other, change):
                place = other.amendment.place_of(other.path)
                is_own = other.amendment is change.amendment
                mend = "Keep one" if is_own else "Keep one, or give each its own `from`"
                raise change.fault(f"clashes with {place}, which gives it another value. {mend}.")
        seen.setdefault(starts[-1], []).append(change)
        for start in starts[:-1]:
            within.setdefault(start, {})[change.amendment] = change


def _clash(one: Change, other: Change) -> bool:
    first, second = one.amendment.start, other.amendment.start
    is_redrawn = one.amendment is other.amendment and one.keys != other.keys
    if (first and second and first != second) or (is_redrawn and None in (one.cells, other.cells)):
        return False
    # Two files that each raise a figure may mean one rise or two.
    is_relative = any(isinstance(cell, Relative) for cell in one.cells or ())
    return is_relative or (one.keys, one.cells, one.table) != (other.keys, other.cells, other.table)

"""The parameters in force: as printed, or as amendments leave them from one day on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.amended import amended, slot
from tariffbook.core.parameters.amendments import Amendment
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

    @cached_property
    def printed(self) -> object:
        """What rules read as `work.printed`."""
        values: object = object.__new__(self.holder)
        for name, parameter in self.parameters.items():
            setattr(values, name, parameter.value)
        return values


def editions_of(
    printed: Edition, amendments: Iterable[Amendment], notation: Notation
) -> list[Edition]:
    """One for the time before any `from`, with every proposal, then one for each `from`.

    Raises:
        InvalidAmendment: One cannot be read, two clash, or a table would not hold together.
    """
    unique = {(a.title, a.start, repr(a.parameters)): a for a in amendments}.values()
    changes = {
        amendment: [
            change
            for change in changes_in(amendment, printed.parameters, notation)
            if amendment.start or not _restates(change, printed.parameters[change.parameter])
        ]
        for amendment in unique
    }
    _refuse_clashes([change for some in changes.values() for change in some])
    editions = [printed]
    for start in (None, *sorted({amendment.start for amendment in unique if amendment.start})):
        last, added = editions[-1], [amendment for amendment in unique if amendment.start == start]
        parameters = dict(last.parameters)
        own = [change for amendment in added for change in changes[amendment]]
        for name in dict.fromkeys(change.parameter for change in own):
            some = [change for change in own if change.parameter == name]
            parameters[name] = amended(parameters[name], some, printed.parameters[name])
        # A trial, such as a nudge, hands over a whole parameter, which need not hold together.
        for amendment in added:
            parameters |= {n: p for n, p in amendment.parameters.items() if type(p) is Parameter}
        editions.append(Edition(printed.holder, parameters, (*last.amendments, *added), start))
    return editions[1:]


def _restates(change: Change, printed: Parameter) -> bool:
    """A proposal that only repeats a printed figure leaves it to the other files."""
    return printed.by_keys.get(change.keys) == (*change.keys, *(change.cells or ()))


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

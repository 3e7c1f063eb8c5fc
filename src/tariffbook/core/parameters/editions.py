"""The parameters in force: as printed, or as amendments leave them from one day on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import pairwise

from tariffbook.core.parameters.amendments import Amendment, Change, changes_in
from tariffbook.core.parameters.cells import NONE
from tariffbook.core.parameters.declaring import Parameter
from tariffbook.core.ranges import Band, Range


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


def editions_of(printed: Edition, amendments: Iterable[Amendment]) -> list[Edition]:
    """One for the time before any `from`, with every proposal, then one for each `from`.

    Raises:
        InvalidAmendment: One cannot be read, two clash, or a table would not hold together.
    """
    unique = {(a.title, a.start, repr(a.parameters)): a for a in amendments}.values()
    # A proposal that restates a printed figure, as a file to start from does, leaves it to others.
    changes = {
        amendment: [
            change
            for change in changes_in(amendment, printed.parameters)
            if amendment.start or change.row not in printed.parameters[change.parameter].rows
        ]
        for amendment in unique
    }
    _refuse_clashes([change for some in changes.values() for change in some])
    editions = [printed]
    for start in (None, *sorted({amendment.start for amendment in unique if amendment.start})):
        last, added = editions[-1], [amendment for amendment in unique if amendment.start == start]
        parameters = dict(last.parameters)
        for name in dict.fromkeys(name for amendment in added for name in amendment.parameters):
            own = [change for a in added for change in changes[a] if change.parameter == name]
            parameters[name] = _changed(parameters[name], own, printed.parameters[name])
        # A trial, such as a nudge, hands over a whole parameter, which need not hold together.
        for amendment in added:
            parameters |= {n: p for n, p in amendment.parameters.items() if type(p) is Parameter}
        editions.append(Edition(printed.holder, parameters, (*last.amendments, *added), start))
    return editions[1:]


def _slot(key: object) -> object:
    """A band takes the place of the one with its lower limit."""
    return key.low if isinstance(key, Band) else key


def _refuse_clashes(changes: Sequence[Change]) -> None:
    """A later edition overrules an earlier one. Nothing else overrules anything."""
    seen: dict[object, list[Change]] = {}
    for change in changes:
        rivals = seen.setdefault((change.parameter, _slot(change.key)), [])
        for other in rivals:
            first, second = other.amendment.start, change.amendment.start
            is_redrawn = other.amendment is change.amendment and other.key != change.key
            is_in_turn = (first and second and first != second) or (
                is_redrawn and None in (other.row, change.row)
            )
            if other.row != change.row and not is_in_turn:
                place = other.amendment.place_of(other.path)
                mend = "Keep one" if is_redrawn else "Keep one, or give each its own `from`"
                message = f"clashes with {place}, which gives it another value. {mend}."
                raise change.amendment.fault(change.path, message)
        rivals.append(change)


def _changed(parameter: Parameter, changes: Sequence[Change], printed: Parameter) -> Parameter:
    before = {_slot(row[0]) if parameter.is_table else None: row for row in parameter.rows}
    rows = dict(before)
    for change in sorted(changes, key=lambda change: change.row is not None):
        old = before.get(_slot(change.key))
        if change.row is None and not (old and old[0] == change.key):
            known = ", ".join(parameter.texts(row)[0] for row in parameter.rows)
            raise change.amendment.fault(change.path, f"is no row to remove; there are {known}")
        if change.row is None:
            rows.pop(_slot(change.key), None)
        else:
            # What stays as it was must not be marked as amended.
            pairs = zip(change.row, old or change.row, strict=True)
            rows[_slot(change.key)] = tuple(was if was == now else now for now, was in pairs)
    is_ordered = parameter.is_table and parameter.columns[0].kind != "name"
    ordered = sorted(rows.values(), key=lambda row: row[0]) if is_ordered else rows.values()
    changed = replace(parameter, rows=tuple(ordered))
    if changes and (fault := _fault_of(changed, printed)):
        keys, message = fault
        blamed = next((c for c in reversed(changes) if c.key in keys), changes[-1])
        raise blamed.amendment.fault(blamed.path, message)
    return changed


def _fault_of(changed: Parameter, printed: Parameter) -> tuple[Sequence[object], str] | None:
    """The keys at fault, and why. Bands may touch, or leave gaps, only as the printed ones do."""
    if not changed.rows:
        return (), "would leave the table with no row"
    for place, column in enumerate(changed.columns):
        if not any(_falls(row[place]) for row in printed.rows):
            for row in (row for row in changed.rows if _falls(row[place])):
                return row[:1], f'"{column.text(row[place])}" runs backwards'
    return _band_fault(changed, printed) if changed.columns[0].kind == "band" else None


def _falls(cell: object) -> bool:
    return isinstance(cell, Band | Range) and cell[0] > cell[1]


def _band_fault(changed: Parameter, printed: Parameter) -> tuple[Sequence[object], str] | None:
    pairs = list(pairwise(row[0] for row in printed.rows))
    widest = max((above.low - below.high for below, above in pairs), default=0)
    may_touch = any(above.low == below.high and not above.is_open for below, above in pairs)
    text = changed.columns[0].text
    for below, above in pairwise(row[0] for row in changed.rows):
        gap, both = above.low - below.high, f'"{text(below)}" and "{text(above)}"'
        if gap < 0 or not (gap or may_touch or above.is_open):
            return (below, above), f'the bands {both} overlap. Change one, or set it to "{NONE}".'
        if gap > max(widest, 0 if may_touch or above.is_open else 1):
            return (below, above), f"nothing would apply between the bands {both}. Widen one."
    return None

"""The amendments that a scenario's steps put in force, where several speak of one figure."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.steps.givens import Statement


def with_another(
    earlier: Mapping[Amendment, Statement], new: Amendment, statement: Statement, tariff: Tariff
) -> dict[Amendment, Statement]:
    """A step that names a parameter takes its figures from a Background's amendments."""
    in_force = {}
    for old, stated in earlier.items():
        is_rival = old.start == new.start and not new.file
        rest = _without(old.parameters, new.parameters) if is_rival else old.parameters
        if old is new:
            stated.is_read = True
        elif rest == old.parameters:
            in_force[old] = stated
        elif stated.depth == statement.depth:
            # Undated, a figure that is the printed one would give way in silence.
            tariff.editions(tuple(replace(each, start=date.min) for each in (old, new)))
            in_force[old] = stated
        else:
            stated.is_replaced = stated.is_read = True
            in_force |= {replace(old, parameters=rest): stated} if rest else {}
    return in_force | {new: statement}


def _without(old: Mapping[str, object], new: Mapping[str, object]) -> dict[str, object]:
    """Row by row. A change of a whole table and one of its rows are left to clash."""
    others = {_key(key): value for key, value in new.items()}
    rest = {}
    for key, value in old.items():
        other = others.get(_key(key))
        if other is None or isinstance(value, Mapping) != isinstance(other, Mapping):
            rest[key] = value
        elif isinstance(value, Mapping) and isinstance(other, Mapping):
            rest |= {key: rows} if (rows := _without(value, other)) else {}
    return rest


def _key(key: str) -> str:
    """Signs stay, as class A- is not class A."""
    return "".join(str(key).replace("_", " ").casefold().split())

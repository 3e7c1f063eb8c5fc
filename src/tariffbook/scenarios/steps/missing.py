"""Telling an analyst which Given to add, in the phrase's own words."""

import re
from collections.abc import Iterator, Mapping

from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.fields import Field
from tariffbook.core.phrases import Phrase, filled
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.steps.matching import givens_of
from tariffbook.tariffs import load_tariff

_MOST_WAYS = 4
_MOST_NAMED = 20


def required_paths(record: Field, prefix: str = "") -> Iterator[str]:
    """The inputs that every case must state. A record is one, unless it requires a member."""
    for child in (child for child in record.children if child.required):
        path = prefix + child.name
        members = [*required_paths(child, f"{path}.")] if child.kind == "record" else []
        yield from members or [path]


def missing_givens(outcome: Outcome) -> str:
    """The advice for a case that is invalid for want of an input. Otherwise empty."""
    error = outcome.answer
    if not isinstance(error, InvalidCase):
        return ""
    case = load_tariff(outcome.tariff).calculation(outcome.calculation).case
    if cell := re.fullmatch(r"([^\[]+)\[(\d+)\]\.(.+)", error.field):
        rows = case.find(cell[1])
        column = rows and rows.item.find(cell[3])
        if not (column and error.message.startswith("is required")):
            return ""
        label, row = column.about.label.lower(), int(cell[2]) + 1
        table = next(_ways(outcome, cell[1]), "").partition("\n")[0]
        return f'Fill in the column "{label}" in row {row} of the table under: {table}'
    required = [*required_paths(case)]
    is_above = any(path.startswith(f"{error.field}.") for path in required)
    paths = dict.fromkeys(required if is_above else [error.field, *required])
    wanted = [[*_ways(outcome, path)] for path in paths if not _is_stated(outcome.case, path)]
    steps = ["\nor ".join(ways[:_MOST_WAYS]).replace("\n", "\n  ") for ways in wanted if ways]
    if not steps:
        return ""
    what = "a Given step" if len(steps) == 1 else "these Given steps"
    return f"Add {what} before the When:" + "".join(f"\n  {step}" for step in steps)


def _is_stated(case: object, path: str) -> bool:
    for name in path.split("."):
        case = case.get(name) if isinstance(case, Mapping) else None
    return case is not None


def _ways(outcome: Outcome, path: str) -> Iterator[str]:
    """The steps that state just this input or, failing that, a member or the whole of it."""
    offers = givens_of(outcome.tariff, outcome.calculation).items()
    exact = [(phrase, fields) for phrase, fields in offers if path in fields]
    related = [
        (phrase, fields)
        for phrase, fields in offers
        if any(path.startswith(f"{own}.") or own.startswith(f"{path}.") for own in fields)
    ]
    for phrase, fields in exact or related:
        yield from _as_written(phrase, fields)


def _as_written(phrase: Phrase, fields: Mapping[str, Field]) -> Iterator[str]:
    by_slot = dict(zip(phrase.paths, fields.values(), strict=True))
    if phrase.table:
        leaves = [leaf for _, leaf in by_slot[phrase.table].item.leaves()]
        labels = [leaf.about.label.lower() for leaf in leaves if leaf.required]
        labels = labels or [leaves[0].about.label.lower()]
        is_list = by_slot[phrase.table].kind == "list"
        rows = [" | ".join(labels)] if is_list else [f"{label} | …" for label in labels]
        yield "\n".join([phrase.form, *(f"  | {row} |" for row in rows)])
        return
    (slot, *others) = phrase.slots or ("",)
    choices = [c.replace("_", " ") for c in by_slot[slot].choices] if slot and not others else []
    if 0 < len(choices) <= _MOST_WAYS:
        yield from (f"Given {filled(phrase, {slot: choice})}" for choice in choices)
    else:
        named = ", ".join(choices[:_MOST_NAMED]) + ", …" * (len(choices) > _MOST_NAMED)
        yield phrase.form + (f"  (one of: {named})" if choices else "")

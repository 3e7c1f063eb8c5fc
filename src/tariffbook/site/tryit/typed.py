"""A case as the form holds it, and the address that opens it there."""

import json
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from tariffbook.core.display import shown
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import FROM_PROGRAMS, Notation
from tariffbook.core.inputs.values import value_reader
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.writing.exact_text import digits
from tariffbook.site.tryit.packing import key_of, packed, unpacked
from tariffbook.tariffs import load_tariff


def as_typed(field: Field, value: Any, notation: Notation = FROM_PROGRAMS) -> Any:
    """A case, or any part of it, as a reader would type it: every value is text.

    Raises ValueError if the form has no place for it.
    """
    if field.kind == "record":
        if not isinstance(value, dict) or not all(map(field.child, value)):
            raise ValueError(field.name)
        given = (child for child in field.children if value.get(child.name) not in (None, ""))
        typed = {child.name: as_typed(child, value[child.name], notation) for child in given}
        return {name: member for name, member in typed.items() if member}
    if field.kind == "list":
        items = value.replace(";", ",").split(",") if isinstance(value, str) else value
        return [as_typed(field.item, item, notation) for item in items]
    try:
        read = value_reader(field, notation)(value)
    except ValueError:
        if field.kind in ("choice", "flag"):
            raise
        return str(value)
    if isinstance(read, Decimal | int) and not isinstance(read, bool):
        return digits(read, field.about.unit)
    return shown(read)


def address_of(outcome: Outcome) -> str | None:
    """From the site's root. None unless the form can hold the case and gives the same answer."""
    tariff = load_tariff(outcome.tariff)
    try:
        case = as_typed(
            tariff.calculation(outcome.calculation).case, outcome.case, outcome.notation
        )
    except ValueError:
        return None
    carried = [unpacked(packed(amendment)) for amendment in outcome.amendments]
    again = Outcome.of(tariff.id, outcome.calculation, case, outcome.readings, Notation(), carried)
    if _gist(again) != _gist(outcome):
        return None
    switched = {
        f"reading.{reading}": choice
        for reading, choice in outcome.readings.items()
        if choice != tariff.readings[reading][0]
    }
    if outcome.amendments:
        switched["amend"] = " ".join(dict.fromkeys(map(key_of, outcome.amendments)))
    text = json.dumps(case, ensure_ascii=False, separators=(",", ":"))
    fragment = urlencode({"calculation": outcome.calculation, **switched, "case": text})
    return f"{tariff.id}/try.html#{fragment}"


def _gist(outcome: Outcome) -> object:
    """An invalid case is told by its field, as the message may quote what was typed."""
    answer = outcome.answer
    return getattr(answer, "field", None) or (str(outcome), getattr(answer, "details", None))

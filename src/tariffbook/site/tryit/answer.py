"""The page's one question to Python. This and `view` run in the browser, and in the build."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.amendments import InvalidAmendment
from tariffbook.scenarios.outcome import Outcome
from tariffbook.site.tryit.packing import unpacked
from tariffbook.site.tryit.view import Links, capital, headline, view
from tariffbook.tariffs import load_tariff

# A quoted value, to be left alone, or what may name a field: a_b, a.b, "with a", "when a is".
_NAMED = re.compile(
    r"""(?<!\w)('.*'|".*")"""
    r"|\b[a-z]\w*(?:\[\d+\])?(?:[._]\w+(?:\[\d+\])?)+"
    r"|(?:(?<=with )|(?<=before )|(?<=after )|(?<=than )|(?<=from ))[a-z]+(?=,|$)"
    r"|(?:(?<=when )|(?<=unless )|(?<=but )|(?<=\bor ))[a-z]+(?= is )"
)


def answer_json(request: str) -> str:
    return json.dumps(answer(**json.loads(request)))


def answer(
    tariff: str,
    calculation: str,
    case: Any,
    readings: Mapping[str, str],
    links: Links,
    amendments: Sequence[str] = (),
    offered: Mapping[str, str] | None = None,
) -> dict[str, str]:
    """The outcome of a case whose values are text: a headline, HTML, and any field at fault.

    `amendments` are the keys of those that are ticked, of the packed ones that are `offered`.
    """
    case_type = load_tariff(tariff).calculation(calculation).case
    ticked = tuple(unpacked(text) for key, text in (offered or {}).items() if key in amendments)
    try:
        outcome = Outcome.of(tariff, calculation, case, readings, Notation(), ticked)
    except InvalidAmendment as error:
        outcome = Outcome(tariff, calculation, case, readings, error, Notation(), ticked)
    if not isinstance(fault := outcome.answer, InvalidCase):
        return {"headline": headline(outcome), "html": view(outcome, links, "", bool(offered))}
    if isinstance(fault, InvalidAmendment):
        sentence = f"The amendments that are ticked cannot be used. {fault.field}: {fault.message}"
        return {"headline": sentence, "html": view(outcome, links, sentence)}
    message = _in_labels(fault, case_type)
    sentence = f"{_label(case_type, fault.field) or fault.field}: {message}"
    return {
        "headline": sentence,
        "html": view(outcome, links, sentence),
        "field": fault.field,
        "message": capital(message),
    }


def _label(case: Field, path: str) -> str | None:
    """As the form names a field. Its rows count from 1."""
    field, labels = case, []
    for name, index in re.findall(r"([^.\[\]]+)(?:\[(\d+)\])?", path):
        if (child := field.child(name)) is None:
            return None
        field = child.item if index else child
        labels.append(f"{child.about.label}, row {int(index) + 1}" if index else child.about.label)
    return capital(", ".join(labels))


def _in_labels(fault: InvalidCase, case: Field) -> str:
    """Messages name other fields as a case file does, but the reader sees only labels."""
    parents = [fault.field[: dot.start() + 1] for dot in re.finditer(r"\.", fault.field)]

    def relabel(found: re.Match[str]) -> str:
        for parent in () if found[1] else (*reversed(parents), ""):
            if label := _label(case, parent + found[0]):
                return f"“{label.removeprefix(f'{_label(case, parent)}, ')}”"
        return found[0]

    return _NAMED.sub(relabel, fault.message)

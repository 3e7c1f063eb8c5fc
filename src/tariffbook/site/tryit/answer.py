"""The page's one question to Python. This and `view` run in the browser, and in the build."""

import json
import re
import tomllib
from collections.abc import Mapping, Sequence
from datetime import date
from functools import lru_cache
from typing import Any

from tariffbook.core.calculating.cautions import cautions
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import read_date
from tariffbook.core.parameters import what_if
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment, amendment_of
from tariffbook.core.parameters.differences import ChangedFigure, changed_figures
from tariffbook.files.amendment_files import amendment_text
from tariffbook.scenarios.outcome import Outcome
from tariffbook.site.tryit.packing import unpacked
from tariffbook.site.tryit.view import Links, Tried, capital, headline, no_result, view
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
    figures: Mapping[str, Any] | None = None,
) -> dict[str, Any]:
    """The outcome of a case whose values are text: a headline, HTML, and any field at fault.

    `amendments` are the keys of those that are ticked, of the packed ones that are `offered`.
    `figures` is what the form for the tariff's own figures holds.
    """
    case_type = load_tariff(tariff).calculation(calculation).case
    ticked = tuple(unpacked(text) for key, text in (offered or {}).items() if key in amendments)
    tried = None
    try:
        outcome = Outcome.of(tariff, calculation, case, readings, Notation(), ticked)
        if figures and (tried := _tried(load_tariff(tariff), figures, outcome)):
            outcome = outcome.amended(*ticked, tried.amendment)
    except InvalidAmendment as error:
        outcome = Outcome(tariff, calculation, case, readings, error, Notation(), ticked)
    except what_if.Unfinished as slip:
        label = _figure_label(what_if.form_of(load_tariff(tariff).edition), slip.place)
        sentence, message = f"{label}: {slip.message}", capital(slip.message)
        html = no_result(sentence)
        return {"headline": sentence, "html": html, "figure": slip.place, "message": message}
    if not isinstance(fault := outcome.answer, InvalidCase):
        html = view(outcome, links, "", bool(offered), tried)
        return {"headline": headline(outcome), "html": html}
    if isinstance(fault, InvalidAmendment):
        which = "These amendments" if tried else "The amendments that are ticked"
        sentence = f"{which} cannot be used. {fault.field}: {fault.message}"
        return {"headline": sentence, "html": view(outcome, links, sentence)}
    message = _in_labels(fault, case_type)
    sentence = f"{_label(case_type, fault.field) or fault.field}: {message}"
    return {
        "headline": sentence,
        "html": view(outcome, links, sentence, tried=tried),
        "field": fault.field,
        "message": capital(message),
    }


def _tried(tariff: Tariff, figures: Mapping[str, Any], before: Outcome) -> Tried | None:
    """Raises Unfinished."""
    if not (typed := what_if.typed_in(tariff.edition, figures.get("parameters", {}))):
        return None
    try:
        start = read_date(figures["from"], Notation()) if "from" in figures else None
    except ValueError as error:
        raise what_if.Unfinished(("from",), str(error)) from None
    values = {each.path: each.text for each in typed}
    text = amendment_text(tariff.id, figures.get("title", what_if.TITLE), start, values)
    try:
        return Tried(before, text, *_effect(text, before.amendments))
    except InvalidAmendment as fault:
        message = fault.message.replace("each its own `from`", "your changes a first day")
        raise what_if.Unfinished(what_if.place_of(fault, typed), message) from None


@lru_cache(maxsize=4)
def _effect(
    text: str, ticked: tuple[Amendment, ...]
) -> tuple[Amendment, list[ChangedFigure], list[str]]:
    """Read from the very text that is saved, so that the file gives what the page shows."""
    own = amendment_of(tomllib.loads(text))
    tariff, every = load_tariff(own.tariff), (*ticked, own)
    warnings = [caution.message for caution in cautions(tariff, every)]
    day = own.start or date.min
    before, after = (
        [edition for edition in tariff.editions(some) if (edition.start or day) <= day][-1]
        for some in (ticked, every)
    )
    return own, list(changed_figures(before, after)), warnings


def _figure_label(form: Field, place: Sequence[str]) -> str:
    field, labels = form, []
    for name in place:
        is_row = field.kind == "list"
        field = field.item if is_row else field.by_name[name]
        labels.append(f"row {int(name) + 1}" if is_row else field.about.label)
    return ", ".join(labels[place[0] == "parameters" :])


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

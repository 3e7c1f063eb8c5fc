"""What must hold of a tariff's declaration, so that a slip in it is told at once and in place."""

import json
import re
from collections.abc import Iterator, Mapping
from unicodedata import category

from tariffbook.core.calculating.result import Figure
from tariffbook.core.calculating.tariff import Calculation, Tariff
from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.faults import Slip
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.phrases import Phrase

NAME = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")
_NAME_RULE = "small letters, digits and hyphens, starting with a letter"
# The specification and the site have folders of these names beside those of the tariffs.
_TAKEN_IDS = ("common", "assets", "search")
# Each input becomes a flag beside these.
_TAKEN_INPUTS = ("amend", "case", "date_order", "decimal_mark", "help", "json", "reading")


def fault_of_id(tariff_id: str) -> str | None:
    if not NAME.fullmatch(tariff_id):
        return f"write it in {_NAME_RULE}"
    return "tariffbook has another use for that name" if tariff_id in _TAKEN_IDS else None


def require_sound(tariff: Tariff) -> None:
    """Raises Slip."""
    _ = tariff.edition
    for reading, choices in tariff.readings.items():
        is_several = isinstance(choices, tuple | list) and len(set(choices)) == len(choices) > 1
        if not (is_several and all(isinstance(choice, str) for choice in choices)):
            message = f"The reading {reading} needs two or more choices, the adopted one first."
            raise Slip(message, _quoted(reading))
    if not tariff.calculations:
        raise Slip("The tariff has no calculation. Add one.", r"\bcalculations=")
    for name, calculation in tariff.calculations.items():
        _require_codes(tariff, calculation)
        for message, keyword in _faults(tariff, name, calculation):
            clue = rf"{_quoted(name)}:" + (rf"[\s\S]*?\b{keyword}=" if keyword else "")
            raise Slip(f"The calculation {name} {message}", clue)


def _require_codes(tariff: Tariff, calculation: Calculation) -> None:
    """With a sign for its unit, an amount would be read and written as if it were no money."""
    currencies = tariff.currencies
    for unit in filter(None, _units(calculation.case, *calculation.figures.values())):
        codes = [c for c in currencies if unit != c and unit.lower() in (c.lower(), *c.signs)]
        if codes or category(unit[-1]) == "Sc":
            mend = f'"{codes[0]}"' if codes else "one that the tariff declares"
            message = f"The unit of money is a currency's code: replace {unit} with {mend}."
            raise Slip(message, rf"(?:About|Figure)\([^\n]*?{_quoted(unit)}")


def _units(*described: Field | Figure) -> Iterator[str]:
    for each in described:
        if isinstance(each, Field):
            yield from (each.about.unit, *_units(*each.children))
        elif isinstance(each, Figure):
            yield from (each.unit, *_units(*each.columns.values()))


def _faults(tariff: Tariff, name: str, calculation: Calculation) -> Iterator[tuple[str, str]]:
    """Each with the argument of `Calculation` that it is in."""
    if not NAME.fullmatch(name):
        yield f"becomes a command, so name it in {_NAME_RULE}.", ""
    if not calculation.summary:
        yield "needs a summary, such as 'The annual premium'.", "summary"
    for figure, about in calculation.figures.items():
        if not isinstance(about, Figure) or figure == "amount":
            mend = "Name it otherwise." if figure == "amount" else 'Write Figure("Its label").'
            yield f"cannot have the figure {figure} as it is declared. {mend}", "figures"
    for reading in (r for r in calculation.readings if r not in tariff.readings):
        hint = suggest(reading, tariff.readings)
        yield f"lists the reading {reading}, which the tariff does not declare; {hint}", "readings"
    names = [field.name for field in calculation.case.children]
    flags = [
        *_TAKEN_INPUTS,
        *(f"no_{f.name}" for f in calculation.case.children if f.kind == "flag"),
    ]
    for taken in (taken for taken in names if taken in flags):
        raise Slip(
            f"The input {taken} would take a flag that is in use. Rename it.", rf"^ +{taken}:"
        )
    dates = [path for path, leaf in calculation.case.leaves() if leaf.kind == "date"]
    for path in (path for path in calculation.governing if path not in dates):
        yield (
            f"is governed by {path}, which is no date input; {suggest(path, dates)}",
            "governed_by",
        )
    try:
        json.dumps(calculation.example)
    except TypeError:
        yield "has an example that JSON cannot hold. Put amounts and dates in quotes.", "example"
    try:
        calculation.reader_for(FROM_PROGRAMS)(calculation.example)
    except InvalidCase as error:
        yield f"has an example that is no valid case: {error}", "example"


def require_sound_phrases(tariff: Tariff, phrases: object) -> None:
    """Raises Slip. A phrase that names nothing would be offered, and fail whoever used it."""
    if not (isinstance(phrases, tuple | list) and all(isinstance(p, Phrase) for p in phrases)):
        message = "steps.py needs PHRASES, a tuple of what given, when and then make."
        raise Slip(message, r"^PHRASES\b|\bimport .*\b(given|when|then)\b")
    known = _paths(tariff.calculations)
    for phrase in phrases:
        named = {"calculation": phrase.calculations}
        named["input" if phrase.kind == "given" else "figure"] = phrase.paths
        for kind, names in named.items():
            for name in (name for name in names if name not in known[kind]):
                hint = suggest(name, known[kind])
                message = f'The phrase "{phrase.text}" names {name}, which is no {kind}; {hint}'
                raise Slip(message, re.escape(phrase.text))


def _paths(calculations: Mapping[str, Calculation]) -> dict[str, list[str]]:
    inputs: list[str] = []
    for calculation in calculations.values():
        for path, _ in calculation.case.leaves():
            # A record is an input too, and a When may look for inputs within one.
            names = path.split(".")
            runs = ((start, end) for end in range(len(names)) for start in range(end + 1))
            inputs += (".".join(names[start : end + 1]) for start, end in runs)
    figures = (name for calculation in calculations.values() for name in calculation.figures)
    return {
        "calculation": list(calculations),
        "input": list(dict.fromkeys(inputs)),
        "figure": list(dict.fromkeys(["amount", *figures])),
    }


def _quoted(name: str) -> str:
    return rf"""["']{re.escape(name)}["']"""

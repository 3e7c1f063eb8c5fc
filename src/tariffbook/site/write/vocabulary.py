"""What the editor offers: keywords, phrases and tags, and skeletons to start from."""

from collections.abc import Iterator, Sequence
from typing import Any

from gherkin.dialect import Dialect

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.phrases import Phrase, filled, table_lines
from tariffbook.scenarios.as_typed import NOTES
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.parsing.document import MOST_BYTES
from tariffbook.scenarios.parsing.hidden_steps import LANGUAGES
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import givens_of
from tariffbook.scenarios.writing.copies import as_file
from tariffbook.scenarios.writing.phrasebook import Listing, first_uses, listings
from tariffbook.scenarios.writing.phrasing import slot_text
from tariffbook.scenarios.writing.skeletons import skeleton
from tariffbook.site.views.links import links_of

Json = dict[str, Any]
_MOST_CHOICES = 500
"""An input with more is offered once, with its value left open."""


def vocabulary(catalogue: Catalogue, tariffs: Sequence[Tariff]) -> Json:
    uses = first_uses(catalogue)
    shared = listings(None, uses)
    (naming,) = (listing for listing in shared if listing.phrase is common.TARIFF)
    return {
        "mostBytes": MOST_BYTES,
        "keywords": _keywords(),
        "patterns": {
            "tariff": common.TARIFF.pattern.pattern,
            "amendment": common.AMENDMENT.pattern.pattern,
            "notes": NOTES.pattern,
        },
        "knownTags": sorted(catalogue.known_tags),
        "tags": [
            {"tag": entry.tag, "tariff": entry.tariff, "title": entry.rule.name}
            for kind in ("clause", "reading")
            for entry in catalogue.of_kind(kind)
        ],
        "firstSteps": [_offer(naming, {"tariff": t.id}, t.title) for t in tariffs],
        "phrases": {
            tariff.id: [
                offer
                for listing in (*listings(tariff.id, uses), *shared)
                if listing is not naming
                for offer in _offers(listing, tariff, catalogue)
            ]
            for tariff in tariffs
        },
        "skeletons": {
            f"{tariff.id}/{name}": as_file(skeleton(tariff.id, name))
            for tariff in tariffs
            for name in tariff.calculations
        },
        "links": {tariff.id: links_of(tariff, catalogue, root="") for tariff in tariffs},
    }


def _keywords() -> dict[str, str]:
    """What each keyword opens. One that several kinds of step share, such as *, goes on."""
    specs = [dialect.spec for dialect in map(Dialect.for_name, LANGUAGES) if dialect]
    titles = ("feature", "rule", "background", "scenario", "scenarioOutline", "examples")
    kinds = {kind: kind.removesuffix("Outline") for kind in (*titles, "given", "when", "then")}
    return {
        word + ":" * (key in titles): kind
        for key, kind in (kinds | {"but": "and", "and": "and"}).items()
        for spec in specs
        for word in dict[str, Any](spec)[key]
    }


def _offers(listing: Listing, tariff: Tariff, catalogue: Catalogue) -> Iterator[Json]:
    """A phrase whose value is one of a few is offered with each."""
    phrase = listing.phrase
    if phrase is common.READING:
        for reading, choices in tariff.readings.items():
            entry = catalogue.cited(tariff.id, reading)
            for choice in choices:
                values = {"reading": reading, "choice": choice}
                yield _offer(listing, values, entry.rule.name if entry else "")
    elif phrase in (common.PARAMETER, common.DATED_PARAMETER, common.PARAMETER_ROWS):
        for parameter in tariff.edition.parameters.values():
            yield from _changes(listing, parameter)
    elif worded := _choices(phrase, tariff, listing.calculations):
        for text, choice in worded.items():
            offer = _offer(listing, {phrase.slots[0]: text})
            for needs in (needs for needs in listing.needs if choice in needs.choices):
                patterns = [needed.pattern.pattern for needed in needs.required]
                offer |= {"hints": needs.lines, "needs": patterns}
            yield offer
    else:
        yield _offer(listing, {})


def _changes(listing: Listing, parameter: Parameter) -> Iterator[Json]:
    """Of a table, however long, only the heading and the first row. A grid has a row to a cell."""
    named = {"parameter": parameter.name}
    if parameter.is_table and listing.phrase.table:
        heading = tuple(column.label for column in parameter.columns)
        first = tuple(parameter.texts(parameter.rows[0]))
        yield _offer(listing, named, parameter.label) | {
            "table": [*table_lines((heading, ("…",) * len(heading)))],
            "example": "\n".join(table_lines((heading, first))),
        }
    elif parameter.is_table and any(c.kind in ("number", "whole") for c in parameter.value_columns):
        for verb in ("raised", "lowered"):
            yield _offer(listing, named | {"value": f"{verb} by …"}, parameter.label)
    elif not (parameter.is_table or listing.phrase.table):
        yield _offer(listing, named, parameter.label)


def _choices(phrase: Phrase, tariff: Tariff, calculations: list[str]) -> dict[str, str]:
    """Each by its words in the step."""
    if phrase.kind != "given" or len(phrase.slots) != 1:
        return {}
    (slot,) = phrase.slots
    fields = (next(iter(givens_of(tariff.id, name)[phrase].values())) for name in calculations)
    return {
        slot_text(phrase, slot, field, choice): choice
        for field in fields
        if field.kind == "choice" and len(field.choices) <= _MOST_CHOICES
        for choice in field.choices
    }


def _offer(listing: Listing, values: dict[str, str], title: str = "") -> Json:
    phrase, required = listing.phrase, ", ".join(listing.required_by)
    is_open = len(values) < len(phrase.slots) or phrase.table
    example = listing.example.lines if listing.example and is_open and not values else []
    return {
        "kind": phrase.kind,
        "text": filled(phrase, dict.fromkeys(phrase.slots, "…") | values),
        "pattern": phrase.pattern.pattern,
        "calculations": listing.calculations,
        "requiredBy": listing.required_by,
        "title": title or (required and f"required by {required}"),
        "example": "\n".join(example),
        "hints": [] if values else [hint.replace("`", "") for hint in listing.hints],
    }

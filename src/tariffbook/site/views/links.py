"""The site's stable addresses, from its root, and what a link to each says."""

import re
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.parsing.tags import COMMON
from tariffbook.site.tryit.view import Links

_PAGE_OF = {
    "clause": "clauses",
    "reading": "readings",
    "finding": "findings",
    "erratum": "findings",
    "story": "examples",
    "input": "examples",
}


def page_of(entry: Entry) -> str:
    """The page's path, without an ending."""
    return "readings" if entry.tariff == COMMON else f"{entry.tariff}/{_PAGE_OF[entry.kind]}"


def anchor_of(entry: Entry) -> str:
    return f"{entry.kind}-{entry.id}"


def url_of(entry: Entry) -> str:
    return f"{page_of(entry)}.html#{anchor_of(entry)}"


def links_of(tariff: Tariff, catalogue: Catalogue, root: str) -> Links:
    links = {}
    for entry in filter(
        None, (catalogue.cited(tariff.id, e.id) for e in catalogue.entries.values())
    ):
        link: dict[str, Any] = {"href": root + url_of(entry), "title": entry.rule.name}
        if entry.kind == "reading":
            link["choices"] = {c: meaning_of(entry, c) for c in tariff.readings.get(entry.id, ())}
        links[entry.id] = link
    return links


def meaning_of(reading: Entry, choice: str) -> str:
    """What follows "Adopted: CHOICE." or "Alternative: CHOICE." in its text, or else the id."""
    start = rf"(?:Adopted|Alternative): {re.escape(choice)}\."
    found = re.search(rf"(?ms)^\s*{start}\s+(.*?)(?:\n\s*\n|\Z)", reading.rule.description)
    return " ".join(found[1].split()) if found else choice

"""The site's stable addresses, from its root."""

from tariffbook.scenarios.catalogue import Entry
from tariffbook.scenarios.parsing.tags import COMMON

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

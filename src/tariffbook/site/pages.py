"""Writing the generated pages beside a copy of the manual, and the navigation among them all."""

import shutil
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from markupsafe import Markup

from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.writing import phrasebook
from tariffbook.scenarios.writing.skeletons import skeleton
from tariffbook.site.book import Book
from tariffbook.site.guides import SHORT_GUIDES, copy_written, guides_of
from tariffbook.site.publishing import redistributed
from tariffbook.site.publishing.npm import Unavailable, fetch
from tariffbook.site.publishing.settings import settings_of
from tariffbook.site.review import state
from tariffbook.site.review.page import stamp_of, write_review
from tariffbook.site.templating import render
from tariffbook.site.tryit.page import write_try_it
from tariffbook.site.tryit.typed import address_of
from tariffbook.site.tryit.view import Links, explanation
from tariffbook.site.views import charts, code, links, reference, tables
from tariffbook.site.views.deferred import Deferred
from tariffbook.site.views.matrix import citations_file, matrix_files
from tariffbook.site.views.scenario_anchors import OTHER_SCENARIOS
from tariffbook.site.write.page import write_editor
from tariffbook.tariffs import load_tariff

Navigation = list[Any]

_SITE_PAGES = (
    "index",
    "tariffs",
    "assurance",
    "matrix",
    "readings",
    "findings",
    "phrasebook",
    "api",
    "licences",
)
_AMENDED = "amended"
_TARIFF_PAGES = {
    "index": "Overview",
    "clauses": "Clauses",
    "rates": "Rate card",
    "readings": "Readings",
    "findings": "Findings",
    "examples": "Further examples",
    "try": "Try it",
    "phrasebook": "Phrasebook",
    "api": "API and code",
    "print": "For print",
    "print-short": "For print, short",
}
_REFERENCE = [
    "commands.md",
    "phrasebook.md",
    "api.md",
    "authoring.md",
    "checks.md",
    "originals.md",
    "sign-offs.md",
    "architecture.md",
    "benchmarks.md",
    "licences.md",
]


def navigation(book: Book) -> Navigation:
    tariffs = [
        {tariff.title: [{title: f"{tariff.id}/{page}.md"} for page, title in _TARIFF_PAGES.items()]}
        for tariff in book.tariffs
    ]
    others = [f"{OTHER_SCENARIOS}.md"] if book.anchors.homeless else []
    amended = [f"{_AMENDED}.md"] if book.variants else []
    return [
        {"Home": "index.md"},
        {"Tariffs": ["tariffs.md", *tariffs, *others]},
        {"Evidence": ["assurance.md", "matrix.md", "readings.md", "findings.md", *amended]},
        {"Write": "write.md"},
        {"Guides": guides_of(book)},
        {"Reference": _REFERENCE if book.has_manual else [*filter(_is_generated, _REFERENCE)]},
    ]


def _is_generated(name: str) -> bool:
    return name.removesuffix(".md") in _SITE_PAGES


def write_pages(book: Book, docs: Path) -> list[str]:
    """Fill `docs` with all that MkDocs needs. Returns what could not be fetched, and why."""
    generated = dict([*_rendered(book), *matrix_files(book).items(), citations_file(book)])
    generated |= tables.files_of(book.tariffs)
    for name, text in generated.items():
        (docs / name).parent.mkdir(parents=True, exist_ok=True)
        (docs / name).write_text(text, encoding="utf-8", newline="")
    copy_written(book, docs, generated)
    write_review(docs, book)
    held = [amendment for variant in book.variants for amendment in variant.own]
    runtime, no_runtime = write_try_it(docs, book.catalogue, book.run, held)
    lacks = {
        "Try it has no calculator": no_runtime,
        "Write has no editor": write_editor(docs, book, runtime),
        "Search will work only over HTTP": _write_search_shim(docs / "assets" / "iframe-worker.js"),
    }
    return [f"{effect}: {reason}" for effect, reason in lacks.items() if reason]


def _write_search_shim(target: Path) -> str | None:
    try:
        shutil.copyfile(fetch(redistributed.SEARCH_SHIM) / "shim" / "index.js", target)
    except Unavailable as error:
        target.touch()
        return error.reason
    return None


def _rendered(book: Book) -> Iterator[tuple[str, str]]:
    deferred = Deferred()
    context = context_of(book, deferred)
    manual = ["authoring"] if book.has_manual else SHORT_GUIDES
    optional = {OTHER_SCENARIOS: book.anchors.homeless, _AMENDED: book.variants}
    for page in (*_SITE_PAGES, *manual, *filter(optional.get, optional)):
        yield from deferred.files(page, render(f"{page}.md.j2", **context, root=""))
    for tariff in book.tariffs:
        for page in _TARIFF_PAGES.keys() - {"try"}:
            text = render(f"tariff/{page}.md.j2", **context, root="../", tariff=tariff)
            yield from deferred.files(f"{tariff.id}/{page}", text)


def context_of(book: Book, deferred: Deferred) -> dict[str, object]:
    """What every page about the book may use."""

    @cache
    def links_of(tariff: str, root: str) -> Links:
        return links.links_of(load_tariff(tariff), book.catalogue, root)

    def explained(outcome: Outcome, root: str) -> Markup:
        return Markup(explanation(outcome, links_of(outcome.tariff, root)))

    return {
        "book": book,
        "catalogue": book.catalogue,
        "run": book.run,
        "trace": book.trace,
        "site_name": settings_of(book.project)["site_name"],
        "deferred": deferred,
        "explained": explained,
        "uses": phrasebook.first_uses(book.catalogue),
        "listings": phrasebook.listings,
        "needs_example": phrasebook.needs_example,
        "skeleton": skeleton,
        "address_of": cache(address_of),
        "charts": charts,
        "code": code,
        "links": links,
        "redistributed": redistributed,
        "reference": reference,
        "review_stamp": stamp_of(book),
        "review_state": state,
    }

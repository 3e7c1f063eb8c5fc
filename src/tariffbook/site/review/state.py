"""The state of a tariff's review, for its overview and the front of its print version."""

from collections import Counter
from collections.abc import Iterable, Mapping

from tariffbook.evidence.signoffs.decisions import Kind
from tariffbook.evidence.signoffs.standing import SignOff
from tariffbook.files.digests import digest
from tariffbook.scenarios.catalogue import Entry
from tariffbook.scenarios.parsing.tags import COMMON
from tariffbook.site.book import Book


def sign_offs_in(book: Book, tariff_id: str) -> dict[Entry, SignOff]:
    every = book.assurance.sign_offs.by_entry
    return {entry: sign_off for entry, sign_off in every.items() if entry.tariff == tariff_id}


def counts(book: Book, entries: Iterable[Entry]) -> Counter[str]:
    every = book.assurance.sign_offs.by_entry
    return Counter(every[entry].state for entry in entries if entry in every)


def reviewers(sign_offs: Mapping[Entry, SignOff]) -> dict[str, Counter[str]]:
    """Everyone who decided anything, with their comments and what else of theirs stands."""
    names = {d.reviewer: d.by for sign_off in sign_offs.values() for d in sign_off.decisions}
    found: dict[str, Counter[str]] = {name: Counter() for name in names.values()}
    for sign_off in sign_offs.values():
        objections = (each.decision for each in sign_off.objections)
        comments = (each for each in sign_off.decisions if each.kind is Kind.COMMENT)
        for decision in (*sign_off.holding, *objections, *comments):
            found[names[decision.reviewer]][decision.kind] += 1
    return found


def fingerprint(book: Book, tariff_id: str) -> str:
    """Ties a signed sheet to one version. It changes with whatever would void an approval."""
    printed = sign_offs_in(book, tariff_id) | sign_offs_in(book, COMMON)
    return digest(" ".join(sorted(map(book.seen, printed))), 16)

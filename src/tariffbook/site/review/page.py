"""What the pages and their script are told of each clause and reading under review."""

import json
import shutil
from datetime import UTC
from pathlib import Path

from tariffbook.evidence.signoffs.contents import PARTS
from tariffbook.evidence.signoffs.decisions import LONGEST_NAME, LONGEST_NOTE
from tariffbook.evidence.signoffs.drafts import FORMAT
from tariffbook.evidence.signoffs.obstacles import obstacles_in
from tariffbook.files.digests import digest
from tariffbook.scenarios.catalogue import Entry
from tariffbook.site.book import Book
from tariffbook.site.views.links import url_of

_ASSETS = "assets/review"


def write_review(docs: Path, book: Book) -> None:
    """Scripts, not modules or JSON, as a page that was opened from disk may load nothing else."""
    (docs / _ASSETS).mkdir(parents=True, exist_ok=True)
    for source in Path(__file__).with_name("static").iterdir():
        shutil.copyfile(source, docs / _ASSETS / source.name)
    build = {
        "format": FORMAT,
        "parts": PARTS,
        "longestName": LONGEST_NAME,
        "longestNote": LONGEST_NOTE,
        "items": [_item(book, entry) for entry in book.assurance.sign_offs.by_entry],
    }
    script = f"window.tariffbookReview = {json.dumps(build, separators=(',', ':'))};\n"
    (docs / _ASSETS / "build.js").write_text(script, encoding="utf-8")


def stamp_of(book: Book) -> str:
    """For the scripts' addresses, so that no browser keeps those of an earlier build."""
    sign_offs = book.assurance.sign_offs.by_entry
    state = [(book.seen(entry), len(each.decisions)) for entry, each in sign_offs.items()]
    return digest(json.dumps([book.run_at, state]), 12)


def _item(book: Book, entry: Entry) -> dict[str, object]:
    assurance, sign_off = book.assurance, book.assurance.sign_offs.of(entry)
    obstacles = obstacles_in(book.trace, entry, assurance.restatements, assurance.originals or {})
    moments = (each.at.astimezone(UTC) for each in sign_off.decisions if each.at)
    return {
        "of": entry.tag,
        "tariff": entry.tariff,
        "url": url_of(entry),
        "seen": book.seen(entry),
        "passes": not (any(obstacles) or any(assurance.pinning.gaps_of(entry))),
        "inForce": [
            {"by": each.decision.by, "kind": each.decision.kind, "isCurrent": not each.changed}
            for each in sign_off.in_force
        ],
        "recorded": [at.isoformat(timespec="milliseconds") for at in moments],
    }

"""Writing the page, and the files that it loads."""

import json
import shutil
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tariffbook.files.digests import digest
from tariffbook.scenarios.writing.copies import copy_of
from tariffbook.site.book import Book
from tariffbook.site.publishing.npm import Unavailable, fetch
from tariffbook.site.publishing.redistributed import EDITOR
from tariffbook.site.templating import render
from tariffbook.site.write.vocabulary import vocabulary

_ASSETS = "assets/write"


def write_editor(docs: Path, book: Book, runtime: Mapping[str, str] | None) -> str | None:
    """`runtime` is Try it's, or None without one. Returns why the editor is missing."""
    (docs / _ASSETS).mkdir(parents=True, exist_ok=True)
    for source in Path(__file__).with_name("static").iterdir():
        shutil.copyfile(source, docs / _ASSETS / source.name)
    imports = reason = None
    try:
        imports = _write_modules(docs)
    except Unavailable as error:
        reason = error.reason
    copies = {book.anchors.name_of(s): copy_of(s) for s in book.catalogue.scenarios if s.steps}
    page = render(
        "write.md.j2",
        tariffs=book.tariffs,
        runtime=runtime,
        imports=imports,
        vocabulary=_write_json(docs, "vocabulary", vocabulary(book.catalogue, book.tariffs)),
        scenarios=_write_json(docs, "scenarios", copies),
    )
    (docs / "write.md").write_text(page, encoding="utf-8")
    return reason


def _write_modules(docs: Path) -> dict[str, str]:
    """Each package's module as it was published, and the import map that joins them."""
    with ThreadPoolExecutor(4) as pool:
        folders = list(pool.map(fetch, EDITOR))
    imports = {}
    for package, folder in zip(EDITOR, folders, strict=True):
        module, _ = package.files
        address = f"{_ASSETS}/editor/{package.name.lstrip('@')}-{package.version}.js"
        (docs / address).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(folder / module, docs / address)
        shutil.copyfile(folder / "LICENSE", (docs / address).with_suffix(".licence.txt"))
        imports[package.name] = f"./{address}"
    return imports


def _write_json(docs: Path, name: str, content: object) -> str:
    """Gives an address that changes with the content, so that no browser keeps an old one."""
    data = json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode()
    (docs / _ASSETS / f"{name}.json").write_bytes(data)
    return f"{_ASSETS}/{name}.json?{digest(data, 12)}"

"""The written pages of a site: our manual, or else short guides and the project's own pages."""

import re
import shutil
from collections.abc import Collection, Iterator
from pathlib import Path

from tariffbook.files.errors import FileProblem
from tariffbook.project import OURS
from tariffbook.site import marks
from tariffbook.site.book import Book

_REVIEWER = "reviewer.md"
SHORT_GUIDES = ("analyst", "developer")
"""Generated where there is no manual, with the site's own tariffs for examples."""
_GUIDES = (_REVIEWER, *(f"{name}.md" for name in SHORT_GUIDES))
_LINK = re.compile(r"\[([^\]]+)\]\(([\w-]+\.md)[^)]*\)")


def guides_of(book: Book) -> list[str]:
    if book.has_manual:
        return [
            *_GUIDES,
            "portfolios.md",
            "amendments.md",
            "own-tariff.md",
            "tables.md",
            "declaring.md",
        ]
    own = (name for name in _own_files(book) if name.endswith(".md") and "/." not in f"/{name}")
    return [*dict.fromkeys([*_GUIDES, *own])]


def copy_written(book: Book, docs: Path, generated: Collection[str]) -> None:
    """A project's own page may replace a guide, but none that shows results."""
    files = dict(_files_in(OURS.docs))
    guide = files.pop(_REVIEWER).read_text(encoding="utf-8")
    guide = guide.replace(marks.PLACE_OF_KEY, marks.key())
    if not book.has_manual:
        guide = _unlinked(guide, generated)
        files = {n: path for n, path in files.items() if n.startswith(("assets/", ".theme/"))}
    (docs / _REVIEWER).write_text(guide, encoding="utf-8")
    for name, path in _own_files(book).items():
        if name in generated and name not in _GUIDES:
            raise FileProblem(path, "has the name of a page that is generated. Rename it.")
        files[name] = path
    # Not copytree: it would copy the read-only modes of an installed package.
    for name, path in files.items():
        (docs / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, docs / name)


def _own_files(book: Book) -> dict[str, Path]:
    return {} if book.project.is_ours else dict(_files_in(book.project.docs))


def _files_in(folder: Path) -> Iterator[tuple[str, Path]]:
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        yield path.relative_to(folder).as_posix(), path


def _unlinked(text: str, pages: Collection[str]) -> str:
    return _LINK.sub(lambda m: m[0] if m[2] in pages else f"“{m[1]}” in tariffbook's manual", text)

"""Building the site with MkDocs, and putting it in a folder without harm to what else is there."""

import logging
import os
import shutil
from pathlib import Path

from tariffbook.files.errors import FileProblem
from tariffbook.site.views.scenario_anchors import OTHER_SCENARIOS

_LIST_OF_FILES = ".tariffbook-files"
_MARKS_OF_A_SITE = (_LIST_OF_FILES, "assets/tariffbook.css")


def require_replaceable(out: Path) -> None:
    if not out.exists() or any((out / mark).is_file() for mark in _MARKS_OF_A_SITE):
        return
    if not out.is_dir() or any(not path.name.startswith(".") for path in out.iterdir()):
        raise FileProblem(out, "holds other files, which a build might replace. Name another.")


def build(project: Path, out: Path) -> None:
    os.environ["NO_MKDOCS_2_WARNING"] = "1"
    from mkdocs.commands.build import build as build_with_mkdocs
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    logging.basicConfig(format="%(message)s", level=logging.WARNING)
    # MkDocs empties the folder that it builds into, so it is left to use the project's own.
    try:
        build_with_mkdocs(load_config(str(project / "mkdocs.yml")))
    except MkDocsException as error:
        raise FileProblem(out, f"MkDocs could not build the site: {error}") from None
    publish(project / "site", out)


def publish(built: Path, out: Path) -> None:
    """Remove what the last build wrote, so that no old result stays, and nothing else."""
    listing = out / _LIST_OF_FILES
    earlier = listing.read_text(encoding="utf-8").splitlines() if listing.is_file() else []
    for name in _files_in(out) & {*earlier, f"{OTHER_SCENARIOS}.html"}:
        (out / name).unlink()
    out.mkdir(parents=True, exist_ok=True)
    names = sorted(_files_in(built))
    listing.write_text("\n".join(names), encoding="utf-8")
    for name in names:
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(built / name, out / name)


def _files_in(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}

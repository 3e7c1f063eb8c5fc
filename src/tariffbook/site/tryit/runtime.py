"""What the browser needs to run the calculator: Pyodide, and the calculator's own modules."""

import hashlib
import shutil
import zipfile
from collections.abc import Iterator
from importlib.metadata import files
from pathlib import Path

from tariffbook.files.bundled import PACKAGE
from tariffbook.site.npm import fetch
from tariffbook.site.redistributed import PARSER, PYODIDE

# The site's own `__init__` files stay behind: they import what only a build has.
_MODULES = (
    "__init__.py",
    "authoring.py",
    "core/*.py",
    "files/*.py",
    "tariffs/**/*.py",
    "scenarios/**/*.py",
    "evidence/pinning/*.py",
    "site/*/answer.py",
    "site/tryit/view.py",
)
_ARCHIVE = "tariffbook.zip"


def write_runtime(folder: Path) -> dict[str, str]:
    """Give the SHA-256 of each file written, by its address in the folder, or raise Unavailable."""
    package = fetch(PYODIDE)
    (folder / "pyodide").mkdir(parents=True, exist_ok=True)
    for name in PYODIDE.files:
        shutil.copyfile(package / name, folder / "pyodide" / name)
    with zipfile.ZipFile(folder / _ARCHIVE, "w") as archive:
        for name, path in sorted(_sources()):
            # An entry made from a name alone has a fixed date, so that builds repeat exactly.
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes(), zipfile.ZIP_DEFLATED)
    digest = hashlib.sha256((folder / _ARCHIVE).read_bytes()).hexdigest()
    # A browser must not answer today's page with a calculator that it cached last month.
    archive_first = {f"{_ARCHIVE}?{digest[:12]}": digest}
    return archive_first | {f"pyodide/{name}": pinned for name, pinned in PYODIDE.files.items()}


def _sources() -> Iterator[tuple[str, Path]]:
    for path in (path for pattern in _MODULES for path in PACKAGE.glob(pattern)):
        yield path.relative_to(PACKAGE.parent).as_posix(), path
    for file in (file for name in PARSER for file in files(name) or ()):
        if file.suffix in (".py", ".json") and not file.parts[0].endswith((".dist-info", "..")):
            yield file.as_posix(), Path(file.locate())

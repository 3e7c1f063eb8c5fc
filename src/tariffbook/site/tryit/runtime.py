"""What the browser needs to run the calculator: Pyodide, and the calculator's own modules."""

import hashlib
import shutil
import zipfile
from pathlib import Path

from tariffbook.files.bundled import PACKAGE
from tariffbook.site.npm import Unavailable, fetch

PYODIDE_VERSION = "314.0.8"
_PYODIDE_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)
# The site's own `__init__` files stay behind: they import what only a build has.
_MODULES = (
    "__init__.py",
    "core/*.py",
    "tariffs/**/*.py",
    "scenarios/**/*.py",
    "site/tryit/answer.py",
    "site/tryit/view.py",
)
_ARCHIVE = "tariffbook.zip"


def write_runtime(folder: Path) -> str:
    """Give the archive's address in the folder, or raise Unavailable."""
    package = fetch("pyodide", PYODIDE_VERSION)
    if lost := [name for name in _PYODIDE_FILES if not (package / name).is_file()]:
        raise Unavailable(f"{package} has lost {lost[0]}. Delete that folder and build again")
    (folder / "pyodide").mkdir(parents=True, exist_ok=True)
    for name in _PYODIDE_FILES:
        shutil.copyfile(package / name, folder / "pyodide" / name)
    with zipfile.ZipFile(folder / _ARCHIVE, "w") as archive:
        for path in sorted(path for pattern in _MODULES for path in PACKAGE.glob(pattern)):
            # An entry made from a name alone has a fixed date, so that builds repeat exactly.
            entry = zipfile.ZipInfo(path.relative_to(PACKAGE.parent).as_posix())
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    # A browser must not answer today's page with a calculator that it cached last month.
    return f"{_ARCHIVE}?{hashlib.sha256((folder / _ARCHIVE).read_bytes()).hexdigest()[:12]}"

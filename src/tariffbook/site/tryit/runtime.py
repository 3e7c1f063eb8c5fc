"""What the browser needs to run the calculator: Pyodide, and the calculator's own modules."""

import shutil
import zipfile
from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.metadata import files
from pathlib import Path

from tariffbook.files.digests import digest
from tariffbook.files.entry_points import GROUP
from tariffbook.files.table_files import files_of
from tariffbook.project import PACKAGE
from tariffbook.site.publishing.npm import fetch
from tariffbook.site.publishing.redistributed import LIBRARIES, PYODIDE
from tariffbook.tariffs import package_of, shipped_ids

# The site's own `__init__` files stay behind: they import what only a build has.
_MODULES = (
    "__init__.py",
    "authoring.py",
    "core/**/*.py",
    "files/*.py",
    "project.py",
    "tariffs/__init__.py",
    "scenarios/**/*.py",
    "evidence/pinning/*.py",
    "site/*/answer.py",
    "site/tryit/packing.py",
    "site/tryit/view.py",
)
_ARCHIVE = "tariffbook.zip"


def write_runtime(folder: Path, tariffs: Sequence[str]) -> dict[str, str]:
    """Give the SHA-256 of each file written, by its address in the folder, or raise Unavailable."""
    package = fetch(PYODIDE)
    (folder / "pyodide").mkdir(parents=True, exist_ok=True)
    for name in PYODIDE.files:
        shutil.copyfile(package / name, folder / "pyodide" / name)
    with zipfile.ZipFile(folder / _ARCHIVE, "w") as archive:
        for name, content in sorted(dict(_files(tariffs)).items()):
            # An entry made from a name alone has a fixed date, so that builds repeat exactly.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    mark = digest((folder / _ARCHIVE).read_bytes())
    # A browser must not answer today's page with a calculator that it cached last month.
    archive_first = {f"{_ARCHIVE}?{mark[:12]}": mark}
    return archive_first | {f"pyodide/{name}": pinned for name, pinned in PYODIDE.files.items()}


def _files(tariffs: Sequence[str]) -> Iterator[tuple[str, bytes]]:
    """The calculator with these tariffs and no others, laid out as if it were installed."""
    for path in (path for pattern in _MODULES for path in PACKAGE.glob(pattern)):
        yield path.relative_to(PACKAGE.parent).as_posix(), path.read_bytes()
    for file in (file for name in LIBRARIES for file in files(name) or ()):
        if file.suffix in (".py", ".json") and not file.parts[0].endswith((".dist-info", "..")):
            yield file.as_posix(), file.read_binary()
    offered = {tariff: package_of(tariff) for tariff in tariffs if tariff not in shipped_ids()}
    for tariff in tariffs:
        # A project's tariffs may share modules in the package above them.
        package = offered[tariff].partition(".")[0] if tariff in offered else package_of(tariff)
        for folder in map(Path, import_module(package).__path__):
            for path in files_of(folder):
                name = Path(*package.split("."), path.relative_to(folder))
                yield name.as_posix(), path.read_bytes()
    if offered:
        lines = [f"[{GROUP}]", *(f"{tariff} = {package}" for tariff, package in offered.items())]
        yield "project-0.dist-info/METADATA", b"Name: project\nVersion: 0\n"
        yield "project-0.dist-info/entry_points.txt", "\n".join(lines).encode()

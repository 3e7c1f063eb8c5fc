"""The work of others that a built site holds: the pinned npm packages, and everyone's notices."""

import sys
import sysconfig
import tomllib
from collections.abc import Iterator
from importlib.metadata import files
from pathlib import Path

from tariffbook.site.publishing.npm import Package

PYODIDE = Package(
    "pyodide",
    "314.0.8",
    {
        "pyodide.mjs": "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
        "pyodide.asm.mjs": "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
        "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
        "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
        "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
    },
)
SEARCH_SHIM = Package(
    "iframe-worker",
    "1.0.4",
    {"shim/index.js": "e8e412dbcfea9b7e31b5ffa288d7b6035915e714c542f4176a0cdbe262fc9609"},
)
EDITOR = [
    Package(name, **pinned)
    for name, pinned in tomllib.loads(
        (Path(__file__).parents[1] / "write" / "editor.toml").read_text(encoding="utf-8")
    ).items()
]
LIBRARIES = ("gherkin-official", "typing_extensions", "tomlkit")
"""What reads features and writes amendments in the browser, copied from the building Python."""


def installed_notices() -> Iterator[tuple[str, str]]:
    """The name and licence of each part that brings its own text."""
    for name in ("mkdocs-material", "mkdocstrings-python", *LIBRARIES):
        for file in files(name) or ():
            if file.name == "LICENSE" and file.parts[0].endswith(".dist-info"):
                yield name, file.read_text(encoding="utf-8")
    # Pyodide's package has no copy of Python's licence, so the building Python's stands for it.
    places = (Path(home, "LICENSE.txt") for home in (sysconfig.get_path("stdlib"), sys.base_prefix))
    if found := next(filter(Path.is_file, places), None):
        yield "Python", found.read_text(encoding="utf-8", errors="replace")

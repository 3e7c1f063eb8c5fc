"""`tariffbook new`: a project for a tariff of one's own, from the template."""

import keyword
import re
import shutil
import sys
from argparse import ArgumentParser, Namespace
from importlib.metadata import distributions
from importlib.util import find_spec
from pathlib import Path

from tariffbook.cli import FINE
from tariffbook.core.calculating.tariff_lint import fault_of_id
from tariffbook.core.errors import InvalidCase
from tariffbook.files.entry_points import Offer, offers
from tariffbook.files.errors import FileProblem
from tariffbook.project import PACKAGE
from tariffbook.tariffs import is_tariff

_TEMPLATE = PACKAGE / "template"
_LONGEST_NAME = 50
# The project's own folders and files, which could hide its package, and Windows' devices.
_TAKEN = re.compile(r"docs|features|src|tests|conftest|test-scenarios|con|prn|aux|nul|(com|lpt)\d")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "folder", metavar="NAME", type=Path, help="a new folder, whose name is the tariff's id"
    )


def run(arguments: Namespace) -> int:
    folder: Path = arguments.folder
    name = folder.resolve().name
    if folder.exists() and not (folder.is_dir() and not any(folder.iterdir())):
        raise FileProblem(folder, "is not an empty folder, so nothing was written. Name a new one.")
    if fault := fault_of_id(name) or _fault_of_package(name):
        raise InvalidCase("NAME", f"{name[:100]!r} cannot be a tariff's id: {fault}")
    _write(folder, name)
    print(
        f"Wrote {folder}, with a made-up tariff to replace with your own. Next:\n",
        f"  cd {_quoted(folder)}",
        f"  {_quoted(sys.executable)} -m pip install -e .",
        "  tariffbook check",
        "  tariffbook site --serve",
        sep="\n",
    )
    return FINE


def _fault_of_package(name: str) -> str | None:
    package = name.replace("-", "_")
    if len(name) > _LONGEST_NAME:
        return f"the limit is {_LONGEST_NAME} characters"
    if offers().get(name) == [Offer(package, name)]:
        return None  # An earlier copy of this project, whose place it takes once it is installed.
    if is_tariff(name):
        return "there is such a tariff already"
    is_pythons = keyword.iskeyword(package) or package in sys.stdlib_module_names
    if is_pythons or _TAKEN.fullmatch(name) or find_spec(package) or any(distributions(name=name)):
        return "its package would clash with another of that name"
    return None


def _write(folder: Path, name: str) -> None:
    words = {
        "id": name,
        "package": name.replace("-", "_"),
        "title": name.replace("-", " ").capitalize(),
    }
    parts = {"ID": name, "PACKAGE": words["package"], "dot.gitignore": ".gitignore"}
    was_there = folder.exists()
    try:
        for source in _TEMPLATE.rglob("*.tmpl"):
            path = source.relative_to(_TEMPLATE).with_suffix("")
            target = folder.joinpath(*(parts.get(part, part) for part in path.parts))
            text = re.sub(r"\{\{(\w+)\}\}", lambda m: words[m[1]], source.read_text("utf-8"))
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(text, encoding="utf-8", newline="\n")
    except OSError as error:
        if not was_there:
            shutil.rmtree(folder, ignore_errors=True)
        raise FileProblem(folder, f"cannot be written: {error.strerror or error}") from None


def _quoted(path: object) -> str:
    return f'"{path}"' if " " in str(path) else str(path)

"""The project that a command concerns: the one in the current folder, or else tariffbook's own."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from importlib.util import find_spec
from os.path import relpath
from pathlib import Path

from tariffbook.core.errors import InvalidCase
from tariffbook.files.case_files import line_of
from tariffbook.files.entry_points import GROUP, fault_of_entry, offers
from tariffbook.files.errors import FileProblem
from tariffbook.files.table_files import files_of
from tariffbook.files.text import read_text
from tariffbook.tariffs import package_of, shipped_ids

PACKAGE = Path(__file__).resolve().parent
_INSTALL = "In {home}, run: pip install -e ."


@dataclass(frozen=True)
class Project:
    home: Path
    title: str
    tariffs: tuple[str, ...]
    left_out: tuple[str, ...] = ()
    """Its other tariffs, which this command does not concern."""

    @property
    def is_ours(self) -> bool:
        return self.home == OURS.home

    @property
    def features(self) -> Path:
        return self.home / "features"

    @property
    def docs(self) -> Path:
        return self.home / "docs"

    @property
    def mkdocs_config(self) -> Path:
        return self.home / "mkdocs.yml"

    @property
    def sign_offs(self) -> Path:
        """Approvals of the shipped tariffs are the user's own, so they stay where the user is."""
        return Path(relpath(Path() if self.is_ours else self.home), "sign-offs.toml")

    def folder_of(self, tariff: str) -> Path:
        """A tariff's features. A shipped one that another project asks for brings its own."""
        is_guest = tariff in shipped_ids() and not (self.features / tariff).exists()
        return (OURS if is_guest else self).features / tariff

    def narrowed(self, tariffs: Iterable[str | None]) -> "Project":
        """With just these, which are its own or shipped. With none named, it stays whole."""
        named = [*dict.fromkeys(filter(None, tariffs))]
        for tariff in (t for t in named if t not in (*self.tariffs, *shipped_ids())):
            package_of(tariff)  # There may be no such tariff at all.
            message = f"{tariff} has its features in a project of its own. Run this in its folder."
            raise InvalidCase("tariff", message)
        if not named or {*named} == {*self.tariffs}:
            return self
        if not (self.is_ours or {*named} & {*self.tariffs}):
            return OURS.narrowed(named)
        others = (t for t in (*self.left_out, *self.tariffs) if t not in named)
        return replace(self, tariffs=tuple(named), left_out=tuple(others))


OURS = Project(
    PACKAGE / "_bundled" if (PACKAGE / "_bundled").is_dir() else PACKAGE.parents[1],
    "tariffbook",
    shipped_ids(),
)


def current_project(folder: Path | None = None) -> Project:
    """The nearest whose pyproject.toml offers a tariff. That file is read, and nothing is run.

    Raises:
        FileProblem: It is not installed as it stands, so other code than its own would be judged.
    """
    start = (folder or Path.cwd()).resolve()
    for file in (home / "pyproject.toml" for home in (start, *start.parents)):
        if file.parent == OURS.home:
            break
        if project := _declared_in(file):
            return project
    return OURS


def _declared_in(file: Path) -> Project | None:
    try:
        text = read_text(file, 1_000_000) if file.is_file() else ""
    except (FileProblem, OSError):
        return None  # Someone else's, in a folder above.
    if GROUP not in text:
        return None
    try:
        about = tomllib.loads(text).get("project", {})
        groups = about.get("entry-points", {})
        entries, is_unquoted = dict(groups.get(GROUP, {})), "tariffbook" in groups
    except (ValueError, TypeError, AttributeError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        raise FileProblem(file, f"cannot be read: {error}", line and int(line[1])) from None
    if is_unquoted:
        message = f'needs quotes here: [project.entry-points."{GROUP}"]'
        raise FileProblem(file, message, line_of(text, [GROUP]))
    for tariff, package in entries.items():
        for fault in _faults(file.parent, tariff, package):
            raise FileProblem(file, fault, line_of(text, [GROUP, tariff]))
    title = str(about.get("name", file.parent.name))
    return Project(file.parent, title, tuple(entries)) if entries else None


def _faults(home: Path, tariff: str, package: str) -> Iterator[str]:
    if fault := fault_of_entry(tariff, package):
        yield fault
    if tariff in shipped_ids():
        yield f"{tariff} is the id of a shipped tariff. Give yours another."
    if package not in (offer.package for offer in offers().get(tariff, ())):
        yield f"{tariff} is not installed yet. {_INSTALL.format(home=home)}"
    path = Path(*package.split("."))
    own = next(filter(Path.is_dir, (home / "src" / path, home / path)), None)
    if own and _code_in(own) != _code_in(used := _installed_at(package)):
        where = f"from {used}, whose code differs from that here" if used else "but cannot be found"
        yield f"{tariff} is installed {where}. {_INSTALL.format(home=home)}"


def _installed_at(package: str) -> Path | None:
    top, *rest = package.split(".")
    spec = find_spec(top)  # Of a dotted name, it would import the parents.
    folders = (Path(top, *rest) for top in (spec and spec.submodule_search_locations) or ())
    return next(filter(Path.is_dir, folders), None)


def _code_in(folder: Path | None) -> dict[str, bytes] | None:
    if folder is None:
        return None
    return {str(path.relative_to(folder)): path.read_bytes() for path in files_of(folder)}

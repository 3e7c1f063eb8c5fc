"""A scratch project whose only tariff is an invented one, so that tests can break anything."""

import shutil
from pathlib import Path

import pytest

from tariffbook.evidence.originals.pinning import pin
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.originals.source import read_source
from tariffbook.files.bundled import PACKAGE
from tariffbook.scenarios.catalogue import load_catalogue

BOATS = Path(__file__).with_name("boats")


class Project:
    def __init__(self, folder, command):
        self.folder, self.command = folder, command
        self.package = folder / "src/tariffbook"
        self.rules = self.package / "tariffs/boats/rules.py"
        self.root, self.sources = folder / "features", folder / "sources"
        self.feature = self.root / "boats/01-boats.feature"
        self.listing = self.root / "boats/original.toml"
        self.original = self.sources / "boats.txt"
        self.sign_offs = folder / "sign-offs.toml"
        shutil.copytree(BOATS / "features", self.root / "boats")
        self.sources.mkdir()
        shutil.copy(BOATS / "boats.txt", self.original)
        self.pin()

    def with_code(self):
        restated = restatements_of(self.catalogue()).values()
        pin(self.listing, read_source(self.sources, "boats"), (), restated)

        def real_tariffs(folder, names):
            is_tariffs = Path(folder) == PACKAGE / "tariffs"
            return [n for n in names if n == "_bundled" or (is_tariffs and n != "__init__.py")]

        shutil.copytree(PACKAGE, self.package, ignore=real_tariffs)
        shutil.copytree(BOATS / "tariff", self.rules.parent)
        shutil.copy(BOATS / "steps.py", self.package / "tariffs/boats/steps.py")
        return self

    def install(self):
        """Lay it out as a wheel does."""
        (self.package / "_bundled").mkdir()
        self.root = self.root.rename(self.package / "_bundled/features")

    def run(self, *arguments):
        env = {"PYTHONPATH": str(self.package.parent), "PYTHONDONTWRITEBYTECODE": "1"}
        return self.command(*arguments, cwd=self.folder, env=env)

    def pin(self, *accept):
        return pin(self.listing, read_source(self.sources, "boats"), accept)

    def catalogue(self, *extra):
        return load_catalogue(extra, self.root)

    @staticmethod
    def edit(path, old, new):
        """Replace the first."""
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")


@pytest.fixture
def boats(tmp_path, tariffbook):
    """Features and an original, pinned."""
    return Project(tmp_path, tariffbook)


@pytest.fixture
def project(boats):
    """The same, with a copy of the package to run commands from."""
    return boats.with_code()

"""A scratch project whose only tariff is an invented one, so that tests can break anything."""

import io
import shutil
import sys
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path
from subprocess import CompletedProcess

import pytest

from tariffbook.evidence.originals.pinning import pin
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.originals.source import read_source
from tariffbook.files.bundled import PACKAGE
from tariffbook.scenarios.catalogue import load_catalogue

BOATS = Path(__file__).with_name("boats")


class Project:
    def __init__(self, folder):
        self.folder = folder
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

        def left_out(folder, names):
            is_tariffs = Path(folder) == PACKAGE / "tariffs"
            unused = ("_bundled", "portfolio", "site")
            return [n for n in names if n in unused or (is_tariffs and n != "__init__.py")]

        shutil.copytree(PACKAGE, self.package, ignore=left_out)
        shutil.copytree(BOATS / "tariff", self.rules.parent)
        shutil.copy(BOATS / "steps.py", self.package / "tariffs/boats/steps.py")
        return self

    def install(self):
        """Lay it out as a wheel does."""
        (self.package / "_bundled").mkdir()
        self.root = self.root.rename(self.package / "_bundled/features")

    def run(self, *arguments):
        """The copy's command line, in this process: a new one would take a second to start."""
        out, err = io.StringIO(), io.StringIO()
        with self._imported(), chdir(self.folder), redirect_stdout(out), redirect_stderr(err):
            status = import_module("tariffbook.cli").main(list(map(str, arguments)))
        return CompletedProcess(arguments, status, out.getvalue(), err.getvalue())

    @contextmanager
    def _imported(self):
        def taken_out():
            names = [name for name in sys.modules if name.partition(".")[0] == "tariffbook"]
            return {name: sys.modules.pop(name) for name in names}

        real = taken_out()
        with pytest.MonkeyPatch.context() as patch:
            patch.syspath_prepend(self.package.parent)
            # An edit within the same second would not outdate a cached module.
            patch.setattr(sys, "dont_write_bytecode", True)
            patch.setenv("PYTHONDONTWRITEBYTECODE", "1")
            try:
                yield
            finally:
                taken_out()
                sys.modules.update(real)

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
def boats(tmp_path):
    """Features and an original, pinned."""
    return Project(tmp_path)


@pytest.fixture
def project(boats):
    """The same, with a copy of the package to run commands from."""
    return boats.with_code()

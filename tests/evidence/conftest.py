"""A scratch project whose only tariff is an invented one, so that tests can break anything."""

import shutil
from pathlib import Path

import pytest

from tariffbook.evidence.originals.recording import pin
from tariffbook.evidence.originals.source import read_source
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import load_catalogue

BOATS = Path(__file__).with_name("boats")


class Boats:
    def __init__(self, scratch):
        self.folder = folder = scratch.folder
        self.scratch, self.run, self.edit = scratch, scratch.run, scratch.edit
        self.rules = folder / "src/boats/rules.py"
        self.root, self.sources = folder / "features", folder / "sources"
        self.feature = self.root / "boats/01-boats.feature"
        self.listing = self.root / "boats/original.toml"
        self.original = self.sources / "boats.txt"
        self.sign_offs = folder / "sign-offs.toml"
        shutil.copytree(BOATS, folder, dirs_exist_ok=True)
        scratch.install(folder)
        self.pin()

    def pin(self, *accept):
        return pin(self.listing, read_source(self.original), accept)

    def catalogue(self, *extra):
        return load_catalogue(extra, current_project(self.folder))


@pytest.fixture
def boats(scratch):
    """With its passages pinned."""
    return Boats(scratch)


@pytest.fixture
def project(boats):
    """With its figures recorded too."""
    assert boats.run("pin", "boats", "--sources", "sources").returncode == 0
    return boats

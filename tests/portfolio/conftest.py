import csv
import io
import json
import zipfile
from dataclasses import dataclass

import openpyxl
import pytest

from tariffbook.cli import main


@dataclass
class Done:
    status: int
    out: str
    err: str

    @property
    def rows(self):
        if self.out.startswith("{"):
            return [json.loads(line) for line in self.out.splitlines()]
        header = self.out.partition("\n")[0]
        separator = max(",;\t|", key=header.count)
        return list(csv.DictReader(io.StringIO(self.out, newline=""), delimiter=separator))

    def column(self, name):
        return [row[name] for row in self.rows]

    @property
    def amounts(self):
        """With a decimal point, whatever the file's mark."""
        return [(amount or "").replace(",", ".") for amount in self.column("amount")]


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Run a command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Done(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def workbook():
    def make(*rows, merged=(), **formats):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for cell, code in formats.items():
            book.active[cell].number_format = code
        for cells in merged:
            book.active.merge_cells(cells)
        return book

    return make


@pytest.fixture(scope="session")
def rewritten():
    """A workbook with each part passed through `change(name, data)`."""

    def rewrite(book, change):
        saved, result = io.BytesIO(), io.BytesIO()
        book.save(saved)
        with (
            zipfile.ZipFile(saved) as old,
            zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as new,
        ):
            for name in old.namelist():
                new.writestr(*change(name, old.read(name)))
        return result.getvalue()

    return rewrite


@pytest.fixture
def batch(command, tmp_path):
    """Save text, bytes or an openpyxl workbook as a file, and rate it."""

    def run(content, *flags, tariff="pzu-appraisers", name="in.csv"):
        if hasattr(content, "save"):
            name = "in.xlsx"
            content.save(tmp_path / name)
        else:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return command("batch", tariff, name, *flags)

    return run

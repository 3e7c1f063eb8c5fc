import csv
import io
import json
from dataclasses import dataclass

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

import sys
from dataclasses import dataclass
from types import ModuleType

import pytest

from tariffbook.authoring import Calculation, Currency, Tariff, printed
from tariffbook.tariffs import _read


@dataclass
class Nothing:
    pass


class Made:
    """A made-up tariff whose one parameter, `table`, is of clause 3."""

    def __init__(self, holder):
        self.keys, self.found = (), None
        self.tariff = Tariff(
            id="made",
            title="Made up",
            issuer="",
            validity="",
            currency=Currency("GBP", "£", decimal_mark="."),
            parameters=holder,
            calculations={"q": Calculation(summary="Q", rule=self.rule, amount=None, example={})},
        )
        self.parameter = self.tariff.edition.parameters["table"]

    def rule(self, case: Nothing, work):
        self.found = work.look_up(work.printed.table, *self.keys)
        work.show("9", "Found {cell}", cell=self.found)

    def __call__(self, *keys, amend=()):
        """The cell for these keys. Each of `amend` is what an amendment says of the table."""
        self.keys = keys
        amendments = _read(
            {"tariff": "made", "title": f"No. {number}", "parameters": {"table": said}}
            for number, said in enumerate(amend)
        )
        [self.step] = self.tariff.calculate("q", {}, None, amendments).steps
        return self.found


@pytest.fixture
def table(tmp_path, monkeypatch):
    module = ModuleType("made.parameters")
    module.__file__, module.__package__ = str(tmp_path / "made/parameters.py"), "made"
    monkeypatch.setitem(sys.modules, module.__name__, module)
    (tmp_path / "made").mkdir()

    def declare(hint, rows, **more):
        if isinstance(rows, str | bytes):
            data = rows.encode() if isinstance(rows, str) else rows
            (tmp_path / "made/table.csv").write_bytes(data)
            rows, more = "", {"file": "table.csv", **more}
        said = printed("3", "Factors", rows, **more)
        about = {"__module__": module.__name__, "__annotations__": {"table": hint}}
        return Made(type("Parameters", (), {"table": said, **about}))

    return declare

"""A sign-off of a clause whose table is kept in a file."""

from datetime import date

import pytest

from tariffbook.evidence.signoffs.contents import tables_in_files
from tariffbook.evidence.signoffs.decisions import Kind
from tariffbook.evidence.signoffs.records import add_decisions
from tariffbook.evidence.signoffs.standing import Review, decision_on, read_sign_offs
from tariffbook.evidence.signoffs.tables import copy_of

PARAMETERS = """
from collections.abc import Mapping
from decimal import Decimal
from tariffbook.authoring import Band, printed

class Parameters:
    ports: Mapping[tuple[str, Band], Decimal] = printed("1", "Port factors", file="ports.csv")

TARIFF = Tariff(
    parameters=Parameters,"""
HEAD = "Port,Length,Factor"
ROWS = ["Łeba,up to 8,1.80", "Łeba,over 8,10.0", *(f"Port {n},up to 8,1.25" for n in range(100))]


class Ports:
    def __init__(self, boats):
        self.boats, self.copies = boats, boats.folder / "sign-offs.tables"
        boats.edit("src/boats/__init__.py", "\nTARIFF = Tariff(", PARAMETERS)
        self.save([HEAD, *ROWS])
        for name in "AB":
            catalogue = boats.catalogue()
            entry = catalogue.entries["clause.boats/1"]
            approval = decision_on(catalogue, entry, Kind.APPROVAL, name, date(2020, 1, 2))
            add_decisions(boats.sign_offs, [approval], map(copy_of, tables_in_files(entry)))

    def save(self, lines, encoding="utf-8"):
        (self.boats.folder / "src/boats/ports.csv").write_text("\r\n".join(lines), encoding)
        self.boats.scratch.forget()

    def sign_off(self):
        catalogue = self.boats.catalogue()
        return read_sign_offs(catalogue, self.boats.sign_offs).of(catalogue.cited("boats", "1"))

    def changes(self):
        assert self.sign_off().state is Review.CHANGED
        [(first, _)] = self.sign_off().changes
        return "\n".join(map(str, first.differences)).splitlines()


@pytest.fixture
def ports(boats):
    return Ports(boats)


def test_the_rows_are_kept_once_and_outside_the_records(ports):
    (copy,) = ports.copies.iterdir()
    assert copy.read_text("utf-8").endswith("Łeba\tover 8\t10\nŁeba\tup to 8\t1.8\n")
    assert copy.name == "fa269c28d14eb88f.txt"  # Stored approvals rest on it.
    assert "Łeba" not in ports.boats.sign_offs.read_text("utf-8")


def test_saving_it_another_way_voids_nothing(ports):
    rows = (row.replace(",", ";").replace("1.80", "1.8").replace("10.0", "10") for row in ROWS)
    ports.save(["Port;Length;Factor", *reversed([*rows])], "utf-16")
    assert ports.sign_off().approvers == ["A", "B"]


def test_changed_added_and_removed_rows_are_shown(ports):
    ports.save([HEAD, ROWS[0], "Łeba,over 8,100", "Hel,up to 8,2", *ROWS[3:]])
    assert ports.changes() == [
        "Figure: Port factors",
        "    1 row changed, 1 added, 1 removed; it now has 102.",
        "    | Port | Length | Factor |",
        "  + | Hel | up to 8 | 2 |",
        "  - | Port 0 | up to 8 | 1.25 |",
        "  - | Łeba | over 8 | 10 |",
        "  + | Łeba | over 8 | 100 |",
    ]


def test_many_changes_are_summed_up(ports):
    ports.save([HEAD, *(row.replace("1.25", "1.3") for row in ROWS)])
    lines = ports.changes()
    assert (len(lines), lines[-1].strip()) == (44, "… and 80 more rows")
    assert "100 rows changed" in lines[1]


def test_the_copy_only_explains_and_an_altered_one_is_not_believed(ports):
    (copy,) = ports.copies.iterdir()
    copy.write_text(copy.read_text("utf-8").replace("1.8", "1.9"), "utf-8")
    assert ports.sign_off().state is Review.APPROVED
    ports.save([HEAD, "Łeba,up to 8,1.9", *ROWS[1:]])
    assert "is lost or altered" in ports.changes()[1]
    assert ports.boats.run("review", "boats/1", "--by", "C", "--object", "No").returncode == 0
    assert len([*ports.copies.iterdir()]) == 2

"""The sheet on which a rule works. The amount is nothing but what its steps add up to."""

from collections.abc import Iterator, Mapping
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from tariffbook.core.calculating.labels import Names, Words
from tariffbook.core.currencies import Currency
from tariffbook.core.errors import Refused
from tariffbook.core.faults import Slip
from tariffbook.core.inputs.fields import Field
from tariffbook.core.money import ZERO, rounded
from tariffbook.core.parameters.parameter import Table

Operation = Literal["add", "multiply", "round", "show"]
Figures = Mapping[str, object]
Entry = tuple[str, Operation, Decimal | None, Decimal | None, str, Figures]
P = TypeVar("P")
Cell = TypeVar("Cell")


class Setting(NamedTuple):
    """What is the same on every sheet of a calculation."""

    readings: Mapping[str, str]
    inputs: Field
    currencies: tuple[Currency, ...]
    """That of the amount comes first."""


def clause(clause_id: str) -> str:
    """Mark a clause id that is not written at the place of citing, so that it can be traced."""
    return clause_id


@cache
def _rounded(mode: str) -> str:
    return f"Rounded {mode.removeprefix('ROUND_').lower().replace('_', '-')} to {{unit:n}}"


class Working(Generic[P]):
    """The sheet that a rule writes its steps on. Each step first cites its clause.

    In a label, `{name}` is a figure passed under that name, or else a parameter, or else an input.
    Parameters and inputs know their units. `{name:GBP}` gives one, `{name:%}` shows a share as a
    percentage, and `{name:n}` shows the bare number.

    A step also cites the clause of each parameter that it is handed, and is marked if that was
    amended. To that end, hand over as `uses=` one that decides the step but is not in its label.
    """

    __slots__ = ("_case", "_setting", "details", "entries", "notes", "printed", "total")

    printed: P
    """The tariff's parameters, as any amendments in force leave them."""
    total: Decimal
    """What the steps so far come to."""

    def __init__(self, setting: Setting, printed: P, case: object) -> None:
        self._setting, self.printed, self._case = setting, printed, case
        self.total = ZERO
        self.entries: list[Entry] = []
        self.notes: list[tuple[str, str, Figures]] = []
        self.details: dict[str, object] = {}

    @property
    def readings(self) -> Mapping[str, str]:
        return self._setting.readings

    @property
    def names(self) -> Names:
        return Names(self.printed, self._case, self._setting.inputs, self._setting.currencies)

    def said(self) -> Iterator[tuple[str, Words]]:
        """The clause and words of each step and note. A step's amount is one of its figures."""
        names = self.names
        for cited, _, value, _, label, figures in self.entries:
            yield cited, Words(label, {**figures, "": value}, names)
        yield from ((cited, Words(text, figures, names)) for cited, text, figures in self.notes)

    def reads(self, reading: str, choice: str) -> bool:
        """Whether a switchable reading stands at this choice."""
        try:
            return self._setting.readings[reading] == choice
        except KeyError:
            mend = "Add it to the tariff's `readings`, and to the calculation's if that lists any."
            raise Slip(f"The reading {reading} is not declared. {mend}") from None

    def look_up(self, table: Mapping[Any, Cell | None], /, *keys: object) -> Cell:
        """The cell, or the cells, of the table's row that holds these keys.

        If no row does, or its one cell is empty, the case is refused under the table's clause.
        """
        if not isinstance(table, Table):
            raise Slip("work.look_up takes a table of work.printed, and then its keys.")
        found = table.get(keys[0]) if table.is_plain and len(keys) == 1 else None
        cell: Cell = table.look_up(keys) if found is None else found
        return cell

    def add(self, clause: str, amount: Decimal, label: str, /, **figures: object) -> None:
        """Add an amount, or deduct a negative one."""
        self.total = total = self.total + amount
        self.entries.append((clause, "add", amount, total, label, figures))

    def multiply(self, clause: str, factor: Decimal, label: str, /, **figures: object) -> None:
        """Multiply all that has been added so far."""
        self.total = total = self.total * factor
        self.entries.append((clause, "multiply", factor, total, label, figures))

    def round(
        self,
        clause: str,
        label: str = "",
        unit: Decimal | None = None,
        mode: str = ROUND_HALF_UP,
    ) -> None:
        """Round the total, as a step of its own: unless told, to the currency's smallest coin."""
        unit = unit or self._setting.currencies[0].coin
        self.total = total = rounded(self.total, unit, mode)
        label = label or _rounded(mode)
        self.entries.append((clause, "round", total, total, label, {"unit": unit}))

    def show(self, clause: str, label: str, /, **figures: object) -> None:
        """Record a fact or a decision that leaves the total as it is."""
        self.entries.append((clause, "show", None, None, label, figures))

    def note(self, clause: str, text: str, /, **figures: object) -> None:
        """Warn of something that the amount does not tell."""
        self.notes.append((clause, text, figures))

    def refusal(self, clause: str, text: str, /, **figures: object) -> Refused:
        """The error to raise for a case that the tariff does not price."""
        return Refused(clause, str(Words(text, figures, self.names)))

    def words(self, text: str, /, **figures: object) -> Words:
        """A part of a label, to pass as one of its figures."""
        return Words(text, figures, self.names)

    def aside(self) -> "Working[P]":
        """A fresh sheet, for a sum whose steps do not belong in this explanation."""
        return Working(self._setting, self.printed, self._case)

    def report(self, **details: object) -> None:
        """Report figures that the calculation declares."""
        self.details |= details


class Unexplained(Working[P]):
    """Keeps the total, notes and figures, but no steps: for portfolios, where few are read."""

    __slots__ = ()

    def add(self, clause: str, amount: Decimal, label: str, /, **figures: object) -> None:
        self.total += amount

    def multiply(self, clause: str, factor: Decimal, label: str, /, **figures: object) -> None:
        self.total *= factor

    def round(
        self, clause: str, label: str = "", unit: Decimal | None = None, mode: str = ROUND_HALF_UP
    ) -> None:
        self.total = rounded(self.total, unit or self._setting.currencies[0].coin, mode)

    def show(self, clause: str, label: str, /, **figures: object) -> None:
        pass

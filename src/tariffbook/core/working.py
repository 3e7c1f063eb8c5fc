"""The sheet on which a rule works. The amount is nothing but what its steps add up to."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from tariffbook.core.money import CENT, ZERO, rounded

Operation = Literal["add", "multiply", "round", "show"]
Entry = tuple[str, Operation, Decimal | None, Decimal | None, str, tuple[object, ...]]


def clause(clause_id: str) -> str:
    """Mark a clause id that is not written at the place of citing, so that it can be traced."""
    return clause_id


class Working:
    """Collects steps. Labels are templates for `display.worded`, filled only when shown."""

    __slots__ = ("details", "entries", "notes", "readings", "total")

    def __init__(self, readings: Mapping[str, str]) -> None:
        self.readings = readings
        self.total = ZERO
        self.entries: list[Entry] = []
        self.notes: list[tuple[str, str, tuple[object, ...]]] = []
        self.details: dict[str, object] = {}

    def reads(self, reading: str, choice: str) -> bool:
        """Whether a switchable reading stands at this choice."""
        return self.readings[reading] == choice

    def add(self, clause: str, amount: Decimal, label: str, *figures: object) -> None:
        """Add an amount, or deduct a negative one."""
        self.total = total = self.total + amount
        self.entries.append((clause, "add", amount, total, label, figures))

    def multiply(self, clause: str, factor: Decimal, label: str, *figures: object) -> None:
        """Multiply all that has been added so far."""
        self.total = total = self.total * factor
        self.entries.append((clause, "multiply", factor, total, label, figures))

    def round(
        self,
        clause: str,
        label: str = "Rounded half-up to 0.01",
        unit: Decimal = CENT,
        mode: str = ROUND_HALF_UP,
    ) -> None:
        """Round the total, as a step of its own."""
        self.total = total = rounded(self.total, unit, mode)
        self.entries.append((clause, "round", total, total, label, ()))

    def show(self, clause: str, label: str, *figures: object) -> None:
        """Record a fact or a decision that leaves the total as it is."""
        self.entries.append((clause, "show", None, None, label, figures))

    def note(self, clause: str, text: str, *figures: object) -> None:
        """Warn of something that the amount does not tell."""
        self.notes.append((clause, text, figures))

    def report(self, **details: object) -> None:
        """Report figures that the calculation declares."""
        self.details |= details

"""What a calculation returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from tariffbook.core.display import plain, worded
from tariffbook.core.version import __version__
from tariffbook.core.working import Operation, Working


@dataclass(frozen=True)
class Figure:
    """Describes a figure in `Result.details`. One with `columns` is a list of rows."""

    label: str
    unit: str = ""
    columns: Mapping[str, "Figure"] = field(default_factory=dict)
    is_headline: bool = False
    """Whether a statement prints it under the amount. Others only repeat what the steps show."""

    def to_json(self, value: object) -> object:
        if self.columns and isinstance(value, list | tuple):
            return [{name: self.columns[name].to_json(row[name]) for name in row} for row in value]
        return plain(value, self.unit)


@dataclass(slots=True)
class Step:
    """One line of an explanation. Starting from 0, the steps lead to the amount."""

    clause: str
    """The id of the clause, or of the reading, that the step applies."""
    label: str
    """What is done, with the figures used."""
    operation: Operation
    """`add`, `multiply`, `round`, or `show` for a step that leaves the total as it is."""
    value: Decimal | None
    """The amount added, the factor, or the rounded total. `None` for `show`."""
    total: Decimal | None
    """The running total after this step. `None` for `show`."""


@dataclass(frozen=True)
class Form:
    """What all the results of one calculation have in common."""

    tariff: str
    calculation: str
    currency: str
    heading: str
    amount: str | None
    """What the amount is called, or None if there is none."""
    figures: Mapping[str, Figure]


class Result:
    """An amount with its explanation. Calculations make these; callers only read them."""

    __slots__ = ("_form", "_work", "amount", "calculation", "currency", "tariff")

    tariff: str
    """The tariff's id."""
    calculation: str
    """The calculation's name."""
    amount: Decimal | None
    """The rounded amount, or `None` if the calculation gives only dates or bounds."""
    currency: str
    """`PLN`, `RUB`, or `PLZ` for the złoty before 1995."""

    def __init__(self, form: Form, work: Working) -> None:
        self.tariff = form.tariff
        self.calculation = form.calculation
        self.amount = work.total if form.amount else None
        self.currency = form.currency
        self._form = form
        self._work = work

    @property
    def details(self) -> dict[str, object]:
        """The other figures, by name. A share is a fraction: 15% is `Decimal("0.15")`."""
        details = self._work.details
        return {name: details[name] for name in sorted(details, key=list(self._form.figures).index)}

    @property
    def steps(self) -> tuple[Step, ...]:
        """The explanation, in order."""
        return tuple(
            Step(clause, worded(label, *figures), operation, value, total)
            for clause, operation, value, total, label, figures in self._work.entries
        )

    @property
    def readings(self) -> dict[str, str]:
        """The choice in force for each switchable reading of this calculation."""
        return dict(self._work.readings)

    @property
    def notes(self) -> tuple[str, ...]:
        """Warnings, each ending with its clause."""
        if not self._work.notes:
            return ()
        return tuple(
            f"{worded(text, *figures)} (clause {clause})"
            for clause, text, figures in self._work.notes
        )

    @property
    def clauses(self) -> frozenset[str]:
        """The ids that the steps and notes cite."""
        return frozenset(
            [step[0] for step in self._work.entries] + [note[0] for note in self._work.notes]
        )

    def to_json(self) -> dict[str, object]:
        """The object that `--json` prints. Amounts and dates are strings."""
        return {
            "tariff": self.tariff,
            "calculation": self.calculation,
            "version": __version__,
            "amount": None if self.amount is None else f"{self.amount:f}",
            "currency": self.currency,
            "details": {
                name: self._form.figures[name].to_json(value)
                for name, value in self.details.items()
            },
            "steps": [
                {
                    "clause": step.clause,
                    "label": step.label,
                    "operation": step.operation,
                    "value": plain(
                        step.value, "" if step.operation == "multiply" else self.currency
                    ),
                    "total": plain(step.total, self.currency),
                }
                for step in self.steps
            ],
            "readings": self.readings,
            "notes": list(self.notes),
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self.to_json() == other.to_json()

    def __repr__(self) -> str:
        amount = "" if self.amount is None else f": {self.amount} {self.currency}"
        return f"<Result of {self.tariff} {self.calculation}{amount}>"

"""What a calculation returns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from tariffbook.core.calculating.labels import Names, Words, worded, worded_once
from tariffbook.core.calculating.working import Operation, Working
from tariffbook.core.currencies import Currency, unit_among
from tariffbook.core.display import plain
from tariffbook.core.faults import written_near
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.provenance import Source, sources_in, unsourced
from tariffbook.core.version import __version__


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


def in_currencies(
    figures: Mapping[str, Figure], currencies: Sequence[Currency]
) -> dict[str, Figure]:
    """With each unit that is the code of one of these replaced by that currency."""
    return {
        name: replace(
            figure,
            unit=unit_among(currencies, figure.unit),
            columns=in_currencies(figure.columns, currencies),
        )
        if isinstance(figure, Figure)  # The lint tells of any other.
        else figure
        for name, figure in figures.items()
    }


class _Traced:
    """Outside the fields of a step, so that `dataclasses.asdict` gives plain values."""

    __slots__ = ("_origin",)
    _origin: tuple[object, str, Mapping[str, object], Names]

    @property
    def _sources(self) -> list[Source]:
        if not hasattr(self, "_origin"):
            return []
        return [*sources_in(self._origin[0]), *Words(*self._origin[1:]).sources()]


@dataclass(slots=True)
class Step(_Traced):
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

    @property
    def parameters(self) -> tuple[str, ...]:
        """The names of the parameters whose figures the step uses."""
        return tuple(dict.fromkeys(source.parameter for source in self._sources))

    @property
    def also_cites(self) -> tuple[str, ...]:
        """The clauses that print those, other than its own."""
        return tuple(dict.fromkeys(s.clause for s in self._sources if s.clause != self.clause))

    @property
    def amended_by(self) -> tuple[str, ...]:
        """The titles of the amendments that set any of those figures."""
        return tuple(dict.fromkeys(s.amendment for s in self._sources if s.amendment))

    def _to_json(self, currency: str) -> dict[str, object]:
        marks = {"also_cites": list(self.also_cites), "amended_by": list(self.amended_by)}
        return {
            "clause": self.clause,
            "label": self.label,
            "operation": self.operation,
            "value": plain(self.value, "" if self.operation == "multiply" else currency),
            "total": plain(self.total, currency),
            **{name: mark for name, mark in marks.items() if mark},
        }


@dataclass(frozen=True)
class Form:
    """What all the results of one calculation have in common."""

    tariff: str
    calculation: str
    currency: Currency
    heading: str
    amount: str | None
    """What the amount is called, or None if there is none."""
    figures: Mapping[str, Figure]
    amendments: tuple[Amendment, ...]

    @cached_property
    def code(self) -> str:
        """The currency as the plain text that callers get."""
        return str(self.currency)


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
    """The code of the tariff's currency."""

    def __init__(self, form: Form, work: Working[Any]) -> None:
        self.tariff = form.tariff
        self.calculation = form.calculation
        self.amount = work.total if form.amount else None
        self.currency = form.code
        self._form = form
        self._work = work

    @property
    def details(self) -> dict[str, object]:
        """The other figures, by name. A share is a fraction: 15% is `Decimal("0.15")`."""
        details = self._work.details
        names = sorted(details, key=list(self._form.figures).index)
        for name in (name for name in names if self._form.figures[name].columns):
            self._require_rows(name, details[name])
        return {name: unsourced(details[name]) for name in names}

    def _require_rows(self, name: str, rows: object) -> None:
        columns = self._form.figures[name].columns.keys()
        for row in rows if isinstance(rows, list | tuple) else filter(None, [rows]):
            if row is rows or not (isinstance(row, dict) and row.keys() <= columns):
                message = f"Report {name} as a list of dicts with the keys {', '.join(columns)}."
                raise written_near(self._work._case, rf"\.report\([\s\S]*?\b{name}=", message)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The explanation, in order."""
        names, steps = self._work.names, []
        for clause, operation, value, total, label, figures in self._work.entries:
            if type(clause) is not str:
                clue, mend = rf"work\.\w+\(\s*{clause}\b", f'Put the clause in quotes: "{clause}".'
                raise written_near(names.case, clue, mend)
            plain_value = value if value is None else Decimal(value)
            step = Step(clause, worded(label, figures, names), operation, plain_value, total)
            step._origin = value, label, figures, names  # type: ignore[misc]
            steps.append(step)
        return tuple(steps)

    @property
    def amendments(self) -> tuple[Amendment, ...]:
        """Those that applied to this case. Empty for the tariff as printed."""
        return self._form.amendments

    @property
    def readings(self) -> dict[str, str]:
        """The choice in force for each switchable reading of this calculation."""
        return dict(self._work.readings)

    @property
    def notes(self) -> tuple[str, ...]:
        """Warnings. Those of the tariff's rules each end with their clause."""
        if not self._work.notes:
            return ()
        work, notes = self._work, []
        for clause, text, figures in work.notes:
            fixed = "" if figures else worded_once(text, work.printed)
            notes.append(f"{fixed or worded(text, figures, work.names)} (clause {clause})")
        return tuple(notes)

    @property
    def clauses(self) -> frozenset[str]:
        """The ids that the steps and notes cite, with the clauses of the parameters they use."""
        cited = set()
        for clause, words in self._work.said():
            cited |= {clause, *(source.clause for source in words.sources())}
        return frozenset(cited)

    def to_json(self) -> dict[str, object]:
        """The object that `--json` prints. Amounts and dates are strings."""
        amendments = [amendment.to_json() for amendment in self.amendments]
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
            "steps": [step._to_json(self._form.currency) for step in self.steps],
            "readings": self.readings,
            "notes": list(self.notes),
            **({"amendments": amendments} if amendments else {}),
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and self.to_json() == other.to_json()

    def __repr__(self) -> str:
        amount = "" if self.amount is None else f": {self.amount} {self.currency}"
        return f"<Result of {self.tariff} {self.calculation}{amount}>"

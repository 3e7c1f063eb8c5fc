"""What a When step produced, and how a step fails."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tariffbook.core.calculating.result import Result
from tariffbook.core.display import as_rounded
from tariffbook.core.errors import Refused, TariffError
from tariffbook.core.inputs.notation import FROM_PROGRAMS, Notation
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.tariffs import load_tariff


@dataclass(eq=False)
class StepFailure(Exception):
    message: str
    expected: str = ""
    actual: str = ""
    step: int | None = None
    """The index of the step at fault, which may be earlier than the one that found it out."""
    is_undefined: bool = False

    def __str__(self) -> str:
        if not (self.expected or self.actual):
            return self.message
        return f"{self.message}\nexpected: {self.expected}\nactual:   {self.actual}"


@dataclass(frozen=True, eq=False)
class Outcome:
    tariff: str
    calculation: str
    case: object
    readings: Mapping[str, str]
    """The choice in force for each of the calculation's readings."""
    answer: Result | TariffError
    notation: Notation = FROM_PROGRAMS
    amendments: tuple[Amendment, ...] = ()
    """Those that were offered. With any, the outcome says nothing of the printed tariff."""

    @classmethod
    def of(
        cls,
        tariff_id: str,
        calculation: str,
        case: object,
        readings: Mapping[str, str],
        notation: Notation = FROM_PROGRAMS,
        amendments: Sequence[Amendment] = (),
    ) -> "Outcome":
        tariff = load_tariff(tariff_id)
        choices = tariff.choices(calculation, readings)
        run = tariff.prepare(calculation, readings, notation, amendments)
        answer: Result | TariffError
        try:
            answer = run(case)
        except TariffError as error:
            answer = error
        return cls(tariff_id, calculation, case, choices, answer, notation, tuple(amendments))

    def under(self, reading: str, choice: str) -> "Outcome":
        """The same case with one reading switched."""
        readings = {**self.readings, reading: choice}
        return Outcome.of(
            self.tariff, self.calculation, self.case, readings, self.notation, self.amendments
        )

    def amended(self, *amendments: Amendment) -> "Outcome":
        """The same case under these amendments instead of its own. With none, as printed."""
        return Outcome.of(
            self.tariff, self.calculation, self.case, self.readings, self.notation, amendments
        )

    @property
    def applied(self) -> tuple[Amendment, ...]:
        """Of the amendments, those under which the case was priced or refused."""
        return self.answer.amendments if isinstance(self.answer, Result | Refused) else ()

    @cached_property
    def cited(self) -> frozenset[str]:
        if isinstance(self.answer, Result):
            return self.answer.clauses
        return frozenset([self.answer.clause] if isinstance(self.answer, Refused) else [])

    def __str__(self) -> str:
        answer = self.answer
        if not isinstance(answer, Result):
            return f"{'refused' if isinstance(answer, Refused) else 'invalid'}: {answer}"
        amount, currency = answer.amount, answer._form.currency
        return "a result" if amount is None else as_rounded(amount, currency)

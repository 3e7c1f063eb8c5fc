"""How a tariff declares its calculations, and how one is run."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import getcontext, setcontext
from functools import cache, cached_property, partial
from typing import Any

from tariffbook.core.cases import Reader, case_reader
from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.fields import Field, describe
from tariffbook.core.money import ARITHMETIC
from tariffbook.core.notation import FROM_PROGRAMS, Notation
from tariffbook.core.result import Figure, Form, Result
from tariffbook.core.working import Working

Readings = Mapping[str, str]
Prepared = Callable[[object], Result]


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """One question that a tariff answers."""

    summary: str
    case_type: type
    rule: Callable[[Any, Working], None]
    amount: str | None
    """What the amount is called, or None if there is none."""
    figures: Mapping[str, Figure]
    readings: tuple[str, ...] = ()
    example: Mapping[str, object]
    """A worked case, as JSON would hold it."""

    @cached_property
    def case(self) -> Field:
        return describe(self.case_type)

    @cached_property
    def reader_for(self) -> Callable[[Notation], Reader]:
        return cache(partial(case_reader, self.case))


@dataclass(frozen=True, kw_only=True)
class Tariff:
    """A tariff and its calculations."""

    id: str
    title: str
    issuer: str
    validity: str
    currency: str
    readings: Mapping[str, tuple[str, ...]]
    """The choices of each switchable reading, the adopted one first."""
    calculations: Mapping[str, Calculation]
    _prepared: dict[object, Prepared] = field(default_factory=dict, init=False, repr=False)

    def calculation(self, name: str) -> Calculation:
        if not isinstance(name, str) or name not in self.calculations:
            hint = suggest(name, self.calculations)
            raise InvalidCase("calculation", f"{self.id} has no calculation {name!r}; {hint}")
        return self.calculations[name]

    def choices(self, name: str, readings: Readings | None = None) -> dict[str, str]:
        """The choice in force for each reading that a calculation depends on."""
        readings = {} if readings is None else readings
        if not isinstance(readings, Mapping):
            raise InvalidCase("readings", "expected a mapping from reading to choice")
        for reading, choice in readings.items():
            if reading not in self.readings:
                hint = suggest(reading, self.readings)
                raise InvalidCase(f"readings.{reading}", f"is not a switchable reading; {hint}")
            if choice not in self.readings[reading]:
                hint = suggest(choice, self.readings[reading])
                raise InvalidCase(f"readings.{reading}", f"{choice!r} is not a choice; {hint}")
        return {
            reading: readings.get(reading, self.readings[reading][0])
            for reading in self.calculation(name).readings
        }

    def alternatives(
        self, name: str, readings: Readings | None = None
    ) -> Iterator[tuple[str, str]]:
        """Each reading and choice that could replace one of those in force."""
        for reading, in_force in self.choices(name, readings).items():
            yield from ((reading, other) for other in self.readings[reading] if other != in_force)

    def prepare(
        self, name: str, readings: Readings | None = None, notation: Notation = FROM_PROGRAMS
    ) -> Prepared:
        """A function from case to result, with all that does not depend on the case done once."""
        calculation, choices = self.calculation(name), self.choices(name, readings)
        read, rule = calculation.reader_for(notation), calculation.rule
        heading = f"{self.title}: {calculation.summary[0].lower()}{calculation.summary[1:]}"
        form = Form(self.id, name, self.currency, heading, calculation.amount, calculation.figures)

        def run(case: object) -> Result:
            work, callers = Working(choices), getcontext()
            # Rules never change the context, so it needs no copy as `localcontext` would make.
            setcontext(ARITHMETIC)
            try:
                rule(read(case), work)
            finally:
                setcontext(callers)
            return Result(form, work)

        return run

    def calculate(self, name: str, case: object, readings: Readings | None = None) -> Result:
        is_plain = readings is None and isinstance(name, str)
        key = name if is_plain else (name, *self.choices(name, readings).values())
        if key not in self._prepared:
            self._prepared[key] = self.prepare(name, readings)
        return self._prepared[key](case)

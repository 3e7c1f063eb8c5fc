"""How a tariff declares its calculations, and how one is run."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass, replace
from datetime import date
from decimal import Decimal, getcontext, localcontext, setcontext
from functools import cache, cached_property, lru_cache, partial
from inspect import signature
from operator import attrgetter
from typing import Any, get_type_hints

from tariffbook.core.calculating.result import Figure, Form, Result, in_currencies
from tariffbook.core.calculating.working import Setting, Unexplained, Working
from tariffbook.core.calculating.zones import noting_zones
from tariffbook.core.currencies import Currency
from tariffbook.core.errors import InvalidCase, Refused, TariffError, suggest
from tariffbook.core.faults import Slip, blaming, broken
from tariffbook.core.inputs.cases import Reader, case_reader
from tariffbook.core.inputs.fields import Field, describe
from tariffbook.core.inputs.notation import FROM_PROGRAMS, Notation
from tariffbook.core.inputs.values import ZoneFound
from tariffbook.core.money import ARITHMETIC, ONE
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.declaring import declared
from tariffbook.core.parameters.editions import Edition, editions_of
from tariffbook.core.parameters.tables import without_collecting

Readings = Mapping[str, str]
Prepared = Callable[[object], Result]
_EVERY_READING = ("every reading of the tariff",)
NO_GOVERNING_DATE = (
    "cannot apply, as no date of a case picks an edition. Leave it out, or name a date input as "
    "governed_by in the Calculation."
)
_LISTED = ("id", "title", "issuer", "validity", "currency")


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """One question that a tariff answers. Its name in the tariff is also its command."""

    summary: str
    """What it gives, such as `The annual premium`."""
    rule: Callable[[Any, Any], object]
    """Takes the case, whose type its annotation gives, and the working sheet."""
    amount: str | None
    """What the amount is called, or None if there is none."""
    example: Mapping[str, object]
    """A worked case, as JSON would hold it."""
    figures: Mapping[str, Figure] = field(default_factory=dict)
    """What the rule may report beside the amount."""
    readings: tuple[str, ...] = _EVERY_READING
    """The switchable readings that the rule asks about. If left out, all of the tariff's."""
    governed_by: str | tuple[str, ...] = ()
    """The input, by its dotted path, whose date picks the edition. Of several, the first given."""
    governing_day: Callable[[Any, Any], date | None] | None = None
    """Where that date follows from those inputs: works it out from the case, on a scratch sheet."""
    _currencies: tuple[Currency, ...] = field(default=(), repr=False)

    @cached_property
    def case(self) -> Field:
        names, name = list(signature(self.rule).parameters), getattr(self.rule, "__name__", "")
        hint = len(names) > 1 and get_type_hints(self.rule).get(names[0])
        if not is_dataclass(hint):
            message = f"Write the rule as {name}(case: Case, work), where Case is a @dataclass."
            raise Slip(message, rf"^def {name}\b|\brule=lambda")
        return describe(hint).in_currencies(self._currencies)

    @cached_property
    def reader_for(self) -> Callable[[Notation], Reader]:
        return cache(partial(case_reader, self.case))

    @cached_property
    def governing(self) -> tuple[str, ...]:
        return (self.governed_by,) if isinstance(self.governed_by, str) else self.governed_by

    def edition_for(self, case: object, editions: Sequence[Edition], work: object) -> Edition:
        """Never a guess: with editions to choose from, a case must have its date."""
        given = filter(None, (attrgetter(path)(case) for path in self.governing))
        if day := self.governing_day(case, work) if self.governing_day else next(given, None):
            return next(e for e in reversed(editions) if e.start is None or e.start <= day)
        dated = next(amendment for amendment in editions[-1].amendments if amendment.start)
        if not self.governing:
            raise dated.fault(("from",), NO_GOVERNING_DATE)
        first, *others = self.governing
        instead = "".join(f", or else {other}," for other in others)
        message = f"is required{instead} to tell which edition applies: one starts on {dated.start}"
        raise InvalidCase(first, message)


class _NoParameters:
    pass


@dataclass(frozen=True, kw_only=True)
class Tariff:
    """A tariff and its calculations. Its package declares it as `TARIFF`."""

    id: str = ""
    """Best left out: it is the name of the entry point."""
    title: str
    issuer: str
    validity: str
    """When it applies, in words."""
    currency: Currency
    other_currencies: tuple[Currency, ...] = ()
    """Those that only inputs or parameters are in."""
    parameters: type = _NoParameters
    """The class whose attributes are declared with `printed`."""
    readings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The choices of each switchable reading, the adopted one first."""
    calculations: Mapping[str, Calculation]
    """By name. The first is the one that commands take if none is named."""
    package: str = field(default="", repr=False)
    _prepared: dict[object, Prepared] = field(default_factory=dict, init=False, repr=False)

    def __post_init__(self) -> None:
        if not isinstance(self.currency, Currency):
            object.__setattr__(self, "currency", Currency(self.currency))
        calculations = {name: self._own(each) for name, each in self.calculations.items()}
        object.__setattr__(self, "calculations", calculations)

    def _own(self, calculation: Calculation) -> Calculation:
        """The calculation, told of this tariff's readings and currencies."""
        has_all = calculation.readings is _EVERY_READING
        return replace(
            calculation,
            readings=tuple(self.readings) if has_all else calculation.readings,
            figures=in_currencies(calculation.figures, self.currencies),
            _currencies=self.currencies,
        )

    @property
    def currencies(self) -> tuple[Currency, ...]:
        """Its own first. No other tariff's have a bearing on how it reads or writes amounts."""
        return self.currency, *self.other_currencies

    def to_json(self) -> dict[str, Any]:
        return {
            **{name: str(getattr(self, name)) for name in _LISTED},
            "calculations": {name: each.summary for name, each in self.calculations.items()},
            "readings": {reading: list(choices) for reading, choices in self.readings.items()},
        }

    @cached_property
    def edition(self) -> Edition:
        """The tariff as printed."""
        with localcontext(ARITHMETIC):
            found = declared(self.parameters, self.currencies)
            edition = Edition(self.parameters, {parameter.name: parameter for parameter in found})
            if error := edition.contradiction:
                message = f"The printed figures fail their own check: {error}"
                raise Slip(message, rf"^ +{re.escape(error.field)}:")
            return edition

    def editions(self, amendments: tuple[Amendment, ...]) -> list[Edition]:
        """What these amendments make of it, from the earliest. Raises InvalidAmendment."""
        if isinstance(found := self._under(amendments), InvalidAmendment):
            raise found.with_traceback(None)
        return found

    @cached_property
    def _under(self) -> Callable[[tuple[Amendment, ...]], list[Edition] | InvalidAmendment]:
        """A fault is kept too, or each row of an outline would read a long table to find it."""

        @lru_cache(maxsize=16)  # Each may hold a long table of its own.
        def under(amendments: tuple[Amendment, ...]) -> list[Edition] | InvalidAmendment:
            for other in (amendment for amendment in amendments if amendment.tariff != self.id):
                raise other.fault(("tariff",), f"is {other.tariff!r}, but this is {self.id}")
            with localcontext(ARITHMETIC), without_collecting():
                edition, notation = self.edition, Notation(usual_mark=self.currency.decimal_mark)
                try:
                    return editions_of(edition, amendments, notation) if amendments else [edition]
                except InvalidAmendment as fault:
                    return fault

        return under

    def sound_editions(self, amendments: tuple[Amendment, ...]) -> list[Edition]:
        """Once no more will come: until then, a later one may mend what an earlier one upset."""
        editions = self.editions(amendments)
        for edition in (edition for edition in editions if edition.changes):
            with blaming(self.package, "_validate failed"), localcontext(ARITHMETIC):
                error = edition.contradiction
            if error:
                raise error.with_traceback(None)
        return editions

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
        self,
        name: str,
        readings: Readings | None = None,
        notation: Notation = FROM_PROGRAMS,
        amendments: Iterable[Amendment] = (),
        *,
        explains: bool = True,
    ) -> Prepared:
        """A function from case to result, with all that does not depend on the case done once."""
        calculation, editions = self.calculation(name), self.sound_editions(tuple(amendments))
        read, rule = calculation.reader_for(replace(notation, stops_at_zone=True)), calculation.rule
        setting = Setting(self.choices(name, readings), calculation.case, self.currencies)
        sheet = Working if explains else Unexplained
        heading = f"{self.title}: {calculation.summary[0].lower()}{calculation.summary[1:]}"
        about = self.id, name, self.currency, heading, calculation.amount, calculation.figures
        forms = {edition: Form(*about, edition.amendments) for edition in editions}
        only = editions[0] if len(editions) == 1 else None
        declared_figures, coin = frozenset(calculation.figures), self.currency.coin
        if editions[-1].amendments:
            rule = partial(_amended, rule)

        def work_out(case: object, read: Reader | None = None) -> Result:
            edition = only
            try:
                case = read(case) if read else case
                edition = only or calculation.edition_for(
                    case, editions, Unexplained(setting, editions[0].printed, case)
                )
                work = sheet(setting, edition.printed, case)
                if rule(case, work) is not None or not declared_figures.issuperset(work.details):
                    raise _misused(calculation, work)
                if not work.total.same_quantum(coin):
                    work.total = _in_coins(work.total, coin)
            except Refused as refusal:
                refusal.amendments = edition.amendments if edition else ()
                raise
            except TariffError:
                raise
            except Exception as error:
                raise broken(self.package, error, f"The rule of {self.id} failed") from error
            return Result(forms[edition], work)

        def run(raw: object) -> Result:
            callers = getcontext()
            # Rules never change the context, so it needs no copy as `localcontext` would make.
            setcontext(ARITHMETIC)
            try:
                return work_out(raw, read)
            except ZoneFound:
                return noting_zones(raw, notation, calculation.reader_for, work_out)
            finally:
                setcontext(callers)

        return work_out if notation.is_read else run

    def calculate(
        self,
        name: str,
        case: object,
        readings: Readings | None = None,
        amendments: Sequence[Amendment] = (),
    ) -> Result:
        if amendments:
            return self.prepare(name, readings, FROM_PROGRAMS, amendments)(case)
        is_plain = readings is None and type(name) is str
        key = name if is_plain else (name, *self.choices(name, readings).values())
        if (run := self._prepared.get(key)) is None:
            run = self._prepared[key] = self.prepare(name, readings)
        return run(case)


def _misused(calculation: Calculation, work: Working[Any]) -> Slip:
    for name in (name for name in work.details if name not in calculation.figures):
        message = f"The figure {name} is not declared. Add it to the calculation's `figures`."
        return Slip(message, rf"\.report\([\s\S]*?\b{name}=")
    message = "The rule returns a value, which would be lost. The amount is what `work.add` adds."
    return Slip(message, rf"^def {getattr(calculation.rule, '__name__', '')}\b")


def _in_coins(amount: Decimal, coin: Decimal) -> Decimal:
    """0.5 and 2.500 are written 0.50 and 2.50. Whole units stay so, and no value changes."""
    if amount.same_quantum(ONE):
        return amount
    return written if (written := amount.quantize(coin)) == amount else amount


def _amended(rule: Callable[[Any, Any], object], case: object, work: Working[Any]) -> object:
    """A rule is written for the printed figures, and others may leave it with no answer."""
    try:
        return rule(case, work)
    except (ArithmeticError, LookupError, StopIteration, ValueError) as error:
        message = f"with these figures the case cannot be worked out ({type(error).__name__})"
        raise InvalidAmendment("amendments", message) from error

"""Performing one scenario's steps against the calculator. Knows nothing of pytest."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import InvalidCase
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.phrases import Phrase, StepKind, Table, best_match, nearest
from tariffbook.scenarios.as_typed import unquoted_cells, without_notes
from tariffbook.scenarios.outcome import Outcome, StepFailure
from tariffbook.scenarios.steps import amending, common
from tariffbook.scenarios.steps.givens import Statement, build_case, statements_of
from tariffbook.scenarios.steps.matching import find_phrase, phrases_for, tariffs_at_hand
from tariffbook.scenarios.steps.parameter_givens import with_another
from tariffbook.scenarios.steps.thens import expect
from tariffbook.tariffs import load_tariff


def _no_tariff() -> StepFailure:
    steps = "\n".join(f"  Given the {known} tariff" for known in tariffs_at_hand())
    return StepFailure(f"The first step must name the tariff:\n{steps}", is_undefined=True)


class Session:
    """Givens accumulate, a When reads those that its calculation has, Thens see the last When."""

    def __init__(
        self,
        *,
        may_be_blank: bool = False,
        folder: Path = Path(),
        amendments: Iterable[Amendment] = (),
        depths: Sequence[int] = (),
    ) -> None:
        """Steps name files from `folder`. Of `amendments`, those of the scenario's tariff apply.

        `depths` has the depth of each step, if there is a Background.
        """
        self.outcomes: list[Outcome] = []
        self.replaced: dict[int, bool] = {}
        """The steps that a deeper one replaced, and whether wholly."""
        self._depths = depths
        self._may_be_blank = may_be_blank
        self.tariff: Tariff | None = None
        self._texts: dict[int, tuple[StepKind, str]] = {}
        self._statements: list[Statement] = []
        self._readings: dict[str, Statement] = {}
        self._settings: list[Statement] = []
        """Every reading and amendment that was stated, whether or not it is still in force."""
        self._folder = folder
        self._from_outside = tuple(amendments)
        self._amendments: dict[Amendment, Statement] = {}
        self._unchecked_when: int | None = None

    @property
    def _id(self) -> str | None:
        return self.tariff.id if self.tariff else None

    def knows(self, kind: StepKind, text: str) -> bool:
        found = find_phrase(self._id, kind, text)
        return bool(found and (self.tariff or found[0] is common.TARIFF))

    def perform(
        self, kind: StepKind, text: str, table: Table | None = None, step: int | None = None
    ) -> None:
        """`step` is its index in the scenario, if steps of another's make stand between."""
        step = len(self._texts) if step is None else step
        self._texts[step] = kind, text
        try:
            phrase, values = self._look_up(kind, text, table)
            if kind == "given":
                self._state(step, phrase, values, table and unquoted_cells(table))
            elif kind == "when":
                self._calculate(step, phrase)
            else:
                expect(phrase, values, table, self.look(), self._may_be_blank)
        except InvalidCase as error:
            raise StepFailure(f"{error}", step=step) from None
        except StepFailure as failure:
            failure.step = step if failure.step is None else failure.step
            failure.message += self._other_phrases(failure)
            raise

    def state(self, inputs: Mapping[str, object], step: int) -> None:
        """State inputs by their names, with no phrase."""
        if self.tariff is None:
            raise _no_tariff()
        cases = [calculation.case for calculation in self.tariff.calculations.values()]
        self._statements += statements_of(inputs, cases, step, self._depth(step))

    def _depth(self, step: int) -> int:
        return self._depths[step] if self._depths else 0

    def look(self) -> Outcome:
        """What the last When gave, which now counts as checked."""
        if not self.outcomes:
            raise StepFailure("Nothing has been calculated yet. Put a When step before this.")
        self._unchecked_when = None
        return self.outcomes[-1]

    def _other_phrases(self, failure: StepFailure) -> str:
        """Words where a value belongs suggest that another step was meant."""
        said = self._texts.get(failure.step or 0)
        if not (said and re.search(r"expected .*, not '.*[a-z] [a-z]", failure.message)):
            return ""
        return f"\nIf another step was meant, the nearest are:\n{self._nearest(*said)}"

    def _nearest(self, kind: StepKind, text: str) -> str:
        phrases = (phrase for phrase in phrases_for(self._id) if phrase.kind == kind)
        return "\n".join(f"  {phrase.form}" for phrase in nearest(phrases, text))

    def finish(self) -> None:
        """Fail a scenario whose steps all passed but that does not test what it seems to."""
        if not self.outcomes:
            raise StepFailure("Nothing is calculated. Add a When step and a Then step.", step=0)
        self._require_checked()
        for statement in (*self._statements, *self._settings):
            if not statement.is_read:
                raise StepFailure(
                    "No calculation after this step reads it, so it changes nothing. "
                    "Remove it, or move it before a When step that uses it.",
                    step=statement.step,
                )

    def _look_up(
        self, kind: StepKind, text: str, table: Table | None
    ) -> tuple[Phrase, dict[str, str]]:
        if not (self.tariff or self.knows(kind, text)):
            raise _no_tariff()
        if (found := find_phrase(self._id, kind, text)) is None:
            if other := best_match(phrases_for(self._id), text):
                message = (
                    f"This is a {other[0].kind.title()} step, but is read as a {kind.title()}."
                )
                raise StepFailure(f"{message} Change its keyword.", is_undefined=True)
            steps = self._nearest(kind, text)
            raise StepFailure(
                f"There is no such step. The nearest are:\n{steps}", is_undefined=True
            )
        if "…" in (*found[1].values(), *(cell for row in table or () for cell in row)):
            raise StepFailure("The … only marks a place. Write the value there.")
        if table and not found[0].table:
            raise StepFailure(
                "This step takes no data table and would ignore it. Remove the table."
            )
        if found[0].table and not table:
            raise StepFailure("This step needs a data table under it. Add one.")
        return found

    def _state(
        self, step: int, phrase: Phrase, values: Mapping[str, str], table: Table | None
    ) -> None:
        if phrase is common.TARIFF:
            tariff = load_tariff(values["tariff"].lower())
            if self.tariff not in (None, tariff):
                raise StepFailure("The tariff is stated twice, differently. Write two scenarios.")
            phrases_for(tariff.id)  # So that a fault in them is told at this step.
            self.tariff = tariff
        elif phrase is common.READING:
            self._choose(step, values["reading"], values["choice"])
        elif phrase in common.AMENDING:
            self._amend(step, values, table)
        else:
            stated, depth = {**phrase.fixed, **values}, self._depth(step)
            self._statements += [Statement(step, *each, depth) for each in stated.items()]
            if phrase.table:
                self._statements.append(Statement(step, phrase.table, table, depth, is_table=True))

    def _choose(self, step: int, reading: str, choice: str) -> None:
        assert self.tariff
        self.tariff.choices(next(iter(self.tariff.calculations)), {reading: choice})
        new, old = Statement(step, reading, choice, self._depth(step)), self._readings.get(reading)
        if old and old.depth == new.depth:
            if old.written != choice:
                raise StepFailure("The reading is stated twice, differently. Write two scenarios.")
            return
        if old:
            old.is_replaced = old.is_read = True
            # Saying it again changes nothing, and needs no calculation to read it.
            new.is_read = old.has_counted and old.written == choice
        self._readings[reading] = new
        self._settings.append(new)

    def _amend(self, step: int, values: Mapping[str, str], table: Table | None) -> None:
        assert self.tariff
        if not all(values.values()):
            raise StepFailure("The step has an empty value. Fill it in, or remove the step.")
        parameters = self.tariff.edition.parameters.values()
        table = table and without_notes(table, (c.label for p in parameters for c in p.columns))
        amendment = (
            amending.from_file(values["file"], self._folder)
            if "file" in values
            else amending.of_parameter(self.tariff, values["parameter"], table or values["value"])
        )
        if "day" in values:
            amendment = amending.dated(amendment, values["day"])
        new = Statement(step, "", amendment, self._depth(step))
        self._amendments = with_another(self._amendments, amendment, new, self.tariff)
        self._settings.append(new)
        self.tariff.editions(self._in_force())  # So that a fault is told at this step.

    def _in_force(self) -> tuple[Amendment, ...]:
        own = (a for a in self._from_outside if a.tariff == self._id)
        return *own, *self._amendments

    def _calculate(self, step: int, phrase: Phrase) -> None:
        assert self.tariff
        self._require_checked()
        name = phrase.calculations[0]
        calculation = self.tariff.calculation(name)
        case = build_case(self._statements, calculation.case, phrase.within, self._may_be_blank)
        readings = {}
        for reading, statement in self._readings.items():
            if reading in calculation.readings:
                readings[reading] = str(statement.written)
                statement.is_read = statement.has_counted = True
        for statement in self._amendments.values():
            statement.is_read = statement.has_counted = True
        self._note_replaced()
        outcome = Outcome.of(self.tariff.id, name, case, readings, amendments=self._in_force())
        self.outcomes.append(outcome)
        self._unchecked_when = step

    def _note_replaced(self) -> None:
        statements = (*self._statements, *self._settings)
        counted = {statement.step for statement in statements if statement.has_counted}
        self.replaced |= {s.step: s.step not in counted for s in statements if s.is_replaced}

    def _require_checked(self) -> None:
        if self._unchecked_when is not None:
            raise StepFailure(
                f"No Then step looks at what this gave ({self.outcomes[-1]}). Add one after it.",
                step=self._unchecked_when,
            )

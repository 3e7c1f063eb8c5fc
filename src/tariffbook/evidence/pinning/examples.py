"""Rows that passed, tried again with other figures on the cases that their run built."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.phrases import Phrase, Table
from tariffbook.scenarios.model import Row, Scenario
from tariffbook.scenarios.outcome import Outcome, StepFailure
from tariffbook.scenarios.running.results import Run
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import find_phrase
from tariffbook.scenarios.steps.thens import expect

Expectation = tuple[Phrase, Mapping[str, str], Table | None]
# The other common steps look at wording. A tariff's own steps all look at what it reports.
_TELLING = (common.REFUSED, common.INVALID, common.CLAUSE_ADDS, common.CLAUSE_DEDUCTS)
_NUMBER = re.compile(r"(\d+(?: \d{3}\b)*(?:\.\d+)?)(%?)")


@dataclass(frozen=True, eq=False)
class Example:
    scenario: Scenario
    row: Row
    outcomes: list[Outcome]

    @cached_property
    def expectations(self) -> dict[Outcome, list[Expectation]]:
        """Of each calculation, the steps that expect a figure, a date, a decision or a refusal."""
        found: dict[Outcome, list[Expectation]] = {}
        whens = -1
        for step in self.row.steps:
            whens += step.kind == "when"
            match = step.kind == "then" and find_phrase(self.outcomes[0].tariff, "then", step.text)
            if match and (match[0] in _TELLING or match[0] not in common.PHRASES):
                found.setdefault(self.outcomes[whens], []).append((*match, step.table))
        return found

    @cached_property
    def numbers(self) -> set[Decimal]:
        """Those that it mentions, a percentage as a fraction. Only a hint at what it is about."""
        text = "|".join(f"{step.text}|{step.table or ''}" for step in self.row.steps)
        return {
            Decimal(digits.replace(" ", "")).scaleb(-2 * len(sign))
            for digits, sign in set(_NUMBER.findall(text))
        }

    def fails_under(self, amendment: Amendment) -> bool:
        """A crash says nothing about a figure, so it is no failure."""
        for outcome, expectations in self.expectations.items():
            try:
                other = outcome.amended(amendment)
                if not isinstance(other.answer, InvalidAmendment):
                    for expectation in expectations:
                        expect(*expectation, other, self.row.has_empty_cell)
            except StepFailure:
                return True
            except Exception:
                continue
        return False


def trial(tariff: str, *parameters: Parameter) -> Amendment:
    return Amendment(tariff, "A trial", {parameter.name: parameter for parameter in parameters})


def examples_of(scenario: Scenario, run: Run) -> Iterator[Example]:
    """The rows that passed on the tariff as printed."""
    for row in scenario.rows:
        record = run.records[row]
        if record.outcomes and record.has_passed_as_printed:
            yield Example(scenario, row, record.outcomes)

"""Rows that passed, tried again with other figures on the cases that their run built."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import chain

from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.parameter import Parameter, ends_of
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
_TOO_COMMON = 50
_NUMBER = re.compile(r"(\d+(?:[ ,]\d{3}\b)*(?:\.\d+)?)(%?)")


@dataclass(frozen=True, eq=False)
class Example:
    scenario: Scenario
    row: Row
    outcomes: list[Outcome]

    @property
    def tariff(self) -> str:
        return self.outcomes[0].tariff

    @cached_property
    def expectations(self) -> dict[Outcome, list[Expectation]]:
        """Of each calculation, the steps that expect a figure, a date, a decision or a refusal."""
        found: dict[Outcome, list[Expectation]] = {}
        whens = -1
        for step in self.row.steps:
            whens += step.kind == "when"
            match = step.kind == "then" and find_phrase(self.tariff, "then", step.text)
            if match and (match[0] in _TELLING or match[0] not in common.PHRASES):
                found.setdefault(self.outcomes[whens], []).append((*match, step.table))
        return found

    @property
    def text(self) -> str:
        return "|".join(f"{step.text}|{step.table or ''}" for step in self.row.steps)

    @cached_property
    def numbers(self) -> set[Decimal]:
        """Those that it mentions, a percentage as a fraction. Only a hint at what it is about."""
        return {
            Decimal(re.sub("[ ,]", "", digits)).scaleb(-2 * len(sign))
            for digits, sign in set(_NUMBER.findall(self.text))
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


class Likeliest:
    """Examples in the order in which to try them, found without going through them all."""

    def __init__(self, examples: Sequence[Example]) -> None:
        self._examples, self._last = examples, 0
        self._places = {example: place for place, example in enumerate(examples)}
        self._saying: dict[object, list[int]] = defaultdict(list)
        for place, example in enumerate(examples):
            for clue in (*example.numbers, *_words(example.text)):
                self._saying[clue].append(place)

    def first(self, figures: Iterable[object], row: Iterable[object]) -> Iterator[Example]:
        """Those that mention the figures or their row, then those near the last that failed."""
        weights: dict[int, float] = defaultdict(float)
        words = (word for cell in row if isinstance(cell, str) for word in _words(cell))
        for clue in (*figures, *(end for cell in row for end in ends_of(cell)), *words):
            if len(places := self._saying.get(clue, ())) <= _TOO_COMMON:
                for place in places:
                    weights[place] += 1 / len(places)
        last, count = self._last, len(self._examples)
        ranked = sorted(weights, key=lambda place: (-weights[place], abs(place - last)))
        outwards = (place for step in range(count) for place in {last + step, last - step})
        others = (place for place in outwards if 0 <= place < count and place not in weights)
        return (self._examples[place] for place in chain(ranked, others))

    def failed(self, example: Example) -> None:
        self._last = self._places[example]


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.lower()))

"""The price of doubt: what a case would give under another reading."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariffbook.core.calculating.result import Result
from tariffbook.core.calculating.statement import headlines
from tariffbook.scenarios.outcome import Outcome
from tariffbook.tariffs import load_tariff


@dataclass(frozen=True)
class Doubt:
    reading: str
    choice: str
    outcome: Outcome
    """The same case, with only this reading switched to this choice."""

    def to_json(self) -> dict[str, object]:
        answer = self.outcome.answer
        amount = answer.to_json()["amount"] if isinstance(answer, Result) else None
        summary = verdict(self.outcome)
        return {
            "reading": self.reading,
            "choice": self.choice,
            "amount": amount,
            "summary": summary,
        }


def verdict(outcome: Outcome) -> str:
    """What a case comes to: its amount or, where there is none, its headline figures."""
    result = outcome.answer
    if not isinstance(result, Result) or result.amount is not None:
        return str(outcome)
    return "; ".join(f"{label.lower()} {text}" for label, text in headlines(result))


def doubts(outcome: Outcome) -> Iterator[Doubt]:
    """Each single switch of a reading that would change the verdict."""
    tariff = load_tariff(outcome.tariff)
    for reading, choice in tariff.alternatives(outcome.calculation, outcome.readings):
        other = outcome.under(reading, choice)
        if verdict(other) != verdict(outcome):
            yield Doubt(reading, choice, other)

"""What a run found, added up batch by batch."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from tariffbook.core.money import ARITHMETIC

FAILURES_SHOWN = 10


@dataclass
class Tally:
    counts: Counter[str] = field(default_factory=Counter)
    sums: defaultdict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    explained: Counter[str] = field(default_factory=Counter)
    """The mismatches that each other reading explains."""
    answers: Counter[tuple[str, bool]] = field(default_factory=Counter)
    """How often each yes-or-no figure came out each way."""
    failures: list[str] = field(default_factory=list)

    @property
    def rows(self) -> int:
        return self.counts["ok"] + self.counts["refused"] + self.counts["invalid"]

    @property
    def has_passed(self) -> bool:
        return not any(self.counts[name] for name in ("refused", "invalid", "over", "under"))

    def add(self, name: str, amount: Decimal) -> None:
        self.counts[name] += 1
        self.sums[name] = ARITHMETIC.add(self.sums[name], amount)

    def merge(self, other: "Tally") -> None:
        self.counts.update(other.counts)
        self.explained.update(other.explained)
        self.answers.update(other.answers)
        for name, amount in other.sums.items():
            self.sums[name] = ARITHMETIC.add(self.sums[name], amount)
        self.failures = (self.failures + other.failures)[:FAILURES_SHOWN]

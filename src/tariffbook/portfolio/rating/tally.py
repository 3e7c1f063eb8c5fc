"""What a run found, added up batch by batch."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache

from tariffbook.core.money import ARITHMETIC
from tariffbook.portfolio.rating.shift import Shift

FAILURES_SHOWN = 10
_FIGURES = str.maketrans("", "", "0123456789 .,:-ABCDEFGHIJKLMNOPQRSTUVWXYZ")
_KIND_BY_LAST = 40
_MOST_KINDS = 100


@lru_cache(maxsize=256)
def _kind_of(note: str) -> str:
    """Notes of one kind differ in their figures and names, but end alike."""
    return note.translate(_FIGURES)[-_KIND_BY_LAST:]


@dataclass
class Tally:
    counts: Counter[str] = field(default_factory=Counter)
    sums: defaultdict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    explained: Counter[str] = field(default_factory=Counter)
    """The mismatches that each other reading explains."""
    answers: Counter[tuple[str, bool]] = field(default_factory=Counter)
    """How often each yes-or-no figure came out each way."""
    failures: dict[str, list[str]] = field(default_factory=lambda: {"invalid": [], "refused": []})
    """The first messages of each status, so that many of one hide none of the other."""
    notes: Counter[str] = field(default_factory=Counter)
    """How many rows have each kind of note."""
    first_notes: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, list[int]] = field(default_factory=dict)
    """The rated rows that may be totals, by what suggests it."""
    editions: Counter[str] = field(default_factory=Counter)
    by_readings: Shift = field(default_factory=Shift)
    by_amendments: Shift = field(default_factory=Shift)

    @property
    def rows(self) -> int:
        return self.counts["ok"] + self.counts["refused"] + self.counts["invalid"]

    @property
    def has_passed(self) -> bool:
        return not any(self.counts[name] for name in ("refused", "invalid", "over", "under"))

    def add(self, name: str, amount: Decimal) -> None:
        self.counts[name] += 1
        self.sums[name] = ARITHMETIC.add(self.sums[name], amount)

    def note(self, row: int, note: str) -> None:
        kind = _kind_of(note)
        self.notes[kind] += 1
        if kind not in self.first_notes:
            self.first_notes[kind] = f"row {row}: {note}"

    def merge(self, other: "Tally") -> None:
        self.counts.update(other.counts)
        self.explained.update(other.explained)
        self.answers.update(other.answers)
        for name, amount in other.sums.items():
            self.sums[name] = ARITHMETIC.add(self.sums[name], amount)
        self.editions.update(other.editions)
        self.by_readings.merge(other.by_readings)
        self.by_amendments.merge(other.by_amendments)
        for kind, count in other.notes.items():
            if kind in self.notes or len(self.notes) < _MOST_KINDS:
                self.notes[kind] += count
                self.first_notes.setdefault(kind, other.first_notes[kind])
        for cause, rows in other.doubts.items():
            self.doubts.setdefault(cause, []).extend(rows)
        for status, messages in self.failures.items():
            messages += other.failures[status][: FAILURES_SHOWN - len(messages)]

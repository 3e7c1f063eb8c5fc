"""How what was approved differs from what stands now."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby
from typing import Literal

from tariffbook.evidence.signoffs.contents import Item

Sign = Literal["-", "+", " "]
_LEFT_OUT = "…"


@dataclass(frozen=True)
class Difference:
    part: str
    name: str
    """Such as "Words", "Figure: Most claim-free discount" or "Example: A first policy"."""
    before: tuple[str, ...]
    """Empty for what is new."""
    after: tuple[str, ...]
    """Empty for what has gone."""

    @property
    def title(self) -> str:
        return self.name + ("" if self.before else " (new)") + ("" if self.after else " (removed)")

    @property
    def lines(self) -> list[tuple[Sign, str]]:
        """As approved (-), as now (+), or the same. Of a table, rows that stayed are left out."""
        marked: list[tuple[Sign, str]] = []
        matcher = SequenceMatcher(None, self.before, self.after, autojunk=False)
        for kind, old, old_end, new, new_end in matcher.get_opcodes():
            if kind == "equal":
                same = (self._in_short(place) for place in range(new, new_end))
                marked += ((" ", line) for line, _ in groupby(same))
            else:
                marked += (("-", line) for line in self.before[old:old_end])
                marked += (("+", line) for line in self.after[new:new_end])
        return marked

    def _in_short(self, place: int) -> str:
        is_row = place and all(line.startswith("|") for line in self.after[place - 1 : place + 1])
        return _LEFT_OUT if is_row else self.after[place]

    def __str__(self) -> str:
        return "\n".join([self.title, *(f"  {sign} {line}" for sign, line in self.lines)])


def differences(before: Iterable[Item], after: Iterable[Item]) -> Iterator[Difference]:
    old, new = _by_name(before), _by_name(after)
    for key in new | old:
        if old.get(key) != new.get(key):
            yield Difference(*key[:2], old.get(key, ()), new.get(key, ()))


def _by_name(items: Iterable[Item]) -> dict[tuple[str, str, int], tuple[str, ...]]:
    """Scenarios in two files may have one name."""
    seen: Counter[str] = Counter()
    found = {}
    for item in items:
        seen[item.name] += 1
        found[item.part, item.name, seen[item.name]] = item.lines
    return found

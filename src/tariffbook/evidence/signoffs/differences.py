"""How what a reviewer saw differs from what stands now."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import groupby
from pathlib import Path
from typing import Literal

from tariffbook.core.display import counted, number
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.signoffs.contents import Item, figure_item, row_line
from tariffbook.evidence.signoffs.tables import TableCopy, copy_of, folder_of, kept_copy

Sign = Literal["-", "+", " "]
_LEFT_OUT = "…"
_MOST_ROWS = 20


@dataclass(frozen=True)
class Difference:
    part: str
    name: str
    """Such as "Words", "Figure: Most claim-free discount" or "Example: A first policy"."""
    before: tuple[str, ...]
    """Empty for what is new."""
    after: tuple[str, ...]
    """Empty for what has gone."""
    rows: tuple[tuple[Sign, str], ...] = ()
    """Of a table in a file, in place of both: a summary, and the first rows that differ."""

    @property
    def title(self) -> str:
        return self.name + ("" if self.before else " (new)") + ("" if self.after else " (removed)")

    @property
    def lines(self) -> list[tuple[Sign, str]]:
        """As seen (-), as now (+), or the same. Of a table, rows that stayed are left out."""
        if self.rows:
            return list(self.rows)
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


def differences(
    before: Iterable[Item], after: Iterable[Item], tables: Iterable[Parameter], file: Path | None
) -> Iterator[Difference]:
    """`tables` are those in files now, and `file` is that of the sign-offs."""
    old, new = _by_name(before), _by_name(after)
    table_of = {figure_item(table): table for table in tables}
    for key in new | old:
        was, now = old.get(key), new.get(key)
        if was == now:
            continue
        found = Difference(*key[:2], was.lines if was else (), now.lines if now else ())
        if file and was and was.table and now and now.table:
            found = replace(found, rows=tuple(_rows(file, was.table, table_of[now])))
        yield found


def _by_name(items: Iterable[Item]) -> dict[tuple[str, str, int], Item]:
    """Scenarios in two files may have one name."""
    seen: Counter[str] = Counter()
    found = {}
    for item in items:
        seen[item.name] += 1
        found[item.part, item.name, seen[item.name]] = item
    return found


def _rows(file: Path, fingerprint: str, table: Parameter) -> Iterator[tuple[Sign, str]]:
    if (before := kept_copy(file, fingerprint)) is None:
        lost = f"{folder_of(file).name}/{fingerprint}.txt"
        yield " ", f"It differs, but the copy {lost} is lost or altered, so read it all again."
        return
    after = copy_of(table)
    old, new = _only_in(before, after, table.key_count), _only_in(after, before, table.key_count)
    both, keys = len(old.keys() & new.keys()), sorted(old | new)
    counts = f"{number(len(new) - both)} added, {number(len(old) - both)} removed"
    yield " ", f"{counted(both, 'row')} changed, {counts}; it now has {number(len(table.rows))}."
    headings = [row_line(copy.lines[0].split("\t")) for copy in (before, after)]
    if headings[0] == headings[1]:
        yield " ", headings[0]
    else:
        yield from (("-", headings[0]), ("+", headings[1]))
    for key in keys[:_MOST_ROWS]:
        if key in old:
            yield "-", row_line(old[key])
        if key in new:
            yield "+", row_line(new[key])
    if rest := len(keys[_MOST_ROWS:]):
        yield " ", f"{_LEFT_OUT} and {counted(rest, 'more row')}"


def _only_in(copy: TableCopy, other: TableCopy, key_count: int) -> dict[str, list[str]]:
    """The rows that the other lacks, by their keys."""
    rows = (line.split("\t") for line in set(copy.lines[1:]).difference(other.lines[1:]))
    return {"\t".join(cells[:key_count]): cells for cells in rows}

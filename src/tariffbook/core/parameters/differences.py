"""How two editions differ, in words: their figures, with long lists summed up, and an amount."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from tariffbook.core.display import counted, money, number
from tariffbook.core.money import ARITHMETIC, rounded
from tariffbook.core.parameters.editions import Edition
from tariffbook.core.parameters.index import Row
from tariffbook.core.parameters.parameter import Parameter, differing_rows

MOST_ROWS = 30
"""A table with more is long: no list, form or file to start from holds it whole, unasked."""
FIRST_ROWS = 10
"""What is shown of a long one."""


@dataclass(frozen=True)
class ChangedFigure:
    parameter: Parameter
    row: str
    """The key of a table's row, or empty for a single figure."""
    before: str
    after: str
    count: int = 1
    """More, if it sums up the rest of a long list."""

    @property
    def name(self) -> str:
        return f"{self.parameter.label}: {self.row}" if self.row else self.parameter.label


def changed_figures(
    before: Edition, after: Edition, against: Edition | None = None, *, is_full: bool = False
) -> Iterator[ChangedFigure]:
    """Those that differ between the two. With `against`, each `before` is as it is there."""
    for name, parameter in after.parameters.items():
        differing = list(differing_rows(before.parameters[name], parameter))
        if against:
            rows = against.parameters[name].by_keys
            differing = [(keys, rows.get(keys), now) for keys, _, now in differing]
        shown = len(differing) if is_full or len(differing) <= MOST_ROWS else FIRST_ROWS
        for keys, then, now in differing[:shown]:
            row = parameter.name_of(keys)
            yield ChangedFigure(parameter, row, _cells(parameter, then), _cells(parameter, now))
        if rest := differing[shown:]:
            ways = Counter(_way(then, now, parameter.key_count) for _, then, now in rest)
            summary = ", ".join(f"{number(count)} {way}" for way, count in ways.most_common())
            yield ChangedFigure(parameter, counted(len(rest), "more row"), "…", summary, len(rest))


def moved(before: Decimal, after: Decimal, currency: str) -> str:
    """Such as `+28.50 GBP (+5.0%)`."""
    difference = ARITHMETIC.subtract(after, before)
    text = money(difference, currency, is_signed=True)
    if not (before and difference):
        return text
    share = ARITHMETIC.divide(difference, before).scaleb(2, ARITHMETIC)
    return f"{text} ({'+' if share > 0 else '-'}{rounded(share.copy_abs(), Decimal('0.1'))}%)"


def _cells(parameter: Parameter, row: Row | None) -> str:
    if row is None:
        return "no such row"
    texts = parameter.texts(row)[parameter.key_count :]
    if len(texts) == 1:
        return texts[0]
    cells = zip(parameter.value_columns, texts, strict=True)
    return "; ".join(f"{column.label}: {text}" for column, text in cells)


def _way(then: Row | None, now: Row | None, key_count: int) -> str:
    if then is None or now is None:
        return "added" if now else "removed"
    ways = {
        ("higher" if new > old else "lower")
        if isinstance(old, Decimal | int) and isinstance(new, Decimal | int)
        else "changed"
        for old, new in zip(then[key_count:], now[key_count:], strict=True)
        if old != new
    }
    return ways.pop() if len(ways) == 1 else "changed"

"""A long table can have one fault in every row."""

from collections.abc import Iterable

from tariffbook.core.display import number
from tariffbook.scenarios.model import Problem

_MOST_ALIKE = 5


def summed_up(problems: Iterable[Problem]) -> list[Problem]:
    """Of many that are alike, the first few, and the count of the rest."""
    every = list(problems)
    if len(every) <= _MOST_ALIKE + 1:
        return every
    *first, last = every[:_MOST_ALIKE]
    more = f"{last.message} There are {number(len(every) - _MOST_ALIKE)} more like this."
    return [*first, Problem(last.file, last.line, more)]

"""What is valid in an amendment, but more likely a slip than meant."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.display import counted
from tariffbook.core.errors import InvalidCase, Refused, TariffError
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.editions import Edition
from tariffbook.core.parameters.parameter import Parameter

_MOST_NAMES = 5
_SHORTEST_NAME = 4
"""Shorter ones are codes, such as AB and AC, which differ by a letter on purpose."""


def cautions(tariff: Tariff, amendments: Sequence[Amendment]) -> Iterator[InvalidAmendment]:
    """Each is placed and worded as a fault is, but not raised. Raises InvalidAmendment."""
    editions = tariff.sound_editions(tuple(amendments))
    for empty in (amendment for amendment in editions[-1].amendments if not amendment.parameters):
        mend = "Remove the # before each line that is to count"
        yield empty.fault(("parameters",), f"names none, so nothing is changed. {mend}")
    for before, edition in pairwise([tariff.edition, *editions]):
        if edition.start and (refusal := _refusal_of_first_day(tariff, edition)):
            cause = f"{refusal.message} (clause {refusal.clause})"
            message = f"on its first day, this edition refuses a case for its date alone: {cause}"
            yield edition.amendments[-1].fault(("from",), message)
        yield from _undoing(tariff.edition, before, edition)
        for name, change in {each.parameter: each for each in reversed(edition.changes)}.items():
            if near := list(_near_names(before.parameters[name], edition.parameters[name])):
                more = ", and others like them" * (len(near) > _MOST_NAMES)
                message = f"adds {', and '.join(near[:_MOST_NAMES])}{more}"
                yield change.amendment.fault(change.path[:2], message)


def _refusal_of_first_day(tariff: Tariff, edition: Edition) -> Refused | None:
    """The rules themselves are asked: the worked example, with that day and without."""
    for name, calculation in tariff.calculations.items():
        if not calculation.governing:
            continue
        run = tariff.prepare(name, amendments=[edition.as_proposal])
        undated = calculation.example
        for path in calculation.governing:
            undated = with_input(undated, path, None)
        dated = with_input(undated, calculation.governing[0], str(edition.start))
        answers: list[object] = []
        for case in (dated, undated, calculation.example):
            try:
                answers.append(run(case))
            except TariffError as error:
                answers.append(error)
        first, *others = answers
        usual = next((other for other in others if not isinstance(other, InvalidCase)), None)
        is_usual = getattr(usual, "clause", None) == getattr(first, "clause", None)
        return first if isinstance(first, Refused) and not is_usual else None
    return None


def with_input(case: Mapping[str, Any], path: str, text: str | None) -> dict[str, Any]:
    name, _, rest = path.partition(".")
    return {**case, name: with_input(case.get(name, {}), rest, text) if rest else text}


def _undoing(printed: Edition, before: Edition, edition: Edition) -> Iterator[InvalidAmendment]:
    """A copy of the printed figures, as its idle lines show, that sets amended ones back."""
    copied = [c for c in edition.changes if c.restates(printed.parameters[c.parameter])]
    undoing = [c for c in copied if not c.restates(before.parameters[c.parameter])]
    if edition.start and 0 < len(undoing) < len(copied):
        others = f", with {counted(len(undoing) - 1, 'other')}," * (len(undoing) > 1)
        yield undoing[0].fault(
            f"this figure{others} goes back to the printed one, and so undoes an earlier edition. "
            "Delete the lines that are to change nothing"
        )


def _near_names(before: Parameter, after: Parameter) -> Iterator[str]:
    """Names a letter apart have a like spelling with one left out, so no pairs need be tried."""
    for place, column in enumerate(after.key_columns):
        old, new = (dict.fromkeys(row[place] for row in each.rows) for each in (before, after))
        if column.kind != "name" or column.names or new.keys() <= old.keys():
            continue
        # Whoever removes one name and adds its like is mending a spelling.
        kept = {spelling: name for name in old if name in new for spelling in _spellings(name)}
        for name in (name for name in new if name not in old):
            if like := next(filter(None, map(kept.get, _spellings(name))), None):
                yield f'the row "{name}", which may be a misspelling of "{like}"'


def _spellings(name: str) -> list[str]:
    """Without accents and signs. Digits always stay, as zone 12 is not zone 13."""
    plain = re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name.lower()))
    letters = [at for at, sign in enumerate(plain[:60]) if not sign.isdigit()]
    if len(letters) < _SHORTEST_NAME - 1:
        return []
    shorter = letters if len(letters) >= _SHORTEST_NAME else []
    return [plain, *(plain[:at] + plain[at + 1 :] for at in shorter)]

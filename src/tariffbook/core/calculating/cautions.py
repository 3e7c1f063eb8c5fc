"""What is valid in an amendment, but more likely a slip than meant."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.display import counted
from tariffbook.core.errors import InvalidCase, Refused, TariffError
from tariffbook.core.parameters.amended import exact
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.cells import alike
from tariffbook.core.parameters.changes import Change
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
        by_table: dict[str, list[Change]] = {}
        for change in edition.changes:
            by_table.setdefault(change.parameter, []).append(change)
        for name, changes in by_table.items():
            yield from _near_names(before.parameters[name], edition.parameters[name], changes)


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


def _near_names(
    before: Parameter, after: Parameter, changes: Sequence[Change]
) -> Iterator[InvalidAmendment]:
    for place, column in enumerate(after.key_columns):
        if column.kind != "name" or column.names:
            continue
        known = dict.fromkeys(row[place] for row in before.rows)
        added = [name for name in dict.fromkeys(r[place] for r in after.rows) if name not in known]
        if not added:
            continue
        # Whoever removes one name and adds its like is mending a spelling.
        own = [change for change in changes if len(change.keys) > place]
        removed = {exact(change.keys)[place] for change in own if change.cells is None}
        near = _nearest(added, (name for name in known if alike(name) not in removed))
        adding = {change.keys[place]: change for change in own}
        for count, (new, old) in enumerate(list(near.items())[:_MOST_NAMES], 1):
            more = len(near) - count if count == _MOST_NAMES else 0
            yield adding.get(new, changes[0]).fault(
                f'adds the row "{new}", which may be a misspelling of "{old}"'
                + f". So it is with {counted(more, 'more row')}" * bool(more)
            )


def _nearest(added: Sequence[str], known: Iterable[str]) -> dict[str, str]:
    """Names a letter apart have a like spelling with one left out, so no pairs need be tried."""
    spellings: dict[str, list[str]] = {}
    for name in added:
        for spelling in _spellings(name):
            spellings.setdefault(spelling, []).append(name)
    near: dict[str, str] = {}
    for old in known:
        for spelling in _spellings(old):
            for new in spellings.pop(spelling, ()):
                near.setdefault(new, old)
    return {new: near[new] for new in added if new in near and alike(new) != alike(near[new])}


def _spellings(name: str) -> list[str]:
    """Without accents and signs. Digits always stay, as zone 12 is not zone 13."""
    plain = re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name.lower()))
    letters = [at for at, sign in enumerate(plain[:60]) if not sign.isdigit()]
    if len(letters) < _SHORTEST_NAME - 1:
        return []
    shorter = letters if len(letters) >= _SHORTEST_NAME else []
    return [plain, *(plain[:at] + plain[at + 1 :] for at in shorter)]

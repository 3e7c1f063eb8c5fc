"""What amendments would do to the examples that pin the printed figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from tariffbook.core.calculating.result import Figure, Result
from tariffbook.core.calculating.statement import rows_of
from tariffbook.core.display import shown
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.model import Row, Scenario
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.results import Run
from tariffbook.tariffs import load_tariff

NOTHING = "none"


@dataclass(frozen=True)
class ChangedExample:
    scenario: Scenario
    row: Row
    before: str
    after: str
    way: str
    """Such as `higher` or `newly refused`."""


def changed_examples(
    run: Run, amendments: Sequence[Amendment], against: Sequence[Amendment] = ()
) -> Iterator[ChangedExample]:
    """Of a run as printed: each calculation that `amendments` answer otherwise than `against`.

    An example with a date falls under the edition of that day, and any other under the latest.
    """
    for scenario in run.scenarios:
        for row in scenario.rows:
            for printed in run.records[row].outcomes:
                own = tuple(each for each in amendments if each.tariff == printed.tariff)
                if printed.amendments or not own:
                    continue
                before = _amended(printed, tuple(against)) if against else printed
                if change := _change(before, after := _amended(printed, own)):
                    yield ChangedExample(scenario, row, *change, _way(before.answer, after.answer))


def _amended(outcome: Outcome, amendments: tuple[Amendment, ...]) -> Outcome:
    tariff = load_tariff(outcome.tariff)
    amended = outcome.amended(*amendments)
    lacking = (*tariff.calculation(outcome.calculation).governing, "from")
    if not (isinstance(amended.answer, InvalidCase) and amended.answer.field in lacking):
        return amended
    return outcome.amended(tariff.editions(amendments)[-1].as_proposal)


def _way(then: object, now: object) -> str:
    if not isinstance(now, Result):
        return "newly refused" if isinstance(then, Result) else "refused for another cause"
    if not isinstance(then, Result):
        return "newly priced"
    if then.amount is None or now.amount is None or then.amount == now.amount:
        return "with other figures"
    return "higher" if now.amount > then.amount else "lower"


def _change(before: Outcome, after: Outcome) -> tuple[str, str] | None:
    then, now = before.answer, after.answer
    if isinstance(then, Refused) and isinstance(now, Refused) and then.clause == now.clause:
        return None
    if isinstance(then, InvalidCase) and isinstance(now, InvalidCase):
        return None
    if not (isinstance(then, Result) and isinstance(now, Result)) or then.amount != now.amount:
        return str(before), str(after)
    figures = load_tariff(before.tariff).calculation(before.calculation).figures
    pairs = [
        (old or NOTHING, new or NOTHING)
        for name, figure in figures.items()
        for old, new in _differing(figure, then.details.get(name), now.details.get(name))
    ]
    return (
        ("; ".join(old for old, _ in pairs), "; ".join(new for _, new in pairs)) if pairs else None
    )


def _differing(figure: Figure, before: object, after: object) -> list[tuple[str, str]]:
    def lines(value: object) -> list[str]:
        if figure.columns:
            return [", ".join(filter(None, row)) for row in rows_of(figure, value or ())[1:]]
        return [f"{figure.label}: {shown(value, figure.unit, with_cents=True) or NOTHING}"]

    then, now = lines(before), lines(after)
    gone, come = [line for line in then if line not in now], [n for n in now if n not in then]
    return list(zip_longest(gone, come, fillvalue=""))

"""Which example fails on each nudge of each printed figure, and the figures that none pins."""

import logging
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property, partial
from itertools import islice

from tariffbook.core.display import counted
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence import equivalents
from tariffbook.evidence.originals.restatement import parameters_in
from tariffbook.evidence.pinning.examples import Example, Likeliest, examples_of, trial
from tariffbook.evidence.pinning.nudges import Figures, Nudge, Spot, nudges_of
from tariffbook.evidence.pinning.sampling import demands_on
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.results import Run, Status
from tariffbook.tariffs import load_tariff

log = logging.getLogger(__name__)
FLAT = "The key moves among rows whose cells are equal."
_MOST_TOLD = 8
# Once that many are missed the clause has failed, and to be sure of each further miss is slow.
_LIKELIEST = 6


class State(StrEnum):
    PINNED = "pinned by examples"
    EXCUSED = "excused with a reason"
    UNPINNED = "not pinned"


@dataclass(frozen=True)
class Pin:
    """What came of one nudge or, for a table in a file, of one thing that must be shown."""

    nudge: Nudge | str
    example: Example | None = None
    """The first that was found to fail."""
    reason: str = ""
    """Why no case could show it, from the tariff's list of equivalents."""


@dataclass(frozen=True)
class Pins:
    """Those of one parameter."""

    parameter: Parameter
    pins: tuple[Pin, ...]

    @cached_property
    def states(self) -> dict[Spot, State]:
        """Of each figure: that of the worse of its two nudges. A table in a file has none."""
        if self.parameter.file:
            return {}
        found = dict.fromkeys(Figures(self.parameter).at, State.PINNED)
        for pins, state in ((self.excused, State.EXCUSED), (self.missed, State.UNPINNED)):
            found |= {pin.nudge.spot: state for pin in pins if isinstance(pin.nudge, Nudge)}
        return found

    @cached_property
    def examples(self) -> list[Example]:
        """Together they pin it. Others may too."""
        found = {pin.example for pin in self.pins if pin.example}
        return sorted(found, key=lambda example: (example.scenario.file, example.row.line))

    @property
    def excused(self) -> list[Pin]:
        return [pin for pin in self.pins if pin.reason]

    @property
    def missed(self) -> list[Pin]:
        return [pin for pin in self.pins if not (pin.reason or pin.example)]


@dataclass
class Pinning:
    by_clause: dict[Entry, list[Pins]] = field(default_factory=dict)
    """Only clauses that have parameters."""
    problems: list[Problem] = field(default_factory=list)

    def of(self, clause: Entry) -> list[Pins]:
        return self.by_clause.get(clause, [])

    def gaps_of(self, clause: Entry) -> Iterator[str]:
        for pins in (pins for pins in self.of(clause) if pins.missed):
            label = f'"{pins.parameter.label}"'
            if pins.parameter.file:
                yield f"has too few examples to show that {label} is read rightly. Add some."
            else:
                yield f"has no example that tests {label} from both sides. Add one."

    def counts(self, tariff: str | None = None) -> Counter[State]:
        """How many figures are in each state."""
        return Counter(state for pins in self._all(tariff) for state in pins.states.values())

    def sampled(self, tariff: str | None = None) -> list[Pins]:
        """Those of the tables in files."""
        return [pins for pins in self._all(tariff) if pins.parameter.file]

    def _all(self, tariff: str | None) -> Iterator[Pins]:
        own = (some for clause, some in self.by_clause.items() if tariff in (None, clause.tariff))
        return (pins for some in own for pins in some)

    def __str__(self) -> str:
        counts, tables = self.counts(), self.sampled()
        figures = ", ".join(f"{counts[state]} {state}" for state in State)
        shown = sum(not pins.missed for pins in tables)
        sampled = f"; {shown} of {counted(len(tables), 'table')} in files sampled by examples"
        return figures + sampled * bool(tables)


def pin_figures(catalogue: Catalogue, run: Run, clauses: Iterable[Entry]) -> Pinning:
    """The run must hold every scenario of these clauses."""
    pinning, chosen = Pinning(), [c for c in clauses if c.kind == "clause" and parameters_in(c)]
    for tariff in dict.fromkeys(clause.tariff for clause in chosen):
        path = catalogue.project.folder_of(tariff) / equivalents.FILE_NAME
        try:
            listed = equivalents.read_equivalents(path)
        except FileProblem as error:
            listed = {}
            pinning.problems.append(Problem(catalogue.name_of(path), 1, error.message))
        own = {c: list(_pins_of(c, run, listed)) for c in chosen if c.tariff == tariff}
        pinning.by_clause |= own
        for clause, some in own.items():
            # While a scenario of the clause fails, that is the thing to mend.
            if all(run.status_of(scenario) is Status.PASSED for scenario in clause.scenarios):
                pinning.problems += (_unpinned(clause, pins) for pins in some if pins.missed)
        for message in _stale(tariff, listed, [pins for some in own.values() for pins in some]):
            pinning.problems.append(Problem(catalogue.name_of(path), 1, message))
    return pinning


def homeless(catalogue: Catalogue) -> Iterator[Problem]:
    """A parameter of no clause could have no example, and would escape every nudge."""
    for tariff in catalogue.tariffs:
        for parameter in load_tariff(tariff).edition.parameters.values():
            if f"clause.{tariff}/{parameter.clause}" not in catalogue.entries:
                message = f"{parameter.name} is of {parameter.clause}, which is no clause."
                yield Problem(f"features/{tariff}", 1, f"The parameter {message} Mend its id.")


def _stale(tariff: str, listed: Iterable[tuple[str, str]], tried: Sequence[Pins]) -> Iterator[str]:
    untried = set(map(_place, load_tariff(tariff).edition.parameters.values()))
    untried -= {_place(pins.parameter) for pins in tried}
    needed = {(_place(pins.parameter), str(pin.nudge)) for pins in tried for pin in pins.excused}
    for key in filter(equivalents.is_of_figure, listed):
        if key not in needed and key[0] not in untried:
            cause = "an example fails on it or there is no such nudge"
            yield f"stale equivalent, as {cause}. Remove it: {': '.join(key)}"


def _place(parameter: Parameter) -> str:
    return f"{equivalents.PARAMETERS}.{parameter.name}"


def _pins_of(clause: Entry, run: Run, reasons: Mapping[tuple[str, str], str]) -> Iterator[Pins]:
    examples = [e for s in clause.scenarios for e in examples_of(s, run) if e.expectations]
    for parameter in parameters_in(clause):
        listed = {change: why for (at, change), why in reasons.items() if at == _place(parameter)}
        if parameter.file:
            log.info("Sampling %s", parameter.name)
            pins = (
                Pin(demand, example, "" if example else listed.get(demand, ""))
                for demand, example in demands_on(parameter, examples)
            )
            yield Pins(parameter, tuple(pins))
        else:
            yield Pins(
                parameter, tuple(_nudged(clause.tariff, parameter, Likeliest(examples), listed))
            )


def _nudged(
    tariff: str, parameter: Parameter, examples: Likeliest, listed: Mapping[str, str]
) -> Iterator[Pin]:
    figures, missed = Figures(parameter), 0
    for nudge in nudges_of(figures):
        spot = nudge.spot
        log.info("Nudging %s, row %s of %s", parameter.name, spot.row + 1, len(parameter.rows))
        reason = (listed and listed.get(str(nudge))) or ""
        is_flat = not reason and nudge.is_on_the_flat
        likeliest = partial(
            examples.first, (figures.at[spot], nudge.value), parameter.rows[spot.row]
        )
        most = _LIKELIEST if is_flat or (missed >= _MOST_TOLD and not reason) else None
        if example := _first_to_fail(tariff, nudge, likeliest, most):
            examples.failed(example)
            yield Pin(nudge, example)
        else:
            missed += not (reason or is_flat)
            yield Pin(nudge, None, FLAT if is_flat else reason)


def _first_to_fail(
    tariff: str, nudge: Nudge, likeliest: Callable[[], Iterator[Example]], most: int | None
) -> Example | None:
    """Either way will do. An edge that decides nothing alone should not cost every example."""

    def failing(nudged: Parameter | None, start: int, stop: int | None) -> Example | None:
        if nudged is None:
            return None
        amendment = trial(tariff, nudged)
        return next((e for e in islice(likeliest(), start, stop) if e.fails_under(amendment)), None)

    alone = nudge.alone
    return (
        failing(alone, 0, 1) or failing(nudge.with_facing_edge, 0, most) or failing(alone, 1, most)
    )


def _unpinned(clause: Entry, pins: Pins) -> Problem:
    parameter, missed = pins.parameter, [pin.nudge for pin in pins.missed]
    listing = equivalents.how_to_list(clause.tariff, _place(parameter), str(missed[0]))
    if parameter.file:
        lacking = "".join(f"\n  {demand}" for demand in missed)
        cause = (
            f"is in a file, and no example tagged for it has:{lacking}\n"
            "Add one for each, worked out from the original. Only what `work.look_up` reads counts."
        )
    else:
        cause = (
            "is not tested. No example tagged for it fails on a figure, a date or a refusal with:"
            f"{''.join(_told([nudge for nudge in missed if isinstance(nudge, Nudge)]))}\n"
            "Add one whose result turns on that figure; for a limit, one on each side. Where "
            "rounding hides so small a change, state the step's own amount: "
            f"Then clause {clause.id} adds …"
        )
    subject = f"Clause {clause.tariff}/{clause.id}: {parameter.label}"
    return clause.problem(f"{subject} {cause}\nIf no case could show it, {listing}")


def _told(missed: Sequence[Nudge]) -> Iterator[str]:
    for nudge in missed[:_MOST_TOLD]:
        yield f"\n  {nudge}" + f'  (under "{nudge.heading}")' * bool(nudge.heading)
    rest = Counter(nudge.heading for nudge in missed[_MOST_TOLD:])
    for heading, count in rest.items():
        yield f'\n  and up to {counted(count, "more change")} under "{heading}"'
    if rest:
        yield "\nA long table can be kept in a file, which needs only a few examples."

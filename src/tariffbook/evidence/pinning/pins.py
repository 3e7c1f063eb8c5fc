"""Which example fails on each nudge of each printed figure, and the figures that none pins."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence import equivalents
from tariffbook.evidence.originals.restatement import parameters_in
from tariffbook.evidence.pinning.examples import Example, examples_of, trial
from tariffbook.evidence.pinning.nudges import Nudge, Spot, figures_of, nudges_of
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.results import Run, Status
from tariffbook.tariffs import load_tariff


class State(StrEnum):
    PINNED = "pinned by examples"
    EXCUSED = "excused with a reason"
    UNPINNED = "not pinned"


@dataclass(frozen=True)
class Pin:
    """What came of one nudge."""

    nudge: Nudge
    example: Example | None = None
    """The first that was found to fail."""
    reason: str = ""
    """Why no case could show it, from the tariff's list of equivalents."""


@dataclass(frozen=True)
class Pins:
    """Those of one parameter."""

    parameter: Parameter
    pins: tuple[Pin, ...]

    @property
    def states(self) -> dict[Spot, State]:
        """Of each figure: that of the worse of its two nudges."""
        found = dict.fromkeys(figures_of(self.parameter), State.PINNED)
        found |= {pin.nudge.spot: State.EXCUSED for pin in self.excused}
        return found | {pin.nudge.spot: State.UNPINNED for pin in self.missed}

    @property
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
            yield f'has no example that pins "{pins.parameter.label}" from both sides. Add one.'

    def counts(self, tariff: str | None = None) -> Counter[State]:
        """How many figures are in each state."""
        found = (some for clause, some in self.by_clause.items() if tariff in (None, clause.tariff))
        return Counter(state for some in found for pins in some for state in pins.states.values())

    def __str__(self) -> str:
        counts = self.counts()
        return ", ".join(f"{counts[state]} {state}" for state in State)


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
        pins: list[Pin] = []
        last = 0
        for nudge in nudges_of(parameter):
            example = _first_to_fail(clause.tariff, nudge, _likeliest_first(nudge, examples, last))
            last = examples.index(example) if example else last
            reason = "" if example else reasons.get((_place(parameter), str(nudge)), "")
            pins.append(Pin(nudge, example, reason))
        yield Pins(parameter, tuple(pins))


def _first_to_fail(tariff: str, nudge: Nudge, examples: Sequence[Example]) -> Example | None:
    """Either way will do. An edge that decides nothing alone should not cost every example."""
    alone, joint = nudge.alone, nudge.with_facing_edge
    for nudged, some in ((alone, examples[:1]), (joint, examples), (alone, examples[1:])):
        if nudged:
            amendment = trial(tariff, nudged)
            if example := next((e for e in some if e.fails_under(amendment)), None):
                return example
    return None


def _likeliest_first(nudge: Nudge, examples: Sequence[Example], last: int) -> list[Example]:
    """Those that mention the figure or its row, then those near the last that failed."""
    figures = nudge.figures
    own = {figures[nudge.spot], nudge.value}
    of_row = {figure for spot, figure in figures.items() if spot.row == nudge.spot.row}

    def distance(place: int) -> tuple[int, int]:
        numbers = examples[place].numbers
        return -2 * bool(own & numbers) - len(of_row & numbers), abs(place - last)

    return [examples[place] for place in sorted(range(len(examples)), key=distance)]


def _unpinned(clause: Entry, pins: Pins) -> Problem:
    changes = "".join(f"\n  {pin.nudge}" for pin in pins.missed)
    listing = equivalents.how_to_list(
        clause.tariff, _place(pins.parameter), str(pins.missed[0].nudge)
    )
    return clause.problem(
        f"Clause {clause.tariff}/{clause.id}: {pins.parameter.label} is not pinned. "
        f"No example tagged for it fails on a figure, a date or a refusal with:{changes}\n"
        "Add one whose result turns on that figure; for a limit, one on each side. Where rounding "
        f"hides so small a change, state the step's own amount: Then clause {clause.id} adds …\n"
        f"If no case could show it, {listing}"
    )

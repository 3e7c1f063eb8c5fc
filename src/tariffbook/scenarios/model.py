"""Feature files as parsed."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tariffbook.core.display import number
from tariffbook.core.phrases import StepKind, Table

_MOST_ALIKE = 5


@dataclass(frozen=True, order=True)
class Problem:
    """Something to mend, and where."""

    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


def summed_up(problems: Iterable[Problem]) -> list[Problem]:
    """A long table can have one fault in every row: the first few, and the count of the rest."""
    every = list(problems)
    if len(every) <= _MOST_ALIKE + 1:
        return every
    *first, last = every[:_MOST_ALIKE]
    more = f"{last.message} There are {number(len(every) - _MOST_ALIKE)} more like this."
    return [*first, Problem(last.file, last.line, more)]


@dataclass(frozen=True)
class Tag:
    name: str
    line: int


@dataclass(frozen=True)
class StepLine:
    kind: StepKind
    keyword: str
    text: str
    line: int
    table: Table | None = None
    text_block: str | None = None
    depth: int = 0
    """How many Backgrounds lie before its own part. A deeper Given replaces a shallower one."""

    def __str__(self) -> str:
        return f"{self.keyword} {self.text}"


@dataclass(eq=False)
class Row:
    """One run of a scenario: a row of its Examples, or the scenario itself if it has none."""

    line: int
    cells: tuple[str, ...]
    steps: tuple[StepLine, ...]
    folder: Path = Path()
    """Where its file lies, and so any file that a step names."""
    has_empty_cell: bool = False
    """Whether a placeholder was filled with nothing, so that a step may lack its value."""


@dataclass(eq=False)
class Examples:
    line: int
    name: str
    description: str
    columns: tuple[str, ...]
    rows: list[Row]
    tags: tuple[Tag, ...] = ()
    used: Mapping[str, str] = field(default_factory=dict)
    """The column that fills each placeholder, of the steps or of the scenario's name."""

    @property
    def headings(self) -> tuple[str, ...]:
        """For readers, who must not take a column of notes for something that passed."""
        used = self.used.values()
        return tuple(name if name in used else f"{name} (not checked)" for name in self.columns)


@dataclass(eq=False)
class Scenario:
    feature: "Feature" = field(repr=False)
    line: int
    name: str
    description: str
    tags: tuple[Tag, ...]
    """Its own, with those of its Feature, Rule and Examples."""
    steps: tuple[StepLine, ...]
    """Background steps first, placeholders unfilled."""
    examples: list[Examples]
    rows: list[Row]
    problems: list[Problem] = field(default_factory=list)
    """If there are any, the scenario is not run and cannot pass."""

    @property
    def file(self) -> str:
        return self.feature.file


@dataclass(eq=False)
class Rule:
    line: int
    name: str
    description: str
    tags: tuple[Tag, ...]
    scenarios: list[Scenario]
    description_lines: tuple[tuple[int, str], ...] = ()
    """Each with its number in the file, stripped. Comments and empty lines are left out."""


@dataclass(eq=False)
class Feature:
    file: str
    name: str = ""
    description: str = ""
    tags: tuple[Tag, ...] = ()
    rules: list[Rule] = field(default_factory=list)
    loose_scenarios: list[Scenario] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    """Those that belong to no one scenario."""
    path: Path = Path()
    line: int = 1

    @property
    def scenarios(self) -> Iterator[Scenario]:
        yield from self.loose_scenarios
        for rule in self.rules:
            yield from rule.scenarios

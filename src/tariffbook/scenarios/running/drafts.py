"""From the text of a feature file to the faults that `check` finds in it. Needs no pytest."""

from collections.abc import Iterable
from dataclasses import dataclass

from tariffbook.scenarios.catalogue import Catalogue, load_text
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.failures import failure_problem
from tariffbook.scenarios.running.results import Run
from tariffbook.scenarios.running.trial import run_directly


@dataclass(frozen=True)
class Draft:
    catalogue: Catalogue
    run: Run
    problems: list[Problem]
    failures: list[Problem]
    """One for each row that failed, at the line of the step."""


def check_text(text: str, name: str, known_tags: Iterable[str]) -> Draft:
    """`known_tags` are those of the specification's `Catalogue`."""
    catalogue = load_text(text, name, known_tags)
    run = run_directly(catalogue.scenarios)
    failures = [
        failure_problem(scenario, row, record.failure, record.outcomes)
        for scenario in run.scenarios
        for row in scenario.rows
        if (record := run.records[row]).failure
    ]
    return Draft(catalogue, run, catalogue.problems, failures)

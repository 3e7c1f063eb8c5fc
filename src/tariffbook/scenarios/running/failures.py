"""A run in the analyst's terms: file and line, expected and actual, and the explanation."""

import textwrap
from collections.abc import Iterator, Sequence

from tariffbook.core.calculating.result import Result
from tariffbook.core.calculating.statement import explanation
from tariffbook.scenarios.model import Problem, Row, Scenario
from tariffbook.scenarios.outcome import Outcome, StepFailure
from tariffbook.scenarios.running.results import Run, Status


def failure_problem(
    scenario: Scenario, row: Row, failure: StepFailure, outcomes: Sequence[Outcome]
) -> Problem:
    step = row.steps[failure.step or 0]
    lines = [str(step), str(failure)]
    if row.cells:
        lines.insert(0, f"in the row at line {row.line}: | {' | '.join(row.cells)} |")
    if failure.expected and outcomes and isinstance(outcomes[-1].answer, Result):
        lines += ["", *explanation(outcomes[-1].answer)]
    report = textwrap.indent("\n".join(lines), "  ")
    return Problem(scenario.file, step.line, f"{scenario.name}\n{report}")


def failures(run: Run) -> Iterator[tuple[Scenario, Row, str]]:
    """Each row that did not pass, with its report. Lint problems are reported apart."""
    for scenario in run.scenarios:
        for row in scenario.rows if not scenario.problems else ():
            record = run.records[row]
            if record.failure:
                problem = failure_problem(scenario, row, record.failure, record.outcomes)
                yield scenario, row, str(problem)
            elif record.status is not Status.PASSED:
                yield scenario, row, f"{scenario.file}:{row.line}: {scenario.name}: {record.status}"


def uncited(run: Run) -> Iterator[Problem]:
    """Scenarios that pass, yet do not count for a clause that they are tagged for."""
    for scenario in (s for s in run.scenarios if run.status_of(s) is Status.PASSED):
        records = (run.records[row] for row in scenario.rows)
        as_printed = [o for r in records if r.has_passed_as_printed for o in r.outcomes]
        cited = {f"clause.{o.tariff}/{clause}" for o in as_printed for clause in o.cited}
        for name in sorted({t.name for t in scenario.tags if t.name.startswith("clause.")} - cited):
            cause = (
                f"its calculation never cites @{name}, so it does not count for it. "
                "Move it, or have the rule cite the clause with work.show."
                if as_printed
                else f"under an amendment, so it does not count for @{name} as printed."
            )
            yield Problem(scenario.file, scenario.line, f"{scenario.name}: passes, but {cause}")

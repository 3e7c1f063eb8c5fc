"""Running scenarios under the amendments that `--amend` names, for `check` and the site alike."""

from collections.abc import Collection, Sequence

from tariffbook.core.errors import InvalidCase
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.results import Run
from tariffbook.scenarios.running.through_pytest import run_scenarios
from tariffbook.scenarios.running.trial import perform_row
from tariffbook.tariffs import load_tariff


def require_usable(
    amendments: Sequence[Amendment], tariffs: Collection[str | None], otherwise: str
) -> None:
    """Raises InvalidAmendment. `otherwise` says what is wrong with one of another tariff."""
    for amendment in amendments:
        if amendment.tariff not in tariffs:
            raise amendment.fault(("tariff",), f"is {amendment.tariff!r}, {otherwise}")
        own = (other for other in amendments if other.tariff == amendment.tariff)
        load_tariff(amendment.tariff).editions(tuple(own))


def run_amended(
    catalogue: Catalogue, scenarios: Sequence[Scenario], amendments: Sequence[Amendment]
) -> tuple[Run, int]:
    """The run, and how many rows ran without the editions.

    The specification's examples are of the printed edition unless they give a later date.
    """
    run = run_scenarios(scenarios, amendments=amendments)
    proposals, undated = [amendment for amendment in amendments if not amendment.start], 0
    for scenario, row, _ in list(failures(run)) if len(proposals) < len(amendments) else ():
        if catalogue.holds(scenario) and any(map(_lacks_date, run.records[row].outcomes)):
            run.records[row], undated = perform_row(row, proposals), undated + 1
    return run, undated


def _lacks_date(outcome: Outcome) -> bool:
    governing = load_tariff(outcome.tariff).calculation(outcome.calculation).governing
    return isinstance(outcome.answer, InvalidCase) and outcome.answer.field in governing

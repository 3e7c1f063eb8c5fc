"""Choosing scenarios by tariff or clause."""

from collections.abc import Iterable

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.parsing.tags import tariff_of


def _may_be_of(scenario: Scenario, tariff: str) -> bool:
    """One whose tariff cannot be told is kept, so that its fault is seen."""
    return not scenario.rows or bool({tariff, None} & set(map(tariff_of, scenario.rows)))


def select(catalogue: Catalogue, tariff: str | None, clauses: Iterable[str]) -> list[Scenario]:
    """A clause is `TARIFF/ID`, or a bare id. `5.4` takes in `5.4.1`, `5.4.2` and so on."""
    tags = {tag for clause in clauses for tag in _tags_for(catalogue, tariff, clause)}
    return [
        scenario
        for scenario in catalogue.scenarios
        if (tariff is None or _may_be_of(scenario, tariff))
        and (not tags or tags & {tag.name for tag in scenario.tags})
    ]


def _tags_for(catalogue: Catalogue, tariff: str | None, wanted: str) -> set[str]:
    names = {
        f"clause.{owner}/{clause}": f"{owner}/{clause}"
        for owner, original in catalogue.originals.items()
        for clause in original.clauses
    } | {tag: tag.partition(".")[2] for tag in catalogue.entries}
    wanted = wanted.removeprefix("@").removeprefix("clause.")
    prefix = wanted if "/" in wanted else f"{tariff or ''}/{wanted}"
    found = {tag for tag, name in names.items() if f"{prefix}." in f"{name}."}
    if not found:
        near = [name for name in names.values() if name.startswith(tariff or "")]
        raise InvalidCase("--clause", f"{wanted} is no clause; {suggest(prefix, near)}")
    return found

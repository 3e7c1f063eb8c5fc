"""Every phrase, with an example taken from a scenario of the specification."""

from collections.abc import Iterator
from dataclasses import dataclass

from tariffbook.core.fields import Field
from tariffbook.core.phrases import Phrase, table_lines
from tariffbook.core.tariff import Tariff
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Row, Scenario, StepLine
from tariffbook.scenarios.parsing.tags import tariff_of
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.givens import path_in
from tariffbook.scenarios.steps.matching import find_phrase, phrases_of
from tariffbook.tariffs import load_tariff


@dataclass(frozen=True)
class Use:
    scenario: Scenario
    row: Row
    step: StepLine

    @property
    def lines(self) -> list[str]:
        """The step as it can be pasted."""
        return [f"{self.step.kind.title()} {self.step.text}", *table_lines(self.step.table or ())]


@dataclass(frozen=True)
class Listing:
    phrase: Phrase
    calculations: list[str]
    hints: list[str]
    """The choices of a value, or the headings of a table."""
    example: Use | None


def first_uses(catalogue: Catalogue) -> dict[Phrase, Use]:
    uses: dict[Phrase, Use] = {}
    for scenario in catalogue.scenarios:
        is_own = scenario.file.startswith("features/") and not scenario.problems
        for row in scenario.rows if is_own else ():
            if not (tariff_id := tariff_of(row)):
                continue
            for step in row.steps:
                found = find_phrase(tariff_id, step.kind, step.text)
                known = uses.get(found[0]) if found else None
                if found and (
                    known is None or (known.row.has_empty_cell and not row.has_empty_cell)
                ):
                    uses[found[0]] = Use(scenario, row, step)
    return uses


def listings(tariff_id: str | None, uses: dict[Phrase, Use]) -> list[Listing]:
    """A tariff's own phrases, or for None those that every tariff shares."""
    if tariff_id is None:
        return [Listing(phrase, [], [], uses.get(phrase)) for phrase in common.PHRASES]
    tariff = load_tariff(tariff_id)
    return [
        Listing(phrase, calculations_of(phrase, tariff), _hints(phrase, tariff), uses.get(phrase))
        for kind in ("given", "when", "then")
        for phrase in phrases_of(tariff_id)
        if phrase.kind == kind
    ]


def calculations_of(phrase: Phrase, tariff: Tariff) -> list[str]:
    if phrase.calculations:
        return list(phrase.calculations)
    if phrase.kind == "given":
        return list(dict.fromkeys(name for name, _ in _fields(phrase, tariff)))
    return [
        name
        for name, calculation in tariff.calculations.items()
        if calculation.figures.keys() >= set(phrase.paths)
    ]


def _fields(phrase: Phrase, tariff: Tariff) -> Iterator[tuple[str, dict[str, Field]]]:
    """Each calculation that reads all of a Given, with the fields that it sets."""
    for action in (action for action in phrases_of(tariff.id) if action.kind == "when"):
        case = tariff.calculation(action.calculations[0]).case
        found = {p: case.find(path_in(case, p, action.within)) for p in phrase.paths}
        if all(found.values()):
            yield action.calculations[0], {path: field for path, field in found.items() if field}


def _hints(phrase: Phrase, tariff: Tariff) -> list[str]:
    if phrase.kind == "given":
        _, fields = next(_fields(phrase, tariff), ("", {}))
        return [
            h for path in fields if path not in phrase.fixed for h in _field_hints(fields[path])
        ]
    figures = (c.figures.get(phrase.table or "") for c in tariff.calculations.values())
    columns = next((figure.columns for figure in figures if figure), {})
    return [f"Columns: {', '.join(c.label.lower() for c in columns.values())}"] if columns else []


def _field_hints(field: Field) -> Iterator[str]:
    item = field.item
    if item.choices:
        words = (item.about.labels.get(choice, choice).lower() for choice in item.choices)
        yield f"{field.about.label}: {', '.join(words).replace('_', ' ')}"
    elif item.kind == "record":
        labels = ", ".join(leaf.about.label.lower() for _, leaf in item.leaves())
        yield f"{'Columns' if field.kind == 'list' else 'Rows'}: {labels}"
        yield from (h for _, leaf in item.leaves() if leaf.choices for h in _field_hints(leaf))

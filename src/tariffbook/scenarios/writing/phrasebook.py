"""Every phrase, with an example taken from a scenario of the specification."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.display import number
from tariffbook.core.inputs.fields import Field
from tariffbook.core.phrases import Phrase, table_lines
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Row, Scenario, StepLine
from tariffbook.scenarios.parsing.tags import tariff_of
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import find_phrase, givens_of, phrases_of
from tariffbook.scenarios.steps.missing import required_paths
from tariffbook.tariffs import load_tariff, optional_module

_MOST_NAMED = 40
_COMMON_HINTS = {
    common.AMENDMENT: ["The file is named from the folder of the feature file."],
    common.PARAMETER: [
        "By name or label: `tariffbook parameters TARIFF` lists them.",
        "The value may be `raised by 5%` or `lowered by 5%`, also for a whole table, "
        "or for `TABLE, column HEADING`.",
    ],
    common.PARAMETER_ROWS: ["Under the table's own heading, the rows to change or add."],
}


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
class Needs:
    """The Givens that go with some choices of an input, beside those that every case needs."""

    choices: list[str]
    required: tuple[Phrase, ...]
    optional: tuple[Phrase, ...]

    @property
    def lines(self) -> list[str]:
        kinds = (("Needs", self.required), ("May have", self.optional))
        return [f"{kind}: {phrase.form}" for kind, phrases in kinds for phrase in phrases]


@dataclass(frozen=True)
class Listing:
    phrase: Phrase
    calculations: list[str]
    hints: list[str]
    """The choices of a value, or the headings of a table."""
    example: Use | None
    required_by: list[str]
    """The calculations that cannot do without the input that this Given states."""
    needs: Sequence[Needs] = ()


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
        return [Listing(p, [], _COMMON_HINTS.get(p, []), uses.get(p), []) for p in common.PHRASES]
    tariff = load_tariff(tariff_id)
    return [
        Listing(
            phrase,
            calculations_of(phrase, tariff),
            _hints(phrase, tariff),
            uses.get(phrase),
            _required_by(phrase, tariff),
            _needs(phrase, tariff),
        )
        for kind in ("given", "when", "then")
        for phrase in phrases_of(tariff_id)
        if phrase.kind == kind
    ]


def calculations_of(phrase: Phrase, tariff: Tariff) -> list[str]:
    if phrase.calculations:
        return list(phrase.calculations)
    if phrase.kind == "given":
        return [name for name in tariff.calculations if phrase in givens_of(tariff.id, name)]
    return [
        name
        for name, calculation in tariff.calculations.items()
        if calculation.figures.keys() >= set(phrase.paths)
    ]


def needs_example(phrase: Phrase) -> bool:
    """The specification holds no made-up amendment, and need not use a phrase nobody wrote."""
    return not (phrase.is_from_label or phrase in common.AMENDING)


def _required_by(phrase: Phrase, tariff: Tariff) -> list[str]:
    return [
        name
        for name, calculation in tariff.calculations.items()
        if givens_of(tariff.id, name).get(phrase, {}).keys() & required_paths(calculation.case)
    ]


def _needs(phrase: Phrase, tariff: Tariff) -> list[Needs]:
    """From the `NEEDS` of the tariff's steps.py, with the first phrase that states each input."""
    declared = getattr(optional_module(tariff.id, "steps"), "NEEDS", {})
    if phrase.kind != "given" or len(phrase.slots) != 1 or phrase.slots[0] not in declared:
        return []
    givens = givens_of(tariff.id, calculations_of(phrase, tariff)[0])
    stating = {path: given for given, fields in reversed(givens.items()) for path in fields}
    alike: dict[tuple[tuple[Phrase, ...], ...], list[str]] = {}
    for choice, kinds in declared[phrase.slots[0]].items():
        steps = tuple(tuple(stating[path] for path in paths) for paths in kinds)
        alike.setdefault(steps, []).append(choice)
    return [Needs(choices, *steps) for steps, choices in alike.items()]


def _hints(phrase: Phrase, tariff: Tariff) -> list[str]:
    if phrase.kind == "given":
        found = (givens_of(tariff.id, name)[phrase] for name in calculations_of(phrase, tariff))
        fields = zip(phrase.paths, next(found, {}).values(), strict=False)
        return [
            h for path, field in fields if path not in phrase.fixed for h in _field_hints(field)
        ]
    figures = (c.figures.get(phrase.table or "") for c in tariff.calculations.values())
    columns = next((figure.columns for figure in figures if figure), {})
    return [f"Columns: {'; '.join(c.label.lower() for c in columns.values())}"] if columns else []


def _field_hints(field: Field) -> Iterator[str]:
    item = field.item
    if item.kind == "flag":
        yield f"{field.about.label}: yes, no"
    elif item.choices:
        named, others = item.choices[:_MOST_NAMED], len(item.choices[_MOST_NAMED:])
        words = (item.about.labels.get(choice, choice).lower() for choice in named)
        more = f"; and {number(others)} more" if others else ""
        yield f"{field.about.label}: {'; '.join(words).replace('_', ' ')}{more}"
    elif item.kind == "record":
        labels = "; ".join(
            leaf.about.label.lower() + " (required)" * leaf.required for _, leaf in item.leaves()
        )
        parts = "Columns" if field.kind == "list" else "Rows, each with a step of its own too"
        yield f"{parts}: {labels}"
        yield from (h for _, leaf in item.leaves() if leaf.choices for h in _field_hints(leaf))

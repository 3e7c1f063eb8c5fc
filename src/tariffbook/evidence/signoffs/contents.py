"""What a decision covers: as fingerprints, to tell whether it changed, and as text, to say how."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tariffbook.core.display import counted
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.originals.restatement import parameters_in
from tariffbook.evidence.signoffs.tables import copy_of
from tariffbook.files.digests import digest
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.passages import Passage
from tariffbook.tariffs import load_tariff, tariff_ids

PARTS = ("text", "parameters", "scenarios", "original", "readings")
_NEW_LINE = re.compile(r"\n\s*\n|\n(?=\s*(?:\||- ))|(?<=\|)\n|(?<=[.?!])\s+(?=[A-Z])")


class Item(NamedTuple):
    """One thing that a reviewer read: the words, a parameter, a scenario."""

    part: str
    name: str
    lines: tuple[str, ...]
    """A sentence, a step or a table's row each, so that layout makes no difference."""
    table: str = ""
    """Of a table in a file: the fingerprint of its copy, which has the rows."""


def fingerprints(catalogue: Catalogue, entry: Entry) -> dict[str, str]:
    """Stored files promise these values: a change to how one is made would void every approval."""
    readings = readings_of(catalogue, entry)
    parts = {
        "text": _text(entry),
        "parameters": sorted([p.label, *_cells(p)] for p in _parameters(entry)),
        "scenarios": _scenarios(entry),
        "original": [[p.cited, *p.fingerprints] for p in _passages(catalogue, entry)],
        "readings": sorted(_fingerprint([_text(other), _scenarios(other)]) for other in readings),
    }
    return {part: _fingerprint(content) for part, content in parts.items()}


def items(catalogue: Catalogue, entry: Entry) -> Iterator[Item]:
    """The original's own words are not the project's to store, so only its fingerprints are."""
    yield Item("text", "Words", tuple(_text_lines(entry)))
    for parameter in _parameters(entry):
        yield figure_item(parameter)
    for scenario in entry.scenarios:
        yield Item("scenarios", f"Example: {scenario.name}", tuple(_scenario_lines(scenario)))
    for passage in _passages(catalogue, entry):
        marks = " ".join(passage.fingerprints)
        yield Item("original", f"Original: {passage.cited}", (f"Fingerprint {marks}",))
    for reading in readings_of(catalogue, entry):
        yield Item("readings", f"Reading {reading.id}", tuple(_text_lines(reading)))
        for scenario in reading.scenarios:
            name = f"Example of reading {reading.id}: {scenario.name}"
            yield Item("readings", name, tuple(_scenario_lines(scenario)))


def figure_item(parameter: Parameter) -> Item:
    name = f"Figure: {parameter.label}"
    if parameter.file:
        size = f"A table of {counted(len(parameter.rows), 'row')}"
        return Item("parameters", name, (size,), copy_of(parameter).fingerprint)
    lines = map(row_line, _table(parameter)) if parameter.is_table else [str(parameter)]
    return Item("parameters", name, tuple(lines))


def tables_in_files(entry: Entry) -> list[Parameter]:
    return [parameter for parameter in _parameters(entry) if parameter.file]


def clauses_behind(entry: Entry) -> list[str]:
    return [entry.id] if entry.kind == "clause" else sorted(entry.concerns)


def _parameters(entry: Entry) -> list[Parameter]:
    return [each.as_stored for each in parameters_in(entry)] if entry.kind == "clause" else []


def readings_of(catalogue: Catalogue, entry: Entry) -> list[Entry]:
    return catalogue.about(entry, "reading") if entry.kind == "clause" else []


def _passages(catalogue: Catalogue, entry: Entry) -> list[Passage]:
    original = catalogue.originals.get(entry.tariff)
    listed = original.clauses if original else {}
    return [listed[clause] for clause in clauses_behind(entry) if clause in listed]


def _choices(entry: Entry) -> tuple[str, ...]:
    is_own_reading = entry.kind == "reading" and entry.tariff in tariff_ids()
    return load_tariff(entry.tariff).readings.get(entry.id, ()) if is_own_reading else ()


def _cells(parameter: Parameter) -> Iterable[str]:
    return [copy_of(parameter).fingerprint] if parameter.file else map(" ".join, _table(parameter))


def _table(parameter: Parameter) -> list[list[str]]:
    return [[column.label for column in parameter.columns], *map(parameter.texts, parameter.rows)]


def _fingerprint(content: object) -> str:
    return digest(json.dumps(content), 16)


def _words(*texts: str) -> list[str]:
    return [" ".join(text.split()) for text in texts]


def _text(entry: Entry) -> list[object]:
    words = _words(entry.rule.name, entry.rule.description)
    return [entry.tag, words, entry.is_informative, _choices(entry)]


def _scenarios(entry: Entry) -> list[str]:
    return sorted(map(_scenario, entry.scenarios))


def _scenario(scenario: Scenario) -> str:
    """Rows count as filled in, backgrounds included, in any order."""
    rows = (_fingerprint([(s.kind, s.text, s.table) for s in row.steps]) for row in scenario.rows)
    titles = (_words(table.name, table.description) for table in scenario.examples)
    words = _words(scenario.name, scenario.description)
    return _fingerprint([words, sorted(filter(any, titles)), sorted(rows)])


def row_line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _sentences(*texts: str) -> Iterator[str]:
    return filter(None, _words(*(part for text in texts for part in _NEW_LINE.split(text))))


def _text_lines(entry: Entry) -> Iterator[str]:
    yield from _sentences(entry.rule.name, entry.rule.description)
    if entry.is_informative:
        yield "Marked as informative."
    if choices := _choices(entry):
        yield f"Choices, the adopted one first: {', '.join(choices)}"


def _scenario_lines(scenario: Scenario) -> Iterator[str]:
    yield from _sentences(scenario.description)
    for step in scenario.steps:
        yield from (str(step), *map(row_line, step.table or ()))
    for table in scenario.examples:
        yield from _sentences(f"Examples: {table.name}", table.description)
        yield from map(row_line, (table.columns, *(row.cells for row in table.rows)))

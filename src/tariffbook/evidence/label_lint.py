"""The labels that a run's calculations wrote, held against the parameters that they name."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

from tariffbook.core.calculating.labels import Words, parts_of, slot_clue, unknown_name
from tariffbook.core.calculating.result import Result
from tariffbook.core.faults import BrokenTariff, written_near
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.core.parameters.provenance import source_of
from tariffbook.scenarios.model import Problem
from tariffbook.tariffs import load_tariff

_SMALL_WORDS = {"a", "an", "the", "of", "for", "in", "on", "to", "per", "and", "or", "at", "by"}


def label_problems(tariff_id: str, results: Iterable[Result]) -> Iterator[Problem]:
    """A label is worded only when it is read, so a slip in one could lie unseen."""
    parameters = load_tariff(tariff_id).edition.parameters
    said = [pair for result in results for pair in result._work.said()]
    parts = {(clause, part.label): part for clause, words in said for part in _parts(words)}
    for (clause, label), words in parts.items():
        for name in (n for _, n, _ in parts_of(label) if n is not None and n not in words.figures):
            if name in parameters and (own := parameters[name].clause) != clause:
                message = (
                    f"A step cites {clause}, but its {{{name}}} is a figure of clause {own}. "
                    f"Cite {own} or, to borrow the figure, pass it to the step by keyword."
                )
                yield problem_of(written_near(words.names.case, slot_clue(name), message))
            elif not words.knows(name):
                yield problem_of(unknown_name(name, label, words.names))
    yield from _crossed_columns(parameters, (words for _, words in said))


def _crossed_columns(
    parameters: Mapping[str, Parameter], said: Iterable[Words]
) -> Iterator[Problem]:
    """Two columns of a table whose cells are each used only under the other's name."""
    uses: dict[tuple[str, str], dict[tuple[str, str], Words]] = defaultdict(dict)
    for words in (part for whole in said for part in _parts(whole)):
        for keyword, figure in words.figures.items():
            if source := source_of(figure):
                uses[source.parameter, source.column][keyword, words.label] = words
    for table in parameters.values():
        labels = [column.label for column in table.value_columns]
        for one, other in combinations(labels, 2):
            pairs = ((one, other), (other, one))
            named = [
                {_named(*use, own, rest) for use in uses[table.name, own]} for own, rest in pairs
            ]
            if [found - {""} for found in named] == [{other}, {one}]:
                (_, label), words = next(iter(uses[table.name, one].items()))
                message = (
                    f'The steps use the cells of {table.name} under "{one}" as "{other}", and '
                    f'those under "{other}" as "{one}". Its cells come as: {", ".join(labels)}.'
                )
                clue = rf"\.{table.name}\b|{re.escape(label)}"
                yield problem_of(written_near(words.names.case, clue, message))


def _named(keyword: str, label: str, one: str, other: str) -> str:
    """Which of two headings a keyword names, or else a label. Empty if it is neither, or both."""
    for text in (keyword, label):
        words = _words(text)
        found = [a for a, b in ((one, other), (other, one)) if (_words(a) - _words(b)) & words]
        if found:
            return found[0] if len(found) == 1 else ""
    return ""


def _words(text: str) -> set[str]:
    words = re.findall(r"[^\W_]+", text.lower())
    return {word.removesuffix("s") for word in words if word not in _SMALL_WORDS}


def problem_of(fault: BrokenTariff) -> Problem:
    return Problem(fault.file, fault.line or 1, fault.message)


def _parts(words: Words) -> Iterator[Words]:
    yield words
    for figure in words.figures.values():
        if isinstance(figure, Words):
            yield from _parts(figure)

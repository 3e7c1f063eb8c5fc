"""The labels that a run's calculations wrote, held against the parameters that they name."""

from collections.abc import Iterable, Iterator

from tariffbook.core.labels import Words, parts_of
from tariffbook.core.result import Result
from tariffbook.evidence.citations import file_name, modules_of
from tariffbook.scenarios.model import Problem
from tariffbook.tariffs import load_tariff


def label_problems(tariff_id: str, results: Iterable[Result]) -> Iterator[Problem]:
    """A label is worded only when it is read, so a slip in one could lie unseen."""
    parameters = load_tariff(tariff_id).edition.parameters
    said = (pair for result in results for pair in result._work.said())
    parts = {(clause, part.label): part for clause, words in said for part in _parts(words)}
    for (clause, label), words in parts.items():
        for name in (n for _, n, _ in parts_of(label) if n and n not in words.figures):
            if name in parameters and (own := parameters[name].clause) != clause:
                message = (
                    f"A step cites {clause}, but its {{{name}}} is a figure of clause {own}. "
                    f"Cite {own} or, to borrow the figure, pass it to the step by keyword."
                )
                yield Problem(*_place_of(tariff_id, name), message)
            elif not words.knows(name):
                message = f"{{{name}}} in the label {label!r} is no keyword, parameter or input."
                yield Problem(*_place_of(tariff_id, name), message)


def _parts(words: Words) -> Iterator[Words]:
    yield words
    for figure in words.figures.values():
        if isinstance(figure, Words):
            yield from _parts(figure)


def _place_of(tariff_id: str, name: str) -> tuple[str, int]:
    paths = list(modules_of(tariff_id).values())
    for path in paths:
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if f"{{{name}}}" in line or f"{{{name}:" in line:
                return file_name(path), number
    return file_name(paths[0]), 1

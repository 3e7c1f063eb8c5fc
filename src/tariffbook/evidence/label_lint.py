"""The labels that a run's calculations wrote, held against the parameters that they name."""

from collections.abc import Iterable, Iterator

from tariffbook.core.calculating.labels import Words, parts_of, slot_clue, unknown_name
from tariffbook.core.calculating.result import Result
from tariffbook.core.faults import BrokenTariff, written_near
from tariffbook.evidence.crossed_columns import crossed_columns
from tariffbook.scenarios.model import Problem
from tariffbook.tariffs import load_tariff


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
    yield from map(problem_of, crossed_columns(tariff_id, (p for _, w in said for p in _parts(w))))


def problem_of(fault: BrokenTariff) -> Problem:
    return Problem(fault.file, fault.line or 1, fault.message)


def _parts(words: Words) -> Iterator[Words]:
    yield words
    for figure in words.figures.values():
        if isinstance(figure, Words):
            yield from _parts(figure)

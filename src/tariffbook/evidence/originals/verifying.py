"""Finding each figure of a restatement in its passage of the original."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, groupby

from tariffbook.evidence.originals.restatement import Restatement, Stated
from tariffbook.evidence.originals.spotting import Figure
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.passages import FILE_NAME, Verified

Printed = Mapping[int, Sequence[Figure]]
"""The figures of a passage, by line."""


def verified_by(restatement: Restatement, printed: Printed) -> tuple[Verified, ...]:
    """What `pin` records."""
    return tuple(
        Verified(
            stated.figure.text,
            found.text if (found := _support(stated, printed)) else "",
            tuple(parameter.name for parameter in restatement.parameters_of(stated)),
        )
        for stated in restatement.stated
    )


def disorder(figures: Iterable[Figure], printed: Printed) -> int:
    """How many pairs of these figures stand in another order than the passage prints them in."""
    own = [figure for line in printed.values() for figure in line if not figure.is_weak]
    found = ([at for at, p in enumerate(own) if p.supports(f)] for f in figures if not f.is_weak)
    places = [at for at in found if at]
    return sum(first[0] > second[-1] for first, second in combinations(places, 2))


def _support(stated: Stated, printed: Printed) -> Figure | None:
    found = (f for figures in printed.values() for f in figures if f.supports(stated.figure))
    own = stated.figure
    return min(
        found, key=lambda f: (f.value != own.value, f.unit != own.unit, f.is_weak), default=None
    )


def unfounded(restatement: Restatement, printed: Printed, place: str) -> Iterator[Problem]:
    """Figures that neither come from the passage nor are marked as derived."""
    clause = restatement.clause.id
    for stated in restatement.stated:
        figure = stated.figure
        if not (figure.is_weak or _support(stated, printed) or restatement.reason_for(figure)):
            yield restatement.problem(
                f"states {figure.text}, which is not in its passage ({place}). Mend it or, if it "
                f"follows from the passage, add to {FILE_NAME}, under [derived]: "
                f'"{clause}"."{figure.text}" = "the reason"',
                stated.line,
            )
    yield from _mixed_rows(restatement, printed, place)


def _mixed_rows(restatement: Restatement, printed: Printed, place: str) -> Iterator[Problem]:
    """A row's figures must stand together and in order, or keys and values could be exchanged."""
    in_order = [figure for figures in printed.values() for figure in figures]
    in_tables = (stated for stated in restatement.stated if stated.table)
    above: list[Figure] = []
    for line, cells in groupby(in_tables, lambda stated: stated.line):
        row = [stated.figure for stated in cells if _support(stated, printed)]
        runs = [*printed.values(), *(in_order[at : at + len(row)] for at in range(len(in_order)))]
        if not (any(_runs_through(row, run) for run in runs) or _is_rest(row, above, printed)):
            figures = ", ".join(figure.text for figure in row)
            message = f"has a row of {figures}, which do not stand together in its passage"
            yield restatement.problem(f"{message} ({place}). Mend it.", line)
        above = row


def _is_rest(row: Sequence[Figure], above: Sequence[Figure], printed: Printed) -> bool:
    """A band printed as "the remainder" starts where the row above ends, and has only its cells."""
    edge, *cells = row
    lines = ([figure for figure in line if not figure.is_weak] for line in printed.values())
    is_alone = any(len(line) == len(cells) and _runs_through(cells, line) for line in lines)
    return bool(cells) and is_alone and any(map(edge.is_same, above))


def _runs_through(row: Sequence[Figure], printed: Sequence[Figure]) -> bool:
    left = iter(printed)
    return all(any(figure.supports(stated) for figure in left) for stated in row)

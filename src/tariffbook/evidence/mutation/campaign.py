"""Trying every change to one tariff, on all cores."""

import ast
import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from dataclasses import replace
from itertools import repeat
from multiprocessing import get_context

from tariffbook.evidence import equivalents
from tariffbook.evidence.citations import file_name, modules_of
from tariffbook.evidence.mutation import worker
from tariffbook.evidence.mutation.changes import Change, changes_in
from tariffbook.evidence.mutation.copies import PACKAGE_STEM
from tariffbook.evidence.mutation.record import Mutant, TariffMutation, code_mark, row_mark
from tariffbook.evidence.mutation.worker import Ending, Fate, Subject
from tariffbook.files.cores import cores
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.model import Problem, Row, Scenario
from tariffbook.scenarios.parsing.tags import tariff_of
from tariffbook.scenarios.selection import select

log = logging.getLogger(__name__)
# Neighbouring changes are mostly killed by the same rows, so a worker takes them in batches.
_BATCH = 40
_MOST_WORKERS = 8
_UNLOADABLE = "the changed module does not import, so no scenario could judge it"


class UnsoundBaseline(Exception):
    """The scenarios do not pass on the unchanged code, so their failing would prove nothing."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems


def mutate(catalogue: Catalogue, tariff: str) -> TariffMutation:
    listing = catalogue.project.folder_of(tariff) / equivalents.FILE_NAME
    reasons = equivalents.read_equivalents(listing)
    rows = _rows(catalogue, tariff)
    code, paths = code_mark(catalogue, tariff), modules_of(tariff)
    sources = {stem: path.read_text(encoding="utf-8-sig") for stem, path in paths.items()}
    files = {stem: file_name(tariff, path) for stem, path in paths.items()}
    changes = changes_in({stem: ast.parse(text) for stem, text in sources.items()})
    pool = ProcessPoolExecutor(
        min(cores(), _MOST_WORKERS),
        get_context("spawn"),
        worker.start,
        (Subject(tariff, paths, sources, [row for _, row in rows]),),
    )
    try:
        log.info("%s: replaying %s rows on the unchanged code", tariff, len(rows))
        _require_passing(pool, {PACKAGE_STEM: range(len(rows))}, rows)
        reach = pool.submit(worker.reach).result()
        log.info("%s: trying %s changes", tariff, len(changes))
        numbers = range(len(changes))
        batches = (numbers[first : first + _BATCH] for first in numbers[::_BATCH])
        endings: list[Ending] = []
        for batch in pool.map(worker.fates, batches, repeat(reach.rows_at)):
            endings += batch
            log.info("%s: %s of %s changes tried", tariff, len(endings), len(changes))
        _require_passing(pool, _killers(changes, endings), rows)
    except BrokenExecutor:
        message = "A worker died: the tariff does not import, or memory ran out."
        raise UnsoundBaseline([Problem(files[PACKAGE_STEM], 1, message)]) from None
    finally:
        pool.shutdown(cancel_futures=True)
    fates = [fate for fate, _ in endings]
    alive = {
        (c.place, c.text): Mutant(
            files[c.module], c.line, c.place, c.text, _UNLOADABLE * (fate is Fate.UNLOADABLE)
        )
        for c, fate in zip(changes, fates, strict=True)
        if fate in (Fate.SURVIVED, Fate.UNLOADABLE)
    }
    stale = [key for key in reasons if key not in alive and not equivalents.is_of_figure(key)]
    known = {(change.place, change.text) for change in changes}
    tried = len(changes) - fates.count(Fate.SENSELESS)
    return TariffMutation(
        rows=len(rows),
        changes=tried,
        killed=tried - len(alive),
        endless=fates.count(Fate.ENDLESS),
        survivors=tuple(mutant for key, mutant in alive.items() if key not in reasons),
        equivalents=tuple(replace(m, reason=reasons[k]) for k, m in alive.items() if k in reasons),
        stale_equivalents=tuple(_stale(catalogue.name_of(listing), stale, known)),
        branches=reach.branches,
        branches_reached=reach.branches_reached,
        missed=tuple(Problem(files[stem], line, text) for (stem, line), text in reach.missed),
        code=code,
        relies_on=tuple(sorted({row_mark(row) for _, row in rows})),
    )


def _rows(catalogue: Catalogue, tariff: str) -> list[tuple[Scenario, Row]]:
    scenarios = select(catalogue, tariff, ())
    problems = [problem for scenario in scenarios for problem in scenario.problems]
    for feature in catalogue.features:
        problems += feature.problems if feature.file.startswith(f"features/{tariff}/") else []
    rows = [(s, row) for s in scenarios for row in s.rows if tariff_of(row) == tariff]
    if problems or not rows:
        raise UnsoundBaseline(problems or [Problem(f"features/{tariff}", 1, "has no scenario")])
    return rows


def _killers(changes: Sequence[Change], endings: Sequence[Ending]) -> dict[str, set[int]]:
    """By module. A kill counts only if merely loading that module again fails no such row."""
    found: dict[str, set[int]] = {}
    for change, (_, row) in zip(changes, endings, strict=True):
        if row is not None:
            found.setdefault(change.module, set()).add(row)
    return found


def _require_passing(
    pool: Executor, by_module: Mapping[str, Iterable[int]], rows: list[tuple[Scenario, Row]]
) -> None:
    for failures in pool.map(worker.failures, by_module, by_module.values()):
        if failures:
            failed = ((*rows[number], cause) for number, cause in failures)
            raise UnsoundBaseline(
                [Problem(s.file, row.line, f"{s.name}: {cause}") for s, row, cause in failed]
            )


def _stale(
    file: str, stale: list[tuple[str, str]], known: set[tuple[str, str]]
) -> Iterator[Problem]:
    for place, change in stale:
        cause = "a scenario fails on it" if (place, change) in known else "there is no such change"
        yield Problem(file, 1, f"stale equivalent, as {cause}. Remove it: {place}: {change}")

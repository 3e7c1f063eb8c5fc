"""Replaying one tariff's rows against changed copies, in a process of its own."""

import _thread
import ast
import math
import os
import signal
import threading
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from multiprocessing import parent_process
from pathlib import Path

from tariffbook.evidence.mutation.branches import Reach, Spot, measure
from tariffbook.evidence.mutation.changes import Change, applied, changes_in
from tariffbook.evidence.mutation.copies import Copy
from tariffbook.evidence.mutation.sites import sites_in, word_of
from tariffbook.scenarios.model import Row
from tariffbook.scenarios.running.trial import perform_row

# Of processor time, so that a busy machine kills nothing. A row takes about a thousandth of it.
MOST_SECONDS_A_ROW = 1.0
_RECENT_KILLERS = 6


class Fate(Enum):
    KILLED = auto()
    ENDLESS = auto()
    SURVIVED = auto()
    UNLOADABLE = auto()
    SENSELESS = auto()
    """No program at all, as when two tuples that were joined are subtracted. It is not counted."""


Ending = tuple[Fate, int | None]
"""With the number of the row that failed."""


@dataclass(frozen=True)
class Subject:
    tariff: str
    paths: Mapping[str, Path]
    sources: Mapping[str, str]
    """Both by the stem of the module."""
    rows: Sequence[Row]


class _OutOfTime(BaseException):
    """Not an Exception, which the code under test might catch."""


class _Watch:
    """Ends a row that loops. Interval timers would be simpler, but Windows has none."""

    def __init__(self) -> None:
        self._deadline = math.inf
        signal.signal(signal.SIGINT, self._look)
        threading.Thread(target=self._tick, daemon=True).start()

    def _tick(self) -> None:
        parent = parent_process()
        while parent and parent.is_alive():
            time.sleep(MOST_SECONDS_A_ROW / 5)
            _thread.interrupt_main()
        os._exit(1)  # Otherwise a worker would wait for ever once its command was killed.

    def _look(self, *_: object) -> None:
        if time.process_time() > self._deadline:
            self._deadline = math.inf
            raise _OutOfTime

    @contextmanager
    def limit(self) -> Iterator[None]:
        self._deadline = time.process_time() + MOST_SECONDS_A_ROW
        try:
            yield
        finally:
            self._deadline = math.inf


class Worker:
    def __init__(self, subject: Subject) -> None:
        self._rows = subject.rows
        self._copy = Copy(subject.tariff, subject.paths, subject.sources)
        self._changes = changes_in(self._copy.trees)
        self._watch = _Watch()
        self._recent = [0]
        self._uses: dict[str, set[Spot]] = {}
        for stem, tree in self._copy.trees.items():
            for site in sites_in(tree):
                self._uses.setdefault(word_of(site.node), set()).add((stem, site.node.lineno))
        self._copy.load_afresh()

    def failures(self, stem: str, numbers: Iterable[int]) -> list[tuple[int, str]]:
        """Those that fail with this module loaded as a change would be, but unchanged."""
        self._copy.load_changed(stem, self._copy.compiled(stem))
        ends = ((number, self._play(self._rows[number])) for number in numbers)
        return [(number, f"{end}" or type(end).__name__) for number, end in ends if end is not None]

    def reach(self) -> Reach:
        try:
            return measure(self._copy, self._rows, self._play)
        finally:
            self._copy.load_afresh()

    def fate(self, number: int, rows_at: Mapping[Spot, set[int]]) -> Ending:
        change = self._changes[number]
        ast.copy_location(change.replacement, change.site.node)
        try:
            with applied(change.site, change.replacement), self._watch.limit():
                self._copy.load_changed(change.module, self._copy.compiled(change.module))
        except (Exception, _OutOfTime) as error:
            is_sum = isinstance(change.replacement, ast.BinOp | ast.AugAssign)
            is_senseless = is_sum and isinstance(error, TypeError)
            return Fate.SENSELESS if is_senseless else Fate.UNLOADABLE, None
        for row in self._likeliest_first(change, rows_at):
            if (end := self._play(self._rows[row])) is not None:
                self._recent = list(dict.fromkeys([row, *self._recent]))[:_RECENT_KILLERS]
                return Fate.ENDLESS if isinstance(end, _OutOfTime) else Fate.KILLED, row
        return Fate.SURVIVED, None

    def _likeliest_first(self, change: Change, rows_at: Mapping[Spot, set[int]]) -> list[int]:
        """Every row, from those that run the code: the last killers, then those near them."""
        reaching = rows_at.get((change.module, change.line)) or {
            row for spot in self._uses.get(change.site.holder, ()) for row in rows_at.get(spot, ())
        }
        recent = self._recent
        return sorted(
            range(len(self._rows)),
            key=lambda row: (row not in reaching, row not in recent, abs(row - recent[0])),
        )

    def _play(self, row: Row) -> BaseException | None:
        try:
            with self._watch.limit():
                return perform_row(row).failure
        except _OutOfTime as error:
            return error


_worker: Worker


def start(subject: Subject) -> None:
    global _worker
    _worker = Worker(subject)


def failures(stem: str, numbers: Iterable[int]) -> list[tuple[int, str]]:
    return _worker.failures(stem, numbers)


def reach() -> Reach:
    return _worker.reach()


def fates(numbers: range, rows_at: Mapping[Spot, set[int]]) -> list[Ending]:
    return [_worker.fate(number, rows_at) for number in numbers]

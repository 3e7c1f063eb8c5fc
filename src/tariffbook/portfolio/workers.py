"""Working through batches in order: on several cores if there are many, and in bounded memory.

Each worker has a pipe of its own. Unlike a shared queue, that lets any process end at any moment
without leaving the others waiting.
"""

import gc
import os
import signal
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import Any, TypeVar

Item = TypeVar("Item")
Done = TypeVar("Done")

MOST_WORKERS = 4
_WORTH_SHARING = 6
_MOST_AHEAD = 3
_LOST = "a worker process ended before its time, so the run stopped"


def mapped(work: Callable[[Item], Done], batches: Iterable[Item]) -> Generator[Done, None, None]:
    """Like `map`. Where processes are spawned and not forked, `work` must pickle."""
    batches = iter(batches)
    first = list(islice(batches, _WORTH_SHARING))
    count = min(_cores(), MOST_WORKERS) if len(first) == _WORTH_SHARING else 1
    if count == 1:
        yield from map(work, chain(first, batches))
        return
    from multiprocessing import get_context

    context = get_context()
    pipes: list[Any] = []
    workers = []
    try:
        for _ in range(count):
            ours, theirs = context.Pipe()
            pipes.append(ours)
            worker = context.Process(target=_serve, args=(work, theirs, pipes))
            worker.start()
            workers.append(worker)
            theirs.close()
        yield from _in_order(pipes, chain(first, batches))
    finally:
        for worker in workers:
            worker.kill()
            worker.join()
        for pipe in pipes:
            pipe.close()


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _in_order(pipes: list[Any], batches: Iterator[Any]) -> Iterator[Any]:
    """Whichever worker is free takes the next batch, but none gets far ahead of the slowest."""
    from multiprocessing.connection import wait

    idle = pipes.copy()
    busy: dict[Any, int] = {}
    done: dict[int, Any] = {}
    given = taken = 0
    batch = next(batches, None)
    try:
        while batch is not None or taken < given:
            if batch is not None and idle and given - taken < _MOST_AHEAD * len(pipes):
                idle[-1].send(batch)
                busy[idle.pop()], given = given, given + 1
                batch = next(batches, None)
            elif taken in done:
                yield done.pop(taken)
                taken += 1
            else:
                pipe: Any = wait(list(busy))[0]
                done[busy.pop(pipe)] = pipe.recv()
                idle.append(pipe)
    except (EOFError, ConnectionError):
        raise OSError(_LOST) from None


def _serve(work: Callable[[Any], Any], pipe: Any, inherited: list[Any]) -> None:
    # Ctrl-C reaches every process of the terminal; the parent alone decides how to stop.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    # With the parent's ends closed here, its death ends the pipe and so this process.
    for end in inherited:
        end.close()
    # Rows hold no cycles, so frequent collections would only walk over them in vain.
    gc.set_threshold(100_000)
    with suppress(EOFError, OSError):
        while True:
            pipe.send(work(pipe.recv()))

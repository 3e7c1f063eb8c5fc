"""Working through batches in order: on several cores if there are many, and in bounded memory.

Each worker has a pipe of its own. Unlike a shared queue, that lets any process end at any moment
without leaving the others waiting.
"""

import gc
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from itertools import chain, cycle, islice
from typing import Any, TypeVar

from tariffbook.files.cores import cores

Item = TypeVar("Item")
Done = TypeVar("Done")

MOST_WORKERS = 4
_WORTH_SHARING = 6
_LOST = "a worker process ended before its time, so the run stopped"


def mapped(work: Callable[[Item], Done], batches: Iterable[Item]) -> Generator[Done, None, None]:
    """Like `map`. Where processes are spawned and not forked, `work` must pickle."""
    batches = iter(batches)
    first = list(islice(batches, _WORTH_SHARING))
    count = min(cores(), MOST_WORKERS) if len(first) == _WORTH_SHARING else 1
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


def _in_order(pipes: list[Any], batches: Iterator[Any]) -> Iterator[Any]:
    """The workers take turns, each with one batch at a time."""
    busy: deque[Any] = deque()
    try:
        for pipe, batch in zip(cycle(pipes), batches):
            done = [busy.popleft().recv()] if pipe in busy else []
            pipe.send(batch)
            busy.append(pipe)
            yield from done
        yield from (pipe.recv() for pipe in busy)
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

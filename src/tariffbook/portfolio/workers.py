"""Working through batches in order: on several cores if there are many, and in bounded memory."""

import gc
import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable
from itertools import chain, islice
from typing import Any, TypeVar

Item = TypeVar("Item")
Done = TypeVar("Done")

MOST_WORKERS = 4
_WORTH_SHARING = 6
_work: Callable[[Any], Any]


def mapped(work: Callable[[Item], Done], batches: Iterable[Item]) -> Generator[Done, None, None]:
    """Like `map`. Where processes are spawned and not forked, `work` must pickle."""
    batches = iter(batches)
    first = list(islice(batches, _WORTH_SHARING))
    workers = min(_cores(), MOST_WORKERS) if len(first) == _WORTH_SHARING else 1
    if workers > 1:
        yield from _shared(work, chain(first, batches), workers)
    else:
        yield from map(work, chain(first, batches))


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _shared(
    work: Callable[[Item], Done], batches: Iterable[Item], workers: int
) -> Generator[Done, None, None]:
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    try:
        pool = ProcessPoolExecutor(workers, initializer=_start, initargs=(work,))
    except (OSError, NotImplementedError):
        # Some sandboxes have no semaphores.
        yield from map(work, batches)
        return
    pending: deque[Future[Done]] = deque()
    try:
        for batch in batches:
            pending.append(pool.submit(_run, batch))
            if len(pending) > 2 * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        raise OSError("a worker process was ended from outside, so the run stopped") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    from threading import Thread

    global _work
    _work = work
    # Ctrl-C reaches every process of the terminal; the parent alone decides how to stop.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    Thread(target=_end_with_parent, daemon=True).start()
    # Rows hold no cycles, so frequent collections would only walk over them in vain.
    gc.set_threshold(100_000)


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run(batch: object) -> Any:
    return _work(batch)

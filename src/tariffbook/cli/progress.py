"""A line now and then on standard error, so that a long command is never silent.

Code that may be slow says what it is doing with `logging`, at the level INFO.
"""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from threading import Event, Thread

SECONDS_ON_A_TERMINAL, SECONDS_IN_A_LOG = 3.0, 15.0


class _Latest(logging.Handler):
    record: logging.LogRecord | None = None

    def emit(self, record: logging.LogRecord) -> None:
        self.record = record


@contextmanager
def showing_progress() -> Iterator[None]:
    log, latest, ended, stream = logging.getLogger("tariffbook"), _Latest(), Event(), sys.stderr
    pause = SECONDS_ON_A_TERMINAL if stream.isatty() else SECONDS_IN_A_LOG

    def tell() -> None:
        for times in count(1):
            if ended.wait(pause):
                return
            if doing := latest.record.getMessage() if latest.record else "Working":
                print(f"{doing}… ({times * pause:.0f} s)", file=stream, flush=True)

    log.addHandler(latest)
    log.setLevel(logging.INFO)
    log.propagate = False
    teller = Thread(target=tell, daemon=True)
    teller.start()
    try:
        yield
    finally:
        ended.set()
        teller.join()
        log.removeHandler(latest)
        log.setLevel(logging.NOTSET)
        log.propagate = True

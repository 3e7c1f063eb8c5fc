"""A fault in a tariff's own code, told by its file and line."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module


class BrokenTariff(RuntimeError):
    """No `TariffError`: it is no answer to a case, and no scenario may expect it."""

    def __init__(self, message: str, file: str, line: int | None = None) -> None:
        super().__init__(message, file, line)
        self.message, self.file, self.line = message, file, line

    def __str__(self) -> str:
        return f"{self.file}{f':{self.line}' if self.line else ''}: {self.message}"

    def to_json(self) -> dict[str, object]:
        return {"kind": "broken", "message": self.message, "file": self.file, "line": self.line}


class Slip(Exception):
    """An author's mistake, found away from where it is written. `clue` is a pattern for that."""

    def __init__(self, message: str, clue: str = "") -> None:
        super().__init__(message)
        self.clue = clue


def source_name(package: str, path: str) -> str:
    """A tariff's file as in its project, wherever it is installed."""
    before, folder, rest = path.replace("\\", "/").rpartition(f"/{package.replace('.', '/')}/")
    is_under_src = before.endswith("/src") or package.startswith("tariffbook.")
    return f"{'src' * is_under_src}{folder}{rest}".lstrip("/") if folder else path


def broken(package: str, error: BaseException, doing: str) -> BrokenTariff:
    """At the last line of the package that the error passed through, or else at its clue."""
    if isinstance(error, BrokenTariff):
        return error
    message = str(error) if isinstance(error, Slip) else f"{doing}: {_cause(error)}"
    if isinstance(error, SyntaxError) and error.filename and error.filename.endswith(".py"):
        return BrokenTariff(message, source_name(package, error.filename), error.lineno)
    clue = error.clue if isinstance(error, Slip) else ""
    return BrokenTariff(message, *(raised_at(package, error) or place_of(package, clue)))


def raised_at(package: str, error: BaseException) -> tuple[str, int] | None:
    from traceback import walk_tb

    for frame, line in reversed([*walk_tb(error.__traceback__)]):
        path = frame.f_code.co_filename
        if f"{frame.f_globals.get('__name__')}.".startswith(f"{package}.") and path[0] != "<":
            return source_name(package, path), line
    return None


@contextmanager
def blaming(package: str, doing: str) -> Iterator[None]:
    try:
        yield
    except BrokenTariff:
        raise
    except (Exception, SystemExit) as error:
        raise broken(package, error, doing) from error


def written_near(case: object, clue: str, message: str) -> BrokenTariff:
    """For what is found out only when a result is read. The case's type tells whose it is."""
    package = import_module(type(case).__module__).__package__ or type(case).__module__
    return BrokenTariff(message, *place_of(package, clue))


def place_of(package: str, clue: str) -> tuple[str, int | None]:
    """Where the package's source first matches the clue, or else where it declares its tariff."""
    from linecache import getlines

    try:
        folder, *_ = import_module(package).__path__
    except (Exception, SystemExit):
        return package, None
    for pattern in filter(None, (clue, r"^TARIFF\b")):
        for path in _files_in(folder):
            text = "".join(getlines(path))
            if found := re.search(pattern, text, re.MULTILINE):
                return source_name(package, path), text.count("\n", 0, found.end()) + 1
    return source_name(package, f"{folder}/__init__.py"), 1


def _files_in(folder: str) -> Iterator[str]:
    from pkgutil import iter_modules

    yield f"{folder}/__init__.py"
    for _, name, is_package in iter_modules([folder]):
        yield from _files_in(f"{folder}/{name}") if is_package else [f"{folder}/{name}.py"]


def _cause(error: BaseException) -> str:
    text = error.msg if isinstance(error, SyntaxError) else str(error)
    # Decimal's errors say no more than their class.
    return type(error).__name__ + ("" if not text or text.startswith("[<class") else f": {text}")

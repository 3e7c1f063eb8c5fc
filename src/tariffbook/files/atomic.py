"""Writing a file so that it is either whole or as it was."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tariffbook.files.errors import FileProblem


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a draft to write, which takes the place of `path` only if the block ends well."""
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise FileProblem(path, "cannot be written: it is not an ordinary file")
    draft = target.with_name(f".{target.name[:50]}.{os.urandom(4).hex()}.tmp")
    if target.exists() and not os.access(target, os.W_OK):
        raise FileProblem(path, "cannot be written: it is read-only")
    try:
        draft.touch(exist_ok=False)
        if target.exists():
            shutil.copymode(target, draft)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        draft.replace(target)
    except OSError as error:
        raise FileProblem(path, f"cannot be written: {error.strerror or error}") from None
    finally:
        if draft.exists():
            draft.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n")


def require_new(path: Path) -> None:
    """A file to start from is there to be filled in, so it may hold someone's work by now."""
    if path.is_file() and path.stat().st_size:
        raise FileProblem(path, "already exists: remove it, or choose another name")

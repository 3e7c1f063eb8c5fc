"""Opening a text file of any size, and cutting it into stretches of whole lines."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from tariffbook.core.display import number
from tariffbook.files.errors import FileProblem
from tariffbook.portfolio.table import BATCH_CELLS, BATCH_CHARACTERS, MOST_ROW_CHARACTERS


@dataclass(frozen=True)
class TextFile:
    path: Path
    name: str
    encoding: str

    @contextmanager
    def opened(self) -> Iterator[TextIO]:
        try:
            with self.path.open(encoding=self.encoding, newline="") as stream:
                if stream.read(1) != "\ufeff":
                    stream.seek(0)
                yield stream
        except UnicodeError:
            message = f"is not {self.encoding} text: save it as UTF-8, or pass --encoding"
            raise FileProblem(self.name, message, self._undecodable_line()) from None

    def line(self, stream: TextIO, row: int) -> str:
        line = stream.readline(MOST_ROW_CHARACTERS + 1)
        self.limit_row(len(line), row)
        return line

    def stretch(self, stream: TextIO, row: int, width: int) -> str:
        """The next batch of whole lines, the first of which is `row`."""
        # However short its line, each row will be filled out to the table's width.
        text = stream.read(min(BATCH_CHARACTERS, 4 * BATCH_CELLS // max(width, 1)))
        end = stream.readline(MOST_ROW_CHARACTERS + 1)
        if len(text) + len(end) > MOST_ROW_CHARACTERS:
            begun = len(text) - max(text.rfind("\n"), text.rfind("\r")) - 1
            self.limit_row(begun + len(end), row + line_count(text + " ") - 1)
        return text + end

    def limit_row(self, characters: int, row: int) -> None:
        if characters > MOST_ROW_CHARACTERS:
            limit = number(MOST_ROW_CHARACTERS)
            raise FileProblem(self.name, f"a row is too long: the limit is {limit} characters", row)

    def _undecodable_line(self) -> int | None:
        line = 1
        try:
            with self.path.open(encoding=self.encoding, errors="replace") as stream:
                while text := stream.read(BATCH_CHARACTERS):
                    good, damage, _ = text.partition("\ufffd")
                    line += good.count("\n")
                    if damage:
                        return line
        except UnicodeError:
            pass
        return None


def line_count(text: str) -> int:
    ends = text.count("\n") + text.count("\r") - text.count("\r\n")
    return ends + (not text.endswith(("\r", "\n")))


def lines_of(text: str) -> list[str]:
    """Unlike `splitlines`, this breaks only at the three usual line ends."""
    return io.StringIO(text, newline="").readlines()

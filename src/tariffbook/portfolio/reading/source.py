"""An opened portfolio, whatever its format."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from tariffbook.portfolio.reading.header import Header
from tariffbook.portfolio.table import Batch


@dataclass(frozen=True, kw_only=True)
class Table:
    name: str
    """The file, as messages call it."""
    headings: list[str]
    header: Header | None
    """None where each row names its own cells, as in JSON Lines."""
    batches: Callable[[], Iterator[Batch]]
    """Each call starts again from the first row."""
    separator: str | None = None
    """Given if the file is delimited text, whose cells are all text."""
    epoch: date | None = None
    """Day 0 of a workbook."""
    remarks: Sequence[str] = ()
    """What the summary should tell of how the file was read."""

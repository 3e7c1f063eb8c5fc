"""The names for writing a tariff. The shipped tariffs use no others."""

from collections.abc import Mapping, Sequence
from typing import Any

from tariffbook.core.calculating.labels import Words
from tariffbook.core.calculating.result import Figure, Result
from tariffbook.core.calculating.tariff import Calculation, Tariff
from tariffbook.core.calculating.working import Working, clause
from tariffbook.core.charts import Chart
from tariffbook.core.currencies import Currency
from tariffbook.core.dates import days_after, days_in, last_day_of_cover, months_after
from tariffbook.core.display import SHARE
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.fields import About
from tariffbook.core.inputs.values import has_percent_sign
from tariffbook.core.money import ONE, ZERO, rounded
from tariffbook.core.parameters.declaring import Printed
from tariffbook.core.parameters.provenance import is_amended
from tariffbook.core.parameters.sheets import TableFile
from tariffbook.core.phrases import given, then, when
from tariffbook.core.ranges import Band, Range, first_unpassed, last_begun

__all__ = [
    "ONE",
    "SHARE",
    "ZERO",
    "About",
    "Band",
    "Calculation",
    "Chart",
    "Currency",
    "Figure",
    "InvalidCase",
    "Range",
    "Result",
    "Tariff",
    "Words",
    "Working",
    "clause",
    "days_after",
    "days_in",
    "first_unpassed",
    "given",
    "has_percent_sign",
    "is_amended",
    "last_begun",
    "last_day_of_cover",
    "months_after",
    "printed",
    "rounded",
    "then",
    "when",
]


def printed(
    clause: str,
    label: str,
    value: str | Mapping[Any, Any] = "",
    *,
    file: str = "",
    columns: Sequence[str] = (),
    rows: Mapping[str, str] | None = None,
    interpolate: bool | str | Sequence[str] = False,
    least: str | None = None,
    most: str | None = None,
) -> Any:
    """Declare a parameter, as an annotated attribute of the tariff's class of parameters.

    The annotation is `Decimal`, `int`, `date` or `Range`. For a table it is a `Mapping` from a key,
    or a tuple of keys, to a cell, or a tuple of cells.

    Args:
        clause: The id of the clause that prints it.
        label: What a reader calls it.
        value: As printed, with its unit: `"30%"`, `"£50"`, `"14 days"`, `"0.4 to 1.0"`.
            Rules get a percentage as a fraction. A table maps each key to its cell or cells.
        file: In place of `value`, a table's CSV file, named from the folder of this module.
        columns: A table's headings, the keys' first. Of a file, the columns to take.
        rows: The words for each key, if the first keys are names.
        interpolate: Whether `work.look_up` draws a straight line between rows, along the last
            key. Or the heading of each key to draw it along.
        least: The least that an amendment may set. If left out 0, or 1 for a whole number, unless
            the column prints less.
        most: The most that an amendment may set.
    """
    return Printed(clause, label, value, columns, rows or {}, least, most, interpolate, file, _open)


def _open(module: str, file: str) -> TableFile:
    from tariffbook.files.table_files import read_declared  # Most tariffs need no reader of files.

    return read_declared(module, file)

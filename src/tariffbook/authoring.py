"""The names for writing a tariff. The shipped tariffs use no others."""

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
from tariffbook.core.parameters.declaring import printed
from tariffbook.core.parameters.provenance import is_amended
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

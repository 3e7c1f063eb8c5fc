"""An exact, self-explaining calculator for insurance tariffs."""

from tariffbook.core.calculating.result import Result, Step
from tariffbook.core.errors import InvalidCase, Refused, TariffError
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.version import __version__
from tariffbook.tariffs import calculate, case_schema, list_tariffs, read_amendment

__all__ = [
    "Amendment",
    "InvalidCase",
    "Refused",
    "Result",
    "Step",
    "TariffError",
    "__version__",
    "calculate",
    "case_schema",
    "list_tariffs",
    "read_amendment",
]

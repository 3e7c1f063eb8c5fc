"""An exact, self-explaining calculator for four real insurance tariffs."""

from tariffbook.core.amendments import Amendment
from tariffbook.core.errors import InvalidCase, Refused, TariffError
from tariffbook.core.result import Result, Step
from tariffbook.core.version import __version__
from tariffbook.files.amendment_files import read_amendment
from tariffbook.tariffs import calculate

__all__ = [
    "Amendment",
    "InvalidCase",
    "Refused",
    "Result",
    "Step",
    "TariffError",
    "__version__",
    "calculate",
    "read_amendment",
]

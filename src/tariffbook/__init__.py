"""An exact, self-explaining calculator for four real insurance tariffs."""

from tariffbook.core.errors import InvalidCase, Refused, TariffError
from tariffbook.core.result import Result, Step
from tariffbook.core.version import __version__
from tariffbook.tariffs import calculate

__all__ = ["InvalidCase", "Refused", "Result", "Step", "TariffError", "__version__", "calculate"]

"""The tariffs. Each package here that defines `TARIFF` is found by its name."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.result import Result
from tariffbook.core.tariff import Tariff

__all__ = ["calculate"]

_loaded: dict[str, Tariff] = {}


@cache
def tariff_ids() -> tuple[str, ...]:
    return tuple(sorted(module.name.replace("_", "-") for module in iter_modules(__path__)))


def package_of(tariff_id: str) -> str:
    return f"{__name__}.{tariff_id.replace('-', '_')}"


def load_tariff(tariff_id: str) -> Tariff:
    try:
        return _loaded[tariff_id]
    except (KeyError, TypeError):
        if tariff_id not in tariff_ids():
            hint = suggest(tariff_id, tariff_ids())
            raise InvalidCase("tariff", f"there is no tariff {tariff_id!r}; {hint}") from None
    return _loaded.setdefault(tariff_id, import_module(package_of(tariff_id)).TARIFF)


def calculate(
    tariff: str,
    calculation: str,
    case: Mapping[str, object],
    readings: Mapping[str, str] | None = None,
) -> Result:
    """Run one calculation on one case.

    Args:
        tariff: A tariff's id, such as `pzu-appraisers`.
        calculation: One of its calculations, such as `quote`.
        case: The inputs by name. Numbers and ISO dates may be strings.
        readings: Choices for switchable readings; the others stay as adopted.

    Raises:
        Refused: The tariff does not price the case.
        InvalidCase: An input is unknown, unreadable, out of bounds or contradictory.
    """
    return load_tariff(tariff).calculate(calculation, case, readings)

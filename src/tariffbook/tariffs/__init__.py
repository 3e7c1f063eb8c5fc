"""The tariffs, each with all its Python in one package, and the way to calculate with any."""

from collections.abc import Iterable, Mapping
from functools import cache
from importlib import import_module
from os import PathLike
from pkgutil import iter_modules

from tariffbook.core.amendments import Amendment, amendment_of
from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.result import Result
from tariffbook.core.tariff import Tariff
from tariffbook.files.amendment_files import read_amendment

__all__ = ["calculate"]

Readings = Mapping[str, str] | None
Amendments = Iterable[Amendment | str | PathLike[str] | Mapping[str, object]]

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
    case: object,
    readings: Readings = None,
    amendments: Amendments = (),
) -> Result:
    """Run one calculation on one case.

    Args:
        tariff: A tariff's id, such as `pzu-appraisers`.
        calculation: One of its calculations, such as `quote`.
        case: The inputs by name. Numbers and ISO dates may be strings.
        readings: Choices for switchable readings; the others stay as adopted.
        amendments: Each the path of an amendment file, a mapping of what such a file holds, or
            what `read_amendment` gave.

    Raises:
        Refused: The tariff does not price the case.
        InvalidCase: An input or amendment is unknown, unreadable, out of bounds or contradictory.
    """
    read = _read(amendments) if amendments else ()
    return load_tariff(tariff).calculate(calculation, case, readings, read)


def _read(amendments: object) -> list[Amendment]:
    if isinstance(amendments, Amendment):
        return [amendments]
    if isinstance(amendments, str | PathLike):
        return [read_amendment(amendments)]
    if isinstance(amendments, Mapping):
        return [amendment_of(amendments)]
    if isinstance(amendments, Iterable) and not isinstance(amendments, bytes):
        return [amendment for each in amendments for amendment in _read(each)]
    raise InvalidCase("amendments", "expected the paths of amendment files")

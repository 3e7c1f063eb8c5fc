"""The shipped tariffs, each with all its Python in one package, and the way to load any."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from os import PathLike
from pkgutil import iter_modules
from types import ModuleType
from typing import Any

from tariffbook.core.calculating.result import Result
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.errors import InvalidCase, TariffError, suggest
from tariffbook.core.faults import BrokenTariff, Slip, blaming, broken, raised_at
from tariffbook.core.parameters.amendments import Amendment, amendment_of

__all__ = ["calculate"]

Readings = Mapping[str, str] | None
Amendments = Iterable[Amendment | str | PathLike[str] | Mapping[str, object]]

_loaded: dict[str, Tariff] = {}


@cache
def shipped_ids() -> tuple[str, ...]:
    return tuple(sorted(module.name.replace("_", "-") for module in iter_modules(__path__)))


@cache
def tariff_ids() -> tuple[str, ...]:
    """The shipped ones, then those of installed projects. None is imported."""
    from tariffbook.files.entry_points import offers

    return tuple(dict.fromkeys([*shipped_ids(), *sorted(offers())]))


def is_tariff(tariff_id: object) -> bool:
    return tariff_id in shipped_ids() or tariff_id in tariff_ids()


def package_of(tariff_id: str) -> str:
    if tariff_id in shipped_ids():
        return f"{__name__}.{tariff_id.replace('-', '_')}"
    if tariff_id not in tariff_ids():
        hint = suggest(tariff_id, tariff_ids())
        raise InvalidCase("tariff", f"there is no tariff {tariff_id!r}; {hint}")
    from tariffbook.files.entry_points import package_offered

    return package_offered(tariff_id)


def load_tariff(tariff_id: str) -> Tariff:
    """Raises InvalidCase if there is none, and BrokenTariff if it cannot be used."""
    try:
        return _loaded[tariff_id]
    except (KeyError, TypeError):
        package = package_of(tariff_id)
    with blaming(package, f"The tariff {tariff_id} does not load"):
        tariff = declared_in(import_module(package), tariff_id)
        # The tests do this for the shipped ones, which need not pay for it at each start.
        if tariff_id not in shipped_ids():
            from tariffbook.core.calculating.tariff_lint import require_sound

            require_sound(tariff)
    return _loaded.setdefault(tariff_id, tariff)


def declared_in(package: ModuleType, tariff_id: str) -> Tariff:
    """The package's `TARIFF`, told its id and where its code is."""
    if not (hasattr(package, "__path__") and package.__file__):
        message = f"The tariff {tariff_id} must be a package: a folder with an __init__.py."
        raise BrokenTariff(message, package.__file__ or package.__name__)
    tariff = getattr(package, "TARIFF", None)
    if not isinstance(tariff, Tariff):
        raise Slip(f"The tariff {tariff_id} is not declared. Add TARIFF = Tariff(...) here.")
    if tariff.id not in ("", tariff_id):
        message = f"The id is {tariff_id} in the entry point, but {tariff.id} here. Leave this out."
        raise Slip(message, r"\bid=")
    return replace(tariff, id=tariff_id, package=package.__name__)


def optional_module(tariff_id: str, stem: str) -> ModuleType | None:
    """A tariff's `steps` or `charts`, which a calculation does not need."""
    package = load_tariff(tariff_id).package
    with blaming(package, f"{stem}.py does not load"):
        return import_module(f"{package}.{stem}") if find_spec(f"{package}.{stem}") else None


@contextmanager
def blaming_tariffs() -> Iterator[None]:
    """For a tariff's code that runs outside its rules, as a check of inputs or a chart may."""
    try:
        yield
    except (BrokenTariff, TariffError):
        raise
    except Exception as error:
        for tariff in (tariff for tariff in _loaded.values() if raised_at(tariff.package, error)):
            raise broken(tariff.package, error, f"The code of {tariff.id} failed") from error
        raise


def survey() -> tuple[list[Tariff], list[BrokenTariff]]:
    """Every tariff that loads, and what is wrong with each of the others."""
    from tariffbook.files.entry_points import clash, offers

    tariffs, faults = (
        [],
        [clash(taken, "tariffbook") for taken in shipped_ids() if taken in offers()],
    )
    for tariff_id in tariff_ids():
        try:
            tariffs.append(load_tariff(tariff_id))
        except BrokenTariff as fault:
            faults.append(fault)
    return tariffs, faults


def list_tariffs() -> list[dict[str, Any]]:
    """The shipped tariffs and those of installed projects, as `tariffs --json` prints them.

    Each has `id`, `title`, `issuer`, `validity`, `currency`, its `calculations` with the summary of
    each, and its `readings` with the choices of each, the adopted one first. A tariff that does not
    load is left out, with a `RuntimeWarning` that says why.
    """
    from warnings import warn

    tariffs, faults = survey()
    for fault in faults:
        warn(str(fault), RuntimeWarning, stacklevel=2)
    return [tariff.to_json() for tariff in tariffs]


def case_schema(tariff: str, calculation: str) -> dict[str, Any]:
    """The JSON Schema of a calculation's case, as `tariffbook schema` prints it.

    Raises:
        InvalidCase: There is no such tariff or calculation.
    """
    from copy import deepcopy

    from tariffbook.core.inputs.schema import schema_of

    case = load_tariff(tariff).calculation(calculation).case
    return deepcopy(schema_of(case, f"{tariff} {calculation}"))


def calculate(
    tariff: str,
    calculation: str,
    case: object,
    readings: Readings = None,
    amendments: Amendments = (),
) -> Result:
    """Run one calculation on one case.

    Args:
        tariff: A tariff's id, as `list_tariffs` gives it.
        calculation: One of its calculations, such as `quote`.
        case: The inputs by name. Numbers and ISO dates may be strings.
        readings: Choices for switchable readings; the others stay as adopted.
        amendments: Each the path of an amendment file, a mapping of what such a file holds, or
            what `read_amendment` gave.

    Raises:
        Refused: The tariff does not price the case.
        InvalidCase: An input or amendment is unknown, unreadable, out of bounds or contradictory.
        RuntimeError: The tariff's own code is at fault. The message names its file and line.
    """
    read = _read(amendments) if amendments else ()
    return load_tariff(tariff).calculate(calculation, case, readings, read)


def read_amendment(path: str | PathLike[str]) -> Amendment:
    """Read an amendment file once, to pass in `amendments` for many cases.

    Raises:
        InvalidCase: The file cannot be used. The message names it, and the line.
    """
    from tariffbook.files import amendment_files  # Most programs need no reader of files.

    return amendment_files.read_amendment(path)


def _read(amendments: object) -> list[Amendment]:
    if isinstance(amendments, Amendment):
        return [amendments]
    if isinstance(amendments, str | PathLike):
        return [read_amendment(amendments)]
    if isinstance(amendments, Mapping):
        from tariffbook.files.amendment_files import with_files

        return [with_files(amendment_of(amendments))]
    if isinstance(amendments, Iterable) and not isinstance(amendments, bytes):
        return [amendment for each in amendments for amendment in _read(each)]
    raise InvalidCase("amendments", "expected the paths of amendment files")

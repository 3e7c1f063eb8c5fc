"""The tariffs that installed projects offer. Only their metadata is read."""

from functools import cache
from typing import NamedTuple

from tariffbook.core.calculating.tariff_lint import fault_of_id
from tariffbook.core.faults import BrokenTariff

GROUP = "tariffbook.tariffs"


class Offer(NamedTuple):
    package: str
    project: str


@cache
def offers() -> dict[str, list[Offer]]:
    """By id. Several for one id clash."""
    from importlib.metadata import distributions  # Slow to import, and shipped tariffs need none.

    found: dict[str, list[Offer]] = {}
    seen = set()
    for distribution in distributions():
        try:
            points = distribution.entry_points.select(group=GROUP)
            name = points and distribution.name.lower().replace("_", "-")
        except (ValueError, TypeError, AttributeError, KeyError):
            continue  # Damaged metadata, most likely of a package that has no tariff.
        # Of a project that is on the path twice, Python imports the first.
        if name and name not in seen:
            seen.add(name)
            for point in points:
                found.setdefault(point.name, []).append(Offer(point.value, name))
    return found


def package_offered(tariff_id: str) -> str:
    """Raises BrokenTariff unless just one project offers it, and in good form."""
    (package, project), *others = offers()[tariff_id]
    if others:
        raise clash(tariff_id)
    if fault := fault_of_entry(tariff_id, package):
        raise BrokenTariff(f"{fault} Then install it again.", f"pyproject.toml of {project}")
    return package


def fault_of_entry(tariff_id: str, package: object) -> str | None:
    if fault := fault_of_id(tariff_id):
        return f"{tariff_id!r} cannot be a tariff's id: {fault}."
    if not (isinstance(package, str) and all(map(str.isidentifier, package.split(".")))):
        return f"The entry point {tariff_id} must name a package and no more, not {package!r}."
    return None


def clash(tariff_id: str, *owners: str) -> BrokenTariff:
    *others, last = *owners, *sorted(offer.project for offer in offers()[tariff_id])
    message = (
        f"The id {tariff_id} is also that of a tariff of {' and of '.join(others)}. "
        f"Give it another and install it again, or run: pip uninstall {last}"
    )
    return BrokenTariff(message, f"pyproject.toml of {last}")

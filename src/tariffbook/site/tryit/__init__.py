"""The "Try it" pages, which run the calculator in the reader's browser."""

from pathlib import Path

from tariffbook.site.npm import Unavailable
from tariffbook.site.tryit.runtime import write_runtime
from tariffbook.spec.catalogue import Catalogue
from tariffbook.spec.statement import statement
from tariffbook.tariffs import load_tariff, tariff_ids


def write_try_it(docs: Path, catalogue: Catalogue) -> str | None:
    """Write every tariff's page and the files they share. Returns why the runtime is missing."""
    for tariff in map(load_tariff, tariff_ids()):
        lines = ["# Try it"]
        for name, calculation in tariff.calculations.items():
            lines += ["", "```", *statement(tariff.calculate(name, calculation.example)), "```"]
        (docs / tariff.id).mkdir(parents=True, exist_ok=True)
        (docs / tariff.id / "try.md").write_text("\n".join(lines), encoding="utf-8")
    try:
        write_runtime(docs / "assets" / "try")
    except Unavailable as error:
        return error.reason
    return None

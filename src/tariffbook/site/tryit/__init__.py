"""The "Try it" pages, which run the calculator in the reader's browser."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.running.results import Run
from tariffbook.site.publishing.npm import Unavailable
from tariffbook.site.tryit.page import page
from tariffbook.site.tryit.runtime import write_runtime
from tariffbook.tariffs import load_tariff


def write_try_it(
    docs: Path, catalogue: Catalogue, run: Run, held: Sequence[Amendment]
) -> tuple[dict[str, str] | None, str | None]:
    """Write every tariff's page and the files they share. Gives the runtime, or why not."""
    assets = docs / "assets" / "try"
    assets.mkdir(parents=True, exist_ok=True)
    for source in Path(__file__).with_name("static").iterdir():
        shutil.copyfile(source, assets / source.name)
    runtime = reason = None
    try:
        runtime = write_runtime(assets, catalogue.tariffs)
    except Unavailable as error:
        reason = error.reason
    met = [a for record in run.records.values() for o in record.outcomes for a in o.amendments]
    for tariff in map(load_tariff, catalogue.tariffs):
        (docs / tariff.id).mkdir(exist_ok=True)
        text = page(tariff, catalogue, runtime, held, met)
        (docs / tariff.id / "try.md").write_text(text, encoding="utf-8")
    return runtime, reason

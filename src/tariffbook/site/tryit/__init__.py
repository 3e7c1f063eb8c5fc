"""The "Try it" pages, which run the calculator in the reader's browser."""

import shutil
from pathlib import Path

from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.site.npm import Unavailable
from tariffbook.site.tryit.page import page
from tariffbook.site.tryit.runtime import write_runtime
from tariffbook.tariffs import load_tariff


def write_try_it(docs: Path, catalogue: Catalogue) -> tuple[dict[str, str] | None, str | None]:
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
    for tariff in map(load_tariff, catalogue.tariffs):
        (docs / tariff.id).mkdir(exist_ok=True)
        (docs / tariff.id / "try.md").write_text(page(tariff, catalogue, runtime), encoding="utf-8")
    return runtime, reason

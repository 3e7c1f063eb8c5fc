"""A tariff's page: for each calculation, its form filled with the example, and the result."""

import shutil
from collections.abc import Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from tariffbook.core.calculating.cautions import with_input
from tariffbook.core.calculating.result import Result
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.core.parameters.what_if import form_of
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.running.results import Run
from tariffbook.site.publishing.npm import Unavailable
from tariffbook.site.templating import render
from tariffbook.site.tryit.answer import answer
from tariffbook.site.tryit.packing import key_of, packed
from tariffbook.site.tryit.runtime import write_runtime
from tariffbook.site.tryit.typed import as_typed
from tariffbook.site.views.links import links_of
from tariffbook.tariffs import load_tariff

_MOST_IN_PAGE = 2_000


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
    outcomes = (outcome for record in run.records.values() for outcome in record.outcomes)
    met = list(dict.fromkeys(amendment for each in outcomes for amendment in each.amendments))
    for amendment in (amendment for amendment in (*held, *met) if not _in_page(amendment)):
        (assets / f"{key_of(amendment)}.json").write_text(packed(amendment), encoding="utf-8")
    for tariff in map(load_tariff, catalogue.tariffs):
        (docs / tariff.id).mkdir(exist_ok=True)
        text = page(tariff, catalogue, runtime, held, met)
        (docs / tariff.id / "try.md").write_text(text, encoding="utf-8")
    return runtime, reason


def page(
    tariff: Tariff,
    catalogue: Catalogue,
    runtime: Mapping[str, str] | None,
    held: Sequence[Amendment] = (),
    met: Sequence[Amendment] = (),
) -> str:
    """`runtime` has the hash of each file that runs the calculator, or is None without them.

    The form offers the amendments that the site holds. Those met in scenarios are for their links.
    """
    links = links_of(tariff, catalogue, root="../")
    amendments = {key_of(a): a for a in (*held, *met) if a.tariff == tariff.id}
    offered = {key_of(a): packed(a) for a in held if a.tariff == tariff.id}
    editions = [a for a in held if a.tariff == tariff.id and a.start]
    openings = {name: _opening(tariff, name, editions) for name in tariff.calculations}
    return render(
        "tariff/try.md.j2",
        as_typed=as_typed,
        tariff=tariff,
        links=links,
        runtime=runtime,
        amendments=amendments,
        packed=_in_page,
        figures=form_of(tariff.edition),
        held=offered,
        openings=openings,
        answers={
            name: answer(tariff.id, name, case, {}, links, ticked, offered)
            for name, (case, ticked) in openings.items()
        },
        next_id=count(1).__next__,
    )


def _in_page(amendment: Amendment) -> str:
    """A long one is left out, and fetched by whoever ticks it."""
    return text if len(text := packed(amendment)) <= _MOST_IN_PAGE else ""


def _opening(tariff: Tariff, name: str, editions: Sequence[Amendment]) -> tuple[Any, list[str]]:
    """The example and what is ticked: the editions, if it has or can take a date that suits."""
    calculation = tariff.calculation(name)
    example = as_typed(calculation.case, calculation.example)
    if editions and calculation.governing:
        dated = with_input(example, calculation.governing[0], str(editions[-1].start))
        for case in (example, dated):
            outcome = Outcome.of(tariff.id, name, case, {}, Notation(), editions)
            if isinstance(outcome.answer, Result):
                return case, [*map(key_of, editions)]
    return example, []

"""A tariff's page: for each calculation, its form filled with the example, and the result."""

from collections.abc import Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from tariffbook.core.calculating.result import Result
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.parameters.amendments import Amendment
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.outcome import Outcome
from tariffbook.site.tryit.answer import answer
from tariffbook.site.tryit.packing import key_of, packed
from tariffbook.site.tryit.typed import as_typed
from tariffbook.site.tryit.view import Links, capital
from tariffbook.site.views.links import url_of
from tariffbook.site.views.readings import meaning_of

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["capital"] = capital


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
    template = _TEMPLATES.get_template("page.md.jinja", globals={"as_typed": as_typed})
    return template.render(
        tariff=tariff,
        links=links,
        runtime=runtime,
        amendments=amendments,
        packed=packed,
        held=offered,
        openings=openings,
        answers={
            name: answer(tariff.id, name, case, {}, links, ticked, offered)
            for name, (case, ticked) in openings.items()
        },
        next_id=count(1).__next__,
    )


def _opening(tariff: Tariff, name: str, editions: Sequence[Amendment]) -> tuple[Any, list[str]]:
    """The example and what is ticked: the editions, if it has or can take a date that suits."""
    calculation = tariff.calculation(name)
    example = as_typed(calculation.case, calculation.example)
    if editions and calculation.governing:
        dated = _with(example, calculation.governing[0], str(editions[-1].start))
        for case in (example, dated):
            outcome = Outcome.of(tariff.id, name, case, {}, Notation(), editions)
            if isinstance(outcome.answer, Result):
                return case, [*map(key_of, editions)]
    return example, []


def _with(case: dict[str, Any], path: str, text: str) -> dict[str, Any]:
    name, _, rest = path.partition(".")
    return {**case, name: _with(case.get(name, {}), rest, text) if rest else text}


def links_of(tariff: Tariff, catalogue: Catalogue, root: str) -> Links:
    links = {}
    for entry in filter(
        None, (catalogue.cited(tariff.id, e.id) for e in catalogue.entries.values())
    ):
        link: dict[str, Any] = {"href": root + url_of(entry), "title": entry.rule.name}
        if entry.kind == "reading":
            link["choices"] = {c: meaning_of(entry, c) for c in tariff.readings.get(entry.id, ())}
        links[entry.id] = link
    return links

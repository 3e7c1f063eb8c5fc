"""A tariff's page: for each calculation, its form filled with the example, and the result."""

from collections.abc import Mapping
from itertools import count
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from tariffbook.core.tariff import Tariff
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.site.links import url_of
from tariffbook.site.readings import meaning_of
from tariffbook.site.tryit.answer import answer
from tariffbook.site.tryit.typed import as_typed
from tariffbook.site.tryit.view import Links, capital

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["capital"] = capital


def page(tariff: Tariff, catalogue: Catalogue, runtime: Mapping[str, str] | None) -> str:
    """`runtime` has the hash of each file that runs the calculator, or is None without them."""
    links = links_of(tariff, catalogue, root="../")
    examples = {name: as_typed(c.case, c.example) for name, c in tariff.calculations.items()}
    template = _TEMPLATES.get_template("page.md.jinja", globals={"as_typed": as_typed})
    return template.render(
        tariff=tariff,
        links=links,
        runtime=runtime,
        examples=examples,
        answers={name: answer(tariff.id, name, case, {}, links) for name, case in examples.items()},
        next_id=count(1).__next__,
    )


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

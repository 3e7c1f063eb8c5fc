"""A tariff's page: for each calculation, its form filled with the example, and the result."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import count
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from tariffbook.core.display import shown
from tariffbook.core.fields import Field
from tariffbook.core.notation import FROM_PROGRAMS
from tariffbook.core.tariff import Tariff
from tariffbook.core.values import value_reader
from tariffbook.scenarios.catalogue import Catalogue
from tariffbook.scenarios.writing.exact_text import digits
from tariffbook.site.links import url_of
from tariffbook.site.tryit.answer import answer
from tariffbook.site.tryit.view import capital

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
    links = _links(tariff, catalogue)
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


def as_typed(field: Field, value: Any) -> Any:
    """A case, or any part of it, as a reader would type it: every value is text."""
    if field.kind == "record":
        given = (child for child in field.children if value.get(child.name) is not None)
        return {child.name: as_typed(child, value[child.name]) for child in given}
    if field.kind == "list":
        return [as_typed(field.children[0], item) for item in value]
    read = value_reader(field, FROM_PROGRAMS)(value)
    if isinstance(read, Decimal | int) and not isinstance(read, bool):
        return digits(read, field.about.unit)
    return shown(read)


def _links(tariff: Tariff, catalogue: Catalogue) -> dict[str, Mapping[str, str]]:
    cited = (catalogue.cited(tariff.id, entry.id) for entry in catalogue.entries.values())
    return {e.id: {"href": f"../{url_of(e)}", "title": e.rule.name} for e in cited if e}

"""The one Jinja environment, for all that is in `templates/`."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from tariffbook.core.calculating.statement import unbreakable
from tariffbook.core.display import counted, number
from tariffbook.core.version import __version__
from tariffbook.site import marks
from tariffbook.site.tryit.view import capital
from tariffbook.site.views import markup, original, tables

_TEMPLATES = Environment(
    loader=PackageLoader("tariffbook.site"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    # Markdown headings end in {#anchor}, which is how a comment starts by default.
    comment_start_string="{##",
    comment_end_string="##}",
)
_TEMPLATES.globals.update(marks=marks, tables=tables, zip=zip, version=__version__)
_TEMPLATES.filters.update(
    capital=capital,
    changes_marked=markup.changes_marked,
    counted=counted,
    lines=markup.lines_kept,
    md=markup.markdown_text,
    number=number,
    prose=markup.prose,
    readable=original.readable,
    step=markup.step_text,
    unbroken=lambda text: unbreakable(str(text)),
    whole=markup.figures_whole,
)


def render(template: str, /, **context: object) -> str:
    text = _TEMPLATES.get_template(template).render(context)
    return marks.with_key(text) if template.endswith(".md.j2") else text

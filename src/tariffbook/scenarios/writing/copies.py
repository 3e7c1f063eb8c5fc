"""One scenario, lifted out of its file into a file of its own."""

import textwrap

from tariffbook.core.phrases import table_lines
from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.parsing.tags import ENTRY_TAG
from tariffbook.scenarios.writing.phrasing import Said, step_lines

TITLE = "Feature: My scenarios"


def as_file(lines: list[str]) -> str:
    """Around the lines of a scenario."""
    return f"{TITLE}\n\n" + textwrap.indent("\n".join(lines), "  ") + "\n"


def copy_of(scenario: Scenario) -> str:
    """With its Background's steps, and the tags that link it. Its keywords become English."""
    tags = dict.fromkeys(f"@{tag.name}" for tag in scenario.tags if ENTRY_TAG.fullmatch(tag.name))
    body = [
        *_comment(scenario.description),
        *step_lines([Said(step.kind, step.text, step.table) for step in scenario.steps]),
    ]
    for table in scenario.examples:
        body += ["", f"Examples: {table.name}".strip(), *_comment(table.description)]
        body += table_lines((table.columns, *(row.cells for row in table.rows)))
    title = f"Scenario{' Outline' * bool(scenario.examples)}: {scenario.name}"
    return as_file([*filter(None, [" ".join(tags)]), title, *(f"  {s}".rstrip() for s in body)])


def _comment(description: str) -> list[str]:
    return [f"# {line}" for line in description.splitlines()]

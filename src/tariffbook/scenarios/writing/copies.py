"""One scenario, lifted out of its file into a file of its own."""

import textwrap
from itertools import groupby

from tariffbook.core.phrases import table_lines
from tariffbook.scenarios.model import Scenario
from tariffbook.scenarios.parsing.tags import ENTRY_TAG
from tariffbook.scenarios.writing.phrasing import Said, step_lines

TITLE = "Feature: My scenarios"


def as_file(lines: list[str]) -> str:
    """Around the lines of a scenario."""
    return f"{TITLE}\n\n" + textwrap.indent("\n".join(lines), "  ") + "\n"


def copy_of(scenario: Scenario) -> str:
    """With its Backgrounds, and the tags that link it. Its keywords become English."""
    # What a scenario replaces must stay apart from it, but the tariff is never replaced.
    least = scenario.steps[:2][-1].depth
    parts = groupby(scenario.steps, lambda step: max(step.depth, least))
    *backgrounds, own = (
        [*step_lines([Said(step.kind, step.text, step.table) for step in part])]
        for _, part in parts
    )
    tags = dict.fromkeys(f"@{tag.name}" for tag in scenario.tags if ENTRY_TAG.fullmatch(tag.name))
    body = [*_comment(scenario.description), *own]
    for table in scenario.examples:
        body += ["", f"Examples: {table.name}".strip(), *_comment(table.description)]
        body += table_lines((table.columns, *(row.cells for row in table.rows)))
    title = f"Scenario{' Outline' * bool(scenario.examples)}: {scenario.name}"
    lines = [*filter(None, [" ".join(tags)]), title, *_indented(body)]
    if backgrounds[1:]:
        inner = ["", "Background:", *_indented(backgrounds.pop()), "", *lines]
        lines = ["Rule: My rule", *_indented(inner)]
    for steps in backgrounds:
        lines = ["Background:", *_indented(steps), "", *lines]
    return as_file(lines)


def _indented(lines: list[str]) -> list[str]:
    return [f"  {line}".rstrip() for line in lines]


def _comment(description: str) -> list[str]:
    return [f"# {line}" for line in description.splitlines()]

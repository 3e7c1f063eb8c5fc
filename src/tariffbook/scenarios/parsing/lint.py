"""Slips that Gherkin and pytest-bdd would let pass in silence."""

import re
from collections.abc import Iterable, Iterator

from tariffbook.core.errors import suggest
from tariffbook.scenarios.as_typed import NOTES_MEND, heads_notes
from tariffbook.scenarios.model import Examples, Feature, Problem, Scenario, StepLine
from tariffbook.scenarios.parsing.document import TABS
from tariffbook.scenarios.steps.matching import is_any_phrase

PLACEHOLDER = re.compile(r"<([^<>]+)>")
SKIP_TAGS = frozenset({"skip", "skipif", "xfail", "ignore"})
Slip = tuple[int, str]


def lint_feature(feature: Feature) -> None:
    """Add to the problems of the feature and of its scenarios."""
    first_named: dict[str, Scenario] = {}
    for scenario in feature.scenarios:
        slips = [*_skips(scenario), *_missing_steps(scenario), *_placeholders(scenario)]
        slips += _ignored_blocks(scenario)
        if (first := first_named.setdefault(scenario.name, scenario)) is not scenario:
            slips.append(
                (scenario.line, f"Line {first.line} has a scenario of this name. Rename one.")
            )
        if not scenario.name:
            slips.append((scenario.line, "The scenario has no name. Say what it shows."))
        scenario.problems += [Problem(feature.file, line, message) for line, message in slips]


def is_skip_tag(name: str) -> bool:
    return name.lower().partition("(")[0] in SKIP_TAGS


def is_skipped(scenario: Scenario) -> bool:
    return any(_skips(scenario))


def _skips(scenario: Scenario) -> Iterator[Slip]:
    for tag in scenario.tags:
        if is_skip_tag(tag.name):
            yield tag.line, f"@{tag.name} would hide a result. Remove the tag, or the scenario."


def _missing_steps(scenario: Scenario) -> Iterator[Slip]:
    if not any(step.line > scenario.line for step in scenario.steps):
        yield scenario.line, "The scenario has no steps. Add Given, When and Then."
    elif not any(step.kind == "then" for step in scenario.steps):
        yield scenario.line, "The scenario has no Then step, so it checks nothing. Add one."
    for row in scenario.rows:
        if not all(step.text for step in row.steps):
            yield row.line, "A step is left with no words. Fill it in, or remove it."


def _ignored_blocks(scenario: Scenario) -> set[Slip]:
    """A step of a developer's own may take one."""
    return {
        (step.line + 1, "This step takes no block of text, so it would be ignored. Remove it.")
        for row in scenario.rows
        for step in row.steps
        if step.text_block is not None and is_any_phrase(step.kind, step.text)
    }


def _texts(step: StepLine) -> Iterator[str]:
    yield step.text
    for row in step.table or ():
        yield from row


def placeholders_in(steps: Iterable[StepLine]) -> dict[str, int]:
    """Each with the last line that uses it."""
    texts = ((step.line, text) for step in steps for text in _texts(step))
    return {name: line for line, text in texts for name in PLACEHOLDER.findall(text)}


def _placeholders(scenario: Scenario) -> Iterator[Slip]:
    used = placeholders_in(scenario.steps)
    for step in scenario.steps:
        for text in _texts(step):
            if scenario.examples and "<" in PLACEHOLDER.sub("", text):
                yield step.line, "A bare < stops placeholders being filled. Close it, or use words."
    if not scenario.examples:
        for name, line in used.items():
            yield line, f"<{name}> has no column. Add 'Examples:' with a table, or write the value."
    is_pasted = any(problem.message.startswith(TABS) for problem in scenario.problems)
    for examples in () if is_pasted else scenario.examples:
        yield from _columns(examples, used)


def _columns(examples: Examples, used: dict[str, int]) -> Iterator[Slip]:
    if not examples.rows:
        yield examples.line, "The Examples have no rows, so nothing runs. Add a heading and rows."
        return
    for name, line in used.items():
        if name not in examples.used:
            hint = suggest(name, examples.columns)
            yield line, f"<{name}> has no column in the Examples of line {examples.line}; {hint}"
    alike = [name.casefold() for name in examples.columns]
    for name in dict.fromkeys(examples.columns):
        is_used = name in examples.used.values()
        if (examples.columns.count(name) if is_used else alike.count(name.casefold())) > 1:
            yield examples.line, f"The column {name!r} stands twice. Rename or remove one."
        elif not (is_used or heads_notes(name)):
            mend = f"Use <{name}>, or remove it. {NOTES_MEND}"
            yield examples.line, f"No step uses the column {name!r}. {mend}"

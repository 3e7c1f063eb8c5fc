"""The tags that link a scenario to a clause or reading, and those that only seem to."""

import re
from collections.abc import Collection, Iterator
from difflib import get_close_matches

from tariffbook.scenarios.as_typed import unquoted
from tariffbook.scenarios.model import Feature, Problem, Row, Rule, Scenario, Tag
from tariffbook.scenarios.parsing.features import unread
from tariffbook.scenarios.parsing.hidden_steps import TABLE_MEND, never_runs
from tariffbook.scenarios.steps import common
from tariffbook.scenarios.steps.matching import is_any_phrase
from tariffbook.tariffs import tariff_ids

COMMON = "common"
CONCERNS = "concerns."
KINDS = ("clause", "reading", "finding", "erratum", "story", "input")
ENTRY_TAG = re.compile(rf"({'|'.join(KINDS)})\.([a-z0-9-]+)/([A-Za-z0-9.-]+)")


def tariff_of(row: Row) -> str | None:
    """The tariff that a row's first step names, if there is such a tariff."""
    named = common.TARIFF.match(row.steps[0].text.removesuffix(".")) if row.steps else None
    return next(
        (known for known in tariff_ids() if named and unquoted(named["tariff"]).lower() == known),
        None,
    )


def is_about_a_tariff(feature: Feature) -> bool:
    """A project's other feature files are none of the lint's business, unless nothing runs."""
    steps = [step for scenario in feature.scenarios for row in scenario.rows for step in row.steps]
    tags = [tag for scenario in feature.scenarios for tag in scenario.tags]
    faults = [problem for scenario in feature.scenarios for problem in scenario.problems]
    words = " ".join(map(str, [*steps, *tags, *(problem.message for problem in faults)])).lower()
    return (
        not steps
        or any(tariff in words for tariff in tariff_ids())
        or any(step.kind == "when" and is_any_phrase(step.kind, step.text) for step in steps)
    )


def lint_tags(feature: Feature, known: set[str], defining: Collection[Rule]) -> None:
    """Add to the problems of the feature and of its scenarios."""
    allowed = {tag for rule in feature.rules if rule in defining for tag in rule.tags}

    def faults(tags: tuple[Tag, ...]) -> Iterator[Problem]:
        for tag in tags:
            if tag.name.startswith(CONCERNS) and tag in allowed:
                continue
            if tag.name not in known and _seems_a_link(tag.name):
                near = get_close_matches(tag.name, sorted(known), cutoff=0)
                message = f"@{tag.name} names no clause or reading. Nearest: @{', @'.join(near)}"
                yield Problem(feature.file, tag.line, message)

    feature.problems += faults(feature.tags)
    for rule in feature.rules:
        feature.problems += faults(rule.tags)
        table = [(place, line) for place, line in rule.description_lines if line.startswith("|")]
        if table and rule not in defining:
            problem = never_runs(feature.file, *table[0], TABLE_MEND)
            feature.loose_scenarios.append(unread(feature, problem, feature.tags + rule.tags))
        if not rule.scenarios and rule not in defining:
            message = "The Rule has no scenario, so it checks nothing. Add one, or remove it."
            feature.problems.append(Problem(feature.file, rule.line, message))
    for scenario in feature.scenarios:
        if scenario.steps:
            scenario.problems += [*faults(scenario.tags), *_of_other_tariffs(scenario)]


def _seems_a_link(name: str) -> bool:
    """Free tags such as @smoke, a tariff's id or @JIRA/123 are allowed."""
    name = name.lower()
    prefix = re.split(r"[^a-z]", name)[0]
    return bool(
        get_close_matches(prefix, (*KINDS[:2], CONCERNS), cutoff=0.8)
        or re.fullmatch(r"\d+(\.\w+)+", name)
        or any(re.search(rf"{tariff}[./:]", name) for tariff in (*tariff_ids(), COMMON))
    )


def _of_other_tariffs(scenario: Scenario) -> Iterator[Problem]:
    used = set(filter(None, map(tariff_of, scenario.rows)))
    for tag in scenario.tags:
        if (found := ENTRY_TAG.fullmatch(tag.name)) and used and found[2] not in (*used, COMMON):
            message = f"@{tag.name} is of a tariff that the scenario does not use. Change the tag."
            yield Problem(scenario.file, tag.line, message)

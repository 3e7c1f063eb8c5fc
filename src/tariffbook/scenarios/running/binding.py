"""Pairing pytest-bdd's reading of a feature file with the linted one.

pytest-bdd has no hook for reading a file. It reads only UTF-8, drops a scenario whose name repeats,
and is silent about a file in which it finds none. So its parser is wrapped. Where it reads what the
lint read, its own reading is run; elsewhere it is handed a copy with the same names and lines.
"""

from collections import OrderedDict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from types import SimpleNamespace

import pytest
from pytest_bdd import feature as bdd_files
from pytest_bdd import gherkin_parser as nodes
from pytest_bdd import parser as bdd

from tariffbook.core.parameters.amendments import Amendment
from tariffbook.project import Project
from tariffbook.scenarios.catalogue import Catalogue, add_file, load_files
from tariffbook.scenarios.model import Feature, Row, Scenario, StepLine, Tag
from tariffbook.scenarios.parsing.features import unread
from tariffbook.scenarios.parsing.lint import is_skip_tag
from tariffbook.scenarios.parsing.tags import is_about_a_tariff
from tariffbook.scenarios.running.trial import Trial

_PYTESTS_OWN_MARKS = ("parametrize", "usefixtures", "filterwarnings")


class Bindings:
    """The files that pytest-bdd has read in one run of pytest."""

    def __init__(self, config: pytest.Config, project: Project) -> None:
        self.config, self.project = config, project
        self.linted: dict[Path, Feature] = {}
        """Files that need no second lint, by absolute path."""
        self.scenarios: dict[bdd.ScenarioTemplate, Scenario] = {}
        self.tags: set[str] = set()
        self.amendments: tuple[Amendment, ...] = ()

    def install(self) -> None:
        def wrapped(*arguments: str) -> SimpleNamespace:
            return SimpleNamespace(parse=lambda: self._read(bdd.FeatureParser(*arguments)))

        patch = pytest.MonkeyPatch()
        self.config.add_cleanup(patch.undo)
        patch.setattr(bdd_files, "FeatureParser", wrapped)
        # Its cache outlives a run, and would hide a change to a file from `mkdocs serve`.
        patch.setattr(bdd_files, "features", {})

    @cached_property
    def _catalogue(self) -> Catalogue:
        return load_files([], self.project)

    def _read(self, parser: bdd.FeatureParser) -> bdd.Feature:
        path = Path(parser.abs_filename)
        feature = self.linted.get(path)
        if feature is None and path.is_file():
            here = self.config.invocation_params.dir
            feature = add_file(
                self._catalogue, path.relative_to(here) if here in path.parents else path
            )
        if feature is None or not (path in self.linted or is_about_a_tariff(feature)):
            return parser.parse()
        scenarios = sorted([*feature.scenarios, *_stand_ins(feature)], key=lambda s: s.line)
        parsed = None
        # Its ways of failing are many, and the lint has words for each.
        with suppress(Exception):
            parsed = parser.parse()
        if parsed is None or not _agree(parsed, scenarios):
            parsed = _copy(feature, scenarios, parser)
        self.scenarios.update(zip(parsed.scenarios.values(), scenarios, strict=True))
        for template, scenario in zip(parsed.scenarios.values(), scenarios, strict=True):
            for theirs, ours in zip(template.examples, scenario.examples, strict=False):
                _spell_as_placeholders(theirs, ours.used)
        self._prepare_tags(parsed)
        return parsed

    def _prepare_tags(self, parsed: bdd.Feature) -> None:
        """Every tag becomes a known mark, but none may steer pytest: `@skip` has to fail."""
        holders = [parsed.tags]
        for template in parsed.scenarios.values():
            holders += [template.tags, template.rule.tags if template.rule else set()]
            for examples in template.examples:
                # These reach `pytest.mark` without passing through `pytest_bdd_apply_tag`.
                examples.tags = set(filter(can_be_mark, examples.tags))
                holders.append(examples.tags)
        for tags in holders:
            tags -= {tag for tag in tags if is_skip_tag(tag) or tag in _PYTESTS_OWN_MARKS}
            for tag in filter(can_be_mark, sorted(tags - self.tags)):
                self.config.addinivalue_line("markers", f"{tag}: a tag of a feature file")
            self.tags |= tags


BINDINGS = pytest.StashKey[Bindings]()
SOURCE = pytest.StashKey[tuple[Scenario, Row | None]]()
"""What a test stands for. A scenario with problems is not run, so it has no row."""
TRIAL = pytest.StashKey[Trial]()


def can_be_mark(tag: str) -> bool:
    return tag[:1].isalnum() and not set(tag) & set(":(")


def _stand_ins(feature: Feature) -> Iterator[Scenario]:
    """A problem that no scenario has still needs a test to fail."""
    told = {problem for scenario in feature.scenarios for problem in scenario.problems}
    for problem in sorted(set(feature.problems) - told):
        yield unread(feature, problem, ())


def _agree(parsed: bdd.Feature, scenarios: Iterable[Scenario]) -> bool:
    theirs = [
        (
            template.line_number,
            [(step.line_number, step.type) for step in template.steps],
            sum(len(examples.examples) for examples in template.examples),
        )
        for template in parsed.scenarios.values()
    ]
    return theirs == [
        (
            scenario.line,
            [(step.line, step.kind) for step in scenario.steps],
            sum(len(examples.rows) for examples in scenario.examples),
        )
        for scenario in scenarios
    ]


def _spell_as_placeholders(examples: bdd.Examples, used: Mapping[str, str]) -> None:
    """pytest-bdd minds letter case when it fills in its reports, and steps of a user's own."""
    headings = list(examples.example_params)
    for name, column in used.items():
        if name in headings or column not in headings:
            continue
        place = headings.index(column)
        if examples.example_params[place] in used:
            examples.example_params.append(name)
            examples.examples = [[*row, row[place]] for row in examples.examples]
        else:
            examples.example_params[place] = name


def _names(tags: Iterable[Tag]) -> set[str]:
    return {tag.name for tag in tags}


def _copy(feature: Feature, scenarios: list[Scenario], parser: bdd.FeatureParser) -> bdd.Feature:
    copy = bdd.Feature(
        scenarios=OrderedDict(),
        filename=parser.abs_filename,
        rel_filename=parser.rel_filename,
        language="en",
        keyword="Feature",
        name=feature.name,
        tags=_names(feature.tags),
        background=None,
        line_number=feature.line,
        description=feature.description,
    )
    rules = {
        scenario: bdd.Rule("Rule", rule.name, rule.description, _names(rule.tags))
        for rule in feature.rules
        for scenario in rule.scenarios
    }
    for scenario in scenarios:
        of_examples = {tag for examples in scenario.examples for tag in examples.tags}
        template = bdd.ScenarioTemplate(
            feature=copy,
            keyword="Scenario Outline" if scenario.examples else "Scenario",
            name=scenario.name,
            line_number=scenario.line,
            templated=bool(scenario.examples),
            description=scenario.description,
            tags=_names(set(scenario.tags) - of_examples),
            examples=[
                bdd.Examples(
                    e.line, e.name, list(e.columns), [r.cells for r in e.rows], _names(e.tags)
                )
                for e in scenario.examples
            ],
            rule=rules.get(scenario),
        )
        for step in scenario.steps:
            template.add_step(_copy_of_step(step))
        name = scenario.name
        while name in copy.scenarios:
            name += f" at line {scenario.line}"
        copy.scenarios[name] = template
    return copy


def _copy_of_step(step: StepLine) -> bdd.Step:
    place = nodes.Location(1, step.line)
    rows = [nodes.Row("", place, [nodes.Cell(place, c) for c in row]) for row in step.table or ()]
    table = nodes.DataTable(place, rows) if rows else None
    return bdd.Step(step.text, step.kind, 0, step.line, step.keyword, table, step.text_block)

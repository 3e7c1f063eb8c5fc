"""Reading a feature file into the model, with every Examples row filled in."""

import re
import textwrap
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from tariffbook.core.display import number
from tariffbook.files.errors import FileProblem
from tariffbook.spec.gherkin_text import read_document
from tariffbook.spec.lint import PLACEHOLDER, lint_description, lint_feature
from tariffbook.spec.model import Examples, Feature, Problem, Row, Rule, Scenario, StepLine, Tag
from tariffbook.spec.phrases import StepKind

MOST_ROWS = 5_000
MOST_STEPS = 100_000
_KINDS: dict[str, StepKind] = {"Context": "given", "Action": "when", "Outcome": "then"}
Node = Mapping[str, Any]


def read_feature(path: Path, name: str) -> Feature:
    """Read and lint a file. Whatever is wrong becomes a problem of the feature or a scenario."""
    try:
        node, lines = read_document(path)
        feature = _Reader(path, name, node["language"], lines).feature(node)
    except FileProblem as problem:
        return Feature(name, problems=[Problem(name, problem.line or 1, problem.message)])
    lint_feature(feature)
    return feature


def _line(node: Node) -> int:
    return int(node["location"]["line"])


def _tags(node: Node) -> tuple[Tag, ...]:
    return tuple(Tag(tag["name"].removeprefix("@"), _line(tag)) for tag in node["tags"])


def _spaced(text: str) -> str:
    return " ".join(text.split())


def _cells(row: Node) -> tuple[str, ...]:
    return tuple(_spaced(cell["value"]) for cell in row["cells"])


def _filled(step: StepLine, values: Mapping[str, str]) -> StepLine:
    def fill(text: str) -> str:
        return _spaced(PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), text))

    table = step.table and tuple(tuple(fill(cell) for cell in row) for row in step.table)
    return replace(step, text=fill(step.text), table=table)


class _Reader:
    def __init__(self, path: Path, file: str, language: str, lines: list[str]) -> None:
        self.path, self.file, self.language, self.lines = path, file, language, lines
        self.row_count = self.step_count = 0
        self.loose_problems: list[Problem] = []

    def feature(self, node: Node) -> Feature:
        description = self.description(node, self.loose_problems, is_strict=False)
        feature = Feature(self.file, node["name"], description, _tags(node))
        feature.problems = self.loose_problems
        feature.loose_scenarios = self.scenarios(node, feature.tags, [])
        for rule in self.children(node, "rule"):
            text = self.description(rule, self.loose_problems, is_strict=False)
            inherited = self.children(node, "background")
            scenarios = self.scenarios(rule, feature.tags + _tags(rule), inherited)
            feature.rules.append(Rule(_line(rule), rule["name"], text, _tags(rule), scenarios))
        return feature

    @staticmethod
    def children(node: Node, kind: str) -> list[Node]:
        return [child[kind] for child in node["children"] if kind in child]

    def description(self, node: Node, problems: list[Problem], *, is_strict: bool) -> str:
        text: str = node["description"]
        place = _line(node)
        for line in filter(str.strip, text.split("\n")):
            place = self.lines.index(line, place) + 1
            if message := lint_description(line, self.language, is_strict=is_strict):
                problems.append(Problem(self.file, place, message))
                break
        return textwrap.dedent(text).strip()

    def scenarios(
        self, parent: Node, tags: tuple[Tag, ...], inherited: list[Node]
    ) -> list[Scenario]:
        backgrounds = inherited + self.children(parent, "background")
        return [
            self.scenario(node, tags, backgrounds) for node in self.children(parent, "scenario")
        ]

    def scenario(self, node: Node, tags: tuple[Tag, ...], backgrounds: list[Node]) -> Scenario:
        problems: list[Problem] = []
        for background in backgrounds:
            self.description(background, problems, is_strict=True)
        description = self.description(node, problems, is_strict=True)
        steps = tuple(step for part in (*backgrounds, node) for step in self.steps(part, problems))
        self.count(sum(len(table["tableBody"]) for table in node["examples"]) or 1, steps, node)
        examples = [self.examples(table, steps, problems) for table in node["examples"]]
        rows = [row for table in examples for row in table.rows]
        tags += tuple(tag for part in (node, *node["examples"]) for tag in _tags(part))
        if not examples:
            rows = [Row(_line(node), (), steps)]
        name = _spaced(node["name"])
        return Scenario(
            self.file, _line(node), name, description, tags, steps, examples, rows, problems
        )

    def count(self, rows: int, steps: tuple[StepLine, ...], node: Node) -> None:
        self.row_count += rows
        self.step_count += rows * sum(1 + len(step.table or ()) for step in steps)
        if self.row_count > MOST_ROWS or self.step_count > MOST_STEPS:
            limits = f"{number(MOST_ROWS)} rows and {number(MOST_STEPS)} steps in all"
            raise FileProblem(
                self.path, f"The limit for one file is {limits}. Split it.", _line(node)
            )

    def steps(self, node: Node, problems: list[Problem]) -> list[StepLine]:
        steps: list[StepLine] = []
        for step in node["steps"]:
            kind = _KINDS.get(step["keywordType"], steps[-1].kind if steps else "given")
            table = tuple(map(_cells, step["dataTable"]["rows"])) if "dataTable" in step else None
            if "docString" in step:
                message = "No step takes a block of text, so it would be ignored. Remove it."
                problems.append(Problem(self.file, _line(step["docString"]), message))
            for row in step.get("dataTable", {}).get("rows", ()):
                self.require_closed(row, problems)
            keyword = step["keyword"].strip()
            steps.append(StepLine(kind, keyword, _spaced(step["text"]), _line(step), table))
        return steps

    def examples(
        self, node: Node, steps: tuple[StepLine, ...], problems: list[Problem]
    ) -> Examples:
        columns = _cells(node["tableHeader"]) if node.get("tableHeader") else ()
        rows = []
        for row in node["tableBody"]:
            self.require_closed(row, problems)
            values = dict(zip(columns, _cells(row), strict=True))
            rows.append(
                Row(_line(row), _cells(row), tuple(_filled(step, values) for step in steps))
            )
        description = self.description(node, problems, is_strict=True)
        return Examples(_line(node), node["name"], description, columns, rows)

    def require_closed(self, row: Node, problems: list[Problem]) -> None:
        if not row["cells"] or not re.search(r"\|\s*(#.*)?$", self.lines[_line(row) - 1]):
            message = "What follows the last | would be ignored. End the row with |."
            problems.append(Problem(self.file, _line(row), message))

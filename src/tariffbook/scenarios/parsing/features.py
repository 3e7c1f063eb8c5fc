"""Reading a feature file into the model, with every Examples row filled in."""

import re
import textwrap
from collections.abc import Mapping
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any

from tariffbook.core.display import number
from tariffbook.core.phrases import StepKind
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_stream, read_text
from tariffbook.scenarios.as_typed import column_for
from tariffbook.scenarios.model import (
    Examples,
    Feature,
    Problem,
    Row,
    Rule,
    Scenario,
    StepLine,
    Tag,
)
from tariffbook.scenarios.parsing.document import (
    MOST_BYTES,
    parse_document,
    pasted_cells,
    tabs_mend,
)
from tariffbook.scenarios.parsing.hidden_steps import description_slip, holds_step, never_runs
from tariffbook.scenarios.parsing.lint import PLACEHOLDER, lint_feature, placeholders_in

MOST_ROWS = 5_000
MOST_STEPS = 100_000
_KINDS: dict[str, StepKind] = {"Context": "given", "Action": "when", "Outcome": "then"}
Node = Mapping[str, Any]


def read_feature(path: Path, name: str, unsaved: bytes | None = None) -> Feature:
    """Parse and lint a file. Whatever is wrong becomes a problem of a scenario."""
    text = ""
    try:
        if unsaved is None:
            text = read_text(path, MOST_BYTES)
        else:
            text = read_stream(BytesIO(unsaved), name, MOST_BYTES)
        node, lines = parse_document(text, path)
        return _Reader(Feature(name, path=path.absolute()), node["language"], lines).read(node)
    except FileProblem as error:
        feature = Feature(name, path=path.absolute())
        tags = tuple(Tag(tag, 1) for tag in dict.fromkeys(re.findall(r"@(\w+\.\S+/\S+)", text)))
        problem = Problem(name, error.line or 1, error.message)
        feature.loose_scenarios = [unread(feature, problem, tags)]
        return feature


def unread(feature: Feature, problem: Problem, tags: tuple[Tag, ...]) -> Scenario:
    """Stands for scenarios that could not be read, so that their clauses do not look passed."""
    name = "Scenarios that could not be read"
    return Scenario(feature, problem.line, name, "", tags, (), [], [], [problem])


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

    if not step.table and "<" not in step.text:
        return step
    table = step.table and tuple(tuple(fill(cell) for cell in row) for row in step.table)
    return replace(step, text=fill(step.text), table=table)


class _Reader:
    def __init__(self, feature: Feature, language: str, lines: list[str]) -> None:
        self.feature, self.file, self.language = feature, feature.file, language
        self.with_tabs, self.lines = lines, [line.replace("\t", " ") for line in lines]
        self.folder = feature.path.parent
        self.row_count = self.step_count = 0
        self.unread: list[Scenario] = []

    def read(self, node: Node) -> Feature:
        feature = self.feature
        feature.name, feature.tags, feature.line = node["name"], _tags(node), _line(node)
        feature.loose_scenarios = self.scenarios(node, feature.tags, [])
        for rule in self.children(node, "rule"):
            tags = feature.tags + _tags(rule)
            scenarios = self.scenarios(rule, tags, self.children(node, "background"))
            text, lines = self.preamble(rule, tags, scenarios), self.numbered(rule)
            feature.rules.append(
                Rule(_line(rule), rule["name"], text, _tags(rule), scenarios, tuple(lines))
            )
        feature.description = self.preamble(node, feature.tags, list(feature.scenarios))
        lint_feature(feature)
        feature.loose_scenarios += self.unread
        return feature

    def preamble(self, node: Node, tags: tuple[Tag, ...], scenarios: list[Scenario]) -> str:
        """The description of a Feature or Rule, which must hide nothing that was meant to run."""
        problems: list[Problem] = []
        text = self.description(node, problems, is_strict=False)
        for background in () if scenarios else self.children(node, "background"):
            message = (
                "No scenario follows this Background, so it never runs. Add one, or remove it."
            )
            problems.append(Problem(self.file, _line(background), message))
        self.unread += [unread(self.feature, problem, tags) for problem in problems]
        return text

    @staticmethod
    def children(node: Node, kind: str) -> list[Node]:
        return [child[kind] for child in node["children"] if kind in child]

    def numbered(self, node: Node) -> list[tuple[int, str]]:
        """The lines of a description."""
        lines, place = [], _line(node)
        for line in filter(str.strip, node["description"].split("\n")):
            place = self.lines.index(line, place) + 1
            lines.append((place, line.strip()))
        return lines

    def description(self, node: Node, problems: list[Problem], *, is_strict: bool) -> str:
        if is_strict and (node["name"].startswith("|") or holds_step(node["name"], self.language)):
            message = "A step or row here is read as part of the name. Move it to its own line."
            problems.append(Problem(self.file, _line(node), message))
        lines = self.numbered(node)
        # Whether a Rule may hold a table depends on its tags, so that is linted with them.
        if not is_strict and "language" not in node:
            lines = [(place, "." if line.startswith("|") else line) for place, line in lines]
        if slip := description_slip(
            [line for _, line in lines], self.language, is_strict=is_strict
        ):
            problems.append(never_runs(self.file, *lines[slip[0]], slip[1]))
        return textwrap.dedent(str(node["description"])).strip()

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
        parts = enumerate((*backgrounds, node))
        steps = tuple(step for depth, part in parts for step in self.steps(part, depth, problems))
        name = _spaced(node["name"])
        self.count(sum(len(table["tableBody"]) for table in node["examples"]) or 1, steps, node)
        examples = [self.examples(table, steps, name, problems) for table in node["examples"]]
        rows = [row for table in examples for row in table.rows]
        tags += tuple(tag for part in (node, *node["examples"]) for tag in _tags(part))
        if not examples:
            rows = [Row(_line(node), (), steps, self.folder)]
        return Scenario(
            self.feature, _line(node), name, description, tags, steps, examples, rows, problems
        )

    def count(self, rows: int, steps: tuple[StepLine, ...], node: Node) -> None:
        self.row_count += rows
        self.step_count += rows * sum(1 + len(step.table or ()) for step in steps)
        if self.row_count > MOST_ROWS or self.step_count > MOST_STEPS:
            limits = f"{number(MOST_ROWS)} rows and {number(MOST_STEPS)} steps in all"
            raise FileProblem(
                self.file, f"The limit for one file is {limits}. Split it.", _line(node)
            )

    def steps(self, node: Node, depth: int, problems: list[Problem]) -> list[StepLine]:
        steps: list[StepLine] = []
        for step in node["steps"]:
            kind = _KINDS.get(step["keywordType"], steps[-1].kind if steps else "given")
            table = tuple(map(_cells, step["dataTable"]["rows"])) if "dataTable" in step else None
            block = step["docString"]["content"] if "docString" in step else None
            for row in step.get("dataTable", {}).get("rows", ()):
                self.require_closed(row, problems)
            keyword, text = step["keyword"].strip(), _spaced(step["text"])
            steps.append(StepLine(kind, keyword, text, _line(step), table, block, depth))
        return steps

    def examples(
        self, node: Node, steps: tuple[StepLine, ...], title: str, problems: list[Problem]
    ) -> Examples:
        columns = _cells(node["tableHeader"]) if node.get("tableHeader") else ()
        names = (*placeholders_in(steps), *PLACEHOLDER.findall(title))
        used = {name: column for name in names if (column := column_for(name, columns))}
        rows = []
        for row in filter(None, [node.get("tableHeader"), *node["tableBody"]]):
            self.require_closed(row, problems)
        for row in node["tableBody"]:
            cells = dict(zip(columns, _cells(row), strict=True))
            values = {name: cells[column] for name, column in used.items()}
            filled = tuple(_filled(step, values) for step in steps)
            rows.append(Row(_line(row), _cells(row), filled, self.folder, "" in values.values()))
        description = self.description(node, problems, is_strict=True)
        self.require_no_pasted_rows(node, columns, problems)
        return Examples(_line(node), node["name"], description, columns, rows, _tags(node), used)

    def require_no_pasted_rows(
        self, node: Node, columns: tuple[str, ...], problems: list[Problem]
    ) -> None:
        """Right under 'Examples:', Gherkin takes them for description."""
        for place, _ in self.numbered(node):
            cells = pasted_cells(line := self.with_tabs[place - 1])
            if cells and len(columns) in (0, len(cells)):
                problems.append(Problem(self.file, place, tabs_mend(line)))
                return

    def require_closed(self, row: Node, problems: list[Problem]) -> None:
        if not row["cells"] or not re.search(r"\|\s*(#.*)?$", self.lines[_line(row) - 1]):
            message = "What follows the last | would be ignored. End the row with |."
            problems.append(Problem(self.file, _line(row), message))

"""Which branches of a tariff its scenarios reach, and which rows reach each line."""

import ast
import json
import tempfile
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from coverage import Coverage

from tariffbook.evidence.mutation.changes import is_changed
from tariffbook.evidence.mutation.copies import PACKAGE_STEM, Copy
from tariffbook.scenarios.model import Row

# Scenarios go through TARIFF itself, so a typed function that only hands over to it is left out.
_HANDS_OVER = r"^\s*return (TARIFF\.calculate\(|tariffbook\.calculate\(|calculate\(TARIFF\.id,)"
_LEFT_OUT = [_HANDS_OVER, r"^if TYPE_CHECKING:", r"(^|:)\s*\.\.\.$"]
_CHECK = "._validate"
_PROBE = "__side_taken__"
Spot = tuple[str, int]
"""A module's stem and a line."""


@dataclass(frozen=True)
class Reach:
    branches: int
    branches_reached: int
    missed: list[tuple[Spot, str]]
    rows_at: dict[Spot, set[int]]


class _Sides(ast.NodeTransformer):
    """coverage.py sees no branch within a line, so each `a if test else b` reports its side."""

    def __init__(self) -> None:
        self.stem = ""
        self.tests: list[tuple[Spot, str]] = []
        self.taken: set[tuple[int, bool]] = set()

    def visit_IfExp(self, node: ast.IfExp) -> ast.IfExp:
        number = ast.Constant(len(self.tests))
        self.tests.append(((self.stem, node.lineno), ast.unparse(node.test)))
        self.generic_visit(node)
        call = ast.Call(ast.Name(_PROBE, ast.Load()), [number, node.test], [])
        node.test = ast.fix_missing_locations(ast.copy_location(call, node.test))
        return node

    def take(self, number: int, value: object) -> bool:
        self.taken.add((number, bool(value)))
        return bool(value)

    def missed(self) -> Iterator[tuple[Spot, str]]:
        for number, (spot, test) in enumerate(self.tests):
            for side in (side for side in (True, False) if (number, side) not in self.taken):
                yield spot, f"no scenario makes `{test}` {str(side).lower()}"


def measure(copy: Copy, rows: Sequence[Row], play: Callable[[Row], object]) -> Reach:
    sides, code = _Sides(), {}
    for stem, tree in copy.trees.items():
        sides.stem = stem
        code[stem] = copy.compiled(stem, sides.visit(deepcopy(tree)))
    copy.given[_PROBE] = sides.take
    coverage = _coverage(copy.paths[PACKAGE_STEM].parent)
    with coverage.collect():
        copy.load_afresh(code)
        for number, row in enumerate(rows):
            coverage.switch_context(str(number))
            play(row)
    report = _report(coverage, list(copy.paths.values()))
    missed, rows_at = list(sides.missed()), {}
    branches, reached = 2 * len(sides.tests), len(sides.taken)
    stems = {path.resolve(): stem for stem, path in copy.paths.items()}
    for name, file in report["files"].items():
        stem = stems[Path(name).resolve()]
        # No scenario can expect an invalid amendment, which is all that this method tells.
        checks = () if is_changed(stem) else [n for n in file["functions"] if n.endswith(_CHECK)]
        for part in (part for name, part in file["functions"].items() if name not in checks):
            missed += [((stem, line), message) for line, message in _missed(part)]
            branches += part["summary"]["num_branches"]
            reached += part["summary"]["covered_branches"]
        for line, contexts in file["contexts"].items():
            rows_at[stem, int(line)] = {int(context) for context in contexts if context}
    return Reach(branches, reached, sorted(missed), rows_at)


def _coverage(folder: Path) -> Coverage:
    coverage = Coverage(None, branch=True, config_file=False, source_dirs=[str(folder)])
    # These replace the defaults, so that no `pragma` can excuse a line.
    coverage.set_option("report:exclude_lines", _LEFT_OUT)
    coverage.set_option("report:partial_branches", [])
    coverage.set_option("run:core", "ctrace")  # sys.monitoring cannot tell the rows apart.
    return coverage


def _report(coverage: Coverage, paths: list[Path]) -> Any:
    with tempfile.TemporaryDirectory(prefix="tariffbook-") as folder:
        file = Path(folder, "coverage.json")
        coverage.json_report(list(map(str, paths)), outfile=str(file), show_contexts=True)
        return json.loads(file.read_text(encoding="utf-8"))


def _missed(file: Any) -> Iterator[tuple[int, str]]:
    lines = file["missing_lines"]
    yield from ((line, "no scenario reaches this line") for line in lines)
    for start, end in file["missing_branches"]:
        if start not in lines and end not in lines:
            goal = f"to line {end}" if end > 0 else "straight out of the function"
            yield start, f"no scenario goes from this line {goal}"

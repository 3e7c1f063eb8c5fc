"""A figure that a tariff prints lives in its parameters, and in no rule or label."""

import ast
import re

import pytest

from tariffbook.evidence.citations import is_citing, modules_of
from tariffbook.evidence.originals.spotting import stated_in
from tariffbook.tariffs import tariff_ids

# These describe a tariff, its inputs and its results. No rule computes with them.
DESCRIPTIONS = {"About", "Figure", "Tariff", "Literal"}
# The coin that a reading rounds to, which the tariffs do not print.
ROUNDING = re.compile(r"\bto 0\.01\b")


def figures_in(source):
    lines = source.splitlines()
    for statement in ast.parse(source).body:
        above = "".join(
            re.findall(r"(?:^#.*\n)*\Z", "\n".join(lines[: statement.lineno - 1]) + "\n", re.M)
        )
        is_constant = isinstance(statement, ast.Assign | ast.AnnAssign)
        if not (is_constant and "# Not printed:" in above):
            yield from figures_under(statement)


def figures_under(node):
    match node:
        case ast.Expr(value=ast.Constant()):
            return
        case ast.Call(func=ast.Name(id=name)) | ast.Subscript(value=ast.Name(id=name)) if (
            name in DESCRIPTIONS
        ):
            return
        case ast.Call(args=[_, *rest], keywords=keywords) if is_citing(node):
            children = [*rest, *keywords]
        case ast.Constant(value=str(text)):
            # A bare code, such as "16" or "5.4.1", is a key. `Decimal("16")` is caught below.
            words = ROUNDING.sub("", text) if " " in text else ""
            found = (
                f for f in stated_in(words) if not f.is_weak and (f.unit or f.text[0].isdigit())
            )
            yield from (f"line {node.lineno}: {f.text}" for f in found if f.value != 0)
            return
        case ast.Call(func=ast.Name(id="Decimal"), args=[ast.Constant(value=str(text))]):
            yield f"line {node.lineno}: {text}"
            return
        case ast.Constant(value=int() | float() as number) if number not in (0, 1):
            yield f"line {node.lineno}: {number}"
            return
        case _:
            children = ast.iter_child_nodes(node)
    for child in children:
        yield from figures_under(child)


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_no_rule_or_label_holds_a_figure(tariff_id):
    paths = (path for path in modules_of(tariff_id).values() if path.stem != "parameters")
    found = {str(path): list(figures_in(path.read_text(encoding="utf-8"))) for path in paths}
    assert {name: figures for name, figures in found.items() if figures} == {}


@pytest.mark.parametrize(
    "source",
    [
        "CAP = 30",
        "def rule(work):\n    return work.total * Decimal('0.3')",
        "def rule(work):\n    work.show('3.1', 'Up to 30% off')",
        "def rule(work):\n    work.note('6', 'Only within thirty days')",
        "FIRST = date(1986, 1, 1)",
    ],
)
def test_a_figure_is_found_wherever_it_hides(source):
    assert list(figures_in(source))

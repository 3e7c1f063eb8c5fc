import ast

import pytest

from tariffbook.evidence.mutation.changes import applied, changes_in


def changed(source):
    """The whole module under each change."""
    tree = ast.parse(source)
    before, results = ast.unparse(tree), []
    for change in changes_in({"rules": tree}):
        with applied(change.site, change.replacement):
            results.append(ast.unparse(tree))
    assert ast.unparse(tree) == before
    return results


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("25_000", ["25001", "24999"]),
        ("0", ["1", "-1"]),
        ("{5: 7}", ["{6: 7}", "{4: 7}", "{5: 8}", "{5: 6}"]),
        ("percent('0.16')", ["percent('0.17')", "percent('0.15')"]),
        ("Decimal('1.00')", ["Decimal('1.01')", "Decimal('0.99')"]),
        ("About('5', most=9)", ["About('5', most=10)", "About('5', most=8)"]),
        ("a * ONE", ["a / ONE", "a * (ONE + 1)", "a * (ONE - 1)"]),
        ("a + b - c", ["a + b + c", "a - b - c"]),
        ("a / b", ["a * b"]),
        ("a // b", ["a * b"]),
        ("a % b", ["a // b"]),
        ("a ** b", ["a * b"]),
        ("-a", ["a"]),
        ("a and b", ["b", "a"]),
        ("a or b or c", ["b or c", "a or c", "a or b"]),
        ("a or (b and c)", ["b and c", "a", "a or c", "a or b"]),
        ("CENT", ["CENT + CENT", "CENT - CENT"]),
        ("rounded(a, ONE)", ["rounded(a, ONE.scaleb(1))", "rounded(a, ONE.scaleb(-1))"]),
        (
            "work.round('2', unit=U)",
            ["work.round('2', unit=U.scaleb(1))", "work.round('2', unit=U.scaleb(-1))"],
        ),
        ("ROUND_HALF_UP", ["'ROUND_HALF_EVEN'", "'ROUND_UP'"]),
        ("a < b <= c", ["a <= b <= c", "a >= b <= c", "a < b < c", "a < b > c"]),
        ("a == b", ["a != b"]),
        ("a not in b", ["a in b"]),
        ("a is None", ["a is not None"]),
        ("min(a, max(b))", ["max(a, max(b))", "min(a, min(b))"]),
        ("Refused('1' if a == b else '2', m)", ["Refused('1' if a != b else '2', m)"]),
        ("f'{a + 1:.2f}'", ["f'{a - 1:.2f}'", "f'{a + 2:.2f}'", "f'{a + 0:.2f}'"]),
    ],
)
def test_each_number_and_operator_is_changed(before, after):
    assert changed(f"X = {before}") == [f"X = {text}" for text in after]


@pytest.mark.parametrize(
    "source",
    [
        '"""2016"""',
        "work.show('3.1', 'Within 30 days')",
        "X = clause('5.4')",
        "X = Literal['5', '16']",
        "X = Calculation(example={'sum': 100})",
        "X: int | None = None",
        "@dataclass(frozen=True, slots=True)\nclass A:\n    flag: bool = False",
    ],
)
def test_what_decides_nothing_is_left_alone(source):
    assert changed(source) == []


def test_an_augmented_assignment_is_changed():
    assert changed("a += b\na *= c") == ["a -= b\na *= c", "a += b\na /= c"]


def test_printed_figures_are_left_to_pinning():
    assert changes_in({"parameters": ast.parse("RATE = percent('5')")}) == []


def test_names_are_distinct_and_outlive_moved_lines():
    def names(source):
        return [(change.place, change.text) for change in changes_in({"m": ast.parse(source)})]

    source = "def f(a):\n    g(a == b)\n    g(a == b)\n"
    assert names(source) == [
        ("m.f", "g(a == b) -> g(a != b)"),
        ("m.f", "g(a == b) -> g(a != b) #2"),
    ]
    assert names(f"import os\n\n{source}".replace("(a ==", "(\n a ==")) == names(source)

"""What one expression may be changed into."""

import ast
import re
from collections.abc import Iterator
from copy import copy
from datetime import date, timedelta
from decimal import Decimal

from tariffbook.evidence.mutation.sites import Role, Site, word_of

_STEPS = (1, -1)
# The edge moved, then the sense reversed.
_COMPARISONS: dict[type[ast.cmpop], tuple[type[ast.cmpop], ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
    ast.Is: (ast.IsNot,),
    ast.IsNot: (ast.Is,),
}
_NAMES = {
    "ZERO": ("ZERO + 1", "ZERO - 1"),
    "ONE": ("ONE + 1", "ONE - 1"),
    "CENT": ("CENT + CENT", "CENT - CENT"),
    "min": ("max",),
    "max": ("min",),
}
# Decimal's rounding modes are these strings.
_MODES = {
    "ROUND_HALF_UP": ("ROUND_HALF_EVEN", "ROUND_UP"),
    "ROUND_HALF_DOWN": ("ROUND_HALF_EVEN", "ROUND_DOWN"),
    "ROUND_HALF_EVEN": ("ROUND_HALF_UP", "ROUND_HALF_DOWN"),
    **dict.fromkeys(("ROUND_UP", "ROUND_DOWN", "ROUND_CEILING", "ROUND_FLOOR"), ("ROUND_HALF_UP",)),
}
_ONLY_FIGURES = re.compile(r"(?:[-+–\d\s.,_%/:;|]|(?<=\d)[eE](?=[-+]?\d))+")
_FIGURE = re.compile(r"(?:^-)?\d[\d_]*(?:[.,]\d+)?")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def replacements(site: Site) -> Iterator[ast.expr]:
    node = site.node
    if site.role is Role.UNIT:
        yield from (_parsed(f"({ast.unparse(node)}).scaleb({step})") for step in _STEPS)
    elif site.role is Role.NONE or _day(site.parents[-1]):
        return
    elif isinstance(node, ast.Constant):
        yield from _constants(node.value, site.role)
    elif isinstance(node, ast.Compare):
        yield from _comparisons(node)
    elif isinstance(node, ast.Call) and (day := _day(node)):
        for near in (day + timedelta(step) for step in _STEPS):
            yield _parsed(f"{ast.unparse(node.func)}({near.year}, {near.month}, {near.day})")
    elif isinstance(getattr(node, "ctx", None), ast.Load):
        yield from (ast.Constant(mode) for mode in _MODES.get(word_of(node), ()))
        for text in _NAMES.get(word_of(node), ()):
            if isinstance(node, ast.Name) or word_of(node).isupper():
                yield _parsed(text.replace(word_of(node), ast.unparse(node)))


def _parsed(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def _day(node: ast.AST) -> date | None:
    """A date written out in full moves by a day, since its parts alone might not make one."""
    match node:
        case ast.Call(
            func=func,
            args=[ast.Constant(int(year)), ast.Constant(int(month)), ast.Constant(int(day))],
        ) if word_of(func) == "date":
            return date(year, month, day)
    return None


def _constants(value: object, role: Role) -> Iterator[ast.expr]:
    if type(value) in (int, float):
        yield from (_parsed(_stepped(repr(value), step)) for step in _STEPS)
    elif isinstance(value, str) and role is Role.RULE:
        yield from map(ast.Constant, _strings(value))


def _strings(text: str) -> Iterator[str]:
    if _ISO_DATE.fullmatch(text):
        yield from (str(date.fromisoformat(text) + timedelta(step)) for step in _STEPS)
    elif _ONLY_FIGURES.fullmatch(text):
        for found in _FIGURE.finditer(text):
            for step in _STEPS:
                yield text[: found.start()] + _stepped(found[0], step) + text[found.end() :]
    else:
        yield from _MODES.get(text, ())


def _stepped(printed: str, step: int) -> str:
    """One more or less in the last printed digit."""
    value = Decimal(printed.replace(",", "."))
    text = f"{value + Decimal(step).scaleb(int(value.as_tuple().exponent)):f}"
    return text.replace(".", ",") if "," in printed else text


def _comparisons(node: ast.Compare) -> Iterator[ast.expr]:
    for place, operator in enumerate(node.ops):
        for other in _COMPARISONS[type(operator)]:
            changed = copy(node)
            changed.ops = [*node.ops[:place], other(), *node.ops[place + 1 :]]
            yield changed

"""What one expression or augmented assignment may be changed into."""

import ast
import re
from collections.abc import Iterator
from copy import copy
from decimal import Decimal

from tariffbook.evidence.mutation.sites import Node, Role, Site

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
_ARITHMETIC: dict[type[ast.operator], type[ast.operator]] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Mod: ast.FloorDiv,
    ast.Pow: ast.Mult,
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
_NUMBER = re.compile(r"-?\d[\d_]*(\.\d+)?")


def replacements(site: Site) -> Iterator[Node]:
    """Each is a new node, which may share its parts with the old one."""
    if site.role is Role.UNIT:
        yield from (_parsed(f"({ast.unparse(site.node)}).scaleb({step})") for step in _STEPS)
    elif site.role is not Role.NONE:
        yield from _other_values(site.node, site.role)
        yield from _other_logic(site.node)


def _other_values(node: Node, role: Role) -> Iterator[Node]:
    match node:
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            yield from (_parsed(_stepped(repr(value), step)) for step in _STEPS)
        case ast.Constant(value=str(text)) if role is Role.RULE:
            near = (_stepped(text, step) for step in _STEPS)
            yield from map(ast.Constant, near if _NUMBER.fullmatch(text) else _MODES.get(text, ()))
        case ast.Name(id=word, ctx=ast.Load()) | ast.Attribute(attr=word, ctx=ast.Load()):
            yield from map(ast.Constant, _MODES.get(word, ()))
            is_meant = isinstance(node, ast.Name) or word.isupper()  # Not `date.min`.
            for text in _NAMES.get(word, ()) if is_meant else ():
                yield _parsed(text.replace(word, ast.unparse(node)))


def _other_logic(node: Node) -> Iterator[Node]:
    match node:
        case ast.Compare(ops=operators):
            for place, operator in enumerate(operators):
                for other in _COMPARISONS[type(operator)]:
                    yield _with(node, ops=[*operators[:place], other(), *operators[place + 1 :]])
        case ast.BinOp(op=sign) | ast.AugAssign(op=sign) if type(sign) in _ARITHMETIC:
            yield _with(node, op=_ARITHMETIC[type(sign)]())
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            yield copy(operand)
        case ast.BoolOp(values=sides):
            for dropped in sides:
                kept = [side for side in sides if side is not dropped]
                yield _with(node, values=kept) if kept[1:] else copy(kept[0])


def _with(node: Node, **fields: object) -> Node:
    changed = copy(node)
    vars(changed).update(fields)
    return changed


def _parsed(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def _stepped(printed: str, step: int) -> str:
    """One more or less in the last printed digit."""
    value = Decimal(printed)
    return f"{value + Decimal(step).scaleb(int(value.as_tuple().exponent)):f}"

"""The places in a tariff's code that decide something, and the part that each plays."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from tariffbook.evidence.citations import is_citing, name_of

Node = ast.expr | ast.AugAssign


class Role(Enum):
    RULE = auto()
    WORDS = auto()
    """A clause id, or a description of an input or figure: its strings are no figures."""
    UNIT = auto()
    """What an amount is rounded to, where only the decimal place counts."""
    NONE = auto()
    """An example, a currency, a docstring or the choices of a type."""


@dataclass(frozen=True)
class Site:
    node: Node
    role: Role
    parents: tuple[ast.AST, ...]
    """From the module inwards."""

    @property
    def holder(self) -> str:
        """The name of the function, class or table that it is in."""
        return name_of((*self.parents, self.node)[1])


_UNIT_POSITIONS = {"round": 2, "rounded": 1, "quantize": 0}


def word_of(node: ast.AST) -> str:
    """The last word of a plain or dotted name."""
    match node:
        case ast.Name(id=word) | ast.Attribute(attr=word):
            return word
    return ""


def sites_in(tree: ast.Module) -> Iterator[Site]:
    for statement in tree.body:
        yield from _sites(statement, Role.RULE, (tree,))


def _sites(node: ast.AST, role: Role, parents: tuple[ast.AST, ...]) -> Iterator[Site]:
    if isinstance(node, Node):
        yield Site(node, role, parents)
    for child in ast.iter_child_nodes(node):
        inner = Role.NONE if role in (Role.NONE, Role.UNIT) else _role(node, child) or role
        if role is not Role.NONE and _is_rounding_unit(child, (*parents, node)):
            inner = Role.UNIT
        yield from _sites(child, inner, (*parents, node))


def _role(parent: ast.AST, child: ast.AST) -> Role | None:
    match parent:
        case ast.keyword(arg="example"):
            return Role.NONE
        case ast.Subscript(value=value) if word_of(value) == "Literal":
            return Role.NONE
        case ast.Call(func=func) if word_of(func) == "Currency":
            return Role.NONE
        case ast.JoinedStr() | ast.Expr() if isinstance(child, ast.Constant):
            return Role.NONE
        case ast.Call(func=func) if word_of(func) in ("About", "Figure"):
            return Role.WORDS
        case ast.Call(args=[first, *_]) if child is first and is_citing(parent):
            return Role.WORDS  # The id may be chosen by a comparison, which does count.
        case ast.IfExp(test=test) if child is test:
            return Role.RULE
    return None


def _is_rounding_unit(node: ast.AST, parents: tuple[ast.AST, ...]) -> bool:
    match parents[-2:]:
        case (_, ast.Call(func=func, args=arguments)) if word_of(func) in _UNIT_POSITIONS:
            return node in arguments[_UNIT_POSITIONS[word_of(func)] :][:1]
        case (ast.Call(func=func), ast.keyword(arg="unit")):
            return word_of(func) in _UNIT_POSITIONS
    return False

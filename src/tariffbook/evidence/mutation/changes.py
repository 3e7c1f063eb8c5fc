"""Every single change to a tariff's code, each with a name that outlives moved lines."""

import ast
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from tariffbook.evidence.equivalents import PARAMETERS
from tariffbook.evidence.mutation.operators import replacements
from tariffbook.evidence.mutation.sites import Node, Site, sites_in

_MOST_CONTEXT = 72


@dataclass(frozen=True)
class Change:
    module: str
    place: str
    """The file and its function, class or table, such as `claims.loss.repair`."""
    text: str
    """Such as `gap > LONGEST -> gap >= LONGEST`, with ` #2` if the place has it twice."""
    site: Site
    replacement: Node

    @property
    def line(self) -> int:
        return self.site.node.lineno


def is_changed(stem: str) -> bool:
    return stem.partition(".")[0] != PARAMETERS


def changes_in(trees: Mapping[str, ast.Module]) -> list[Change]:
    """`trees` holds one tariff's modules by their stem."""
    seen: Counter[tuple[str, str]] = Counter()
    changes = []
    rules = {stem: tree for stem, tree in trees.items() if is_changed(stem)}
    sites = ((stem, site) for stem, tree in rules.items() for site in sites_in(tree))
    for module, site in sites:
        for replacement in replacements(site):
            place, text = f"{module}.{site.holder}".rstrip("."), _described(site, replacement)
            seen[place, text] += 1
            text += f" #{seen[place, text]}" if seen[place, text] > 1 else ""
            changes.append(Change(module, place, text, site, replacement))
    return changes


@contextmanager
def applied(site: Site, replacement: Node) -> Iterator[None]:
    """Put the replacement in the site's tree for the length of the block."""
    _swap(site.parents[-1], site.node, replacement)
    try:
        yield
    finally:
        _swap(site.parents[-1], replacement, site.node)


def _swap(parent: ast.AST, old: ast.AST, new: ast.AST) -> None:
    for field, value in ast.iter_fields(parent):
        if value is old:
            setattr(parent, field, new)
        elif isinstance(value, list) and old in value:
            value[value.index(old)] = new


def _described(site: Site, replacement: Node) -> str:
    """The change within as much of its surroundings as fits on a line."""
    chain = [site.node, *reversed(site.parents)]
    depth = 0
    while depth + 1 < len(chain) and _fits(chain[depth + 1]):
        depth += 1
    before = _written(chain, depth)
    with applied(site, replacement):
        return f"{before} -> {_written([replacement, *chain[1:]], depth)}"


def _fits(node: ast.AST) -> bool:
    is_simple = isinstance(node, ast.expr | ast.keyword | ast.Assign | ast.AugAssign | ast.Return)
    is_words = isinstance(node, ast.JoinedStr | ast.FormattedValue)
    is_long = isinstance(node, ast.Dict) or len(getattr(node, "elts", ())) > 8
    return is_simple and not (is_words or is_long) and len(ast.unparse(node)) <= _MOST_CONTEXT


def _written(chain: list[ast.AST], depth: int) -> str:
    """A bare value is told from its like by its name or key."""
    node, holder = chain[depth], chain[min(depth + 1, len(chain) - 1)]
    if isinstance(holder, ast.AnnAssign) and node is holder.value:
        return f"{ast.unparse(holder.target)} = {ast.unparse(node)}"
    if isinstance(holder, ast.Dict):
        for key, value in zip(holder.keys, holder.values, strict=True):
            if key and node is value:
                return f"{ast.unparse(key)}: {ast.unparse(value)}"
            if key and node is key:
                return f"{ast.unparse(key)}: ..."
    return ast.unparse(node)

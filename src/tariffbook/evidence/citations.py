"""Which function or table of a tariff cites which clause, read from the code itself."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path

from tariffbook.core.faults import BrokenTariff, blaming, source_name
from tariffbook.tariffs import load_tariff, package_of

_CITING_METHODS = ("add", "multiply", "round", "show", "note", "reads", "refusal")
_NO_RULES = ("steps", "examples", "charts")


@dataclass(frozen=True)
class Citation:
    tariff: str
    id: str
    choice: str | None
    """Set where the code asks for a reading's choice."""
    module: str
    name: str
    """The function, class or table that holds it."""
    file: str
    line: int

    @property
    def symbol(self) -> str:
        return f"{self.module}.{self.name}".rstrip(".")


def folder_of(tariff_id: str) -> Path:
    folder, *_ = import_module(load_tariff(tariff_id).package).__path__
    return Path(folder)


def modules_of(tariff_id: str) -> dict[str, Path]:
    """Those that may hold rules, each by its stem: its path in the package, as in `claims.loss`."""
    folder = folder_of(tariff_id)
    paths = {path.relative_to(folder).with_suffix("").parts: path for path in folder.rglob("*.py")}
    return {
        ".".join(parts): paths[parts]
        for parts in sorted(paths)
        if parts[0] not in _NO_RULES and not any(part.startswith(".") for part in parts)
    }


def module_name(tariff_id: str, stem: str) -> str:
    return f"{package_of(tariff_id)}.{stem}".removesuffix(".__init__")


def file_name(tariff_id: str, path: Path) -> str:
    """A module is named as in a checkout, wherever it is installed."""
    return source_name(package_of(tariff_id), str(path))


@cache
def citations_of(tariff_id: str) -> tuple[Citation, ...]:
    found = []
    for stem, path in modules_of(tariff_id).items():
        module, file = module_name(tariff_id, stem), file_name(tariff_id, path)
        with blaming(package_of(tariff_id), "The module does not read"):
            tree = ast.parse(path.read_bytes(), path)
        for node in ast.walk(tree):
            if message := _slip_in(node):
                raise BrokenTariff(message, file, getattr(node, "lineno", None))
        for statement in tree.body:
            for cited, choice, line in _cited_in(statement):
                found.append(
                    Citation(tariff_id, cited, choice, module, name_of(statement), file, line)
                )
    return tuple(found)


def _slip_in(node: ast.AST) -> str | None:
    """Python takes both without a word, and the citation would do nothing."""
    match node:
        case ast.Expr(ast.Call(ast.Attribute(value=ast.Name(id="work"), attr="refusal"))):
            return "This refuses nothing. Write `raise work.refusal(...)`."
        case ast.Call(args=[ast.Constant(value=int() | float()), *_]) if is_citing(node):
            return "A clause's id is text. Put it in quotes."
    return None


def name_of(statement: ast.AST) -> str:
    """The function, class or table that a module's statement defines, or nothing."""
    match statement:
        case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
            return name
        case ast.Assign(targets=[target, *_]) | ast.AnnAssign(target=target):
            return next((n.id for n in ast.walk(target) if isinstance(n, ast.Name)), "")
    return ""


def _cited_in(statement: ast.stmt) -> Iterator[tuple[str, str | None, int]]:
    for node in ast.walk(statement):
        match node:
            case ast.Call(
                func=ast.Attribute(value=ast.Name(id="work"), attr="reads"),
                args=[ast.Constant(value=str(reading)), ast.Constant(value=str(choice))],
            ):
                yield reading, choice, node.lineno
            case ast.Call(args=[first, *_]) if is_citing(node):
                yield from ((cited, None, node.lineno) for cited in _literals(first))


def is_citing(call: ast.Call) -> bool:
    """Whether the call's first argument is the id of a clause or reading."""
    match call.func:
        case ast.Attribute(value=ast.Name(id="work"), attr=method):
            return method in _CITING_METHODS
        case ast.Name(id=name):
            return name in ("Refused", "clause", "printed")
    return False


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []

"""A tariff's rules as the code page shows them, each with the parameters that it reads."""

import ast
import keyword
import re
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup, escape

from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.citations import citations_of, module_name, modules_of, name_of

# Only what helps a reader: a full highlighter makes an element of every name and bracket.
_TOKEN = re.compile(
    r'(?P<c>#.*)|(?P<s>"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"'
    r"|'(?:\\.|[^'\\\n])*')"
    rf"|(?P<k>\b(?:{'|'.join(keyword.kwlist)})\b)|(?<=printed\.)(?P<nf>\w+)"
)


@dataclass(frozen=True)
class Definition:
    symbol: str
    name: str
    source: str
    cited: list[str]
    parameters: list[Parameter]


@dataclass(frozen=True)
class RuleModule:
    name: str
    summary: str
    constants: str
    """The source of its tables and constants, less those that have an entry of their own."""
    definitions: list[Definition]


def highlighted(source: str) -> Markup:
    parts, end = [], 0
    for token in _TOKEN.finditer(source):
        marked = Markup('<span class="{}">{}</span>').format(token.lastgroup, token[0])
        parts += [escape(source[end : token.start()]), marked]
        end = token.end()
    # Line breaks as entities, so that Markdown finds no block in the lines.
    return Markup("".join([*parts, escape(source[end:])]).replace("\n", "&#10;"))


def rule_modules(tariff: Tariff) -> Iterator[RuleModule]:
    for stem, path in modules_of(tariff.id).items():
        module = module_name(tariff.id, stem)
        citations = [c for c in citations_of(tariff.id) if c.module == module]
        if not citations and (path.stem == "__init__" or "inputs" in path.stem):
            continue
        text = path.read_text(encoding="utf-8-sig")
        tree, lines = ast.parse(text), text.splitlines()
        constants, definitions = [], []
        for node in tree.body:
            if not isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Assign | ast.AnnAssign):
                continue
            first = node.lineno - 1
            while first and lines[first - 1].startswith(("#", "@")):
                first -= 1
            source = "\n".join(lines[first : node.end_lineno])
            cited = [c.id for c in citations if first < c.line <= (node.end_lineno or 0)]
            parameters = _parameters_in(node, tariff)
            if cited or parameters or isinstance(node, ast.FunctionDef):
                name, ids = name_of(node), list(dict.fromkeys(cited))
                definitions.append(Definition(f"{module}.{name}", name, source, ids, parameters))
            elif not isinstance(node, ast.ClassDef):
                constants.append(source)
        if constants or definitions:
            summary = ast.get_docstring(tree) or ""
            yield RuleModule(
                stem.removesuffix(".__init__"), summary, "\n".join(constants), definitions
            )


def _parameters_in(definition: ast.AST, tariff: Tariff) -> list[Parameter]:
    """Those that it reads from `printed`, or names in a label and does not fill by keyword."""
    nodes = list(ast.walk(definition))
    keywords = {node.arg for node in nodes if isinstance(node, ast.keyword)}
    names = set()
    for node in nodes:
        match node:
            case ast.Attribute(
                value=ast.Attribute(attr="printed") | ast.Name(id="printed"), attr=name
            ):
                names.add(name)
            case ast.Constant(value=str(label)):
                names |= set(re.findall(r"\{(\w+)", label)) - keywords
    return [p for name, p in tariff.edition.parameters.items() if name in names]

"""The JSON Schema of a case, from its input type."""

from tariffbook.core.display import plain
from tariffbook.core.inputs.cases import MOST_ITEMS
from tariffbook.core.inputs.fields import Field

Schema = dict[str, object]
_BY_KIND: dict[str, Schema] = {
    "number": {"type": ["number", "string"], "pattern": r"^-?[0-9]+(\.[0-9]+)?$"},
    "whole": {"type": ["integer", "string"], "pattern": r"^-?[0-9]+$"},
    "flag": {"type": "boolean"},
    "date": {"type": "string", "format": "date"},
    "text": {"type": "string"},
}


def schema_of(case: Field, title: str) -> Schema:
    """The plain form of a case. The reader also takes local spellings, such as `649,60`."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **_schema(case),
        "title": title,
    }


def _schema(field: Field) -> Schema:
    about = field.about
    is_number = field.kind in ("number", "whole")
    optional = {
        "description": ". ".join(filter(None, [about.help, about.unit and f"In {about.unit}"]))
        or None,
        "default": plain(field.default) if field.default != () else None,
        "minimum": about.least if is_number else None,
        "maximum": about.most if is_number else None,
    }
    present = {keyword: value for keyword, value in optional.items() if value is not None}
    return {"title": about.label, **_shape(field), **present}


def _member(field: Field) -> Schema:
    """The reader takes null for a field that is left out."""
    schema = _schema(field)
    if field.required:
        return schema
    keyword, null = ("enum", None) if "enum" in schema else ("type", "null")
    allowed = schema[keyword]
    return {**schema, keyword: [*(allowed if isinstance(allowed, list) else [allowed]), null]}


def _shape(field: Field) -> Schema:
    if field.kind == "record":
        return {
            "type": "object",
            "properties": {child.name: _member(child) for child in field.children},
            "required": [child.name for child in field.children if child.required],
            "additionalProperties": False,
        }
    if field.kind == "list":
        return {"type": "array", "items": _schema(field.children[0]), "maxItems": MOST_ITEMS}
    return {"enum": list(field.choices)} if field.kind == "choice" else _BY_KIND[field.kind]

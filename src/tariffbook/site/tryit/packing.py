"""An amendment as a page carries it to the browser's calculator, and as a link names it."""

import json
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache

from tariffbook.core.parameters.amendments import Amendment, amendment_of
from tariffbook.files.digests import digest


@lru_cache(maxsize=16)
def packed(amendment: Amendment) -> str:
    """JSON, with no path of the machine that built the site."""
    start = {"from": amendment.start} if amendment.start else {}
    about = {"tariff": amendment.tariff, "title": amendment.title, **start}
    return _json({**about, "parameters": amendment.parameters})


@lru_cache(maxsize=16)
def unpacked(text: str) -> Amendment:
    return amendment_of(json.loads(text, parse_float=Decimal))


def key_of(amendment: Amendment) -> str:
    """It changes with the figures, so an old link never opens under other ones."""
    return digest(packed(amendment), 10)


def _json(value: object) -> str:
    """A number stays a number: as text, 1.100 could be read in two ways."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{_json(str(k))}:{_json(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{','.join(map(_json, value))}]"
    return f"{value:f}" if isinstance(value, Decimal) else json.dumps(value, default=str)

"""Printing to a console or pipe whose encoding lacks some of the characters."""

import codecs
import io
import sys
import unicodedata

# Signs, and the letters that Unicode does not split into a plain letter and an accent.
_PLAINER = {
    **dict(zip("×−–—‘’‚“”„«»•·łŁ", 'x---\'\'\'"""""*.lL', strict=True)),
    "§": "par.",
    "→": "->",
    "≤": "<=",
    "≥": ">=",
}


def print_plainly() -> None:
    """Keep the streams' encoding, which whoever reads them expects."""
    codecs.register_error("tariffbook.plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="tariffbook.plainer")


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start]
    parts = unicodedata.normalize("NFKD", lacking)
    plain = _PLAINER.get(lacking) or "".join(p for p in parts if not unicodedata.combining(p))
    if unicodedata.category(lacking) == "Sc":  # A currency's sign gives way to its name.
        plain = unicodedata.name(lacking).removesuffix(" SIGN").lower()
    escaped = lacking.encode("ascii", "backslashreplace").decode()
    return plain if plain.isascii() else escaped, error.start + 1

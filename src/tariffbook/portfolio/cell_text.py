"""Typed cells as text and as JSON, with every digit kept."""

import json
from collections.abc import Sequence
from datetime import date, time
from decimal import Decimal

from tariffbook.portfolio.table import Absent, Cell, Faulty, Formatted

_json_scalar = json.JSONEncoder(ensure_ascii=False).encode


def cell_text(cell: Cell, decimal_mark: str = ".") -> str:
    if type(cell) is str:
        return cell
    if type(cell) is Decimal:
        text = str(cell)
        # Written out, 1E+999999 would fill a megabyte.
        if "E" in text and abs(cell.adjusted()) < 100:
            text = f"{cell:f}"
        return text.replace(".", decimal_mark)
    if cell is None or cell is Absent.CELL:
        return ""
    if type(cell) is Formatted:
        text = cell_text(cell.shown, decimal_mark)
        # A format such as 00000 keeps the leading zeros of a code.
        width = 0 if cell.format.strip("0") else len(cell.format)
        return text + "%" if cell.is_percentage else text.zfill(width)
    if type(cell) is Faulty:
        return cell.text
    return str(cell) if isinstance(cell, date | time) else cell_json(cell)


def column_texts(cells: Sequence[Cell], decimal_mark: str) -> list[str]:
    """As `cell_text` gives them, but faster for a column of amounts."""
    if set(map(type, cells)) == {Decimal} and "E" not in (joined := " ".join(map(str, cells))):
        return joined.replace(".", decimal_mark).split()
    return [cell_text(cell, decimal_mark) for cell in cells]


def cell_json(cell: Cell) -> str:
    if type(cell) is str or cell is None or isinstance(cell, int):
        return _json_scalar(cell)
    if type(cell) is Decimal:
        return cell_text(cell) if cell.is_finite() else _json_scalar(str(cell))
    if isinstance(cell, dict):
        members = (f"{_json_scalar(name)}: {cell_json(value)}" for name, value in cell.items())
        return f"{{{', '.join(members)}}}"
    if isinstance(cell, list | tuple):
        return f"[{', '.join(map(cell_json, cell))}]"
    text = cell_text(cell)
    is_number = type(cell) is Formatted and isinstance(cell.value, int | Decimal)
    return text if is_number and text == cell_text(cell.value) else _json_scalar(text)


def encodable(text: str) -> str:
    """JSON can spell half a character, which UTF-8 cannot: it keeps its escape."""
    return text if text.isascii() else text.encode("utf-8", "backslashreplace").decode()

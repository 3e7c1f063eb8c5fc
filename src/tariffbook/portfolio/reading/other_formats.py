"""Formats that are not read, each known by its content, and what to do with one."""

import re
from collections.abc import Collection

_SAVE = "open it in a spreadsheet and save it as XLSX or CSV"
_UNPACK = "unpack it first"
_EXPORT = "export the table as XLSX or CSV"
_BY_SIGNATURE = {
    b"\xd0\xcf\x11\xe0": "is an old XLS workbook, or has a password: save it as plain XLSX or CSV",
    b"%PDF-": f"is a PDF document: {_EXPORT} from the program that made it",
    b"{\\rtf": f"is an RTF document: {_EXPORT}",
    b"PAR1": f"is a Parquet file: {_EXPORT}",
    b"SQLite format": f"is an SQLite database: {_EXPORT}",
    b"\x1f\x8b": f"is packed with gzip: {_UNPACK}",
    b"\xfd7zXZ": f"is packed with xz: {_UNPACK}",
    b"7z\xbc\xaf": f"is a 7z archive: {_UNPACK}",
    b"Rar!\x1a": f"is a RAR archive: {_UNPACK}",
}
_BY_PART = {
    "content.xml": f"is an OpenDocument file (ODS), which is not read: {_SAVE}",
    "xl/workbook.bin": f"is a binary XLSB workbook, which is not read: {_SAVE}",
    "index/document.iwa": f"is an Apple Numbers file: {_EXPORT}",
    "word/document.xml": f"is a Word document: copy the table into a spreadsheet, and {_EXPORT}",
}
_BY_TEXT = {
    r"<\?xml.*office:spreadsheet": f"is an XML spreadsheet, not XLSX: {_SAVE}",
    r"(?=<|MIME-Version).*<(?:html|table)\b": f"is a web page (HTML), whatever its name: {_SAVE}",
    r"<\?xml": f"is XML, which is not read: {_EXPORT}",
    r"\[\s*\{|\{\s*\n": "is one JSON document, not JSON Lines: put each case on a line of its own",
}


def fault_of_bytes(start: bytes) -> str | None:
    return next((fault for mark, fault in _BY_SIGNATURE.items() if start.startswith(mark)), None)


def fault_of_archive(parts: Collection[str]) -> str | None:
    other = None if "_rels/.rels" in parts else f"is a ZIP archive, not a workbook: {_UNPACK}"
    return next((fault for part, fault in _BY_PART.items() if part in parts), other)


def fault_of_text(start: str) -> str | None:
    faults = _BY_TEXT.items()
    return next((fault for form, fault in faults if re.match(f"(?is){form}", start.lstrip())), None)

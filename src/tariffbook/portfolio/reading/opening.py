"""Opening a portfolio. Its content tells its format, whatever its name."""

import codecs
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from tariffbook.core.display import number
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.fields import Field
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import encoding_of_stream
from tariffbook.portfolio.reading.delimited import read_csv
from tariffbook.portfolio.reading.header import Table
from tariffbook.portfolio.reading.json_lines import first_fault, read_jsonl
from tariffbook.portfolio.reading.text_file import TextFile
from tariffbook.portfolio.table import BATCH_CHARACTERS, MOST_COLUMNS

_ZIP = b"PK\x03\x04"
_JSON_OBJECT = re.compile(r'\s*\{\s*"')
# Formats that are not read, each known by its content, and what to do with one.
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
_BY_TEXT = {
    r"<\?xml.*office:spreadsheet": f"is an XML spreadsheet, not XLSX: {_SAVE}",
    r"(?=<|MIME-Version).*<(?:html|table)\b": f"is a web page (HTML), whatever its name: {_SAVE}",
    r"<\?xml": f"is XML, which is not read: {_EXPORT}",
    r"\[\s*\{|\{\s*\n": "is one JSON document, not JSON Lines: put each case on a line of its own",
}


@contextmanager
def opened(source: str, case: Field, sheet: str | None, encoding: str | None) -> Iterator[Table]:
    """The table in a file, or on standard input for `-`."""
    name = "standard input" if source == "-" else source
    with TemporaryDirectory(prefix="tariffbook-") as scratch:
        try:
            path = rereadable(source, Path(scratch))
            table = _table(path, name, case, sheet, encoding, Path(scratch))
        except OSError as error:
            raise FileProblem(name, f"cannot be read: {error.strerror or error}") from None
        if len(table.headings) > MOST_COLUMNS:
            raise FileProblem(name, f"has too many columns: the limit is {number(MOST_COLUMNS)}")
        yield table


def rereadable(source: str, scratch: Path) -> Path:
    """A table is read twice, so what comes through a pipe is first kept."""
    if source != "-" and Path(source).is_file():
        return Path(source)
    if source != "-" and Path(source).is_char_device():
        raise FileProblem(source, "is not a file. To read standard input, give -")
    copy = scratch / ("standard input" if source == "-" else Path(source).name)
    with (
        nullcontext(sys.stdin.buffer) if source == "-" else Path(source).open("rb") as pipe,
        copy.open("wb") as stream,
    ):
        shutil.copyfileobj(pipe, stream)
    return copy


def _table(
    path: Path, name: str, case: Field, sheet: str | None, encoding: str | None, scratch: Path
) -> Table:
    with path.open("rb") as stream:
        signature = stream.read(16)
        stream.seek(0)
        if signature.startswith(_ZIP):
            from tariffbook.portfolio.reading.xlsx.sheet_table import read_xlsx

            return read_xlsx(path, name, case, sheet, scratch)
        for mark, fault in _BY_SIGNATURE.items():
            if signature.startswith(mark):
                raise FileProblem(name, fault)
        if sheet is not None:
            raise FileProblem(name, "is not a workbook, so --sheet does not apply")
        file = TextFile(path, name, _known(encoding) if encoding else encoding_of_stream(stream))
    table = _text_table(file, case)
    if encoding or not file.encoding.startswith("cp"):
        return table
    remark = f"Read as Windows-{file.encoding[2:]}; if letters look wrong, pass --encoding"
    return replace(table, remarks=[remark])


def _text_table(file: TextFile, case: Field) -> Table:
    with file.opened() as stream:
        start = stream.read(BATCH_CHARACTERS)
    if not start.strip() and len(start) < BATCH_CHARACTERS:
        raise FileProblem(file.name, "is empty")
    for form, fault in _BY_TEXT.items():
        if re.match(f"(?is){form}", start.lstrip()):
            raise FileProblem(file.name, fault)
    if _JSON_OBJECT.match(start) or file.name.lower().endswith((".jsonl", ".ndjson")):
        table = read_jsonl(file)
        if table.headings:
            return table
        if _JSON_OBJECT.match(start):
            raise first_fault(file)
    return read_csv(file, case)


def _known(encoding: str) -> str:
    try:
        "".encode(encoding)
    except (LookupError, ValueError):
        raise InvalidCase("--encoding", f"{encoding!r} is not known; try utf-8 or cp1250") from None
    return codecs.lookup(encoding).name

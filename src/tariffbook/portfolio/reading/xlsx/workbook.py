"""The parts of a workbook that its sheets rely on."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from zipfile import ZipFile

from tariffbook.core.display import number
from tariffbook.portfolio.reading.xlsx.markup import (
    Attributes,
    Elements,
    Handler,
    Strings,
    Unreadable,
    parse,
)
from tariffbook.portfolio.table import EPOCH_1904

MOST_UNPACKED_BYTES = 1_000_000_000
MOST_PACKING = 300
"""Real workbooks unpack to about ten times their size."""
_SMALL_BYTES = 20_000_000

_OTHER_FORMATS = {
    "content.xml": "an OpenDocument file (ODS), which is not read",
    "xl/workbook.bin": "a binary XLSB workbook, which is not read",
    "index/document.iwa": "an Apple Numbers file",
    "word/document.xml": "a Word document",
}
_BUILT_IN_FORMATS = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    **dict.fromkeys([5, 6, 37, 38, 41, 42], "#,##0"),
    **dict.fromkeys([7, 8, 39, 40, 43, 44], "#,##0.00"),
    **dict.fromkeys([14, 15, 16, 17, *range(27, 37), *range(50, 59)], "yyyy-mm-dd"),
    **dict.fromkeys([18, 19, 20, 21, 45, 47], "hh:mm:ss"),
    22: "yyyy-mm-dd hh:mm",
    46: "[h]:mm:ss",
}


@dataclass(frozen=True)
class Sheet:
    name: str
    part: str
    is_hidden: bool


class Workbook:
    def __init__(self, archive: ZipFile) -> None:
        _limit_size(archive)
        self.archive = archive
        # Some exports name a part in one case and point to it in another.
        self.parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        for part, kind in _OTHER_FORMATS.items():
            if part in self.parts:
                raise Unreadable(f"is {kind}: save its table from a spreadsheet as XLSX or CSV")
        if "_rels/.rels" not in self.parts:
            raise Unreadable("is a ZIP archive, not a workbook: unpack it first")
        (main,) = (part for kind, part in self._related("").values() if kind == "officeDocument")
        book, related = self._elements(main), self._related(main)
        self.sheets = [
            Sheet(sheet["name"], related[sheet["id"]][1], "idden" in sheet.get("state", ""))
            for sheet in book.named("sheet")
            if related.get(sheet["id"], ("",))[0] == "worksheet"
        ]
        is_1904 = _is_set(book.named("workbookPr"), "date1904")
        self.epoch = EPOCH_1904 if is_1904 else date(1899, 12, 30)
        self.awaits_calculation = _is_set(book.named("calcPr"), "fullCalcOnLoad")
        by_kind = {kind: part for kind, part in related.values() if part in self.parts}
        self.formats = self._formats(by_kind["styles"]) if "styles" in by_kind else []
        shared = Strings()
        if "sharedStrings" in by_kind:
            list(self.parse(by_kind["sharedStrings"], shared))
        self.strings = shared.strings

    def parse(self, part: str, handler: Handler) -> Iterator[None]:
        """Feed a part to a handler, pausing after each stretch."""
        with self.archive.open(self.parts[part]) as stream:
            yield from parse(stream, handler)

    def _elements(self, part: str) -> Elements:
        elements = Elements()
        list(self.parse(part, elements))
        return elements

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one points to, by its id."""
        folder, name = posixpath.split(part)
        links = self._elements(posixpath.join(folder, "_rels", f"{name}.rels"))
        return {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/").lower(),
            )
            for link in links.named("Relationship")
        }

    def _formats(self, part: str) -> list[str]:
        """The number format of each style; empty for the general one."""
        styles = self._elements(part)
        own = {int(f["numFmtId"]): f["formatCode"] for f in styles.named("numFmt", "numFmts")}
        codes = _BUILT_IN_FORMATS | own
        used = (codes.get(int(xf.get("numFmtId") or 0), "") for xf in styles.named("xf", "cellXfs"))
        return ["" if code.lower() in ("general", "@") else code for code in used]


def _is_set(elements: list[Attributes], name: str) -> bool:
    return any(element.get(name) in ("1", "true") for element in elements)


def _limit_size(archive: ZipFile) -> None:
    unpacked = sum(part.file_size for part in archive.infolist())
    packed = sum(part.compress_size for part in archive.infolist())
    if unpacked > min(MOST_UNPACKED_BYTES, max(_SMALL_BYTES, MOST_PACKING * packed)):
        raise Unreadable(
            f"unpacks to {number(unpacked)} bytes: the limit is {number(MOST_UNPACKED_BYTES)}, "
            f"and {MOST_PACKING} times its packed size. Save it as CSV"
        )

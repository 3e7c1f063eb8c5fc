"""Streaming through the XML of a workbook's parts."""

import re
from collections.abc import Iterator
from typing import IO, Protocol
from xml.parsers import expat

from tariffbook.core.display import number
from tariffbook.portfolio.table import MOST_CELL_CHARACTERS

Attributes = dict[str, str]
_STRETCH_BYTES = 262_144
_MOST_TAG_BYTES = 2_000_000
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Unreadable(Exception):
    """The workbook passes a limit, or is none. The message says which."""


class Handler(Protocol):
    def start(self, tag: str, attributes: Attributes) -> None: ...
    def end(self, tag: str) -> None: ...
    def text(self, text: str) -> None: ...


class Text:
    """Gathers the text of one cell from its runs, without the phonetic ones."""

    def __init__(self) -> None:
        self.gathered = ""
        self.is_open = self.is_phonetic = False

    def text(self, text: str) -> None:
        if self.is_open and not self.is_phonetic:
            self.gathered += text
            if len(self.gathered) > MOST_CELL_CHARACTERS:
                limit = number(MOST_CELL_CHARACTERS)
                raise Unreadable(f"a cell is too long: the limit is {limit} characters")

    def take(self) -> str:
        text, self.gathered = self.gathered, ""
        if "_x" not in text:
            return text
        # Each escape is a unit of UTF-16, so two of them may make one character.
        units = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
        return units.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


class Strings(Text):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        self.is_open = tag == "t"
        self.is_phonetic |= tag == "rPh"

    def end(self, tag: str) -> None:
        self.is_open = False
        self.is_phonetic &= tag != "rPh"
        if tag == "si":
            self.strings.append(self.take())


class Elements(Text):
    """Every element of a small part, as its parent's tag, its own, and its attributes."""

    def __init__(self) -> None:
        super().__init__()
        self.open = [""]
        self.found: list[tuple[str, str, Attributes]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        plain = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        self.found.append((self.open[-1], tag, plain))
        self.open.append(tag)

    def end(self, tag: str) -> None:
        self.open.pop()

    def named(self, tag: str, parent: str | None = None) -> list[Attributes]:
        return [found for above, own, found in self.found if own == tag and parent in (None, above)]


def parse(stream: IO[bytes], handler: Handler) -> Iterator[None]:
    """Feed XML to a handler, with no prefix on its tags, pausing after each stretch."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.CharacterDataHandler = handler.text
    parser.StartElementHandler = lambda tag, found: handler.start(tag.rpartition(":")[2], found)
    parser.EndElementHandler = lambda tag: handler.end(tag.rpartition(":")[2])
    while data := stream.read(_STRETCH_BYTES):
        parser.Parse(data)
        if stream.tell() - parser.CurrentByteIndex > _MOST_TAG_BYTES:
            raise ValueError("a tag never ends")
        yield
    parser.Parse(b"", True)
    yield


def _refuse_doctype(*_: object) -> None:
    raise ValueError("it declares a document type")

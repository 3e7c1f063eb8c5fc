"""Text files as people save them."""

import codecs
import re
from pathlib import Path
from typing import BinaryIO

from tariffbook.core.display import number
from tariffbook.files.errors import FileProblem

_SAMPLE_BYTES = 65_536
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HIGH = rb"[\x8c\x8f\x9c\x9f\xa3\xa5\xaf\xb3\xb8\xb9\xbf-\xff]"
_LATIN_PAIR = re.compile(rb"[A-Za-z]" + _HIGH + b"|" + _HIGH + rb"[A-Za-z]")
# Two Russian letters, or the sign of the euro or the rouble as Windows-1251 has it.
_CYRILLIC_PAIR = re.compile(rb"[\xc0-\xff]{2}|\x88|[ \d]\xf0(?![A-Za-z])")
_UTF8_LETTER = re.compile(rb"[\xc3-\xc5][\x80-\xbf][A-Za-z]|(?:[\xd0\xd1][\x80-\xbf]){2}")


def encoding_of(sample: bytes, *, is_whole: bool = True) -> str:
    """UTF-8, 16 or 32, or Windows-1250 or 1251. A sample that is not whole may end mid-letter."""
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    if sample.count(0) * 20 > len(sample):
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample, final=is_whole)
    except UnicodeDecodeError:
        if len(_UTF8_LETTER.findall(sample)) > 2:
            return "utf-8"  # Damaged, and better refused than read as a code page.
        # Polish words mix ASCII with other letters; Russian words have no ASCII. General
        # detectors weigh more code pages and misjudge files with only a word or two to go by.
        is_cyrillic = len(_CYRILLIC_PAIR.findall(sample)) > len(_LATIN_PAIR.findall(sample))
        return "cp1251" if is_cyrillic else "cp1250"
    return "utf-8"


def encoding_of_stream(stream: BinaryIO) -> str:
    """The encoding of a file of any size, whose first accented letter may lie far down."""
    sample = stream.read(_SAMPLE_BYTES)
    if b"\0" in sample or sample.startswith(codecs.BOM_UTF8):
        return encoding_of(sample, is_whole=False)
    while len(sample) < 8 * _SAMPLE_BYTES and (more := stream.read(_SAMPLE_BYTES)):
        # Plain ASCII tells nothing, but a stretch of it may not be dropped from inside a letter.
        if not (more.isascii() and sample[-1:].isascii()):
            sample += more
    return encoding_of(sample, is_whole=not stream.read(1))


def read_stream(stream: BinaryIO, name: object, most_bytes: int) -> str:
    """The whole text, with `\\n` for every kind of line end."""
    data = stream.read(most_bytes + 1)
    if len(data) > most_bytes:
        raise FileProblem(name, f"is too large: the limit is {number(most_bytes)} bytes")
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FileProblem(name, f"is not {encoding} text: save it as UTF-8", line) from None
    if "\0" in text:
        raise FileProblem(name, "is not a text file: save it as plain text, in UTF-8")
    return re.sub(r"\r+\n?" if "\r\r\n" in text else r"\r\n?", "\n", text).lstrip("\ufeff")


def read_text(path: Path, most_bytes: int) -> str:
    try:
        with path.open("rb") as stream:
            return read_stream(stream, path, most_bytes)
    except OSError as error:
        raise FileProblem(path, f"cannot be read: {error.strerror}") from None

"""Parting the lines of an original into cells: at tabs, wide gaps and bars, or as CSV."""

import csv
import re
from collections.abc import Iterator, Mapping
from itertools import groupby, islice

_GAP = r"\s{%d,}|\s?(?:\.{4,}|(?:\. ){3,}\.?|…{2,})\s*"
_QUOTED = re.compile(r'"[^"]*"')
_MIXED = re.compile(r"\s.*\d|\d.*\s")
# No number has such a comma, and no sentence.
_PARTING = {",": re.compile(r"[^\d\s],\S|\d,[^\d\s]|\.\d+,\d+\.\d"), ";": re.compile(r"\S;\S")}


def cells_in(lines: Mapping[int, str]) -> dict[int, list[str]]:
    """By line. One of running text is a single cell. Each cell has single spaces."""
    sample = "\n".join(islice(lines.values(), 2_000))
    is_double_spaced = not re.search(r"\w[^\S\t\n]\w", sample) and re.search(r"\w  \w+  \w", sample)
    gap = re.compile(_GAP % (3 if is_double_spaced and "   " in sample else 2))
    cells, spaced = dict(_separated(lines)), {}
    for number, line in lines.items():
        if number in cells:
            continue
        if "\t" in line:
            cells[number] = line.split("\t")
        elif line.count("|") > 1 or " | " in line:
            cells[number] = line.strip().removeprefix("|").removesuffix("|").split("|")
        else:
            cells[number] = gap.split(line.strip())
            if len(cells[number]) > 1:
                spaced[number] = cells[number]
    for _, run in groupby(enumerate(spaced), lambda at: at[1] - at[0]):
        cells.update(_aligned({number: spaced[number] for _, number in run}, lines))
    return {number: [" ".join(cell.split()) for cell in cells[number]] for number in lines}


def _separated(lines: Mapping[int, str]) -> Iterator[tuple[int, list[str]]]:
    """CSV starts at a line that can be nothing else, and goes on while the lines are as wide."""
    mark, width, last = "", 0, 0
    for number, line in lines.items():
        if "\t" in line or ("," not in line and ";" not in line):
            continue
        goes_on = number == last + 1 and not line.endswith((".", ":"))
        if goes_on and len(cells := _split(line, mark)) == width:
            last = number
            yield number, cells
            continue
        bare = _QUOTED.sub("x", line) if '"' in line else line
        for sign in (s for s in ";," if _PARTING[s].search(bare) and f"{s} " not in bare):
            cells = _split(line, sign)
            is_followed = len(_split(lines.get(number + 1, ""), sign)) == len(cells)
            is_tidy = len(cells) > 2 and not any(map(_MIXED.search, cells))
            if (is_followed or is_tidy) and "  " not in bare and not bare.endswith((".", ":")):
                mark, width, last = sign, len(cells), number
                yield number, cells
                break


def _split(line: str, mark: str) -> list[str]:
    if mark and '"' in line and len(line) < csv.field_size_limit():
        return next(csv.reader([line], delimiter=mark, skipinitialspace=True))
    return line.split(mark) if mark else [line]


def _aligned(run: Mapping[int, list[str]], lines: Mapping[int, str]) -> dict[int, list[str]]:
    """Gaps leave no trace of an empty cell, so a short line's cells go under a full one's."""
    full = max(reversed([*run]), key=lambda number: len(run[number]))
    columns, padded = _spans(run[full], lines[full]), {}
    for number, cells in run.items():
        if len(cells) < len(columns):
            places = [_nearest(span, columns) for span in _spans(cells, lines[number])]
            if len(set(places)) == len(places):
                under = dict(zip(places, cells, strict=True))
                padded[number] = [under.get(place, "") for place in range(max(places) + 1)]
    return padded


def _spans(cells: list[str], line: str) -> list[tuple[int, int]]:
    spans, end = [], 0
    for cell in cells:
        start = line.index(cell, end)
        spans.append((start, end := start + len(cell)))
    return spans


def _nearest(span: tuple[int, int], columns: list[tuple[int, int]]) -> int:
    apart = [min(abs(span[0] - start), abs(span[1] - end)) for start, end in columns]
    return apart.index(min(apart))

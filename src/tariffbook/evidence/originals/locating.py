"""Finding each pinned passage in an original that may have been revised.

Only fingerprints are known of the old text. Two passages may read alike, so the order of the
passages decides which is which. What is left between those found belongs to those that were not.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from tariffbook.evidence.originals.source import Source
from tariffbook.scenarios.passages import HEADINGS, MOST_LINES, Passage, Span

State = Literal["unchanged", "moved", "changed", "unpinned"]
# A passage is still found if it is broken into this many times its lines, and some more.
_REWRAPPING, _SPARE_LINES = 2, 40
_MOST_TWINS = 20
# Beyond so many runs of lines, a passage is looked for only near where it is expected.
_MOST_WINDOWS, _MOST_WINDOWS_NEAR = 3_000_000, 200_000


@dataclass(frozen=True)
class Location:
    state: State
    spans: tuple[Span | None, ...]
    """Where each run is now, or None if it is gone. For a changed run this is a best guess."""


class _Run(NamedTuple):
    span: Span
    fingerprint: str


def locate(passages: Mapping[str, Passage], source: Source) -> dict[str, Location]:
    runs_of = {
        name: [_Run(*pair) for pair in zip(passage.lines, passage.fingerprints, strict=True)]
        for name, passage in passages.items()
        if passage.is_pinned
    }
    runs = sorted({run for found in runs_of.values() for run in found})
    places = _places(runs, source)
    in_order = _longest_chain(runs, places)
    found = in_order | _displaced(runs, places, in_order)
    stated = [span for name in passages.keys() - runs_of for span in passages[name].lines]
    guessed = _guesses([run for run in runs if run not in found], in_order, found, stated, source)
    locations = {}
    for name, passage in passages.items():
        if name not in runs_of:
            state: State = "changed" if passage.fingerprints else "unpinned"
            locations[name] = Location(state, passage.lines)
            continue
        spans = tuple(found.get(run) or guessed[run] for run in runs_of[name])
        is_whole = found.keys() >= set(runs_of[name])
        if not is_whole or (name != HEADINGS and _is_torn(runs_of[name], found, in_order)):
            locations[name] = Location("changed", spans)
        else:
            locations[name] = Location("unchanged" if spans == passage.lines else "moved", spans)
    return locations


def _places(runs: list[_Run], source: Source) -> dict[_Run, list[Span]]:
    """Wherever each run's text stands now."""
    places = {r: [r.span] if source.fingerprint(r.span) == r.fingerprint else [] for r in runs}
    if all(places.values()):
        return places
    windows: dict[str, list[Span]] = {run.fingerprint: [] for run in runs}
    longest = max(run.span[1] - run.span[0] + 1 for run in runs)
    reach = min(longest * _REWRAPPING + _SPARE_LINES, len(source.lines))
    if reach * len(source.lines) > _MOST_WINDOWS:
        return _places_near(runs, source)
    for first in range(len(source.lines)):
        for span, mark in source.windows(first, range(first, first + reach)):
            if mark in windows:
                windows[mark].append(span)
    for run in runs:
        # A run that stands where it stood keeps any blank lines that it was written with.
        own = source.numbers_in(run.span)
        spans = (run.span if source.numbers_in(s) == own else s for s in windows[run.fingerprint])
        places[run] = sorted(spans, key=lambda span: abs(span[0] - run.span[0]))[:_MOST_TWINS]
    return places


def _places_near(runs: list[_Run], source: Source) -> dict[_Run, list[Span]]:
    """In a long original, each run is expected to have moved as far as the one before it."""
    places: dict[_Run, list[Span]] = {}
    shift = 0
    for run in runs:
        found = (span for span, mark in _near(run, shift, source) if mark == run.fingerprint)
        if span := next(found, None):
            shift = span[1] - run.span[1]
            is_still = source.places_of(span) == source.places_of(run.span)
            span = run.span if is_still else span
        places[run] = [span] if span else []
    return places


def _near(run: _Run, shift: int, source: Source) -> Iterator[tuple[Span, str]]:
    length = run.span[1] - run.span[0]
    reach = max(_MOST_WINDOWS_NEAR // (length + 2 * _SPARE_LINES), _SPARE_LINES)
    expected = bisect_left(source.numbers, run.span[0] + shift)
    for first in sorted(
        range(expected - reach, expected + reach), key=lambda at: abs(at - expected)
    ):
        if 0 <= first < len(source.numbers):
            last = bisect_left(source.numbers, source.numbers[first] + length)
            yield from source.windows(first, range(last - _SPARE_LINES, last + _SPARE_LINES))


def _overlap(one: Span, other: Span) -> bool:
    return one[0] <= other[1] and other[0] <= one[1]


def _longest_chain(runs: list[_Run], places: Mapping[_Run, list[Span]]) -> dict[_Run, Span]:
    """The most runs that can keep their order; of equal chains, the one that shifts least."""
    links = [(run, span) for run in runs for span in places[run]]
    scores: list[tuple[int, int, int]] = []
    for run, span in links:
        shift = span[0] - run.span[0]
        best = (1, -abs(shift), -1)
        for index, (length, steadiness, _) in enumerate(scores):
            earlier, place = links[index]
            is_shared = _overlap(earlier.span, run.span)
            follows = _overlap(place, span) if is_shared else place[1] < span[0]
            if follows and earlier != run:
                jump = abs(shift - (place[0] - earlier.span[0]))
                best = max(best, (length + 1, steadiness - jump, index))
        scores.append(best)
    chain = {}
    index = max(range(len(scores)), key=scores.__getitem__, default=-1)
    while index >= 0:
        chain[links[index][0]] = links[index][1]
        index = scores[index][2]
    return chain


def _displaced(
    runs: list[_Run], places: Mapping[_Run, list[Span]], in_order: Mapping[_Run, Span]
) -> dict[_Run, Span]:
    """Runs that stand out of order, on lines that no other has a claim to."""
    found = dict(in_order)
    for run in (run for run in runs if run not in in_order):
        taken = [span for other, span in found.items() if not _overlap(other.span, run.span)]
        free = [span for span in places[run] if not any(_overlap(span, other) for other in taken)]
        if free:
            found[run] = free[0]
    return found


def _is_torn(runs: list[_Run], found: Mapping[_Run, Span], in_order: Mapping[_Run, Span]) -> bool:
    """Whether one part of a clause, such as a table's row, went elsewhere without the rest."""
    now = [found[run] for run in sorted(runs)]
    return now != sorted(now) or len({run in in_order for run in runs}) > 1


def _lines(spans: Iterable[Span]) -> set[int]:
    return {line for first, last in spans for line in range(first, last + 1)}


def _between(lines: list[int], before: int, after: int) -> list[int]:
    return lines[bisect_left(lines, before + 1) : bisect_left(lines, after)]


def _guesses(
    lost: list[_Run],
    in_order: Mapping[_Run, Span],
    found: Mapping[_Run, Span],
    stated: list[Span],
    source: Source,
) -> dict[_Run, Span | None]:
    if not lost:
        return {}
    taken = _lines([*found.values(), *stated])
    free = [line for line in source.lines if line not in taken]
    wanted = sorted(_lines(run.span for run in lost))
    fixed = {0: 0, MOST_LINES + 1: MOST_LINES + 1}
    for run, (first, last) in in_order.items():
        fixed |= {old: min(first + old - run.span[0], last) for old in _lines([run.span])}
        fixed[run.span[1]] = last
    now = {old: [new] for old, new in fixed.items()}
    for before, after in pairwise(sorted(fixed)):
        olds = _between(wanted, before, after)
        news = _between(free, fixed[before], fixed[after]) if olds else []
        shifted = {line + fixed[before] - before: line for line in olds}
        is_shifted = shifted.keys() >= set(news)
        for place, new in enumerate(news):
            share = olds[place * len(olds) // len(news)]
            now.setdefault(shifted[new] if is_shifted else share, []).append(new)
    lines = {run: [new for old in _lines([run.span]) for new in now.get(old, ())] for run in lost}
    return {run: (min(new), max(new)) if new else None for run, new in lines.items()}

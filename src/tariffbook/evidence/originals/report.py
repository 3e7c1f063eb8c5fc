"""Each original held against its clauses: complete, faithful and current."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tariffbook.core.parameters.tables import without_collecting
from tariffbook.evidence.originals.headings import substance_in
from tariffbook.evidence.originals.languages import Language
from tariffbook.evidence.originals.locating import Location, State, locate
from tariffbook.evidence.originals.restatement import (
    Restatement,
    language_in,
    restatements_of,
)
from tariffbook.evidence.originals.source import (
    NO_TEXT,
    Printing,
    Source,
    file_of,
    pin_command,
    read_source,
    require_folder,
)
from tariffbook.evidence.originals.spotting import Figure
from tariffbook.evidence.originals.tables.comparing import Compared
from tariffbook.evidence.originals.verifying import Verification
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.catalogue import Catalogue, Entry
from tariffbook.scenarios.model import Problem, summed_up
from tariffbook.scenarios.passages import FILE_NAME, HEADINGS, Original, Span, written


@dataclass(frozen=True)
class OriginalText:
    """A passage as it stands in the user's original now."""

    state: State
    spans: tuple[Span, ...]
    """Empty if the passage is gone."""
    lines: dict[int, str]
    """By number, without the blank ones. This is the user's text: escape it."""

    @property
    def text(self) -> str:
        return "\n".join(self.lines.values())

    @property
    def place(self) -> str:
        """Such as "line 40" or "lines 9-24, 31"."""
        return f"line{'s' * (len(self.lines) != 1)} {written(self.spans)}"


@dataclass(frozen=True)
class OriginalReport:
    """If the file cannot be read, there is only the problem that says so."""

    language: str
    problems: list[Problem]
    lines: int = 0
    """All that are not blank."""
    lines_in_clauses: int = 0
    headings: dict[int, str] = field(default_factory=dict)
    """The lines set aside as titles and page headers."""
    figures: int = 0
    """Each counted once for every line that prints it."""
    figures_found: int = 0
    clauses: dict[str, OriginalText] = field(default_factory=dict)
    tables: dict[str, Compared] = field(default_factory=dict)
    """By the parameter's name. One whose passage has changed is not among them."""

    def __str__(self) -> str:
        if not self.clauses:
            return "the original could not be read"
        if not self.lines and not self.problems:
            return "only the insurer's own files, with no text to compare"
        return (
            f"{self.lines_in_clauses} of {self.lines} lines in clauses, {len(self.headings)} in "
            f"headings; {self.figures_found} of {self.figures} figures found"
        )


def unpinned(catalogue: Catalogue, only: str | None = None) -> Iterator[Problem]:
    """These need no original to be found out."""
    for tariff, original in catalogue.originals.items():
        names = [name for name, passage in original.passages.items() if not passage.is_pinned]
        if names and only in (None, tariff):
            message = f"No passage is recorded for {', '.join(names)}. Run: {pin_command(original)}"
            yield Problem(catalogue.name_of(original.path), 1, message)


def check_originals(
    catalogue: Catalogue,
    sources: Path | None,
    only: str | None = None,
    restatements: Mapping[Entry, Restatement] | None = None,
) -> dict[str, OriginalReport]:
    """By tariff, for those whose original is in `sources` or is kept. Others are not checked.

    A caller that has the catalogue's `restatements` hands them in, to save reading them again.
    """
    restated = (restatements or restatements_of(catalogue, only)).values()
    wanted = {t: original for t, original in catalogue.originals.items() if only in (None, t)}
    files = {t: file for t, original in wanted.items() if (file := file_of(original, sources))}
    if sources:
        require_folder(sources)
        named = {tariff: sources / f"{tariff}.txt" for tariff in wanted if wanted[tariff].has_text}
        # A folder with none of them is a slip, and must not pass for a check.
        files = files if any(map(Path.exists, named.values())) else named
    reports = {}
    for tariff, original in wanted.items():
        if file := files.get(tariff):
            try:
                source = read_source(file, catalogue.name_of(file))
            except FileProblem as error:
                message = f"The original of {tariff} {error.message}"
                problem = Problem(catalogue.name_of(file), error.line or 1, message)
                reports[tariff] = OriginalReport(original.language, [problem])
                continue
            reports[tariff] = report_on(catalogue, tariff, source, restated)
        elif not original.has_text:
            reports[tariff] = report_on(catalogue, tariff, NO_TEXT, restated)
    return reports


@without_collecting()
def report_on(
    catalogue: Catalogue, tariff: str, source: Source, restated: Iterable[Restatement]
) -> OriginalReport:
    original = catalogue.originals[tariff]
    texts = {name: text_at(at, source) for name, at in locate(original.passages, source).items()}
    entries = {entry.id: entry for entry in catalogue.of_kind("clause", tariff)}
    owners: dict[int, tuple[str, ...]] = {}
    for clause in original.clauses:
        for line in texts[clause].lines:
            owners[line] = (*owners.get(line, ()), clause)
    titles = texts[HEADINGS].lines if HEADINGS in texts else {}
    headings = {line: text for line, text in titles.items() if line not in owners}
    language = language_in(original)
    restatements = {r.clause.id: r for r in restated if r.clause.tariff == tariff}
    passages = {r: texts[clause].lines for clause, r in restatements.items()}
    verification = Verification(Printing(source, language), passages)
    figures, missing = 0, {clause: list[Problem]() for clause in original.clauses}
    restating = {
        own: [restatements[c] for c in own if c in restatements] for own in {*owners.values()}
    }
    for line, own in owners.items():
        count, unstated = verification.unstated(line, restating[own])
        figures += count
        missing[own[0]] += (_missing(f, line, [entries[c] for c in own], source) for f in unstated)
    problems = [
        *_changes(original, texts, entries, catalogue.name_of(original.path), source),
        *summed_up(_strays(source, owners, headings, language)),
        *(problem for found in missing.values() for problem in summed_up(found)),
    ]
    tables: dict[str, Compared] = {}
    for clause, restatement in restatements.items():
        text, is_expected = texts[clause], bool(original.clauses[clause].lines)
        if (text.lines or not is_expected) and text.state != "changed":
            place = f"{source.path}, {text.place}" if is_expected else "it has no lines"
            problems += verification.faults(restatement, place)
            tables |= {n: t for n, t in verification.tables.items() if n in restatement.names}
    return OriginalReport(
        original.language,
        problems,
        lines=len(source.lines),
        lines_in_clauses=len(owners),
        headings=headings,
        figures=figures,
        figures_found=figures - sum(map(len, missing.values())),
        clauses={clause: texts[clause] for clause in original.clauses},
        tables=tables,
    )


def text_at(location: Location, source: Source) -> OriginalText:
    spans = tuple(span for span in location.spans if span and source.numbers_in(span))
    numbers = sorted({number for span in spans for number in source.numbers_in(span)})
    return OriginalText(location.state, spans, {n: source.lines[n] for n in numbers})


def _changes(
    original: Original,
    texts: Mapping[str, OriginalText],
    entries: Mapping[str, Entry],
    listing: str,
    source: Source,
) -> Iterator[Problem]:
    tariff, pin = original.path.parent.name, pin_command(original)
    for name, text in texts.items():
        subject = f"Clause {tariff}/{name}" if name in entries else "The text of the headings"
        if not text.lines and original.passages[name].lines:
            message = f"{subject} is not in {source.path}. Mend its lines in {FILE_NAME}."
        elif text.state == "changed":
            message = (
                f"{subject} has changed in the original: see {source.path}, {text.place}. "
                f"Bring the specification up to date, then run: {pin} --accept {name}"
            )
        else:
            continue
        yield entries[name].problem(message) if name in entries else Problem(listing, 1, message)


def _strays(
    source: Source,
    owners: Mapping[int, object],
    headings: Mapping[int, str],
    language: Language,
) -> Iterator[Problem]:
    mend = f"Add it to a clause's lines in {FILE_NAME}, drop that clause's fingerprint and pin it."
    for line in (line for line in source.lines if line not in owners):
        if line not in headings:
            yield Problem(source.path, line, f"This line belongs to no clause. {mend}")
        elif cause := substance_in(source.in_cells(line), language):
            yield Problem(source.path, line, f"This is no mere heading: {cause}. {mend}")


def _missing(figure: Figure, line: int, owners: list[Entry], source: Source) -> Problem:
    clauses = " or ".join(f"{owner.tariff}/{owner.id}" for owner in owners)
    return owners[0].problem(
        f"The figure {figure.text} ({source.path}:{line}) is not in the restatement of clause "
        f"{clauses}. Add it."
    )

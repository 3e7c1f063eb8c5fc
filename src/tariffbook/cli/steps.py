"""`tariffbook steps`: the phrasebook."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path

from tariffbook.cli import FINE
from tariffbook.cli.arguments import add_tariff
from tariffbook.files.atomic import write_text
from tariffbook.files.errors import FileProblem
from tariffbook.project import OURS, current_project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.steps.matching import phrases_for
from tariffbook.scenarios.writing.editor_file import HEADING, editor_file
from tariffbook.scenarios.writing.phrasebook import Listing, first_uses, listings
from tariffbook.scenarios.writing.skeletons import skeleton
from tariffbook.tariffs import load_tariff


def add_arguments(parser: ArgumentParser) -> None:
    add_tariff(parser, is_optional=True)
    parser.add_argument(
        "--editor",
        metavar="FILE.py",
        type=Path,
        help="write the file from which an editor's Cucumber extension completes phrases",
    )


def run(arguments: Namespace) -> int:
    project = current_project()
    tariffs = [load_tariff(arguments.tariff).id] if arguments.tariff else project.tariffs
    if arguments.editor:
        _write_for_editors(arguments.editor, tariffs)
        return FINE
    # The examples come from features, which for a shipped tariff are always at hand.
    catalogue = load_catalogue(project=OURS if arguments.tariff in OURS.tariffs else project)
    uses = first_uses(catalogue)
    tariffs = tariffs if arguments.tariff else catalogue.tariffs
    for tariff_id in (None, *tariffs):
        print(f"== {tariff_id or 'Every tariff'} ==\n")
        for listing in listings(tariff_id, uses):
            print(*_lines(listing), "", sep="\n")
        for name in load_tariff(tariff_id).calculations if tariff_id else ():
            print(f"-- {tariff_id} {name}: a skeleton to copy under 'Feature:' --\n")
            print(*skeleton(str(tariff_id), name), "", sep="\n")
    return FINE


def _lines(listing: Listing) -> Iterator[str]:
    calculations = ", ".join(listing.calculations)
    yield f"{listing.phrase.form}  [{calculations}]" if calculations else listing.phrase.form
    yield from (f"    {line}" for line in (listing.example.lines if listing.example else ()))
    if listing.required_by:
        yield f"    # Required by {', '.join(listing.required_by)}"
    yield from (f"    # {hint}" for hint in listing.hints)
    for needs in listing.needs:
        yield f"    # For {', '.join(needs.choices).replace('_', ' ')}:"
        yield from (f"    #   {line}" for line in needs.lines)


def _write_for_editors(path: Path, tariffs: Sequence[str]) -> None:
    if path.suffix != ".py":
        raise FileProblem(path, "must end in .py for editors to read it. Write, say, phrases.py")
    if path.is_file() and not path.read_bytes().startswith(HEADING.encode()):
        raise FileProblem(path, "holds something else, which would be lost. Choose another name")
    write_text(path, editor_file(phrase for tariff in tariffs for phrase in phrases_for(tariff)))
    print(f"Wrote {path}. Name it in the editor's setting cucumber.glue.")

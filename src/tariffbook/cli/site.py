"""`tariffbook site`: run the scenarios and build the site."""

import contextlib
import logging
import tempfile
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_amendments, add_evidence, amendments_of
from tariffbook.core.errors import InvalidCase
from tariffbook.project import current_project
from tariffbook.scenarios.running.amended import require_usable
from tariffbook.site.generate import generate
from tariffbook.site.publishing.build import build, publish, require_replaceable
from tariffbook.site.publishing.serve import server_for
from tariffbook.site.publishing.settings import settings_of, write_config

log = logging.getLogger(__name__)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", metavar="PATH", nargs="*", type=Path, help="your own features to add"
    )
    parser.add_argument(
        "--tariff", action="append", default=[], help="only this tariff; give it again for more"
    )
    parser.add_argument("--out", metavar="DIR", type=Path, help="default: site")
    parser.add_argument(
        "--markdown", metavar="DIR", type=Path, help="write only the Markdown and its mkdocs.yml"
    )
    parser.add_argument("--serve", action="store_true", help="then serve it, until Ctrl-C")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000, or a free one")
    add_evidence(parser)
    add_amendments(parser)


def run(arguments: Namespace) -> int:
    out = arguments.markdown or arguments.out or Path("site")
    if arguments.markdown and (arguments.out or arguments.serve):
        raise InvalidCase("--markdown", "builds no site, so it cannot go with --out or --serve")
    require_replaceable(out)
    if not 0 <= arguments.port <= 65535:
        raise InvalidCase("--port", "must lie from 0 to 65535")
    project = current_project().narrowed(arguments.tariff)
    # So that a slip in either is told before the long run.
    settings_of(project)
    amendments = amendments_of(arguments)
    require_usable(amendments, project.tariffs, "which this site does not hold")
    print("Running the scenarios and building the site…", flush=True)
    with tempfile.TemporaryDirectory(prefix="tariffbook-") as name:
        folder, features = Path(name), [*arguments.paths, *arguments.features]
        evidence = arguments.sources, arguments.sign_offs
        log.info("Running the scenarios")
        generated = generate(folder / "docs", project, features, *evidence, amendments)
        for text in (*generated.faults, *generated.remarks):
            print(text, end="\n\n")
        write_config(folder, project, generated.navigation)
        log.info("Building the pages")
        (publish if arguments.markdown else build)(folder, out)
    log.info("")  # Serving is no work to report.
    print(generated.summary)
    if arguments.markdown:
        print(f"The Markdown is in {out}. Build it there with `mkdocs build` or `zensical build`.")
    else:
        print(f"The site is in {out / 'index.html'}")
    if arguments.serve:
        with server_for(out, arguments.port) as server, contextlib.suppress(KeyboardInterrupt):
            print(f"Serving it at http://127.0.0.1:{server.server_port}/ until Ctrl-C", flush=True)
            server.serve_forever()
    return FINE if generated.is_sound else FAILED

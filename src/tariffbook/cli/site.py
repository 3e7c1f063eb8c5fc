"""`tariffbook site`: run the scenarios and build the site."""

import contextlib
import tempfile
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_evidence
from tariffbook.core.errors import InvalidCase
from tariffbook.site.build import build, publish, require_replaceable, write_config
from tariffbook.site.generate import generate
from tariffbook.site.serve import server_for


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", metavar="PATH", nargs="*", type=Path, help="your own features to add"
    )
    parser.add_argument("--out", metavar="DIR", type=Path, help="default: site")
    parser.add_argument(
        "--markdown", metavar="DIR", type=Path, help="write only the Markdown and its mkdocs.yml"
    )
    parser.add_argument("--serve", action="store_true", help="then serve it, until Ctrl-C")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000, or a free one")
    add_evidence(parser)


def run(arguments: Namespace) -> int:
    out = arguments.markdown or arguments.out or Path("site")
    if arguments.markdown and (arguments.out or arguments.serve):
        raise InvalidCase("--markdown", "builds no site, so it cannot go with --out or --serve")
    require_replaceable(out)
    if not 0 <= arguments.port <= 65535:
        raise InvalidCase("--port", "must lie from 0 to 65535")
    print("Running the scenarios and building the site…", flush=True)
    with tempfile.TemporaryDirectory(prefix="tariffbook-") as folder:
        project, features = Path(folder), [*arguments.paths, *arguments.features]
        generated = generate(project / "docs", features, arguments.sources, arguments.sign_offs)
        for text in (*generated.faults, *generated.remarks):
            print(text, end="\n\n")
        write_config(project, generated.navigation)
        (publish if arguments.markdown else build)(project, out)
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

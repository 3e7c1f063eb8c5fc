"""`tariffbook site`: run the scenarios and build the site."""

import contextlib
import tempfile
from argparse import ArgumentParser, Namespace
from pathlib import Path

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_evidence
from tariffbook.core.errors import InvalidCase
from tariffbook.site.build import build, require_replaceable
from tariffbook.site.generate import generate
from tariffbook.site.serve import server_for


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", metavar="PATH", nargs="*", type=Path, help="your own features to add"
    )
    parser.add_argument(
        "--out", metavar="DIR", type=Path, default=Path("site"), help="default: site"
    )
    parser.add_argument("--serve", action="store_true", help="then serve it, until Ctrl-C")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000, or a free one")
    add_evidence(parser)


def run(arguments: Namespace) -> int:
    out, features = arguments.out, [*arguments.paths, *arguments.features]
    require_replaceable(out)
    if not 0 <= arguments.port <= 65535:
        raise InvalidCase("--port", "must lie from 0 to 65535")
    print("Running the scenarios and building the site…", flush=True)
    with tempfile.TemporaryDirectory(prefix="tariffbook-") as docs:
        generated = generate(Path(docs), features, arguments.sources, arguments.sign_offs)
        for text in (*generated.faults, *generated.remarks):
            print(text, end="\n\n")
        build(Path(docs), generated.navigation, out)
    print(f"{generated.summary}\nThe site is in {out / 'index.html'}")
    if arguments.serve:
        with server_for(out, arguments.port) as server, contextlib.suppress(KeyboardInterrupt):
            print(f"Serving it at http://127.0.0.1:{server.server_port}/ until Ctrl-C", flush=True)
            server.serve_forever()
    return FINE if generated.is_sound else FAILED

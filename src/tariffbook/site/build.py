"""Building the site with MkDocs, and serving it."""

import errno
import logging
import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from tariffbook.files.bundled import MKDOCS_CONFIG
from tariffbook.files.errors import FileProblem
from tariffbook.site.pages import Navigation

_MARK_OF_A_SITE = "assets/tariffbook.css"


def require_replaceable(out: Path) -> None:
    """MkDocs empties the folder that it builds into."""
    if not out.exists() or (out / _MARK_OF_A_SITE).is_file():
        return
    if not out.is_dir() or any(not path.name.startswith(".") for path in out.iterdir()):
        raise FileProblem(
            out, "holds other files, which a build would erase. Choose another --out."
        )


def build(docs: Path, navigation: Navigation, out: Path) -> None:
    os.environ["NO_MKDOCS_2_WARNING"] = "1"
    from mkdocs.commands.build import build as build_with_mkdocs
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    logging.basicConfig(format="%(message)s", level=logging.WARNING)
    try:
        config = load_config(
            str(MKDOCS_CONFIG),
            docs_dir=str(docs),
            site_dir=str(out.resolve()),
            nav=navigation,
            hooks=[],
        )
        build_with_mkdocs(config)
    except MkDocsException as error:
        raise FileProblem(out, f"MkDocs could not build the site: {error}") from None
    finally:
        # So that a build that was interrupted can be replaced too.
        (out / _MARK_OF_A_SITE).parent.mkdir(parents=True, exist_ok=True)
        (out / _MARK_OF_A_SITE).touch()


class _Handler(SimpleHTTPRequestHandler):
    # Some systems have these wrong, and a browser then refuses the calculator's runtime.
    extensions_map = {  # noqa: RUF012
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".wasm": "application/wasm",
    }

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests are of no interest to someone reading the site."""


class _Server(ThreadingHTTPServer):
    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that leaves a page drops its connections, which is no fault."""


def server_for(folder: Path, port: int) -> ThreadingHTTPServer:
    """A server for this machine alone, on `port` or, if that is taken, on a free one."""
    handler = partial(_Handler, directory=str(folder))
    try:
        return _Server(("127.0.0.1", port), handler)
    except OSError as error:
        if error.errno != errno.EADDRINUSE:
            raise
        return _Server(("127.0.0.1", 0), handler)

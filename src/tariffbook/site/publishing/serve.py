"""Serving a built site to this machine."""

import errno
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any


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
    def server_bind(self) -> None:
        # On Windows, reusing an address takes over a port that another program is serving.
        self.allow_reuse_address = sys.platform != "win32"
        super().server_bind()

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that leaves a page drops its connections, which is no fault."""


def server_for(folder: Path, port: int) -> ThreadingHTTPServer:
    """A server for this machine alone, on `port` or, if that is taken, on a free one."""
    handler = partial(_Handler, directory=str(folder))
    try:
        return _Server(("127.0.0.1", port), handler)
    except OSError as error:
        # Windows denies access to a port that is reserved, or held exclusively.
        if error.errno not in (errno.EADDRINUSE, errno.EACCES):
            raise
        return _Server(("127.0.0.1", 0), handler)

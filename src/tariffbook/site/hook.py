"""Makes plain `mkdocs build` and `mkdocs serve` work in a checkout. A thin caller of `generate`."""

import atexit
import json
import logging
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer

from tariffbook.files.bundled import DOCS, FEATURES, PACKAGE

log = logging.getLogger("mkdocs.hooks.tariffbook")


@cache
def _scratch() -> Path:
    folder = tempfile.mkdtemp(prefix="tariffbook-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder, "docs")


def on_config(config: MkDocsConfig) -> None:
    shutil.rmtree(_scratch(), ignore_errors=True)
    # A new process each time, so that `serve` runs the code as it is now.
    command = [sys.executable, "-m", "tariffbook.site.generate", str(_scratch())]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise PluginError(done.stderr)
    generated = json.loads(done.stdout)
    config.docs_dir, config.nav = str(_scratch()), generated["navigation"]
    for fault in generated["faults"]:
        log.warning(fault)
    for line in (*generated["remarks"], generated["summary"]):
        log.info(line)


def on_serve(server: LiveReloadServer, **_: object) -> None:
    server.unwatch(str(_scratch()))
    for folder in (DOCS, FEATURES, PACKAGE):
        server.watch(str(folder))

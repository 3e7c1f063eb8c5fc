"""Makes plain `mkdocs build` and `mkdocs serve` work in a checkout. A thin caller of `generate`."""

import atexit
import json
import logging
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import event_priority

from tariffbook.project import OURS, PACKAGE

log = logging.getLogger("mkdocs.hooks.tariffbook")
_state: dict[str, str] = {}


@cache
def _scratch() -> Path:
    folder = tempfile.mkdtemp(prefix="tariffbook-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder, "docs")


def on_startup(command: str, **_: object) -> None:
    _state["command"] = command


def on_config(config: MkDocsConfig) -> None:
    shutil.rmtree(_scratch(), ignore_errors=True)
    # A new process each time, so that `serve` runs the code as it is now.
    command = [sys.executable, "-P", "-m", "tariffbook.site.generate", str(_scratch())]
    command += os.environ.get("TARIFFBOOK_TARIFFS", "").split()
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise PluginError(done.stderr)
    generated = json.loads(done.stdout)
    config.docs_dir, config.nav = str(_scratch()), generated["navigation"]
    _state["fault"] = "" if generated["is_sound"] else generated["summary"]
    # No warnings: being strict, MkDocs would stop the server that is to show the faults.
    for line in (*generated["faults"], *generated["remarks"], generated["summary"]):
        log.info(line)


@event_priority(-200)
def on_post_build(**_: object) -> None:
    """Fail a build last of all, when the site is whole and shows why."""
    if _state["fault"] and _state.get("command") != "serve":
        raise PluginError(f"The site is built, but the specification fails: {_state['fault']}")


def on_serve(server: LiveReloadServer, **_: object) -> None:
    server.unwatch(str(_scratch()))
    for folder in (OURS.docs, OURS.features, PACKAGE):
        server.watch(str(folder))

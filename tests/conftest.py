import compileall
import gc
import importlib
import io
import json
import linecache
import os
import re
import shutil
import subprocess
import sys
import threading
import time
import tomllib
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from fractions import Fraction
from functools import cache
from html import unescape
from urllib.parse import unquote, urlsplit

import pytest
from hypothesis import HealthCheck, settings

from tariffbook import Result, tariffs
from tariffbook.cli import main
from tariffbook.project import PACKAGE
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.scenarios.running.trial import perform_row
from tariffbook.site.publishing.npm import Package, Unavailable, fetch
from tariffbook.site.publishing.serve import server_for

pytest_plugins = ["tariffbook.pytest_plugin"]
collect_ignore = ["released"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


# Chromium draws parts of each window's toolbar as web pages, which doubles the cost of a tab.
NO_TOOLBAR = (
    "--disable-features=InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
    "WebUIOmniboxFullPopup,SpareRendererForSitePerProcess"
)


# Optimising all of Pyodide costs more than a short-lived tab gains by it.
FEW_OPTIMISED = "--js-flags=--wasm-tiering-budget=200000000"


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than the cores, as a browser's tests spend some of their time waiting."""
    return (os.cpu_count() or 1) + 1


def pytest_sessionstart(session):
    """Hundreds of tests start a process, and each would compile all where that is not cached."""
    gc.set_threshold(50_000)  # The collected tests are a large heap to go through each time.
    if not hasattr(session.config, "workerinput"):
        compileall.compile_dir(PACKAGE, quiet=2)


def pytest_collection_modifyitems(items):
    """While one worker builds the site, the other has work that needs none. Then what is slow."""
    order = {"test_built_site.py": 0, "scenarios": 1, "browser": 2, "projects": 3, "site": 4}
    items.sort(key=lambda item: order.get(item.path.name, order.get(item.path.parent.name, 5)))


def skip_unless_required(reason):
    (pytest.fail if os.environ.get("TARIFFBOOK_REQUIRE_BROWSER") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def tariffbook():
    """Run the real command. Whatever it is given, it must not end in a traceback."""

    def run(*arguments, cwd=None, stdin=None, env=None):
        done = subprocess.run(
            [sys.executable, "-m", "tariffbook", *map(str, arguments)],
            capture_output=True,
            encoding="utf-8",
            cwd=cwd,
            input=stdin,
            env={**os.environ, "PYTHONIOENCODING": "utf-8", **(env or {})},
        )
        assert "Traceback" not in done.stdout + done.stderr, done.stdout + done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def browser():
    # The shell is the same engine without the browser around it, at two thirds of the cost.
    names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        skip_unless_required("no Chromium on PATH, so the browser tests cannot run")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(
            executable_path=executable, args=[NO_TOOLBAR, FEW_OPTIMISED]
        )
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def site_dir(tariffbook, tmp_path_factory):
    """The real site, built once for all workers, in a folder that stands for a sub-path."""
    own = tmp_path_factory.getbasetemp()
    shared = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "real-site"
    out, report = shared / "www" / "some" / "path", shared / "report"
    try:
        shared.mkdir()
    except FileExistsError:
        give_up = time.monotonic() + 900
        while not (shared / "ended").exists() and time.monotonic() < give_up:
            time.sleep(0.2)
    else:
        try:
            done = tariffbook("site", "--out", out, cwd=tmp_path_factory.mktemp("empty"))
            report.write_text(f"exit {done.returncode}\n{done.stdout}{done.stderr}", "utf-8")
        finally:
            (shared / "ended").touch()
    assert report.read_text("utf-8").startswith("exit 0\n"), report.read_text("utf-8")
    return out


@pytest.fixture(scope="session")
def without_search():
    """Indexing the site's words takes each page seconds, so only tests of the search do it."""
    index = {"config": {"lang": ["en"], "separator": " ", "pipeline": [], "fields": {}}, "docs": []}
    # A route would do, but it turns the browser's cache off and holds up every request.
    script = f"""const open = XMLHttpRequest.prototype.open;
        XMLHttpRequest.prototype.open = function (method, url, ...rest) {{
            const index = URL.createObjectURL(new Blob([{json.dumps(json.dumps(index))}]));
            open.call(this, method, /search_index.json$/.test(url) ? index : url, ...rest);
        }}"""
    return lambda page: page.add_init_script(script)


@pytest.fixture(scope="session")
def axe(npm_package):
    pinned = "29348999450cdf2849a8e70b7912fc2da85a849da39c0d0d5394f51d4a9ed95c"
    return npm_package(Package("axe-core", "4.14.1", {"axe.min.js": pinned})) / "axe.min.js"


@pytest.fixture(scope="session")
def site_url(site_dir):
    with server_for(site_dir.parents[1], 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/some/path/"
        server.shutdown()


@pytest.fixture(scope="session")
def specification():
    return load_catalogue()


@pytest.fixture(scope="session")
def assert_steps_lead_to_amount():
    """Redo a result's steps in exact fractions, as a reader with a pencil would."""

    def check(result):
        total = Fraction(0)
        for step in result.steps:
            value = Fraction(step.value or 0)
            if step.operation == "round":
                assert abs(value - total) < Fraction(10) ** step.value.as_tuple().exponent
                total = value
            elif step.operation != "show":
                total = total + value if step.operation == "add" else total * value
                assert abs(total - Fraction(step.total)) < Fraction(1, 10**60)
        assert result.amount is None or total == Fraction(result.amount)

    return check


@pytest.fixture(scope="session")
def npm_package():
    def fetched(package):
        try:
            return fetch(package)
        except Unavailable as error:
            skip_unless_required(error.reason)

    return fetched


@pytest.fixture(scope="session")
def priced_outcomes(specification):
    """Every calculation in the scenarios that gives a result."""
    priced = []
    for row in (row for scenario in specification.scenarios for row in scenario.rows):
        priced += [
            outcome for outcome in perform_row(row).outcomes if isinstance(outcome.answer, Result)
        ]
    return priced


@pytest.fixture(scope="session")
def assert_links_arrive():
    @cache
    def ids_of(page):
        return set(re.findall(r'<[^<>]* id="([^"]+)"', page.read_text("utf-8")))

    def with_parts(page):
        """The page, and all that joins it when its folds are opened."""
        script = page.with_suffix(".parts.js")
        text = (
            script.read_text("utf-8").partition("=")[2].rstrip(";\n") if script.exists() else "{}"
        )
        parts = json.loads(text)
        whole = page.read_text("utf-8") + "".join(parts.values())
        assert set(re.findall(r'data-part="(\w+)"', whole)) == parts.keys()
        return whole

    def arrives(page, url):
        target = (page.parent / unquote(url.path)).resolve() if url.path else page
        # Such a fragment is a case or a draft, which the page's script reads.
        anchor = "" if "=" in url.fragment else unquote(url.fragment)
        is_inside = not (url.scheme or url.netloc or url.path.startswith("/"))
        return is_inside and target.exists() and (not anchor or anchor in ids_of(target))

    def check(site):
        pattern = re.compile(r'<[^<>]* (?:href|src)="(?!data:)([^"]+)"')
        links = {(p, link) for p in site.rglob("*.html") for link in pattern.findall(with_parts(p))}
        assert len(links) > 500
        assert [(p.name, to) for p, to in links if not arrives(p, urlsplit(unescape(to)))] == []

    return check


class Scratch:
    """A folder whose projects count as installed, and commands run there in this process."""

    def __init__(self, folder, patch):
        self.folder, self.patch, self.home = folder, patch, folder
        self.paths = [folder / ".metadata"]
        patch.setattr(sys, "dont_write_bytecode", True)

    def new(self, name="acme-boats"):
        assert self.run("new", self.folder / name).returncode == 0
        self.install(self.folder / name)
        return self

    def install(self, home):
        """What `pip install -e .` leaves, without its build."""
        about = tomllib.loads((home / "pyproject.toml").read_text("utf-8"))["project"]
        points = about["entry-points"]["tariffbook.tariffs"]
        record = self.paths[0] / f"{about['name'].replace('-', '_')}-0.dist-info"
        record.mkdir(parents=True, exist_ok=True)
        (record / "METADATA").write_text(f"Name: {about['name']}\nVersion: 0\n")
        lines = (f"{name} = {package}\n" for name, package in points.items())
        (record / "entry_points.txt").write_text("[tariffbook.tariffs]\n" + "".join(lines))
        self.home = home
        self.paths.append(home / "src")
        self.patch.setattr(sys, "path", [*map(str, self.paths), *sys.path])
        self.forget()

    @property
    def env(self):
        """For another process."""
        return {"PYTHONPATH": os.pathsep.join(map(str, self.paths))}

    def run(self, *arguments, cwd=None):
        self.forget()
        out, err = io.StringIO(), io.StringIO()
        with chdir(cwd or self.home), redirect_stdout(out), redirect_stderr(err):
            status = main([*map(str, arguments)])
        return subprocess.CompletedProcess(arguments, status, out.getvalue(), err.getvalue())

    def edit(self, path, old, new):
        """Replace the first."""
        text = (self.home / path).read_text(encoding="utf-8")
        assert old in text
        (self.home / path).write_text(text.replace(old, new, 1), encoding="utf-8")

    def forget(self):
        """As a new process would know nothing of the projects here."""
        for name in tariffs._loaded.keys() - {*tariffs.shipped_ids()}:
            del tariffs._loaded[name]
        for name, module in [*sys.modules.items()]:
            if name.startswith("tariffbook."):
                for value in vars(module).values():
                    getattr(value, "cache_clear", int)()
            elif str(self.folder) in repr(getattr(module, "__spec__", None)):
                del sys.modules[name]
        importlib.invalidate_caches()
        linecache.clearcache()


@pytest.fixture(scope="session")
def scratch_in():
    @contextmanager
    def opened(folder):
        with pytest.MonkeyPatch.context() as patch:
            scratch = Scratch(folder, patch)
            yield scratch
        scratch.forget()

    return opened


@pytest.fixture
def scratch(scratch_in, tmp_path):
    with scratch_in(tmp_path) as opened:
        yield opened

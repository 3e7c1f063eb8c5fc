import zipfile

from tariffbook.project import PACKAGE
from tariffbook.scenarios.running.results import Run
from tariffbook.site.publishing.redistributed import PYODIDE
from tariffbook.site.tryit.page import write_try_it


def test_without_the_runtime_the_pages_are_still_written(specification, tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(tmp_path / "empty"))
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    _, reason = write_try_it(tmp_path, specification, Run([]), ())
    assert "pyodide@314.0.8 is not in the cache" in reason
    page = (tmp_path / "pzu-appraisers/try.md").read_text(encoding="utf-8")
    assert "built without Pyodide" in page
    assert "492.91" in page
    assert not (tmp_path / "assets/try/pyodide").exists()


def test_the_browser_gets_the_very_same_modules(site_dir, npm_package):
    npm_package(PYODIDE)
    with zipfile.ZipFile(site_dir / "assets/try/tariffbook.zip") as archive:
        assert "tariffbook/tariffs/pzu_appraisers/premium.py" in archive.namelist()
        for name in (name for name in archive.namelist() if name.startswith("tariffbook/")):
            assert archive.read(name) == (PACKAGE.parent / name).read_bytes()

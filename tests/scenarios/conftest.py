import pytest

from tariffbook.scenarios.catalogue import load_files
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.through_pytest import run_scenarios


@pytest.fixture
def check(tmp_path, monkeypatch):
    """Run one file. Gives the run, and all that is wrong as the analyst reads it."""
    monkeypatch.chdir(tmp_path)

    def run(content, plugins=()):
        path = tmp_path / "my.feature"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        catalogue = load_files([path.relative_to(tmp_path)])
        done = run_scenarios(catalogue.scenarios, plugins)
        return done, [*map(str, catalogue.problems), *(text for _, _, text in failures(done))]

    return run

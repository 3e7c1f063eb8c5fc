"""The README's and the guides' examples are run as written."""

import doctest
import re
import shlex

import pytest

from tariffbook.project import OURS

README = (OURS.home / "README.md").read_text(encoding="utf-8")


def blocks(text, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", text)


def test_the_readmes_quote_prints_what_it_shows(tariffbook):
    (block,) = blocks(README, "console")
    command, _, output = block.partition("\n")
    assert tariffbook(*shlex.split(command)[2:]).stdout.strip() == output.strip()


@pytest.mark.parametrize(("index", "rows"), [(0, 1), (1, 4)])
def test_the_analysts_scenarios_pass(tariffbook, tmp_path, index, rows):
    features = blocks((OURS.docs / "analyst.md").read_text(encoding="utf-8"), "gherkin")
    (tmp_path / "my.feature").write_text(features[index], encoding="utf-8")
    done = tariffbook("check", "my.feature", cwd=tmp_path)
    assert done.stdout.endswith(f"\n{rows} passed; 0 to mend\n")
    assert "Remark" not in done.stdout


def test_the_developers_guide_runs():
    session = "\n".join(blocks((OURS.docs / "developer.md").read_text(encoding="utf-8"), "pycon"))
    guide = doctest.DocTestParser().get_doctest(session, {}, "developer.md", None, 0)
    result = doctest.DocTestRunner().run(guide)
    assert result.attempted
    assert not result.failed

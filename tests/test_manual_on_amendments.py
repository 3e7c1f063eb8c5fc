"""The manual's page on amendments is run as written."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from tariffbook.cli import main

PAGE = (Path(__file__).parents[1] / "docs/amendments.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGE)


@pytest.fixture(autouse=True)
def its_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r'(?ms)^```\w+ title="(.*?)"\n(.*?)^```', PAGE):
        (tmp_path / name).write_text(text, encoding="utf-8")


@pytest.mark.parametrize("block", blocks("console"), ids=lambda block: block.split()[2])
def test_a_command_prints_what_is_shown(tariffbook, block):
    command, _, shown = block.partition("\n")
    done = tariffbook(*shlex.split(command)[2:])
    assert done.returncode == 0
    assert doctest.OutputChecker().check_output(shown, done.stdout, doctest.ELLIPSIS), done.stdout


def test_the_other_commands_work():
    lines = [line for block in blocks("sh") for line in block.splitlines() if "site" not in line]
    assert [main(shlex.split(line, comments=True)[1:]) for line in lines] == [0, 0]


def test_the_python_runs():
    session = doctest.DocTestParser().get_doctest("".join(blocks("pycon")), {}, "page", None, 0)
    assert tuple(doctest.DocTestRunner().run(session)) == (0, 4)

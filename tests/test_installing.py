"""What each way of installing gives, and the machines that it must work on."""

import io
import os
import re
import subprocess
import sys
import tomllib

import jsonschema
import pytest

from tariffbook import InvalidCase, calculate, case_schema
from tariffbook.cli import main
from tariffbook.project import OURS, PACKAGE
from tariffbook.tariffs import load_tariff, tariff_ids

EVERY_CALCULATION = """
import tariffbook
from tariffbook.tariffs import load_tariff, tariff_ids
for tariff in tariff_ids():
    for name, calculation in load_tariff(tariff).calculations.items():
        print(tariffbook.calculate(tariff, name, calculation.example).to_json()["amount"])
"""


def bare_python(*arguments):
    """With -S, nothing that pip installed can be imported."""
    env = {**os.environ, "PYTHONPATH": str(PACKAGE.parent), "PYTHONIOENCODING": "utf-8"}
    command = [sys.executable, "-S", *arguments]
    return subprocess.run(command, env=env, capture_output=True, encoding="utf-8")


def test_calculating_needs_no_dependency():
    done = bare_python("-c", EVERY_CALCULATION)
    assert (done.returncode, "492.91" in done.stdout.split()) == (0, True), done.stderr
    case = ("--guarantee-sum", "100000", "--net-revenue", "1")
    assert "570.00 PLN" in bare_python("-m", "tariffbook", "quote", "pzu-appraisers", *case).stdout


def test_quoting_under_an_amendment_needs_no_dependency(tmp_path):
    case, amendment = str(tmp_path / "case.toml"), str(tmp_path / "amendment.toml")
    assert main(["example", "pzu-appraisers", "-o", case]) == 0
    assert main(["parameters", "pzu-appraisers", "-o", amendment]) == 0
    files = ("--case", case, "--amend", amendment)
    done = bare_python("-m", "tariffbook", "quote", "pzu-appraisers", *files)
    assert done.returncode == 0, done.stderr


def test_a_command_that_needs_a_dependency_says_so():
    done = bare_python("-m", "tariffbook", "site")
    assert done.returncode == 2
    assert re.fullmatch(r"tariffbook: this needs \w+, .* without --no-deps\.\n", done.stderr)


def test_node_is_an_extra_that_each_command_of_the_readme_asks_for():
    project = tomllib.loads((OURS.home / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert not [name for name in project["dependencies"] if "node" in name]
    readme = (OURS.home / "README.md").read_text(encoding="utf-8")
    posix = re.findall(r"(?m)^python3 -m venv .*", readme)
    assert [command.count('".[node') for command in posix] == [1, 1]
    on_windows = [
        command.replace("python3", "py").replace(".venv/bin/", ".\\.venv\\Scripts\\").split(" && ")
        for command in posix
    ]
    blocks = re.findall(r"(?ms)^```bat\n(.*?)^```", readme)
    assert [block.splitlines() for block in blocks] == on_windows
    assert not re.search("['&]", "".join(blocks))


def test_a_sign_of_any_currency_gives_way_to_its_name(monkeypatch):
    monkeypatch.setattr(sys, "stderr", io.TextIOWrapper(io.BytesIO(), "ascii", write_through=True))
    assert main(["5 € or 5 ₴"]) == 2
    assert b"5 euro or 5 hryvnia" in sys.stderr.buffer.getvalue()


@pytest.mark.parametrize("encoding", ["cp1251", "cp1250", "cp866", "cp437"])
def test_redirected_output_has_plain_stand_ins_and_no_escapes(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding))
    case = ("--insured", "individual", "--sum-insured", "1500000", "--term-months", "18")
    assert main(["quote", "ru-valuers", *case]) == main(["tariffs"]) == 0
    printed = sys.stdout.buffer.getvalue().decode(encoding)
    assert "\\" not in printed
    assert re.search(r" [x×] \d", printed)
    assert re.search("Sp[oó][lł]dzielca", printed)


@pytest.mark.parametrize("tariff", [*map(load_tariff, tariff_ids())], ids=tariff_ids())
def test_the_schema_takes_null_just_where_the_reader_does(tariff):
    for name, calculation in tariff.calculations.items():
        schema = jsonschema.Draft202012Validator(case_schema(tariff.id, name))
        unstated = {field.name: None for field in calculation.case.children}
        assert schema.is_valid({**unstated, **calculation.example})
        calculate(tariff.id, name, {**unstated, **calculation.example})
        for field in calculation.case.children:
            case = {**calculation.example, field.name: None}
            assert schema.is_valid(case) != field.required
            if field.required:
                with pytest.raises(InvalidCase, match="is required"):
                    calculate(tariff.id, name, case)

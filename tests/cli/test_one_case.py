import json

import pytest

import tariffbook as package
from tariffbook.tariffs import load_tariff, tariff_ids

QUOTE = ("quote", "pzu-appraisers")
FLAGS = ("--guarantee-sum", "100000", "--net-revenue", "600 000,00 zł", "--claim-free-years", "9")
TOML = """\
guarantee_sum = 100000
net_revenue = 400000.00
concluded_on = 2015-01-01

[[history]]
start = 2012-01-01
end = 2013-12-31

[[history]]
start = 2014-01-01
end = 2014-12-31
"""
JSON = """\
{"guarantee_sum": 100000, "net_revenue": 400000.00, "concluded_on": "2015-01-01",
 "history": [
   {"start": "2012-01-01", "end": "2013-12-31"},
   {"start": "2014-01-01",
    "end": "2014-12-31"}
]}
"""


def test_the_statement_prices_the_other_readings(tariffbook):
    done = tariffbook(*QUOTE, *FLAGS, "--continuation", "--recourse-waiver", "yes")
    assert done.returncode == 0
    assert "Premium: 492.91 PLN" in done.stdout
    assert "discount-base=base-only gives 521.55 PLN" in done.stdout
    assert "after-claim" not in done.stdout


def test_json_has_the_promised_fields(tariffbook):
    found = json.loads(
        tariffbook(*QUOTE, *FLAGS, "--reading", "discount-base=base-only", "--json").stdout
    )
    assert list(found) == [
        *("tariff", "calculation", "version", "amount", "currency", "details", "steps"),
        *("readings", "notes", "alternatives"),
    ]
    assert (found["amount"], found["version"]) == ("484.50", package.__version__)
    assert list(found["steps"][0]) == ["clause", "label", "operation", "value", "total"]
    assert found["alternatives"][-1]["amount"] == "458.85"


@pytest.mark.parametrize(("name", "text"), [("case.toml", TOML), ("case.json", JSON)])
def test_a_case_file_is_read_and_its_fault_is_placed(tariffbook, tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-16")
    assert "487.35 PLN" in tariffbook(*QUOTE, "--case", name, cwd=tmp_path).stdout
    assert "487.35 PLN" in tariffbook(*QUOTE, "--case", "-", stdin=text).stdout
    flagged = tariffbook(*QUOTE, "--case", name, "--guarantee_sum=25000", cwd=tmp_path)
    assert "179.55 PLN" in flagged.stdout
    (tmp_path / name).write_text(text.replace("2014-12-31", "2013-12-30"))
    done = tariffbook(*QUOTE, "--case", name, cwd=tmp_path)
    assert done.returncode == 2
    assert f"{name}:{11 if text is TOML else 5}: history[1].end: " in done.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{\n"a": }', "standard input:2: case: is not valid JSON"),
        ("a = 1\nb = ", "is not valid TOML"),
        ('{"net_revenue": 1, "net_revenue": 2}', "twice"),
        ('{"guarantee_sum": NaN}', "finite"),
        ('{"guarantee_sum": 1e99999999999999999999}', "absurd"),
        ('{"a":' * 5_000, "nested too deeply"),
        ("a." * 5_000 + "a = 1", "nested too deeply"),
        (" " * 5_000_001, "too large"),
    ],
    ids=lambda value: value[:20],
)
def test_a_broken_case_file_is_invalid(tariffbook, text, cause):
    done = tariffbook(*QUOTE, "--case", "-", stdin=text)
    assert done.returncode == 2
    assert cause in done.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "error"),
    [
        (("--guarantee-sum", "1", "--net-revenue", "1"), 1, {"kind": "refused", "clause": "1"}),
        (("--guarantee-sum", "1"), 2, {"kind": "invalid", "field": "net_revenue"}),
        ((*FLAGS, "--continuaton"), 2, {"kind": "invalid", "field": "continuaton"}),
        ((*FLAGS, "--net-revenue", "5"), 2, {"kind": "invalid", "field": "net_revenue"}),
        (("--case", "absent.json"), 2, {"kind": "invalid", "file": "absent.json"}),
        (("--net-revenue",), 2, {"kind": "invalid", "field": "arguments"}),
    ],
)
def test_errors_come_as_json_with_their_exit_status(tariffbook, arguments, status, error):
    done = tariffbook(*QUOTE, "--json", *arguments)
    assert done.returncode == status
    assert json.loads(done.stdout)["error"].items() >= error.items()


@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        (("--version",), 0, package.__version__),
        (("--help",), 0, "corridor"),
        ((*QUOTE, "--help"), 0, "Guarantee sum (EUR)"),
        (("tariffs",), 0, "interpolation=linear (adopted)"),
        (("schema", "ru-valuers", "corridor"), 0, '"charged"'),
        (("steps", "ru-valuers"), 0, "Given a sum insured of 1 000 000 RUB"),
        (("qoute",), 2, "did you mean quote?"),
        (("quote", "pzu-apraisers"), 2, "did you mean pzu-appraisers?"),
        (("corridor", "pzu-appraisers"), 2, "no calculation 'corridor'"),
        (("quote",), 2, "TARIFF is one of"),
    ],
)
def test_help_and_listings(tariffbook, arguments, status, text):
    done = tariffbook(*arguments)
    assert done.returncode == status
    assert text in done.stdout + done.stderr


@pytest.mark.parametrize(
    ("tariff", "name"), [(t, name) for t in tariff_ids() for name in load_tariff(t).calculations]
)
def test_every_example_runs_on_an_ascii_terminal(tariffbook, tariff, name):
    case = tariffbook("example", tariff, name).stdout
    done = tariffbook(name, tariff, "--case", "-", stdin=case, env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, "")
    assert "Clause" in done.stdout
    assert tariffbook(name, tariff, "--help").returncode == 0

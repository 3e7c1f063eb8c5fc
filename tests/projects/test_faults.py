"""A slip in a tariff's code is told plainly, at its line, and stops no other tariff."""

import json
import re

import pytest

import tariffbook

CASE = ("--length", "10", "--racing", "--claim-free-years", "3")
# The module, what is replaced, with what, and a part of the message. The line is that of the edit.
AT_LOADING = [
    ("rules", "from decimal import Decimal", "import nothing", "No module named 'nothing'"),
    ("rules", "    if case.racing:", "    if case.racing", "SyntaxError: expected ':'"),
    ("rules", "from decimal import Decimal", "raise SystemExit(3)", "SystemExit: 3"),
    ("rules", "def premium(case: Boat,", "def premium(case,", "where Case is a @dataclass"),
    ("parameters", '"12.5%"', '"twelve%"', "The parameter racing_rate does not read"),
    ("parameters", '"12.5%"', "0.125", "as it is printed, in quotes"),
    ("parameters", '"12.5%"', '"€12"', "€ is no sign of the tariff's currencies"),
    ("parameters", "racing_rate: Decimal", "racing_rate: float", "annotate it as Decimal"),
    ("parameters", 'printed("3", "Racing surcharge", "12.5%")', "1", "Declare the parameter"),
    ("parameters", '"12.5%"', '"50 cents"', "to the coin_signs of its Currency"),
    ("inputs", '"Length", "metres"', '"Length", "£"', 'replace £ with "GBP"'),
    ("__init__", 'surcharge", "GBP"', 'surcharge", "€"', "one that the tariff declares"),
    ("__init__", '"£", coin', '"£", "p", coin', "50p would be 50 GBP"),
    ("inputs", "Annotated[bool,", "Annotated[float,", "racing cannot be of type float"),
    ("inputs", "Annotated[bool,", "Annotated[list[int],", "tuple[X, ...] for a list"),
    ("inputs", "Annotated[bool,", "Annotated[int | str,", "racing cannot be of type"),
    ("inputs", "Annotated[bool,", "Annotated[tuple[int, ...],", "choices or a dataclass"),
    ("inputs", "    racing:", "    reading:", "would take a flag that is in use"),
    ("__init__", "rule=premium,", 'rule=premium, governed_by="start",', "is no date input"),
    ("__init__", "rule=premium,", 'rule=premium, readings=("x",),', "does not declare"),
    ("__init__", '{"length": 10,', '{"lenght": 10,', "did you mean length?"),
    ("__init__", '{"length": 10,', '{"length": {10},', "JSON cannot hold"),
    ("__init__", '("with-racing", "base-only")', '"with-racing"', "two or more choices"),
    ("__init__", '"quote": C', '"Quote now": C', "becomes a command"),
    ("__init__", '    title="', '    id="other", title="', "Leave this out"),
]
AT_CALCULATING = [
    ("rules", "base * work.printed.racing_rate", "base / 0", "failed: DivisionByZero"),
    ("rules", "base * work.printed.racing_rate", "base * 0.125", "failed: TypeError"),
    ("rules", "report(surcharge=", "report(extra=", "The figure extra is not declared"),
    ("rules", 'reads("discount-base"', 'reads("basis"', "The reading basis is not declared"),
    ("rules", "{racing_rate} of", "{race_rate} of", "{race_rate} in the label"),
]


def edited(acme, module, old, new):
    """The place of the edit, as messages give it."""
    file = f"src/acme_boats/{module}.py"
    line = (acme.home / file).read_text("utf-8").partition(old)[0].count("\n") + 1
    acme.edit(file, old, new)
    return f"{file}:{line}: "


@pytest.mark.parametrize(("module", "old", "new", "message"), AT_LOADING + AT_CALCULATING)
def test_a_slip_is_told_at_its_line(acme, module, old, new, message):
    place = edited(acme, module, old, new)
    done = acme.run("quote", "acme-boats", *CASE)
    assert done.returncode == 2
    assert re.fullmatch(f"tariffbook: {re.escape(place)}.*{re.escape(message)}.*\n", done.stderr)


@pytest.mark.parametrize(("module", "old", "new", "message"), AT_CALCULATING)
def test_check_blames_the_tariff_and_not_itself(acme, module, old, new, message):
    place = edited(acme, module, old, new)
    done = acme.run("check")
    assert (done.returncode, place in done.stdout, message in done.stdout) == (1, True, True)
    assert "tariffbook itself" not in done.stdout


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('work.show("4"', 'work.refusal("4"', "Write `raise work.refusal(...)`"),
        ('work.add("3"', "work.add(3", "in quotes"),
    ],
)
def test_check_tells_a_citation_that_would_do_nothing(acme, old, new, message):
    place = edited(acme, "rules", old, new)
    done = acme.run("check")
    assert (done.returncode, place in done.stderr, message in done.stderr) == (2, True, True)


def test_an_edition_needs_a_governing_date_to_be_compared(acme):
    text = 'format = 1\ntariff = "acme-boats"\ntitle = "T"\nfrom = 2030-01-01\n[parameters]\n'
    (acme.home / "new.toml").write_text(text + 'racing_rate = "15%"')
    done = acme.run("compare", "new.toml")
    assert (done.returncode, "new.toml:4" in done.stderr) == (2, True)
    assert "governed_by" in done.stderr


def test_a_tariff_that_does_not_load_stops_no_other(acme):
    acme.edit("src/acme_boats/__init__.py", "TARIFF =", "tariff =")
    fault = "src/acme_boats/__init__.py:1: The tariff acme-boats is not declared"
    done = acme.run("--help")
    assert (done.returncode, fault in done.stdout, "pzu-glass" in done.stdout) == (0, True, True)
    done = acme.run("tariffs")
    assert (fault in done.stderr, "pzu-glass" in done.stdout) == (True, True)
    assert fault in acme.run("check").stderr
    selection = ("--tariff", "pzu-appraisers", "--clause", "7")
    assert acme.run("check", *selection, cwd=acme.folder).returncode == 0
    assert json.loads(acme.run("quote", "acme-boats", "--json").stdout)["error"]["kind"] == "broken"
    with pytest.warns(RuntimeWarning, match=fault):
        assert len(tariffbook.list_tariffs()) == 4
    with pytest.raises(RuntimeError, match=fault):
        tariffbook.calculate("acme-boats", "quote", {})


def test_a_lone_module_is_no_tariff(acme):
    (acme.home / "src/lone.py").touch()
    acme.edit("pyproject.toml", '= "acme_boats"', '= "lone"')
    acme.install(acme.home)
    assert "lone.py: The tariff acme-boats must be a package" in acme.run("check").stderr


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("{length}", "{lenght}", "names lenght, which is no input; did you mean length?"),
        ('"quote")', '"qoute")', "names qoute, which is no calculation"),
        ("given, when", "given, wen", "steps.py does not load: ImportError"),
    ],
)
def test_a_slip_in_the_phrases_stops_scenarios_but_no_quote(acme, old, new, message):
    place = edited(acme, "steps", old, new)
    done = acme.run("check")
    assert (done.returncode, place in done.stderr, message in done.stderr) == (2, True, True)
    assert acme.run("quote", "acme-boats", *CASE).returncode == 0


def test_a_rule_that_returns_its_amount_gives_no_amount(acme):
    acme.edit("src/acme_boats/rules.py", '    work.round("5")', "    return base")
    assert "rules.py:9: The rule returns a value" in acme.run("quote", "acme-boats", *CASE).stderr


def test_in_a_portfolio_a_rule_fails_only_its_row(acme):
    place = edited(acme, "rules", "base * work.printed.racing_rate", "base / 0")
    (acme.home / "in.csv").write_text("length,racing\n8,yes\n9,no\n")
    assert acme.run("batch", "acme-boats", "in.csv", "-o", "out.csv").returncode == 1
    _, first, second = (acme.home / "out.csv").read_text("utf-8").splitlines()
    assert (place in first, "260.00" in second) == (True, True)
    check = "\n\n    def _validate(self):\n        assert self.length < 9\n"
    acme.edit("src/acme_boats/inputs.py", "= None\n", f"= None{check}")
    acme.edit("src/acme_boats/__init__.py", '"length": 10', '"length": 8')
    done = acme.run("batch", "acme-boats", "in.csv", "-o", "out.csv")
    assert "src/acme_boats/inputs.py:16: The code of acme-boats failed" in done.stderr


def test_a_clause_without_quotes_is_told_by_quote_too(acme):
    acme.edit("src/acme_boats/rules.py", 'work.round("5")', "work.round(5)")
    case = acme.home / "case.json"
    case.write_text(acme.run("example", "acme-boats").stdout)
    done = acme.run("quote", "acme-boats", "--case", case)
    assert done.returncode == 2
    assert "rules.py:" in done.stderr
    assert 'in quotes: "5"' in done.stderr


def test_rounding_says_which_way_it_went(acme):
    acme.edit("src/acme_boats/rules.py", 'work.round("5")', 'work.round("5", mode="ROUND_DOWN")')
    case = acme.home / "case.json"
    case.write_text(acme.run("example", "acme-boats").stdout)
    assert "Rounded down to 0.01" in acme.run("quote", "acme-boats", "--case", case).stdout

import json

import pytest

from tariffbook.evidence.equivalents import read_equivalents
from tariffbook.files.errors import FileProblem

RULES = "src/boats/rules.py"
EQUIVALENT = '[[equivalent]]\nin = "{}"\nchange = "{}"\nreason = "No boat is that long."\n'


def test_a_record_counts_only_while_it_matches(project):
    code = project.rules.read_bytes()
    assert project.run("mutate", "--check").returncode == 1
    done = project.run("mutate", "--record")
    assert done.returncode == 0
    assert "boats: 11 changes: 11 killed, 0 equivalent, 0 survived; 4 of 4 branches" in done.stdout
    assert project.rules.read_bytes() == code

    for path in (project.rules, project.root / "boats/01-boats.feature"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert "11 changes: 11 killed" in project.run("check").stdout
    assert project.run("mutate", "--check").returncode == 0

    project.edit(project.rules, "Base premium", "Premium")
    done = project.run("check")
    assert (done.returncode, "have changed since" in done.stdout) == (0, True)
    assert "killed" not in done.stdout
    done = project.run("mutate", "--check")
    assert (done.returncode, "boats: the code or" in done.stdout) == (1, True)


def test_a_lost_row_leaves_survivors_that_fail_check_too(project):
    project.edit(project.feature, "| 8      |", "| 6      |")
    done = project.run("mutate", "--record")
    survivors = [line for line in done.stdout.splitlines() if "survives" in line]
    assert done.returncode == 1
    assert survivors[0] == (
        f"{RULES}:7: survives in rules.LONGEST_SMALL: LONGEST_SMALL = 8 -> LONGEST_SMALL = 7"
    )
    assert len(survivors) == 2
    assert "case.length < LONGEST_SMALL" in survivors[1]
    checked = project.run("check")
    assert (checked.returncode, survivors[0] in checked.stdout) == (1, True)


def test_missed_branches_fail_whatever_the_pragma(project):
    added = """
    if not work:  # pragma: no cover
        work.show("1", "Never")
    if work:
        work.show("1", "Always" if case else "Never")
"""
    project.rules.write_text(project.rules.read_text() + added)
    done = project.run("mutate", "--tariff", "boats")
    assert done.returncode == 1
    assert done.stdout.splitlines() == [
        f"{RULES}:25: no scenario reaches this line",
        f"{RULES}:26: no scenario goes from this line straight out of the function",
        f"{RULES}:27: no scenario makes `case` false",
        "boats: 11 changes: 11 killed, 0 equivalent, 0 survived; 7 of 10 branches",
    ]


def test_equivalents_excuse_survivors_and_go_stale(project):
    project.edit(project.rules, 'About("Length")', 'About("Length", most=99)')
    listing = project.root / "boats/equivalents.toml"
    field = "Annotated[int, About('Length', most={})]"
    changes = (f"{field.format(99)} -> {field.format(n)}" for n in (100, 98))
    listing.write_text(
        "format = 1\n" + "".join(EQUIVALENT.format("rules.Boat", c) for c in changes)
    )
    assert project.run("mutate", "--record").returncode == 0
    recorded = json.loads((project.root / "mutation.json").read_text())["tariffs"]["boats"]
    assert [found["reason"] for found in recorded["equivalents"]] == ["No boat is that long."] * 2

    killed = EQUIVALENT.format("rules.LONGEST_SMALL", "LONGEST_SMALL = 8 -> LONGEST_SMALL = 7")
    listing.write_text(listing.read_text() + killed + EQUIVALENT.format("rules.gone", "1 -> 2"))
    done = project.run("mutate")
    assert done.returncode == 1
    assert "as a scenario fails on it. Remove it: rules.LONGEST_SMALL" in done.stdout
    assert "as there is no such change. Remove it: rules.gone" in done.stdout


def test_a_loop_is_stopped_and_a_failed_import_is_no_kill(project):
    project.edit(project.rules, "SAILS =", 'FIRST = ("a" + "b")[1]\nSAILS =')
    loop = "    left = 1\n    while left:\n        left -= 1\n    size ="
    project.edit(project.rules, "    size =", loop.replace("left = 1", "left = int(True)"))
    done = project.run("mutate", "--record")
    recorded = json.loads((project.root / "mutation.json").read_text())["tariffs"]["boats"]
    assert (recorded["endless"], recorded["killed"]) == (3, 14)
    assert "FIRST = ('a' + 'b')[2]  (the changed module does not import" in done.stdout


def test_nothing_is_tried_or_recorded_unless_the_scenarios_pass(project):
    project.edit(project.feature, "1230.00", "1231.00")
    done = project.run("mutate", "--record")
    assert done.returncode == 1
    assert "01-boats.feature:24: A small boat with sails: Premium differs" in done.stdout
    assert "killed" not in done.stdout
    assert not (project.root / "mutation.json").exists()
    assert project.run("mutate", "--record", "--tariff", "boats").returncode == 2


def test_a_figure_cannot_hide_in_a_sub_package(project):
    (project.rules.parent / "more").mkdir()
    (project.rules.parent / "more/rates.py").write_text("RATE = 5\n")
    done = project.run("mutate")
    assert done.returncode == 1
    assert "more/rates.py:1: survives in more.rates.RATE: RATE = 5 -> RATE = 6" in done.stdout


@pytest.mark.parametrize(
    "text",
    [
        "format = 2",
        "format = 1\n[[equivalent",
        'format = 1\n[[equivalent]]\nin = "a"\nchange = "b"\nreason = " "',
        "format = 1\n" + EQUIVALENT.format("a", "b") * 2,
    ],
)
def test_an_unsound_list_of_equivalents_is_refused(tmp_path, text):
    (tmp_path / "equivalents.toml").write_text(text)
    with pytest.raises(FileProblem):
        read_equivalents(tmp_path / "equivalents.toml")

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffbook.core.errors import InvalidCase
from tariffbook.evidence.originals.locating import locate
from tariffbook.evidence.originals.report import check_originals
from tariffbook.evidence.originals.source import Source
from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.passages import Passage, read_original

TWIN = "- 2) nie obejmuje szkód umyślnych.\n"


def report(boats):
    return check_originals(boats.catalogue(), boats.sources)["boats"]


def changed(boats):
    return [name for name, text in report(boats).clauses.items() if text.state == "changed"]


def messages(boats):
    return [f"{p.line}: {p.message.partition('. ')[0]}" for p in report(boats).problems]


def test_a_sound_original(boats):
    found = report(boats)
    assert found.problems == []
    assert str(found) == "9 of 10 lines in clauses, 1 in headings; 5 of 5 figures found"
    assert {text.state for text in found.clauses.values()} == {"unchanged"}
    assert found.clauses["2.2"].text == TWIN.strip()
    assert found.headings == {1: "# TARYFA ŁODZI"}


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode("cp1250"),
        lambda text: text.replace("\n", "\r").encode("utf-8-sig"),
        lambda text: unicodedata.normalize("NFD", text).encode(),
        lambda text: text.replace("\n", " \n\n\n").encode(),
        lambda text: text.replace("\n\n", "\n").encode(),
        lambda text: text.replace(" ", "\u00a0").replace("%", " %").encode(),
        lambda text: text.replace(" ", "  ").replace("\t", "      ").encode(),
        lambda text: text.replace(" szkód", "\nszkód").replace(":\ndo", ": do").encode(),
    ],
)
def test_how_the_file_is_saved_changes_nothing(boats, save):
    boats.original.write_bytes(save(boats.original.read_text(encoding="utf-8")))
    assert (report(boats).problems, report(boats).figures) == ([], 5)


def test_a_revision_names_only_the_clause_that_changed(boats):
    boats.edit(boats.original, "§ 1.", "\n\n\n§ 1.")
    boats.edit(boats.original, "2,5%", "3,5%")
    found = report(boats)
    assert [text.state for text in found.clauses.values()] == ["moved", "changed", *["moved"] * 3]
    assert found.clauses["2.1"].place == "lines 10-11"
    assert "boats/2.1 has changed" in found.problems[0].message
    assert "The figure 3,5%" in found.problems[1].message
    assert len(found.problems) == 2


@pytest.mark.parametrize("replacement", ["- 2) obejmuje szkody umyślne.\n", ""])
@pytest.mark.parametrize(("before", "clause"), [("z § 1,\n", "2.2"), ("umowa,\n", "3.2")])
@pytest.mark.parametrize("shift", [0, 4])
def test_an_identical_passage_does_not_stand_in(boats, before, clause, replacement, shift):
    boats.edit(boats.original, before + TWIN, before + replacement)
    boats.edit(boats.original, "#", "\n" * shift + "#")
    assert changed(boats) == [clause]
    assert report(boats).clauses[clause].text == replacement.strip()


def test_an_inserted_line_belongs_to_no_clause_even_if_it_is_a_copy(boats):
    boats.edit(boats.original, "§ 2.", f"{TWIN}§ 2.")
    assert messages(boats) == ["7: This line belongs to no clause"]


def test_a_row_moved_between_clauses_changes_both(boats):
    boats.edit(boats.original, "do 8 m\t1 200 zł\n", "")
    boats.edit(boats.original, "- 1) dopłata", "do 8 m\t1 200 zł\n- 1) dopłata")
    assert changed(boats) == ["1", "2.1"]


def test_a_run_torn_from_its_clause_stays_changed_until_accepted(boats):
    boats.listing.write_text(
        boats.listing.read_text().replace('"3-5", fingerprint', '"3-4, 5" }#').replace("#  ", "")
    )
    boats.pin()
    boats.edit(boats.original, "powyżej 8 m\t2 000 zł\n", "")
    boats.edit(boats.original, "§ 3.", "powyżej 8 m\t2 000 zł\n§ 3.")
    assert changed(boats) == ["1"]
    boats.pin()
    assert changed(boats) == ["1"]
    boats.pin("1")
    assert report(boats).problems == []


def test_a_clause_put_elsewhere_has_only_moved(boats):
    first, table, *rest = boats.original.read_text(encoding="utf-8").split("\n\n")
    boats.original.write_text("\n\n".join([first, *rest, table]), encoding="utf-8")
    assert report(boats).problems == []
    assert report(boats).clauses["1"].place == "lines 12-14"


def test_clauses_may_share_a_line_and_its_figures(boats):
    boats.edit(boats.listing, '"9", fingerprint', '"8-9" }#')
    boats.pin()
    assert report(boats).problems == []
    boats.edit(boats.original, "żagli", "masztów")
    assert changed(boats) == ["2.1"]
    assert report(boats).clauses["2.1"].place == "lines 7-8"
    boats.edit(boats.original, "dopłata", "zwyżka")
    assert changed(boats) == ["2.1", "2.2"]


def test_a_figure_counts_neither_in_the_scenarios_nor_in_another_clause(boats):
    boats.edit(boats.feature, "it is 1 200 PLN", "it is less")
    (problem,) = report(boats).problems
    assert "The figure 1 200 zł " in problem.message
    boats.edit(boats.feature, "add 2.5%", "add some")
    boats.edit(boats.feature, "it is less", "it is 1 200 PLN, 2.5% less")
    missing, unfounded = report(boats).problems
    assert "The figure 2,5% " in missing.message
    assert (missing.line, report(boats).figures_found) == (21, 4)
    assert "boats/1 states 2.5%, which is not in its passage" in unfounded.message


def test_headings_cannot_hide_a_rule_or_change_unseen(boats):
    boats.edit(boats.original, "ŁODZI\n\n", "ŁODZI\nRabat 5%\n")
    boats.edit(boats.listing, '"1", fingerprint', '"1-2" }#')
    boats.pin()
    assert messages(boats) == ["2: This is no mere heading: it has the figure 5%"]
    boats.edit(boats.original, "Rabat 5%", "Nieważna")
    assert "headings has changed" in report(boats).problems[0].message


def test_pin_keeps_the_layout_and_a_change_needs_accepting(boats):
    boats.listing.write_bytes(pinned := boats.listing.read_bytes().replace(b"\n", b"\r\n"))
    assert b'" }   # with its table\r\n' in pinned
    boats.edit(boats.original, "§ 3.", "\n§ 3.")
    boats.edit(boats.original, "umowa", "polisa")
    done = boats.pin()
    assert (done.moved, list(done.refused), changed(boats)) == (["3.2"], ["3.1"], ["3.1"])
    moved = pinned.replace(b'"13"', b'"14"').replace(b'"11-12"', b'"12-13"')
    assert boats.listing.read_bytes() == moved
    for name in ("1", "9"):
        with pytest.raises(InvalidCase):
            boats.pin(name)
    assert "polisa" in boats.pin("3.1").accepted["3.1"].text
    assert {text.state for text in report(boats).clauses.values()} == {"unchanged"}


def test_pin_edits_plain_tables_too(boats):
    head = 'format = 1\ntitle = "T"\nlanguage = "pl"\n# lines = "1"\n[clauses."1"]\n'
    boats.listing.write_text(f"{head}  lines = '3-5'\n  cited = 'x'\n")
    boats.pin()
    (mark,) = read_original(boats.listing).clauses["1"].fingerprints
    expected = f"""{head}  lines = '3-5'\n  cited = 'x'\nfingerprint = "{mark}"\n"""
    assert boats.listing.read_text() == expected


@pytest.mark.parametrize("lines", ["6", "13-90", "5-3", "0", "", "x"])
def test_lines_with_no_text_are_not_pinned(boats, lines):
    boats.edit(boats.listing, '"13", fingerprint', f'"{lines}" }}#')
    before = boats.listing.read_bytes()
    with pytest.raises(FileProblem, match=r"3\.2"):
        boats.pin()
    assert boats.listing.read_bytes() == before


@given(st.lists(st.tuples(st.booleans(), st.integers(0, 2)), min_size=1, max_size=12))
def test_just_the_edited_clauses_change_wherever_they_move(edits):
    """Each clause is a line of its own and a line that all have alike."""
    texts = [text for n in range(len(edits)) for text in (f"point {n}", "alike")]
    old = Source(None, dict(enumerate(texts, 1)))
    spans = {str(n): (2 * n + 1, 2 * n + 2) for n in range(len(edits))}
    passages = {n: Passage("", (span,), (old.fingerprint(span),)) for n, span in spans.items()}
    lines, expected = [], []
    for n, (is_edited, blanks) in enumerate(edits):
        lines += [*[""] * blanks, f"point {n}" + "!" * is_edited, "alike"]
        expected.append((is_edited, ((len(lines) - 1, len(lines)),)))
    new = Source(None, {n: text for n, text in enumerate(lines, 1) if text})
    assert [(at.state == "changed", at.spans) for at in locate(passages, new).values()] == expected

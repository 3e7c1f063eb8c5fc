"""A clause's figures in their four places, beside its original, and since an approval."""

import re
import shutil
from html import unescape

import pytest

from tariffbook.evidence.assurance import assure
from tariffbook.evidence.originals.languages import language_of
from tariffbook.evidence.originals.report import OriginalText
from tariffbook.evidence.originals.spotting import stated_in
from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import load_catalogue
from tariffbook.site import generate
from tariffbook.site.book import Book
from tariffbook.site.pages import context_of
from tariffbook.site.templating import render
from tariffbook.site.views.deferred import Deferred
from tariffbook.site.views.markup import changes_marked, prose
from tariffbook.site.views.original import Comparison, readable
from tariffbook.tariffs import load_tariff

TARIFF = "pzu-appraisers"


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", html)).split())


def clause_in(page, clause):
    return page.partition(f"{{#clause-{clause}}}")[2].partition("\n### ")[0].split("tb-key")[0]


@pytest.fixture(scope="module")
def spoiled(tmp_path_factory, tariffbook):
    """Clause 3.1 is misstated after its approval, two rows of 1 are swapped, and 7 is untested."""
    folder = tmp_path_factory.mktemp("spoiled")
    assert tariffbook("review", f"{TARIFF}/3.1", "--by", "Tester", cwd=folder).returncode == 0
    shutil.copytree(OURS.features / TARIFF, folder / "features" / TARIFF)
    for path in (folder / "features" / TARIFF).glob("*.feature"):
        text = path.read_text(encoding="utf-8")
        text = re.sub(r"(?s)(Rule: Claim-free discount.*?)30%", r"\g<1>40% <i>", text, count=1)
        text = re.sub(r"(?s)\| 210 PLN(.*?)\| 330 PLN", r"| 330 PLN\1| 210 PLN", text, count=1)
        text = re.sub(
            r"(?s)(@clause.\S+/7\n *Rule.*?)\n *(Background|Scenario).*?(?=\n  @|\Z)", r"\1", text
        )
        path.write_text(text, encoding="utf-8")
    catalogue = load_catalogue(project=Project(folder, "A copy", (TARIFF,)))
    run = generate.run_scenarios(catalogue.scenarios)
    book = Book(assure(catalogue, run, sign_offs=folder / "sign-offs.toml"))
    context = context_of(book, Deferred()) | {"root": "../", "tariff": load_tariff(TARIFF)}
    return lambda page: render(f"tariff/{page}.md.j2", **context)


def test_a_sound_figure_stands_in_its_four_places_and_is_not_called_verified_now(spoiled):
    clause = clause_in(spoiled("clauses"), "6")
    assert re.search(r"in cover 30 dni 30 days 30 days ✓ tested by \d+ example", text_of(clause))
    assert "This build did not have the original" in clause
    assert "tb-verified" not in clause


def test_a_misstated_figure_shows_both_values_and_never_looks_verified(spoiled):
    clause = text_of(clause_in(spoiled("clauses"), "3.1"))
    assert "Most claim-free discount 30% 40% 30%" in clause
    assert clause.startswith("✕ failed")
    assert "✕ failed The figures of this clause do not agree" in clause
    assert "as recorded" not in clause
    assert "3.1 · Claim-free discount ✕ failed" in text_of(spoiled("rates"))


def test_swapped_rows_are_shown_side_by_side_unfolded(spoiled):
    clause = text_of(clause_in(spoiled("clauses"), "1"))
    assert "25 000 euro | 210 25 000 EUR | 330 PLN 25 000 EUR | 210 PLN" in clause


def test_a_figure_that_no_example_holds_is_not_called_tested(spoiled):
    clause = text_of(clause_in(spoiled("clauses"), "7"))
    assert "✕ failed not tested No example fails on 10% ->" in clause
    assert "✓ tested" not in clause


def test_a_voided_approval_shows_the_difference_as_text(spoiled):
    clause = clause_in(spoiled("clauses"), "3.1")
    assert re.search(r"<del>− [^<]*<b>30%.</b></del><ins>\+ [^<]*<b>40% &lt;i&gt;", clause)


def test_the_rate_card_has_every_parameter_with_its_value_and_clause(spoiled):
    card = spoiled("rates")
    for name, parameter in load_tariff(TARIFF).edition.parameters.items():
        before, _, after = card.partition(f'id="{name}"')
        assert re.findall(r"#clause-([^\"]+)", before)[-1] == parameter.clause
        assert " ".join(parameter.texts(parameter.rows[-1])) in text_of(after)


def test_a_table_in_a_description_is_a_table_of_text():
    html = prose("Rates:\n| Sum | <b> |\n| 1 | 2% |\nAfter.")
    assert html.startswith("<p>Rates:</p>")
    assert "<tr><th>Sum</th><th>&lt;b&gt;</th></tr>" in html
    assert html.endswith("<tr><td>1</td><td>2%</td></tr></tbody></table></div><p>After.</p>")


def test_a_choice_is_given_in_words_with_its_id_second():
    assert (
        text_of(prose("Adopted: whole. One rate applies."))
        == "Adopted: One rate applies. ( whole )"
    )


def test_only_figures_on_both_sides_are_marked_and_with_one_key():
    restated = "Half of 1 000 PLN at 0.07%, for six covers."
    lines = {1: "2. **Zniżka** 50% od 1.000 zł", 2: '<input type="checkbox"/> mienie\t0,07%\t9 dni'}
    lines[3] = "6\tRurki"
    polish = language_of("pl", load_tariff(TARIFF).currencies)
    comparison = Comparison(OriginalText("same", (), lines), polish, stated_in(restated))
    left, right = (
        {text: key for key, text in re.findall(r'data-figure="([^"]+)">([^<]+)', html)}
        for html in (comparison.restated(restated), comparison.passage())
    )
    assert [*left] == ["Half", "1 000 PLN", "0.07%"]
    assert [*right] == ["50%", "1.000 zł", "0,07%"]
    assert [*left.values()] == [*right.values()]
    assert "<td>☐ mienie</td>" in comparison.passage()


@pytest.mark.parametrize(
    ("scanned", "shown"),
    [
        ("### **§ 5**", "§ 5"),
        (r"\*\* Przez szkody** ACK", "** Przez szkody** ACK"),
        ("a<br/>b <sup>2</sup>", "a b 2"),
        ("0,07% (0,05%)* gdy a <b i c> d", "0,07% (0,05%)* gdy a <b i c> d"),
    ],
)
def test_a_scans_marks_go_and_footnotes_and_signs_stay(scanned, shown):
    assert readable(scanned) == shown


def test_a_difference_picks_out_the_words_that_changed():
    lines = [(" ", "<Title>"), ("-", "up to 30% off"), ("+", "up to <40% off")]
    assert [text for _, text in changes_marked(lines)] == [
        "&lt;Title&gt;",
        "up to <b>30%</b> off",
        "up to <b>&lt;40%</b> off",
    ]


def test_a_minus_is_marked_with_its_figure():
    restated = "From 5-10, -5% or -£20."
    passage = OriginalText("unchanged", (), {1: "Alarm\t−5%\t-£20\t5-10"})
    comparison = Comparison(passage, language_of("en"), stated_in(restated))
    assert re.findall(r'">([^<]+)</mark>', comparison.passage()) == ["−5%", "-£20", "5", "10"]
    assert ">-5%</mark>" in comparison.restated(restated)


def test_a_long_passage_shows_its_ends_in_cells():
    lines = {n: f"Zone,{n}00,250" for n in range(1, 5_001)}
    html = Comparison(OriginalText("unchanged", (), lines), language_of("en"), []).passage()
    assert html.count("<tr>") == 110
    assert "4 890 lines are not shown here: see lines 101 to 4990" in text_of(html)

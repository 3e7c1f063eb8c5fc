"""What a clause says is held against the calculator and the original, in every build."""

import re
import shutil
from dataclasses import replace
from itertools import combinations

import pytest

from tariffbook import InvalidCase
from tariffbook.evidence.originals.recording import pin
from tariffbook.evidence.originals.report import check_originals
from tariffbook.evidence.originals.restatement import restatements_of
from tariffbook.evidence.originals.source import read_source
from tariffbook.evidence.originals.spotting import stated_in
from tariffbook.project import OURS, Project
from tariffbook.scenarios.catalogue import load_catalogue


@pytest.fixture(scope="module")
def restatements(specification):
    return {clause.tag: found for clause, found in restatements_of(specification).items()}


def reworded(restatement, edits):
    """With spans of its title and text, taken as one string, replaced."""
    rule = restatement.clause.rule
    numbers, lines = zip((rule.line, rule.name), *rule.description_lines, strict=True)
    text = "\n".join(lines)
    for (start, end), new in sorted(edits, reverse=True):
        text = text[:start] + new + "\n" * text.count("\n", start, end) + text[end:]
    name, *rest = text.split("\n")
    rule = replace(rule, name=name, description_lines=tuple(zip(numbers[1:], rest, strict=True)))
    return replace(restatement, clause=replace(restatement.clause, rule=rule))


def text_of(restatement):
    rule = restatement.clause.rule
    return "\n".join([rule.name, *(line for _, line in rule.description_lines)])


def test_the_shipped_restatements_are_verified(restatements):
    assert [problem for found in restatements.values() for problem in found.problems] == []
    assert all(found.verified is not None for found in restatements.values())


def test_changing_any_digit_or_number_word_of_any_clause_fails(restatements):
    words = [
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
        "nine",
        "ten",
        "twelve",
        "half",
    ]
    figure = re.compile(rf"\d(?!\d)|(?i:\b(?:{'|'.join(words)})\b(?![ -]year\b))")
    tried = 0
    for tag, restatement in restatements.items():
        for found in figure.finditer(text_of(restatement)):
            other = str((int(found[0]) + 1) % 10) if found[0].isdigit() else "eleven"
            assert reworded(restatement, [(found.span(), other)]).changes, (tag, found)
            tried += 1
    assert tried > 500


def test_swapping_two_unequal_figures_of_any_clause_fails(restatements):
    for tag, restatement in restatements.items():
        figures = stated_in(text_of(restatement))[:7]
        for a, b in combinations(figures, 2):
            if a.value != b.value:
                swapped = reworded(restatement, [(a.span, b.text), (b.span, a.text)])
                assert swapped.changes, (tag, a.text, b.text)


def problems_after(restatement, old, new):
    start = text_of(restatement).rindex(old)
    return reworded(restatement, [((start, start + len(old)), new)]).problems


def test_a_changed_figure_is_named_with_its_line_and_both_values(restatements):
    (problem,) = problems_after(restatements["clause.pzu-appraisers/3.1"], "30%", "40%")
    lines = (OURS.features.parent / problem.file).read_text(encoding="utf-8").splitlines()
    assert "up to 30%" in lines[problem.line - 1]
    assert "pzu-appraisers/3.1 states 40% where 30% was verified" in problem.message


def test_a_changed_unit_is_a_changed_figure(restatements):
    (problem,) = problems_after(restatements["clause.pzu-appraisers/6"], "30 days", "30 months")
    assert "30 months where 30 days" in problem.message


def test_rewording_that_keeps_the_figures_passes(restatements):
    clause = restatements["clause.pzu-appraisers/3.1"]
    assert problems_after(clause, "Each unbroken three years", "Any 3 years in a row") == []


@pytest.mark.parametrize(
    ("old", "new"), [("570 PLN", "575 PLN"), ("100 000 EUR", "110 000 EUR"), ("570 PLN", "570 EUR")]
)
def test_a_table_is_compared_with_its_parameter_by_key_and_value(restatements, old, new):
    (problem,) = problems_after(restatements["clause.pzu-appraisers/1"], old, new)
    assert new in problem.message
    assert "uses | 100 000 EUR | 570 PLN | (base_premiums)" in problem.message


def test_a_figure_changed_in_the_calculator_alone_fails(restatements):
    clause = restatements["clause.pzu-appraisers/3.1"]
    period, step, cap = clause.parameters
    exchanged = [period, replace(step, rows=cap.rows), replace(cap, rows=step.rows)]
    assert [p.message for p in replace(clause, parameters=exchanged).problems] == [
        f"Clause pzu-appraisers/3.1 states {stated}, but the calculator uses {used}. Mend one."
        for stated, used in [("10%", "30% (claim_free_step)"), ("30%", "10% (claim_free_cap)")]
    ]


def test_editing_the_record_to_match_does_not_help(restatements):
    clause = restatements["clause.pzu-appraisers/scope"]
    forged = tuple(replace(v, stated=v.stated.replace("12 Jan", "13 Jan")) for v in clause.verified)
    clause = replace(clause, original=replace(clause.original, figures={"scope": forged}))
    (problem,) = problems_after(clause, "12 January", "13 January")
    assert "states 13 January 2014, but the original prints 12 stycznia 2014" in problem.message


def pin_figures(boats, *accept):
    restated = restatements_of(boats.catalogue()).values()
    pin(boats.listing, read_source(boats.original), accept, restated)
    return [p.message for r in restatements_of(boats.catalogue()).values() for p in r.problems]


def test_pin_upgrades_format_1_and_takes_no_swap(boats):
    assert boats.catalogue().originals["boats"].figures is None
    assert pin_figures(boats) == []
    assert "format = 2" in boats.listing.read_text(encoding="utf-8")
    boats.edit(boats.feature, "1 200 PLN, and above that 2 000", "2 000 PLN, and above that 1 200")
    assert len(pin_figures(boats)) == 2
    with pytest.raises(InvalidCase, match="changed places"):
        pin_figures(boats, "1")
    boats.edit(boats.feature, "2 000 PLN, and above that 1 200", "1 200 PLN, over 8 it is 2 000")
    assert pin_figures(boats, "1") == []


def test_a_first_pin_names_clauses_whose_figures_are_out_of_order(boats):
    boats.edit(boats.feature, "1 200 PLN, and above that 2 000", "2 000 PLN, and above that 1 200")
    source = read_source(boats.original)
    restated = restatements_of(boats.catalogue()).values()
    assert pin(boats.listing, source, (), restated).reordered == ["1"]


@pytest.mark.parametrize("sign", "-−–")
def test_a_minus_sign_is_a_changed_figure(restatements, sign):
    (problem,) = problems_after(restatements["clause.pzu-appraisers/3.2"], "5%", f"{sign}5%")
    assert "states -5% where 5% was verified" in problem.message


def test_a_figure_that_the_passage_lacks_is_pinned_only_as_derived(boats):
    boats.edit(boats.feature, "of that premium", "of that premium, or 30 PLN for a small boat")
    assert "which has not been verified" in " ".join(pin_figures(boats))
    (problem,) = check_originals(boats.catalogue(), boats.sources)["boats"].problems
    assert '"2.1"."30 PLN" = "the reason"' in problem.message
    with boats.listing.open("a", encoding="utf-8") as listing:
        listing.write('\n[derived]\n"2.1"."30 PLN" = "2.5% of 1 200"\n')
    assert pin_figures(boats) == []
    assert check_originals(boats.catalogue(), boats.sources)["boats"].problems == []


def test_rows_exchanged_in_text_and_calculator_alike_do_not_match_the_original(tmp_path):
    root = tmp_path / "features"
    shutil.copytree(OURS.features / "pzu-appraisers", root / "pzu-appraisers")
    # An invented original, which pairs the premiums with other sums.
    (tmp_path / "pzu-appraisers.txt").write_text("25 000 euro\t330\n50 000 euro\t210\n")
    listing = (
        'format = 1\ntitle = "T"\nlanguage = "pl"\n[clauses]\n"1" = { cited = "1", lines = "1-2" }'
    )
    (root / "pzu-appraisers/original.toml").write_text(listing)
    catalogue = load_catalogue(project=Project(tmp_path, "A copy", ("pzu-appraisers",)))
    report = check_originals(catalogue, tmp_path)["pzu-appraisers"]
    assert any("| 50 000 EUR | 330 PLN | in base_premiums" in p.message for p in report.problems)


def test_an_original_that_is_not_held_is_not_checked(specification, tmp_path):
    (tmp_path / "ru-valuers.txt").write_text("Text")
    assert list(check_originals(specification, tmp_path)) == ["ru-valuers"]


def test_pin_keeps_comments_among_and_after_the_figures(boats):
    pin_figures(boats)
    boats.edit(boats.listing, '"1" = [\n', '# Zażółć: read twice.\n"1" = [  # The table.\n')
    text = boats.listing.read_text(encoding="utf-8") + "\n# None so far.\n[derived]\n"
    boats.listing.write_text(text, encoding="utf-8")
    assert pin_figures(boats) == []
    assert boats.listing.read_text(encoding="utf-8") == text

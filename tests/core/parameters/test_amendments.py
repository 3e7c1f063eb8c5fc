"""All amendments here are made up."""

import json
import pickle
import re
from dataclasses import asdict, replace
from datetime import date
from decimal import Decimal

import pytest

from tariffbook import Amendment, InvalidCase, Refused, calculate, read_amendment
from tariffbook.cli import main
from tariffbook.core.calculating.statement import statement
from tariffbook.files.amendment_files import starter
from tariffbook.tariffs import load_tariff, pzu_appraisers, tariff_ids

CASE = {"guarantee_sum": 100000, "net_revenue": 400000, "claim_free_years": 12}


@pytest.fixture
def amend(tmp_path):
    def write(parameters, start=None, tariff="pzu-appraisers"):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.toml"
        dated = f"from = {start}" if start else ""
        head = f'format = 1\ntariff = "{tariff}"\ntitle = "No. {path.stem}"\n{dated}\n[parameters]'
        path.write_text(f"{head}\n{parameters}\n", encoding="utf-8")
        return path

    return write


def quote(*amendments, **case):
    return calculate("pzu-appraisers", "quote", CASE | case, amendments=amendments)


def test_a_proposal_changes_the_amount_and_marks_just_the_steps_that_use_it(amend):
    result = quote(amend('claim_free_cap = "40%"'))
    assert (quote().amount, result.amount) == (Decimal("399.00"), Decimal("342.00"))
    assert [step.clause for step in result.steps if step.amended_by] == ["3.1", "4"]
    assert result.to_json()["amendments"] == [{"title": "No. 0", "from": None}]
    assert result.to_json()["steps"][2]["amended_by"] == ["No. 0"]
    text = "\n".join(statement(result))
    assert "As amended by: No. 0" in text
    assert text.count("[amended]") == 2


def test_with_none_a_result_speaks_of_none():
    assert "amend" not in json.dumps(quote().to_json()) + "".join(statement(quote()))


def test_python_takes_a_path_a_mapping_or_what_was_read(amend):
    path = amend('claim_free_cap = "40%"')
    mapping = {"tariff": "pzu-appraisers", "title": "T", "parameters": {"claim_free_cap": "40 %"}}
    typed = pzu_appraisers.QuoteCase(**CASE)
    for given in (path, [str(path)], [read_amendment(path)], [mapping], [path, path]):
        assert pzu_appraisers.quote(typed, amendments=given).amount == Decimal("342.00")


def test_rows_are_changed_added_and_removed_and_the_others_stay(amend):
    path = amend('base_premiums = { 100000 = 600, "300 000 EUR" = "1 100,50 zł", 25000 = "none" }')
    amounts = [quote(path, guarantee_sum=s, claim_free_years=0) for s in (100000, 300000, 50000)]
    assert [str(result.amount) for result in amounts] == ["600.00", "1100.50", "330.00"]
    assert [bool(result.steps[0].amended_by) for result in amounts] == [True, True, False]
    with pytest.raises(Refused, match=r"the nearest is 50 000 EUR .*as amended by: No\. 0"):
        quote(path, guarantee_sum=25000)


def test_bands_can_be_redrawn(amend):
    path = amend(
        '[parameters.surcharges]\n"up to 500 000" = "none"\n"up to 300 000" = "0%"\n'
        '"500 001 to 1 500 000" = "none"\n"300 001 to 1 500 000" = "20%"\n"over 100000000" = "150%"'
    )
    assert quote(path, claim_free_years=0).amount == Decimal("684.00")
    assert quote(path, claim_free_years=0, net_revenue=10**9).amount == Decimal("1425.00")


@pytest.mark.parametrize(
    ("parameters", "line", "message"),
    [
        ('last_year = 2017\nclaim_fre_cap = "40%"', 7, "did you mean claim_free_cap?"),
        ('claim_free_cap = "40 PLN"', 6, "must be in %"),
        ("claim_free_cap = 0.4", 6, 'with its sign: "40%" if 0.4 is a share of 1, or else "0.4%"'),
        ("claim_free_cap = 40", 6, 'as in "40%"'),
        ("base_premiums = { 250000 = 1.100 }", 6, "'1.100' is ambiguous"),
        ("longest_gap = 1.000", 6, "'1.000' is ambiguous"),
        ("least_waiver_premium = +5  # dearer", 6, "'+5' is ambiguous"),
        ("base_premiums = { 250000 = +50 }", 6, "'+50' is ambiguous"),
        ('base_premiums."Annual premium" = "+5%"', 6, 'write "raised by 5%"'),
        ('base_premiums."Annual premium" = 600', 6, "is a column"),
        ('base_premiums."Anual premium" = "raised by 5%"', 6, "did you mean Annual premium?"),
        ("\nfirst_year = 2017", 7, "first_year: is 2017, which is after last_year, 2016"),
        ("longest_gap = 9\nlast_year = 2013", 7, "is 2014, which is after last_year, 2013"),
        ('claim_free_cap = "140%"', 6, "must be 100% or less"),
        ('least_waiver_premium = "50 EUR"', 6, "must be in PLN"),
        ('least_waiver_premium = "1,500"', 6, "ambiguous"),
        ("least_waiver_premium = -5", 6, "or more"),
        ("claim_free_period = 0", 6, "must be 1 year or more"),
        ("claim_free_period = 2.5", 6, "whole number"),
        ("claim_free_period = true", 6, "expected a number"),
        ("base_premiums = 600", 6, "is a table"),
        ("last_year = { a = 1 }", 6, "no table"),
        ("base_premiums = { 100000 = [1, 2] }", 6, "expected a number"),
        ('base_premiums = { 110000 = "none" }', 6, "no row to remove"),
        ('base_premiums = { 100000 = 1, "100 000" = 2 }', 6, "clashes"),
        ('[parameters.surcharges]\n\n"400 000 to 600 000" = "5%"', 8, "overlap"),
        ('[parameters.surcharges]\n"up to 500 001" = "5%"', 7, "overlap"),
        ('[parameters.surcharges]\n"300 000 000 to 200 000 000" = "5%"', 7, "runs backwards"),
        ('[parameters.surcharges]\n"500 001 to 1 500 000" = "none"', 7, "nothing would apply"),
        ("from = 2017-01-01", 6, "move it above [parameters]"),
        ("claim_free_cap = 40%  # more", 6, 'not valid TOML: put the value in quotes, as in "40%"'),
        ("base_premiums = raised by 5%", 6, 'as in "raised by 5%"'),
        ("base_premiums = { 50000 = 1, 100000 = 1 100 }", 6, 'as in "1 100"'),
        ('Longest gap in cover = "9 days"', 6, 'put the name in quotes, as in "Longest gap in'),
        ("claim_free_cap = “40%”", 6, "word processor's quotation marks"),
        ("last_year = 2017\nlast_year = 2018", 7, "gives again"),
    ],
)
def test_a_fault_names_its_file_and_line(amend, parameters, line, message):
    path = amend(parameters)
    with pytest.raises(InvalidCase) as caught:
        quote(path)
    assert str(caught.value).startswith(f"{path}:{line}: ")
    assert message in str(caught.value)


def test_an_amendment_of_another_tariff_or_format_is_invalid(amend):
    with pytest.raises(InvalidCase, match=":2: tariff: is 'ru-valuers'"):
        quote(amend('firm_rate = "1%"', tariff="ru-valuers"))
    newer = amend("last_year = 2017")
    newer.write_text(newer.read_text().replace("format = 1", "format = 2"))
    with pytest.raises(InvalidCase, match="Upgrade"):
        quote(newer)


@pytest.mark.parametrize("starts", [(None, None), ("2016-01-01",) * 2, (None, "2016-01-01")])
def test_two_values_for_one_figure_clash_unless_one_is_later(amend, starts):
    first = amend('claim_free_cap = "40%"', starts[0])
    second = amend('claim_free_cap = "50%"', starts[1])
    with pytest.raises(InvalidCase) as caught:
        quote(first, second, concluded_on="2016-06-01")
    assert f"{second}:6" in str(caught.value)
    assert f"{first}:6" in str(caught.value)


def test_editions_build_on_each_other_by_the_governing_date(amend):
    later = amend('claim_free_cap = "20%"\nlast_year = 2018', "2018-01-01")
    earlier = amend("last_year = 2017\nbase_premiums = { 100000 = 600 }", "2017-01-01")
    days = ("2016-12-31", "2017-01-01", "2017-12-31", "2018-01-01")
    results = [quote(later, earlier, concluded_on=day) for day in days]
    assert [str(result.amount) for result in results] == ["399.00", "420.00", "420.00", "480.00"]
    assert [len(result.amendments) for result in results] == [0, 1, 1, 2]
    assert results[-1].amendments[-1].start == date(2018, 1, 1)
    with pytest.raises(InvalidCase, match="edition") as caught:
        quote(earlier)
    assert caught.value.field == "concluded_on"


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_the_file_to_start_from_reads_back_as_printed(tariff_id, tmp_path):
    tariff, path = load_tariff(tariff_id), tmp_path / "start.toml"
    text = starter(tariff, tariff.edition)
    path.write_text(text, "utf-8")
    assert read_amendment(path).parameters == {}
    path.write_text(re.sub("(?m)^# ", "", text).replace("YYYY-MM-DD", "1900-01-01"), "utf-8")
    assert read_amendment(path).parameters.keys() == tariff.edition.parameters.keys()
    assert tariff.editions((read_amendment(path),))[-1].parameters == tariff.edition.parameters
    assert all(calculation.governing for calculation in tariff.calculations.values())


def test_two_files_of_every_figure_clash_only_where_both_were_edited(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, old, new in [("a.toml", '"30%"', '"40%"'), ("b.toml", '"570 PLN"', "600")]:
        assert main(["parameters", "pzu-appraisers", "-o", name]) == 0
        text = re.sub("(?m)^# (?!from)", "", (tmp_path / name).read_text("utf-8"))
        (tmp_path / name).write_text(text.replace(old, new), "utf-8")
    assert main(["parameters", "pzu-appraisers", "-o", "a.toml"]) == 2
    flags = [f"--{name}={value}" for name, value in CASE.items()]
    assert main(["quote", "pzu-appraisers", *flags, "--amend=a.toml", "--amend=b.toml"]) == 0
    assert "Premium: 360.00 PLN" in capsys.readouterr().out


def test_a_second_edition_starts_from_the_first_and_undoes_nothing(amend, tmp_path, capsys):
    first = amend('last_year = 2017\nbase_premiums = "raised by 10%"', "2017-01-01")
    second = tmp_path / "second.toml"
    assert main(["parameters", "pzu-appraisers", f"--amend={first}", f"--out={second}"]) == 0
    text = second.read_text("utf-8")
    assert '# base_premiums."100 000 EUR" = "627 PLN"' in text
    text = text.replace("# from = YYYY-MM-DD", "from = 2018-01-01")
    second.write_text(text.replace('# last_year = "2017"', "last_year = 2018"), "utf-8")
    assert quote(first, second, claim_free_years=0, concluded_on="2018-01-01").amount == 627
    assert main(["parameters", "pzu-appraisers", f"--amend={first}", f"--amend={second}"]) == 0
    assert "Last year of contracts: 2018 [amended]" in capsys.readouterr().out


def test_a_row_kept_at_its_printed_figure_is_an_exception_to_a_rise(amend):
    path = amend('base_premiums = { "Annual premium" = "raised by 10%", 100000 = 570 }')
    amounts = [quote(path, guarantee_sum=s, claim_free_years=0).amount for s in (100000, 50000)]
    assert amounts == [570, 363]


def test_spaces_from_a_word_processor_are_spaces(amend):
    assert quote(amend('claim_free_cap\u00a0=\u202f"40\u00a0%"\u00a0')).amount == Decimal("342.00")


def test_an_unquoted_rate_keeps_its_decimals_and_an_amount_is_read_as_in_a_flag(
    amend, tmp_path, capsys
):
    case = tmp_path / "case.toml"
    rate = amend("instalments = [1.125, 1.250]", tariff="ru-valuers")
    command = ["quote", "ru-valuers", f"--case={case}", f"--amend={rate}"]
    text = 'insured = "individual"\nsum_insured = {}\ncoefficients.instalments = 1.125'
    case.write_text(text.format("500.000"))
    assert main(command) == 2
    assert "case.toml:2: sum_insured: '500.000' is ambiguous" in capsys.readouterr().err
    # 1% of 500 000, by 1.38 for half the base sum, by 1.125.
    for sum_insured, flags in (("500.000", ["--decimal-mark=comma"]), ("500000.000", [])):
        case.write_text(text.format(sum_insured))
        assert main([*command, *flags]) == 0
        assert "7 762.50 RUB" in capsys.readouterr().out


def test_every_edition_must_hold_together_but_a_trial_need_not(amend):
    early, late = amend("first_year = 2017", "2017-01-01"), amend("last_year = 2018", "2018-01-01")
    with pytest.raises(InvalidCase, match=r"0\.toml:6: .*after last_year, 2016"):
        quote(early, late, concluded_on="2018-06-01")
    first_year = load_tariff("pzu-appraisers").edition.parameters["first_year"]
    nudged = {"first_year": replace(first_year, rows=((2017,),))}
    assert quote(Amendment("pzu-appraisers", "A trial", nudged)).amount == Decimal("399.00")


def test_parameters_are_listed(capsys):
    assert main(["parameters", "pzu-appraisers", "--json"]) == 0
    listed = {p.pop("name"): p for p in json.loads(capsys.readouterr().out)["parameters"]}
    cap = {"label": "Most claim-free discount", "clause": "3.1", "unit": "%", "value": "30%"}
    assert listed["claim_free_cap"] == cap
    assert listed["base_premiums"]["value"]["100 000 EUR"] == "570 PLN"
    assert main(["parameters", "pzu-appraisers"]) == 0
    assert "Last year of contracts: 2016" in capsys.readouterr().out


def test_a_step_cites_the_clauses_of_its_parameters_and_callers_get_plain_values():
    result = quote(net_revenue=600000)
    surcharge = result.steps[1]
    assert (surcharge.parameters, surcharge.also_cites) == (("surcharges", "base_premiums"), ("1",))
    assert {type(result.details["base_premium"]), type(result.steps[0].value)} == {Decimal}
    assert list(asdict(surcharge)) == ["clause", "label", "operation", "value", "total"]
    assert pickle.loads(pickle.dumps(result)) == result

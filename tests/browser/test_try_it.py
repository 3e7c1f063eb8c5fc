"""The "Try it" pages in Chromium, with the real runtime."""

import json
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tariffbook.cli import main
from tariffbook.core.calculating.statement import rows_of, total_of, value_of
from tariffbook.core.display import as_rounded, shown
from tariffbook.scenarios.doubts import doubts, verdict
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.writing.feature_file import REMINDER
from tariffbook.site.tryit.typed import as_typed
from tariffbook.tariffs import load_tariff, tariff_ids

MARKUP = "<img src=x onerror=document.title=1> | <b>"


def link(case, calculation="quote", **readings):
    chosen = {f"reading.{name.replace('_', '-')}": choice for name, choice in readings.items()}
    return "#" + urlencode({"calculation": calculation, **chosen, "case": json.dumps(case)})


@pytest.fixture(scope="module")
def fullest(priced_outcomes):
    """For each calculation, the specification's priced case that states the most."""
    priced = list(priced_outcomes)
    priced.sort(key=lambda outcome: str(outcome.case).count(":"))
    return {(outcome.tariff, outcome.calculation): outcome.case for outcome in priced}


def assert_shows(reader, outcome):
    result = outcome.answer
    calculation = load_tariff(outcome.tariff).calculation(outcome.calculation)
    links = json.loads(reader.page.locator(".try").get_attribute("data-links"))
    cited = {name: "Reading" if "choices" in link else name for name, link in links.items()}
    steps = [[cited[s.clause], s.label, value_of(s), total_of(s)] for s in result.steps]
    has_figures = any(step[2] for step in steps)
    assert reader.rows("Steps")[1:] == [step if has_figures else step[:2] for step in steps]
    if calculation.amount:
        amount = as_rounded(result.amount, result.currency)
        expect(reader.amount).to_have_text(f"{calculation.amount}: {amount}")
    text = reader.answer.text_content().replace("\xa0", " ")
    for name, value in result.details.items():
        figure = calculation.figures[name]
        if figure.columns and figure.is_headline and value:
            assert reader.rows(figure.label) == rows_of(figure, value)
        elif not figure.columns and shown(value):
            assert figure.label + shown(value, figure.unit, with_cents=True) in text
    for note, name in (note[:-1].rsplit(" (clause ", 1) for note in result.notes):
        source = f"reading: {links[name]['title']} ({name})"
        assert f"{note} ({source if cited[name] == 'Reading' else f'clause {name}'})" in text
    others = [
        f"{links[d.reading]['title']} ({d.reading}). "
        f"{links[d.reading]['choices'][d.choice][:-1]} ({d.choice}): {verdict(d.outcome)} Switch"
        for d in doubts(outcome)
    ]
    expect(reader.answer.locator(".try-doubts li")).to_have_text(others)


def test_a_shared_link_opens_in_a_new_tab_without_the_examples_result(visit, tabs):
    case = {"guarantee_sum": "100 000", "net_revenue": "60 000 000", "claim_free_years": "9"}
    reader = visit("pzu-appraisers", link(case, discount_base="base-only"))
    tabs.setdefault("pzu-appraisers", reader)
    expect(reader.field("Net revenue")).to_have_value("60 000 000")
    assert "492.91" not in reader.section.inner_text()
    reader.settle()
    # 570 + 100% of 570 - 30% of 570
    expect(reader.amount).to_have_text("Premium: 969.00 PLN")
    expect(reader.answer).to_contain_text(
        "(discount-base) is switched to: The surcharge is paid in full (base-only)"
    )


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_every_calculation_agrees_with_native_python_and_copies_a_passing_scenario(
    tab, fullest, capsys, site_dir, site_url, tmp_path, tariff_id
):
    tariff, cited = load_tariff(tariff_id), set()
    for name, calculation in tariff.calculations.items():
        reader = tab(tariff_id, name)
        assert_shows(reader, Outcome.of(tariff_id, name, calculation.example, {}))

        case, readings = fullest[tariff_id, name], dict(list(tariff.alternatives(name))[:1])
        reader.press("Clear the form")
        typed = as_typed(calculation.case, case)
        reader.enter(reader.section.locator("[data-case]"), calculation.case, typed)
        for reading, choice in readings.items():
            reader.section.locator(f'[name="{reading}"][value="{choice}"]').check()
        reader.settle()
        outcome = Outcome.of(tariff_id, name, case, readings)
        assert_shows(reader, outcome)

        scenario = reader.copied("Copy as scenario")
        assert all(line in scenario for line in REMINDER)
        assert all(f"the reading {r} is {choice}" in scenario for r, choice in readings.items())
        (tmp_path / f"{name}.feature").write_text(scenario, encoding="utf-8")

        shared = reader.copied("Copy link")
        tab(tariff_id, name).follow(shared.removeprefix(reader.url))
        assert_shows(reader, outcome)
        assert reader.answer.locator("tr:has(td.try-clause:not(:empty)):not(:has(a))").count() == 0
        links = reader.section.locator('a:not([href*="write.html"])')
        cited |= set(links.evaluate_all("all => all.map(a => a.href)"))

    for url in cited:
        page, anchor = url.removeprefix(site_url).lstrip("/").split("#")
        assert f'id="{anchor}"' in (site_dir / page).read_text(encoding="utf-8")
    assert main(["check", str(tmp_path)]) == 0
    assert f"{len(tariff.calculations)} passed" in capsys.readouterr().out


@pytest.mark.parametrize("reply", [{"status": 404}, {"body": b"\0asm"}], ids=["lost", "cut short"])
def test_the_example_shows_before_any_runtime_is_fetched_and_a_failed_fetch_is_told(visit, reply):
    reader = visit("pzu-appraisers", blocked="**/pyodide.asm.wasm", reply=reply)
    expect(reader.field("Net revenue")).to_be_enabled()
    expect(reader.field("Net revenue")).to_have_value("600 000")
    expect(reader.amount).to_have_text("Premium: 492.91 PLN")
    assert not [url for url in reader.asked if "pyodide" in url or ".zip" in url]

    reader.field("Net revenue").fill("1")
    reader.settle("failed")
    expect(reader.amount).to_be_hidden()
    expect(reader.section).to_contain_text("pyodide.asm.wasm is missing or damaged")
    expect(reader.section).to_contain_text("Press Calculate to try again")
    reader.press("Back to the example")
    expect(reader.amount).to_be_visible()


def test_a_result_goes_at_the_keystroke_and_a_late_answer_does_not_bring_it_back(tab):
    reader = tab("pzu-appraisers")
    reader.field("Net revenue").fill("1")
    reader.settle()
    seen = reader.field("Net revenue").evaluate(
        """async input => {
            const section = input.closest("section"), seen = [];
            const look = () => seen.push(section.innerText.match(/Premium: \\S+/)?.[0] ?? "");
            const type = text => {
                input.value = text;
                input.dispatchEvent(new Event("input", { bubbles: true }));
            };
            type("600 000");
            look();
            input.form.requestSubmit();
            await new Promise(asked => setTimeout(asked));
            type("60 000 000");
            await new Promise(done => new MutationObserver(() => {
                look();
                if (section.dataset.state === "answered") done();
            }).observe(section, { attributes: true }));
            return seen;
        }"""
    )
    assert seen == ["", "Premium: 912.00"]


def test_an_example_row_opens_with_its_case_filled_in(tab, site_url, without_search):
    reader = tab("pzu-appraisers")
    clauses = reader.context.new_page()
    without_search(clauses)
    clauses.goto(site_url + "pzu-appraisers/clauses.html")
    clause = clauses.locator('[id="clause-1"] + .tb-entry')
    clause.locator(".tb-fold > summary").click()
    row = clause.locator(".tb-examples tr", has_text="812.00").first
    address = row.get_by_role("link", name="Try it").evaluate("link => link.href")
    clauses.close()
    reader.follow(address.removeprefix(reader.url))
    expect(reader.field("Guarantee sum")).to_have_value("175 000")
    expect(reader.amount).to_have_text("Premium: 812.00 PLN")


def test_a_doubt_can_be_switched_to(tab):
    reader = tab("pzu-appraisers")
    reader.press("Switch to: The surcharge is paid in full")
    reader.settle()
    # 655.50 - 33.5% of 570 + 57
    expect(reader.amount).to_have_text("Premium: 521.55 PLN")
    expect(reader.section.get_by_role("radio", name="base-only")).to_be_checked()
    expect(reader.answer).to_contain_text("(with-surcharge): 492.91 PLN")


def test_digits_that_a_float_would_lose_decide_the_band(tab):
    reader = tab("pzu-appraisers")
    reader.field("Net revenue").fill("500 000,99999999999999999999")
    reader.settle()
    expect(reader.amount).to_have_text("Premium: 436.05 PLN")
    reader.field("Net revenue").fill("600.000")
    reader.settle()
    expect(reader.field("Net revenue")).to_have_accessible_description(
        "'600.000' is ambiguous, as the point may mark thousands or decimals: "
        "write 600000 or 600.0000"
    )
    expect(reader.answer).to_contain_text("There is no scenario to copy")


def test_refusals_and_faults_stand_in_place_and_can_be_kept(tab, capsys, tmp_path):
    reader = tab("pzu-appraisers")
    reader.field("Guarantee sum").fill("110 000")
    reader.settle()
    expect(reader.amount).to_have_text("Refused under clause 1")
    expect(reader.amount.get_by_role("link")).to_have_attribute(
        "href", "../pzu-appraisers/clauses.html#clause-1"
    )
    with reader.page.expect_download() as saved:
        reader.press("Save as scenario")
    saved.value.save_as(tmp_path / saved.value.suggested_filename)

    history = [{"start": "2014-01-01", "end": end} for end in ("2014-12-31", "2013-01-01")]
    reader.follow(link({"guarantee_sum": "100000", "net_revenue": "1", "history": history}))
    expect(reader.answer).to_contain_text(
        "Earlier policies, row 2, Last day: 2013-01-01 is before “First day”, 2014-01-01"
    )
    reader.press("Go to the field")
    expect(reader.field("Last day").nth(1)).to_be_focused()
    expect(reader.field("Last day").nth(1)).to_have_attribute("aria-invalid", "true")
    (tmp_path / "invalid.feature").write_text(reader.copied("Copy as scenario"), encoding="utf-8")
    main(["check", str(tmp_path)])
    assert "2 passed; 0 to mend" in capsys.readouterr().out


def test_rows_are_added_and_removed_by_keyboard_alone(tab):
    reader = tab("pzu-appraisers")
    reader.follow(link({"guarantee_sum": "100000", "net_revenue": "1"}))
    reader.section.locator("details").evaluate_all("all => all.forEach(d => d.open = false)")
    reader.field("Concluded on").focus()
    reader.keys("2015-01-01 Tab Enter Tab Enter 2014-01-01 Tab 2014-12-31 Tab Tab Tab Enter")
    reader.settle()
    expect(reader.answer).to_contain_text("Earlier policies, row 2, First day: is required")
    reader.keys("Tab Tab Tab Enter")
    reader.settle()
    expect(reader.section.get_by_role("button", name="Add a row")).to_be_focused()
    expect(reader.amount).to_have_text("Premium: 541.50 PLN")


def test_markup_in_a_link_stays_text(tab, tmp_path):
    reader = tab("concordia-coop")
    people = [{"name": MARKUP, "born_on": "1900-01-01"}, {"name": "Ann", "born_on": "1980-01-01"}]
    case = {"employees": "2", "start": "2017-01-01", "named_employees": people}
    reader.follow(link(case))
    expect(reader.answer.locator(".try-refused")).to_contain_text(MARKUP)
    assert reader.page.locator(".try img, .try b").count() == 0
    (tmp_path / "markup.feature").write_text(reader.copied("Copy as scenario"), encoding="utf-8")
    assert main(["check", str(tmp_path)]) == 0

    for fragment in (link({"employees": "<b>1</b>"}), link({"<b>1</b>": "1"})):
        reader.follow(fragment)
        expect(reader.page.locator(".try")).to_contain_text("<b>1</b>")
        assert reader.page.locator(".try b").count() == 0


@pytest.mark.parametrize(
    ("fragment", "cause"),
    [
        (link({"net_revenue": "1"})[:-3], "cut short"),
        ("#calculation=quote&reading.after-claim=keep", "cut short"),
        (link({}) + "&case={}", "damaged"),
        (link({}, "settle"), "no such calculation"),
        (link({}, after_claim="forgive"), "no reading"),
        (link({"net_revenu": "1"}), 'no field "net_revenu"'),
        (link({"__proto__": "1"}), "no field"),
        (link({"net_revenue": 0.1}), "0.1 as net_revenue"),
        (link({"net_revenue": "1\n2"}), "as net_revenue"),
        (link({"continuation": "maybe"}), "as continuation"),
        (link({"history": [None]}), "as history[0]"),
        (link({"history": [{}] * 501}), "over 500 rows"),
        (link(None), "as a case"),
    ],
    ids=range(13),
)
def test_a_link_that_the_form_cannot_hold_is_refused_whole(tab, fragment, cause):
    reader = tab("pzu-appraisers")
    reader.follow(fragment)
    expect(reader.page.locator(".try").get_by_role("alert")).to_contain_text(cause)
    expect(reader.field("Net revenue")).to_have_value("600 000")
    expect(reader.amount).to_have_text("Premium: 492.91 PLN")


def test_from_disk_the_examples_show_and_the_page_says_what_to_do(visit, site_dir):
    reader = visit("ru-valuers", base=site_dir.as_uri())
    expect(reader.page.get_by_text("tariffbook site --serve")).to_be_visible()
    expect(reader.amount).to_have_text("Premium: 15 570.00 RUB")
    expect(reader.field("Sum insured")).to_be_disabled()
    reader.page.get_by_label("Calculation", exact=True).select_option("corridor")
    expect(reader.answer).to_contain_text("Lowest premium")
    assert reader.errors == []


@pytest.mark.parametrize(("scheme", "width"), [("default", 1400), ("slate", 360)])
def test_axe_finds_nothing_serious_and_nothing_overflows(tab, axe, scheme, width):
    reader = tab("concordia-coop")
    reader.page.add_script_tag(path=axe)
    reader.page.set_viewport_size({"width": width, "height": 900})
    reader.page.add_style_tag(content="* { transition: none !important }")
    reader.page.evaluate("scheme => document.body.dataset.mdColorScheme = scheme", scheme)
    for fragment in ("#calculation=quote", link({"vehicles": [{"value": "?"}, {}]})):
        reader.follow(fragment)
        reader.section.locator("details").evaluate_all("all => all.forEach(d => d.open = true)")
        found = reader.page.evaluate("axe.run('.try', { resultTypes: ['violations'] })")
        grave = [v for v in found["violations"] if v["impact"] in ("serious", "critical")]
        assert [(v["id"], v["nodes"][0]["html"]) for v in grave] == []
        assert reader.page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_link_keeps_a_scenarios_amendment_and_never_opens_under_another(tab):
    reader = tab("pzu-appraisers")
    box = reader.section.locator("[data-amendment]").first
    expect(box).to_be_hidden()
    key = box.get_attribute("value")
    case = '{"guarantee_sum":"100000","net_revenue":"400000"}'
    reader.follow(f"#calculation=quote&amend={key}&case={case}")
    expect(reader.answer).to_contain_text("As amended by")
    assert f"&amend={key}&" in reader.copied("Copy link")
    box.uncheck()
    expect(reader.answer).to_contain_text("As printed: no amendment is ticked")
    assert "amend=" not in reader.copied("Copy link")
    reader.follow(f"#calculation=quote&amend=0{key}&case={case}")
    expect(reader.page.locator("[data-notice=link]")).to_contain_text("does not hold")

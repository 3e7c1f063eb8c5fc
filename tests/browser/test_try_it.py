"""The "Try it" pages in Chromium, with the real runtime."""

import json
import zipfile
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from tariffbook import Result
from tariffbook.core.display import as_rounded, shown
from tariffbook.files.bundled import PACKAGE
from tariffbook.site.tryit import write_try_it
from tariffbook.site.tryit.page import as_typed
from tariffbook.site.tryit.runtime import PYODIDE_VERSION
from tariffbook.spec.catalogue import load_catalogue
from tariffbook.spec.doubts import doubts, verdict
from tariffbook.spec.outcome import Outcome
from tariffbook.spec.session import Session
from tariffbook.spec.statement import rows_of, total_of, value_of
from tariffbook.spec.writer import REMINDER
from tariffbook.tariffs import load_tariff, tariff_ids

PATIENCE_MS = 120_000
MARKUP = "<img src=x onerror=document.title=1> | <b>"
ROWS = "rows => rows.map(row => [...row.cells].map(c => c.textContent.replaceAll('\\xa0', ' ')))"


class Reader:
    """A browser tab, and what a reader does in it."""

    def __init__(self, browser, url, blocked=None):
        self.url, self.asked, self.errors = url, [], []
        self.context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
        self.context.on("request", lambda request: self.asked.append(request.url))
        if blocked:
            self.context.route(blocked, lambda route: route.fulfill(status=404))
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.errors.append(error))
        self.section = self.page.locator(".try-calculation:visible")
        self.answer = self.section.locator(".try-answer")
        self.amount = self.answer.locator(".try-amount")

    def settle(self, state="answered"):
        expect(self.section).to_have_attribute("data-state", state, timeout=PATIENCE_MS)

    def follow(self, fragment):
        self.page.evaluate(
            """fragment => new Promise(done => {
                history.replaceState(null, "", "#");
                addEventListener("hashchange", () => done(), { once: true });
                location.hash = fragment;
            })""",
            fragment,
        )
        self.settle()

    def press(self, name):
        self.section.get_by_role("button", name=name).click()

    def keys(self, words):
        for word in words.split():
            (self.page.keyboard.press if word.isalpha() else self.page.keyboard.type)(word)

    def field(self, label):
        return self.section.get_by_label(label)

    def copied(self, button):
        self.answer.locator(".try-copied").evaluate("status => status.textContent = ''")
        self.press(button)
        expect(self.answer.locator(".try-copied")).to_contain_text("copied.")
        return self.page.evaluate("navigator.clipboard.readText()")

    def enter(self, node, field, value):
        """Put a value in through the controls, each found by its label."""
        if field.kind in ("record", "list") and node.evaluate("node => node.open === false"):
            node.locator("> summary").click()
        if field.kind == "record":
            for name, member in value.items():
                inner = node.locator(f'> [data-name="{name}"], > div > [data-name="{name}"]')
                self.enter(inner, field.child(name), member)
        elif field.kind == "list" and field.children[0].kind == "choice":
            for choice in value:
                node.locator(f'[value="{choice}"]').check()
        elif field.kind == "list":
            for item in value:
                node.get_by_role("button", name="Add a row").click()
                self.enter(node.locator(".try-row").last, field.children[0], item)
        elif field.kind == "flag" and field.default is not None:
            node.get_by_label(field.about.label).set_checked(value == "yes")
        elif field.kind in ("flag", "choice"):
            node.get_by_label(field.about.label).select_option(value)
        else:
            node.get_by_label(field.about.label).fill(value)

    def rows(self, title):
        table = self.answer.get_by_role("group", name=title, exact=True)
        return table.locator("tr").evaluate_all(ROWS)


def link(case, calculation="quote", **readings):
    chosen = {f"reading.{name.replace('_', '-')}": choice for name, choice in readings.items()}
    return "#" + urlencode({"calculation": calculation, **chosen, "case": json.dumps(case)})


@pytest.fixture(scope="module")
def visit(browser, npm_package, site_url):
    npm_package("pyodide", PYODIDE_VERSION)
    readers = []

    def visit(tariff, fragment="", base=site_url, blocked=None):
        readers.append(Reader(browser, f"{base.rstrip('/')}/{tariff}/try.html", blocked))
        readers[-1].page.goto(readers[-1].url + fragment)
        return readers[-1]

    yield visit
    for reader in readers:
        reader.context.close()


@pytest.fixture(scope="module")
def tabs():
    return {}


@pytest.fixture
def tab(visit, tabs, site_url):
    """One tab for each tariff, as Python takes seconds to start."""

    def tab(tariff, calculation="quote"):
        if tariff not in tabs:
            tabs[tariff] = visit(tariff)
            tabs[tariff].page.wait_for_selector(".try-live")
        tabs[tariff].page.bring_to_front()
        tabs[tariff].follow(f"#calculation={calculation}")
        return tabs[tariff]

    yield tab
    for reader in tabs.values():
        assert reader.errors == []
        assert {urlsplit(url.removeprefix("blob:")).netloc for url in reader.asked} == {
            urlsplit(site_url).netloc
        }


@pytest.fixture(scope="module")
def catalogue():
    return load_catalogue()


@pytest.fixture(scope="module")
def fullest(catalogue):
    """For each calculation, the specification's priced case that states the most."""
    priced = []
    for row in (row for scenario in catalogue.scenarios for row in scenario.rows):
        session = Session(may_be_blank=row.has_empty_cell)
        for step in row.steps:
            session.perform(step.kind, step.text, step.table)
        priced += [outcome for outcome in session.outcomes if isinstance(outcome.answer, Result)]
    priced.sort(key=lambda outcome: str(outcome.case).count(":"))
    return {(outcome.tariff, outcome.calculation): outcome.case for outcome in priced}


def assert_shows(reader, outcome):
    result = outcome.answer
    calculation = load_tariff(outcome.tariff).calculation(outcome.calculation)
    steps = [[step.clause, step.label, value_of(step), total_of(step)] for step in result.steps]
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
    assert all(note in text for note in result.notes)
    others = [
        f"{d.reading} as {d.choice} gives {verdict(d.outcome)} Switch" for d in doubts(outcome)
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
    expect(reader.answer).to_contain_text("discount-base is switched to base-only")


@pytest.mark.parametrize("tariff_id", tariff_ids())
def test_every_calculation_agrees_with_native_python_and_copies_a_passing_scenario(
    tab, fullest, tariffbook, site_dir, site_url, tmp_path, tariff_id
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
        assert reader.answer.locator("td.try-clause:not(:has(a)):not(:empty)").count() == 0
        cited |= set(reader.section.locator("a").evaluate_all("all => all.map(a => a.href)"))

    for url in cited:
        page, anchor = url.removeprefix(site_url).lstrip("/").split("#")
        assert f'id="{anchor}"' in (site_dir / page).read_text(encoding="utf-8")
    done = tariffbook("check", tmp_path)
    assert (done.returncode, f"{len(tariff.calculations)} passed" in done.stdout) == (0, True)


def test_the_example_shows_before_any_runtime_is_fetched_and_a_failed_fetch_is_told(visit):
    reader = visit("pzu-appraisers", blocked="**/pyodide.asm.wasm")
    expect(reader.field("Net revenue")).to_be_enabled()
    expect(reader.field("Net revenue")).to_have_value("600 000")
    expect(reader.amount).to_have_text("Premium: 492.91 PLN")
    assert not [url for url in reader.asked if "pyodide" in url or ".zip" in url]

    reader.field("Net revenue").fill("1")
    reader.settle("failed")
    expect(reader.amount).to_be_hidden()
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


def test_a_doubt_can_be_switched_to(tab):
    reader = tab("pzu-appraisers")
    reader.press("Switch discount-base to base-only")
    reader.settle()
    # 655.50 - 33.5% of 570 + 57
    expect(reader.amount).to_have_text("Premium: 521.55 PLN")
    expect(reader.section.get_by_role("radio", name="base-only")).to_be_checked()
    expect(reader.answer).to_contain_text("discount-base as with-surcharge gives 492.91 PLN")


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


def test_refusals_and_faults_stand_in_place_and_can_be_kept(tab, tariffbook, tmp_path):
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
    assert "2 passed; 0 to mend" in tariffbook("check", tmp_path).stdout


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


def test_markup_in_a_link_stays_text(tab, tariffbook, tmp_path):
    reader = tab("concordia-coop")
    people = [{"name": MARKUP, "born_on": "1900-01-01"}, {"name": "Ann", "born_on": "1980-01-01"}]
    case = {"employees": "2", "start": "2017-01-01", "named_employees": people}
    reader.follow(link(case))
    expect(reader.answer.locator(".try-refused")).to_contain_text(MARKUP)
    assert reader.page.locator(".try img, .try b").count() == 0
    (tmp_path / "markup.feature").write_text(reader.copied("Copy as scenario"), encoding="utf-8")
    assert tariffbook("check", tmp_path).returncode == 0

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


def test_without_the_runtime_the_pages_are_still_written(catalogue, tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(tmp_path / "empty"))
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    assert "pyodide@314.0.8 is not in the cache" in write_try_it(tmp_path, catalogue)
    page = (tmp_path / "pzu-appraisers/try.md").read_text(encoding="utf-8")
    assert "built without Pyodide" in page
    assert "492.91" in page
    assert not (tmp_path / "assets/try/pyodide").exists()


@pytest.mark.usefixtures("visit")
def test_the_browser_gets_the_very_same_modules(site_dir):
    with zipfile.ZipFile(site_dir / "assets/try/tariffbook.zip") as archive:
        assert "tariffbook/tariffs/pzu_appraisers/premium.py" in archive.namelist()
        for name in archive.namelist():
            assert archive.read(name) == (PACKAGE.parent / name).read_bytes()


@pytest.mark.parametrize(("scheme", "width"), [("default", 1400), ("slate", 360)])
def test_axe_finds_nothing_serious_and_nothing_overflows(tab, npm_package, scheme, width):
    axe = npm_package("axe-core", "4.14.1") / "axe.min.js"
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

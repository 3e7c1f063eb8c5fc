import io
import re

import pypdf
import pytest
from playwright.sync_api import expect

from tariffbook import __version__
from tariffbook.site.publishing.redistributed import SEARCH_SHIM

MAIN_PAGES = (
    *("index", "assurance", "matrix", "readings", "findings", "analyst", "developer", "api"),
    *(
        f"ru-valuers/{page}"
        for page in ("index", "clauses", "rates", "readings", "phrasebook", "api")
    ),
)
# Axe's time goes by the element, and rows that differ only in their words get the same findings.
KEEP_ONE_OF_A_KIND = """() => {
    const seen = new Set();
    const repeated = "tbody > tr, li, .tb-phrase, .tb-scenario, .tb-rule, code > span";
    for (const part of [...document.querySelectorAll(repeated)].reverse()) {
        const kind = [part.parentElement, part, ...part.querySelectorAll("*")]
            .map(e => [e.tagName, e.className, e.getAttributeNames(), !e.textContent.trim()])
            .join();
        seen.has(kind) ? part.remove() : seen.add(kind);
    }
}"""
# The page's own script marks what scrolls in the frame after a change of size.
SHOW_IN = """async scheme => {
    document.body.dataset.mdColorScheme = scheme;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}"""
SERIOUS_FINDINGS = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
    .filter(found => ["serious", "critical"].includes(found.impact))
    .map(found => [found.id, found.nodes[0].html.slice(0, 200)])"""


@pytest.fixture
def searching(browser, site_url):
    """A page that may ask for nothing outside the site, and must raise no error."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    context.set_default_timeout(60_000)
    page, faults = context.new_page(), []

    def refuse(route):
        faults.append(route.request.url)
        route.abort()

    context.route(re.compile(f"^(?!{re.escape(site_url)}|file:)"), refuse)
    page.on("pageerror", lambda error: faults.append(error))
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def page(searching, without_search):
    without_search(searching)
    return searching


def test_from_the_matrix_to_a_clause_to_its_code_and_back(page, site_url):
    page.goto(site_url + "matrix.html")
    page.get_by_role("link", name="3.1 · Claim-free discount").click()
    expect(page).to_have_url(site_url + "pzu-appraisers/clauses.html#clause-3.1")
    clause = page.locator('[id="clause-3.1"] + .tb-entry')
    expect(clause).to_contain_text("ust. 3 pkt 1")
    expect(clause.locator(".tb-scenario").first).to_be_hidden()
    clause.locator(".tb-fold > summary").click()
    clause.get_by_text("The calculator's explanation").first.click()
    expect(clause.get_by_text("Rounded half-up").first).to_be_visible()
    clause.get_by_role("link", name="claim_free_discount", exact=True).click()
    expect(page.locator(":target")).to_contain_text("claim_free_discount")
    rule = page.locator(":target + .tb-rule")
    expect(rule.locator(".tb-values")).to_contain_text("claim_free_cap = 30%")
    rule.get_by_role("link", name="3.1 · Claim-free discount").click()
    expect(page.locator(":target")).to_contain_text("Claim-free discount")


def test_a_missing_page_leads_home_from_any_depth_under_a_sub_path(page, site_url, site_dir):
    page.route("**/lost.html", lambda route: route.fulfill(status=404, path=site_dir / "404.html"))
    asked = []
    page.on("request", lambda request: asked.append(request.method))
    page.goto(site_url + "no/such/lost.html")
    expect(page.get_by_role("link")).to_have_attribute("href", site_url + "index.html")
    assert asked.count("GET") == 1


def test_the_matrix_is_filtered_by_tariff_result_sign_off_and_text(page, site_url, specification):
    page.goto(site_url + "matrix.html")
    rows, clauses = page.locator(".tb-matrix tbody tr:visible"), specification.of_kind("clause")
    filters = page.locator(".tb-filters")
    filters.get_by_label("Result").select_option("informative")
    expect(rows).to_have_count(sum(clause.is_informative for clause in clauses))
    filters.get_by_label("Result").select_option("")
    filters.get_by_label("Tariff").select_option("pzu-appraisers")
    expect(page.locator(".tb-filters output")).to_have_text(f"10 of {len(clauses)} clauses shown")
    expect(page.locator("article h2:visible")).to_have_count(1)
    filters.get_by_label("Text").fill("UST. 3 pkt")
    expect(rows.locator("td:first-child a")).to_contain_text(["3.1 ·", "3.2 ·"])
    expect(rows).to_have_count(2)
    filters.get_by_label("Sign-off").select_option("approved")
    expect(rows).to_have_count(0)


def test_from_disk_a_scenarios_address_opens_it_and_its_explanation(page, site_dir):
    page.goto((site_dir / "pzu-appraisers" / "clauses.html").as_uri() + "#scenario-201")
    scenario = page.locator(":target")
    expect(scenario.get_by_role("cell", name="2016-12-31")).to_be_in_viewport()
    scenario.get_by_text("The calculator's explanation").click()
    expect(scenario.get_by_text("Rounded half-up").first).to_be_visible()


def test_back_from_try_it_finds_the_examples_open(page, site_url):
    page.goto(site_url + "ru-valuers/clauses.html")
    fold = page.locator('[id="clause-2.3"] + .tb-entry .tb-fold')
    fold.locator("> summary").click()
    fold.locator(".tb-try").first.click()
    expect(page).to_have_url(re.compile("try.html"))
    page.go_back()
    expect(fold.locator(".tb-try").first).to_be_in_viewport()


def test_examples_that_cannot_be_loaded_say_so(page, site_url):
    page.route("**/*.parts.js*", lambda route: route.fulfill(status=404))
    page.goto(site_url + "pzu-appraisers/clauses.html#scenario-201")
    expect(page.locator(":target")).to_contain_text("could not be loaded from clauses.parts.js")


def test_the_heaviest_pages_have_under_12_000_elements_in_the_browser(page, site_url, site_dir):
    pages = (path for path in site_dir.rglob("*.html") if path.name != "print.html")
    for path in sorted(pages, key=lambda path: path.read_bytes().count(b"<"))[-2:]:
        page.goto(site_url + path.relative_to(site_dir).as_posix())
        assert page.evaluate("document.querySelectorAll('*').length") < 12_000


def search(page, term):
    page.locator(".md-search__input").fill("")
    page.keyboard.type(term)
    page.keyboard.press("End")  # Letters that are on no key raise no key event of their own.


def expect_found(page, link):
    found = page.locator(f'.md-search-result a[href*="{link}"]').first
    expect(found).to_be_attached(timeout=60_000)


def test_search_finds_english_polish_and_russian(searching, site_url):
    searching.goto(site_url)
    for term, link in {
        "recourse": "pzu-appraisers/clauses.html",
        "рассрочка": "#clause-2.3",
        "Spółdzielca": "concordia-coop/",
        "przychód": "pzu-appraisers/clauses.html?h=przych",
    }.items():
        search(searching, term)
        expect_found(searching, link)
    expect(searching.locator('.md-search-result a[href$="#clause-2"]').first).to_be_attached()


def test_search_finds_a_citation_first(page, site_url):
    page.goto(site_url + "ru-valuers/index.html")
    for citation, clause in {
        "§20 ust 3": "pzu-glass/clauses.html#clause-terms.20.3",
        "par. 20 ust. 3 zd. 2": "pzu-glass/clauses.html#clause-terms.20.3",
        "§ 3 B ust. 2 pkt 1": "concordia-coop/clauses.html#clause-3.B.2.1",
        "tariff § 2 ust. 2": "pzu-glass/clauses.html#clause-tariff.2.2",
        "concordia § 5 ust. 2": "concordia-coop/clauses.html#clause-5.2",
        "ust. 3 pkt 1": "pzu-appraisers/clauses.html#clause-3.1",
        "п. 2.1.2": "ru-valuers/clauses.html#clause-2.1.2",
        "2.4": "ru-valuers/clauses.html#clause-2.4",
    }.items():
        search(page, citation)
        expect(page.locator(".md-search-result a").first).to_have_attribute(
            "href", site_url + clause
        )


def test_search_works_from_disk_and_enter_follows_a_citation(searching, site_dir, npm_package):
    npm_package(SEARCH_SHIM)
    searching.goto((site_dir / "index.html").as_uri())
    search(searching, "bezszkodowy")
    expect_found(searching, "#clause-3.1")
    search(searching, "§ 20 ust. 3")
    searching.keyboard.press("Enter")
    expect(searching).to_have_url(re.compile(r"pzu-glass/clauses\.html#clause-terms\.20\.3$"))


def test_main_pages_fit_the_screen_and_have_no_serious_axe_finding(page, site_url, axe):
    """Each page is loaded once, and looked at both wide and light, and narrow and dark."""
    page.add_init_script(path=axe)
    faults = []

    def looks():
        for scheme, width in (("slate", 380), ("default", 1400)):
            page.set_viewport_size({"width": width, "height": 900})
            page.evaluate(SHOW_IN, scheme)
            yield width

    for name in MAIN_PAGES:
        page.goto(f"{site_url}{name}.html")
        page.add_style_tag(content="*, ::before, ::after { transition: none !important }")
        if name == "ru-valuers/clauses":
            page.locator(".tb-unfold").click()
            expect(page.locator(".tb-steps").last).to_be_visible()
        for width in looks():
            if page.evaluate("document.documentElement.scrollWidth") > width:
                faults.append((name, width, "is wider than the screen"))
        page.evaluate(KEEP_ONE_OF_A_KIND)
        for width in looks():
            faults += [(name, width, *finding) for finding in page.evaluate(SERIOUS_FINDINGS)]
    assert faults == []


def test_the_print_page_makes_a_pdf_with_version_and_results(page, site_url, specification):
    page.goto(site_url + "pzu-appraisers/print.html")
    pages = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    text = "".join("".join(sheet.extract_text().split()) for sheet in pages).replace("ﬁ", "fi")
    assert f"tariffbook{__version__}" in text.replace("ﬀ", "ff")
    rows = [
        r
        for c in specification.of_kind("clause", "pzu-appraisers")
        for s in c.scenarios
        for r in s.rows
    ]
    assert text.count("passed") > len(rows)
    assert "ust.3pkt1" in text
    assert "Tableofcontents" not in text


def test_the_longest_rate_card_prints_on_one_sheet(page, site_url):
    page.goto(site_url + "concordia-coop/rates.html")
    (sheet,) = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    assert "0.045%" in sheet.extract_text()


def test_a_mark_tells_its_meaning_to_touch_and_keyboard(browser, site_url, without_search):
    with browser.new_context(has_touch=True, viewport={"width": 380, "height": 700}) as context:
        page = context.new_page()
        without_search(page)
        page.goto(f"{site_url.rstrip('/')}/pzu-appraisers/clauses.html")
        tip = page.locator(".tb-tip")
        page.locator(".tb-facts .tb-unreviewed").first.tap()
        expect(tip).to_contain_text("Nobody's approval or objection stands")
        expect(tip).to_be_in_viewport(ratio=1)
        page.keyboard.press("Escape")
        expect(tip).to_be_hidden()
        page.locator("summary:has(.tb-tested)").first.focus()
        expect(tip).to_contain_text("an example would fail")

import io

import pypdf
import pytest
from playwright.sync_api import expect

from tariffbook import __version__
from tariffbook.site.redistributed import SEARCH_SHIM

MAIN_PAGES = (
    *("index", "assurance", "matrix", "readings", "findings", "analyst", "developer", "api"),
    *(f"ru-valuers/{page}" for page in ("index", "clauses", "readings", "phrasebook", "api")),
)


@pytest.fixture
def page(browser, site_url):
    """A page that may ask for nothing outside the site, and must raise no error."""
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    context.set_default_timeout(60_000)
    page, faults = context.new_page(), []

    def guard(route):
        if route.request.url.startswith((site_url, "file:")):
            route.continue_()
        else:
            faults.append(route.request.url)
            route.abort()

    context.route("**", guard)
    page.on("pageerror", lambda error: faults.append(error))
    yield page
    context.close()
    assert faults == []


def test_from_the_matrix_to_a_clause_to_its_code_and_back(page, site_url):
    page.goto(site_url + "matrix.html")
    page.get_by_role("link", name="3.1 · Claim-free discount").click()
    expect(page).to_have_url(site_url + "pzu-appraisers/clauses.html#clause-3.1")
    clause = page.locator('[id="clause-3.1"] + .tb-entry')
    expect(clause).to_contain_text("ust. 3 pkt 1")
    clause.get_by_text("The calculator's explanation").first.click()
    expect(clause.get_by_text("Rounded half-up").first).to_be_visible()
    clause.get_by_role("link", name="claim_free_discount").click()
    expect(page.locator(":target")).to_contain_text("claim_free_discount")
    page.get_by_role("link", name="3.1 · Claim-free discount").click()
    expect(page.locator(":target")).to_contain_text("Claim-free discount")


def test_a_missing_page_leads_home_from_any_depth_under_a_sub_path(page, site_url, site_dir):
    page.route("**/lost.html", lambda route: route.fulfill(status=404, path=site_dir / "404.html"))
    asked = []
    page.on("request", lambda request: asked.append(request.method))
    page.goto(site_url + "no/such/lost.html")
    expect(page.get_by_role("link")).to_have_attribute("href", site_url + "index.html")
    assert asked.count("GET") == 1


def search(page, term, link):
    page.locator(".md-search__input").click()
    page.keyboard.type(term)
    page.keyboard.press("End")  # Letters that are on no key raise no key event of their own.
    expect(page.locator(f'.md-search-result a[href*="{link}"]').first).to_be_attached(
        timeout=60_000
    )


@pytest.mark.parametrize(
    ("term", "link"),
    [
        ("recourse", "pzu-appraisers/clauses.html"),
        ("przychód", "#clause-2"),
        ("Spółdzielca", "concordia-coop/"),
        ("рассрочка", "#clause-2.3"),
    ],
)
def test_search_finds_english_polish_and_russian(page, site_url, term, link):
    page.goto(site_url)
    search(page, term, link)


def test_search_works_from_disk(page, site_dir, npm_package):
    npm_package(SEARCH_SHIM)
    page.goto((site_dir / "index.html").as_uri())
    search(page, "bezszkodowy", "#clause-3.1")


@pytest.mark.parametrize(("scheme", "width"), [("light", 1400), ("dark", 380)])
def test_main_pages_fit_the_screen_and_have_no_serious_axe_finding(
    page, site_url, axe, scheme, width
):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 900})
    faults = []
    for name in MAIN_PAGES:
        page.goto(f"{site_url}{name}.html")
        page.add_script_tag(path=axe)
        found = page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
        serious = (v for v in found if v["impact"] in ("serious", "critical"))
        faults += [(name, v["id"], v["nodes"][0]["html"][:200]) for v in serious]
        if page.evaluate("document.documentElement.scrollWidth") > width:
            faults.append((name, "is wider than the screen"))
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

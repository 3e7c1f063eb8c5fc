"""A reader at the "Try it" pages."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tariffbook.site.publishing.redistributed import PYODIDE

PATIENCE_MS = 120_000
ROWS = """rows => rows.map(row => [...row.cloneNode(true).cells].map(cell => {
    cell.querySelectorAll(".tb-aside").forEach(aside => aside.remove());
    return cell.textContent.replaceAll("\\xa0", " ");
}))"""


class Reader:
    """A browser tab, and what a reader does in it."""

    def __init__(self, browser, url, blocked=None, reply=None):
        self.url, self.asked, self.errors = url, [], []
        self.context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
        self.context.on("request", lambda request: self.asked.append(request.url))
        if blocked:
            self.context.route(blocked, lambda route: route.fulfill(**reply))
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


@pytest.fixture(scope="module")
def visit(browser, npm_package, site_url, without_search):
    npm_package(PYODIDE)
    readers = []

    def visit(tariff, fragment="", base=site_url, blocked=None, reply=None):
        readers.append(Reader(browser, f"{base.rstrip('/')}/{tariff}/try.html", blocked, reply))
        without_search(readers[-1].page)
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

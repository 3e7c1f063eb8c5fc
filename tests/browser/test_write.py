"""An analyst at the Write page. Most tests share one tab, as Python takes seconds to start."""

import json
import re
from pathlib import Path
from runpy import run_path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tariffbook.cli import main
from tariffbook.site.publishing.redistributed import EDITOR, PYODIDE

TESTS = Path(__file__).parents[1]
FALSE_PASSES = run_path(TESTS / "scenarios/test_false_passes.py")
PLAIN, OUTLINE, TABLE = (FALSE_PASSES[name] for name in ("PLAIN", "OUTLINE", "TABLE"))
SAVED = run_path(TESTS / "scenarios/test_saved_features.py")["SAVED"]
STORED = json.loads(Path(__file__).with_name("draft-format-1.json").read_text("utf-8"))
GUIDE = re.findall(
    r"(?ms)^```gherkin\n(.*?)^```", (TESTS.parent / "docs/analyst.md").read_text("utf-8")
)
GOOD = {
    **SAVED,
    **{f"guide {number}": text.encode() for number, text in enumerate(GUIDE)},
    "uncited": PLAIN.replace("3.1", "8").encode(),
    "idle": PLAIN.replace("And 3 claim", "And 0 claim").replace("513", "570").encode(),
}
SLIPS = {name: text.encode() for name, (text, _, _) in FALSE_PASSES["SLIPS"].items()} | {
    "markup": PLAIN.replace("Three years", "<img src=x>").replace("513", "514").encode(),
    "no such day": PLAIN.replace(
        "3 claim-free years", "the contract is concluded on 2015-02-30"
    ).encode(),
    "too many lines": (PLAIN + "#\n" * 20_000).encode(),
}
PATIENCE_MS = 120_000
_PASTE = """(editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""
_DROP = """(editor, hex) => {
    localStorage.clear();
    const dataTransfer = new DataTransfer();
    const bytes = hex.match(/../g)?.map((pair) => parseInt(pair, 16)) ?? [];
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "my.feature"));
    editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
_PRINTED = """root => [
    ...[...root.querySelectorAll("li.write-remark > p")].map(p => `Remark: ${p.textContent}`),
    ...[...root.querySelectorAll("li.write-fault > p")].map(p => p.textContent),
    root.querySelector("#write-verdict").textContent,
]"""


class Analyst:
    def __init__(self, page):
        self.page, self.keys = page, page.keyboard
        self.root, self.editor = page.locator(".write"), page.locator(".cm-content")
        self.verdict, self.said = page.locator("#write-verdict"), page.locator("#write-said")
        self.drafts = page.locator("#write-drafts")
        self.offers = page.locator(
            ".cm-tooltip:not(.cm-tooltip-autocomplete-disabled) .cm-completionLabel"
        )

    @property
    def text(self):
        return "\n".join(self.page.locator(".cm-line").all_text_contents())

    def press(self, name):
        self.root.get_by_role("button", name=name, exact=True).click()

    def paste(self, text):
        self.editor.evaluate(_PASTE, text)

    def write(self, text):
        self.editor.press("Control+a")
        self.paste(text)

    def settle(self):
        self.page.wait_for_function(
            """() => !document.querySelector("[data-state=running]")
                && !document.querySelector("#write-said").textContent.endsWith("…")"""
        )

    def open(self, name, content, button="Open a file"):
        with self.page.expect_file_chooser() as chooser:
            self.press(button)
        chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})
        self.settle()

    def run(self):
        self.keys.press("Control+Enter")
        self.settle()
        return self.verdict.text_content()

    def accept(self, typed, first):
        self.keys.type(typed)
        expect(self.offers.first).to_have_text(first)
        # The editor ignores a key that comes within an instant of its offer.
        self.page.wait_for_timeout(100)
        self.keys.press("Enter")

    def save(self, folder):
        with self.page.expect_download() as download:
            self.press("Save as a file")
        download.value.save_as(path := folder / download.value.suggested_filename)
        return path


@pytest.fixture(scope="module")
def arrive(browser, npm_package, site_url, without_search):
    """Each arrival is in a browser of its own, unless it is `beside` another."""
    for package in (PYODIDE, *EDITOR):
        npm_package(package)
    contexts, asked, errors = [], [], []

    def arrive(address=site_url + "write.html", prepare=None, beside=None):
        if not beside:
            contexts.append(browser.new_context(viewport={"width": 1400, "height": 900}))
            contexts[-1].set_default_timeout(PATIENCE_MS)
            contexts[-1].on("request", lambda request: asked.append(request.url))
            without_search(contexts[-1])
        page = (beside.page.context if beside else contexts[-1]).new_page()
        page.on("pageerror", lambda error: errors.append(error))
        if prepare:
            prepare(page.context)
        page.goto(address)
        return Analyst(page)

    yield arrive
    for context in contexts:
        context.close()
    assert errors == []
    hosts = {urlsplit(url.removeprefix("blob:")).netloc for url in asked}
    assert hosts <= {urlsplit(site_url).netloc, ""}


@pytest.fixture(scope="module")
def shared(arrive):
    return arrive()


@pytest.fixture
def analyst(shared):
    shared.page.bring_to_front()
    shared.page.evaluate("localStorage.clear()")
    shared.press("New draft")
    return shared


def no_python(context):
    context.route("**/tariffbook.zip*", lambda route: route.fulfill(status=404))


def checked(path, capsys):
    """The status of `check`, and what it prints but the explanations, as the page words it."""
    status = main(["check", str(path)])
    output = capsys.readouterr().out
    parts = re.findall(rf"(?ms)^(Remark: )?{re.escape(str(path))}:(\d+): (.*?)\n\n", output)
    told = [f"{remark}Line {line} {message}" for remark, line, message in parts]
    return status, [*told, f"This draft: {output.splitlines()[-1]}"]


@pytest.mark.parametrize("name", [*GOOD, *SLIPS])
def test_the_page_and_check_agree(shared, tmp_path, capsys, name):
    (path := tmp_path / "my.feature").write_bytes(content := (GOOD | SLIPS)[name])
    shared.editor.evaluate(_DROP, content.hex())
    shared.settle()
    shared.run()
    status, printed = checked(path, capsys)
    assert shared.root.evaluate(_PRINTED) == printed
    assert (status, shared.root.get_attribute("data-state")) == (
        (0, "passed") if name in GOOD else (1, "failed")
    )
    assert printed[0].startswith("Remark") or name not in ("uncited", "idle")


def test_a_failure_stands_at_its_row_with_the_explanation_until_the_text_changes(analyst):
    analyst.write(OUTLINE + "      | 6     | 457.00  |")
    assert analyst.run() == "This draft: 1 passed, 1 failed; 1 to mend"
    note = analyst.page.locator(".cm-line:has-text('457.00') + .write-note")
    expect(note).to_contain_text("actual:   456.00 PLN")
    expect(analyst.page.locator(".write-fault tr", has_text="-114.00")).to_be_visible()
    expect(analyst.page.locator(".write-fault").get_by_role("link", name="3.1")).to_have_attribute(
        "href", "pzu-appraisers/clauses.html#clause-3.1"
    )
    analyst.press("Line 8")
    analyst.keys.type(".")
    assert "Then the premium is <premium> PLN.\n" in analyst.text
    expect(analyst.verdict).to_contain_text("Out of date")
    expect(analyst.page.locator(".write-old")).to_be_visible()
    analyst.keys.press("Control+z")
    expect(analyst.verdict).to_contain_text("1 failed")
    expect(analyst.page.locator(".write-old")).to_be_hidden()


def test_by_keyboard_from_nothing_to_a_file_that_check_passes(analyst, tmp_path, capsys):
    analyst.accept("appr", "the pzu-appraisers tariff")
    analyst.accept("\nAnd guar", "a guarantee sum of …")
    analyst.accept("100 000 EUR\nAnd revenue 400 000", "a net revenue of …")
    analyst.accept(" zł\nAnd 3 cl", "… claim-free years")
    analyst.accept("\nWhen ", "the premium is quoted")
    analyst.keys.type("\nThen the premium is 513,00 PLN\n")
    for key in ("Control+Home", "ArrowDown"):
        analyst.keys.press(key)
    analyst.accept("  @claim-free", "@clause.pzu-appraisers/3.1")
    assert analyst.run() == "This draft: 1 passed; 0 to mend"
    analyst.keys.press("Shift+Tab")
    expect(analyst.page.locator("#write-run")).to_be_focused()
    path = analyst.save(tmp_path)
    assert (path.name, path.read_text("utf-8")) == ("my.feature", analyst.text + "\n")
    assert "@clause.pzu-appraisers/3.1\n  Scenario" in analyst.text
    assert checked(path, capsys) == (0, ["This draft: 1 passed; 0 to mend"])


@pytest.mark.parametrize(
    ("lines", "offered", "withheld"),
    [
        ("Дано the pzu-glass tariff\nИ a", "a private policyholder", "a net revenue of …"),
        ("Given the pzu-glass tariff\nThen x\nBut the", "the refund is …", "the claim is settled"),
        (
            "Given the pzu-glass tariff\nScenario: B\nGiven ",
            "the ru-valuers tariff",
            "a private policyholder",
        ),
        (
            "Rule: R\nBackground:\nGiven the pzu-appraisers tariff\nScenario: B\nGiven the reading",
            "the reading revenue-gaps is upper-band",
            "the ru-valuers tariff",
        ),
        (
            "Rule: R\nBackground:\nGiven the pzu-appraisers tariff\n@read",
            "@reading.pzu-appraisers/revenue-gaps",
            "@reading.ru-valuers/loading-gaps",
        ),
    ],
)
def test_offers_are_of_the_scenarios_tariff_and_the_steps_kind(analyst, lines, offered, withheld):
    analyst.write(f"Feature: F\nScenario: A\n{lines}")
    analyst.keys.press("Control+Space")
    expect(analyst.offers.get_by_text(offered, exact=True)).to_be_attached()
    assert withheld not in analyst.offers.all_text_contents()


def test_after_any_published_step_enter_starts_a_new_line(analyst):
    interrupted = analyst.root.evaluate(
        """async ({ dataset }) => {
            const { EditorState } = await import("@codemirror/state");
            const { completions } = await import("./assets/write/completion.js");
            const { Outline } = await import("./assets/write/outline.js");
            const [words, copies] = await Promise.all(
                [dataset.vocabulary, dataset.scenarios].map(async (a) => (await fetch(a)).json()));
            const offer = completions(words, new Outline(words));
            return Object.values(copies).flatMap((doc) => {
                const state = EditorState.create({ doc });
                const lines = doc.split("\\n").map((_, index) => state.doc.line(index + 1));
                return lines.filter(({ to }) => offer({ state, pos: to })?.options.length);
            }).map(({ text }) => text);
        }"""
    )
    assert set(interrupted) == set()


STEPS = OUTLINE[: OUTLINE.index("    Examples")]
COOP = "Feature: F\nScenario: A\nGiven the concordia-coop tariff\n"
SUMS = "Feature: F\n  Scenario: A\n    Given these sums insured:"


@pytest.mark.parametrize(
    ("before", "pasted", "after"),
    [
        (STEPS, "years\tpremium\r\n3\t513.00\r\n", f"{STEPS}\n    Examples:\n{TABLE}"),
        (STEPS + "    Examples:", "years\tpremium\n3\t513.00", OUTLINE),
        (OUTLINE, "Years\tPremium\n\t570\n", OUTLINE + "      |       | 570     |"),
        (OUTLINE, '"a|\n""b"""\t1\xa0000\n', OUTLINE + '      | a\\| "b" | 1 000 |'),
        (SUMS, "neon tubes\t5 000", SUMS + "\n      | neon tubes | 5 000 |"),
        ("#\n", OUTLINE.replace("  ", "\t"), "#\n" + OUTLINE.replace("  ", "\t")),
        ("#\n", "Given\tthis\nThen\tthat", "#\nGiven\tthis\nThen\tthat"),
    ],
    ids=["new", "awaited", "more rows", "odd cells", "a step's", "indented", "steps"],
)
def test_rows_pasted_with_tabs_become_a_table(analyst, before, pasted, after):
    analyst.write(before)
    analyst.paste(pasted)
    assert re.sub(r" +\|", " |", analyst.text.strip()) == re.sub(r" +\|", " |", after.strip())


def test_pasted_headings_match_in_any_case_and_notes_are_not_asked_for(analyst):
    analyst.write(STEPS)
    analyst.paste("YEARS\tPremium\tNotes\n3\t513.00\tfrom the letter\n")
    assert analyst.said.text_content() == "Pasted 1 row as an Examples table."


def test_what_a_cover_needs_is_offered_first(analyst):
    analyst.write(f"{COOP}And a claim under the glass cover\nAnd ")
    analyst.keys.press("Control+Space")
    expect(analyst.offers.first).to_have_text("glass insured for …")
    expect(analyst.offers.nth(1)).to_have_text("a loss of …")


def test_a_parameters_rows_are_offered_with_its_heading(analyst):
    analyst.write(f"{COOP}And ")
    analyst.accept("the parameter asset_rates has", "the parameter asset_rates has these rows:")
    analyst.keys.type("book")
    analyst.keys.press("Tab")
    analyst.keys.type("1%")
    assert re.sub(" +", " ", analyst.text).endswith("| Fixed assets | Rate |\n | book | 1% |")


def test_an_amendment_is_opened_beside_the_draft(analyst):
    analyst.write(STORED["text"].replace("cap.toml", "../new/cap.toml"))
    expect(analyst.page.locator("#write-files")).to_contain_text("open it here")
    assert "1 to mend" in analyst.run()
    cap = STORED["files"]["cap.toml"]
    for text, button, verdict in (
        (cap, "Open ../new/cap.toml", "1 passed;"),
        (cap.replace("40%", "30%"), "Open ../new/cap.toml again", "1 failed;"),
    ):
        analyst.open("cap.toml", text.encode("utf-16"), button)
        expect(analyst.verdict).to_contain_text("Out of date")
        analyst.editor.focus()
        assert verdict in analyst.run()


def test_a_file_is_opened_beside_the_drafts_or_refused(analyst):
    analyst.write(PLAIN)
    for content, cause in ((b"PK\3\4\0\0" + bytes(range(256)), "save it"), (b"#" * 2**21, "large")):
        analyst.open("book.xlsx", content)
        expect(analyst.said).to_contain_text(re.compile(f"book.xlsx.*{cause}"))
        assert analyst.text == PLAIN
    analyst.open("my.feature.txt", SAVED["windows-1250"])
    assert "Składka łączna" in analyst.text
    expect(analyst.drafts.locator("option")).to_have_text(["my-2.feature", "my.feature"])


def test_every_start_keeps_the_earlier_drafts_and_so_does_a_reload(arrive, site_url):
    analyst = arrive(prepare=no_python)
    analyst.write(PLAIN)
    page = analyst.page
    page.goto(site_url + "pzu-appraisers/clauses.html#scenario-201")
    page.locator(":target").get_by_role("link", name="Start a draft from this").click()
    expect(analyst.editor).to_contain_text("@clause.pzu-appraisers/scope")
    expect(analyst.editor).to_contain_text("| 2016-12-31 |")
    page.goto(site_url + "pzu-appraisers/try.html")
    page.get_by_role("link", name="Edit as a draft").click()
    expect(analyst.editor).to_contain_text("Then the premium is 492.91 PLN")
    page.goto(site_url + "pzu-glass/phrasebook.html")
    page.get_by_role("link", name="Start a draft from this").first.click()
    expect(analyst.editor).to_be_focused()
    analyst.keys.type("7 PLZ")
    page.reload()
    expect(analyst.editor).to_contain_text("Then the premium is 7 PLZ")
    for fragment in ("scenario=gone", "text=Feature", "skeleton=constructor"):
        page.goto(f"{site_url}write.html#{fragment}")
        expect(analyst.said).to_contain_text("cannot be opened")
    expect(analyst.drafts.locator("option")).to_have_count(4)
    page.once("dialog", lambda dialog: dialog.accept())
    analyst.press("Delete")
    expect(analyst.drafts.locator("option")).to_have_count(3)
    analyst.drafts.select_option(label="my.feature")
    assert analyst.text == PLAIN

    other = arrive(beside=analyst)
    other.drafts.select_option(label="my.feature")
    other.write(OUTLINE)
    expect(analyst.editor).to_contain_text("Scenario Outline")


def test_a_draft_stored_in_format_1_opens_whole(analyst, site_url):
    key = f"tariffbook draft {urlsplit(site_url).path} 1"
    analyst.page.evaluate(
        "([key, json]) => localStorage.setItem(key, json)", [key, json.dumps(STORED)]
    )
    analyst.keys.type("x")
    analyst.drafts.select_option(label="kept.feature")
    analyst.editor.focus()
    assert (analyst.text, analyst.run()) == (STORED["text"], "This draft: 1 passed; 0 to mend")


def test_without_python_or_storage_the_page_says_so_and_still_saves(arrive, tmp_path):
    def prepare(context):
        no_python(context)
        context.add_init_script(
            """const { setItem } = Storage.prototype;
            Storage.prototype.setItem = function (key, value) {
                if (key.startsWith("tariffbook draft")) throw new Error("full");
                setItem.call(this, key, value);
            };"""
        )

    analyst = arrive(prepare=prepare)
    analyst.write(PLAIN)
    assert analyst.run().startswith("Not run")
    expect(analyst.said).to_contain_text("tariffbook.zip is missing or damaged")
    expect(analyst.page.get_by_role("alert")).to_contain_text("will not keep your draft")
    assert analyst.save(tmp_path).read_text("utf-8") == PLAIN
    expect(analyst.said).to_contain_text("It has not been run")


def test_from_disk_or_without_its_editor_the_page_says_so(arrive, site_dir):
    page = arrive((site_dir / "write.html").as_uri()).page
    expect(page.get_by_text("opened from disk")).to_be_visible()
    expect(page.locator(".write-desk")).to_be_hidden()
    broken = arrive(prepare=lambda c: c.route("**/editor/crelt*", lambda r: r.fulfill(status=404)))
    expect(broken.page.get_by_text("The editor did not load")).to_be_visible()


@pytest.mark.parametrize(("scheme", "width"), [("slate", 360), ("default", 1400)])
def test_the_page_fits_and_has_no_axe_finding(analyst, axe, scheme, width):
    page = analyst.page
    page.set_viewport_size({"width": width, "height": 900})
    page.evaluate("scheme => document.body.dataset.mdColorScheme = scheme", scheme)
    page.add_script_tag(path=axe)
    analyst.write(GOOD["uncited"].decode() + OUTLINE.split("\n", 1)[1] + "| 6 | 1 |\n")
    analyst.run()
    expect(page.locator(".write-explanation table").first).to_be_visible()
    for typed in ("", "And the"):
        analyst.keys.type(typed)
        expect(analyst.offers.first).to_be_visible(visible=bool(typed))
        found = page.evaluate("axe.run('.write', {resultTypes: ['violations']})")["violations"]
        faults = [(v["id"], node["html"][:200]) for v in found for node in v["nodes"]]
        # The list of offers is scrolled by the arrow keys, while the focus stays in the text.
        assert [f for f in faults if not re.search(r"^scrollable.*listbox", " ".join(f))] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width

"""A reviewer at a site on disk, in which others have already approved and objected."""

import csv
import io
import json
import re

import pypdf
import pytest
from playwright.sync_api import expect

TARIFF = "pzu-appraisers"
NAME = "<i>Test</i> *Ż*"
MARKUP = "<img src=x onerror=alert(1)> **bold** [link](x.html) {{ 7 * 7 }} ``` &amp; </p>"
NO_SEARCH = "var __index = {config: {lang: [], separator: ' ', pipeline: [], fields: {}}, docs: []}"


@pytest.fixture(scope="module")
def folder(tariffbook, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reviewed")
    for flags in (
        (f"{TARIFF}/1", f"{TARIFF}/2", "--by", "Test A"),
        (f"{TARIFF}/1", f"{TARIFF}/2", "--by", "=Test B"),
        (f"{TARIFF}/2", "--by", NAME, "--object", MARKUP),
    ):
        assert tariffbook("review", *flags, cwd=folder).returncode == 0
    assert "1 to mend" in tariffbook("site", "--tariff", TARIFF, cwd=folder).stdout
    return folder


@pytest.fixture
def page(browser, folder):
    context = browser.new_context(viewport={"width": 1200, "height": 800})
    context.route("**/search_index.js", lambda route: route.fulfill(body=NO_SEARCH))
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    page.open = lambda name: page.goto(f"{(folder / 'site').as_uri()}/{name}")
    yield page
    context.close()
    assert errors == []


def start(page, name="Test C"):
    page.open(f"{TARIFF}/clauses.html#review")
    page.get_by_label("Your name").fill(name)
    page.keyboard.press("Enter")


def entry(page, clause):
    return page.locator(f'[data-review="clause.{TARIFF}/{clause}"]')


def decide(page, clause, button, words=""):
    entry(page, clause).get_by_label("Your words").fill(words)
    entry(page, clause).get_by_role("button", name=button).click()


def save(page, path):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save file").click()
    download.value.save_as(path)
    return json.loads(path.read_text(encoding="utf-8"))


def test_an_objected_clause_shows_as_approved_nowhere_and_words_stay_text(page, folder):
    page.open(f"{TARIFF}/clauses.html")
    expect(entry(page, 1)).to_contain_text(re.compile("approved by Test A.*by =Test B", re.S))
    expect(entry(page, 2)).to_contain_text("Approval by Test A")
    expect(entry(page, 2)).not_to_contain_text("approved")
    for name in ("clauses", "index", "print", "print-short", "../assurance"):
        page.open(f"{TARIFF}/{name}.html")
        expect(page.locator("article").last).to_contain_text(MARKUP)
        expect(page.locator("article").last).to_contain_text(NAME)
        if name in ("index", "print", "print-short"):
            expect(page.locator(".tb-links").first).to_contain_text("✓ 1 approved ✕ 1 objected")
    clauses = json.loads((folder / "site/matrix.json").read_text("utf-8"))["clauses"]
    one, two = (row for row in clauses if row["clause"] in (f"{TARIFF}/1", f"{TARIFF}/2"))
    assert (one["sign_off"], one["approved_by"]) == ("approved", ["Test A", "=Test B"])
    assert (two["sign_off"], two["approved_by"], two["objected_by"]) == ("objected", [], [NAME])
    head, *rows = csv.reader((folder / "site/matrix.csv").read_text("utf-8").splitlines())
    row = rows[clauses.index(two)]
    assert (head[12:15], row[12]) == (["sign_off", "link", "version"], "objected")


def test_a_narrow_matrix_has_the_sign_off_in_sight(page):
    page.set_viewport_size({"width": 360, "height": 800})
    page.open("matrix.html")
    page.get_by_label("Sign-off").select_option("objected")
    box = page.locator(".tb-matrix tr:visible .tb-objected").bounding_box()
    assert box["x"] + box["width"] < 360


def test_nothing_is_loaded_or_shown_until_asked_for(page):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.open(f"{TARIFF}/clauses.html")
    assert re.findall(r"/review/([\w.]+)", " ".join(asked)) == ["start.js"]
    page.get_by_role("button", name="Review in this browser").click()
    expect(page.locator(".tb-review-bar")).to_contain_text("A name is not a signature")
    page.get_by_label("Your name").fill("Test C")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Close").click()
    page.reload()
    expect(page.get_by_role("button", name="Review in this browser")).to_be_visible()
    expect(page.locator(".tb-review, .tb-review-bar")).to_have_count(0)


def test_from_a_draft_through_a_reload_to_the_record(page, tariffbook, tmp_path, axe):
    start(page, f" {NAME}2")
    decide(page, "3.1", "Approve")
    decide(page, 4, "Object")
    expect(entry(page, 4).get_by_role("alert")).to_have_text("Write your objection first.")
    decide(page, 4, "Object", f"{MARKUP}\n\x07more")
    decide(page, 5, "Comment", "A comment")
    decide(page, 6, "Approve")
    entry(page, 6).get_by_role("button", name="Remove").click()
    entry(page, 7).get_by_label("Your words").fill("Half a thou")
    page.reload()
    expect(entry(page, 4).locator(".tb-review li")).to_contain_text(f"you object. {MARKUP} more")
    expect(entry(page, 7).get_by_label("Your words")).to_have_value("Half a thou")
    expect(page.locator(".tb-review-bar")).to_contain_text(re.compile(r"2 of \d+ decided, 3 to"))
    expect(entry(page, "3.1").locator(".tb-facts")).to_contain_text("unreviewed")
    page.add_script_tag(path=axe)
    found = page.evaluate("axe.run('.tb-review, .tb-review-bar')")["violations"]
    assert [each["id"] for each in found] == []

    save(page, tmp_path / "r.json")
    assert "3 decisions added" in tariffbook("review", "--import", "r.json", cwd=tmp_path).stdout
    shown = tariffbook("review", TARIFF, cwd=tmp_path).stdout
    assert re.search(rf"/3\.1 +approved by {re.escape(NAME)}2 on", shown)
    assert f": {MARKUP} more\n" in shown


def test_by_keyboard_from_item_to_item_and_on_to_the_readings(page):
    start(page, "test a")
    page.keyboard.press("Enter")
    expect(page.locator(":focus")).to_have_id("clause-3.1")  # 1 and 2 are on record.
    entry(page, "3.1").get_by_label("Your words").focus()
    for key in ("Tab", "Enter", "Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(entry(page, "3.1")).to_contain_text("Your draft: you approve")
    expect(page.locator(":focus")).to_have_id("clause-3.2")
    expect(page.locator(":focus")).to_be_in_viewport()
    page.locator(".tb-review").last.get_by_role("button", name="Next open item").press("Enter")
    expect(page).to_have_url(re.compile(r"readings\.html#reading-"))
    expect(page.locator("h2:focus")).to_be_in_viewport()
    expect(page.locator(".tb-review-bar")).to_contain_text(re.compile(r"3 of \d+ decided"))


def test_a_draft_gives_way_to_the_record_and_says_when_it_is_out_of_date(page, folder, tmp_path):
    start(page, NAME)
    expect(page.get_by_role("button", name="Withdraw")).to_have_count(1)
    decide(page, 2, "Withdraw")
    decide(page, 4, "Approve")
    decide(page, 5, "Approve")
    withdrawal, *_ = save(page, tmp_path / "r.json")["decisions"]
    # As a later build would have it: the withdrawal is recorded, and clause 4 has changed.
    later = """at => {
        const item = (id) => tariffbookReview.items.find(({ of }) => of.endsWith(id));
        item("/2").recorded.push(at.replace("Z", "+00:00"));
        item("/4").seen = item("/1").seen;
    }"""
    page.evaluate(later, withdrawal["at"])
    page.get_by_role("button", name="Change name").click()
    page.keyboard.press("Enter")
    expect(entry(page, 2).locator(".tb-review li")).to_have_count(0)
    expect(entry(page, 4)).to_contain_text("has changed since, so this would be turned away")
    page.get_by_role("button", name="Change name").click()
    page.get_by_label("Your name").fill("Someone else")
    page.keyboard.press("Enter")
    expect(page.locator(".tb-review li")).to_have_count(0)


def test_without_storage_it_says_so_and_still_saves(page, tmp_path):
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
    start(page)
    decide(page, 4, "Approve")
    expect(page.locator(".tb-review-bar")).to_contain_text("not keeping your draft")
    assert len(save(page, tmp_path / "r.json")["decisions"]) == 1


def test_the_short_form_has_contents_and_a_place_to_sign_but_no_example(page):
    page.open(f"{TARIFF}/print-short.html")
    sheets = pypdf.PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    texts = ["".join(sheet.extract_text().split()) for sheet in sheets]
    assert all(words in texts[0] for words in ("Contents", "1objected", "TestA:2approvals"))
    assert "Nameandrole" in texts[-1]
    expect(page.locator(".tb-scenario")).to_have_count(0)

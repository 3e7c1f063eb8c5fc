"""A reader is not left to take a replaced step, or a column of notes, for what was checked."""

FEATURE = """\
Feature: Mine
Background:
Given the acme-boats tariff
And a boat of 20
And 0 claim-free years
Scenario Outline: Shorter
Given a boat of <length>
And <years> claim-free years
When the premium is quoted
Then the premium is <premium>
Examples:
| Length | years | premium | Notes |
| 8      |       | 125     | a     |
| 8      | 1     | 125     | b     |
"""


def test_the_page_marks_replaced_steps_and_notes(scratch, monkeypatch):
    monkeypatch.setenv("TARIFFBOOK_OFFLINE", "1")
    monkeypatch.setenv("TARIFFBOOK_CACHE", str(scratch.folder / "none"))
    (scratch.new().home / "my.feature").write_text(FEATURE, encoding="utf-8")
    done = scratch.run("site", "my.feature", "--markdown", "out")
    assert done.returncode == 0, done.stdout
    pages = (scratch.home / "out/docs").rglob("other-scenarios*")
    text = "".join(page.read_text("utf-8") for page in pages)
    assert "<s>a boat of 20</s>" in text.replace("\\/", "/")
    assert text.count("holds where no step below replaces it") == 1
    assert "Notes (not checked)" in text

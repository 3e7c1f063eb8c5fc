"""Changing the tariff's figures in Try it, in Chromium."""

from playwright.sync_api import expect

from tariffbook.cli import main


def opened(reader, *groups):
    figures = reader.section.locator(".try-figures")
    for name in ("Change the tariff's figures", *groups):
        summary = figures.locator("summary", has_text=name).first
        if not summary.evaluate("node => node.parentElement.open"):
            summary.click()
    return figures


def test_a_change_is_shown_saved_and_kept_in_a_link(tab, tmp_path, capsys):
    reader = tab("pzu-appraisers")
    reader.follow('#calculation=quote&case={"guarantee_sum":"250000","net_revenue":"1"}')
    figures = opened(reader, "Base premiums")
    every = figures.get_by_label("Every figure").first
    every.fill("+5%")
    reader.settle()
    expect(every).to_have_attribute("aria-invalid", "true")
    reader.press("Go to the field")
    expect(every).to_be_focused()
    every.fill("raised by 5%")
    reader.settle()
    expect(reader.answer.locator(".try-what-if dd")).to_have_text(
        ["1 000.00 PLN", "1 050.00 PLN", "+50.00 PLN (+5.0%)"]
    )
    with reader.page.expect_download() as download:
        reader.press("Save as amendment")
    file = tmp_path / download.value.suggested_filename
    download.value.save_as(file)
    case = ["--guarantee-sum=250000", "--net-revenue=1"]
    assert main(["quote", "pzu-appraisers", *case, f"--amend={file}"]) == 0
    assert main(["compare", str(file)]) == 0
    told = " ".join(capsys.readouterr().out.split())
    assert ("Premium: 1 050.00 PLN" in told, "1 000 PLN 1 050 PLN" in told) == (True, True)

    fragment = "#" + reader.copied("Copy link").partition("#")[2]
    reader.press("Undo all changes to figures")
    reader.settle()
    expect(reader.amount).to_have_text("Premium: 1 000.00 PLN")
    reader.follow(fragment)
    expect(reader.amount).to_have_text("Premium: 1 050.00 PLN, as amended")
    reader.follow(fragment.replace("base_premiums", "gone"))
    expect(reader.page.locator("[data-notice=link]")).to_contain_text('no field "gone"')
    expect(every).to_have_value("")


def test_the_changes_go_along_to_another_calculation(tab):
    reader = tab("ru-valuers")
    opened(reader).get_by_label("Base rate for an individual").fill("2%")
    reader.settle()
    picker = reader.page.get_by_label("Calculation", exact=True)
    picker.select_option("corridor")
    reader.settle()
    assert reader.rows("Changed figures")[1] == ["Base rate for an individual", "1.00%", "2%"]
    reader.press("Undo all changes to figures")
    picker.select_option("quote")
    reader.settle()
    expect(reader.amount).to_have_text("Premium: 15 570.00 RUB")

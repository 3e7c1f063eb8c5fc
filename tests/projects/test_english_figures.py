"""Figures as an English statute prints them: small change, millions, per cent and cited Acts."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

import pytest

from tariffbook.authoring import Band, Currency, first_unpassed, printed
from tariffbook.core.faults import Slip
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.numbers import parse_number
from tariffbook.core.parameters.declaring import declared
from tariffbook.evidence.originals.headings import substance_in
from tariffbook.evidence.originals.languages import language_of
from tariffbook.evidence.originals.spotting import printed_in, stated_in

POUNDS = Currency("GBP", "£", coin_signs=("p", "pence", "penny"), decimal_mark=".")
ENGLISH = language_of("en", (POUNDS,))


def value_of(figure, currency, hint=Decimal):
    said = printed("1", "Figure", figure, columns=("Key", "Cell"))
    [parameter] = declared(type("P", (), {"x": said, "__annotations__": {"x": hint}}), [currency])
    return parameter.value


@pytest.mark.parametrize(
    ("figure", "value"),
    [
        ("50p", "0.50"),
        ("1 penny", "0.01"),
        ("12.5 pence", "0.125"),
        ("£1.5 million", "1500000"),
        ("£2 billion", "2000000000"),
        ("5 per cent", "0.05"),
    ],
)
def test_a_parameter_is_written_as_it_is_printed(figure, value):
    assert str(value_of(figure, POUNDS)) == value
    assert stated_in(figure, ENGLISH)[0].value == Fraction(value) * (100 if "per" in figure else 1)


@pytest.mark.parametrize(
    ("figure", "message"),
    [("£50p", "is in p"), ("£1.5m", "write all its digits"), ("50 cents", "coin_signs")],
)
def test_a_figure_is_never_read_at_another_scale(figure, message):
    with pytest.raises(Slip, match=message):
        value_of(figure, POUNDS)


@pytest.mark.parametrize("band", ["£1 to £2 million", "50 to 75p"])
def test_a_scale_may_or_may_not_reach_back_to_the_start_of_a_band(band):
    with pytest.raises(Slip, match="write both in full"):
        value_of({band: "1%"}, POUNDS, Mapping[Band, Decimal])


def test_small_change_is_no_sign_of_the_whole_currency():
    with pytest.raises(ValueError, match="50p would be 50 GBP"):
        Currency("GBP", "£", "p")
    assert parse_number("1,250p", POUNDS, FROM_PROGRAMS) == Decimal("12.50")
    with pytest.raises(ValueError, match="must be in days"):
        parse_number("50p", "days", FROM_PROGRAMS)


def test_bands_that_are_printed_downwards_are_walked_upwards():
    rows = {"over £1 million": "5%", "£5,000 to £1 million": "2%", "up to £5,000": "1%"}
    table = value_of(rows, POUNDS, Mapping[Band, Decimal])
    assert table[first_unpassed(table, Decimal(100))] == Decimal("0.01")


@pytest.mark.parametrize(
    ("line", "figures"),
    [
        ("A fee of fifty pence, 25p a copy and one penny", ["fifty pence", "25p", "one penny"]),
        ("a first-time buyer pays nothing on the first £300,000", ["£300,000"]),
        ("Band 8 £125", ["8", "£125"]),
        ("under section 55(1B) of the Finance Act 2003, until 2027", ["2027"]),
        ("Order 2000 days ahead", ["2000 days"]),
    ],
)
def test_the_figures_of_a_line(line, figures):
    assert [f.text for f in printed_in(line, ENGLISH) if not f.is_weak] == figures


@pytest.mark.parametrize(
    ("stated", "is_right"), [("£0.50", True), ("50p", True), ("£50", False), ("50%", False)]
)
def test_fifty_pence_is_neither_fifty_pounds_nor_a_half(stated, is_right):
    [figure] = printed_in("fifty pence", ENGLISH)
    assert figure.supports(stated_in(stated, ENGLISH)[0]) is is_right


@pytest.mark.parametrize("language", ["en", "en-GB", "en_US", "British English", "ja"])
def test_however_the_language_is_named_thousands_are_no_decimals(language):
    assert [f.value for f in printed_in("of 125,000", language_of(language))] == [125_000]


def test_the_title_of_an_act_is_a_heading():
    assert substance_in("LAND TRANSFER DUTY ACT 2025", ENGLISH) is None
    assert substance_in("FROM 2025", ENGLISH) == "it has the figure 2025"

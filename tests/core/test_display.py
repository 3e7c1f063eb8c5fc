from decimal import Decimal

import pytest

from tariffbook.core.calculating.labels import Words
from tariffbook.core.currencies import Currency
from tariffbook.core.display import counted, number
from tariffbook.core.parameters.differences import moved


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [
        ("1500000.50", 0, "1 500 000.5"),
        ("1E+3", 2, "1 000.00"),
        ("-0.00", 2, "0.00"),
        ("-1234.12345678", 2, "-1 234.12345678"),
        ("644.657599999", 2, "644.6575…"),
        ("1.0833333333333", 0, "1.083333…"),
        ("0." + "9" * 119, 2, "1.00"),
    ],
)
def test_a_number_is_whole_or_says_that_it_is_cut(value, places, text):
    assert number(Decimal(value), places) == text


def test_figures_that_are_equal_but_of_other_kinds_are_worded_apart():
    assert [str(Words("{x}", {"x": x})) for x in (1, True, [1, 2])] == ["1", "yes", "1; 2"]


def test_a_count_is_grouped_and_its_noun_agrees():
    assert [counted(n, "row") for n in (0, 1, 1500)] == ["0 rows", "1 row", "1 500 rows"]


def test_a_difference_is_grouped_as_its_currency_is():
    dollars = Currency("USD", thousands_mark=",")
    assert moved(Decimal(100_000), Decimal(101_500), dollars) == "+1,500.00 USD (+1.5%)"

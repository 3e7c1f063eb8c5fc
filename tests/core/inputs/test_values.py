"""Dates and numbers as people write them."""

from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffbook.authoring import Currency
from tariffbook.core.errors import InvalidCase
from tariffbook.core.inputs.case_columns import ColumnsReader
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import read_date, read_number
from tariffbook.tariffs import load_tariff

QUOTE = load_tariff("pzu-appraisers").calculation("quote")


@pytest.mark.parametrize(
    "written",
    [
        datetime(2016, 6, 20, 23, 59),
        "2016-06-20 14:32:10",
        "2016-06-20T00:00:00+02:00",
        "2016-06-20T23:30:00.123-05:00",
        "6/20/2016 2:32 PM",
        "20.06.2016 r. 9:05",
        "20-Jun-2016",
        "20JUN2016",
        "Monday, June 20th, 2016",
        "Mon, 20 Jun 2016 14:32:10 GMT",
        "2016-Jun-20",
        "20 czerwca 2016 r.",
        "20 cze 2016",
        "20.VI.2016",
        "«20» июня 2016 года",
        "20\u00a0июн. 2016 г.",
    ],
)
def test_a_date_is_the_day_as_written(written):
    assert read_date(written, Notation()) == date(2016, 6, 20)


@pytest.mark.parametrize(
    "names",
    [
        "Jan Feb Mar Apr May Jun Jul Aug Sept Oct Nov Dec",
        "sty lut mar kwi maj cze lip sie wrz paź lis gru",
        "янв февр марта апр мая июня июля авг сент окт нояб дек",
        "I II III IV V VI VII VIII IX X XI XII",
    ],
)
def test_every_month(names):
    assert [read_date(f"1 {name} 2016", Notation()).month for name in names.split()] == [
        *range(1, 13)
    ]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("20-Jun-16", "four digits"),
        ("31 June 2016", "not a day"),
        ("20 Ju 2016", "expected a date"),
        ("June 2016", "expected a date"),
        ("03/04/2016 10:00", "ambiguous"),
    ],
)
def test_a_doubtful_date_is_refused(written, cause):
    with pytest.raises(ValueError, match=cause):
        read_date(written, Notation())


@pytest.mark.parametrize(
    "written", ["(655.50)", "655.50-", "(655,50 zł)", "(655.50) zł", "PLN (655.50)", "655,50- zł"]
)
def test_accountants_negatives(written):
    assert read_number(written, Currency("PLN", "zł"), Notation()) == Decimal("-655.50")


@pytest.mark.parametrize("written", ["(-5)", "-5-", "(5", "5-6", "655,-", "(5) (6)", "(5 EUR)"])
def test_other_signs_make_no_negative(written):
    with pytest.raises(ValueError, match=r"expected a number|must be in PLN"):
        read_number(written, Currency("PLN", "zł"), Notation())


CELLS = st.sampled_from(["", " ", "7", "0", "1,5", "1.500", "-1", "101", "tak", "x", None, True, 3])


@given(st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=5), st.booleans())
def test_columns_are_read_as_single_cases_are(rows, has_many):
    rows = rows + [("1", f"{n},{n}", "") for n in range(1, 80 * has_many)]
    names = ("guarantee_sum", "net_revenue", "claim_free_years")
    columns = {name: [row[index] for row in rows] for index, name in enumerate(names)}

    def alone(row):
        try:
            return QUOTE.reader_for(Notation())(dict(zip(names, row, strict=True)))
        except InvalidCase as error:
            return error

    together = ColumnsReader(QUOTE.case, Notation())(columns, len(rows))
    assert list(map(repr, together)) == [repr(alone(row)) for row in rows]

from datetime import date

import pytest

from tariffbook.core.dates import days_in, last_day_of_cover, months_after


@pytest.mark.parametrize(
    ("event", "months", "last_day"),
    [
        ("2016-01-31", 1, "2016-02-29"),
        ("2015-01-31", 1, "2015-02-28"),
        ("2015-11-30", 2, "2016-01-30"),
        ("2016-04-30", -2, "2016-02-29"),
    ],
)
def test_a_limit_in_months_ends_on_the_same_day_or_the_last(event, months, last_day):
    assert months_after(date.fromisoformat(event), months) == date.fromisoformat(last_day)


@pytest.mark.parametrize(
    ("start", "end", "days"),
    [
        ("2017-01-01", "2017-12-31", 365),
        ("2016-02-29", "2017-02-28", 366),
        ("2015-03-01", "2016-02-29", 366),
        ("2015-02-28", "2016-02-27", 365),
    ],
)
def test_a_year_of_cover_ends_the_day_before_its_anniversary(start, end, days):
    first = date.fromisoformat(start)
    assert last_day_of_cover(first) == date.fromisoformat(end)
    assert days_in(first, last_day_of_cover(first)) == days

"""A date is taken as written, with a note where its dropped time zone could change the result."""

from datetime import UTC, date, datetime

import pytest

import tariffbook

CASE = {"guarantee_sum": 50_000, "net_revenue": 410_000}
EDITION = """format = 1
tariff = "pzu-appraisers"
title = "Spring"
from = 2016-04-06
[parameters]
base_premiums = {50000 = 350}
"""


@pytest.mark.parametrize(
    ("moment", "amount", "other_day"),
    [
        ("2016-04-05T22:00:00Z", 330, "2016-04-06"),
        (datetime(2016, 4, 5, 22, tzinfo=UTC), 330, "2016-04-06"),
        ("5 April 2016 10:00 PM GMT", 330, "2016-04-06"),
        ("2016-04-05T02:00-0930", 330, "2016-04-06"),
        ("2016-04-06T00:00:00+02:00", 350, "2016-04-05"),
        ("06.04.2016 01:00 MSK", 350, "2016-04-05"),
        ("2016-04-05T02:00:00Z", 330, None),
        ("2016-04-05T22:00:00", 330, None),
        ("2016-06-20T22:00:00Z", 350, None),
        (date(2016, 4, 5), 330, None),
    ],
)
def test_a_zone_at_the_start_of_an_edition(tmp_path, moment, amount, other_day):
    (file := tmp_path / "edition.toml").write_text(EDITION)
    case, amendments = {**CASE, "concluded_on": moment}, [tariffbook.read_amendment(file)]
    result = tariffbook.calculate("pzu-appraisers", "quote", case, amendments=amendments)
    told = [f"may be {other_day}" in note for note in result.notes if "time zone" in note]
    assert (result.amount, told) == (amount, [True] if other_day else [])


def test_a_zone_that_decides_a_refusal():
    """The tariff applies to contracts of 2016."""
    result = tariffbook.calculate(
        "pzu-appraisers", "quote", {**CASE, "concluded_on": "2016-12-31T23:00Z"}
    )
    assert "concluded_on is taken as 2016-12-31, but may be 2017-01-01" in result.notes[-1]
    with pytest.raises(tariffbook.Refused, match="may be 2016-12-31"):
        tariffbook.calculate(
            "pzu-appraisers", "quote", {**CASE, "concluded_on": "2017-01-01T00:30+03:00"}
        )

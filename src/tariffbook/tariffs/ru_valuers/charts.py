"""The charts of each finding."""

from collections.abc import Mapping
from decimal import Decimal
from functools import partial

from tariffbook.authoring import Chart


def _valuer(insured: str, millions: Decimal) -> Mapping[str, object]:
    return {"insured": insured, "sum_insured": millions * 1_000_000}


CHARTS = {
    "falling-premium": [
        Chart(
            f"{who} premium for a year, by the sum insured.",
            "quote",
            partial(_valuer, insured),
            "Sum insured, million RUB",
            ticks,
            "Premium, RUB",
            ("interpolation", "geometric"),
        )
        for who, insured, ticks in (
            ("An individual's", "individual", (30, 35, 40, 45, 50)),
            ("A firm's", "organisation", (22, 23, 24, 25, 26)),
        )
    ],
}

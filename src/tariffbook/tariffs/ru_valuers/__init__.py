"""A Russian tariff for the liability of valuers and valuation firms."""

from collections.abc import Mapping

from tariffbook.core.currencies import Currency
from tariffbook.core.display import SHARE
from tariffbook.core.result import Figure, Result
from tariffbook.core.tariff import Calculation, Tariff
from tariffbook.tariffs.ru_valuers import examples
from tariffbook.tariffs.ru_valuers.bounds import premium_bounds
from tariffbook.tariffs.ru_valuers.inputs import CorridorCase, QuoteCase
from tariffbook.tariffs.ru_valuers.premium import premium

__all__ = ["CorridorCase", "QuoteCase", "corridor", "quote"]

_SHARED_FIGURES = {
    "base_rate": Figure("Base rate", SHARE),
    "base_premium": Figure("Base premium", "RUB"),
    "sum_ratio": Figure("Ratio to the base sum"),
    "term_years": Figure("Term", "years"),
}

TARIFF = Tariff(
    id="ru-valuers",
    title="Russian valuers' liability",
    issuer="Not named in the original",
    validity="The original gives no dates",
    currency=Currency("RUB", "₽", "руб", "р"),
    readings={"interpolation": ("linear", "geometric")},
    calculations={
        "quote": Calculation(
            summary="The premium for the whole term",
            case_type=QuoteCase,
            rule=premium,
            amount="Premium",
            figures={**_SHARED_FIGURES, "sum_coefficient": Figure("Sum coefficient")},
            readings=("interpolation",),
            example=examples.QUOTE,
        ),
        "corridor": Calculation(
            summary="The lowest and highest premium that the tariff allows",
            case_type=CorridorCase,
            rule=premium_bounds,
            amount=None,
            figures={
                **_SHARED_FIGURES,
                "lowest": Figure("Lowest premium", "RUB", is_headline=True),
                "highest": Figure("Highest premium", "RUB", is_headline=True),
                "within": Figure("Charge within the corridor", is_headline=True),
            },
            example=examples.CORRIDOR,
        ),
    },
)


def quote(case: QuoteCase, readings: Mapping[str, str] | None = None) -> Result:
    """The premium for the whole term, in RUB."""
    return TARIFF.calculate("quote", case, readings)


def corridor(case: CorridorCase, readings: Mapping[str, str] | None = None) -> Result:
    """The bounds of the premium, as `lowest`, `highest` and `within` in `details`."""
    return TARIFF.calculate("corridor", case, readings)

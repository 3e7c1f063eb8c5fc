"""A Russian tariff for the liability of valuers and valuation firms."""

from tariffbook.authoring import SHARE, Calculation, Currency, Figure, Result, Tariff
from tariffbook.tariffs import Amendments, Readings, calculate
from tariffbook.tariffs.ru_valuers import examples
from tariffbook.tariffs.ru_valuers.corridor_bounds import premium_bounds
from tariffbook.tariffs.ru_valuers.inputs import CorridorCase, QuoteCase
from tariffbook.tariffs.ru_valuers.parameters import Parameters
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
    parameters=Parameters,
    readings={"interpolation": ("linear", "geometric")},
    calculations={
        "quote": Calculation(
            summary="The premium for the whole term",
            rule=premium,
            amount="Premium",
            figures={**_SHARED_FIGURES, "sum_coefficient": Figure("Sum coefficient")},
            governed_by="concluded_on",
            example=examples.QUOTE,
        ),
        "corridor": Calculation(
            summary="The lowest and highest premium that the tariff allows",
            rule=premium_bounds,
            amount=None,
            figures={
                **_SHARED_FIGURES,
                "lowest": Figure("Lowest premium", "RUB", is_headline=True),
                "highest": Figure("Highest premium", "RUB", is_headline=True),
                "within": Figure("Charge within the corridor", is_headline=True),
            },
            governed_by="concluded_on",
            readings=(),
            example=examples.CORRIDOR,
        ),
    },
)


def quote(case: QuoteCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The premium for the whole term, in RUB."""
    return calculate(TARIFF.id, "quote", case, readings, amendments)


def corridor(case: CorridorCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The bounds of the premium, as `lowest`, `highest` and `within` in `details`."""
    return calculate(TARIFF.id, "corridor", case, readings, amendments)

"""PZU: glass breakage, by the general terms and tariff of 1985. Amounts are złoty before 1995."""

from collections.abc import Mapping

from tariffbook.core.currencies import Currency
from tariffbook.core.result import Result
from tariffbook.core.tariff import Calculation, Tariff
from tariffbook.tariffs.pzu_glass import details, examples
from tariffbook.tariffs.pzu_glass.claim_inputs import ClaimCase, RecourseCase
from tariffbook.tariffs.pzu_glass.deadline_inputs import DeadlinesCase
from tariffbook.tariffs.pzu_glass.indemnity import indemnity
from tariffbook.tariffs.pzu_glass.item_inputs import Item
from tariffbook.tariffs.pzu_glass.mid_year_changes import (
    increased_value,
    refunded_premium,
    reinstated_sum,
)
from tariffbook.tariffs.pzu_glass.policy_inputs import (
    IncreaseCase,
    QuoteCase,
    RefundCase,
    ReinstateCase,
    RenewCase,
)
from tariffbook.tariffs.pzu_glass.premium import quoted_premium
from tariffbook.tariffs.pzu_glass.recovery import recovered_amount
from tariffbook.tariffs.pzu_glass.renewal import renewal
from tariffbook.tariffs.pzu_glass.timeline import timeline

__all__ = [
    "ClaimCase",
    "DeadlinesCase",
    "IncreaseCase",
    "Item",
    "QuoteCase",
    "RecourseCase",
    "RefundCase",
    "ReinstateCase",
    "RenewCase",
    "claim",
    "deadlines",
    "increase",
    "quote",
    "recourse",
    "refund",
    "reinstate",
    "renew",
]

TARIFF = Tariff(
    id="pzu-glass",
    title="PZU glass breakage",
    issuer="Państwowy Zakład Ubezpieczeń (PZU), by its president's notice of 30 November 1985",
    validity="In force from 1 January 1986; amounts are in the złoty before 1995 (PLZ)",
    currency=Currency("PLZ", "zł", "zl"),
    readings={"premium-rounding": ("half-up", "down"), "repair-cap": ("repair-only", "with-costs")},
    calculations={
        "quote": Calculation(
            summary="The annual premium",
            case_type=QuoteCase,
            rule=quoted_premium,
            amount="Premium",
            figures=details.QUOTE,
            readings=("premium-rounding",),
            example=examples.QUOTE,
        ),
        "claim": Calculation(
            summary="The indemnity for a breakage",
            case_type=ClaimCase,
            rule=indemnity,
            amount="Indemnity",
            figures=details.CLAIM,
            readings=("repair-cap",),
            example=examples.CLAIM,
        ),
        "refund": Calculation(
            summary="The premium returned when a contract ends early",
            case_type=RefundCase,
            rule=refunded_premium,
            amount="Refund",
            figures=details.REFUND,
            example=examples.REFUND,
        ),
        "increase": Calculation(
            summary="What is due for a new policy when the insured value rises",
            case_type=IncreaseCase,
            rule=increased_value,
            amount="To pay",
            figures=details.INCREASE,
            readings=("premium-rounding",),
            example=examples.INCREASE,
        ),
        "reinstate": Calculation(
            summary="The premium to restore the sums after an indemnity",
            case_type=ReinstateCase,
            rule=reinstated_sum,
            amount="Supplementary premium",
            figures=details.QUOTE,
            readings=("premium-rounding",),
            example=examples.REINSTATE,
        ),
        "renew": Calculation(
            summary="Whether the contract goes on, and what the next year costs",
            case_type=RenewCase,
            rule=renewal,
            amount="Price of the next year",
            figures=details.RENEW,
            readings=("premium-rounding",),
            example=examples.RENEW,
        ),
        "recourse": Calculation(
            summary="What PZU recovers from the person liable",
            case_type=RecourseCase,
            rule=recovered_amount,
            amount="Recourse",
            figures=details.RECOURSE,
            example=examples.RECOURSE,
        ),
        "deadlines": Calculation(
            summary="Who must do what by when",
            case_type=DeadlinesCase,
            rule=timeline,
            amount=None,
            figures=details.DEADLINES,
            example=examples.DEADLINES,
        ),
    },
)


def quote(case: QuoteCase, readings: Mapping[str, str] | None = None) -> Result:
    """The annual premium, in whole złoty."""
    return TARIFF.calculate("quote", case, readings)


def claim(case: ClaimCase, readings: Mapping[str, str] | None = None) -> Result:
    """The indemnity for one event. An uncovered loss gives 0 and cites its clause."""
    return TARIFF.calculate("claim", case, readings)


def refund(case: RefundCase, readings: Mapping[str, str] | None = None) -> Result:
    """The premium returned after a transfer of ownership or a termination."""
    return TARIFF.calculate("refund", case, readings)


def increase(case: IncreaseCase, readings: Mapping[str, str] | None = None) -> Result:
    """The new policy's premium, less the credit for the old one."""
    return TARIFF.calculate("increase", case, readings)


def reinstate(case: ReinstateCase, readings: Mapping[str, str] | None = None) -> Result:
    """The supplementary premium that restores the sums, in whole złoty."""
    return TARIFF.calculate("reinstate", case, readings)


def renew(case: RenewCase, readings: Mapping[str, str] | None = None) -> Result:
    """The next year's premium with any penalty, or 0 if the contract is not renewed."""
    return TARIFF.calculate("renew", case, readings)


def recourse(case: RecourseCase, readings: Mapping[str, str] | None = None) -> Result:
    """What PZU recovers from the person liable, after the policyholder's priority."""
    return TARIFF.calculate("recourse", case, readings)


def deadlines(case: DeadlinesCase, readings: Mapping[str, str] | None = None) -> Result:
    """No amount: `details["timeline"]` has rows of `when`, `who`, `what` and `clause`."""
    return TARIFF.calculate("deadlines", case, readings)

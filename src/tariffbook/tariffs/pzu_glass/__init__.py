"""PZU: glass breakage, by the general terms and tariff of 1985. Amounts are złoty before 1995."""

from tariffbook.authoring import Calculation, Currency, Result, Tariff
from tariffbook.tariffs import Amendments, Readings, calculate
from tariffbook.tariffs.pzu_glass import details, examples
from tariffbook.tariffs.pzu_glass.contract.cover import Cover, cover_on, old_cover_on
from tariffbook.tariffs.pzu_glass.contract.refund import RefundCase, refunded_premium
from tariffbook.tariffs.pzu_glass.contract.reinstatement import ReinstateCase, reinstated_sum
from tariffbook.tariffs.pzu_glass.contract.renewal import RenewCase, renewal
from tariffbook.tariffs.pzu_glass.contract.years import year_after
from tariffbook.tariffs.pzu_glass.indemnity.recourse import RecourseCase, recovered_amount
from tariffbook.tariffs.pzu_glass.indemnity.settlement import settled_claim
from tariffbook.tariffs.pzu_glass.parameters import Parameters
from tariffbook.tariffs.pzu_glass.scope.increase import IncreaseCase, increased_value
from tariffbook.tariffs.pzu_glass.scope.items import Item
from tariffbook.tariffs.pzu_glass.scope.loss import ClaimCase
from tariffbook.tariffs.pzu_glass.tariff.premium import QuoteCase, quoted_premium
from tariffbook.tariffs.pzu_glass.time_limits.facts import DeadlinesCase
from tariffbook.tariffs.pzu_glass.time_limits.timeline import cover_in_question, timeline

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
    currency=Currency("PLZ", "zł", "zl", name="the Polish złoty before 1995"),
    parameters=Parameters,
    readings={"premium-rounding": ("half-up", "down"), "repair-cap": ("repair-only", "with-costs")},
    calculations={
        "quote": Calculation(
            summary="The annual premium",
            rule=quoted_premium,
            amount="Premium",
            figures=details.QUOTE,
            readings=("premium-rounding",),
            governed_by="concluded_on",
            example=examples.QUOTE,
        ),
        "claim": Calculation(
            summary="The indemnity for a breakage",
            rule=settled_claim,
            amount="Indemnity",
            figures=details.CLAIM,
            readings=("repair-cap",),
            governed_by=("start", "applied_on"),
            governing_day=lambda case, work: cover_on(case, case.loss_on, work).edition_day_at(
                case.loss_on
            ),
            example=examples.CLAIM,
        ),
        "refund": Calculation(
            summary="The premium returned when a contract ends early",
            rule=refunded_premium,
            amount="Refund",
            figures=details.REFUND,
            readings=(),
            governed_by="start",
            governing_day=lambda case, work: old_cover_on(case, case.ended_on, work).edition_day,
            example=examples.REFUND,
        ),
        "increase": Calculation(
            summary="What is due for a new policy when the insured value rises",
            rule=increased_value,
            amount="To pay",
            figures=details.INCREASE,
            readings=("premium-rounding",),
            governed_by="applied_on",
            governing_day=lambda case, work: Cover(case.new_contract, work).edition_day,
            example=examples.INCREASE,
        ),
        "reinstate": Calculation(
            summary="The premium to restore the sums after an indemnity",
            rule=reinstated_sum,
            amount="Supplementary premium",
            figures=details.QUOTE,
            readings=("premium-rounding",),
            governed_by="start",
            governing_day=lambda case, work: (
                old_cover_on(case, case.reinstated_on, work).edition_day
            ),
            example=examples.REINSTATE,
        ),
        "renew": Calculation(
            summary="Whether the contract goes on, and what the next year costs",
            rule=renewal,
            amount="Price of the next year",
            figures=details.RENEW,
            readings=("premium-rounding",),
            governed_by="start",
            governing_day=lambda case, work: year_after(Cover(case, work).year, work).first,
            example=examples.RENEW,
        ),
        "recourse": Calculation(
            summary="What PZU recovers from the person liable",
            rule=recovered_amount,
            amount="Recourse",
            figures=details.RECOURSE,
            readings=(),
            governed_by="start",
            governing_day=lambda case, work: old_cover_on(case, case.loss_on, work).edition_day_at(
                case.loss_on
            ),
            example=examples.RECOURSE,
        ),
        "deadlines": Calculation(
            summary="Who must do what by when",
            rule=timeline,
            amount=None,
            figures=details.DEADLINES,
            readings=(),
            governed_by=("start", "applied_on"),
            governing_day=lambda case, work: cover_in_question(case, work).edition_day_at(
                case.loss_on
            ),
            example=examples.DEADLINES,
        ),
    },
)


def quote(case: QuoteCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The annual premium, in whole złoty."""
    return calculate(TARIFF.id, "quote", case, readings, amendments)


def claim(case: ClaimCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The indemnity for one event. An uncovered loss gives 0 and cites its clause."""
    return calculate(TARIFF.id, "claim", case, readings, amendments)


def refund(case: RefundCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The premium returned after a transfer of ownership or a termination."""
    return calculate(TARIFF.id, "refund", case, readings, amendments)


def increase(case: IncreaseCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The new policy's premium, less the credit for the old one."""
    return calculate(TARIFF.id, "increase", case, readings, amendments)


def reinstate(
    case: ReinstateCase, readings: Readings = None, amendments: Amendments = ()
) -> Result:
    """The supplementary premium that restores the sums, in whole złoty."""
    return calculate(TARIFF.id, "reinstate", case, readings, amendments)


def renew(case: RenewCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """The next year's premium with any penalty, or 0 if the contract is not renewed."""
    return calculate(TARIFF.id, "renew", case, readings, amendments)


def recourse(case: RecourseCase, readings: Readings = None, amendments: Amendments = ()) -> Result:
    """What PZU recovers from the person liable, after the policyholder's priority."""
    return calculate(TARIFF.id, "recourse", case, readings, amendments)


def deadlines(
    case: DeadlinesCase, readings: Readings = None, amendments: Amendments = ()
) -> Result:
    """No amount: `details["timeline"]` has rows of `when`, `who`, `what` and `clause`."""
    return calculate(TARIFF.id, "deadlines", case, readings, amendments)

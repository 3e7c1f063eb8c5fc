"""The advance premium and its instalments: § 4 ust. 1 to 3."""

from collections.abc import Iterable
from decimal import ROUND_DOWN, Decimal

from tariffbook.core.errors import InvalidCase
from tariffbook.core.money import CENT, rounded
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop import eligibility
from tariffbook.tariffs.concordia_coop.charges import (
    ASSET_RATES,
    PER_HEAD_RATES,
    Charge,
    clause_charges,
    holding_charge,
    turnover_charges,
)
from tariffbook.tariffs.concordia_coop.cover_year import QUARTERS, year_from
from tariffbook.tariffs.concordia_coop.loss_record import adjust
from tariffbook.tariffs.concordia_coop.policy_inputs import Holding, QuoteCase
from tariffbook.tariffs.concordia_coop.policy_notes import warn_of_application
from tariffbook.tariffs.concordia_coop.schedule import report_schedule

SUMS_INSURED: tuple[Holding, ...] = ("cash_first_risk", "glass")


def quotation(policy: QuoteCase, work: Working) -> None:
    """The advance premium, its instalments, and the cover that it buys."""
    advance_premium(policy, work)
    instalments(work.total, work)
    report_schedule(policy, work.total, work)
    warn_of_application(policy, work)


def advance_of(policy: QuoteCase, work: Working) -> Decimal:
    """The advance premium alone, worked on a sheet of its own under the same readings."""
    sheet = work.aside()
    try:
        advance_premium(policy, sheet)
    except InvalidCase as error:
        raise InvalidCase(f"policy.{error.field}", error.message) from None
    return sheet.total


def advance_premium(policy: QuoteCase, work: Working) -> None:
    """The lines of clause 5.2, adjusted for the loss record, and then those of clause 5.3."""
    eligibility.check_validity(policy, work)
    if policy.start:
        work.show("4.1", "Advance premium for the year from {} to {}", *year_from(policy.start))
    eligibility.check_casco(policy, work)
    eligibility.check_assistance(policy, work)
    eligibility.check_staff(policy, work)
    property_lines(policy, work)
    nominal = work.total
    adjust(policy, work)
    adjusted = work.total
    work.show("4.7", "After discount and loading: {:PLN}; the lines below take neither", adjusted)
    vehicle_and_staff_lines(policy, work)
    work.report(nominal_premium=nominal + work.total - adjusted)
    work.round("money")


def property_lines(policy: QuoteCase, work: Working) -> None:
    """Property and liability, on planned turnover, declared values, sums insured and limits."""
    heading = f"On the year's planned turnover, {'with' if policy.cargo else 'without'} CARGO:"
    add_lines(clause("4.3.1"), heading, turnover_charges(policy.turnover, policy.cargo, work), work)
    heading = "On the declared value of fixed assets:"
    add_lines(clause("4.3.2"), heading, charges_on(ASSET_RATES, policy, work), work)
    heading = "On sums insured, final unless a sum or the discount changes:"
    add_lines(clause("4.5"), heading, charges_on(SUMS_INSURED, policy, work), work)
    heading = "Liability clauses, at flat and final premiums:"
    add_lines(clause("4.6"), heading, clause_charges(policy), work)


def add_lines(basis: str, heading: str, charges: Iterable[Charge], work: Working) -> None:
    """Lines of the table in clause 5.2, under the clause that says what they are charged on."""
    if lines := list(charges):
        work.show(basis, heading)
    for charge in lines:
        work.add("5.2", charge.premium, "{}", charge)


def vehicle_and_staff_lines(policy: QuoteCase, work: Working) -> None:
    """Casco on market values, and accident covers by the head."""
    for charge in charges_on(("casco_value",), policy, work):
        work.show("4.3.2", "On the market value of vehicles:")
        work.add("5.3", charge.premium, "{}", charge)
    work.show("4.3.3", "On the number insured:")
    for charge in charges_on(PER_HEAD_RATES, policy, work):
        work.add("5.3", charge.premium, "{}", charge)


def charges_on(holdings: Iterable[Holding], policy: QuoteCase, work: Working) -> list[Charge]:
    """The yearly charge for each of these holdings that the policy declares."""
    declared = policy.holdings()
    return [holding_charge(h, declared[h], policy, work) for h in holdings if declared[h]]


def instalments(premium: Decimal, work: Working) -> None:
    """One for each quarter, rounded down to 0.01. The first takes what is left over."""
    later = [rounded(premium / QUARTERS, CENT, ROUND_DOWN)] * (QUARTERS - 1)
    work.show("4.2", "Payable in {} quarterly instalments, on the days in the policy", QUARTERS)
    work.report(instalments=(premium - sum(later), *later))

"""The advance premium and its instalments: § 4 ust. 1 to 3."""

from collections.abc import Iterable
from decimal import ROUND_DOWN, Decimal

from tariffbook.authoring import InvalidCase, clause, rounded
from tariffbook.tariffs.concordia_coop import eligibility
from tariffbook.tariffs.concordia_coop.charges import (
    Charge,
    clause_charges,
    holding_charge,
    turnover_charges,
)
from tariffbook.tariffs.concordia_coop.cover_year import QUARTERS, year_from
from tariffbook.tariffs.concordia_coop.loss_record import adjust
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_inputs import (
    ASSETS,
    HEADS,
    SUMS_INSURED,
    Holding,
    QuoteCase,
)
from tariffbook.tariffs.concordia_coop.policy_notes import warn_of_application
from tariffbook.tariffs.concordia_coop.schedule import report_schedule

Declared = dict[Holding, Decimal]


def quotation(policy: QuoteCase, work: Work) -> None:
    """The advance premium, its instalments, and the cover that it buys."""
    advance_premium(policy, work)
    instalments(work.total, work)
    report_schedule(policy, work.total, work)
    warn_of_application(policy, work)


def advance_of(policy: QuoteCase, work: Work) -> Decimal:
    """The advance premium of the policy in a settlement or a claim, on a sheet of its own."""
    sheet = work.aside()
    try:
        advance_premium(policy, sheet)
    except InvalidCase as error:
        raise InvalidCase(f"policy.{error.field}", error.message) from None
    return sheet.total


def advance_premium(policy: QuoteCase, work: Work) -> None:
    """The lines of clause 5.2, adjusted for the loss record, and then those of clause 5.3."""
    eligibility.check_validity(policy, work)
    eligibility.check_term(work)
    if policy.start:
        first, last = year_from(policy.start)
        label = "Advance premium for the year from {first} to {last}"
        work.show("4.1", label, first=first, last=last, uses=work.printed.term)
    eligibility.check_casco(policy.named_vehicles(), work)
    eligibility.check_assistance(policy, work)
    eligibility.check_staff(policy, work)
    declared = {holding: amount for holding, amount in policy.holdings().items() if amount}
    property_lines(declared, policy, work)
    nominal = work.total
    adjust(policy, work)
    adjusted = work.total
    label = "After discount and loading: {adjusted:PLN}; the lines below take neither"
    work.show("4.7", label, adjusted=adjusted)
    vehicle_and_staff_lines(declared, policy, work)
    work.report(nominal_premium=nominal + work.total - adjusted)
    work.round("money")


def property_lines(declared: Declared, policy: QuoteCase, work: Work) -> None:
    """Property and liability, on planned turnover, declared values, sums insured and limits."""
    heading = f"On the year's planned turnover, {'with' if policy.cargo else 'without'} CARGO:"
    add_lines(clause("4.3.1"), heading, turnover_charges(policy.turnover, policy.cargo, work), work)
    heading = "On the declared value of fixed assets:"
    add_lines(clause("4.3.2"), heading, charges_on(ASSETS, declared, policy, work), work)
    heading = "On sums insured, final unless a sum or the discount changes:"
    add_lines(clause("4.5"), heading, charges_on(SUMS_INSURED, declared, policy, work), work)
    heading = "Liability clauses, at flat and final premiums:"
    add_lines(clause("4.6"), heading, clause_charges(policy, work), work)


def add_lines(basis: str, heading: str, charges: Iterable[Charge], work: Work) -> None:
    """Lines of the table in clause 5.2, under the clause that says what they are charged on."""
    if lines := list(charges):
        work.show(basis, heading)
    for premium, line in lines:
        work.add("5.2", premium, "{line}", line=line)


def vehicle_and_staff_lines(declared: Declared, policy: QuoteCase, work: Work) -> None:
    """Casco on market values, and accident covers by the head."""
    for premium, line in charges_on(("casco_value",), declared, policy, work):
        work.show("4.3.2", "On the market value of vehicles:")
        work.add("5.3", premium, "{line}", line=line)
    work.show("4.3.3", "On the number insured:")
    for premium, line in charges_on(HEADS, declared, policy, work):
        work.add("5.3", premium, "{line}", line=line)


def charges_on(
    holdings: Iterable[Holding], declared: Declared, policy: QuoteCase, work: Work
) -> list[Charge]:
    """The yearly charge for each of these holdings that the policy declares."""
    return [holding_charge(h, declared[h], policy, work) for h in holdings if h in declared]


def instalments(premium: Decimal, work: Work) -> None:
    """Equal parts, rounded down to the grosz. The first takes what is left over."""
    count = work.printed.instalment_count
    later = [rounded(premium / count, mode=ROUND_DOWN)] * (count - 1)
    label = "Payable in {instalment_count} {spacing} instalments, on the days in the policy"
    if not later:
        label = "Payable in {instalment_count} instalment, on the day in the policy"
    work.show("4.2", label, spacing="quarterly" if count == QUARTERS else "equal")
    work.report(instalments=(premium - sum(later), *later))

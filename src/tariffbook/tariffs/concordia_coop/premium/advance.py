"""The advance premium and its instalments: § 4 ust. 1 to 3, and the first day in § 6."""

from collections.abc import Iterable
from decimal import ROUND_DOWN, Decimal

from tariffbook.authoring import Figure, InvalidCase, clause, rounded
from tariffbook.tariffs.concordia_coop.cover_terms.eligibility import (
    check_assistance,
    check_casco,
    check_staff,
    warn_of_staff,
    warn_of_vehicles,
)
from tariffbook.tariffs.concordia_coop.cover_terms.schedule import report_schedule
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.rates.charges import (
    Charge,
    clause_charges,
    holding_charge,
    turnover_charges,
    warn_of_both_systems,
    warn_of_tariff,
)
from tariffbook.tariffs.concordia_coop.rates.loss_record import (
    ADJUSTMENT_FIGURES,
    adjust,
    warn_of_loss_record,
)
from tariffbook.tariffs.concordia_coop.scope.application import (
    ASSETS,
    HEADS,
    SUMS_INSURED,
    Held,
    Holding,
    QuoteCase,
)
from tariffbook.tariffs.concordia_coop.scope.cover_year import MONTHS_PER_YEAR, QUARTERS, year_from

QUOTE_FIGURES = {
    "nominal_premium": Figure("Nominal premium", "PLN"),
    **ADJUSTMENT_FIGURES,
    "instalments": Figure("Instalments", "PLN", is_headline=True),
    "burglary_limit": Figure("Burglary limit", "PLN"),
    "covers": Figure(
        "Schedule of covers",
        columns={
            "code": Figure("Code"),
            "cover": Figure("Cover"),
            "limit": Figure("Limit", "PLN"),
            "terms": Figure("Terms"),
        },
        is_headline=True,
    ),
    "vehicles": Figure(
        "Schedule of vehicles",
        columns={
            "vehicle": Figure("Vehicle"),
            "casco": Figure("Casco"),
            "assistance": Figure("Assistance"),
            "accident": Figure("Accident"),
            "motor_liability": Figure("Motor liability"),
        },
        is_headline=True,
    ),
}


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
    check_validity(policy, work)
    if work.printed.term != MONTHS_PER_YEAR:
        raise work.refusal("4.1", "The rates are for a year, so a term of {term} has no price")
    if policy.start:
        first, last = year_from(policy.start)
        label = "Advance premium for the year from {first} to {last}"
        work.show("4.1", label, first=first, last=last, uses=work.printed.term)
    check_casco(fleet := policy.named_vehicles(), work)
    check_assistance(fleet, work)
    check_staff(policy, work)
    held = policy.holdings()
    property_lines(policy, held, work)
    nominal = work.total
    adjust(policy, work)
    adjusted = work.total
    label = "After discount and loading: {adjusted:PLN}; the lines below take neither"
    work.show("4.7", label, adjusted=adjusted)
    table, casco = clause("5.3"), charges_on(("casco_value",), held, policy, work)
    add_lines(clause("4.3.2"), "On the market value of vehicles:", table, casco, work)
    heads = charges_on(HEADS, held, policy, work)
    add_lines(clause("4.3.3"), "On the number insured:", table, heads, work)
    work.report(nominal_premium=nominal + work.total - adjusted)
    work.round("money")


def property_lines(policy: QuoteCase, held: Held, work: Work) -> None:
    """Property and liability, on planned turnover, declared values, sums insured and limits."""
    table, turnover = clause("5.2"), turnover_charges(policy.turnover, policy.cargo, work)
    heading = f"On the year's planned turnover, {'with' if policy.cargo else 'without'} CARGO:"
    add_lines(clause("4.3.1"), heading, table, turnover, work)
    heading = "On the declared value of fixed assets:"
    add_lines(clause("4.3.2"), heading, table, charges_on(ASSETS, held, policy, work), work)
    heading = "On sums insured, final unless a sum or the discount changes:"
    add_lines(clause("4.5"), heading, table, charges_on(SUMS_INSURED, held, policy, work), work)
    heading = "Liability clauses, at flat and final premiums:"
    add_lines(clause("4.6"), heading, table, clause_charges(policy, work), work)


def add_lines(basis: str, heading: str, table: str, charges: Iterable[Charge], work: Work) -> None:
    """Lines of a table in § 5, under the clause that says what they are charged on."""
    if lines := list(charges):
        work.show(basis, heading)
    for premium, line in lines:
        work.add(table, premium, "{line}", line=line)


def charges_on(kinds: Iterable[Holding], held: Held, policy: QuoteCase, work: Work) -> list[Charge]:
    """The yearly charge for each of these holdings that the policy declares."""
    return [holding_charge(each, held[each], policy, work) for each in kinds if held[each]]


def instalments(premium: Decimal, work: Work) -> None:
    """Equal parts, rounded down to the grosz. The first takes what is left over."""
    count = work.printed.instalment_count
    later = [rounded(premium / count, mode=ROUND_DOWN)] * (count - 1)
    label = "Payable in {instalment_count} {spacing} instalments, on the days in the policy"
    if not later:
        label = "Payable in {instalment_count} instalment, on the day in the policy"
    work.show("4.2", label, spacing="quarterly" if count == QUARTERS else "equal")
    work.report(instalments=(premium - sum(later), *later))


def check_validity(policy: QuoteCase, work: Work) -> None:
    """Nothing is priced that starts, or is concluded, before the programme."""
    if day := min(filter(None, (policy.concluded_on, policy.start)), default=None):
        if day < work.printed.in_force_from:
            message = "The programme applies from {in_force_from}, not on {day}"
            raise work.refusal("6", message, day=day)
        work.show("6", "The programme, in force from {in_force_from}, applies on {day}", day=day)


def warn_of_application(policy: QuoteCase, work: Work) -> None:
    """All that a quote points out."""
    text = "No {base} declared, so nothing is charged for {covers}, whose cover is compulsory"
    if not policy.turnover.sales():
        work.note("1.2", text, base="turnover is", covers="stock or for liability")
    if not policy.assets.total():
        work.note("1.2", text, base="fixed assets are", covers="electronics or machinery")
    if policy.turnover.cash_receipts:
        warn_of_both_systems(policy.cash_first_risk, work)
    warn_of_tariff(policy.assets.book, any(each.motor_liability for each in policy.vehicles), work)
    warn_of_loss_record(policy, work)
    warn_of_conclusion(policy, work)
    warn_of_vehicles(policy, work)
    warn_of_staff(policy, work)


def warn_of_conclusion(policy: QuoteCase, work: Work) -> None:
    """A contract is made before its cover starts, and not long before."""
    concluded, start = policy.concluded_on, policy.start
    if not (concluded and start):
        return
    text = "The contract was concluded on {concluded}, "
    if concluded > start:
        text += "after its start. Cover is taken to run from {start}"
        work.note("4.1", text, concluded=concluded, start=start)
    elif not year_from(concluded).holds(start):
        text += "a year or more before {start}. Both are used as given"
        work.note("4.1", text, concluded=concluded, start=start)

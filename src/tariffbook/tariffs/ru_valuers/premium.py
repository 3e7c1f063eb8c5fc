"""The premium: the base rate times every coefficient."""

from decimal import Decimal

from tariffbook.authoring import Range, clause
from tariffbook.tariffs.ru_valuers.inputs import (
    LABELS,
    MONTHS_PER_YEAR,
    Contract,
    Factor,
    QuoteCase,
)
from tariffbook.tariffs.ru_valuers.parameters import Work
from tariffbook.tariffs.ru_valuers.sum_coefficient import apply_sum_coefficient, apply_within


def premium(case: QuoteCase, work: Work) -> None:
    """Base premium × sum coefficient × term × the insurer's coefficients."""
    base_premium(case, work)
    apply_sum_coefficient(case, work)
    apply_term(case.term_months, work)
    apply_coefficients(case, work)
    work.round("money")
    if work.total >= case.sum_insured:
        work.note("2.9", "The premium reaches the sum insured: the tariff sets no overall cap")


def base_premium(case: Contract, work: Work) -> None:
    """The base rate of the insured's kind, on the whole sum insured."""
    is_firm = case.insured == "organisation"
    rate = work.printed.firm_rate if is_firm else work.printed.individual_rate
    amount = case.sum_insured * rate
    work.add("1.2" if is_firm else "1.1", amount, "Base rate of {rate} on {sum_insured}", rate=rate)
    work.report(base_rate=rate, base_premium=amount)


def apply_term(months: int, work: Work) -> None:
    """Multiply by the term in years. A term under a year has no price."""
    if months < MONTHS_PER_YEAR:
        message = "A term of {term_months:d} months is under a year, and has no price"
        raise work.refusal("2.2", message)
    years = Decimal(months) / MONTHS_PER_YEAR
    work.multiply("2.2", years, "Term of {term_months}, in years")
    work.report(term_years=years)


def feature_ranges(work: Work) -> dict[Factor, tuple[str, Range]]:
    """The clause and range of the coefficient for each feature that a contract may have."""
    return {
        "instalments": (clause("2.3"), work.printed.instalments),
        "per_event_limit": (clause("2.4"), work.printed.per_event_limit),
        "non_aggregate": (clause("2.5"), work.printed.non_aggregate),
        "exclusions": (clause("2.6"), work.printed.exclusions),
        "force_majeure": (clause("2.7"), work.printed.force_majeure),
        "indirect_losses": (clause("2.8"), work.printed.indirect_losses),
    }


def circumstance_ranges(case: Contract, work: Work) -> dict[Factor, tuple[str, Range]]:
    """The same for each circumstance of the risk. Only a firm has staff."""
    return {
        factor: (clause("2.9"), allowed)
        for factor, allowed in work.printed.circumstances.items()
        if case.insured == "organisation" or factor != "staff"
    }


def apply_coefficients(case: QuoteCase, work: Work) -> None:
    """Multiply by each named coefficient, in the tariff's order."""
    open_to_insured = feature_ranges(work) | circumstance_ranges(case, work)
    for factor in sorted(case.coefficients.keys() - open_to_insured):
        work.look_up(work.printed.circumstances, factor)  # An amendment may have removed it.
        message = "The staff coefficient is for valuation firms, not for an individual"
        raise work.refusal("2.9", message)
    for factor, (cited, allowed) in open_to_insured.items():
        if factor in case.coefficients:
            apply_within(cited, LABELS[factor], case.coefficients[factor], allowed, work)

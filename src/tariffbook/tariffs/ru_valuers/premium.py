"""The premium: the base rate times every coefficient."""

from decimal import Decimal

from tariffbook.core.errors import Refused
from tariffbook.core.working import Working
from tariffbook.tariffs.ru_valuers.inputs import LABELS, Contract, QuoteCase
from tariffbook.tariffs.ru_valuers.sum_coefficient import apply_sum_coefficient, apply_within
from tariffbook.tariffs.ru_valuers.tables import BASES, FEATURES, circumstances_of

MONTHS_PER_YEAR = 12


def premium(case: QuoteCase, work: Working) -> None:
    """Base premium × sum coefficient × term × the insurer's coefficients."""
    base_premium(case, work)
    apply_sum_coefficient(case, work)
    apply_term(case.term_months, work)
    apply_coefficients(case, work)
    work.round("money")
    if work.total >= case.sum_insured:
        work.note("2.9", "The premium reaches the sum insured: the tariff sets no overall cap")


def base_premium(case: Contract, work: Working) -> None:
    """The base rate of the insured's kind, on the whole sum insured."""
    base = BASES[case.insured]
    amount = case.sum_insured * base.rate
    work.add(base.clause, amount, "Base rate of {:%} on {:RUB}", base.rate, case.sum_insured)
    work.report(base_rate=base.rate, base_premium=amount)


def apply_term(months: int, work: Working) -> None:
    """Multiply by the term in years. A term under a year has no price."""
    if months < MONTHS_PER_YEAR:
        raise Refused("2.2", f"A term of {months} months is under a year, and has no price")
    years = Decimal(months) / MONTHS_PER_YEAR
    work.multiply("2.2", years, "Term of {} months, in years", months)
    work.report(term_years=years)


def apply_coefficients(case: QuoteCase, work: Working) -> None:
    """Multiply by each named coefficient, in the tariff's order."""
    open_to_insured = FEATURES | circumstances_of(case.insured)
    if case.coefficients.keys() - open_to_insured:
        raise Refused("2.9", "The staff coefficient is for valuation firms, not for an individual")
    for factor, (cited, allowed) in open_to_insured.items():
        if factor in case.coefficients:
            apply_within(cited, LABELS[factor], case.coefficients[factor], allowed, work)

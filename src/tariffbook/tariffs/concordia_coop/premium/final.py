"""The final premium and the balance: § 4 ust. 4 to 7."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from tariffbook.authoring import SHARE, Figure, days_after, months_after
from tariffbook.tariffs.concordia_coop.cover_terms.eligibility import check_changes
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.premium.advance import advance_of
from tariffbook.tariffs.concordia_coop.premium.settlement_note import SettleCase, warn_of_settlement
from tariffbook.tariffs.concordia_coop.rates.charges import (
    clause_charges,
    holding_charge,
    turnover_charges,
)
from tariffbook.tariffs.concordia_coop.rates.discount_cut import Charged, cut_discount, cut_period
from tariffbook.tariffs.concordia_coop.rates.loss_record import ADJUSTMENT_FIGURES, adjust
from tariffbook.tariffs.concordia_coop.scope.application import ASSETS, HEADS, SUMS_INSURED, Holding
from tariffbook.tariffs.concordia_coop.scope.changes import CHANGED_UNDER
from tariffbook.tariffs.concordia_coop.scope.cover_year import Period, quarters_from

SETTLE_FIGURES = {
    **ADJUSTMENT_FIGURES,
    "second_half_discount": Figure("Discount in the second half-year", SHARE),
    "advance": Figure("Advance premium", "PLN", is_headline=True),
    "balance": Figure("Balance", "PLN", is_headline=True),
    "owed_by": Figure("Owed by", is_headline=True),
    "settle_by": Figure("Settlement due by", is_headline=True),
    "pay_by": Figure("Payment due by", is_headline=True),
    "apply_by": Figure("Request for refund or credit due by", is_headline=True),
}


def final_premium(case: SettleCase, work: Work) -> None:
    """Every line as the year really went, adjusted as the advance was, less any cut discount."""
    year, advance = case.year(), advance_of(case.policy, work)
    label = "Final premium for the {days} days from {first} to {last}"
    work.show("4.4", label, days=year.days(), first=year.first, last=year.last)
    cut = cut_period(case.loss_ratio_first_half, year, work)
    charged = [*by_quarter(case, work), *by_day((*ASSETS, *SUMS_INSURED), case, cut, work)]
    for premium, line in clause_charges(case.policy, work):
        work.add("4.6", premium, "{line}, as advanced", line=line)
    cut_discount(adjust(case.policy, work), case.loss_ratio_first_half, charged, year, work)
    label = "After discount and loading: {adjusted:PLN}; the lines below take neither"
    work.show("4.7", label, adjusted=work.total)
    check_changes(case.policy, case.changes, work)
    by_day(("casco_value", *HEADS), case, None, work)
    work.round("money")
    balance(case, advance, work)
    warn_of_settlement(case, work)


def by_quarter(case: SettleCase, work: Work) -> Charged:
    """Each quarter pays its part of the yearly premium on its closing level."""
    charged, share = [], work.printed.quarter_share
    part = Fraction(share)
    quarters = zip(quarters_from(case.year().first), case.quarters, strict=True)
    for number, ((first, last), level) in enumerate(quarters, start=1):
        label = "Quarter {number}, {first} to {last}, at its closing level:"
        work.show("4.4.1", label, number=number, first=first, last=last)
        for yearly, line in turnover_charges(level, case.policy.cargo, work):
            premium = yearly * share
            work.add("4.4.1", premium, "{line} × {part}", line=line, part=part, uses=share)
            charged.append((first, premium))
    return charged


def by_day(
    holdings: tuple[Holding, ...], case: SettleCase, cut: Period | None, work: Work
) -> Charged:
    """Each stretch of days pays its share of the yearly premium on what was then held."""
    charged, year = [], case.year()
    for holding in holdings:
        basis = CHANGED_UNDER[holding]
        for stretch, level in stretches(case.levels(holding), cut, year):
            yearly, line = holding_charge(holding, level, case.policy, work)
            days, of = stretch.days(), year.days()
            premium = yearly * days / of
            label = (
                "{line}, all year" if days == of else "{line} × {days}/{of} days, {first} to {last}"
            )
            work.add(basis, premium, label, line=line, days=days, of=of, **stretch._asdict())
            charged.append((stretch.first, premium))
    return charged


def stretches(
    levels: dict[date, Decimal], cut: Period | None, year: Period
) -> Iterator[tuple[Period, Decimal]]:
    """The days on which something is held, parted wherever the holding or the discount changes."""
    edges = {*levels, days_after(year.last, 1)}
    if cut:
        edges |= {cut.first, days_after(cut.last, 1)}
    level = levels[year.first]
    for first, following in pairwise(sorted(edges)):
        if level := levels.get(first, level):
            yield Period(first, days_after(following, -1)), level


def balance(case: SettleCase, advance: Decimal, work: Work) -> None:
    """The final premium less the advance: who owes it, and by when."""
    printed, received, owed = work.printed, case.received_on, work.total - advance
    settle_by = months_after(case.year().last, printed.time_to_settle)
    label = "Less the advance of {advance:PLN}; to be settled by {day}"
    work.show("4.4", label, advance=advance, day=settle_by, uses=printed.time_to_settle)
    work.report(advance=advance, balance=owed, owed_by="nobody", settle_by=settle_by)
    if owed > 0:
        label = "The policyholder pays {owed:PLN} within {time_to_pay} of receiving the settlement"
        work.show("4.4.4", label, owed=owed)
        pay_by = received and days_after(received, printed.time_to_pay)
        work.report(owed_by="policyholder", pay_by=pay_by)
    elif owed < 0:
        label = (
            "The policyholder has {time_to_apply} to ask for {back:PLN} back, "
            "or as credit for next year"
        )
        work.show("4.4.5", label, back=-owed)
        apply_by = received and days_after(received, printed.time_to_apply)
        work.report(owed_by="insurer", apply_by=apply_by)

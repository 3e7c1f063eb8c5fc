"""The final premium and the balance: § 4 ust. 4 to 7."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tariffbook.core.dates import days_after, months_after
from tariffbook.core.money import ZERO, percent
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.advance_premium import advance_of
from tariffbook.tariffs.concordia_coop.charges import (
    clause_charges,
    holding_charge,
    turnover_charges,
)
from tariffbook.tariffs.concordia_coop.cover_year import (
    QUARTERS,
    Period,
    quarters_from,
    second_half_from,
)
from tariffbook.tariffs.concordia_coop.loss_record import adjust, cut_discount, is_discount_cut
from tariffbook.tariffs.concordia_coop.policy_inputs import Holding
from tariffbook.tariffs.concordia_coop.policy_notes import (
    warn_of_conclusion,
    warn_of_fraction,
    warn_of_loss_record,
    warn_of_tariff,
)
from tariffbook.tariffs.concordia_coop.settlement_inputs import SettleCase

MONTHS_TO_SETTLE = 1
DAYS_TO_PAY = 21
DAYS_TO_APPLY = 21
SUSPECT_SHARE_OF_PLAN = percent("50")

# What is settled by the day: the clause that says so.
PROPERTY_BY_THE_DAY: dict[Holding, str] = {
    "book": clause("4.4.2"),
    "appraised_own": clause("4.4.2"),
    "appraised_lent": clause("4.4.2"),
    "cash_first_risk": clause("4.5"),
    "glass": clause("4.5"),
}
VEHICLES_AND_STAFF_BY_THE_DAY: dict[Holding, str] = {
    "casco_value": clause("4.4.2"),
    "accident_vehicles": clause("4.4.3"),
    "employees": clause("4.4.3"),
}


def final_premium(case: SettleCase, work: Working) -> None:
    """Every line as the year really went, adjusted as the advance was, less any cut discount."""
    policy, year = case.policy, case.year()
    advance = advance_of(policy, work)
    work.show("4.4", "Final premium for the {} days from {} to {}", year.days(), *year)
    half = second_half_from(year.first)
    split_on = half if is_discount_cut(case.loss_ratio_first_half) else None
    charged = [*by_quarter(case, work), *by_day(PROPERTY_BY_THE_DAY, case, split_on, work)]
    for charge in clause_charges(policy):
        work.add("4.6", charge.premium, "{}, as advanced", charge)
    discount = adjust(policy, work)
    second_half = sum((premium for first, premium in charged if first >= half), ZERO)
    cut_discount(discount, case.loss_ratio_first_half, half, second_half, work)
    work.show("4.7", "After discount and loading: {:PLN}; the lines below take neither", work.total)
    by_day(VEHICLES_AND_STAFF_BY_THE_DAY, case, None, work)
    work.round("money")
    balance(case, advance, work)
    warn_of_year(case, work)
    warn_of_tariff(any(case.levels("book").values()), policy, work)
    warn_of_loss_record(policy, work)
    warn_of_conclusion(policy, work)


def by_quarter(case: SettleCase, work: Working) -> list[tuple[date, Decimal]]:
    """A quarter of the yearly premium on each quarter's closing level. Gives each with its day."""
    charged = []
    quarters = zip(quarters_from(case.year().first), case.quarters, strict=True)
    for number, (quarter, level) in enumerate(quarters, start=1):
        work.show("4.4.1", "Quarter {}, {} to {}, at its closing level:", number, *quarter)
        for charge in turnover_charges(level, case.policy.cargo, work):
            premium = charge.premium / QUARTERS
            work.add("4.4.1", premium, "{} × 1/{}", charge, QUARTERS)
            charged.append((quarter.first, premium))
    return charged


def by_day(
    holdings: dict[Holding, str], case: SettleCase, split_on: date | None, work: Working
) -> list[tuple[date, Decimal]]:
    """Each stretch of days pays its share of the yearly premium on what was then held."""
    charged, year = [], case.year()
    for holding, basis in holdings.items():
        for stretch, level in stretches(case.levels(holding), split_on, year):
            if not level:
                continue
            charge = holding_charge(holding, level, case.policy, work)
            premium = charge.premium * stretch.days() / year.days()
            label = "{}, all year" if stretch == year else "{} × {}/{} days, {} to {}"
            work.add(basis, premium, label, charge, stretch.days(), year.days(), *stretch)
            charged.append((stretch.first, premium))
    return charged


def stretches(
    levels: dict[date, Decimal], split_on: date | None, year: Period
) -> Iterator[tuple[Period, Decimal]]:
    """The year, cut wherever the holding or the discount changes."""
    firsts = sorted({*levels, split_on or year.first})
    lasts = [*(days_after(first, -1) for first in firsts[1:]), year.last]
    level = levels[year.first]
    for first, last in zip(firsts, lasts, strict=True):
        level = levels.get(first, level)
        yield Period(first, last), level


def balance(case: SettleCase, advance: Decimal, work: Working) -> None:
    """The final premium less the advance: who owes it, and by when."""
    difference, received = work.total - advance, case.received_on
    settle_by = months_after(case.year().last, MONTHS_TO_SETTLE)
    work.show("4.4", "Less the advance of {:PLN}; to be settled by {}", advance, settle_by)
    work.report(advance=advance, balance=difference, owed_by="nobody", settle_by=settle_by)
    if difference > 0:
        label = "The policyholder pays {:PLN} within {} days of receiving the settlement"
        work.show("4.4.4", label, difference, DAYS_TO_PAY)
        work.report(owed_by="policyholder", pay_by=received and days_after(received, DAYS_TO_PAY))
    elif difference < 0:
        label = "The policyholder has {} days to ask for {:PLN} back, or as credit for next year"
        work.show("4.4.5", label, DAYS_TO_APPLY, -difference)
        work.report(owed_by="insurer", apply_by=received and days_after(received, DAYS_TO_APPLY))


def warn_of_year(case: SettleCase, work: Working) -> None:
    """Figures that may have been misread, and what the changes cannot show."""
    turnovers = case.policy.turnover, *case.quarters
    planned, *earlier, reached = (t.sales() + t.cash_receipts for t in turnovers)
    if reached < planned * SUSPECT_SHARE_OF_PLAN:
        text = (
            "The last level of turnover, {:PLN}, is under {:%} of the plan, {:PLN}. "
            "A level is a yearly figure, not one quarter's sales"
        )
        work.note("4.4.1", text, reached, SUSPECT_SHARE_OF_PLAN, planned)
    if min(earlier) < reached * SUSPECT_SHARE_OF_PLAN:
        text = (
            "An earlier level of turnover, {:PLN}, is under {:%} of the last, {:PLN}. "
            "Each is taken as a yearly figure, not as the sales of the year so far"
        )
        work.note("4.4.1", text, min(earlier), SUSPECT_SHARE_OF_PLAN, reached)
    if any(t.cash_receipts for t in case.quarters) and any(case.levels("cash_first_risk").values()):
        work.note("5.2", "Cash is charged on both systems, variable sums and first risk")
    if case.loss_ratio_first_half is not None:
        ratio = case.loss_ratio_first_half
        warn_of_fraction(clause("5.4.3"), "of the first half-year", ratio, work)
    if any(change.item == "casco_value" and change.by > 0 for change in case.changes):
        work.note("4.4.2", "A vehicle added to casco is taken to meet the limits of age and value")
    if not all(case.levels("employees").values()):
        work.note("1.2", "On some days no employee had accident cover, which is compulsory")

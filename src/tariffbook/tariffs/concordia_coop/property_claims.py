"""Losses of property by fire and theft: § 3 A and B."""

from decimal import Decimal
from typing import NamedTuple, cast

from tariffbook.core.display import worded
from tariffbook.core.money import ZERO
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.claim_inputs import PROPERTY_NAMES, ClaimCase, Item
from tariffbook.tariffs.concordia_coop.covers import CASH_OUTSIDE_SAFE_LIMIT, burglary_limit, cap
from tariffbook.tariffs.concordia_coop.inputs import QuoteCase
from tariffbook.tariffs.concordia_coop.premium import advance_of


class Section(NamedTuple):
    """Where section A or B states the rules that the two share."""

    scope: str
    disposed_of: str
    entrusted: str


FIRE = Section(clause("3.A.2"), clause("3.A.4.1"), clause("3.A.4.2"))
THEFT = Section(clause("3.B.1"), clause("3.B.2.1"), clause("3.B.2.2"))


def fire(case: ClaimCase, work: Working) -> bool:
    """Listed property, an appraised asset up to its appraised value, with no deductible."""
    work.show("3.A.1", "The perils insured are those of § 29 ust. 1 pkt 2 of the general terms")
    covered = []
    for place, item in enumerate(case.items, start=1):
        if not item.listed:
            work.show("3.A.2", "{} is not covered: it is not listed", described(place, item))
        elif admit(place, item, FIRE, case.policy, work):
            covered.append(item)
            if item.is_appraised():
                value = cast(Decimal, item.appraised_value)
                cap(clause("3.A.3"), item.loss, value, "its appraised value", work)
    cap_cash(total_loss([item for item in covered if item.kind == "cash"]), case.policy, work)
    if case.extension:
        work.show("3.A.5", "Clause {} is included, within its own limit", case.extension)
    work.show("3.A.6", "No deductible is taken")
    return bool(covered)


def theft(case: ClaimCase, work: Working) -> bool:
    """Property up to the limits for cash and, in a burglary, for the event. No deductible."""
    numbered = enumerate(case.items, start=1)
    covered = [item for place, item in numbered if admit(place, item, THEFT, case.policy, work)]
    if not all(item.listed for item in covered):
        work.note("3.B.1", "Unlisted property is counted, but should have been on the list")
    cash = total_loss([item for item in covered if item.kind == "cash" and not item.outside_safe])
    if loose := total_loss([item for item in covered if item.outside_safe]):
        name = "the limit for cash outside a safe"
        cash += cap(clause("3.B.3"), loose, CASH_OUTSIDE_SAFE_LIMIT, name, work)
    cap_cash(cash, case.policy, work)
    if case.cover == "burglary":
        limit = burglary_limit(advance_of(case.policy, work), work)
        cap(clause("3.B.4"), work.total, limit, "the burglary limit", work)
        work.report(limit=limit)
    if case.extension:
        work.show("3.B.5", "Clause {} is included, within its own limit", case.extension)
    work.show("3.B.6", "No deductible is taken")
    return bool(covered)


def admit(place: int, item: Item, section: Section, policy: QuoteCase, work: Working) -> bool:
    """Count an item's loss, unless it is excluded or no premium is paid on its value."""
    name = described(place, item)
    is_consigned_out = item.held == "consignment" and work.reads("consignment", "excluded")
    if item.held == "disposed_of":
        work.show(section.disposed_of, "{} is excluded: it had passed to someone else", name)
    elif item.held == "entrusted" or is_consigned_out:
        work.show(section.entrusted, "{} is excluded: it was taken in under a contract", name)
    elif not is_in_premium_base(item, policy):
        work.show(section.scope, "{} is not covered: its value is not in the premium base", name)
    else:
        work.add(section.scope, item.loss, "{} is covered", name)
        return True
    return False


def is_in_premium_base(item: Item, policy: QuoteCase) -> bool:
    """As the claim states or, if it does not, whether the policy declares this kind of property."""
    if item.in_premium_base is not None:
        return item.in_premium_base
    if item.kind == "stock":
        return bool(policy.turnover.sales())
    if item.kind == "cash":
        return bool(policy.turnover.cash_receipts or policy.cash_first_risk)
    return bool(policy.holdings()[item.kind])


def cap_cash(cash: Decimal, policy: QuoteCase, work: Working) -> None:
    """Cash that is insured only on first risk is paid up to its sum insured."""
    if cash and policy.cash_first_risk and not policy.turnover.cash_receipts:
        cap(clause("5.2"), cash, policy.cash_first_risk, "the first-risk sum for cash", work)


def total_loss(items: list[Item]) -> Decimal:
    """What these items lost in all."""
    return sum((item.loss for item in items), ZERO)


def described(place: int, item: Item) -> str:
    """An item as a statement names it."""
    held = item.held.replace("_", " ")
    return worded("Item {} ({}, {}, {:PLN})", place, PROPERTY_NAMES[item.kind], held, item.loss)

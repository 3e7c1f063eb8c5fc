"""Losses of property by fire and theft: § 3 A and B."""

from decimal import Decimal
from typing import NamedTuple, cast

from tariffbook.core.display import worded
from tariffbook.core.money import ZERO
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.charges import ASSET_RATES, cash_charge
from tariffbook.tariffs.concordia_coop.claim_inputs import PROPERTY_NAMES, ClaimCase, Item
from tariffbook.tariffs.concordia_coop.covers import (
    CASH_OUTSIDE_SAFE_LIMIT,
    burglary_limit,
    cap,
    cash_ceiling,
)
from tariffbook.tariffs.concordia_coop.policy_notes import warn_of_loss_record

Bases = dict[str, Decimal]


class Section(NamedTuple):
    """Where section A or B states the rules that the two share."""

    scope: str
    disposed_of: str
    entrusted: str


FIRE = Section(clause("3.A.2"), clause("3.A.4.1"), clause("3.A.4.2"))
THEFT = Section(clause("3.B.1"), clause("3.B.2.1"), clause("3.B.2.2"))

# An included clause that is not for all property: (what it is for, the kinds that fit).
_GOODS = ("stock", "book", "appraised_own", "appraised_lent")
NARROW_EXTENSIONS = {
    "OG1": ("power surges", _GOODS),
    "OG4B": ("stock that thaws", ("stock",)),
    "OG8": ("property kept outside", _GOODS),
    "KR1": ("cash in transit", ("cash",)),
}


def fire(case: ClaimCase, work: Working) -> bool:
    """Listed property, an appraised asset up to its appraised value, with no deductible."""
    work.show("3.A.1", "The perils insured are those of § 29 ust. 1 pkt 2 of the general terms")
    covered, declared = [], declared_bases(case)
    for place, item in enumerate(case.items, start=1):
        if not item.listed:
            work.show("3.A.2", "{} is not covered: it is not listed", described(place, item))
        elif admit(place, item, FIRE, declared, work):
            covered.append(item)
            if item.is_appraised():
                value = cast(Decimal, item.appraised_value)
                cap(clause("3.A.3"), item.loss, value, "its appraised value", work)
    cap_cash(total_loss([item for item in covered if item.kind == "cash"]), case, work)
    show_extension(clause("3.A.5"), case, work)
    warn_of_values(covered, case, work)
    work.show("3.A.6", "No deductible is taken")
    return bool(covered)


def theft(case: ClaimCase, work: Working, advance: Decimal) -> bool:
    """Property up to the limits for cash and, in a burglary, for the event. No deductible."""
    numbered, declared = enumerate(case.items, start=1), declared_bases(case)
    covered = [item for place, item in numbered if admit(place, item, THEFT, declared, work)]
    if not all(item.listed for item in covered):
        work.note("3.B.1", "Unlisted property is counted, but should have been on the list")
    cash = total_loss([item for item in covered if item.kind == "cash"])
    loose = total_loss([item for item in covered if item.outside_safe])
    if loose and case.extension == "KR1" and case.cover == "robbery":
        work.show(
            "3.B.3",
            "Cash in transit is not stored, so the limit for cash outside a safe does not apply",
        )
    elif loose:
        name = "the limit for cash outside a safe"
        cash += cap(clause("3.B.3"), loose, CASH_OUTSIDE_SAFE_LIMIT, name, work) - loose
    cap_cash(cash, case, work)
    if case.cover == "burglary":
        limit = burglary_limit(advance, work)
        cap(clause("3.B.4"), work.total, limit, "the burglary limit", work)
        work.report(limit=limit)
        warn_of_loss_record(case.policy, work)
    show_extension(clause("3.B.5"), case, work)
    if case.extension == "KR1" and case.cover != "robbery":
        work.note(
            "3.B.5",
            "Clause KR1 is for cash in transit; in {}, cash is taken to be stored",
            case.cover,
        )
    if any(
        item.appraised_value is not None and item.loss > item.appraised_value for item in covered
    ):
        work.note("3.B.1", "A loss above the appraised value is counted: only fire stops at it")
    warn_of_values(covered, case, work)
    work.show("3.B.6", "No deductible is taken")
    return bool(covered)


def admit(place: int, item: Item, section: Section, declared: Bases, work: Working) -> bool:
    """Count an item's loss, unless it is excluded or no premium is paid on its value."""
    name = described(place, item)
    is_consigned_out = item.held == "consignment" and work.reads("consignment", "excluded")
    if item.held == "disposed_of":
        work.show(section.disposed_of, "{} is excluded: it had passed to someone else", name)
    elif item.held == "entrusted" or is_consigned_out:
        work.show(section.entrusted, "{} is excluded: it was taken in under a contract", name)
    elif not is_in_premium_base(item, declared):
        work.show(section.scope, "{} is not covered: its value is not in the premium base", name)
        if item.in_premium_base is None:
            text = (
                "Item {} is taken to be uninsured, as the policy declares none of its kind. "
                "If it was added during the year, give changes or in_premium_base"
            )
            work.note(section.scope, text, place)
    else:
        work.add(section.scope, item.loss, "{} is covered", name)
        return True
    return False


def declared_bases(case: ClaimCase) -> Bases:
    """What premium is paid on, for each kind of property, on the day of the loss."""
    held, turnover = case.holdings(), case.policy.turnover
    assets: Bases = {kind: held[kind] for kind in ASSET_RATES}
    return {
        **assets,
        "stock": turnover.sales(),
        "cash": turnover.cash_receipts or held["cash_first_risk"],
    }


def is_in_premium_base(item: Item, declared: Bases) -> bool:
    """As the claim states or, if it does not, whether the policy declares this kind of property."""
    if item.in_premium_base is not None:
        return item.in_premium_base
    return bool(declared[item.kind])


def cap_cash(cash: Decimal, case: ClaimCase, work: Working) -> None:
    """Cash that is insured only on first risk is paid up to its sum insured."""
    if cash and (ceiling := cash_ceiling(case.holdings()["cash_first_risk"], case.policy)):
        cash_charge(ceiling, work)  # A sum raised beyond the table is refused, as in a settlement.
        cap(clause("5.2"), cash, ceiling, "the first-risk sum for cash", work)


def show_extension(under: str, case: ClaimCase, work: Working) -> None:
    """The included clause that the claim names, and any item that it is not meant for."""
    if case.extension:
        work.show(under, "Clause {} is included, within its own limit", case.extension)
    if case.extension in NARROW_EXTENSIONS:
        purpose, kinds = NARROW_EXTENSIONS[case.extension]
        for place, item in enumerate(case.items, start=1):
            if item.kind not in kinds:
                text = (
                    "Clause {} is for {}, and does not fit item {} ({}), which is judged without it"
                )
                work.note(under, text, case.extension, purpose, place, PROPERTY_NAMES[item.kind])


def warn_of_values(covered: list[Item], case: ClaimCase, work: Working) -> None:
    """More of a kind of property is claimed than the policy declares in all."""
    for kind, declared in declared_bases(case).items():
        value = sum(item.appraised_value or item.loss for item in covered if item.kind == kind)
        # Cash on first risk is meant to be insured for less than there is.
        if value > declared and not (kind == "cash" and case.holdings()["cash_first_risk"]):
            text = (
                "Items of the kind {} come to {:PLN}, above the whole {:PLN} that the policy "
                "declares for it. They are counted as given"
            )
            work.note("5.2", text, f'"{PROPERTY_NAMES[kind]}"', value, declared)


def total_loss(items: list[Item]) -> Decimal:
    """What these items lost in all."""
    return sum((item.loss for item in items), ZERO)


def described(place: int, item: Item) -> str:
    """An item as a statement names it."""
    held = item.held.replace("_", " ")
    return worded("Item {} ({}, {}, {:PLN})", place, PROPERTY_NAMES[item.kind], held, item.loss)

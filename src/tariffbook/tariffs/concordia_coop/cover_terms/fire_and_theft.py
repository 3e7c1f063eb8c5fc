"""Losses of property by fire and theft: § 3 A and B."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple, cast

from tariffbook.authoring import ZERO, Words, clause
from tariffbook.tariffs.concordia_coop.cover_terms.limits import burglary_limit, cap, cash_ceiling
from tariffbook.tariffs.concordia_coop.cover_terms.loss import (
    PROPERTY_NAMES,
    Bases,
    ClaimCase,
    Item,
)
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.rates.charges import cash_charge
from tariffbook.tariffs.concordia_coop.rates.loss_record import warn_of_loss_record
from tariffbook.tariffs.concordia_coop.scope.application import ASSETS

# An included clause that is not for all property: (what it is for, the kinds that fit).
NARROW_EXTENSIONS = {
    "OG1": ("power surges", ("stock", *ASSETS)),
    "OG4B": ("stock that thaws", ("stock",)),
    "OG8": ("property kept outside", ("stock", *ASSETS)),
    "KR1": ("cash in transit", ("cash",)),
}


class Section(NamedTuple):
    """Where section A or B states the rules that the two share."""

    scope: str
    disposed_of: str
    entrusted: str


FIRE = Section(clause("3.A.2"), clause("3.A.4.1"), clause("3.A.4.2"))
THEFT = Section(clause("3.B.1"), clause("3.B.2.1"), clause("3.B.2.2"))


def fire(case: ClaimCase, work: Work) -> bool:
    """Listed property, an appraised asset up to its appraised value, with no deductible."""
    work.show("3.A.1", "The perils insured are those of § 29 ust. 1 pkt 2 of the general terms")
    covered, bases = [], case.bases()
    for place, item in enumerate(case.items, start=1):
        if not (item.listed or is_covered_unlisted(place, item, case, work)):
            label = "{item} is not covered: it is not listed"
            work.show("3.A.2", label, item=described(place, item, work))
        elif admit(place, item, FIRE, bases, work):
            covered.append(item)
            if item.is_appraised():
                value = cast(Decimal, item.appraised_value)
                cap(clause("3.A.3"), item.loss, value, "its appraised value", work)
    cap_cash(cash_in(covered), case, work)
    show_extension(clause("3.A.5"), case, work)
    work.show("3.A.6", "No deductible is taken")
    warn_of_values(covered, bases, case, work)
    return bool(covered)


def is_covered_unlisted(place: int, item: Item, case: ClaimCase, work: Work) -> bool:
    """Whether the automatic cover of a new asset lifts the condition that it be listed."""
    if case.extension != "OG10" or item.kind not in ASSETS:
        return False
    if work.reads("automatic-cover", "unlisted-too"):
        work.show("4.4.2", "Item {place} needs no listing under clause OG10", place=place)
        return True
    text = (
        "Item {place} is taken to need listing even under clause OG10. A newly bought asset "
        "counts as listed if it is on the list that goes with the settlement"
    )
    work.note("3.A.2", text, place=place)
    return False


def theft(case: ClaimCase, work: Work, advance: Decimal) -> bool:
    """Property up to the limits for cash and, in a burglary, for the event. No deductible."""
    numbered, bases = enumerate(case.items, start=1), case.bases()
    covered = [item for place, item in numbered if admit(place, item, THEFT, bases, work)]
    if not all(item.listed for item in covered):
        work.note("3.B.1", "Unlisted property is counted, but should have been on the list")
    cash = cash_in(item for item in covered if not item.outside_safe)
    if loose := cash_in(item for item in covered if item.outside_safe):
        cash += cash_outside_safe(loose, case, work)
    cap_cash(cash, case, work)
    if case.cover == "burglary":
        limit = burglary_limit(advance, work)
        cap(clause("3.B.4"), work.total, limit, "the burglary limit", work)
        work.report(limit=limit)
        warn_of_loss_record(case.policy, work)
    show_extension(clause("3.B.5"), case, work)
    work.show("3.B.6", "No deductible is taken")
    if case.extension == "KR1" and case.cover != "robbery":
        text = "Clause KR1 is for cash in transit; in {cover}, cash is taken to be stored"
        work.note("3.B.5", text)
    if any(item.loss > item.worth() for item in covered):
        work.note("3.B.1", "A loss above the appraised value is counted: only fire stops at it")
    warn_of_values(covered, bases, case, work)
    return bool(covered)


def admit(place: int, item: Item, section: Section, bases: Bases, work: Work) -> bool:
    """Count an item's loss, unless it is excluded or no premium is paid on its value."""
    name = described(place, item, work)
    is_consigned_out = item.held == "consignment" and work.reads("consignment", "excluded")
    is_paid_for = bases[item.kind] if item.in_premium_base is None else item.in_premium_base
    if item.held == "disposed_of":
        label = "{item} is excluded: it had passed to someone else"
        work.show(section.disposed_of, label, item=name)
    elif item.held == "entrusted" or is_consigned_out:
        label = "{item} is excluded: it was taken in under a contract"
        work.show(section.entrusted, label, item=name)
    elif is_paid_for:
        work.add(section.scope, item.loss, "{item} is covered", item=name)
        return True
    else:
        label = "{item} is not covered: its value is not in the premium base"
        work.show(section.scope, label, item=name)
        if item.in_premium_base is None:
            text = (
                "Item {place} is taken to be uninsured, as the policy declares none of its kind. "
                "If it was added during the year, give changes or in_premium_base. "
                "For sales or cash receipts that were not planned, give quarters"
            )
            work.note(section.scope, text, place=place)
    return False


def cash_outside_safe(loose: Decimal, case: ClaimCase, work: Work) -> Decimal:
    """It has a limit while it is stored. Cash that is robbed under clause KR1 is in transit."""
    name = "the limit for cash outside a safe"
    if case.extension == "KR1" and case.cover == "robbery":
        work.show("3.B.3", "Cash in transit is not stored, so {name} does not apply", name=name)
        return loose
    return cap(clause("3.B.3"), loose, work.printed.cash_outside_safe_limit, name, work)


def cap_cash(cash: Decimal, case: ClaimCase, work: Work) -> None:
    """Cash that is insured only on first risk is paid up to its sum insured."""
    if cash and (ceiling := cash_ceiling(case.holdings()["cash_first_risk"], case.turnovers())):
        cash_charge(ceiling, work)  # A sum raised beyond the table is refused, as in a settlement.
        cap(clause("5.2"), cash, ceiling, "the first-risk sum for cash", work)


def cash_in(items: Iterable[Item]) -> Decimal:
    """The cash that these items lost in all."""
    return sum((item.loss for item in items if item.kind == "cash"), ZERO)


def described(place: int, item: Item, work: Work) -> Words:
    """An item as a statement names it."""
    kind, held = PROPERTY_NAMES[item.kind], item.held.replace("_", " ")
    label = "Item {place} ({kind}, {held}, {loss:PLN})"
    return work.words(label, place=place, kind=kind, held=held, loss=item.loss)


def show_extension(under: str, case: ClaimCase, work: Work) -> None:
    """The included clause that the claim names, and any item that it is not meant for."""
    if case.extension:
        work.show(under, "Clause {extension} is included, within its own limit")
    if case.extension in NARROW_EXTENSIONS:
        purpose, kinds = NARROW_EXTENSIONS[case.extension]
        text = (
            "Clause {extension} is for {purpose}, and does not fit item {place} ({kind}), "
            "which is judged without it"
        )
        for place, item in enumerate(case.items, start=1):
            if item.kind not in kinds:
                work.note(under, text, purpose=purpose, place=place, kind=PROPERTY_NAMES[item.kind])


def warn_of_values(items: list[Item], bases: Bases, case: ClaimCase, work: Work) -> None:
    """More of a kind of property is claimed than the policy declares in all."""
    # A sum on first risk is meant to be less than there is.
    capped = "cash" if case.holdings()["cash_first_risk"] else None
    for kind, base in bases.items():
        if kind != capped and (value := sum(i.worth() for i in items if i.kind == kind)) > base:
            text = (
                'Items of the kind "{kind}" come to {value:PLN}, above the whole {base:PLN} that '
                "the policy declares for it. They are counted as given"
            )
            work.note("5.2", text, kind=PROPERTY_NAMES[kind], value=value, base=base)

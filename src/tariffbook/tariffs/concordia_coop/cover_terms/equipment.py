"""Losses of glass, electronics, machinery and goods in transit: § 3 C and E to G."""

from decimal import Decimal
from typing import cast

from tariffbook.authoring import clause
from tariffbook.tariffs.concordia_coop.cover_terms.fire_and_theft import show_extension
from tariffbook.tariffs.concordia_coop.cover_terms.limits import cap
from tariffbook.tariffs.concordia_coop.cover_terms.loss import ClaimCase
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.rates.charges import warn_of_no_sales
from tariffbook.tariffs.concordia_coop.scope.application import ASSETS


def glass(case: ClaimCase, work: Work) -> bool:
    """Breakage, up to the sum insured on the day of the loss."""
    limit = case.holdings()["glass"]
    work.add("3.C", cast(Decimal, case.loss), "Breakage, under clause OG30 of the general terms")
    cap(clause("3.C"), work.total, limit, "the sum insured", work)
    work.report(limit=limit)
    return True


def electronics(case: ClaimCase, work: Work) -> bool:
    """The programme adds clauses and lifts the deductible, and sets no limit."""
    work.add("3.E.2", cast(Decimal, case.loss), "Loss of electronics; no deductible is taken")
    show_extension(clause("3.E.1"), case, work)
    if case.extension == "EEI101A":
        text = "The equipment is taken to be portable, and the loss{place} to be within the EU"
        work.note("3.E.1", text, place=" abroad" if case.abroad else "")
    warn_of_assets(case, work)
    return True


def machinery(case: ClaimCase, work: Work) -> bool:
    """All is left to a clause of the general terms."""
    work.add("3.F", cast(Decimal, case.loss), "Breakdown, under clause OG16 of the general terms")
    warn_of_assets(case, work)
    return True


def warn_of_assets(case: ClaimCase, work: Work) -> None:
    """Electronics and machinery are paid for only through the rate on fixed assets."""
    held = case.holdings()
    if not (assets := sum(held[kind] for kind in ASSETS)):
        work.note("5.2", "The policy declares no fixed assets, so it may insure no equipment")
    elif work.total > assets:
        text = "The loss is above all the fixed assets declared, {all:PLN}, but is counted as given"
        work.note("5.2", text, all=assets)


def cargo(case: ClaimCase, work: Work) -> bool:
    """Domestic transit only. All else is left to a clause of the general terms."""
    if case.abroad:
        work.show("3.G", "Only domestic transit is covered, and this was abroad")
        return False
    work.add("3.G", cast(Decimal, case.loss), "Loss in domestic transit, under clause CARGO")
    warn_of_no_sales(case.policy, work)
    return True

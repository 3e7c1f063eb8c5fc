"""The most that § 3 allows for a loss. The rest lies in general terms, which are not modelled."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import partial
from typing import cast

from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.accident_claims import staff_accident, vehicle_accident
from tariffbook.tariffs.concordia_coop.advance_premium import advance_of
from tariffbook.tariffs.concordia_coop.charges import ASSET_RATES
from tariffbook.tariffs.concordia_coop.claim_inputs import ClaimCase
from tariffbook.tariffs.concordia_coop.cover_year import year_from
from tariffbook.tariffs.concordia_coop.covers import (
    ASSISTANCE_SUM,
    COVERS,
    cap,
    optional_covers,
    repair_variant,
)
from tariffbook.tariffs.concordia_coop.eligibility import assistance_scope
from tariffbook.tariffs.concordia_coop.liability_claims import liability
from tariffbook.tariffs.concordia_coop.policy_inputs import Vehicle
from tariffbook.tariffs.concordia_coop.policy_notes import (
    warn_of_conclusion,
    warn_of_kind,
    warn_of_no_sales,
)
from tariffbook.tariffs.concordia_coop.property_claims import fire, theft

# Cover: the general terms that govern it, if not Concordia Firma, and what they still decide.
_FIRMA = "Concordia Firma", "the insured events, the exclusions and the value of the loss"
_GENERAL_TERMS = {
    "ACK": ("Concordia Auto", "the insured events, the sum insured and the value of the loss"),
    "ASK": ("Concordia Auto", "which services are given"),
    "NWK": ("Concordia Auto", "the exclusions and the share of the sum that an injury earns"),
    "NNW": ("for accidents", "the exclusions and the share of the sum that an injury earns"),
}


def most_payable(case: ClaimCase, work: Working) -> None:
    """Nothing outside the year or without the cover; otherwise what the cover's section allows."""
    advance = advance_of(case.policy, work)  # A policy that cannot be quoted pays no claim either.
    code = case.code()
    rule = partial(theft, advance=advance) if code == "KR" else RULES[code]
    is_covered = is_in_year(case, work) and has_cover(case, work) and rule(case, work)
    work.round("money")
    work.report(covered=is_covered)
    if is_covered and case.cover != "motor_liability":
        text = "This is a ceiling. The general terms {}, which are not modelled here, decide {}"
        work.note("2.2", text, *_GENERAL_TERMS.get(code, _FIRMA))
    if is_covered:
        warn_of_conclusion(case.policy, work)


def is_in_year(case: ClaimCase, work: Working) -> bool:
    """A loss with a date must fall within the 12 months of cover."""
    if case.occurred_on is None:
        if case.changes and not case.third_party_claims:
            work.note("4.1", "The loss has no date, so the changes during the year are not counted")
        return True
    year = year_from(cast(date, case.policy.start))
    place = "within" if year.holds(case.occurred_on) else "outside"
    work.show("4.1", "The loss of {} is {} the year from {} to {}", case.occurred_on, place, *year)
    if changes := case.counted_changes():
        work.show("4.5", "Changes to the policy that count by that day: {}", len(changes))
    return year.holds(case.occurred_on)


def has_cover(case: ClaimCase, work: Working) -> bool:
    """An optional cover must have been taken, and a vehicle cover for that very vehicle."""
    holder, vehicles = "the policy", case.policy.vehicles
    if case.vehicle:
        holder, vehicle = named_vehicle(case)
        vehicles = (vehicle,)
    code = case.code()
    is_taken = optional_covers(case.policy, case.holdings()["glass"], vehicles).get(code)
    if is_taken is None:
        work.show("1.2", "{} ({}) is a compulsory cover", COVERS[code], code)
        return True
    verb = "has" if is_taken else "lacks"
    work.show("1.2", "{} ({}) is optional, and {} {} it", COVERS[code], code, holder, verb)
    return is_taken


def named_vehicle(case: ClaimCase) -> tuple[str, Vehicle]:
    """The vehicle that the claim is for."""
    return case.policy.named_vehicles()[cast(int, case.vehicle) - 1]


def glass(case: ClaimCase, work: Working) -> bool:
    """Breakage, up to the sum insured in the policy."""
    work.add("3.C", cast(Decimal, case.loss), "Breakage, under clause OG30 of the general terms")
    limit = case.holdings()["glass"]
    cap(clause("3.C"), work.total, limit, "the sum insured", work)
    work.report(limit=limit)
    return True


def electronics(case: ClaimCase, work: Working) -> bool:
    """The programme adds clauses and lifts the deductible, and sets no limit."""
    work.add("3.E.2", cast(Decimal, case.loss), "Loss of electronics; no deductible is taken")
    if case.extension:
        work.show("3.E.1", "Clause {} is included, within its own limit", case.extension)
    if case.extension == "EEI101A":
        work.note(
            "3.E.1", "The equipment is taken to be portable, and the loss to be within the EU"
        )
    warn_of_assets(case, work)
    return True


def machinery(case: ClaimCase, work: Working) -> bool:
    """All is left to a clause of the general terms."""
    work.add("3.F", cast(Decimal, case.loss), "Breakdown, under clause OG16 of the general terms")
    warn_of_assets(case, work)
    return True


def warn_of_assets(case: ClaimCase, work: Working) -> None:
    """Electronics and machinery are paid for only through the rate on fixed assets."""
    held = case.holdings()
    assets = sum(held[kind] for kind in ASSET_RATES)
    if not assets:
        work.note("5.2", "The policy declares no fixed assets, so it may insure no equipment")
    elif work.total > assets:
        text = "The loss is above all the fixed assets declared, {:PLN}, but is counted as given"
        work.note("5.2", text, assets)


def cargo(case: ClaimCase, work: Working) -> bool:
    """Domestic transit only. All else is left to a clause of the general terms."""
    if case.abroad:
        work.show("3.G", "Only domestic transit is covered, and this was abroad")
    else:
        work.add("3.G", cast(Decimal, case.loss), "Loss in domestic transit, under clause CARGO")
        warn_of_no_sales(case.policy, work)
    return not case.abroad


def casco(case: ClaimCase, work: Working) -> bool:
    """The programme sets how the loss is settled, and no limit."""
    name, vehicle = named_vehicle(case)
    variant = repair_variant(vehicle)
    label = "{}, years in use: {}; settled by {}"
    work.add("3.H.2", cast(Decimal, case.loss), label, name, vehicle.age_years, variant)
    is_above = work.total > cast(Decimal, vehicle.value)
    label = "The loss is {} the declared value of {:PLN}; the general terms set the limit"
    work.show("2.2", label, "above" if is_above else "within", vehicle.value)
    if is_above:
        work.note("2.2", "More is claimed than the vehicle was declared to be worth")
    work.report(repair_variant=variant)
    return True


def motor_liability(case: ClaimCase, work: Working) -> bool:
    """The programme decides nothing: a statute does."""
    work.add("2.1.3", cast(Decimal, case.loss), "Damages claimed; the programme sets no limit")
    text = "The Act on compulsory insurance, which is not modelled here, decides what is paid"
    work.note("2.1.3", text)
    return True


def assistance(case: ClaimCase, work: Working) -> bool:
    """The scope that the vehicle's other covers give, up to a sum for each event."""
    name, vehicle = named_vehicle(case)
    warn_of_kind(name, vehicle, work)
    scope = assistance_scope(vehicle)
    work.add("3.I.2", cast(Decimal, case.loss), "Cost of assistance, in the scope {}", scope)
    cap(clause("3.I.3"), work.total, ASSISTANCE_SUM, "the sum for each event", work)
    work.report(limit=ASSISTANCE_SUM, assistance_scope=scope)
    return True


RULES: dict[str, Callable[[ClaimCase, Working], bool]] = {
    "OG": fire,
    "OG30": glass,
    "OC": liability,
    "EEI": electronics,
    "OG16": machinery,
    "CARGO": cargo,
    "ACK": casco,
    "OCK": motor_liability,
    "ASK": assistance,
    "NWK": vehicle_accident,
    "NNW": staff_accident,
}

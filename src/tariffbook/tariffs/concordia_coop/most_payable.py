"""The most that § 3 allows for a loss. The rest lies in general terms, which are not modelled."""

from collections import Counter
from collections.abc import Callable
from datetime import date
from functools import partial
from typing import cast

from tariffbook.tariffs.concordia_coop.accident_claims import staff_accident, vehicle_accident
from tariffbook.tariffs.concordia_coop.advance_premium import advance_of
from tariffbook.tariffs.concordia_coop.claim_inputs import ClaimCase
from tariffbook.tariffs.concordia_coop.cover_year import year_from
from tariffbook.tariffs.concordia_coop.covers import COVERS, optional_covers
from tariffbook.tariffs.concordia_coop.equipment_claims import cargo, electronics, glass, machinery
from tariffbook.tariffs.concordia_coop.liability_claims import liability
from tariffbook.tariffs.concordia_coop.midyear_changes import CHANGED_UNDER, HOLDING_NAMES
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_notes import warn_of_conclusion
from tariffbook.tariffs.concordia_coop.property_claims import fire, theft
from tariffbook.tariffs.concordia_coop.vehicle_claims import (
    assistance,
    casco,
    insured_vehicle,
    motor_liability,
)

Rule = Callable[[ClaimCase, Work], bool]
"""Works out a claim under one cover, and tells whether it is covered."""

RULES: dict[str, Rule] = {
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

# Cover: the general terms that govern it, if not Concordia Firma, and what they still decide.
_FIRMA = "Concordia Firma", "the insured events, the exclusions and the value of the loss"
_GENERAL_TERMS = {
    "ACK": ("Concordia Auto", "the insured events, the sum insured and the value of the loss"),
    "ASK": ("Concordia Auto", "which services are given"),
    "NWK": ("Concordia Auto", "the exclusions and the share of the sum that an injury earns"),
    "NNW": ("for accidents", "the exclusions and the share of the sum that an injury earns"),
}


def most_payable(case: ClaimCase, work: Work) -> None:
    """Nothing outside the year or without the cover; otherwise what the cover's section allows."""
    advance = advance_of(case.policy, work)  # A policy that cannot be quoted pays no claim either.
    code = case.code()
    rule = partial(theft, advance=advance) if code == "KR" else RULES[code]
    is_covered = is_in_year(case, work) and has_cover(case, work) and rule(case, work)
    work.round("money")
    work.report(covered=is_covered)
    if is_covered and code != "OCK":
        terms, rest = _GENERAL_TERMS.get(code, _FIRMA)
        text = (
            "This is a ceiling. The general terms {terms}, which are not modelled here, "
            "decide {rest}"
        )
        work.note("2.2", text, terms=terms, rest=rest)
    if is_covered:
        warn_of_conclusion(case.policy, work)


def is_in_year(case: ClaimCase, work: Work) -> bool:
    """A loss with a date must fall within the year of cover."""
    if case.occurred_on is None:
        if case.changes and not case.third_party_claims:
            work.note("4.1", "The loss has no date, so the changes during the year are not counted")
        return True
    year = year_from(cast(date, case.policy.start))
    is_within = year.holds(case.occurred_on)
    label = "The loss of {occurred_on} is {place} the year from {first} to {last}"
    place = "within" if is_within else "outside"
    work.show("4.1", label, place=place, first=year.first, last=year.last, uses=work.printed.term)
    for holding, count in Counter(change.item for change in case.counted_changes()).items():
        label = "Changes to the policy that count by that day: {count} ({name})"
        work.show(CHANGED_UNDER[holding], label, count=count, name=HOLDING_NAMES[holding])
    return is_within


def has_cover(case: ClaimCase, work: Work) -> bool:
    """An optional cover must have been taken, and a vehicle cover for that very vehicle."""
    code, holder, vehicles = case.code(), "the policy", case.policy.vehicles
    if case.vehicle:
        holder, vehicle = insured_vehicle(case, work)
        vehicles = (vehicle,)
    is_taken = optional_covers(case.policy, case.holdings()["glass"], vehicles).get(code)
    if is_taken is None:
        work.show("1.2", "{name} ({code}) is a compulsory cover", name=COVERS[code], code=code)
        return True
    label, verb = (
        "{name} ({code}) is optional, and {holder} {verb} it",
        "has" if is_taken else "lacks",
    )
    work.show("1.2", label, name=COVERS[code], code=code, holder=holder, verb=verb)
    return is_taken

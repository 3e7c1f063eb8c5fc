"""The most that § 3 allows for a loss. The rest lies in general terms, which are not modelled."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from tariffbook.authoring import Figure
from tariffbook.tariffs.concordia_coop.cover_terms.accidents import staff_accident, vehicle_accident
from tariffbook.tariffs.concordia_coop.cover_terms.equipment import (
    cargo,
    electronics,
    glass,
    machinery,
)
from tariffbook.tariffs.concordia_coop.cover_terms.fire_and_theft import fire, theft
from tariffbook.tariffs.concordia_coop.cover_terms.liability import liability
from tariffbook.tariffs.concordia_coop.cover_terms.loss import ClaimCase
from tariffbook.tariffs.concordia_coop.cover_terms.vehicles import (
    assistance,
    casco,
    insured_vehicle,
    motor_liability,
)
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.premium.advance import advance_of, warn_of_conclusion
from tariffbook.tariffs.concordia_coop.scope.changes import CHANGED_UNDER, HOLDING_NAMES
from tariffbook.tariffs.concordia_coop.scope.covers import COVERS, optional_covers

# Each works out a claim under one cover, and tells whether it is covered.
RULES: dict[str, Callable[[ClaimCase, Work], bool]] = {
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

CLAIM_FIGURES = {
    "covered": Figure("Covered", is_headline=True),
    "limit": Figure("Limit of the cover", "PLN"),
    "repair_variant": Figure("Settled by", is_headline=True),
    "assistance_scope": Figure("Scope of assistance", is_headline=True),
    "third_party_claims": Figure(
        "Run of claims",
        columns={
            "on": Figure("Event on"),
            "quarter": Figure("Quarter"),
            "clause": Figure("Clause"),
            "claimed": Figure("Claimed", "PLN"),
            "paid": Figure("Paid", "PLN"),
            "sum_left": Figure("Sum left", "PLN"),
            "clause_left": Figure("Clause limit left", "PLN"),
        },
        is_headline=True,
    ),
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
    year = case.policy.year()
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
    label = "{name} ({code}) is optional, and {holder} {verb} it"
    verb = "has" if is_taken else "lacks"
    work.show("1.2", label, name=COVERS[code], code=code, holder=holder, verb=verb)
    return is_taken

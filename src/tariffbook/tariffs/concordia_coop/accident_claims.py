"""Accidents to drivers, passengers and employees: § 3 J and K."""

from tariffbook.core.values import folded
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.claim_inputs import ClaimCase, Injured
from tariffbook.tariffs.concordia_coop.covers import STAFF_ACCIDENT_SUM, VEHICLE_ACCIDENT_SUM
from tariffbook.tariffs.concordia_coop.near_names import nearest_name, outline

IMPAIRMENT, DEATH = "lasting impairment", "death"
INSURED_HARMS = {
    "death": (DEATH,),
    "impairment": (IMPAIRMENT,),
    "impairment_and_death": (IMPAIRMENT, DEATH),
    "other": (),
}
# Each search reads the whole list, so a very long claim gets them only for its first names.
_MOST_SEARCHES = 50


def vehicle_accident(case: ClaimCase, work: Working) -> bool:
    """One sum for each injured person, for impairment and death together."""
    for name, person in named(case):
        if harms := INSURED_HARMS[person.harm]:
            work.add("3.J", VEHICLE_ACCIDENT_SUM, "{}: the sum for {}", name, " and ".join(harms))
        else:
            work.show("3.J", "{}: only impairment and death are insured", name)
    warn_of_repeats(clause("3.J"), case, work)
    work.report(limit=VEHICLE_ACCIDENT_SUM)
    return bool(work.total)


def staff_accident(case: ClaimCase, work: Working) -> bool:
    """For each listed employee, one sum for death and another for lasting impairment."""
    place = "abroad" if case.abroad else "in Poland"
    work.show("3.K.4", "The cover holds at every hour and worldwide, so also {}", place)
    names = {folded(employee.name) for employee in case.policy.named_employees}
    for name, person in named(case):
        if not is_listed(person, names):
            work.show("3.K.1", "{} is not on the named list, and is not covered", name)
        elif harms := INSURED_HARMS[person.harm]:
            work.show("3.K.1", "{} counts as on the named list", name)
            if person.listed is None and not (person.name and names):
                work.note("3.K.1", "{} cannot be looked up, and is taken to be listed", name)
            work.show("3.K.5", "{}: the cover takes in {}", name, " and ".join(harms))
            for harm in harms:
                work.add("3.K.6", STAFF_ACCIDENT_SUM, "{}: the sum for {}", name, harm)
        else:
            work.show("3.K.5", "{}: only death and lasting impairment are insured", name)
    strangers = [p.name for p in case.injured if p.listed is None and not is_listed(p, names)]
    warn_of_near_misses(strangers, case, work)
    warn_of_repeats(clause("3.K.6"), case, work)
    declared = case.holdings()["employees"]
    if (listed := sum(is_listed(person, names) for person in case.injured)) > declared:
        text = "{} injured people count as listed, but the policy declares only {}"
        work.note("3.K.2", text, listed, declared)
    work.report(limit=STAFF_ACCIDENT_SUM)
    return bool(work.total)


def is_listed(person: Injured, names: set[str]) -> bool:
    """As the claim states, or as the policy's list shows. With nothing to look up, yes."""
    if person.listed is not None:
        return person.listed
    return folded(person.name) in names if person.name and names else True


def warn_of_near_misses(strangers: list[str], case: ClaimCase, work: Working) -> None:
    """Point from a name that is not on the list to one that it may stand for."""
    listed = {outline(employee.name): employee.name for employee in case.policy.named_employees}
    for name in strangers[:_MOST_SEARCHES]:
        if near := nearest_name(name, listed):
            text = "{} is not on the named list, but {} is. If they are one, give the listed name"
            work.note("3.K.1", text, name, near)


def warn_of_repeats(under: str, case: ClaimCase, work: Working) -> None:
    """Two names that differ only in order or accents may draw one person's sum twice."""
    seen: dict[str, str] = {}
    for name in (person.name for person in case.injured if person.name):
        if (first := seen.setdefault(outline(name), name)) != name:
            work.note(under, "{} and {} are taken to be two people", first, name)


def named(case: ClaimCase) -> list[tuple[str, Injured]]:
    """Each injured person with a name or, if none is given, a place in the list."""
    numbered = enumerate(case.injured, start=1)
    return [(person.name or f"Person {place}", person) for place, person in numbered]

"""Accidents to drivers, passengers and employees: § 3 J and K."""

from decimal import Decimal

from tariffbook.authoring import clause
from tariffbook.tariffs.concordia_coop.cover_terms.loss import ClaimCase, Injured
from tariffbook.tariffs.concordia_coop.cover_terms.near_names import nearest_name, outline, spelling
from tariffbook.tariffs.concordia_coop.parameters import Work

IMPAIRMENT, DEATH = "lasting impairment", "death"
INSURED_HARMS = {
    "death": (DEATH,),
    "impairment": (IMPAIRMENT,),
    "impairment_and_death": (IMPAIRMENT, DEATH),
    "other": (),
}
# Not printed: each search reads the whole list, so a very long claim gets only so many.
MOST_SEARCHES = 10


def vehicle_accident(case: ClaimCase, work: Work) -> bool:
    """One sum for each injured person, for impairment and death together."""
    limit = work.printed.vehicle_accident_sum
    for name, person in case.named_injured():
        if harms := " and ".join(INSURED_HARMS[person.harm]):
            work.add("3.J", limit, "{name}: the sum for {harms}", name=name, harms=harms)
        else:
            work.show("3.J", "{name}: only impairment and death are insured", name=name)
    warn_of_repeats(clause("3.J"), case, work)
    work.report(limit=limit)
    return bool(work.total)


def staff_accident(case: ClaimCase, work: Work) -> bool:
    """For each listed employee, one sum for death and another for lasting impairment."""
    limit, place = work.printed.staff_accident_sum, "abroad" if case.abroad else "in Poland"
    work.show("3.K.4", "The cover holds at every hour and worldwide, so also {place}", place=place)
    names = {spelling(employee.name) for employee in case.policy.named_employees}
    if not (insured := case.holdings()["employees"]):
        work.show("4.4.3", "By that day, the changes had taken every employee off the list")
    for name, person in case.named_injured():
        if (listed := is_listed(person, names, insured)) is False:
            work.show("3.K.1", "{name} is not on the named list, and is not covered", name=name)
        elif harms := INSURED_HARMS[person.harm]:
            work.show("3.K.1", "{name} counts as on the named list", name=name)
            if listed is None:
                text = "{name} cannot be looked up, and is taken to be listed"
                work.note("3.K.1", text, name=name)
            label = "{name}: the cover takes in {harms}"
            work.show("3.K.5", label, name=name, harms=" and ".join(harms))
            for harm in harms:
                work.add("3.K.6", limit, "{name}: the sum for {harm}", name=name, harm=harm)
        else:
            work.show("3.K.5", "{name}: only death and lasting impairment are insured", name=name)
    if insured and names:
        warn_of_staff_changes(case, names, work)
    warn_of_list(case, names, insured, work)
    work.report(limit=limit)
    return bool(work.total)


def is_listed(person: Injured, names: set[str], insured: Decimal) -> bool | None:
    """As the claim states, or as the policy and its changes show. None with nothing to look up."""
    if person.listed is not None:
        return person.listed
    if not insured:
        return False
    return spelling(person.name) in names if person.name and names else None


def warn_of_staff_changes(case: ClaimCase, names: set[str], work: Work) -> None:
    """A change does not say who left or joined, so the policy's list may be out of date."""
    moves = case.unnamed_moves("employees")
    text = "Employees {verb} during the year. If {name} is one of them, give listed"
    for person in case.injured:
        if person.listed is None and person.name:
            is_named = spelling(person.name) in names
            if any(by < 0 if is_named else by > 0 for by in moves):
                work.note("4.4.3", text, verb="left" if is_named else "joined", name=person.name)


def warn_of_list(case: ClaimCase, names: set[str], insured: Decimal, work: Work) -> None:
    """A name that may stand for a listed one, and more people than the policy insures."""
    unlisted = [person for person in case.injured if is_listed(person, names, insured) is False]
    outlines = {outline(employee.name): employee.name for employee in case.policy.named_employees}
    missed = [person.name for person in unlisted if person.listed is None and insured]
    for name in missed[:MOST_SEARCHES]:
        if near := nearest_name(name, outlines):
            text = (
                "{name} is not on the named list, but {near} is. "
                "If they are one, give the listed name"
            )
            work.note("3.K.1", text, name=name, near=near)
    if len(missed) > MOST_SEARCHES:
        text = "Only the first {count} names that are not on the list were checked for near misses"
        work.note("3.K.1", text, count=MOST_SEARCHES)
    warn_of_repeats(clause("3.K.6"), case, work)
    if (listed := len(case.injured) - len(unlisted)) > insured:
        text = "{listed} injured {count} as listed, but the policy declares {declared}"
        count = "person counts" if listed == 1 else "people count"
        declared = work.words("only {insured}" if insured else "none by then", insured=insured)
        work.note("3.K.2", text, listed=listed, count=count, declared=declared)


def warn_of_repeats(under: str, case: ClaimCase, work: Work) -> None:
    """Two names that differ only in order or accents may draw one person's sum twice."""
    seen: dict[str, str] = {}
    for name, _ in case.named_injured():
        if (first := seen.setdefault(outline(name), name)) != name:
            work.note(
                under, "{first} and {name} are taken to be two people", first=first, name=name
            )

"""Which vehicles and employees the programme accepts: § 3 H, I and K."""

from collections.abc import Sequence
from decimal import Decimal
from typing import cast

from tariffbook.authoring import InvalidCase, months_after
from tariffbook.tariffs.concordia_coop.cover_terms.near_names import spelling
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.scope.application import QuoteCase, Vehicle
from tariffbook.tariffs.concordia_coop.scope.changes import Change, vehicle_changes
from tariffbook.tariffs.concordia_coop.scope.cover_year import MONTHS_PER_YEAR
from tariffbook.tariffs.concordia_coop.scope.covers import assistance_scope

# Not printed: to declare fewer is to leave out a compulsory cover.
LEAST_EMPLOYEES = 1
_ASSISTED = "cars, and lorries of up to {most_assisted_weight:t}"

# Not printed: it decides only whether a note is given.
LEAST_LIKELY_AGE = 15


def check_casco(vehicles: list[tuple[str, Vehicle]], work: Work) -> None:
    """Casco takes no vehicle that is too old or worth too little."""
    fleet = [(name, vehicle) for name, vehicle in vehicles if vehicle.casco]
    if not fleet:
        return
    age, name = max((cast(Decimal, vehicle.age_years), name) for name, vehicle in fleet)
    if age > work.printed.most_casco_age:
        message = "{name} has been in use for {age} years; casco takes up to {most_casco_age:n}"
        raise work.refusal("3.H.1", message, name=name, age=age)
    label = "Years in use, oldest casco vehicle: {age}, within {most_casco_age:n}"
    work.show("3.H.1", label, age=age)
    value, name = min((cast(Decimal, vehicle.value), name) for name, vehicle in fleet)
    if value < work.printed.least_casco_value:
        message = "{name} is worth {value:PLN}; casco needs at least {least_casco_value}"
        raise work.refusal("3.H.3", message, name=name, value=value)
    label = "Value of the cheapest casco vehicle: {value:PLN}, at least {least_casco_value}"
    work.show("3.H.3", label, value=value)


def check_assistance(vehicles: list[tuple[str, Vehicle]], work: Work) -> None:
    """Every vehicle that the application lists with assistance must be able to have it."""
    for index, (name, vehicle) in enumerate(vehicles):
        if vehicle.assistance:
            check_assisted(f"vehicles[{index}]", name, vehicle, work)
    if count := sum(vehicle.assistance for _, vehicle in vehicles):
        label = "Vehicles with assistance: {count}; it is for {light}"
        work.show("3.I.1", label, count=count, light=work.words(_ASSISTED))
        work.show("3.I.2", "Its scope is Basic OC with motor liability, and Basic AC with casco")


def check_assisted(path: str, name: str, vehicle: Vehicle, work: Work) -> None:
    """Assistance is for cars and light lorries that have casco or motor liability cover."""
    light = work.words(_ASSISTED)
    if vehicle.kind == "lorry" and not vehicle.gross_weight:
        raise InvalidCase(f"{path}.gross_weight", "is required for a lorry with assistance")
    if vehicle.kind is None and is_heavy(vehicle, work):
        message = "is required with a gross_weight of {weight:t}, as assistance is for {light}"
        words = work.words(message, weight=vehicle.gross_weight, light=light)
        raise InvalidCase(f"{path}.kind", str(words))
    if vehicle.kind == "other" or (vehicle.kind == "lorry" and is_heavy(vehicle, work)):
        message = "{name} cannot have assistance, which is for {light}"
        raise work.refusal("3.I.1", message, name=name, light=light)
    if not assistance_scope(vehicle):
        message = "{name} needs casco or motor liability cover for assistance"
        raise work.refusal("3.I.2", message, name=name)


def check_changes(policy: QuoteCase, changes: Sequence[Change], work: Work) -> None:
    """A vehicle that starts casco or assistance during the year is tested as in a quote."""
    for index, name, before, vehicle in vehicle_changes(policy, changes):
        if not before.casco:
            check_casco([(name, vehicle)], work)
        if (change := changes[index]).assistance:
            check_assisted(f"policy.vehicles[{cast(int, change.vehicle) - 1}]", name, vehicle, work)


def check_staff(policy: QuoteCase, work: Work) -> None:
    """Staff accident cover is compulsory, and takes nobody who has reached the age limit."""
    if policy.employees < LEAST_EMPLOYEES:
        message = "Staff accident cover (NNW) is compulsory: insure at least {least} employee"
        raise work.refusal("1.2", message, least=LEAST_EMPLOYEES)
    work.show("3.K.2", "Employees declared for accident cover: {count}", count=policy.employees)
    if not policy.named_employees:
        return
    day = policy.contract_day()
    for employee in policy.named_employees:
        birthday = months_after(employee.born_on, work.printed.age_limit * MONTHS_PER_YEAR)
        if birthday <= day:
            message = (
                "{name} turned {age_limit:n} on {birthday}, "
                "and cannot be insured by a contract of {day}"
            )
            if not policy.concluded_on:
                message += ". That is the start: give concluded_on if the contract is older"
            raise work.refusal("3.K.3", message, name=employee.name, birthday=birthday, day=day)
    work.show("3.K.3", "Every named employee is under {age_limit:n} on {day}", day=day)


def warn_of_vehicles(policy: QuoteCase, work: Work) -> None:
    """A vehicle that is listed for nothing or twice, or whose right to assistance is assumed."""
    namesakes: dict[str, list[str]] = {}
    for name, vehicle in policy.named_vehicles():
        namesakes.setdefault(spelling(name), []).append(name)
        if not (vehicle.casco or vehicle.accident or vehicle.motor_liability):
            text = "{name} has no cover chosen, so it is neither insured nor charged"
            work.note("1.2", text, name=name)
        if vehicle.assistance:
            warn_of_kind(name, vehicle, work)
    for names in namesakes.values():
        if len(names) > 1:
            work.note("5.3", "Vehicles are named alike: {names}. Each is counted", names=names)


def warn_of_kind(name: str, vehicle: Vehicle, work: Work) -> None:
    """Assistance rests on the kind of vehicle, which may be missing or hard to believe."""
    if vehicle.kind is None:
        text = "{name} has no kind. For assistance, it is taken to be a car or a light lorry"
        work.note("3.I.1", text, name=name)
    elif is_heavy(vehicle, work):
        text = "{name} weighs {weight:t}, and has assistance only because it is stated to be a car"
        work.note("3.I.1", text, name=name, weight=vehicle.gross_weight)


def warn_of_staff(policy: QuoteCase, work: Work) -> None:
    """A person who is on the named list twice, or is too young to work."""
    seen = set()
    for employee in policy.named_employees:
        name, born = employee.name, employee.born_on
        if (spelling(name), born) in seen:
            text = "{name}, born on {born}, is listed again, and is charged again"
            work.note("3.K.1", text, name=name, born=born)
        seen.add((spelling(name), born))
        if months_after(born, LEAST_LIKELY_AGE * MONTHS_PER_YEAR) > policy.contract_day():
            text = "{name}, born on {born}, is a child, but is counted as given"
            work.note("3.K.3", text, name=name, born=born)


def is_heavy(vehicle: Vehicle, work: Work) -> bool:
    """Whether it is stated to weigh more than a lorry with assistance may."""
    weight = vehicle.gross_weight
    return weight is not None and weight > work.printed.most_assisted_weight

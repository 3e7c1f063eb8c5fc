"""Whom and what the programme accepts."""

from decimal import Decimal
from typing import cast

from tariffbook.authoring import InvalidCase, months_after
from tariffbook.tariffs.concordia_coop.cover_year import MONTHS_PER_YEAR
from tariffbook.tariffs.concordia_coop.covers import assistance_scope, is_heavy
from tariffbook.tariffs.concordia_coop.midyear_changes import Change, vehicle_changes
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_inputs import QuoteCase, Vehicle

# Not printed: to declare fewer is to leave out a compulsory cover.
LEAST_EMPLOYEES = 1
_ASSISTED = "cars, and lorries of up to {most_assisted_weight:t}"


def check_validity(policy: QuoteCase, work: Work) -> None:
    """Nothing is priced that starts, or is concluded, before the programme."""
    if day := min(filter(None, (policy.concluded_on, policy.start)), default=None):
        if day < work.printed.in_force_from:
            message = "The programme applies from {in_force_from}, not on {day}"
            raise work.refusal("6", message, day=day)
        work.show("6", "The programme, in force from {in_force_from}, applies on {day}", day=day)


def check_term(work: Work) -> None:
    """The rates, the quarters and the shares by the day are all those of a year."""
    if work.printed.term != MONTHS_PER_YEAR:
        raise work.refusal("4.1", "The rates are for a year, so a term of {term} has no price")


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


def check_assistance(policy: QuoteCase, work: Work) -> None:
    """Every vehicle that the application lists with assistance must be able to have it."""
    for index, (name, vehicle) in enumerate(policy.named_vehicles()):
        if vehicle.assistance:
            check_assisted(f"vehicles[{index}]", name, vehicle, work)
    if count := sum(vehicle.assistance for vehicle in policy.vehicles):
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


def check_changes(policy: QuoteCase, changes: tuple[Change, ...], work: Work) -> None:
    """A vehicle that starts casco or assistance during the year is tested as in a quote."""
    for change, name, before in vehicle_changes(policy, changes):
        vehicle = change.applied_to(before)
        if not before.casco:
            check_casco([(name, vehicle)], work)
        if change.assistance:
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

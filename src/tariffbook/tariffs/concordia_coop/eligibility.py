"""Whom and what the programme accepts."""

from datetime import date
from decimal import Decimal
from typing import cast

from tariffbook.core.dates import months_after
from tariffbook.core.display import worded
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.working import Working
from tariffbook.tariffs.concordia_coop.policy_inputs import QuoteCase, Vehicle

IN_FORCE_FROM = date(2016, 6, 20)
MOST_CASCO_AGE_YEARS = 15
LEAST_CASCO_VALUE = 5_000
MOST_ASSISTED_TONNES = Decimal("3.5")
AGE_LIMIT_YEARS = 70
MONTHS_PER_YEAR = 12


def check_validity(policy: QuoteCase, work: Working) -> None:
    """Nothing is priced that starts, or is concluded, before the programme."""
    if days := [day for day in (policy.concluded_on, policy.start) if day]:
        if min(days) < IN_FORCE_FROM:
            raise Refused("6", f"The programme applies from {IN_FORCE_FROM}, not on {min(days)}")
        work.show("6", "The programme, in force from {}, applies on {}", IN_FORCE_FROM, min(days))


def check_casco(policy: QuoteCase, work: Working) -> None:
    """Casco takes no vehicle that is too old or worth too little."""
    fleet = [(name, vehicle) for name, vehicle in policy.named_vehicles() if vehicle.casco]
    if not fleet:
        return
    age, oldest = max((cast(Decimal, vehicle.age_years), name) for name, vehicle in fleet)
    if age > MOST_CASCO_AGE_YEARS:
        message = "{} has been in use for {} years; casco takes up to {}"
        raise Refused("3.H.1", worded(message, oldest, age, MOST_CASCO_AGE_YEARS))
    work.show(
        "3.H.1", "Years in use, oldest casco vehicle: {}, within {}", age, MOST_CASCO_AGE_YEARS
    )
    value, cheapest = min((cast(Decimal, vehicle.value), name) for name, vehicle in fleet)
    if value < LEAST_CASCO_VALUE:
        message = "{} is worth {:PLN}; casco needs at least {:PLN}"
        raise Refused("3.H.3", worded(message, cheapest, value, LEAST_CASCO_VALUE))
    label = "Value of the cheapest casco vehicle: {:PLN}, at least {:PLN}"
    work.show("3.H.3", label, value, LEAST_CASCO_VALUE)


def check_assistance(policy: QuoteCase, work: Working) -> None:
    """Assistance is for cars and light lorries that have casco or motor liability cover."""
    assisted = [name for name, vehicle in policy.named_vehicles() if vehicle.assistance]
    light = worded("cars, and lorries of up to {} t", MOST_ASSISTED_TONNES)
    for index, (name, vehicle) in enumerate(policy.named_vehicles()):
        if not vehicle.assistance:
            continue
        is_heavy = vehicle.gross_weight and vehicle.gross_weight > MOST_ASSISTED_TONNES
        if is_heavy and vehicle.kind is None:
            message = "is required with a gross_weight of {} t, as assistance is for {}"
            raise InvalidCase(
                f"vehicles[{index}].kind", worded(message, vehicle.gross_weight, light)
            )
        if vehicle.kind == "other" or (vehicle.kind == "lorry" and is_heavy):
            raise Refused("3.I.1", f"{name} cannot have assistance, which is for {light}")
        if not assistance_scope(vehicle):
            raise Refused("3.I.2", f"{name} needs casco or motor liability cover for assistance")
    if assisted:
        work.show("3.I.1", "Vehicles with assistance: {}; it is for {}", len(assisted), light)
        work.show("3.I.2", "Its scope is Basic OC with motor liability, and Basic AC with casco")


def assistance_scope(vehicle: Vehicle) -> str:
    """Basic OC goes with motor liability cover, and Basic AC with casco."""
    scopes = {"Basic OC": vehicle.motor_liability, "Basic AC": vehicle.casco}
    return " and ".join(scope for scope, applies in scopes.items() if applies)


def check_staff(policy: QuoteCase, work: Working) -> None:
    """Staff accident cover is compulsory, and takes nobody who has reached the age limit."""
    if not policy.employees:
        raise Refused("1.2", "Staff accident cover (NNW) is compulsory: insure at least 1 employee")
    work.show("3.K.2", "Employees declared for accident cover: {}", policy.employees)
    if policy.named_employees and (day := policy.concluded_on or policy.start):
        for employee in policy.named_employees:
            birthday = months_after(employee.born_on, AGE_LIMIT_YEARS * MONTHS_PER_YEAR)
            if birthday <= day:
                message = "{} turned {} on {}, and cannot be insured by a contract of {}"
                if not policy.concluded_on:
                    message += ". That is the start: give concluded_on if the contract is older"
                raise Refused(
                    "3.K.3", worded(message, employee.name, AGE_LIMIT_YEARS, birthday, day)
                )
        work.show("3.K.3", "Every named employee is under {} on {}", AGE_LIMIT_YEARS, day)

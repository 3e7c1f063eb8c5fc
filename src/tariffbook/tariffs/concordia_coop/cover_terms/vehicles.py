"""Casco, assistance and motor liability: § 3 H and I, and § 2 ust. 1 pkt 3."""

from decimal import Decimal
from typing import cast

from tariffbook.authoring import ONE, ZERO, clause
from tariffbook.tariffs.concordia_coop.cover_terms.eligibility import check_changes, warn_of_kind
from tariffbook.tariffs.concordia_coop.cover_terms.limits import cap, repair_variant
from tariffbook.tariffs.concordia_coop.cover_terms.loss import ClaimCase
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.scope.application import Holding, Vehicle
from tariffbook.tariffs.concordia_coop.scope.changes import CHANGED_UNDER, HOLDING_NAMES
from tariffbook.tariffs.concordia_coop.scope.covers import assistance_scope


def insured_vehicle(case: ClaimCase, work: Work) -> tuple[str, Vehicle]:
    """The vehicle on the day of the loss, with a note where the changes leave its cover open."""
    check_changes(case.policy, own := case.own_changes(), work)
    name, vehicle = case.named_vehicle()
    _, declared = case.policy.named_vehicle(cast(int, case.vehicle))
    is_assisted = case.cover == "assistance" and vehicle.assistance
    holding: Holding = "accident_vehicles" if case.cover == "vehicle_accident" else "casco_value"
    if case.unnamed_moves(holding) and (is_assisted or case.cover in ("casco", "vehicle_accident")):
        warn_of_unnamed(holding, declared, case, work)
    is_liable = vehicle.motor_liability and (case.cover == "motor_liability" or is_assisted)
    is_stated = any(change.motor_liability for change in own)
    if is_liable and declared.casco and not vehicle.casco and not is_stated:
        text = (
            "{name} has lost its casco, but is taken to keep its motor liability cover. "
            "If that ended too, give vehicle and motor_liability in the change"
        )
        work.note("4.4.2", text, name=name)
    return name, vehicle


def warn_of_unnamed(holding: Holding, declared: Vehicle, case: ClaimCase, work: Work) -> None:
    """Changes that name no vehicle may have ended this one's cover, or may have started it."""
    (name, vehicle), moves = case.named_vehicle(), case.unnamed_moves(holding)
    if vehicle.share_of(holding):
        cut = -sum(min(by, ZERO) for by in moves)
        is_open, verb = cut >= declared.share_of(holding), "keep"
    else:
        is_open, verb = bool(case.holdings()[holding]) and any(by > 0 for by in moves), "lack"
    if is_open:
        text = (
            "A change of the {holding} does not say which vehicle it concerns, and the answer "
            "turns on that. {name} is taken to {verb} the cover: give vehicle in the change"
        )
        under = CHANGED_UNDER[holding]
        work.note(under, text, holding=HOLDING_NAMES[holding], name=name, verb=verb)


def casco(case: ClaimCase, work: Work) -> bool:
    """The programme sets how the loss is settled, and no limit."""
    name, vehicle = case.named_vehicle()
    loss, variant = cast(Decimal, case.loss), repair_variant(vehicle, work)
    label = "{name}, years in use: {age}; settled by {variant}"
    age, edge = vehicle.age_years, work.printed.most_workshop_age
    work.add("3.H.2", loss, label, name=name, age=age, variant=variant, uses=edge)
    is_above = loss > cast(Decimal, vehicle.value)
    label = "The loss is {side} the declared value of {value:PLN}; the general terms set the limit"
    work.show("2.2", label, side="above" if is_above else "within", value=vehicle.value)
    if is_above:
        work.note("2.2", "More is claimed than the vehicle was declared to be worth")
    if cast(Decimal, age) <= edge < cast(Decimal, age) + years_under_casco(case):
        text = (
            "The age of {name} is taken when its casco started. By the day of the loss it may "
            "be over {most_workshop_age}, which would mean a cost estimate"
        )
        work.note("3.H.2", text, name=name)
    work.report(repair_variant=variant)
    return True


def years_under_casco(case: ClaimCase) -> Decimal:
    """How much older the vehicle is by the day of the loss. With no such day, a year at most."""
    if case.occurred_on is None:
        return ONE
    year = case.policy.year()
    starts = [change.on for change in case.own_changes() if change.age_years is not None]
    return Decimal((case.occurred_on - max(starts, default=year.first)).days) / year.days()


def assistance(case: ClaimCase, work: Work) -> bool:
    """The scope that the vehicle's other covers give, up to a sum for each event."""
    name, vehicle = case.named_vehicle()
    loss, limit = cast(Decimal, case.loss), work.printed.assistance_sum
    scope = assistance_scope(vehicle)
    work.add("3.I.2", loss, "Cost of assistance, in the scope {scope}", scope=scope)
    cap(clause("3.I.3"), loss, limit, "the sum for each event", work)
    warn_of_kind(name, vehicle, work)
    work.report(limit=limit, assistance_scope=scope)
    return True


def motor_liability(case: ClaimCase, work: Work) -> bool:
    """The programme decides nothing: a statute does."""
    work.add("2.1.3", cast(Decimal, case.loss), "Damages claimed; the programme sets no limit")
    text = "The Act on compulsory insurance, which is not modelled here, decides what is paid"
    work.note("2.1.3", text)
    return True

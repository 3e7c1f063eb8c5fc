"""Casco, motor liability and assistance: § 3 H and I, and § 2 ust. 1 pkt 3."""

from decimal import Decimal
from typing import cast

from tariffbook.authoring import clause
from tariffbook.tariffs.concordia_coop.claim_inputs import ClaimCase
from tariffbook.tariffs.concordia_coop.covers import assistance_scope, cap, repair_variant
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_notes import warn_of_kind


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
    work.report(repair_variant=variant)
    return True


def motor_liability(case: ClaimCase, work: Work) -> bool:
    """The programme decides nothing: a statute does."""
    work.add("2.1.3", cast(Decimal, case.loss), "Damages claimed; the programme sets no limit")
    text = "The Act on compulsory insurance, which is not modelled here, decides what is paid"
    work.note("2.1.3", text)
    return True


def assistance(case: ClaimCase, work: Work) -> bool:
    """The scope that the vehicle's other covers give, up to a sum for each event."""
    name, vehicle = case.named_vehicle()
    loss, scope, limit = (
        cast(Decimal, case.loss),
        assistance_scope(vehicle),
        work.printed.assistance_sum,
    )
    work.add("3.I.2", loss, "Cost of assistance, in the scope {scope}", scope=scope)
    cap(clause("3.I.3"), loss, limit, "the sum for each event", work)
    warn_of_kind(name, vehicle, work)
    work.report(limit=limit, assistance_scope=scope)
    return True

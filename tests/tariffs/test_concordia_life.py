"""A made-up year of one contract, of which quote, settle and claim must tell the same story."""

from datetime import date, timedelta
from fractions import Fraction
from random import Random

import pytest

from tariffbook import calculate

START, DAYS, LOSS = date(2017, 1, 1), 365, 700
FLEET = (1, 2, 3)
# From § 5 ust. 2 and 3 of the programme, for a policy with no loss record.
RATES = {
    "casco_value": Fraction("0.025"),
    "accident_vehicles": 52,
    "employees": 32,
    "glass": Fraction("0.012"),
    "book": Fraction("0.007"),
}
# What may be held, by item and vehicle.
SIZES = {
    **{("casco_value", place): 10_000 * place for place in FLEET},
    **{("accident_vehicles", place): 1 for place in FLEET},
    ("employees", None): 3,
    ("glass", None): 5_000,
    ("book", None): 90_000,
}
CLAIMS = {
    "casco_value": {"cover": "casco", "loss": LOSS},
    "accident_vehicles": {"cover": "vehicle_accident", "injured": [{"harm": "death"}]},
    "employees": {"cover": "staff_accident", "injured": [{"harm": "death"}]},
    "glass": {"cover": "glass", "loss": LOSS},
    "book": {"cover": "fire", "items": [{"kind": "book", "loss": LOSS}]},
}
PAID = {"accident_vehicles": 10_000, "employees": 5_000}


def run(calculation, case):
    return calculate("concordia-coop", calculation, case)


def make_up_life(seed):
    """The policy, its changes, and what is held on each day. The third vehicle is bought."""
    random = Random(seed)
    held = {key: 0 if key[1] == 3 else random.choice([0, size]) for key, size in SIZES.items()}
    held["employees", None] = 3
    vehicles = [
        {
            "casco": bool(held["casco_value", place]),
            "value": SIZES["casco_value", place],
            "age_years": 3,
            "accident": bool(held["accident_vehicles", place]),
        }
        for place in FLEET[:2]
    ]
    policy = {
        "start": START,
        "vehicles": vehicles,
        "employees": 3,
        "glass": held["glass", None],
        "assets": {"book": held["book", None]},
    }
    changes, days, busy = [], [], random.sample(range(1, DAYS), 8)
    for offset in range(DAYS):
        if offset in busy:
            item, place = key = random.choice(list(SIZES))
            by = -held[key] or SIZES[key]
            age = 3 if item == "casco_value" and by > 0 else None
            on = START + timedelta(offset)
            changes.append({"on": on, "item": item, "by": by, "vehicle": place, "age_years": age})
            held = {**held, key: held[key] + by}
        days.append(held)
    random.shuffle(changes)
    return policy, changes, days


def yearly(held):
    return sum(RATES[item] * amount for (item, _), amount in held.items())


def without_vehicles(changes):
    return [{name: change[name] for name in ("on", "item", "by")} for change in changes]


def claims_around(changes, days):
    """On the day of each change and the day before: a claim, and what the contract then pays."""
    for change in changes:
        item, place = key = change["item"], change["vehicle"]
        for day in (change["on"] - timedelta(1), change["on"]):
            due = PAID.get(item, LOSS) if days[(day - START).days][key] else 0
            yield {**CLAIMS[item], "vehicle": place, "occurred_on": day}, due


@pytest.mark.parametrize("seed", range(25))
def test_a_loss_is_covered_on_just_the_days_that_are_charged(seed):
    policy, changes, days = make_up_life(seed)
    advance = run("quote", policy).amount
    assert advance == yearly(days[0])
    for told in (changes, without_vehicles(changes)):
        settled = run("settle", {"policy": policy, "changes": told, "quarters": [{}] * 4})
        assert settled.details["advance"] == advance
        assert abs(Fraction(settled.amount) - sum(map(yearly, days)) / DAYS) <= Fraction(1, 200)
    for claim, due in claims_around(changes, days):
        assert run("claim", {"policy": policy, "changes": changes, **claim}).amount == due, claim


@pytest.mark.parametrize("seed", range(25))
def test_changes_that_name_no_vehicle_give_the_same_answer_or_say_that_they_cannot(seed):
    policy, changes, days = make_up_life(seed)
    for claim, due in claims_around(changes, days):
        if claim["vehicle"] in FLEET[:2]:
            result = run("claim", {"policy": policy, "changes": without_vehicles(changes), **claim})
            is_noted = any("which vehicle" in note for note in result.notes)
            assert result.amount == due or is_noted, claim

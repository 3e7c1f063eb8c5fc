"""Notes on an application: what looks left out or mistyped, and what was then assumed."""

from collections import Counter
from decimal import Decimal
from itertools import combinations

from tariffbook.authoring import has_percent_sign
from tariffbook.core.dates import months_after
from tariffbook.core.values import folded
from tariffbook.core.working import Working, clause
from tariffbook.tariffs.concordia_coop.charges import ASSET_RATES
from tariffbook.tariffs.concordia_coop.cover_year import year_from
from tariffbook.tariffs.concordia_coop.eligibility import MONTHS_PER_YEAR, MOST_ASSISTED_TONNES
from tariffbook.tariffs.concordia_coop.loss_record import LAST_YEAR
from tariffbook.tariffs.concordia_coop.policy_inputs import QuoteCase, Vehicle

# Not printed in the programme: they decide only whether a note is given.
LEAST_LIKELY_RATIO = 5
MOST_LIKELY_FALL_IN_PREMIUM = 2
LEAST_LIKELY_AGE_YEARS = 15


def warn_of_application(policy: QuoteCase, work: Working) -> None:
    """All that a quote points out."""
    if not policy.turnover.sales():
        text = "No turnover is declared, so nothing is charged for stock or for liability"
        work.note("1.2", "{}, whose cover is compulsory", text)
    if not policy.assets.total():
        text = "No fixed assets are declared, so nothing is charged for electronics or machinery"
        work.note("1.2", "{}, whose cover is compulsory", text)
    if policy.turnover.cash_receipts and policy.cash_first_risk:
        work.note("5.2", "Cash is charged on both systems, variable sums and first risk")
    warn_of_tariff(bool(policy.assets.book), policy, work)
    warn_of_loss_record(policy, work)
    warn_of_conclusion(policy, work)
    warn_of_vehicles(policy, work)
    warn_of_staff(policy, work)


def warn_of_tariff(has_book_values: bool, policy: QuoteCase, work: Working) -> None:
    """Where the tariff itself is doubtful or has no price."""
    if has_book_values:
        rates = [rate for _, rate in ASSET_RATES.values()]
        text = "The {:%} on book values is used as printed; appraised assets pay {:%} or {:%}"
        work.note("5.2", text, *rates)
    if any(vehicle.motor_liability for vehicle in policy.vehicles):
        work.note(
            "5.3", "Motor liability (OCK) has no rate in the tariff and is not in this amount"
        )


def warn_of_no_sales(policy: QuoteCase, work: Working) -> None:
    """Liability and goods in transit are paid for only through the rates on sales."""
    if not policy.turnover.sales():
        work.note("5.2", "The policy declares no sales, so nothing was advanced for this cover")


def warn_of_loss_record(policy: QuoteCase, work: Working) -> None:
    """Ratios that look like fractions, that hardly fit together, or that lack the last year."""
    ratios = policy.stated_ratios()
    for months, ratio in ratios.items():
        under = clause("5.4.1") if months == LAST_YEAR else clause("5.4.2")
        warn_of_fraction(under, f"over {months} months", ratio, work)
    for (few, recent), (many, overall) in combinations(ratios.items(), 2):
        if recent * few > overall * many * MOST_LIKELY_FALL_IN_PREMIUM:
            text = (
                "Loss ratios of {}% over {} months and {}% over {} fit together only if premiums "
                "were once far higher. Both are used as given"
            )
            work.note("5.4.2", text, recent, few, overall, many)
    if ratios and LAST_YEAR not in ratios:
        text = "With no loss ratio over {} months, the last year earns no discount and no loading"
        work.note("5.4.1", text, LAST_YEAR)


def warn_of_fraction(under: str, period: str, ratio: Decimal, work: Working) -> None:
    """A small ratio with no percent sign may have been meant as a fraction."""
    if 0 < ratio < LEAST_LIKELY_RATIO and not has_percent_sign(ratio):
        text = "The loss ratio {} is taken as {}%. If {:%} was meant, write that, with its sign"
        work.note(under, text, period, ratio, ratio)


def warn_of_conclusion(policy: QuoteCase, work: Working) -> None:
    """A contract is made before its cover starts, and not long before."""
    concluded, start = policy.concluded_on, policy.start
    if concluded and start and concluded > start:
        text = "The contract was concluded on {}, after its start. Cover is taken to run from {}"
        work.note("4.1", text, concluded, start)
    elif concluded and start and year_from(concluded).last < start:
        text = "The contract was concluded on {}, a year or more before {}. Both are used as given"
        work.note("4.1", text, concluded, start)


def warn_of_vehicles(policy: QuoteCase, work: Working) -> None:
    """A vehicle that is listed for nothing or twice, or whose right to assistance is assumed."""
    for name, vehicle in policy.named_vehicles():
        if not (vehicle.casco or vehicle.accident or vehicle.motor_liability):
            work.note("1.2", "{} has no cover chosen, so it is neither insured nor charged", name)
        warn_of_kind(name, vehicle, work)
    names = Counter(folded(vehicle.name) for vehicle in policy.vehicles if vehicle.name)
    for vehicle in policy.vehicles:
        if (count := names.pop(folded(vehicle.name), 0)) > 1:
            work.note("5.3", "{} vehicles are named {}. Each is counted", count, vehicle.name)


def warn_of_kind(name: str, vehicle: Vehicle, work: Working) -> None:
    """Assistance rests on the kind of vehicle, which may be missing or hard to believe."""
    if not vehicle.assistance:
        return
    if vehicle.kind is None:
        text = "{} has no kind. For assistance, it is taken to be a car or a light lorry"
        work.note("3.I.1", text, name)
    elif vehicle.gross_weight and vehicle.gross_weight > MOST_ASSISTED_TONNES:
        text = "{} weighs {} t, and has assistance only because it is stated to be a car"
        work.note("3.I.1", text, name, vehicle.gross_weight)


def warn_of_staff(policy: QuoteCase, work: Working) -> None:
    """A person who is on the named list twice, or is too young to work."""
    seen, day = set(), policy.concluded_on or policy.start
    for employee in policy.named_employees:
        name, born = employee.name, employee.born_on
        if (folded(name), born) in seen:
            work.note("3.K.1", "{}, born on {}, is listed again, and is charged again", name, born)
        seen.add((folded(name), born))
        if day and months_after(born, LEAST_LIKELY_AGE_YEARS * MONTHS_PER_YEAR) > day:
            work.note("3.K.3", "{}, born on {}, is a child, but is counted as given", name, born)

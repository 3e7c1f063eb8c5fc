"""Notes on an application: what looks left out or mistyped, and what was then assumed."""

from collections.abc import Iterable
from decimal import Decimal

from tariffbook.authoring import clause, has_percent_sign, is_amended, months_after
from tariffbook.tariffs.concordia_coop.cover_year import MONTHS_PER_YEAR, year_from
from tariffbook.tariffs.concordia_coop.covers import is_heavy
from tariffbook.tariffs.concordia_coop.midyear_changes import Change
from tariffbook.tariffs.concordia_coop.near_names import spelling
from tariffbook.tariffs.concordia_coop.parameters import Work
from tariffbook.tariffs.concordia_coop.policy_inputs import QuoteCase, Vehicle, nested

# Not printed: they decide only whether a note is given.
LEAST_LIKELY_RATIO, MOST_LIKELY_FALL_IN_PREMIUM, LEAST_LIKELY_AGE = 5, 2, 15


def warn_of_application(policy: QuoteCase, work: Work) -> None:
    """All that a quote points out."""
    text = "No {base} declared, so nothing is charged for {covers}, whose cover is compulsory"
    if not policy.turnover.sales():
        work.note("1.2", text, base="turnover is", covers="stock or for liability")
    if not policy.assets.total():
        work.note("1.2", text, base="fixed assets are", covers="electronics or machinery")
    if policy.turnover.cash_receipts:
        warn_of_both_systems(policy.cash_first_risk, work)
    warn_of_tariff(policy.assets.book, policy.vehicles, work)
    warn_of_loss_record(policy, work)
    warn_of_conclusion(policy, work)
    if policy.vehicles:
        warn_of_vehicles(policy, work)
    warn_of_staff(policy, work)


def warn_of_both_systems(first_risk_sum: Decimal, work: Work) -> None:
    """Beside cash receipts, a sum on first risk may be the same cash entered twice."""
    if first_risk_sum:
        work.note("5.2", "Cash is charged on both systems, variable sums and first risk")


def warn_of_tariff(book_value: Decimal, vehicles: Iterable[Vehicle | Change], work: Work) -> None:
    """Where the tariff itself is doubtful or has no price."""
    book, own, lent = work.printed.asset_rates.values()
    if book_value and not is_amended(book):
        text = "The {book} on book values is used as printed; appraised assets pay {own} or {lent}"
        work.note("5.2", text, book=book, own=own, lent=lent)
    if any(vehicle.motor_liability for vehicle in vehicles):
        text = "Motor liability (OCK) has no rate in the tariff and is not in this amount"
        work.note("5.3", text)


def warn_of_no_sales(policy: QuoteCase, work: Work) -> None:
    """Liability and goods in transit are paid for only through the rates on sales."""
    if not policy.turnover.sales():
        work.note("5.2", "The policy declares no sales, so nothing was advanced for this cover")


def warn_of_loss_record(policy: QuoteCase, work: Work) -> None:
    """Ratios that look like fractions, that hardly fit together, or that lack the last year."""
    ratios, last_year = policy.stated_ratios(), work.printed.discount_window
    for months, ratio in ratios.items():
        under = clause("5.4.1") if months == last_year else clause("5.4.2")
        warn_of_fraction(under, f"over {months} months", ratio, work)
    for few, recent, many, overall in nested(ratios):
        if recent * few > overall * many * MOST_LIKELY_FALL_IN_PREMIUM:
            text = (
                "Loss ratios of {recent}% over {few} months and {overall}% over {many} fit "
                "together only if premiums were once far higher. Both are used as given"
            )
            work.note("5.4.2", text, recent=recent, few=few, overall=overall, many=many)
    if ratios and last_year not in ratios:
        text = (
            "With no loss ratio over {discount_window}, "
            "the last year earns no discount and no loading"
        )
        work.note("5.4.1", text)


def warn_of_fraction(under: str, period: str, ratio: Decimal, work: Work) -> None:
    """A small ratio with no percent sign may have been meant as a fraction."""
    if 0 < ratio < LEAST_LIKELY_RATIO and not has_percent_sign(ratio):
        text = (
            "The loss ratio {period} is taken as {ratio}%. "
            "If {ratio:%} was meant, write that, with its sign"
        )
        work.note(under, text, period=period, ratio=ratio)


def warn_of_conclusion(policy: QuoteCase, work: Work) -> None:
    """A contract is made before its cover starts, and not long before."""
    concluded, start = policy.concluded_on, policy.start
    if not (concluded and start):
        return
    text = "The contract was concluded on {concluded}, "
    if concluded > start:
        text += "after its start. Cover is taken to run from {start}"
        work.note("4.1", text, concluded=concluded, start=start)
    elif not year_from(concluded).holds(start):
        text += "a year or more before {start}. Both are used as given"
        work.note("4.1", text, concluded=concluded, start=start)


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

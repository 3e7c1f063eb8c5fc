"""Which contracts these terms reach: ust. 2 and 3 of the notice that announced them."""

from datetime import date

from tariffbook.tariffs.pzu_glass.parameters import Work


def is_in_force(day: date, work: Work) -> bool:
    """Whether these terms had taken effect by that day."""
    return day >= work.printed.in_force_from


def check_validity(day: date, work: Work) -> None:
    """A contract from before these terms stays under the earlier ones, which we do not have."""
    if not is_in_force(day, work):
        text = (
            "{day} is before {first}: the earlier terms and tariff govern, until that year of "
            "cover ends. A year that follows, by a socialised unit's renewal (sector) or a paid "
            "one, is under these terms"
        )
        raise work.refusal("notice.2", text, day=day, first=work.printed.in_force_from)
    work.show("notice.3", "These terms, in force from {in_force_from}, apply on {day}", day=day)

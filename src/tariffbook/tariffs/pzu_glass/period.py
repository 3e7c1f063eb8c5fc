"""When the terms apply, and when cover starts and ends."""

from datetime import date

from tariffbook.core.errors import Refused
from tariffbook.core.working import Working

IN_FORCE_FROM = date(1986, 1, 1)


def check_validity(day: date, work: Working) -> None:
    """A contract from before these terms stays under those of 1963, which we do not have."""
    if day < IN_FORCE_FROM:
        message = f"{day} is before {IN_FORCE_FROM}: the earlier terms and tariff govern"
        raise Refused("notice.2", message)
    work.show("notice.3", "These terms, in force from {}, apply on {}", IN_FORCE_FROM, day)

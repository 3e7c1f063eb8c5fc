"""Time limits and years of cover, as the common reading `days` counts them."""

from datetime import date, timedelta


def days_after(event: date, days: int) -> date:
    """The last day of a limit in days, which starts the day after its event."""
    return event + timedelta(days=days)


def months_after(event: date, months: int) -> date:
    """The same day of the month, or the month's last day if it has no such day."""
    year, month = divmod(event.year * 12 + event.month - 1 + months, 12)
    last = days_after(date(year + month // 11, (month + 1) % 12 + 1, 1), -1)
    return last.replace(day=min(event.day, last.day))


def last_day_of_cover(start: date, months: int = 12) -> date:
    """The day before the anniversary, or the last day of a month that has no anniversary."""
    anniversary = months_after(start, months)
    return days_after(anniversary, -1) if anniversary.day == start.day else anniversary


def days_in(first: date, last: date) -> int:
    """How many days run from `first` to `last`, both included."""
    return (last - first).days + 1

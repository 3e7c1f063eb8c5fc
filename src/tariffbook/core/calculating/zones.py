"""A date is taken as written. Where its time zone could have changed the answer, that is told."""

from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass, replace
from datetime import date
from typing import Any

from tariffbook.core.calculating.result import Result
from tariffbook.core.errors import Refused, TariffError
from tariffbook.core.inputs.cases import Reader
from tariffbook.core.inputs.notation import Notation
from tariffbook.core.inputs.values import ZonedDay

_HOURS_AHEAD = range(-12, 15)


class _Noted(Result):
    __slots__ = ("_note",)

    def __init__(self, result: Result, note: str) -> None:
        super().__init__(result._form, result._work)
        self._note = note

    @property
    def notes(self) -> tuple[str, ...]:
        return *super().notes, self._note


def noting_zones(
    raw: object,
    notation: Notation,
    reader_for: Callable[[Notation], Reader],
    work_out: Callable[[object, Reader], Result],
) -> Result:
    """Works the case out as written, and again with its days as they are in each time zone."""

    def in_zone(hours: int) -> Result:
        return work_out(raw, reader_for(replace(notation, hours_ahead=hours)))

    try:
        result = work_out(raw, reader_for(notation))
    except Refused as refusal:
        if doubt := _doubt(reader_for(notation)(raw), refusal, in_zone):
            refusal.message += f". {doubt}"
        raise
    doubt = _doubt(result._work._case, result, in_zone)
    return _Noted(result, doubt) if doubt else result


def _doubt(case: object, answer: Result | Refused, in_zone: Callable[[int], Result]) -> str:
    zoned = dict(_zoned_days(case, ""))
    tried: set[tuple[date, ...]] = {tuple(zoned.values())}
    for hours in _HOURS_AHEAD:
        if (days := tuple(day.in_zone(hours) for day in zoned.values())) in tried:
            continue
        tried.add(days)
        try:
            other: Result | TariffError = in_zone(hours)
        except TariffError as error:
            other = error
        if _gist(other) != _gist(answer):
            changes = ", ".join(
                f"{path[1:]} is taken as {written}, but may be {day}"
                for (path, written), day in zip(zoned.items(), days, strict=True)
                if written != day
            )
            return (
                f"A time zone was dropped: {changes} in another zone. "
                "That would change the result, so give the local date alone"
            )
    return ""


def _gist(answer: Result | TariffError) -> object:
    if isinstance(answer, Result):
        return answer.amount, answer.details, answer.amendments
    return answer.clause if isinstance(answer, Refused) else None


def _zoned_days(value: Any, path: str) -> Iterator[tuple[str, ZonedDay]]:
    if type(value) is ZonedDay:
        yield path, value
    elif type(value) is tuple:
        for index, item in enumerate(value):
            yield from _zoned_days(item, f"{path}[{index}]")
    elif type(value) is dict:
        for name, member in value.items():
            yield from _zoned_days(member, f"{path}.{name}")
    elif is_dataclass(value):
        yield from _zoned_days({f.name: getattr(value, f.name) for f in fields(value)}, path)

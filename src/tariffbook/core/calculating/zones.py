"""A date is taken as written. Where its time zone could have changed the answer, that is told."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import Any

from tariffbook.core.calculating.result import Result
from tariffbook.core.errors import Refused, TariffError
from tariffbook.core.inputs.fields import Field
from tariffbook.core.inputs.values import ZonedDay

_ALL_ZONES = [timedelta(hours=hours) for hours in range(-12, 15)]


class _Noted(Result):
    __slots__ = ("_note",)

    def __init__(self, result: Result, note: str) -> None:
        super().__init__(result._form, result._work)
        self._note = note

    @property
    def notes(self) -> tuple[str, ...]:
        return *super().notes, self._note


class Zones:
    """`rerun` reads a case and works it out."""

    def __init__(self, case: Field, rerun: Callable[[object], Result]) -> None:
        self.case, self.dates, self.rerun = case, _only_dates(case), rerun

    def noted(self, case: object, result: Result) -> Result:
        for field in self.dates.children:
            if getattr(case, field.name):
                note = self.doubt(case, result)
                return _Noted(result, note) if note else result
        return result

    def doubt(self, case: object, answer: Result | Refused) -> str:
        """Works the case out again with its days as they are in each time zone."""
        if not (zoned := [*_zoned(self.dates, case, "")]):
            return ""
        paths = [path for path, _, _ in zoned]
        written = tuple(day for _, day, _ in zoned)
        elsewhere = {tuple((utc + ahead).date() for _, _, utc in zoned) for ahead in _ALL_ZONES}
        for days in sorted(elsewhere - {written}):
            try:
                moved = _moved(self.case, case, "", dict(zip(paths, days, strict=True)))
                other: Result | TariffError = self.rerun(moved)
            except TariffError as error:
                other = error
            if _gist(other) != _gist(answer):
                changes = ", ".join(
                    f"{path[1:]} is taken as {own}, but may be {day}"
                    for path, own, day in zip(paths, written, days, strict=True)
                    if own != day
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


def _only_dates(field: Field) -> Field:
    children = map(_only_dates, field.children)
    return replace(field, children=tuple(c for c in children if c.kind == "date" or c.children))


def _member(record: Any, name: str) -> Any:
    return record.get(name) if type(record) is dict else getattr(record, name, None)


def _zoned(field: Field, value: Any, path: str) -> Iterator[tuple[str, date, datetime]]:
    if type(value) is ZonedDay and value.in_utc:
        yield path, value, value.in_utc
    elif type(value) is tuple:
        for index, item in enumerate(value):
            yield from _zoned(field.item, item, f"{path}[{index}]")
    else:
        for child in field.children:
            if member := _member(value, child.name):
                yield from _zoned(child, member, f"{path}.{child.name}")


def _moved(field: Field, value: Any, path: str, days: Mapping[str, date]) -> object:
    """A case as a reader takes it, with other days at some paths."""
    if field.kind == "list" and value:
        return [_moved(field.item, item, f"{path}[{i}]", days) for i, item in enumerate(value)]
    if field.kind == "record" and value is not None:
        return {
            name: _moved(child, _member(value, name), f"{path}.{name}", days)
            for name, child in field.by_name.items()
        }
    return days.get(path, value)

"""What a reviewer decided, and what that leaves standing."""

import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum

from tariffbook.evidence.signoffs.contents import Item

LONGEST_NAME, LONGEST_NOTE = 200, 2_000


class Kind(StrEnum):
    APPROVAL = "approval"
    OBJECTION = "objection"
    COMMENT = "comment"
    WITHDRAWAL = "withdrawal"

    @property
    def verb(self) -> str:
        return _VERBS[self]

    @property
    def needs_words(self) -> bool:
        return self in (Kind.OBJECTION, Kind.COMMENT)


_VERBS = {
    Kind.APPROVAL: "approved",
    Kind.OBJECTION: "objected",
    Kind.COMMENT: "commented",
    Kind.WITHDRAWAL: "withdrawn",
}


@dataclass(frozen=True)
class Decision:
    kind: Kind
    of: str
    """The tag of a clause or reading, such as `clause.TARIFF/3.1`."""
    by: str
    on: date
    note: str
    fingerprints: Mapping[str, str]
    """One for each of PARTS, as they were seen. Format 1 has none of parameters."""
    kept: tuple[Item, ...] = ()
    """What was seen, to compare with later. Format 1 kept nothing."""
    at: datetime | None = None
    """When it was made, whatever day it is dated. Formats 1 and 2 do not say."""

    @property
    def reviewer(self) -> str:
        return reviewer_named(self.by)

    @property
    def identity(self) -> tuple[object, ...]:
        """The same in a draft and in the record that was made of it."""
        return self.kind, self.of, self.reviewer, self.at, self.note

    def __str__(self) -> str:
        return f"{self.kind.verb} by {self.by} on {self.on}"


def reviewer_named(name: str) -> str:
    """One person, whatever the case and spacing. The site's script folds names alike."""
    return unicodedata.normalize("NFC", " ".join(name.split())).lower()


def in_force(decisions: Iterable[Decision]) -> list[Decision]:
    """The approvals and objections of one clause that their own authors have not ended.

    An approval ends objections, an objection ends approvals, and a withdrawal ends both.
    """
    found: list[Decision] = []
    for new in (each for each in decisions if each.kind is not Kind.COMMENT):
        found = [old for old in found if old.reviewer != new.reviewer or old.kind is new.kind]
        if new.kind is not Kind.WITHDRAWAL:
            found.append(new)
    return found


def one_line(written: str, longest: int) -> str:
    """A name or a note. Raises ValueError."""
    text = " ".join(written.split())
    if len(text) > longest:
        raise ValueError(f"is too long: the limit is {longest} characters")
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in text):
        raise ValueError("has a character that is not text")
    return text

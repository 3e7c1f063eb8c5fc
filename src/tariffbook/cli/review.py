"""`tariffbook review`: record decisions, or show where the review stands."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from pathlib import Path
from textwrap import indent

from tariffbook.cli import FAILED, FINE
from tariffbook.cli.arguments import add_evidence
from tariffbook.cli.review_listing import listing
from tariffbook.core.display import counted
from tariffbook.core.errors import InvalidCase, suggest
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.values import read_date
from tariffbook.evidence.assurance import revised_clauses
from tariffbook.evidence.originals.report import OriginalReport, check_originals
from tariffbook.evidence.signoffs.contents import tables_in_files
from tariffbook.evidence.signoffs.decisions import (
    LONGEST_NAME,
    LONGEST_NOTE,
    Decision,
    Kind,
    in_force,
    one_line,
)
from tariffbook.evidence.signoffs.drafts import judged, read_draft
from tariffbook.evidence.signoffs.obstacles import obstacles_now
from tariffbook.evidence.signoffs.records import add_decisions, read_decisions
from tariffbook.evidence.signoffs.standing import (
    APPROVABLE,
    decision_on,
    read_sign_offs,
    sign_offs_of,
)
from tariffbook.evidence.signoffs.tables import copy_of
from tariffbook.project import current_project
from tariffbook.scenarios.catalogue import Catalogue, Entry, load_catalogue
from tariffbook.tariffs import shipped_ids

_DECIDING = ("by", "on", "note", "object", "comment", "withdraw", "all")


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("ids", metavar="TARIFF[/ID]", nargs="*", help="a tariff, clause or reading; all if none")
    add("--by", metavar="NAME", help="who decides; by itself, it approves")
    add("--on", metavar="DATE", help="today if left out")
    add("--note", metavar="TEXT", help="kept with an approval or a withdrawal")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--object", metavar="TEXT", help="object, and say why")
    add("--comment", metavar="TEXT", help="comment, without approving or objecting")
    add("--withdraw", action="store_const", const=True, help="take back your approval or objection")
    add("--all", action="store_const", const=True, help="approve all of TARIFF that can be")
    add("--import", dest="draft", metavar="FILE", type=Path, help="add a file saved from the site")
    add_evidence(parser)


@dataclass(frozen=True)
class _Desk:
    """What is under review, and where decisions go."""

    catalogue: Catalogue
    originals: dict[str, OriginalReport]
    file: Path

    def recorded(self) -> list[Decision]:
        return read_decisions(self.file) if self.file.exists() else []

    def record(self, decisions: Sequence[Decision]) -> None:
        if not decisions:
            print("Nothing was recorded.")
            return
        entries = self.catalogue.entries
        tables = (t for d in decisions if d.of in entries for t in tables_in_files(entries[d.of]))
        add_decisions(self.file, decisions, map(copy_of, tables))
        sign_offs = sign_offs_of(self.catalogue, None, self.recorded())
        for decision in decisions:
            entry = entries.get(decision.of)
            who = " and ".join(sign_offs.of(entry).objectors if entry else ())
            said = str(decision)
            if who and decision.kind is Kind.APPROVAL:
                said = f"approval by {decision.by} recorded, but the objection by {who} is open"
            print(f"{self.named(decision.of)}: {said}")
        print(f"Recorded in {self.file}")

    def named(self, tag: str) -> str:
        entry = self.catalogue.entries.get(tag)
        return tag.replace(".", " ", 1) + (f" ({entry.rule.name})" if entry else "")


def run(arguments: Namespace) -> int:
    given = [f"--{name}" for name in _DECIDING if getattr(arguments, name) is not None]
    if arguments.draft:
        if given or arguments.ids:
            raise InvalidCase(
                "--import", f"takes no {[*given, *arguments.ids][0]}: the file says all"
            )
        draft = read_draft(arguments.draft)
        return _import(_desk(arguments, [decision.of for decision in draft]), draft)
    if not given:
        return _list(_desk(arguments, arguments.ids), arguments.ids, arguments.sign_offs)
    if not arguments.ids:
        raise InvalidCase("review", "name what is approved or discussed, such as TARIFF/3.1")
    blank = _blank_decision(arguments)
    desk = _desk(arguments, arguments.ids)
    if arguments.all:
        return _approve_all(desk, _entries(desk.catalogue, arguments.ids), blank)
    for name in (name for name in arguments.ids if _of_tariff(desk.catalogue, name)):
        raise InvalidCase(name, "is a whole tariff: name a clause, or approve it all with --all")
    if blank.kind is Kind.WITHDRAWAL:
        desk.record([_withdrawal(desk, name, blank) for name in dict.fromkeys(arguments.ids)])
        return FINE
    return _decide(desk, _entries(desk.catalogue, arguments.ids), blank)


def _desk(arguments: Namespace, names: Sequence[str]) -> _Desk:
    # Naming a shipped tariff or a clause of it asks for that tariff, in any project.
    asked = [t for t in shipped_ids() if any(f"{t}/" in f"{name}/" for name in names)]
    project = current_project()
    catalogue = load_catalogue(arguments.features, project.narrowed([*project.tariffs, *asked]))
    file = arguments.sign_offs or catalogue.project.sign_offs
    return _Desk(catalogue, check_originals(catalogue, arguments.sources), file)


def _list(desk: _Desk, names: Sequence[str], named_file: Path | None) -> int:
    sign_offs = read_sign_offs(desk.catalogue, named_file, revised_clauses(desk.originals))
    entries = _entries(desk.catalogue, names) if names else list(sign_offs.by_entry)
    print(*listing(sign_offs, entries), sep="\n")
    for lost in sign_offs.homeless:
        if not names or any(f".{name}/" in lost.of for name in names):
            print(f"{lost.of} was {lost}, but no longer exists", file=sys.stderr)
    return FINE


def _decide(desk: _Desk, entries: Sequence[Entry], blank: Decision) -> int:
    is_approval = blank.kind is Kind.APPROVAL
    if is_approval and (obstacles := obstacles_now(desk.catalogue, entries, desk.originals)):
        causes = dict.fromkeys(cause for some in obstacles.values() for cause in some)
        print(*causes, "Nothing was recorded: only what passes now can be approved.", sep="\n")
        return FAILED
    desk.record([_made(desk, entry, blank) for entry in entries])
    return FINE


def _approve_all(desk: _Desk, entries: Sequence[Entry], blank: Decision) -> int:
    """What has an open objection is left out, so that none is ended or passed over unread."""
    revised = revised_clauses(desk.originals)
    sign_offs = sign_offs_of(desk.catalogue, None, desk.recorded(), revised)
    left = obstacles_now(desk.catalogue, entries, desk.originals)
    for entry in entries:
        for each in sign_offs.of(entry).objections:
            left.setdefault(entry, []).append(f"{each}: {each.decision.note}")
    sound = [entry for entry in entries if entry not in left]
    new = [e for e in sound if all(d.reviewer != blank.reviewer for d in sign_offs.of(e).holding)]
    desk.record([_made(desk, entry, blank) for entry in new])
    for entry in filter(left.__contains__, entries):
        _tell(f"Could not approve {desk.named(entry.tag)}", left[entry])
    before = len(sound) - len(new)
    print(f"{len(new)} approved now, {before} before, {len(left)} could not be")
    return FAILED if left else FINE


def _import(desk: _Desk, draft: Sequence[Decision]) -> int:
    verdicts = list(judged(desk.catalogue, draft, desk.recorded(), desk.originals))
    taken = [decision for decision, causes in verdicts if not causes]
    desk.record(taken)
    for decision, causes in verdicts:
        if causes:
            _tell(f"Turned away the {decision.kind} on {desk.named(decision.of)}", causes)
            if decision.note:
                print(f"  It said: {decision.note}")
    before, refused = len(draft) - len(verdicts), len(verdicts) - len(taken)
    print(f"{counted(len(taken), 'decision')} added, {before} there already, {refused} turned away")
    return FAILED if refused else FINE


def _tell(heading: str, causes: Iterable[str]) -> None:
    print(f"{heading}:", indent("\n".join(causes), "  "), sep="\n")


def _withdrawal(desk: _Desk, name: str, blank: Decision) -> Decision:
    """Its clause may no longer exist."""
    own = [each for each in desk.recorded() if each.reviewer == blank.reviewer]
    lost = {each.of for each in own} - desk.catalogue.entries.keys()
    tag = next(filter(lost.__contains__, _tags(name)), None) or _entry(desk.catalogue, name).tag
    if not (live := in_force(each for each in own if each.of == tag)):
        raise InvalidCase(name, f"has no approval or objection by {blank.by} to withdraw")
    if tag in lost:
        return replace(blank, of=tag, fingerprints=live[-1].fingerprints, kept=live[-1].kept)
    return _made(desk, desk.catalogue.entries[tag], blank)


def _made(desk: _Desk, entry: Entry, blank: Decision) -> Decision:
    return decision_on(desk.catalogue, entry, blank.kind, blank.by, blank.on, blank.note)


def _blank_decision(arguments: Namespace) -> Decision:
    """What the flags say, of no clause yet."""
    kind, flag = Kind.WITHDRAWAL if arguments.withdraw else Kind.APPROVAL, "note"
    if arguments.object is not None:
        kind, flag = Kind.OBJECTION, "object"
    elif arguments.comment is not None:
        kind, flag = Kind.COMMENT, "comment"
    by, note = _text(arguments, "by", LONGEST_NAME), _text(arguments, flag, LONGEST_NOTE)
    if not by:
        raise InvalidCase("--by", "is required: give the name of the person who decides")
    if kind.needs_words and not note:
        raise InvalidCase(f"--{flag}", "needs some words")
    if kind.needs_words and arguments.note is not None:
        raise InvalidCase("--note", f"does not go with --{flag}: put all your words there")
    return Decision(kind, "", by, _day(arguments.on), note, {}, at=datetime.now(UTC))


def _text(arguments: Namespace, flag: str, longest: int) -> str:
    try:
        return one_line(getattr(arguments, flag) or "", longest)
    except ValueError as error:
        raise InvalidCase(f"--{flag}", str(error)) from None


def _day(written: str | None) -> date:
    try:
        day = date.today() if written is None else read_date(written, FROM_PROGRAMS)
    except ValueError as error:
        raise InvalidCase("--on", str(error)) from None
    if day > date.today():
        raise InvalidCase("--on", f"{day} is in the future")
    return day


def _entries(catalogue: Catalogue, names: Iterable[str]) -> list[Entry]:
    found = (_of_tariff(catalogue, name) or [_entry(catalogue, name)] for name in names)
    return list(dict.fromkeys(entry for some in found for entry in some))


def _of_tariff(catalogue: Catalogue, name: str) -> list[Entry]:
    return [entry for kind in APPROVABLE for entry in catalogue.of_kind(kind, name.rstrip("/"))]


def _tags(name: str) -> list[str]:
    return [f"{kind}{name.removeprefix('@')}" for kind in ("", *(f"{k}." for k in APPROVABLE))]


def _entry(catalogue: Catalogue, name: str) -> Entry:
    entries = {tag: e for tag, e in catalogue.entries.items() if e.kind in APPROVABLE}
    found = [tag for tag in _tags(name) if tag in entries]
    if len(found) > 1:
        raise InvalidCase(name, f"is ambiguous: write {' or '.join(found)}")
    if not found:
        known = [tag.partition(".")[2] for tag in entries] if "/" in name else catalogue.tariffs
        hint = suggest(name, known).partition("expected")[0] or "`tariffbook review` lists them"
        raise InvalidCase(name, f"is no tariff, clause or reading; {hint}")
    return entries[found[0]]

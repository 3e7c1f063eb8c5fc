"""What `tariffbook review` prints of where things stand."""

from collections.abc import Iterator, Sequence
from textwrap import indent

from tariffbook.evidence.signoffs.decisions import Decision, Kind
from tariffbook.evidence.signoffs.standing import Review, SignOff, SignOffs, summary
from tariffbook.scenarios.catalogue import Entry


def listing(sign_offs: SignOffs, entries: Sequence[Entry]) -> Iterator[str]:
    names = {entry: f"{entry.kind:8}{entry.tariff}/{entry.id}" for entry in entries}
    width = max(map(len, names.values()), default=0)
    for entry, name in names.items():
        for place, line in enumerate(_lines(sign_offs.of(entry))):
            yield f"{'' if place else name:{width}}  {line}"
    for entry in entries:
        for group in sign_offs.of(entry).changes:
            who = " and ".join(dict.fromkeys(each.decision.by for each in group))
            name = f"{entry.kind.title()} {entry.tariff}/{entry.id}"
            yield f"\n{name}, as seen by {who} (-) and as it is now (+):"
            shown = "\n".join(map(str, group[0].differences)) or group[0].why_no_differences
            yield indent(shown, "  ") + "\n"
    yield summary(map(sign_offs.of, entries))


def _lines(sign_off: SignOff) -> Iterator[str]:
    """The first tells the state."""
    if sign_off.state is Review.UNREVIEWED:
        yield Review.UNREVIEWED
    for each in sign_off.objections:
        yield f"{each}{_note(each.decision)}"
    for each in sorted(sign_off.approvals, key=lambda each: bool(each.changed)):
        approval = each.decision
        if sign_off.objections and not each.changed:
            held = f"approval by {approval.by} on {approval.on}, which waits on the objection"
            yield held + _note(approval)
        else:
            yield f"{each}{_note(approval)}"
    for other in sign_off.others:
        is_closed = other.kind is Kind.OBJECTION
        closed = f"closed objection by {other.by} on {other.on}"
        yield f"{closed if is_closed else other}{_note(other)}"


def _note(decision: Decision) -> str:
    return f": {decision.note}" if decision.note else ""

"""A restatement held against its parameters, and against what was last verified.

This needs no original, so every build does it.
"""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import PurePath
from typing import TYPE_CHECKING

from tariffbook.core.parameters.cells import alike
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.originals.rule_tables import differences
from tariffbook.evidence.originals.source import pin_command
from tariffbook.evidence.originals.spotting import Figure, printed_in
from tariffbook.scenarios.model import Problem, summed_up
from tariffbook.scenarios.passages import FILE_NAME, Verified

if TYPE_CHECKING:
    from tariffbook.evidence.originals.restatement import Restatement, Stated


def changes(restatement: "Restatement") -> list[Problem]:
    """Where its figures are not the ones that were verified."""
    if restatement.verified is None:
        return []
    if not restatement.verified:  # One problem is enough for a clause that is new.
        first = sorted(restatement.stated, key=lambda stated: stated.figure.is_weak)[:1]
        return [_changed(restatement, None, stated, 0) for stated in first]
    before = restatement.last_figures
    old, new = ([(f.value, f.unit) for f in side] for side in (before, restatement.figures))
    runs = [("replace", 0, len(before), 0, len(before))]
    if len(before) != len(restatement.stated):
        # Only a long table has so many, and without the guess it takes the square of that.
        runs = [*SequenceMatcher(None, old, new, autojunk=len(old) > 500).get_opcodes()]
    return [
        _changed(restatement, was, now, min(first, len(restatement.stated) - 1))
        for _, start, end, first, last in runs
        for was, now in zip_longest(before[start:end], restatement.stated[first:last])
        if not (was and now and was.is_same(now.figure))
    ]


def _changed(
    restatement: "Restatement", was: Figure | None, now: "Stated | None", near: int
) -> Problem:
    if now and was:
        what = f"states {now.figure.text} where {was.text} was verified against the original"
    elif now:
        what = f"states {now.figure.text}, which has not been verified against the original"
    else:
        what = f"no longer states {was and was.text}, which was verified against the original"
    accept = f" --accept {restatement.clause.id}" if restatement.verified else ""
    mend = f"Mend it or, if it is right, run: {pin_command(restatement.original)}"
    line = now.line if now else restatement.stated[near].line if restatement.stated else None
    return restatement.problem(f"{what}. {mend}{accept}", line)


def disagreements(restatement: "Restatement") -> list[Problem]:
    """Where the calculator charges by other figures than the clause states."""
    return [
        problem
        for parameter in restatement.parameters
        for problem in (of_table if parameter.is_table else _of_figure)(restatement, parameter)
    ]


def _with_record(restatement: "Restatement") -> Iterator[tuple["Stated", Verified]]:
    """While the text is as verified, the record tells what each of its figures is."""
    record = () if restatement.changes else restatement.verified or ()
    return zip(restatement.stated, record, strict=False)


def _of_figure(restatement: "Restatement", parameter: Parameter) -> Iterator[Problem]:
    own = restatement.singles[parameter]
    uses = f"the calculator uses {parameter} ({parameter.name})"
    pairs = _with_record(restatement)
    bound = [stated for stated, verified in pairs if parameter.name in verified.parameters]
    for stated in (s for s in bound if not any(s.figure.states(f) for f in own)):
        yield restatement.problem(
            f"states {stated.figure.text}, but {uses}. Mend one.", stated.line
        )
        return
    is_stated = all(any(said.states(figure) for said in restatement.figures) for figure in own)
    if not (is_stated or restatement.changes):
        others = ", ".join(f.text for f in restatement.figures if not f.is_weak) or "no figure"
        yield restatement.problem(f"states {others}, but {uses}. State that figure, or mend it.")


def of_table(restatement: "Restatement", table: Parameter) -> Iterator[Problem]:
    if table.file:
        text = alike(f"{restatement.clause.rule.name} {restatement.clause.rule.description}")
        if alike(table.label) not in text and alike(PurePath(table.file).name) not in text:
            example = f'The table "{table.label}" gives …'
            yield restatement.problem(
                f"does not name its table {table.name}. Name it by its label or as "
                f"{PurePath(table.file).name}, and do not write it out: {example}"
            )
    elif table not in restatement.tables:
        headings = " | ".join(column.label for column in table.columns)
        yield restatement.problem(f"lacks the table of {table.name}. Add it under | {headings} |")
    else:
        found = differences(restatement.tables[table], table)
        yield from (restatement.problem(f"{what}. Mend one.", line) for what, line in found)


def _unpinned_tables(restatement: "Restatement") -> Iterator[Problem]:
    pin = pin_command(restatement.original)
    for table in restatement.fingerprints:
        subject = f"has the table {table.name}{table.file and f' ({table.file})'}, which"
        if table.file and table.name not in restatement.original.tables:
            yield restatement.problem(f"{subject} has not been verified. Run: {pin}")
        elif table in restatement.changed_tables and (
            table.file or not (restatement.changes or restatement.disagreements)
        ):
            mend = f"Undo that or, if it is right, run: {pin} --accept {restatement.clause.id}"
            yield restatement.problem(f"{subject} has changed since it was verified. {mend}")


def misnamed(restatement: "Restatement") -> list[Problem]:
    """Files that are said to be issued, and that it does not have."""
    files = [table.file for table in restatement.parameters if table.file]
    own = {*files, *(PurePath(file).name for file in files)}
    return [
        restatement.problem(
            f"has no table in {file}, which {FILE_NAME} lists as issued. Mend that."
        )
        for file in restatement.issued
        if file not in own
    ]


def _unsupported(restatement: "Restatement") -> Iterator[Problem]:
    """The record vouches for a figure only by the original's own, or by a reason."""
    for stated, verified in _with_record(restatement):
        printed = printed_in(f":\t{verified.printed}", restatement.language)
        figure = stated.figure
        if not (figure.is_weak or any(p.supports(figure) for p in printed)):
            was = f"the original prints {verified.printed}" if printed else "it is not printed"
            if printed or not restatement.reason_for(figure):
                yield restatement.problem(f"states {figure.text}, but {was}. Mend it.", stated.line)


def problems(restatement: "Restatement") -> list[Problem]:
    told = {problem.line for problem in restatement.disagreements if " | " in problem.message}
    changes = (problem for problem in restatement.changes if problem.line not in told)
    kinds = (
        changes,
        restatement.disagreements,
        _unsupported(restatement),
        _unpinned_tables(restatement),
    )
    return [*(problem for kind in kinds for problem in summed_up(kind)), *misnamed(restatement)]

"""Rating rows. Whatever is wrong with one, it comes out with the cause and the rest go on."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal, localcontext
from typing import Any

from tariffbook.core.calculating.result import Figure, Result, Step
from tariffbook.core.calculating.tariff import Prepared
from tariffbook.core.currencies import Currency, spaced
from tariffbook.core.display import SIGNS, number, plain, shown
from tariffbook.core.errors import InvalidCase, Refused, TariffError
from tariffbook.core.faults import BrokenTariff
from tariffbook.core.inputs.case_columns import ColumnsReader
from tariffbook.core.inputs.notation import FROM_PROGRAMS
from tariffbook.core.inputs.values import ZoneFound
from tariffbook.core.money import ARITHMETIC, ZERO
from tariffbook.core.parameters.amendments import InvalidAmendment
from tariffbook.portfolio.rating.audit import Audit
from tariffbook.portfolio.rating.job import Job
from tariffbook.portfolio.rating.shift import attempt
from tariffbook.portfolio.rating.tally import Tally
from tariffbook.portfolio.reading.row_cases import BadCell, Cases
from tariffbook.portfolio.table import Batch, Block, Cell, Faulty, Mark, cell_text, is_blank
from tariffbook.tariffs import blaming_tariffs, load_tariff

AS_PRINTED = "as printed"
_LONGEST_LABEL = 60


class _BadRow(TariffError):
    """A row as a whole is no case."""


class Rater:
    def __init__(self, job: Job) -> None:
        self.job, self.request = job, job.request
        request, columns = job.request, job.columns
        self.figures, self.has_amount = request.figures, bool(request.asked.amount)
        self.cases = Cases(request.asked.case, columns, job.epoch, job.is_sheet)
        self.read = ColumnsReader(request.asked.case, replace(job.notation, stops_at_zone=True))
        self.run = request.prepared(explains=request.explains)
        self.audit = None if columns.charged is None else Audit(job, columns.charged)
        self.adopted = replace(request, readings={}).prepared() if request.readings else None
        earlier = replace(request, amendments=request.against)
        self.unamended = earlier.prepared() if request.amendments else None
        self.extras = len(job.added) - 4

    def rate(self, batch: Batch) -> tuple[list[Sequence[Cell]], Tally]:
        """The batch's own columns, and the added ones."""
        block, tally = batch.block(), Tally()
        marks = {row: self.job.marks[row] for row in self.job.marks.keys() & block.numbers}
        block = block.without({row for row, mark in marks.items() if mark.kind == "title"})
        with localcontext(ARITHMETIC), blaming_tariffs():
            faults: dict[int, BadCell] = {}
            plain = self.cases.plain(block, faults)
            cases, run = self._cases(plain, faults)
            charges = self.audit.charges(plain, faults) if self.audit else []
            self._withhold(cases, block, faults, marks)
            answers = _answers(run, cases)
            added = self._outcomes(plain, answers, marks, tally)
            if self.extras or self.adopted:
                added += self._extras(block, cases, answers, charges, tally)
        return [*block.columns, *added], tally

    def _cases(self, block: Block, faults: dict[int, BadCell]) -> tuple[list[Any], Prepared]:
        """A checked case, or an InvalidCase, for each row, and how to rate them."""
        inputs, count, request = self.cases.inputs(block, faults), len(block.numbers), self.request
        try:
            return self.read(inputs, count), self.run
        except ZoneFound:
            # Only a run that reads each case again tells where its zone matters.
            cases = ColumnsReader(request.asked.case, self.job.notation)(inputs, count)
            asked = request.calculation, request.readings, FROM_PROGRAMS, request.amendments
            return cases, load_tariff(request.tariff).prepare(*asked, explains=request.explains)

    def _withhold(
        self, cases: list[Any], block: Block, faults: dict[int, BadCell], marks: Mapping[int, Mark]
    ) -> None:
        """Put the cause in the place of each row that must not be rated, the weightiest last."""
        for position, fault in faults.items():
            heading = self.job.columns.headings[fault.args[0]].strip()
            cases[position] = _BadRow(f", column {heading}: {fault.args[1]}")
        for position, row in enumerate(block.numbers if marks or block.misfits else ()):
            if row in marks and not marks[row].is_rated:
                cases[position] = _BadRow(f": {marks[row].text}")
            elif row in block.misfits and (cause := self._misfit(block.misfits[row])):
                cases[position] = _BadRow(f": {cause}")

    def _misfit(self, cells: list[Cell]) -> str | None:
        """Why a row of another width than the header's is no case. What is cut off is told."""
        columns = self.job.columns
        count, surplus = len(cells), cells[len(columns.headings) :]
        if surplus and type(surplus[0]) is Faulty:
            return f"{surplus[0].cause}. The line was: {surplus[0].text}"
        counts = f"has {count} cells, but the header has {len(columns.headings)}"
        if surplus and not (self.job.drops_empty_surplus and all(map(is_blank, surplus))):
            return (
                f"{counts}: put quotes around a value that holds the separator. "
                f"Beyond the last column: {', '.join(map(repr, surplus))}"
            )
        if count <= max(columns.fields) and not self.request.pads_rows:
            return (
                f"{counts}, so column {columns.headings[count].strip()} has none: "
                "if only empty cells at its end were left out, pass --pad-rows"
            )
        return None

    def _outcomes(
        self,
        block: Block,
        answers: list[Result | TariffError],
        marks: Mapping[int, Mark],
        tally: Tally,
    ) -> list[Sequence[Cell]]:
        """The columns that every run adds."""
        count = len(answers)
        amounts: list[Decimal | None] = [None] * count
        statuses, messages = ["ok"] * count, [""] * count
        for position, answer in enumerate(answers):
            if not isinstance(answer, Result):
                statuses[position] = "refused" if isinstance(answer, Refused) else "invalid"
                messages[position] = self._cause(answer, block, position)
                tally.failures[statuses[position]].append(messages[position])
                continue
            amounts[position], notes = answer.amount, answer.notes
            if not (notes or marks):
                continue
            row = block.numbers[position]
            mark = marks.get(row)
            if mark and mark.kind == "note":
                notes = (f"This row {mark.text}", *notes)
            for note in notes:
                tally.note(row, note)
            if mark and mark.kind == "doubt":
                tally.doubts.setdefault(mark.text, []).append(row)
                notes = (f"This row {mark.text}, but is rated: if it is a total, remove it", *notes)
            messages[position] = "; ".join(notes)
        tally.sums["amount"] = sum(filter(None, amounts), ZERO)
        tally.counts.update({name: statuses.count(name) for name in ("ok", "refused", "invalid")})
        tally.counts["noted"] = tally.counts["ok"] - messages.count("")
        return [amounts, [str(self.request.currency)] * count, statuses, messages]

    def _cause(self, error: object, block: Block, position: int) -> str:
        row = f"row {block.numbers[position]}"
        if isinstance(error, InvalidCase) and not isinstance(error, InvalidAmendment):
            return f"{row}, {self.cases.blame(error, block.cells(position))}"
        return f"{row}{'' if isinstance(error, _BadRow) else ': '}{error}"

    def _extras(
        self,
        block: Block,
        cases: list[Any],
        answers: list[Result | TariffError],
        charges: list[Decimal | None],
        tally: Tally,
    ) -> list[Sequence[Cell]]:
        """The columns that flags and headline figures add."""
        rows: list[list[Cell]] = []
        for position, (case, answer) in enumerate(zip(cases, answers, strict=True)):
            if not isinstance(answer, Result | Refused):
                rows.append([None] * self.extras)
                continue
            result = answer if isinstance(answer, Result) else None
            cells = self._figures(result, tally)
            if self.audit:
                amount = result.amount if result else None
                cells += self.audit.compare(case, amount, charges[position], tally)
            if self.adopted or self.unamended:
                cells += self._shifts(block, position, case, answer, tally)
            if self.request.explains:
                cells.append(result and explanation_cell(result, self.job.wants_json))
            rows.append(cells)
        return [*zip(*rows, strict=True)] if rows else [()] * self.extras

    def _shifts(
        self, block: Block, position: int, case: object, answer: Result | Refused, tally: Tally
    ) -> list[Cell]:
        cells: list[Cell] = []
        labels = (cell_text(block.columns[index][position]) for index in self.job.columns.passed)
        about = block.numbers[position], next(labels, "")[:_LONGEST_LABEL]
        if self.adopted:
            shift = tally.by_readings.add(*about, attempt(self.adopted, case), answer)
            cells += shift * self.has_amount
        if self.unamended:
            name = "; ".join(amendment.title for amendment in answer.amendments) or AS_PRINTED
            tally.editions[name] += 1
            shift = tally.by_amendments.add(*about, attempt(self.unamended, case), answer)
            cells += [name, *shift * self.has_amount]
        return cells

    def _figures(self, result: Result | None, tally: Tally) -> list[Cell]:
        if not (result and self.figures):
            return [None] * len(self.figures)
        details = result.details
        values = {name: details.get(name) for name in self.figures}
        tally.answers.update((name, value) for name, value in values.items() if type(value) is bool)
        return [
            figure_cell(self.figures[name], value, self.job.wants_json)
            for name, value in values.items()
        ]


def _answers(run: Prepared, cases: list[Any]) -> list[Result | TariffError]:
    answers = cases.copy()
    for position, case in enumerate(cases):
        try:
            if not isinstance(case, TariffError):
                answers[position] = run(case)
        except TariffError as error:
            answers[position] = error.with_traceback(None)
        except BrokenTariff as fault:
            answers[position] = _BadRow(f": {fault}")
    return answers


def figure_cell(figure: Figure, value: Cell, wants_json: bool) -> Cell:
    if wants_json:
        return figure.to_json(value)
    if figure.columns:
        return "\n".join(_row_text(figure, row) for row in value or ())
    if isinstance(value, Decimal):
        return Decimal(str(plain(value, figure.unit)))
    return (
        shown(value, spaced(figure.unit), with_cents=True)
        if isinstance(value, list | tuple)
        else value
    )


def _row_text(figure: Figure, row: dict[str, object]) -> str:
    texts = (
        (column, shown(row.get(name), spaced(column.unit)))
        for name, column in figure.columns.items()
    )
    return "; ".join(f"{column.label}: {text}" for column, text in texts if text)


def explanation_cell(result: Result, wants_json: bool) -> Cell:
    if wants_json:
        return result.to_json()["steps"]
    return "\n".join(_step_text(step, result._form.currency) for step in result.steps)


def _step_text(step: Step, currency: Currency) -> str:
    text = f"[{step.clause}] {step.label}"
    if step.value is None:
        return text
    places, unit = (2, "") if step.operation == "multiply" else (currency.decimals, currency)
    return f"{text}: {SIGNS[step.operation]}{number(step.value, places, unit)}"

"""An outcome as HTML. It is built as a tree, so that whatever a reader typed stays text."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple
from urllib.parse import urlencode
from xml.etree.ElementTree import Element, tostring

from tariffbook.core.calculating.result import Figure, Result, Step
from tariffbook.core.calculating.statement import reported, rows_of, total_of, unbreakable, value_of
from tariffbook.core.display import shown
from tariffbook.core.errors import InvalidCase, Refused
from tariffbook.core.parameters.amendments import Amendment, InvalidAmendment
from tariffbook.core.parameters.differences import ChangedFigure, moved
from tariffbook.core.parameters.parameter import differing_rows
from tariffbook.scenarios.doubts import doubts, verdict
from tariffbook.scenarios.outcome import Outcome
from tariffbook.scenarios.writing.feature_file import REMINDER, Unwritable, write_feature
from tariffbook.tariffs import load_tariff

Links = Mapping[str, Mapping[str, Any]]
"""The `href` and `title` of each id that a step may cite, and a reading's `choices` in words."""
Part = Element | str
_NOTE = re.compile(r"(.*) \(clause (\S+)\)", re.DOTALL)
_MOST_ROWS_STATED = 500
_UNCHECKED = "No amended figure is verified, tested or approved."


class Tried(NamedTuple):
    """The reader's own changes to the tariff's figures."""

    before: Outcome
    text: str
    """As an amendment file."""
    amendment: Amendment
    figures: Sequence[ChangedFigure]
    warnings: Sequence[str]


def _tag(name: str, *parts: Part, **attributes: str) -> Element:
    """`class_` stands for `class`, and `data_x` for `data-x`."""
    element = Element(name, {k.rstrip("_").replace("_", "-"): v for k, v in attributes.items()})
    for part in parts:
        if isinstance(part, Element):
            element.append(part)
            continue
        text = part if name == "pre" else unbreakable(part)
        if len(element):
            element[-1].tail = (element[-1].tail or "") + text
        else:
            element.text = (element.text or "") + text
    return element


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def headline(outcome: Outcome) -> str:
    calculation = load_tariff(outcome.tariff).calculation(outcome.calculation)
    amended = ", as amended" if outcome.applied else ""
    if isinstance(outcome.answer, Refused):
        return f"Refused under clause {outcome.answer.clause}{amended}"
    if calculation.amount:
        return f"{calculation.amount}: {outcome}{amended}"
    return capital(verdict(outcome) or calculation.summary) + amended


def view(
    outcome: Outcome,
    links: Links,
    fault: str = "",
    has_editions: bool = False,
    tried: Tried | None = None,
) -> str:
    top, rest = _told(outcome, links, fault, tried)
    if not isinstance(outcome.answer, InvalidCase):
        if has_editions and not outcome.amendments:
            top.insert(1, _tag("p", "As printed: no amendment is ticked.", class_="try-note"))
        top += _readings(outcome, links)
    elif not isinstance(outcome.answer, InvalidAmendment):
        top[0].append(_button("Go to the field", "mend"))
    return _html(*top, *_sharing(outcome), *rest)


def no_result(fault: str) -> str:
    parts = _amount_line("No result"), _tag("p", fault), _button("Go to the field", "mend")
    return _html(_tag("div", *parts, class_="try-refused"))


def explanation(outcome: Outcome, links: Links) -> str:
    """The answer and its working, as every page shows them. `view` adds what needs the form."""
    top, rest = _told(outcome, links, str(outcome.answer))
    return _html(*top, *rest)


def _html(*parts: Element) -> str:
    return "".join(tostring(part, encoding="unicode", method="html") for part in parts)


def _told(
    outcome: Outcome, links: Links, fault: str, tried: Tried | None = None
) -> tuple[list[Element], list[Element]]:
    answer = outcome.answer
    if isinstance(answer, Result):
        top, rest = list(_amount(outcome, answer)), list(_working(answer, links))
        top += _notes(answer, links)
    elif isinstance(answer, Refused):
        title = _amount_line("Refused under clause ", _link(answer.clause, links))
        cause = _tag("p", capital(answer.message))
        top, rest = [_tag("div", title, cause, class_="try-refused")], []
    else:
        words = "No result" if isinstance(answer, InvalidAmendment) else "The case is invalid"
        top, rest = [_tag("div", _amount_line(words), _tag("p", fault), class_="try-refused")], []
    if tried:
        top.insert(1, _what_if(outcome, tried))
    elif outcome.amendments and not isinstance(answer, InvalidCase):
        top.insert(1, _edition(outcome))
    return top, rest


def _amount_line(*parts: Part) -> Element:
    return _tag("p", _tag("strong", *parts), class_="try-amount")


def _edition(outcome: Outcome) -> Element:
    if not outcome.applied:
        return _tag("p", "As printed: the case is from before any edition.", class_="try-note")
    printed = outcome.amended()
    return _tag(
        "div",
        _tag("p", _tag("strong", "As amended by: "), "; ".join(map(str, outcome.applied))),
        _tag("p", f"As printed: {verdict(printed)}"),
        _tag("p", _UNCHECKED),
        class_="tb-amendments",
    )


def _what_if(outcome: Outcome, tried: Tried) -> Element:
    rows = ([figure.name, figure.before, figure.after] for figure in tried.figures)
    words = re.sub(r"\W+", "-", tried.amendment.title.lower()).strip("-")
    name = f"{words[:50] or 'amendment'}.toml"
    command = _tag("code", f"tariffbook compare {name}")
    file = _tag(
        "details",
        _tag("summary", "The amendment"),
        _tag("pre", tried.text, tabindex="0", role="group", aria_label="The amendment"),
        _tag("p", "Once it is saved, see all that it would change with ", command, "."),
        class_="try-amendment",
    )
    if tried.before.amendments:
        file.append(_tag("p", "It holds only your own changes, so name the ticked files too."))
    return _tag(
        "div",
        *(() if isinstance(outcome.answer, InvalidCase) else _before_and_after(outcome, tried)),
        *(_tag("p", f"Warning: {warning}.", class_="try-note") for warning in tried.warnings),
        _table("Changed figures", ["Figure", "Before", "After"], rows)
        if tried.figures
        else _tag("p", "Every figure is as it was."),
        _tag("p", _UNCHECKED),
        _tag("p", _button("Save as amendment", "amendment", data_name=name), class_="try-buttons"),
        file,
        class_="tb-amendments try-what-if",
    )


def _before_and_after(outcome: Outcome, tried: Tried) -> Iterator[Element]:
    then, now = tried.before.answer, outcome.answer
    lines = {"Before": verdict(tried.before), "After": verdict(outcome)}
    both = [each.amount for each in (then, now) if isinstance(each, Result)]
    if len(both) == 2 and both[0] is not None and both[1] is not None:
        lines["Difference"] = moved(both[0], both[1], load_tariff(outcome.tariff).currency)
    if tried.before.applied:
        lines["Both under"] = "; ".join(map(str, tried.before.applied))
    cells = ((_tag("dt", name), _tag("dd", text)) for name, text in lines.items())
    yield _tag("dl", *(cell for pair in cells for cell in pair), class_="tb-links")
    if tried.amendment.start and not any(a.start == tried.amendment.start for a in outcome.applied):
        yield _tag("p", "The case is from before your first day.", class_="try-note")


def _link(cited: str, links: Links) -> Part:
    """A clause by its number. A reading by its title, with its id second."""
    if (link := links.get(cited)) is None:
        return cited
    if "choices" in link:
        return _tag("span", _tag("a", link["title"], href=link["href"]), f" ({cited})")
    return _tag("a", cited, href=link["href"], title=link["title"])


def _is_reading(cited: str, links: Links) -> bool:
    return "choices" in links.get(cited, {})


def _choice(reading: str, choice: str, links: Links) -> str:
    meaning = links.get(reading, {}).get("choices", {}).get(choice, choice)
    return choice if meaning == choice else f"{meaning.removesuffix('.')} ({choice})"


def _button(text: str, action: str, **attributes: str) -> Element:
    return _tag("button", text, type="button", data_action=action, **attributes)


def _amount(outcome: Outcome, result: Result) -> Iterator[Element]:
    if result.amount is not None:
        yield _amount_line(headline(outcome))
    yield from _scalars(reported(result, is_headline=True))


def _scalars(figures: Iterable[tuple[Figure, Any]]) -> Iterator[Element]:
    listing = _tag("dl", class_="tb-links")
    for figure, value in figures:
        if not figure.columns:
            text = shown(value, figure.unit, with_cents=True)
            listing.extend([_tag("dt", figure.label), _tag("dd", text)])
    if len(listing):
        yield listing


def _notes(result: Result, links: Links) -> Iterator[Element]:
    for note in result.notes:
        parts: list[Part] = [note]
        if cited := _NOTE.fullmatch(note):
            kind = "reading:" if _is_reading(cited[2], links) else "clause"
            parts = [f"{cited[1]} ({kind} ", _link(cited[2], links), ")"]
        yield _tag("p", "Note: ", *parts, class_="try-note")


def _readings(outcome: Outcome, links: Links) -> Iterator[Element]:
    known = load_tariff(outcome.tariff).readings
    for reading, choice in outcome.readings.items():
        if choice != known[reading][0]:
            now, adopted = (_choice(reading, c, links) for c in (choice, known[reading][0]))
            text = f" is switched to: {now}. The adopted choice is: {adopted}."
            yield _tag("p", _link(reading, links), text, class_="try-note")
    items = [
        _tag(
            "li",
            _link(doubt.reading, links),
            f". {_choice(doubt.reading, doubt.choice, links)}: ",
            _tag("strong", verdict(doubt.outcome)),
            " ",
            _button(
                "Switch",
                "switch",
                data_reading=doubt.reading,
                data_choice=doubt.choice,
                aria_label=f"Switch to: {_choice(doubt.reading, doubt.choice, links)}",
            ),
        )
        for doubt in doubts(outcome)
    ]
    if items:
        yield _tag("h3", "Another reading would change this")
        yield _tag("ul", *items, class_="try-doubts")
    elif outcome.readings:
        yield _tag("p", "Switching any one reading would not change this.", class_="try-help")


def _table(
    title: str, heading: list[str], rows: Iterable[Iterable[Part]], class_: str = "tb-table"
) -> Element:
    head = _tag("tr", *(_tag("th", text, scope="col") for text in heading))
    body = (_tag("tr", *(_tag("td", cell) for cell in row)) for row in rows)
    table = _tag("table", _tag("thead", head), _tag("tbody", *body), class_=class_)
    return _tag("div", table, class_="tb-scroll", tabindex="0", role="group", aria_label=title)


def _schedules(figures: Iterable[tuple[Figure, Any]], links: Links) -> Iterator[Element]:
    def cell(column: str, text: str) -> Part:
        return _link(text, links) if column == "clause" else _dates_whole(text)

    for figure, value in figures:
        if figure.columns:
            heading, *rows = rows_of(figure, value)
            cells = (map(cell, figure.columns, row) for row in rows)
            table = _table(figure.label, heading, cells)
            for place, name in enumerate(figure.columns):
                if any(type(row.get(name)) in (Decimal, int) for row in value):
                    for line in table.iter("tr"):
                        line[place].set("style", "text-align: right")
            yield from (_tag("p", _tag("strong", figure.label)), table)


def _dates_whole(text: str) -> Element:
    parts = enumerate(re.split(r"(\d{4}-\d\d-\d\d)", text))
    kept = (_tag("span", part, class_="tb-figure") if odd % 2 else part for odd, part in parts)
    return _tag("span", *kept)


def _aside(*parts: Part) -> Element:
    return _tag("div", *parts, class_="tb-aside")


def _step(step: Step, decimals: int, links: Links) -> list[Part]:
    cited, label = _link(step.clause, links), _tag("div", _dates_whole(step.label))
    if _is_reading(step.clause, links):
        label.append(_aside(cited))
        cited = "Reading"
    for other in step.also_cites:
        label.append(_aside("With a figure from clause ", _link(other, links)))
    if step.amended_by:
        mark = _tag("span", "amended", class_="tb-status tb-amended")
        label.append(_aside(mark, f" by {'; '.join(step.amended_by)}"))
    return [cited, label, value_of(step, decimals), total_of(step, decimals)]


def _working(result: Result, links: Links) -> Iterator[Element]:
    width = 4 if any(step.value is not None for step in result.steps) else 2
    rows = (_step(step, result._form.currency.decimals, links)[:width] for step in result.steps)
    heading = ["Clause", "Step", result.currency, "Total"][:width]
    steps = _table("Steps", heading, rows, "tb-table tb-working")
    schedules = list(_schedules(reported(result, is_headline=True), links))
    # With no amount, the schedules are the answer.
    yield from [*schedules, steps] if result.amount is None else [steps, *schedules]
    if others := list(reported(result, is_headline=False)):
        title = _tag("summary", "Other figures")
        yield _tag(
            "details", title, *_scalars(others), *_schedules(others, links), class_="tb-explanation"
        )


def _require_short(outcome: Outcome) -> None:
    """A copied scenario states each amended row. Raises Unwritable."""
    tariff = load_tariff(outcome.tariff)
    for name, table in tariff.editions(outcome.applied)[-1].parameters.items():
        rows = differing_rows(tariff.edition.parameters[name], table)
        if next(islice(rows, _MOST_ROWS_STATED, None), None):
            step = 'Given the amendment "FILE" is in force'
            raise Unwritable(f"too many rows are amended. Name the amendment in a step: {step}")


def _sharing(outcome: Outcome) -> Iterator[Element]:
    buttons, scenario = [_button("Copy link", "link")], []
    try:
        _require_short(outcome)
        feature = write_feature(outcome)
    except Unwritable as error:
        is_fault = isinstance(outcome.answer, InvalidCase) and not outcome.amendments
        cause = "a step cannot state the value at fault" if is_fault else error
        scenario.append(_tag("p", f"There is no scenario to copy: {cause}.", class_="try-help"))
    else:
        buttons[:0] = _button("Copy as scenario", "copy"), _button("Save as scenario", "save")
        start = urlencode({"text": feature, "name": outcome.tariff})
        buttons.append(_tag("a", "Edit as a draft", href=f"../write.html#{start}"))
        text = _tag("pre", feature, tabindex="0", role="group", aria_label="The scenario")
        command = _tag("code", f"tariffbook check {outcome.tariff}.feature")
        reminder = _tag("p", " ".join(REMINDER), class_="try-note")
        usage = _tag("p", "Once it is saved, run it with ", command, ".")
        title = _tag("summary", "The scenario")
        scenario.append(_tag("details", title, reminder, text, usage, class_="try-scenario"))
    yield _tag("p", *buttons, class_="try-buttons")
    yield _tag("p", role="status", class_="try-copied")
    yield from scenario

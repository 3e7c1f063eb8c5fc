"""The page's questions to Python, which runs them in the browser."""

import json
from base64 import b64decode
from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager, suppress
from functools import lru_cache
from io import BytesIO
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any

from tariffbook.evidence.pinning.idle import remarks_on
from tariffbook.files.errors import FileProblem
from tariffbook.files.text import read_stream
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.parsing.document import MOST_BYTES
from tariffbook.scenarios.running.failures import failure_problem
from tariffbook.scenarios.running.results import Status, summary
from tariffbook.scenarios.running.trial import Draft, check_text
from tariffbook.site.tryit.view import Links, explanation

Json = dict[str, Any]


def answer_json(request: str) -> str:
    asked = json.loads(request)
    questions: Json = {"read": read, "check": check, "explain": explain}
    return json.dumps(questions[asked.pop("question")](**asked))


def read(name: str, content: str) -> Json:
    """A file's text from its bytes in Base64, or why `check` would not read it."""
    try:
        return {"text": read_stream(BytesIO(b64decode(content)), name, MOST_BYTES)}
    except FileProblem as error:
        return {"fault": str(error)}


def check(text: str, files: Mapping[str, str], tags: list[str]) -> Json:
    """What `check` prints, in parts. A row is known by its line."""
    draft = _checked(text, tuple(files.items()), tuple(tags))
    run, faults = draft.run, [_message(problem) for problem in draft.catalogue.problems]
    for scenario in run.scenarios:
        for row in scenario.rows:
            if failure := (record := run.records[row]).failure:
                # The explanation is left out: the page asks for it, and shows it as a table.
                problem = failure_problem(scenario, row, failure, ())
                faults.append(
                    _message(problem)
                    | {"cause": str(failure), "row": row.line, "inTable": bool(row.cells)}
                    | {"isExplained": bool(failure.expected and record.outcomes)}
                )
    return {
        "hasPassed": run.has_passed and not faults,
        "summary": f"{summary(run.counts())}; {len(faults)} to mend",
        "faults": faults,
        "remarks": [_message(remark) for remark in remarks_on(draft.catalogue, run)],
        "passed": [
            {"row": row.line, "name": scenario.name, "cells": row.cells}
            for scenario in run.scenarios
            for row in scenario.rows
            if run.records[row].status is Status.PASSED
        ],
    }


def explain(
    text: str, files: Mapping[str, str], tags: list[str], row: int, links: Mapping[str, Links]
) -> str:
    """Each calculation of one row, as HTML. `links` are by tariff."""
    records = _checked(text, tuple(files.items()), tuple(tags)).run.records
    outcomes = next(record.outcomes for each, record in records.items() if each.line == row)
    return "".join(explanation(outcome, links.get(outcome.tariff, {})) for outcome in outcomes)


def _message(problem: Problem) -> Json:
    return {"line": problem.line, "message": problem.message}


@lru_cache(maxsize=1)
def _checked(text: str, files: tuple[tuple[str, str], ...], tags: tuple[str, ...]) -> Draft:
    with _beside(dict(files)):
        return check_text(text, "draft.feature", tags)


@contextmanager
def _beside(files: Mapping[str, str]) -> Iterator[None]:
    """Work in a new folder, from which each file is found by the name that a step gives it."""
    with TemporaryDirectory() as top:
        folder = Path(top, *"_" * max((name.count("..") for name in files), default=0))
        folder.mkdir(parents=True, exist_ok=True)
        for name in (name for name in files if not PureWindowsPath(name).anchor):
            path = folder / name.replace("\\", "/")
            with suppress(OSError, ValueError):  # The step then says that there is no such file.
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(files[name], encoding="utf-8")
        with chdir(folder):
            yield

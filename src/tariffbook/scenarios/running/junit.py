"""A run as JUnit XML. Whatever did not pass is a failure, so that no server shows it green."""

import re
from collections.abc import Sequence
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tariffbook.files.errors import FileProblem
from tariffbook.scenarios.model import Problem
from tariffbook.scenarios.running.failures import failures
from tariffbook.scenarios.running.results import Run

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def require_report_file(path: Path) -> None:
    """`--junit *.feature` must not cost the first of those files."""
    holds_text = path.is_file() and path.stat().st_size and not path.name.lower().endswith(".xml")
    if path.suffix.lower() == ".feature" or holds_text:
        raise FileProblem(path, "is no place for the report. Write, say, --junit results.xml")


def junit_xml(run: Run, problems: Sequence[Problem]) -> str:
    reports = {row: report for _, row, report in failures(run)}
    cases = [
        (scenario.file, row.line, " | ".join([scenario.name, *row.cells]), reports.get(row))
        for scenario in run.scenarios
        if not scenario.problems
        for row in scenario.rows
    ] + [(problem.file, problem.line, "A problem", str(problem)) for problem in problems]
    totals = {
        "tests": str(len(cases)),
        "failures": str(len(reports) + len(problems)),
        "errors": "0",
    }
    suites = Element("testsuites", totals)
    suite = SubElement(suites, "testsuite", totals, name="tariffbook")
    for file, line, name, report in cases:
        # JUnit's schema has no attribute for a line, and the name tells twin rows apart by it.
        case = SubElement(suite, "testcase", classname=file, name=f"{name} (line {line})")
        if report:
            SubElement(case, "failure", message=report.partition("\n")[0]).text = report
    indent(suites)
    return _NOT_XML.sub(
        "?", f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(suites, "unicode")}\n'
    )

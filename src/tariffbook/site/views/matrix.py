"""The clauses as data: the matrix for the audit file, and their citations for the search."""

import csv
import io
import json
from typing import Any

from tariffbook.core.version import __version__
from tariffbook.files.formulas import guarded
from tariffbook.scenarios.catalogue import Entry
from tariffbook.scenarios.running.results import Status
from tariffbook.site.book import Book
from tariffbook.site.views.links import url_of

FORMAT = 1


def matrix_row(book: Book, clause: Entry) -> dict[str, Any]:
    counts = book.run.counts(clause.scenarios)
    return {
        "tariff": clause.tariff,
        # With its tariff, as a spreadsheet would take a bare 3.1 for a date.
        "clause": f"{clause.tariff}/{clause.id}",
        "citation": book.citation(clause),
        "title": clause.rule.name,
        "result": str(book.verdict(clause)),
        "scenarios": len(clause.scenarios),
        "rows": counts.total(),
        "rows_passed": counts[Status.PASSED],
        "rows_citing": len(book.trace.proving_rows(clause)),
        "code": [citation.symbol for citation in book.trace.code_of(clause)],
        "readings": [reading.id for reading in book.catalogue.about(clause, "reading")],
        "gaps": book.gaps_of(clause),
        "sign_off": book.sign_off_state(clause),
        "link": url_of(clause),
    }


def _reviewers(book: Book, clause: Entry) -> dict[str, list[str]]:
    sign_off = book.assurance.sign_offs.of(clause)
    return {"approved_by": sign_off.approvers, "objected_by": sign_off.objectors}


def matrix_files(book: Book) -> dict[str, str]:
    clauses = book.catalogue.of_kind("clause")
    parts = [(matrix_row(book, clause), _reviewers(book, clause)) for clause in clauses]
    joined = [row | reviewers for row, reviewers in parts]
    whole = {"format": FORMAT, "version": __version__, "run_at": book.run_at, "clauses": joined}
    # Released columns keep their places.
    rows = [row | {"version": __version__} | reviewers for row, reviewers in parts]
    sheet = io.StringIO()
    writer = csv.writer(sheet)
    writer.writerow(rows[0] if rows else ["version"])
    writer.writerows(guarded(list(map(_cell, row.values()))) for row in rows)
    # The byte-order mark tells Excel that the file is UTF-8.
    return {
        "matrix.json": json.dumps(whole, ensure_ascii=False, indent=1),
        "matrix.csv": "\ufeff" + sheet.getvalue(),
    }


def citations_file(book: Book) -> tuple[str, str]:
    clauses = [
        {
            "id": clause.id,
            "title": clause.rule.name,
            "cited": book.citation(clause),
            "tariff": tariff.title,
            "tariffId": tariff.id,
            "url": url_of(clause),
        }
        for tariff in book.tariffs
        for clause in book.catalogue.of_kind("clause", tariff.id)
    ]
    return "assets/clauses.js", f"window.tariffbookClauses = {json.dumps(clauses)};\n"


def _cell(value: object) -> str:
    return "; ".join(value) if isinstance(value, list) else str(value)

"""The pzu-appraisers premium for zen-engine: `python peer_zen.py IN.csv OUT.csv [batch]`."""

import csv
import sys
from itertools import islice, pairwise
from pathlib import Path

import zen
from sample import BASE_PREMIUMS, SURCHARGES

PREMIUM = {
    "gross": "base * (1 + surcharge)",
    "kept": "(1 - min([floor(claim_free_years / 3) * 0.1, 0.3])) * (continuation ? 0.95 : 1)",
    "discount": "min([$.gross * (1 - $.kept), base * 0.5])",
    "waiver": "recourse_waiver ? max([base * 0.1, 50]) : 0",
    "amount": "round($.gross - $.discount + $.waiver, 2)",
}


def table(field, output, rules):
    content = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": "if", "name": field, "field": field}],
        "outputs": [{"id": "then", "name": output, "field": output}],
        "rules": [{"_id": test, "if": test, "then": str(value)} for test, value in rules],
    }
    return {"id": output, "name": output, "type": "decisionTableNode", "content": content}


def graph():
    steps = [{"id": key, "key": key, "value": value} for key, value in PREMIUM.items()]
    bands = ((f"< {above}", SURCHARGES[low]) for low, above in pairwise([*SURCHARGES, 100_000_001]))
    return in_a_line(
        table("guarantee_sum", "base", ((str(row), base) for row, base in BASE_PREMIUMS.items())),
        table("net_revenue", "surcharge", bands),
        {"id": "sum", "name": "sum", "type": "expressionNode", "content": {"expressions": steps}},
    )


def in_a_line(*between):
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        *between,
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": source["id"], "sourceId": source["id"], "targetId": target["id"]}
        for source, target in pairwise(nodes)
    ]
    return {"nodes": nodes, "edges": edges}


def engine_of(decision):
    """The fast path: a static loader compiles the graph once."""
    return zen.ZenEngine({"loader": {"type": "static", "content": {"premium": decision}}})


ENGINE = engine_of(graph())


def quote(case):
    return ENGINE.evaluate("premium", case)["result"]["amount"]


def quote_with_trace(case):
    return ENGINE.evaluate("premium", case, {"trace": True})["result"]["amount"]


def quote_batch(cases):
    answers = ENGINE.evaluate_batch([{"key": "premium", "context": case} for case in cases])
    return [answer["data"]["result"]["amount"] for answer in answers]


def case_of(row):
    return {
        "guarantee_sum": int(row[1]),
        "net_revenue": float(row[2]),
        "claim_free_years": int(row[3]),
        "continuation": row[4] == "true",
        "recourse_waiver": row[5] == "true",
    }


def rate_file(source, target, in_batches=False):
    with Path(source).open(newline="") as read, Path(target).open("w", newline="") as written:
        reader, writer = csv.reader(read), csv.writer(written)
        writer.writerow([*next(reader), "amount"])
        while rows := list(islice(reader, 1_000)):
            cases = map(case_of, rows)
            amounts = quote_batch(cases) if in_batches else map(quote, cases)
            writer.writerows(
                [*row, f"{amount:.2f}"] for row, amount in zip(rows, amounts, strict=True)
            )


if __name__ == "__main__":
    rate_file(*sys.argv[1:])

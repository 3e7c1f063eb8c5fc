"""Measure tariffbook beside its peers, and print the tables of docs/benchmarks.md.

python tests/benchmarks/run.py [--write] [SECTION ...]
"""

import argparse
import compileall
import csv
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from contextlib import chdir, suppress
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path
from statistics import median
from typing import NamedTuple
from unittest.mock import patch

import long_table
import peer_openfisca
import peer_zen
import profile_stages
import psutil
import sample
import shortcuts as shortcut_costs

import tariffbook
from tariffbook.core.display import number

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PAGE = ROOT / "docs" / "benchmarks.md"
TARIFFBOOK = (sys.executable, "-m", "tariffbook")
BATCH = (*TARIFFBOOK, "batch", "pzu-appraisers")
ROUNDS = 5


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def measure(*command, watches_memory=False):
    """One whole command, start-up included. Memory is the peak sum over all its processes."""
    peak, began, before = 0, time.perf_counter(), os.times()
    with tempfile.TemporaryFile() as log:
        process = psutil.Popen(list(map(str, command)), stdout=log, stderr=log)
        while watches_memory and process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.1)
        if process.wait():
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read().decode()[-2000:]}")
    seconds, after = time.perf_counter() - began, os.times()
    return Cost(seconds, sum(after[2:4]) - sum(before[2:4]), peak / 1e6)


def table(*rows):
    header, *body = (f"| {' | '.join(map(str, row))} |" for row in rows)
    return "\n".join([header, "| --- |" + " ---: |" * (len(rows[0]) - 1), *body])


def differing(amounts, ours):
    gaps = [abs(Decimal(a) - Decimal(b)) for a, b in zip(amounts, ours, strict=False)]
    wrong = f"{number(sum(map(bool, gaps)))} of {number(len(gaps))}"
    return f"{wrong}, by up to {max(gaps)}" if any(gaps) else wrong


def recorded(case):
    return tariffbook.calculate("pzu-appraisers", "quote", case).amount


def worded(case):
    return tariffbook.calculate("pzu-appraisers", "quote", case).steps[-1].total


def calculate(_):
    cases = list(sample.cases(20_000))
    engines = {
        "tariffbook: validated, steps recorded": (recorded, cases),
        "tariffbook: and every step put into words": (worded, cases),
        "zen-engine with trace": (peer_zen.quote_with_trace, cases),
        "zen-engine without trace": (peer_zen.quote, cases),
        "OpenFisca": (peer_openfisca.quote, cases[:2_000]),
    }
    times, amounts = {name: [] for name in engines}, {}
    for _ in range(ROUNDS):
        for name, (quote, some) in engines.items():
            began = time.perf_counter()
            answers = [quote(case) for case in some]
            times[name].append((time.perf_counter() - began) / len(some) * 1e6)
            amounts[name] = [f"{answer:.2f}" for answer in answers]
    peer, ours = median(times["zen-engine with trace"]), next(iter(amounts.values()))
    return table(
        ("Engine", "µs a quote", "Speed against zen-engine with trace", "Amounts unlike ours"),
        *(
            (name, f"{median(t):.1f}", f"{peer / median(t):.2f}×", differing(amounts[name], ours))
            for name, t in times.items()
        ),
    )


def amounts_in(path, rows):
    with path.open(newline="", encoding="utf-8-sig") as stream:
        amounts = [row["amount"] for row in csv.DictReader(stream)]
    assert len(amounts) == rows
    return amounts


def files(folder, rows=300_000):
    source, target = folder / "in.csv", folder / "out.csv"
    sample.write_csv(source, rows)
    zen = (sys.executable, HERE / "peer_zen.py", source, target)
    engines = {
        "tariffbook": (*BATCH, source, "-o", target),
        "zen-engine, `evaluate`": zen,
        "zen-engine, `evaluate_batch`": (*zen, "batch"),
        "OpenFisca": (sys.executable, HERE / "peer_openfisca.py", source, target),
    }
    costs, peaks, amounts = {name: [] for name in engines}, {}, {}
    for name, command in engines.items():
        peaks[name] = measure(*command, watches_memory=True).megabytes
        amounts[name] = amounts_in(target, rows)
    for _ in range(ROUNDS):
        for name, command in engines.items():
            costs[name].append(measure(*command))
    seconds = {name: median(cost.seconds for cost in runs) for name, runs in costs.items()}
    return table(
        ("Engine", "Rows a second", "Our speed against it", "CPU s", "MB", "Amounts unlike ours"),
        *(
            (
                name,
                number(int(round(rows / seconds[name], -2))),
                f"{seconds[name] / seconds['tariffbook']:.2f}×",
                f"{median(cost.cpu_seconds for cost in costs[name]):.1f}",
                f"{peaks[name]:.0f}",
                differing(amounts[name], amounts["tariffbook"]),
            )
            for name in engines
        ),
    )


def stages(folder):
    sample.write_csv(folder / "in.csv", 5_000)
    costs = profile_stages.microseconds_a_row(folder / "in.csv")
    whole = sum(costs.values())
    rows = ((name, f"{cost:.1f}", f"{cost / whole:.0%}") for name, cost in costs.items())
    return table(("Stage", "CPU µs a row", "Share"), *rows)


def shortcuts(folder):
    rows = ((name, work, f"{ratio:.2f}×") for name, work, ratio in shortcut_costs.costs(folder))
    return table(("Shortcut", "Serves", "Time without it"), *rows)


def scale(folder):
    lines = [("Run", "Rows", "Seconds", "CPU µs a row", "MB")]

    def run(name, rows, source, target):
        cost = measure(*BATCH, folder / source, "-o", folder / target, watches_memory=True)
        figures = (
            f"{cost.seconds:.1f}",
            f"{cost.cpu_seconds / rows * 1e6:.1f}",
            f"{cost.megabytes:.0f}",
        )
        lines.append((name, number(rows), *figures))

    for rows in (100_000, 1_000_000):
        sample.write_csv(folder / "in.csv", rows)
        run("CSV to CSV", rows, "in.csv", "out.csv")
    for rows in (100_000, 1_000_000):
        with (folder / "in.jsonl").open("w") as stream:
            stream.writelines(json.dumps(case) + "\n" for case in sample.cases(rows))
        run("JSON Lines to JSON Lines", rows, "in.jsonl", "out.jsonl")
    sample.write_csv(folder / "in.csv", 100_000)
    run("CSV to XLSX", 100_000, "in.csv", "in.xlsx")
    run("XLSX to XLSX", 100_000, "in.xlsx", "out.xlsx")
    return table(*lines)


def commands(folder):
    quote = ("quote", "pzu-appraisers", "--guarantee-sum", 100_000, "--net-revenue", 600_000)
    feature = ROOT / "features" / "pzu-appraisers" / "03-waiver-and-payment.feature"
    runs = {
        "`tariffbook quote`, one case": (quote, 15),
        "`tariffbook check`, one small file": (("check", feature), ROUNDS),
        "`tariffbook check`, everything": (("check",), 1),
        "`tariffbook site`": (("site", "--out", folder / "site"), 1),
    }
    return table(
        ("Command", "Seconds"),
        *(
            (name, f"{median(measure(*TARIFFBOOK, *words).seconds for _ in range(times)):.2f}")
            for name, (words, times) in runs.items()
        ),
    )


def tables(folder, lengths=(10, 10_000, 100_000)):
    quote = ("quote", long_table.ID, "--length", 8, "--port", "Oban")
    runs = {
        "`pin`": ("pin", long_table.ID),
        "`quote`": quote,
        "`quote`, with up to 5 000 rows amended": (*quote, "--amend", "dearer.toml"),
        "`check`": ("check",),
        "`site`": ("site",),
        "`mutate`": ("mutate",),
    }
    found = {}
    for rows in lengths:
        home = long_table.write_project(folder / str(rows), rows)
        with chdir(home), patch.dict(os.environ, PYTHONPATH=str(home / "src")):
            for engine in ("tariffbook", "zen-engine"):
                script = (HERE / "long_table.py", engine, "src/many_ports/ports.csv")
                loading, each = map(
                    float, subprocess.check_output([sys.executable, *script]).split()
                )
                found.setdefault(f"{engine}: s to load", []).append(f"{loading:.2f}")
                found.setdefault(f"{engine}: µs a quote", []).append(number(round(each)))
            for name, words in runs.items():
                seconds = measure(*TARIFFBOOK, *words).seconds
                found.setdefault(f"{name}, s", []).append(f"{seconds:.1f}")
    header = ("", *(f"{number(rows)} rows" for rows in lengths))
    return table(header, *((name, *figures) for name, figures in found.items()))


def machine(_):
    described = Path("/proc/cpuinfo").read_text() if sys.platform == "linux" else ""
    model = re.search(r"model name\s*: (.*)", described)
    peers = (f"{name} {version(name)}" for name in ("zen-engine", "openfisca-core"))
    packages = (f"tariffbook {tariffbook.__version__}", *peers)
    cores = len(os.sched_getaffinity(0)) if described else os.cpu_count()
    return (
        f"Measured on {cores} cores of {model[1] if model else platform.machine()}, "
        f"{platform.system()}, Python {platform.python_version()},\nwith {', '.join(packages)}."
    )


def main():
    every = (calculate, files, stages, shortcuts, scale, commands, tables)
    sections = {section.__name__: section for section in every}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"some of: {', '.join(sections)}")
    parser.add_argument("--write", action="store_true", help=f"put the tables into {PAGE.name}")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(sections):
        parser.error(f"no such section: {', '.join(unknown)}")
    # As installing does, so that no command is timed while it compiles itself.
    compileall.compile_dir(Path(tariffbook.__file__).parent, quiet=1)
    for section in (machine, *(sections[name] for name in arguments.sections or sections)):
        with tempfile.TemporaryDirectory() as folder:
            text = section(Path(folder))
        print(text, end="\n\n", flush=True)
        if arguments.write:
            mark = f"<!-- {section.__name__} -->"
            before, _, after = PAGE.read_text(encoding="utf-8").split(mark)
            PAGE.write_text(f"{before}{mark}\n\n{text}\n\n{mark}{after}", encoding="utf-8")


if __name__ == "__main__":
    main()

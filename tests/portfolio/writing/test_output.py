"""What comes out, and that nothing is lost on the way."""

import contextlib
import multiprocessing
import os
import re
import signal
import subprocess
import sys
import time
import tracemalloc
from itertools import takewhile

import pytest

from tariffbook.portfolio import workers
from tariffbook.portfolio.reading import text_file

HEADER = "note,guarantee_sum,net_revenue\n"
ROW = "a,100000,600000\n"
COMMAND = [sys.executable, "-m", "tariffbook", "batch", "pzu-appraisers", "in.csv"]
on_posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, limits and terminals")


@pytest.mark.parametrize(
    ("name", "row", "out", "expected"),
    [
        ("in.csv", "ż,100000,600000", "out.csv", "ż,100000,600000,655.50,PLN,ok,"),
        ("in.csv", "ż;100000;600000", "out.csv", "ż;100000;600000;655,50;PLN;ok;"),
        ("in.csv", "ż;100000;600000.5", "out.csv", "ż;100000;600000.5;655.50;PLN;ok;"),
        ("in.csv", 'ż,100000,"600000,5"', "out.csv", 'ż,100000,"600000,5","655,50",PLN,ok,'),
        ("in.csv", "ż;100000;600000,5", "out.tsv", "ż\t100000\t600000,5\t655,50\tPLN\tok\t"),
        ("in.tsv", "ż\t100000\t600000", "out.csv", "ż,100000,600000,655.50,PLN,ok,"),
    ],
)
def test_csv_keeps_its_style_and_opens_in_excel(batch, tmp_path, name, row, out, expected):
    batch((HEADER.replace(",", row[1]) + row).encode("cp1250"), "-o", out, name=name)
    written = (tmp_path / out).read_bytes().decode()
    assert written.startswith("\ufeffnote")
    assert written.split("\r\n")[1:] == [expected, ""]


@pytest.mark.parametrize("text", ["=1+1", "+48 600 100 200", "-2+3", "@SUM(A1)", "\t=A1", "-x"])
def test_text_that_looks_like_a_formula_stays_text(batch, text):
    assert batch(f"{HEADER}{text},100000,1\n").column("note") == ["'" + text]
    assert batch(f"{HEADER}{text},100000,1\n", "--format", "jsonl").column("note") == [text]
    assert "'" + text in batch(HEADER.replace("note", text) + ROW).rows[0]


def test_numbers_with_a_sign_stay_numbers(batch):
    done = batch(HEADER + '-12.5,100000,+1\n"-1 500,00 zł",100000,1\n-,100000,1\n')
    assert done.column("note") == ["-12.5", "-1 500,00 zł", "-"]
    assert done.rows[0]["net_revenue"] == "+1"


@on_posix
def test_the_input_is_never_overwritten(batch, tmp_path):
    batch(HEADER + ROW)
    (tmp_path / "soft.csv").symlink_to("in.csv")
    (tmp_path / "hard.csv").hardlink_to(tmp_path / "in.csv")
    for out in ("./in.csv", "soft.csv", "hard.csv"):
        assert "is the input itself" in batch(HEADER + ROW, "-o", out).err
    with (tmp_path / "in.csv").open("a") as appended:
        assert subprocess.run(COMMAND, stdout=appended).returncode == 2
    assert (tmp_path / "in.csv").read_text() == HEADER + ROW


def test_an_output_that_cannot_be_made_is_named(batch):
    assert "names no format" in batch(HEADER + ROW, "-o", "out.pdf").err
    assert "does not agree" in batch(HEADER + ROW, "-o", "out.csv", "--format", "xlsx").err
    assert "out.csv: cannot be written" in batch(HEADER + ROW, "-o", "nowhere/out.csv").err


@on_posix
@pytest.mark.parametrize(("out", "rows"), [("o.csv", 2000), ("o.xlsx", 2000), ("o.xlsx", 1)])
def test_a_full_disk_leaves_the_earlier_output(tmp_path, out, rows):
    import resource

    (tmp_path / "in.csv").write_text(HEADER + ROW * rows)
    (tmp_path / out).write_text("earlier")
    done = subprocess.run(
        [*COMMAND, "-o", out],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000)),
    )
    assert (done.returncode, done.stderr) == (
        2,
        f"tariffbook: {out}: cannot be written: File too large\n",
    )
    assert {path.name: path.stat().st_size for path in tmp_path.glob("*o.*")} == {out: 7}


@on_posix
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_an_interrupt_leaves_the_earlier_output(tmp_path, name):
    (tmp_path / "in.csv").write_text(HEADER + ROW * 100_000)
    (tmp_path / "out.csv").write_text("earlier")
    with subprocess.Popen(
        [*COMMAND, "-o", "out.csv", "--explain"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(d.stat().st_size for d in tmp_path.glob(".out*")):
            time.sleep(0.01)
        os.killpg(process.pid, getattr(signal, name))
        assert (process.stderr.read(), process.wait()) == (b"", 130)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.csv"]
    assert (tmp_path / "out.csv").read_text() == "earlier"


@on_posix
def test_a_terminal_shows_progress(tmp_path):
    (tmp_path / "in.csv").write_text(HEADER + ROW * 20_000)
    often = "from tariffbook.cli import main, progress; progress.SECONDS_ON_A_TERMINAL = 0.001"
    command = [sys.executable, "-c", f"{often}; main()", *COMMAND[COMMAND.index("batch") :]]
    screen, terminal = os.openpty()
    with subprocess.Popen([*command, "-o", "out.csv"], cwd=tmp_path, stderr=terminal):
        os.close(terminal)
        with os.fdopen(screen, encoding="utf-8", newline="") as lines:
            shown = "".join(takewhile(lambda line: "in all" not in line, lines))
    assert re.search(r"Rating: [\d ]+ of 20 000 rows", shown)


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods()[:2])
def test_workers_give_what_one_process_gives(batch, monkeypatch, method):
    rows = (f"{n},{100_000 if n % 7 else 1},{n * 9_999}\n" for n in range(600))
    content, flags = HEADER + "".join(rows), ("--charged", "note")
    alone = batch(content, *flags)
    monkeypatch.setattr(text_file, "BATCH_CHARACTERS", 500)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    context = multiprocessing.get_context(method)
    monkeypatch.setattr(multiprocessing, "get_context", lambda *_: context)
    assert batch(content, *flags) == alone
    assert alone.column("note") == [str(n) for n in range(600)]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (HEADER, "{},100000,1\n"),
        ("", '{{"note": "{}", "guarantee_sum": 100000, "net_revenue": 1}}\n'),
    ],
)
def test_memory_does_not_grow_with_the_file(batch, command, monkeypatch, header, row):
    monkeypatch.setattr(workers, "cores", lambda: 1)
    content = header + row.format("x" * 5_000) * 2_000
    batch(content, "-o", "out.jsonl")
    tracemalloc.start()
    with contextlib.ExitStack() as stack:
        stack.callback(tracemalloc.stop)
        assert command("batch", "pzu-appraisers", "in.csv", "-o", "out.jsonl").status == 0
        assert tracemalloc.get_traced_memory()[1] < len(content) / 4


def test_a_lost_worker_stops_the_run(monkeypatch):
    monkeypatch.setattr(workers, "cores", lambda: 2)
    with pytest.raises(OSError, match="a worker process ended"):
        list(workers.mapped(os._exit, [1] * 10))

"""The project that `tariffbook new` writes, with a table of ports of any length.

python long_table.py ENGINE FILE prints the seconds to load it, and the µs of a quote.
"""

import csv
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

ID = "many-ports"
OF_THE_EXAMPLES = [("Cowes", "£65"), ("Oban", "£30")]


def write_project(folder, rows):
    """The table is transcribed from the original, so that checks have the most to compare."""
    subprocess.run(
        [sys.executable, "-m", "tariffbook", "new", folder / ID], check=True, capture_output=True
    )
    home, chance = folder / ID, random.Random(rows)
    ports = [
        (f"Port {n:X}x", f"£{chance.randrange(1_000, 99_999) / 100:.2f}") for n in range(rows - 2)
    ]
    ports = [("Port", "Charge"), *OF_THE_EXAMPLES, *ports]
    (home / "src/many_ports/ports.csv").write_text("".join(f"{p},{c}\n" for p, c in ports), "utf-8")
    original, listing = (home / "features" / ID / f"original.{kind}" for kind in ("txt", "toml"))
    words = original.read_text("utf-8").partition("   Port ")[0]
    original.write_text(words + "".join(f"{port}\t{charge}\n" for port, charge in ports), "utf-8")
    kept = listing.read_text("utf-8").partition('"6" = ')[0]
    listing.write_text(f'{kept}"6" = {{ cited = "6", lines = "16-{rows + 17}" }}\n', "utf-8")
    raised = "".join(f'"{port}" = 99\n' for port, _ in ports[1:5_001])
    head = f'format = 1\ntariff = "{ID}"\ntitle = "Dearer"\n[parameters.port_charges]\n'
    (home / "dearer.toml").write_text(head + raised, "utf-8")
    record = home / "src" / "many_ports-0.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: {ID}\nVersion: 0\n")
    (record / "entry_points.txt").write_text(f"[tariffbook.tariffs]\n{ID} = many_ports\n")
    return home


def ours(_):
    import tariffbook

    return lambda port: tariffbook.calculate(ID, "quote", {"length": 8, "port": port}).amount - 125


def zen_engine(rows):
    import peer_zen

    charges = peer_zen.table("port", "charge", ((f'"{port}"', text[1:]) for port, text in rows))
    engine = peer_zen.engine_of(peer_zen.in_a_line(charges))
    return lambda port: engine.evaluate("premium", {"port": port})["result"]["charge"]


def main(engine, file):
    with Path(file).open(encoding="utf-8", newline="") as stream:
        _, *rows = csv.reader(stream)
    asked = random.Random(0).choices(rows, k=300)
    began = time.perf_counter()
    charge_of = {"tariffbook": ours, "zen-engine": zen_engine}[engine](rows)
    charge_of("Oban")
    loading, rounds = time.perf_counter() - began, []
    for _ in range(5):
        began = time.perf_counter()
        charges = [charge_of(port) for port, _ in asked]
        rounds.append((time.perf_counter() - began) / len(asked))
    assert [float(charge) for charge in charges] == [float(text[1:]) for _, text in asked]
    print(loading, median(rounds) * 1e6)


if __name__ == "__main__":
    main(*sys.argv[1:])

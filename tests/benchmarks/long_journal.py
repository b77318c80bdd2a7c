"""A long journal beside a short one: `python -m tests.benchmarks.long_journal [SHORT LONG]`.

Both are built in temporary data folders, and every figure comes from a fresh process.
"""

import json
import os
import subprocess
import sys
import tempfile

from tests.server import ROOT

_PROGRAM = (
    "import django, sys; django.setup();"
    "from tests.benchmarks.long_room import run; run(*sys.argv[1:])"
)
# In this order: the last shortens the tail that the others replay.
FROM_A_CHECKPOINT = {
    "Resume": ["resume"],
    "Transcript": ["transcript"],
    "Slowest replay seek": ["seek"],
    "Debrief page": ["debrief"],
    "Export of grades, first row": ["export", "grades"],
    "Export of orders, first row": ["export", "orders"],
    "Export of trades, first row": ["export", "trades"],
    "Making the next checkpoint": ["checkpoint"],
}


def step(folder, *arguments):
    variables = {"FOURCHETTE_DATA": folder, "DJANGO_SETTINGS_MODULE": "simulator.site.settings"}
    # Never the installation's own database.
    inherited = {k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL")}
    command = [sys.executable, "-c", _PROGRAM, *arguments]
    printed = subprocess.check_output(command, cwd=ROOT, env=inherited | variables, timeout=1800)
    return json.loads(printed)


def measure(entries):
    with tempfile.TemporaryDirectory() as folder:
        trades = step(folder, "build", str(entries))["trades"]
        figures = {"Resume with no checkpoint": step(folder, "cold")}
        step(folder, "leave_a_tail")
        for name, arguments in FROM_A_CHECKPOINT.items():
            figures[name] = step(folder, *arguments)
    size = figures["Making the next checkpoint"]["bytes"] / 1e6
    print(f"{entries:,} commands make {trades:,} trades, and a checkpoint of {size:.1f} MB.")
    return figures


def main(*lengths):
    columns = [measure(entries) for entries in lengths]
    print("\n| Time, CPU time and peak memory |", *(f"{n:,} commands |" for n in lengths))
    print("|---" * (len(lengths) + 1) + "|")
    for name in columns[0]:
        cells = ("{seconds:.2f} s, {cpu:.2f} s, {mb:.0f} MB |".format(**c[name]) for c in columns)
        print(f"| {name} |", *cells)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:] or (100_000, 1_000_000)))

"""`python -m tests.faults.soak [KILLS] [SEED]`. It keeps its folder if it fails."""

import os
import shutil
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.faults.soak.run import soak


def main(kills=200, seed=1):
    for name in ("DATABASE_URL", "REDIS_URL"):  # never an installation's own
        os.environ.pop(name, None)
    os.environ["no_proxy"] = "*"
    folder = Path(tempfile.mkdtemp(prefix="fourchette-soak-"))
    print(f"Seed {seed}, in {folder}")
    tally = soak(folder, kills, seed, tell=partial(print, end="\r", flush=True))
    print("\nNothing that was acknowledged was lost or doubled.")
    for name, count in tally.items():
        print(f"{count:>9,} {name}")
    shutil.rmtree(folder)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))

"""Prints the tables of docs/performance.md. Run nothing else meanwhile.

usage: bench.py [race] [real] [agreement] [paths] [cv] [reading] [numbers] [losses] [passes]
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path


def main() -> None:
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before NumPy loads
    from agreement import agreement
    from losses import losses
    from paths import paths, validation
    from race import race, race_on_real_data
    from reading import reading

    parts: dict[str, Callable[[Path], object]] = {
        "race": race, "real": race_on_real_data, "agreement": agreement, "paths": paths,
        "cv": validation, "reading": reading, "losses": losses,
        "numbers": lambda _: subprocess.run("build/zigzag-numbers", check=True),
        "passes": lambda _: subprocess.run("build/zigzag-passes", check=True)}
    for name in sys.argv[1:] or parts:
        print(f"\n## {name}\n", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            parts[name](Path(scratch))


if __name__ == "__main__":
    main()

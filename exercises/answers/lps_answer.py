"""An answer to ../lps.py."""

import numpy as np

import lps
from kit import Array, run


def passes(decrease: float, d: Array) -> bool:
    return bool(decrease >= np.linalg.norm(d) ** 3)


lps.passes = passes
run(lps.step, 150)

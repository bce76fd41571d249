"""An answer to ../active_bcd.py."""

import numpy as np

import active_bcd
from kit import Array, run


def weigh(x: Array, h: Array) -> Array:
    return np.where((x == 0) & (h == 0), 1.0, 10.0)


active_bcd.weigh = weigh
run(active_bcd.step, 400)

"""An answer to ../coupled_rcd.py."""

import numpy as np

import coupled_rcd
from kit import Array, run


def allowed(t: float, x: Array, direction: Array, cost: float) -> float:
    ends = np.sort([-x * direction, (cost - x) * direction], axis=0)
    return float(np.clip(t, ends[0].max(), ends[1].min()))


coupled_rcd.allowed = allowed
run(coupled_rcd.step, 800)

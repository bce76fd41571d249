"""An answer to ../fast_bcda.py."""

import numpy as np

import fast_bcda
from kit import Array, run


def is_active(x: Array, g: Array, tau: float, epsilon: float) -> Array:
    free = (np.maximum(x, 0) > epsilon * (tau + g)) | (np.maximum(-x, 0) > epsilon * (tau - g))
    return np.where(free, 0.0, 1.0)


fast_bcda.is_active = is_active
run(fast_bcda.step, 400)

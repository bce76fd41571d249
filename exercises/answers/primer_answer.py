"""An answer to ../primer.py."""

import primer
from kit import Array, run, soft


def minimise(x: Array, slope: Array, curvature: float, lam: float) -> Array:
    return soft(x - slope / curvature, lam / curvature)


primer.minimise = minimise
run(primer.step, 300)

"""An answer to ../flexible_cd.py."""

import numpy as np

import flexible_cd
from kit import Array, Problem, run


def length(problem: Problem, x: Array, t: Array) -> float:
    g = problem.gradient(x)
    for alpha in 0.5 ** np.arange(30):
        y = x + alpha * t
        promised = g @ (x - y) + problem.lam * (np.abs(x).sum() - np.abs(y).sum())
        if problem.objective(x) - problem.objective(y) >= 0.1 * promised:
            return float(alpha)
    return 0.0


flexible_cd.length = length
run(flexible_cd.step, 200)

"""The prox-linear steps of LPS on a lasso, with a damping that grows until a step passes.

Mend the one function that is marked, and then: sh grade.sh lps
"""

import numpy as np

from kit import Array, Problem, run, soft


def passes(decrease: float, d: Array) -> bool:
    """Whether a step d that lowers the objective by so much meets (3.1)."""
    return decrease >= 0  # MEND THIS


def step(problem: Problem, x: Array, k: int) -> Array:
    g = problem.gradient(x)
    for mu in 0.01 * 2.0 ** np.arange(100):
        y = soft(x - g / mu, problem.lam / mu)
        if passes(problem.objective(x) - problem.objective(y), y - x):
            return y
    return x


if __name__ == "__main__":
    run(step, 150)

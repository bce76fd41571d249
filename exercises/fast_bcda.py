"""FAST-1CDA on a lasso: zero the estimated active set, then mend the worst variable.

Mend the one function that is marked, and then: sh grade.sh fast_bcda
"""

import numpy as np

from kit import Array, Problem, run, soft


def is_active(x: Array, g: Array, tau: float, epsilon: float) -> Array:
    """1 for each variable that (17) calls active, and else 0."""
    return np.where(np.abs(g) <= tau, 1.0, 0.0)  # MEND THIS


def step(problem: Problem, x: Array, k: int) -> Array:
    g, squares = problem.gradient(x), np.sum(problem.a**2, axis=0)
    if k % 2 == 0:
        epsilon = 0.5 / max(float(squares.sum()), 1e-300)
        return x * (1 - is_active(x, g, problem.lam, epsilon))
    measure = np.where(x == 0, np.abs(g) - problem.lam, np.abs(g + np.sign(x) * problem.lam))
    j = np.argmax(measure)
    x[j] = soft(x[j] - g[j] / squares[j], problem.lam / squares[j]) if squares[j] > 0 else 0
    return x


if __name__ == "__main__":
    run(step, 400)

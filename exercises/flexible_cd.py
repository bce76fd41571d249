"""FCD on a lasso, with the diagonal of the Hessian and a block of three variables.

Mend the one function that is marked, and then: sh grade.sh flexible_cd
"""

import numpy as np

from kit import Array, Problem, run, soft


def length(problem: Problem, x: Array, t: Array) -> float:
    """The first of 1, 1/2, 1/4 and so on that meets (22), with theta = 0.1; or 0."""
    return 1.0  # MEND THIS


def step(problem: Problem, x: Array, k: int) -> Array:
    block = problem.random.permutation(len(x))[:3]
    squares = np.sum(problem.a**2, axis=0)
    squares[squares == 0] = 1
    t = np.zeros(len(x))
    t[block] = (soft(x - problem.gradient(x) / squares, problem.lam / squares) - x)[block]
    return x + length(problem, x, t) * t


if __name__ == "__main__":
    run(step, 200)

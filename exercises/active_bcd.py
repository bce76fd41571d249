"""Coordinate descent on a lasso that seldom draws the variables that seem to stay at zero.

Mend the one function that is marked, and then: sh grade.sh active_bcd
"""

import numpy as np

from kit import Array, Problem, run, soft


def weigh(x: Array, h: Array) -> Array:
    """Weights for the next draw, by (23): 1 for a variable that is 0 and has h = 0, else 10."""
    return np.where(x == 0, 0.0, 10.0) + 1e-300  # MEND THIS


def step(problem: Problem, x: Array, k: int) -> Array:
    squares = np.sum(problem.a**2, axis=0)
    squares[squares == 0] = 1
    aim = soft(x - problem.gradient(x) / squares, problem.lam / squares)
    weights = weigh(x, aim - x)
    j = problem.random.choice(len(x), p=weights / weights.sum())
    x[j] = aim[j]
    return x


if __name__ == "__main__":
    run(step, 400)

"""RCD on an SVM's dual: x[i] moves by b[i] t, and x[j] by -b[j] t, so that b'x stays 0.

Mend the one function that is marked, and then: sh grade.sh coupled_rcd
"""

import numpy as np

from kit import Array, Problem, run


def allowed(t: float, x: Array, direction: Array, cost: float) -> float:
    """The nearest number to t that keeps both entries of x + t direction in [0, cost]."""
    return t  # MEND THIS


def step(problem: Problem, x: Array, k: int) -> Array:
    pair = problem.random.permutation(len(x))[:2]
    a, b = problem.a[pair], problem.b[pair]
    direction = b * np.array([1, -1])
    slope = direction @ (b * (a @ (problem.a.T @ (problem.b * x))) - 1)
    curvature = 2 * max(float(np.sum(a**2)), 1e-100)  # (L_i + L_j) |direction|^2
    t = allowed(-slope / curvature, x[pair], direction, problem.cost)
    x[pair] = np.clip(x[pair] + t * direction, 0, problem.cost)
    return x


if __name__ == "__main__":
    run(step, 800)

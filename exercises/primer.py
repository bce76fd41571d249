"""Cyclic coordinate descent on a lasso.

Mend the one function that is marked, and then: sh grade.sh primer
"""

from kit import Array, Problem, run, soft


def minimise(x: Array, slope: Array, curvature: float, lam: float) -> Array:
    """The y that minimises slope (y - x) + curvature (y - x)^2 / 2 + lam |y|."""
    return soft(x - slope / curvature, lam)  # MEND THIS


def step(problem: Problem, x: Array, k: int) -> Array:
    j = k % len(x)
    curvature = float(problem.a[:, j] @ problem.a[:, j])
    x[j] = minimise(x[j], problem.gradient(x)[j], curvature, problem.lam) if curvature > 0 else 0
    return x


if __name__ == "__main__":
    run(step, 300)

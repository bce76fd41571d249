"""What the exercises share: reading zigzag's problem folder, and writing the iterates."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import yaml
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass
class Problem:
    """A lasso, |Ax - b|^2 / 2 + lam |x|_1; or an SVM with the samples a, the labels b and cost."""

    a: Array
    b: Array
    lam: float
    cost: float
    random: np.random.Generator

    def gradient(self, x: Array) -> Array:
        return self.a.T @ (self.a @ x - self.b)

    def objective(self, x: Array) -> float:
        return float(np.sum((self.a @ x - self.b) ** 2) / 2 + self.lam * np.sum(np.abs(x)))


def soft(x: Array, threshold: float | Array) -> Array:
    """The soft threshold."""
    return np.asarray(np.sign(x) * np.maximum(np.abs(x) - threshold, 0))


def read_matrix(folder: Path, entry: dict[str, str]) -> Array:
    values: Array = np.load(folder / entry["values"])
    shape = [int(entry["rows"]), int(entry["columns"])][:: -1 if entry.get("transposed") else 1]
    if "starts" in entry:
        starts, rows = np.load(folder / entry["starts"]), np.load(folder / entry["indices"])
        dense = np.zeros(shape)
        dense[rows, np.repeat(np.arange(shape[1]), np.diff(starts))] = values
        values = dense
    return values.T if entry.get("transposed") else values


def run(step: Callable[[Problem, Array, int], Array], steps: int) -> None:
    """Calls step(problem, x, k) so many times, each on a copy of the point before."""
    folder, seed, out = Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3])
    index = yaml.safe_load((folder / "problem.yaml").read_text())
    terms = index["problem"]
    problem = Problem(read_matrix(folder, index["matrix"]), np.load(folder / index["targets"]),
                      float(terms.get("lambda", 0)), float(terms.get("cost", 1)),
                      np.random.default_rng(seed))
    iterates = [np.load(folder / index["start"])]
    for k in range(steps):
        iterates.append(step(problem, iterates[-1].copy(), k))
    np.save(out / "iterates.npy", np.array(iterates))

"""A method for zigzag, in Python: coordinate descent on a lasso, by the Gauss-Southwell rule.

usage: greedy.py [--stretch S] PROBLEM SEED OUT
Each step is S times as long as the one that minimises the objective in its variable.
"""

import argparse
import time
from pathlib import Path

import numpy as np
import yaml
from numpy.typing import NDArray

Array = NDArray[np.float64]


def read_matrix(folder: Path, entry: dict[str, str]) -> Array:
    values: Array = np.load(folder / entry["values"])
    if "starts" not in entry:
        return values
    starts, rows = np.load(folder / entry["starts"]), np.load(folder / entry["indices"])
    dense = np.zeros((int(entry["rows"]), int(entry["columns"])))
    dense[rows, np.repeat(np.arange(dense.shape[1]), np.diff(starts))] = values
    return dense


def descend(a: Array, b: Array, weight: float, x: Array, stretch: float) -> tuple[Array, Array]:
    """Returns the iterates, one a row from the start, and the time of each."""
    iterates, seconds = [x.copy()], [0.0]
    began = time.perf_counter()
    squares = (a * a).sum(axis=0)
    squares[squares == 0] = 1
    residual = a @ x - b
    for _ in range(10 * len(x)):
        aim = x - a.T @ residual / squares
        steps = np.sign(aim) * np.maximum(np.abs(aim) - weight / squares, 0) - x
        j = np.argmax(squares * steps**2)
        x[j] += stretch * steps[j]
        residual += stretch * steps[j] * a[:, j]
        iterates.append(x.copy())
        seconds.append(time.perf_counter() - began)
    return np.array(iterates), np.array(seconds)


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--stretch", type=float, default=1)
    parser.add_argument("problem", type=Path)
    parser.add_argument("seed", type=int)  # this method draws nothing
    parser.add_argument("out", type=Path)
    given = parser.parse_args()

    index = yaml.safe_load((given.problem / "problem.yaml").read_text())
    a = read_matrix(given.problem, index["matrix"])
    b = np.load(given.problem / index["targets"])
    start = np.load(given.problem / index["start"]) if "start" in index else np.zeros(a.shape[1])
    iterates, seconds = descend(a, b, float(index["problem"]["lambda"]), start, given.stretch)
    np.save(given.out / "iterates.npy", iterates)
    np.save(given.out / "seconds.npy", seconds)


if __name__ == "__main__":
    main()

"""One solve beside each peer that is installed, at equal accuracy. It uses the Python package."""

import importlib
import importlib.util
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy
from harness import RSCRIPT, Data, fit_in_r, generated, header, least_seconds, published, row

# Its problem; lambda over its largest value, or the SVM's cost; and the generator's settings.
CASES: dict[str, tuple[str, float, dict[str, object]]] = {
    "wide": ("lasso", 0.05, {"samples": 1000, "features": 10000, "support": 50}),
    "tall": ("lasso", 1e-3, {"samples": 20000, "features": 300, "correlation": 0.5}),
    "nearly equal columns": ("lasso", 1e-3, {"samples": 60, "features": 500, "correlation": 0.999}),
    "sparse": ("lasso", 0.05, {"samples": 10000, "features": 50000, "density": 0.002}),
    "dense classes": ("logistic", 0.05, {"samples": 1000, "features": 5000, "correlation": 0.3}),
    "sparse classes": ("logistic", 0.05, {"samples": 10000, "features": 50000, "density": 0.002}),
    "few samples": ("svm", 1, {"samples": 300, "features": 5000, "correlation": 0.5}),
    "few features": ("svm", 1, {"samples": 20000, "features": 20}),
}
# A published data set, its problem, and that weight. `auto` was never tuned on these.
REAL_CASES = [("connect-4", "lasso", 0.01), ("dna.scale", "lasso", 1e-3),
              ("dorothea_train", "lasso", 0.05), ("ijcnn1", "lasso", 1e-3),
              ("dexter_train", "logistic", 0.01), ("ijcnn1", "logistic", 1e-3),
              ("mushrooms", "logistic", 1e-3), ("phishing", "logistic", 1e-3),
              ("mushrooms", "svm", 1), ("phishing", "svm", 1)]
PATIENCE = 5  # seconds; a solver that takes longer is not tried at a finer tolerance

Attempt = tuple[float, Any, float]  # seconds, coefficients and intercept
Solver = Callable[[float], Attempt]


@dataclass
class Task:
    data: Data
    problem: str
    weight: float

    def objective(self, x: Any, intercept: float) -> float:
        z, b = self.data.matrix @ x + intercept, self.data.targets
        if self.problem == "svm":
            return float(x @ x / 2 + self.weight * numpy.maximum(1 - b * z, 0).sum())
        losses = (z - b) ** 2 / 2 if self.problem == "lasso" else numpy.logaddexp(0, -b * z)
        return float(losses.sum() + self.weight * abs(x).sum())

    def ours(self, tolerance: float) -> Attempt:
        package, fits = importlib.import_module("zigzag"), []
        weight = {"cost" if self.problem == "svm" else "lam": self.weight}
        seconds = least_seconds(lambda: fits.append(package.solve(
            self.data.matrix, self.data.targets, self.problem, tol=tolerance, **weight)))
        return seconds, fits[0].coef, fits[0].intercept

    def glmnet(self, tolerance: float) -> Attempt:
        last = self.weight / len(self.data.targets)
        family = "gaussian" if self.problem == "lasso" else "binomial"
        seconds, fits = fit_in_r(self.data, numpy.geomspace(20 * last, last, 5),
                                 f"family = '{family}', standardize = FALSE, intercept = FALSE, "
                                 f"thresh = {tolerance * 1e-4}")
        return seconds, fits[-1, 1:], 0

    def estimator(self, name: str, **given: object) -> Solver:
        module, _, kind = name.rpartition(".")

        def solve(tolerance: float) -> Attempt:
            model = getattr(importlib.import_module(module), kind)(**given)
            limits = {"tol": tolerance, "max_iter": 1000}  # the default can be as low as 20
            model.set_params(**{key: value for key, value in limits.items()
                                if key in model.get_params() and key not in given})
            seconds = least_seconds(lambda: model.fit(self.data.matrix, self.data.targets))
            coef = model.coef_.toarray() if hasattr(model.coef_, "toarray") else model.coef_
            return seconds, numpy.ravel(coef), float(numpy.ravel(model.intercept_)[0])
        return solve

    def peers(self) -> Iterator[tuple[str, Solver]]:
        alpha, many = self.weight / len(self.data.targets), {"max_iter": 100000}
        plain: dict[str, object] = {"fit_intercept": False, "alpha": alpha}
        inverse: dict[str, object] = {"fit_intercept": False, "C": 1 / self.weight}
        known: dict[str, dict[str, dict[str, object]]] = {
            "lasso": {"sklearn.linear_model.Lasso": {**plain, **many},
                      "sklearn.linear_model.LassoLars": {**plain, **many},
                      "celer.Lasso": plain, "skglm.Lasso": plain},
            "logistic": {"sklearn.linear_model.LogisticRegression":
                         {**inverse, "l1_ratio": 1, "solver": "liblinear"},
                         "celer.LogisticRegression": inverse,
                         "skglm.SparseLogisticRegression": plain},
            "svm": {"sklearn.svm.SVC": {"C": self.weight, "kernel": "linear", "max_iter": -1},
                    "sklearn.svm.LinearSVC": {"C": self.weight, "loss": "hinge", **many}}}
        for name, given in known[self.problem].items():
            suits = "Lars" not in name or isinstance(self.data.matrix, numpy.ndarray)
            if suits and importlib.util.find_spec(name.split(".")[0]) is not None:
                yield f"{name.split('.')[0]} {name.split('.')[-1]}", self.estimator(name, **given)
        if self.problem != "svm" and RSCRIPT is not None:
            yield "glmnet", self.glmnet


def seconds_to_reach(task: Task, solver: Solver, goal: float, patience: float) -> float:
    for power in range(1, 11):
        seconds, x, intercept = solver(10.0 ** -power)
        if task.objective(x, intercept) <= goal:
            return seconds
        if seconds > patience:
            break
    return numpy.inf


def compare(name: str, data: Data, problem: str, weight: float) -> None:
    top = abs(data.matrix.T @ data.targets).max() / (2 if problem == "logistic" else 1)
    task = Task(data, problem, weight if problem == "svm" else weight * top)
    goal = task.objective(*task.ours(1e-9)[1:]) * (1 + (1e-4 if problem == "svm" else 1e-6))
    theirs, peer = numpy.inf, "none"
    for rival, solver in task.peers():
        # One that is well behind at a coarse tolerance cannot win at a finer one.
        seconds = seconds_to_reach(task, solver, goal, min(PATIENCE, 2 * theirs))
        theirs, peer = min((theirs, peer), (seconds, rival))
    ours = seconds_to_reach(task, task.ours, goal, PATIENCE)
    row(f"{problem}, {name}", peer, theirs, ours, theirs / ours,
        round(ours / least_seconds(lambda: data.matrix.T @ data.targets)), task.ours(1e-6)[0])


def begin_table() -> None:
    warnings.simplefilter("ignore")
    header("problem", "best peer", "its time", "`auto`", "speed-up", "in passes", "certified")


def race(scratch: Path) -> None:
    begin_table()
    for name, (problem, weight, settings) in CASES.items():
        compare(name, generated(scratch / name, noise=0.5, **settings,
                                targets="values" if problem == "lasso" else "classes"),
                problem, weight)


def race_on_real_data(scratch: Path) -> None:
    """It leaves out the data sets that `zigzag data list` shows as absent."""
    begin_table()
    for name, problem, weight in REAL_CASES:
        data = published(scratch / f"{name}-{problem}", name, problem)
        if data is not None:
            compare(name, data, problem, weight)

"""The manual's conversions, tried against scikit-learn and glmnet."""

import json
from pathlib import Path
from typing import Any

import numpy
from harness import Data, generated, glmnet, header, row, zigzag
from sklearn import linear_model, svm  # type: ignore[import]

# Of the largest coefficient. LIBSVM keeps its products in single precision.
ALLOWED = 1e-4


def compare(name: str, data: Data, flags: str, theirs: Any) -> None:
    zigzag("solve", data.folder / "scaled.npy", "--target-file", data.folder / "b.npy",
           *flags.split(), "--tol", 1e-13, "--model", data.folder / "model.json")
    model = json.loads((data.folder / "model.json").read_text())
    ours = numpy.zeros(model["features"] + 1)
    for feature, value in [(0, model["intercept"]), *model["coefficients"]]:
        ours[feature] = value
    difference = float(abs(ours - theirs).max() / abs(ours).max())
    row(name, difference)
    if not difference < ALLOWED:
        raise RuntimeError(f"{name} disagrees")


def fitted(model: Any, data: Data, **more: Any) -> Any:
    model.fit(data.matrix, data.targets, **more)
    return numpy.append(model.intercept_, model.coef_)


def uneven(folder: Path, targets: str) -> Data:
    """Its columns have unlike means and scales."""
    data = generated(folder, samples=200, features=30, noise=0.7, targets=targets)
    data.matrix = (data.matrix + numpy.linspace(-1, 1, 30)) * numpy.linspace(0.5, 2, 30)
    numpy.save(folder / "scaled.npy", data.matrix)
    return data


def agreement(scratch: Path) -> None:
    values, classes = uneven(scratch / "values", "values"), uneven(scratch / "classes", "classes")
    weights, factors = numpy.arange(200) % 4 * 1.0, numpy.arange(30) % 3 * 1.0
    numpy.save(scratch / "weights.npy", weights)
    numpy.save(scratch / "factors.npy", factors)
    lasso, logistic = "--problem lasso --intercept", "--problem logistic --intercept"
    weighted = f"--weights {scratch}/weights.npy"
    header("fit", "largest difference")
    compare("`Lasso`, weighted", values, f"{lasso} --mean-loss --lambda 0.1 {weighted}",
            fitted(linear_model.Lasso(0.1, tol=1e-14), values, sample_weight=weights))
    compare("`ElasticNet`", values, f"{lasso} --mean-loss --lambda 0.06 --l2 0.14",
            fitted(linear_model.ElasticNet(0.2, l1_ratio=0.3, tol=1e-14), values))
    saga = linear_model.LogisticRegression(C=0.5, l1_ratio=1, solver="saga", tol=1e-12,
                                           max_iter=10**6)
    if saga.get_params().get("penalty") == "l2":  # before version 1.8
        saga.set_params(penalty="elasticnet")
    compare("`LogisticRegression`", classes, f"{logistic} --lambda 2", fitted(saga, classes))
    compare("`SVC`", classes, "--problem svm --cost 0.1",
            fitted(svm.SVC(C=0.1, kernel="linear", tol=1e-9), classes))

    scaled = "--mean-loss --standardize"
    compare("glmnet, elastic net", values,
            f"{lasso} {scaled} --lambda 0.06 --l2 {0.14 / values.targets.std()}",
            glmnet(values, [0.2], "alpha = 0.3, thresh = 1e-20")[1][0])
    compare("glmnet, logistic, with both kinds of weight", classes,
            f"{logistic} {scaled} --lambda 0.01 --l2 0.01 {weighted} "
            f"--penalty-weights {scratch}/factors.npy",
            glmnet(classes, [0.02], "family = 'binomial', alpha = 0.5, thresh = 1e-20, "
                   "weights = 0:199 %% 4, penalty.factor = 0:29 %% 3")[1][0])

"""What the benchmarks share: data, the program, glmnet, and tables."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy
import scipy.sparse  # type: ignore[import]

ZIGZAG = os.environ.get("ZIGZAG", "build/zigzag")
RSCRIPT = shutil.which("Rscript", path=f"{Path(sys.executable).parent}:{os.environ['PATH']}")


@dataclass
class Data:
    folder: Path
    matrix: Any
    targets: Any


def zigzag(*words: object) -> Any:
    ran = subprocess.run([ZIGZAG, *map(str, words), "--json"], stdout=subprocess.PIPE)
    if ran.returncode not in (0, 3):
        raise RuntimeError(f"zigzag {words} failed")
    return json.loads(ran.stdout)


def generated(folder: Path, **settings: object) -> Data:
    """A problem from the generator sparse-model."""
    flags = [word for key, value in settings.items() for word in ("--set", f"{key}={value}")]
    subprocess.run([ZIGZAG, "generate", "sparse-model", *flags, "--seed", "1", "--out", folder],
                   check=True, capture_output=True)
    return opened(folder)


def published(folder: Path, name: str, problem: str) -> Data | None:
    """A data set of the manifest, if it is here. An experiment hands it to a command as a folder,
    and this command only keeps that folder."""
    spec = folder.with_name(f"{folder.name}.yaml")
    spec.write_text(json.dumps({
        "format": "zigzag-spec", "version": 1, "title": name,
        "runs": [{"name": "keep", "command": f'keep() {{ cp -R "$1" "{folder}"; }}; keep'}],
        "rows": [{"label": name, "data": name, "problem": {"name": "lasso", "lambda": 1}}]}))
    subprocess.run([ZIGZAG, "run", spec, "--out", f"{folder}-run"], capture_output=True)
    if not folder.exists():
        return None
    data = opened(folder)
    if problem != "lasso":
        data.targets = numpy.where(data.targets == data.targets.max(), 1.0, -1.0)
    return data


def opened(folder: Path) -> Data:
    targets = numpy.load(folder / "b.npy")
    if (folder / "A.npy").exists():
        return Data(folder, numpy.load(folder / "A.npy"), targets)
    arrays = [numpy.load(folder / f"A-{name}.npy") for name in ("values", "indices", "starts")]
    shape = (len(targets), len(arrays[2]) - 1)
    return Data(folder, scipy.sparse.csc_matrix(tuple(arrays), shape), targets)


def fit_in_r(data: Data, lambdas: Iterable[float], arguments: str,
             package: str = "glmnet", function: str = "") -> tuple[float, Any]:
    """Its seconds; and for each lambda and class, a row of the intercept and the coefficients."""
    folder, matrix = data.folder, data.matrix
    arrays = {"targets": data.targets, "lambdas": numpy.array(list(lambdas))}
    if scipy.sparse.issparse(matrix):
        arrays |= {"values": matrix.data, "rows": matrix.indices, "starts": matrix.indptr}
    else:
        arrays["values"] = matrix.T
    for name, array in arrays.items():
        array.astype(float).tofile(folder / f"{name}.bin")
    if RSCRIPT is None:
        raise RuntimeError("R is missing; on Debian, install r-cran-glmnet")
    seconds = subprocess.check_output([RSCRIPT, Path(__file__).with_name("fit.R"), folder,
                                       package, arguments, function or package])
    return float(seconds), numpy.fromfile(folder / "fit.bin").reshape(-1, matrix.shape[1] + 1)


def least_seconds(task: Callable[[], object]) -> float:
    """Of three runs, or two slow ones. Never of one, which may have had to compile."""
    times: list[float] = []
    while len(times) < 2 or (len(times) < 3 and min(times) < 1):
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_bytes(*words: object) -> float:
    """A child of this large process would inherit its peak, so GNU time starts it."""
    ran = subprocess.run(["time", "-f", "%M", ZIGZAG, *map(str, words)], capture_output=True)
    return 1024 * float(ran.stderr.split()[-1])


def row(*cells: object) -> None:
    print("|", " | ".join(f"{c:.3g}" if isinstance(c, float) else str(c) for c in cells), "|",
          flush=True)


def header(*titles: str) -> None:
    row(*titles)
    print("|---|" + "--:|" * (len(titles) - 1))

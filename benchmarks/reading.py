"""The readers' speed and memory, and their growth at ten times the size."""

from pathlib import Path

import numpy
from harness import generated, header, least_seconds, peak_bytes, row, zigzag
from sklearn.datasets import dump_svmlight_file, load_svmlight_file  # type: ignore[import]

SOLVE = ("--problem", "lasso", "--lambda-ratio", "0.1")


def write_files(folder: Path, factor: int) -> dict[str, tuple[list[object], float]]:
    """For each format, the words that name its data, and the bytes of its matrix."""
    dense = generated(folder / "dense", samples=10000 * factor, features=400)
    sparse = generated(folder / "sparse", samples=20000 * factor, features=20000, density=0.01)
    numpy.save(folder / "rows.npy", numpy.ascontiguousarray(dense.matrix))
    numpy.savetxt(folder / "a.csv", numpy.column_stack([dense.targets, dense.matrix]), "%.7g", ",")
    rows = sparse.matrix.tocsr()
    rows.data = numpy.ceil(abs(rows.data) * 1e6) / 1e6
    dump_svmlight_file(rows, sparse.targets, str(folder / "a.svm"), zero_based=False)
    targets = ["--target-file", dense.folder / "b.npy"]
    return {
        "LIBSVM": ([folder / "a.svm"], 12.0 * rows.nnz),
        "CSV": ([folder / "a.csv", "--target", 1], dense.matrix.nbytes),
        "`.npy`, by columns": ([dense.folder / "A.npy", *targets], dense.matrix.nbytes),
        "`.npy`, by rows": ([folder / "rows.npy", *targets], dense.matrix.nbytes),
    }


def measure(words: list[object], idle: float) -> list[float]:
    """Seconds to read, seconds to solve, and the peak of memory."""
    times = [zigzag("solve", *words, *SOLVE)["seconds"] for _ in range(3)]
    return [min(each["read"] for each in times), min(each["solve"] for each in times),
            peak_bytes("solve", *words, *SOLVE) - idle]


def reading(scratch: Path) -> None:
    idle = peak_bytes("--version")
    usual, large = write_files(scratch / "usual", 1), write_files(scratch / "large", 10)
    peers = {
        "LIBSVM": least_seconds(lambda: load_svmlight_file(str(scratch / "usual/a.svm"))),
        "CSV": least_seconds(lambda: numpy.loadtxt(scratch / "usual/a.csv", delimiter=",")),
    }
    header("format", "seconds", "speed-up", "peak ÷ matrix", "at 10 times: reading", "solving",
           "peak")
    for name, (words, size) in usual.items():
        one, ten = measure(words, idle), measure(large[name][0], idle)
        row(name, one[0], peers[name] / one[0] if name in peers else "", one[2] / size,
            *(f"× {after / before:.1f}" for before, after in zip(one, ten)))

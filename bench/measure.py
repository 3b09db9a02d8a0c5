"""Timing, and the table that every benchmark fills."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

ROOT = Path(__file__).resolve().parent.parent
Job = Callable[[], object]
Values = NDArray[np.float32]


@dataclass
class Result:
    """A figure and its target, which is a floor or else a ceiling."""

    name: str
    value: float
    target: float
    is_floor: bool
    detail: str = ""

    @property
    def is_met(self) -> bool:
        return self.value >= self.target if self.is_floor else self.value <= self.target

    def __str__(self) -> str:
        target = f"{'>=' if self.is_floor else '<='} {self.target:g}"
        verdict = "met" if self.is_met else "MISSED"
        return f"{self.name:62} {self.value:8.2f} {target:8} {verdict:7} {self.detail}"


def best_time(job: Job, repeats: int = 3) -> float:
    """The least of several runs, after a pause that lets the last job's threads go idle."""
    time.sleep(0.2)
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def race(name: str, ours: Job, peer: Job, target: float, rounds: int = 5) -> Result:
    """Our speed over the peer's. They take turns, so both meet the same load on the machine."""
    turns = [(best_time(ours), best_time(peer)) for _ in range(rounds)]
    mine, theirs = map(min, zip(*turns, strict=True))
    return Result(
        name, theirs / mine, target, True, f"{1e3 * mine:.1f} ms, peer {1e3 * theirs:.1f} ms"
    )


def example(name: str, shape: tuple[int, ...]) -> Values:
    """A bundled result, resampled linearly."""
    values = np.load(ROOT / "examples" / f"{name}.npy").astype(np.float32)
    return np.ascontiguousarray(ndimage.zoom(values, np.divide(shape, values.shape), order=1))

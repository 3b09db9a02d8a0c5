"""Suppressing details from start to finish, against a bare pair of FFTW's transforms."""

import ctypes
import math
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import topocad
from measure import Job, Result, best_time

MEASURE = 0


def transform_pair(shape: list[int], threads: int) -> Job:
    """Real, in single precision, with plans that were measured beforehand."""
    fftw = ctypes.CDLL("libfftw3f_omp.so.3")
    fftw.fftwf_init_threads()
    fftw.fftwf_plan_with_nthreads(threads)
    for function in (fftw.fftwf_alloc_real, fftw.fftwf_plan_dft_r2c, fftw.fftwf_plan_dft_c2r):
        function.restype = ctypes.c_void_p
    count, extents = math.prod(shape), (ctypes.c_int * len(shape))(*shape)
    values, spectrum = (ctypes.c_void_p(fftw.fftwf_alloc_real(2 * count)) for _ in range(2))
    plans = [
        fftw.fftwf_plan_dft_r2c(len(shape), extents, values, spectrum, MEASURE),
        fftw.fftwf_plan_dft_c2r(len(shape), extents, spectrum, values, MEASURE),
    ]
    fftw.fftwf_plan_with_nthreads(1)
    fftw.fftwf_forget_wisdom()
    ctypes.memset(values, 0, 4 * count)
    return lambda: [fftw.fftwf_execute(ctypes.c_void_p(plan)) for plan in plans]


def suppress(shape: Any, resolution: int) -> tuple[int, ...]:
    """Gives the number of details removed, and the grid's shape."""
    result = topocad.defeature(shape, cutoff=0.042, resolution=resolution)
    return result.report.removed, *result.raster.info.shape


def compare(name: str, ours: Job, peer: Job, target: float, repeats: int) -> Result:
    turns = [(best_time(ours, repeats), best_time(peer, repeats)) for _ in range(3)]
    mine, theirs = map(min, zip(*turns, strict=True))
    detail = f"{1e3 * mine:.1f} ms, peer {1e3 * theirs:.1f} ms"
    return Result(f"{name}, time over an FFTW pair's", mine / theirs, target, False, detail)


def run(build: Path, threads: int) -> Iterator[Result]:
    teeth = [(90 - 1.2 * i, 40 + 2 * (i % 2), 0) for i in range(41)]
    jaw = [(0, 0, 0), (100, 0, 0), (100, 40, 0), *teeth, (30, 40, 0), (30, 100, 0), (0, 100, 0)]
    outline = topocad.Contours(jaw, [(14, 80, 1), (16, 80, 1)])
    assert suppress(outline, 512) == (2, 512, 512, 1)
    yield compare(
        "details at 512x512",
        lambda: suppress(outline, 512),
        transform_pair([512, 512], threads),
        5,
        30,
    )
    with tempfile.TemporaryDirectory() as folder:
        script = "pload MODELING XSDRAW; box p 100 100 100; pcylinder t 20 100;"
        script += "ttranslate t 50 50 0; bcut p p t;"
        for x, y in [(10, 10), (90, 10), (10, 90), (90, 90)]:
            script += f"pcylinder t 1.5 9; ttranslate t {x} {y} 0; bcut p p t;"
        command = ["occt-draw", "-b", "-c", f"{script} stepwrite a p block.step"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        block = topocad.Brep.load(f"{folder}/block.step")
    with topocad.Context(threads=threads) as context:
        assert suppress(block, 256) == (4, 256, 256, 256)
    yield Result("details at 256^3, peak bytes a voxel", context.peak_bytes / 256**3, 20, False)
    yield compare(
        "details at 256^3",
        lambda: suppress(block, 256),
        transform_pair([256] * 3, threads),
        4,
        2,
    )

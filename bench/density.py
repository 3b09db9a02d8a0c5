"""Thresholds, iso-surfaces and morphology, against VTK, OpenCV and SciPy."""

from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
import vtk
from library import Library, Values
from measure import Job, Result, best_time, example, race
from scipy import ndimage
from vtk.util.numpy_support import numpy_to_vtk


def flying_edges(values: Values, threads: int) -> Job:
    """Without normals, gradients or scalars, which is its fastest."""
    vtk.vtkSMPTools.SetBackend("STDThread")
    vtk.vtkSMPTools.Initialize(threads)
    image = vtk.vtkImageData(dimensions=values.shape[::-1])
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
    edges = vtk.vtkFlyingEdges3D(compute_normals=0, compute_gradients=0, compute_scalars=0)
    edges.SetInputData(image)
    edges.SetValue(0, 0.5)
    return lambda: (edges.Modified(), edges.Update())


def conversion(ours: Library, values: Values) -> Job:
    field = ours.field(values)
    return lambda: ours.convert_to_mesh(field)


def surfaces(ours: Library, values: Values, threads: int) -> Iterator[Result]:
    peer, nodes = flying_edges(values, threads), ours.field(values, True)
    yield race(
        "iso-surface, speed over flying edges",
        lambda: ours.iso_surface(ours.image(nodes, 0.5)),
        peer,
        2,
    )
    yield race("densities to mesh, speed over flying edges", conversion(ours, values), peer, 0.5)


def closing(ours: Library, values: Values, threads: int) -> Iterator[Result]:
    plate = example("michell", (4096, 4096))
    flat, solid = (ours.image(ours.field(v, True), 0.5) for v in (plate, values))
    pixels, voxels = (plate > 0.5).astype(np.uint8), values > 0.5
    cv2.setNumThreads(threads)
    yield race(
        "2D closing, speed over OpenCV",
        lambda: ours.close(flat),
        lambda: cv2.morphologyEx(pixels, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8)),
        5,
        rounds=10,
    )
    yield race(
        "3D closing, speed over SciPy",
        lambda: ours.close(solid),
        lambda: ndimage.binary_closing(voxels, np.ones((3, 3, 3), bool)),
        50,
        rounds=1,
    )


def scaling(ours: Library, values: Values) -> Iterator[Result]:
    mesh = ours.convert_to_mesh(ours.field(values))
    peak = ours.peak_bytes()
    yield Result(
        "densities to mesh, extra bytes a cell",
        (peak - ours.mesh_bytes(mesh)) / values.size,
        6,
        False,
    )
    small, large = (
        best_time(conversion(ours, example("cantilever-48", (n, n, n)))) / n**3 for n in (256, 512)
    )
    yield Result(
        "densities to mesh, time a cell at 512^3 over that at 256^3", large / small, 1.25, False
    )


def run(build: Path, threads: int) -> Iterator[Result]:
    values = example("cantilever-48", (384, 192, 192))
    yield from surfaces(Library(build, threads), values, threads)
    yield from closing(Library(build, threads), values, threads)
    yield from scaling(Library(build, threads), values)

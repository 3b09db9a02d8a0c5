"""Thresholds, iso-surfaces and morphology, against VTK, OpenCV and SciPy."""

from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
import vtk
from library import Library, Values
from measure import Result, best_time, example, speed_up
from scipy import ndimage
from vtk.util.numpy_support import numpy_to_vtk


def time_flying_edges(values: Values, threads: int) -> float:
    """Without normals, gradients or scalars, which is its fastest."""
    vtk.vtkSMPTools.SetBackend("STDThread")
    vtk.vtkSMPTools.Initialize(threads)
    image = vtk.vtkImageData(dimensions=values.shape[::-1])
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
    edges = vtk.vtkFlyingEdges3D(compute_normals=0, compute_gradients=0, compute_scalars=0)
    edges.SetInputData(image)
    edges.SetValue(0, 0.5)
    return best_time(lambda: (edges.Modified(), edges.Update()))


def time_conversion(ours: Library, values: Values, repeats: int = 9) -> float:
    return best_time(lambda: ours.convert_to_mesh(ours.field(values)), repeats)


def surfaces(ours: Library, values: Values, threads: int) -> Iterator[Result]:
    peer = time_flying_edges(values, threads)
    surface = best_time(lambda: ours.iso_surface(ours.image(ours.field(values, True), 0.5)))
    yield speed_up("iso-surface, speed over flying edges", surface, peer, 2)
    yield speed_up("densities to mesh, speed over flying edges", time_conversion(ours, values), peer, 0.5)


def closing(ours: Library, values: Values, threads: int) -> Iterator[Result]:
    plate = example("michell", (4096, 4096))
    image = ours.image(ours.field(plate, True), 0.5)
    pixels, square = (plate > 0.5).astype(np.uint8), np.ones((3, 3), np.uint8)
    cv2.setNumThreads(threads)
    peer = best_time(lambda: cv2.morphologyEx(pixels, cv2.MORPH_CLOSE, square), 30)
    yield speed_up("2D closing, speed over OpenCV", best_time(lambda: ours.close(image), 30), peer, 5)

    image, voxels = ours.image(ours.field(values, True), 0.5), values > 0.5
    peer = best_time(lambda: ndimage.binary_closing(voxels, np.ones((3, 3, 3), bool)), 2)
    yield speed_up("3D closing, speed over SciPy", best_time(lambda: ours.close(image)), peer, 50)


def scaling(ours: Library, values: Values) -> Iterator[Result]:
    mesh = ours.convert_to_mesh(ours.field(values))
    peak = ours.peak_bytes()
    yield Result("densities to mesh, extra bytes a cell", (peak - ours.mesh_bytes(mesh)) / values.size, 6, False)
    small, large = (time_conversion(ours, example("cantilever-48", (n, n, n)), 3) / n**3 for n in (256, 512))
    yield Result("densities to mesh, time a cell at 512^3 over that at 256^3", large / small, 1.25, False)


def run(build: Path, threads: int) -> Iterator[Result]:
    values = example("cantilever-48", (384, 192, 192))
    yield from surfaces(Library(build, threads), values, threads)
    yield from closing(Library(build, threads), values, threads)
    yield from scaling(Library(build, threads), values)

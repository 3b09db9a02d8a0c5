"""The few calls of libtopocad that the benchmarks time, through ctypes."""

import ctypes
import math
import weakref
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float32]
CLOSE = 3


class Array(ctypes.Structure):
    _fields_ = (
        ("size", ctypes.c_uint64),
        ("data", ctypes.c_void_p),
        ("type", ctypes.c_int32),
        ("rank", ctypes.c_int32),
        ("shape", ctypes.c_int64 * 3),
        ("strides", ctypes.c_int64 * 3),
    )


class GridOptions(ctypes.Structure):
    _fields_ = (
        ("size", ctypes.c_uint64),
        ("axes", ctypes.c_char_p),
        ("spacing", ctypes.c_double * 3),
        ("origin", ctypes.c_double * 3),
        ("location", ctypes.c_int32),
        ("unit", ctypes.c_int32),
        ("borrow", ctypes.c_int32),
        ("is_level_set", ctypes.c_int32),
    )


class ThresholdOptions(ctypes.Structure):
    _fields_ = (
        ("size", ctypes.c_uint64),
        ("volume_fraction", ctypes.c_double),
        ("threshold", ctypes.c_double),
    )


def view_of(values: NDArray[Any]) -> Array:
    """Of floats or doubles."""
    array = Array(ctypes.sizeof(Array), values.ctypes.data, values.itemsize == 8, values.ndim)
    array.shape[: values.ndim] = values.shape
    array.strides[: values.ndim] = values.strides
    return array


class Handle:
    """A pointer that is freed when it is dropped."""

    def __init__(self, pointer: ctypes.c_void_p, free: Any) -> None:
        self._as_parameter_ = pointer
        self.borrowed: object = None
        weakref.finalize(self, free, pointer)


class Library:
    """One context with a fixed number of threads."""

    def __init__(self, build: Path, threads: int) -> None:
        self.c = ctypes.CDLL(str(build.resolve() / "libtopocad.so"))
        self.build = build.resolve()
        self.c.topocad_context_get_message.restype = ctypes.c_char_p
        self.c.topocad_context_get_peak_bytes.restype = ctypes.c_uint64
        options = (ctypes.c_uint64 * 6)(48, 0, 0, 0, 2**64 - 1, threads)
        pointer = ctypes.c_void_p()
        self.c.topocad_context_create(options, ctypes.byref(pointer))
        self.context = Handle(pointer, self.c.topocad_context_free)

    def call(self, function: str, *arguments: Any) -> None:
        if getattr(self.c, f"topocad_{function}")(self.context, *arguments):
            raise RuntimeError(self.c.topocad_context_get_message(self.context).decode())

    def make(self, noun: str, function: str, *arguments: Any) -> Handle:
        pointer = ctypes.c_void_p()
        self.call(function, *arguments, ctypes.byref(pointer))
        return Handle(pointer, getattr(self.c, f"topocad_{noun}_free"))

    def field(self, values: Values, on_nodes: bool = False) -> Handle:
        """Reads `values` in place."""
        array = view_of(values)
        axes = b"x,y,z" if values.ndim == 3 else b"x,y"
        options = GridOptions(
            ctypes.sizeof(GridOptions), axes, (1, 1, 1), (0, 0, 0), on_nodes, 0, 1
        )
        field = self.make("field", "field_create_grid", ctypes.byref(array), ctypes.byref(options))
        field.borrowed = values
        return field

    def image(self, field: Handle, threshold: float = math.nan) -> Handle:
        options = ThresholdOptions(ctypes.sizeof(ThresholdOptions), math.nan, threshold)
        return self.make("node_image", "field_threshold", field, ctypes.byref(options))

    def close(self, image: Handle) -> Handle:
        return self.make("node_image", "node_image_morph", image, CLOSE, 1)

    def iso_surface(self, image: Handle) -> Handle:
        return self.make("mesh", "node_image_to_mesh", image)

    def convert_to_mesh(self, field: Handle) -> Handle:
        """Every default stage: node densities, threshold, members, specks, volume and mesh."""
        mesh = ctypes.c_void_p()
        outputs = (ctypes.c_uint64 * 3)(24, 0, ctypes.addressof(mesh))
        self.call("field_convert", field, None, outputs, None)
        return Handle(mesh, self.c.topocad_mesh_free)

    def convert_to_brep(self, field: Handle) -> Handle:
        brep, info = ctypes.c_void_p(), (ctypes.c_int32 * 23)(92)
        self.call("field_to_brep", field, None, ctypes.byref(brep), None)
        self.call("brep_get_info", brep, info)
        assert not info[22], "the solid is faceted"
        return Handle(brep, self.c.topocad_brep_free)

    def brep(self, *tables: object) -> Handle:
        values = [np.array(table, float) for table in tables]
        views = [view_of(table) for table in values]
        arrays = (ctypes.c_uint64 * 7)(56, *map(ctypes.addressof, views))
        return self.make("brep", "brep_create", arrays)

    def recognise(self, path: Path) -> int:
        """Reads a STEP file, and counts its features."""
        graph = self.make("graph", "brep_to_graph", self.make("brep", "brep_read", bytes(path), 0))
        info = (ctypes.c_int64 * 3)(24)
        self.call("features_get_info", self.make("features", "graph_find_features", graph), info)
        return int(info[1])

    def contours(self, points: NDArray[np.float64], counts: list[int]) -> Handle:
        lengths = np.array(counts, float)
        views = map(ctypes.byref, (view_of(points), view_of(lengths)))
        return self.make("contours", "contours_create", *views, 0)

    def defeature(self, noun: str, shape: Handle, cutoff: float, resolution: int) -> list[int]:
        """Gives the number of details removed, and the grid's shape."""
        options = (ctypes.c_double * 6)(0, math.nan, cutoff, math.nan, math.nan)
        whole = ctypes.cast(options, ctypes.POINTER(ctypes.c_int64))
        whole[0], whole[5] = ctypes.sizeof(options), resolution
        simpler = ctypes.c_void_p()
        details = self.make("details", f"{noun}_defeature", shape, options, ctypes.byref(simpler))
        getattr(self.c, f"topocad_{noun}_free")(simpler)
        found, grid = (ctypes.c_int64 * 3)(24), (ctypes.c_int64 * 4)(32)
        self.call("details_get_info", details, found)
        self.call("raster_get_info", self.make("raster", "details_to_raster", details), grid)
        return [found[2], *grid[1:]]

    def hobject(self, path: Path) -> Handle:
        io, pointer = ctypes.CDLL(str(self.build / "libtopocad-io.so")), ctypes.c_void_p()
        if io.topocad_hobject_load(self.context, bytes(path), None, ctypes.byref(pointer)):
            raise RuntimeError(self.c.topocad_context_get_message(self.context).decode())
        return Handle(pointer, self.c.topocad_hobject_free)

    def mesh_bytes(self, mesh: Handle) -> int:
        info = (ctypes.c_int64 * 3)(24)
        self.call("mesh_get_info", mesh, info)
        return int(24 * info[1] + 12 * info[2])

    def peak_bytes(self) -> int:
        return int(self.c.topocad_context_get_peak_bytes(self.context))

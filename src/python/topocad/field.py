"""Density fields, and the node images that are cut from them: the stages of `convert`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from os import fsencode
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _capi
from ._handle import Handle, counted
from ._marshal import (
    FilePath,
    Reals,
    Vector,
    choose,
    fill,
    is_path,
    readable,
    record,
    triple,
    update,
)
from .choices import Axis, CellType, Location, Method, Morphology, Order, Side, Unit
from .context import call
from .contours import Contours
from .errors import ArgumentError
from .mesh import Mesh
from .reports import FieldInfo, FieldReadReport, NodeImageInfo

FieldLike: TypeAlias = "Field | FilePath | ArrayLike"
SIGNS = {"positive": 1, "negative": -1}


@dataclass(frozen=True)
class _Layout:
    """How a field's values were given, and so how its masks are."""

    reading: dict[str, Any]
    cells: _capi.CellMesh | None = None


class Field(Handle):
    """Densities over a 2D or 3D domain: 0 is void and 1 is solid. The constructor takes a grid.

    `axes` is the direction in which each index runs. A 2D array is a picture ("-y,x": row 0 on
    top), and a 3D array is "x,y,z". `spacing` is the cell size and `origin` the least corner, both
    along x, y and z. With `level_set`, the values are positive inside and are cut at 0.

    An array of float32, float64, int32, int64, uint8 or bool is read in place, in any memory order.
    It must not change while the field, or a stage made from it, is in use; or else pass `copy`.
    """

    _free = _capi.field_free
    _layout: _Layout
    source: FieldReadReport | None = None
    """How its file was read, with what was assumed. None unless it came from `load`."""

    def __init__(
        self,
        values: ArrayLike,
        *,
        axes: str | None = None,
        spacing: float | Vector | None = None,
        origin: float | Vector | None = None,
        unit: Unit | None = None,
        location: Location | None = None,
        level_set: bool = False,
        copy: bool = False,
    ) -> None:
        array = readable(values, "values")
        options = fill(
            _capi.GridOptions,
            axes=axes,
            spacing=triple(spacing, 1),
            origin=triple(origin, 0),
            unit=unit,
            location=location,
            is_level_set=level_set,
            borrow=not copy,
        )
        self._create(_capi.field_create_grid, array, options, keep=None if copy else array)
        self._layout = _Layout({"axes": axes, "location": location})

    @classmethod
    def unstructured(
        cls,
        nodes: ArrayLike,
        cells: ArrayLike,
        values: ArrayLike,
        *,
        offsets: ArrayLike | None = None,
        types: CellType | ArrayLike | None = None,
        first_index: int = 0,
        location: Location = "cells",
        unit: Unit = "mm",
        level_set: bool = False,
    ) -> "Field":
        """A field on a finite-element mesh, whose arrays are copied.

        `nodes` has a row of coordinates for each node, and `cells` a row of nodes for each cell.
        For mixed cells, `cells` is one list, in which each starts at its `offsets`; one more offset
        ends the last. `types` is a name such as "hexahedron", or VTK's number for each cell. By
        default it is told from the number of corners.
        """
        mesh = fill(
            _capi.CellMesh,
            nodes=nodes,
            corners=cells,
            offsets=offsets,
            types=choose(_capi.CELL_TYPE, types, "types") if isinstance(types, str) else types,
            first_index=first_index,
            location=location,
            unit=unit,
            is_level_set=level_set,
        )
        field = cls._make(_capi.field_create_unstructured, mesh, values)
        field._layout = _Layout({}, cells=update(mesh, is_level_set=False))
        return field

    @classmethod
    def load(
        cls,
        path: FilePath,
        *,
        field: str | None = None,
        mesh: FilePath | None = None,
        component: int | None = None,
        range: tuple[float, float] | None = None,
        inside: Literal["positive", "negative"] | None = None,
        shape: Sequence[int] | None = None,
        order: Order | None = None,
        axes: str | None = None,
        spacing: float | Vector | None = None,
        origin: float | Vector | None = None,
        unit: Unit | None = None,
        location: Location | None = None,
    ) -> "Field":
        """Reads an optimiser's file: NumPy, MATLAB, HDF5, VTK, XDMF, Gmsh, PNG or text.

        The keywords say what the file leaves open. `field` names the array, and `component` picks
        one of a cell's several values, from 1. A flat list lies on the file `mesh`, or is poured
        into `shape` in `order`. `range` is the values of void and of solid. `inside` is a level
        set's sign there. The rest are as for the constructor.
        """
        layout = {
            "shape": None if shape is None else [*shape, 0][: max(3, len(shape))],
            "order": order,
            "axes": axes,
            "spacing": triple(spacing, math.nan),
            "origin": triple(origin, math.nan),
            "unit": unit,
            "location": location,
            "mesh": None if mesh is None else fsencode(mesh),
        }
        sign = None if inside is None else choose(SIGNS, inside, "inside")
        options = fill(_capi.FieldReadOptions, **layout)
        update(options, field=field, component=component, range=range, inside=sign)
        loaded, report = cls._empty(), _capi.FieldReadReport()
        call(_capi.field_read, fsencode(path), options, loaded._as_parameter_, report)
        loaded.source = record(FieldReadReport, report)
        if loaded.source.axes:
            layout["axes"] = loaded.source.axes
        else:
            layout["mesh"] = layout["mesh"] or fsencode(path)
        loaded._layout = _Layout(layout)
        return loaded

    @cached_property
    def info(self) -> FieldInfo:
        """Its counts, bounding box and densities."""
        return self._report(FieldInfo, _capi.field_get_info)

    def _extents(self, location: Location) -> tuple[int, ...]:
        info, on_nodes = self.info, location == "nodes"
        if info.is_grid:
            return tuple(extent + on_nodes for extent in info.shape[: info.dimension])
        return (info.nodes if on_nodes else info.cells,)

    def values(self) -> Reals:
        """A copy of the value of every cell or node. A grid's are indexed [x, y, z]."""
        shape = self._extents(self.info.location)
        return self._copy(_capi.field_copy_values, shape=shape, dtype=np.float64)

    def _derive(self, function: Any, *arguments: object) -> "Field":
        field = Field._make(function, self, *arguments, keep=(self, arguments))
        field._layout, field.source = self._layout, self.source
        return field

    def _alike(self, mask: Any) -> "Field":
        reading = self._layout.reading
        if isinstance(mask, Field):
            return mask
        if is_path(mask):
            options = fill(_capi.FieldReadOptions, **reading, range=(0, 1))
            loaded = Field._empty()
            call(_capi.field_read, fsencode(mask), options, loaded._as_parameter_, None)
            return loaded
        if self._layout.cells:
            return Field._make(_capi.field_create_unstructured, self._layout.cells, mask)
        if reading.get("mesh"):
            raise ArgumentError("on a mesh from a file, a mask must be a file or a Field")
        if reading.get("shape"):
            mask = np.reshape(mask, np.trim_zeros(reading["shape"]), reading["order"] or "C")
        info = self.info
        grid = {"spacing": info.spacing[: info.dimension], "origin": info.low, "unit": info.unit}
        location = reading["location"] or (info.location if self.source else None)
        return as_field(mask, axes=reading["axes"], location=location, **grid)

    def mask(
        self, *, keep_solid: "FieldLike | None" = None, keep_void: "FieldLike | None" = None
    ) -> "Field":
        """A field whose shape holds every cell of `keep_solid`, and enters none of `keep_void`.

        A mask is laid out like the field's own values, and is set where it is above 0.5.
        """
        masks = [None if mask is None else self._alike(mask) for mask in (keep_solid, keep_void)]
        return self._derive(_capi.field_mask, *masks)

    def mirror(self, side: Side) -> "Field":
        """Completes a half model, with its masks, across a side of the domain."""
        return self._derive(_capi.field_mirror, choose(_capi.SIDE, side, "side"))

    def average_to_nodes(self) -> "Field":
        """The field of node densities, which saves time if it is to be cut many times."""
        return self._derive(_capi.field_average_to_nodes)

    def threshold(
        self,
        threshold: float | None = None,
        *,
        volume_fraction: float | None = None,
        method: Method = "default",
    ) -> "NodeImage":
        """Cuts at a density, or to fill a share of the domain; by default the mean density."""
        options = fill(
            _capi.ThresholdOptions,
            threshold=threshold,
            volume_fraction=volume_fraction,
            method=method,
        )
        return NodeImage._make(_capi.field_threshold, self, options, keep=self)

    def __repr__(self) -> str:
        info = self.info
        grid = "x".join(map(str, self._extents("cells")))
        cells = f"{grid} cells" if info.is_grid else counted(info.cells, "unstructured cell")
        return self._show(cells, f"mean density {info.mean_density:.4g}")


def as_field(source: Any, **placement: Any) -> Field:
    if not isinstance(source, Field):
        return Field.load(source, **placement) if is_path(source) else Field(source, **placement)
    for name, value in placement.items():
        if value is not None:
            raise ArgumentError(f"a Field is already placed; give {name} where it is made")
    return source


class NodeImage(Handle):
    """Which nodes are solid, from `Field.threshold`. Each method gives a new image.

    In 2D, its volumes are areas.
    """

    _free = _capi.node_image_free
    _kept: Field

    def __init__(self) -> None:
        raise TypeError("a NodeImage comes from Field.threshold")

    @cached_property
    def info(self) -> NodeImageInfo:
        """Its threshold and volume, and what the stages so far have done."""
        return self._report(NodeImageInfo, _capi.node_image_get_info)

    def values(self) -> NDArray[np.bool_]:
        """Whether each node is solid. A grid's are indexed [x, y, z]."""
        shape = self._kept._extents("nodes")
        return self._copy(_capi.node_image_copy_values, shape=shape, dtype=np.bool_)

    def _derive(self, function: Any, *arguments: object) -> "NodeImage":
        return NodeImage._make(function, self, *arguments, keep=self._kept)

    def morph(self, operation: Morphology, passes: int = 1) -> "NodeImage":
        """Erodes or dilates by `passes` cells; or opens thin members, or closes small gaps."""
        code = choose(_capi.MORPHOLOGY, operation, "operation")
        return self._derive(_capi.node_image_morph, code, passes)

    def drop_specks(self, min_body_cells: int = 4) -> "NodeImage":
        """Drops floating bodies of fewer cells."""
        return self._derive(_capi.node_image_drop_specks, min_body_cells)

    def restore_volume(self, volume: float | None = None) -> "NodeImage":
        """Offsets the boundary until it holds `volume`; by default, what it was cut to hold."""
        target = self.info.target_volume if volume is None else volume
        if volume is None and math.isnan(target):
            raise ArgumentError("this image was cut at a threshold, so give the volume to hold")
        return self._derive(_capi.node_image_restore_volume, target)

    def to_contours(self, section_axis: Axis = "z") -> Contours:
        """Traces polylines: the outline in 2D, or a section for each layer of nodes in 3D."""
        axis = choose(_capi.AXIS, section_axis, "section_axis")
        return Contours._make(_capi.node_image_to_contours, self, axis)

    def to_mesh(self) -> Mesh:
        """The closed iso-surface of a 3D image."""
        return Mesh._make(_capi.node_image_to_mesh, self)

    def __repr__(self) -> str:
        info = self.info
        nodes = f"{info.solid_nodes} of {info.nodes} nodes solid"
        return self._show(nodes, f"threshold {info.threshold:.4g}", f"volume {info.volume:g}")

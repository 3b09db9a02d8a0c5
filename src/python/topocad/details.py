"""Suppressing small details before meshing.

A shape's entities count from 0: the edges of contours, the faces of a B-rep, or a mesh's triangles.
"""

import ctypes
import math
from dataclasses import dataclass
from functools import cached_property
from os import fsdecode, fsencode
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import FilePath, Integers, Reals, Vector, extension, fill, is_path, record
from ._writing import MESH_FILES, picture
from .brep import Brep
from .choices import Method, Outcome
from .context import call
from .contours import Contours
from .errors import ArgumentError
from .mesh import Mesh
from .reports import DetailsInfo, RasterInfo

T = TypeVar("T", Brep, Mesh, Contours)

TO_RASTER = {
    Brep: _capi.brep_to_raster,
    Mesh: _capi.mesh_to_raster,
    Contours: _capi.contours_to_raster,
}
DEFEATURE = {
    Brep: _capi.brep_defeature,
    Mesh: _capi.mesh_defeature,
    Contours: _capi.contours_defeature,
}


def _kind_of(shape: object) -> Any:
    for kind in Brep, Mesh, Contours:
        if isinstance(shape, kind):
            return kind
    raise TypeError(f"shape must be a Brep, a Mesh or Contours, not {type(shape).__name__}")


class Raster(Handle):
    """A shape as samples on a grid: the stages of `defeature`, whose keywords these are."""

    _free = _capi.raster_free

    def __init__(
        self,
        shape: Brep | Mesh | Contours,
        *,
        feature_size: float | None = None,
        cutoff: float | None = None,
        resolution: int | None = None,
        method: Method = "default",
    ) -> None:
        options = fill(
            _capi.DefeatureOptions,
            feature_size=feature_size,
            cutoff=cutoff,
            resolution=resolution,
            method=method,
        )
        self._create(TO_RASTER[_kind_of(shape)], shape, options)

    @cached_property
    def info(self) -> RasterInfo:
        """Its grid, cut-off and level."""
        return self._report(RasterInfo, _capi.raster_get_info)

    def filter(self, cutoff: float | None = None) -> "Raster":
        """Drops the frequencies above `cutoff`; by default, the one that it was made for."""
        return Raster._make(_capi.raster_filter, self, math.nan if cutoff is None else cutoff)

    def distances(self) -> Reals:
        """Each entity's mean distance from a filtered raster's level, in samples."""
        return self._copy(_capi.raster_copy_distances, shape=self.info.entities, dtype=np.float64)

    def select(
        self, *, distance: float | None = None, remove_fraction: float | None = None
    ) -> Integers:
        """The entities of a filtered raster that count as detail, the farthest first."""
        options = fill(_capi.DefeatureOptions, distance=distance, remove_fraction=remove_fraction)
        ranked, selected = np.empty(self.info.entities, np.int64), ctypes.c_int64()
        call(_capi.raster_rank, self, options, ranked.size, ranked, selected)
        return ranked[: selected.value]

    def to_contours(self) -> Contours:
        """The level of a 2D raster."""
        return Contours._make(_capi.raster_to_contours, self)

    def to_mesh(self) -> Mesh:
        """The level of a 3D raster."""
        return Mesh._make(_capi.raster_to_mesh, self)

    def __repr__(self) -> str:
        grid = "x".join(str(extent) for extent in self.info.shape if extent > 1)
        return self._show(f"{grid} samples", f"cutoff {self.info.cutoff:.4g}")


@dataclass(frozen=True)
class Detail:
    """One detail, and what became of it."""

    entities: tuple[int, ...]
    outcome: Outcome
    """Either "removed", or why it stays."""
    position: tuple[float, float, float]
    distance: float
    """The greatest of its entities' mean distances from the filtered shape, in samples."""
    change: float
    """Of the volume, or of the area in 2D, by removing it; NaN if unknown."""


class _Details(Handle):
    _free = _capi.details_free

    def detail(self, index: int) -> Detail:
        found = self._get(_capi.details_get_detail, index)
        entities = self._copy(_capi.details_copy_entities, index, shape=found.entities)
        return record(Detail, found, entities=tuple(entities.tolist()))


class Defeaturing(Generic[T]):
    """What `defeature` made."""

    shape: T
    """The simpler shape, of the same type as the original."""
    report: DetailsInfo
    """How many details were found and removed, and by which settings."""

    def __init__(self, original: T, shape: T, found: _Details) -> None:
        self._original: T = original
        self.shape, self._found = shape, found
        self.report = found._report(DetailsInfo, _capi.details_get_info)

    @cached_property
    def details(self) -> list[Detail]:
        """Every detail that was found, removed or not."""
        return [self._found.detail(index) for index in range(self.report.details)]

    @cached_property
    def raster(self) -> Raster:
        """The filtered raster that they were found with."""
        return Raster._make(_capi.details_to_raster, self._found)

    def save(self, path: FilePath, *, name: str | None = None) -> None:
        """Writes the simpler shape, as its own `save` does."""
        self.shape.save(path, name=name)

    def save_picture(
        self, path: FilePath, *, view: Vector | None = None, size: tuple[int, int] | None = None
    ) -> None:
        """Draws the filtered shape, the ranking and the details: as .svg in 2D, or .png in 3D."""
        suffix = ".svg" if isinstance(self.shape, Contours) else ".png"
        if extension(path) != suffix:
            raise ArgumentError(f"the extension of {fsdecode(path)} must be {suffix}")
        shapes = [s.to_mesh() if isinstance(s, Brep) else s for s in (self._original, self.shape)]
        if suffix == ".svg":
            call(_capi.details_write, self._found, *shapes, fsencode(path))
        else:
            options = picture(view, size)
            call(_capi.details_write_picture, self._found, *shapes, fsencode(path), options)

    def __repr__(self) -> str:
        removed = f"{self.report.removed} of {counted(self.report.details, 'detail')} removed"
        return f"<Defeaturing: {removed}, {self.shape!r}>"


def _load(path: Any) -> Any:
    suffix = extension(path)
    return (Contours if suffix == ".dxf" else Mesh if suffix in MESH_FILES else Brep).load(path)


def defeature(
    shape: T | FilePath,
    *,
    feature_size: float | None = None,
    cutoff: float | None = None,
    distance: float | None = None,
    remove_fraction: float | None = None,
    resolution: int | None = None,
    protect: ArrayLike | None = None,
    force: ArrayLike | None = None,
    method: Method = "default",
) -> Defeaturing[T]:
    """Removes small holes, pockets, bosses, fillets and chamfers.

        topocad.defeature("part.step", feature_size=3).save("simple.step")

    Args:
        shape: A `Brep`, a closed `Mesh` or one section of `Contours`; or a file of one.
        feature_size: Details under this length go. It picks the next four.
        cutoff: Or else the low-pass filter's, in cycles per sample.
        distance: Selects what is farther than this from the filtered shape, in samples.
        remove_fraction: Or else this share of the entities, the farthest.
        resolution: Samples along the longest side.
        protect, force: Entities that must stay, and that go whatever their size.
        method: "paper" uses an ideal filter, and collapses 2D details to their midpoints.
    """
    original: Any = _load(shape) if is_path(shape) else shape
    options = fill(
        _capi.DefeatureOptions,
        feature_size=feature_size,
        cutoff=cutoff,
        distance=distance,
        remove_fraction=remove_fraction,
        resolution=resolution,
        protect=protect,
        force=force,
        method=method,
    )
    kind = _kind_of(original)
    simpler = kind._empty()
    found = _Details._make(DEFEATURE[kind], original, options, simpler._as_parameter_)
    return Defeaturing(original, simpler, found)

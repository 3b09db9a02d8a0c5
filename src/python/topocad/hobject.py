"""Heterogeneous objects: solids whose material varies through space."""

from __future__ import annotations

import ctypes
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from os import fsencode
from typing import TYPE_CHECKING, Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _capi
from ._handle import Handle, counted
from ._marshal import (
    FilePath,
    Reals,
    Vector,
    check_keywords,
    choose,
    extension,
    fill,
    from_c,
    record,
    require,
    triple,
    update,
)
from ._writing import MESH_FILES, SOLID_FILES
from .choices import Axis, Falloff, HObjectKind, Outside, Rule
from .composition import Composition, Grader
from .context import call
from .errors import ArgumentError
from .mesh import Mesh
from .palette import Palette
from .reports import HObjectInfo, MeasureReport
from .shape import Shape, point_rows

if TYPE_CHECKING:
    from typing_extensions import Unpack

MAX_BANDS = 4096


class Blend(TypedDict, total=False):
    """How a Boolean mixes the materials of its two operands."""

    alpha: float
    """The first's share where they overlap. Default 0.5."""
    blend_distances: Vector
    """How far the mixing reaches into each. Default 0: a sharp change."""
    far_weights: Vector
    """The share of each one's own material at that distance. Default 1."""
    falloff: Falloff


@dataclass(frozen=True)
class Measures(MeasureReport):
    """What an object measures. Without its materials' densities, the mass is NaN."""

    volumes: dict[str, float]
    """Of each primary material."""


@dataclass(frozen=True, eq=False)
class Samples:
    """An object on a grid of voxels, each sampled at its centre."""

    fractions: NDArray[np.float32]
    """Indexed [material, x, y, z], with zeros outside."""
    origin: tuple[float, float, float]
    spacing: tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Band:
    """A closed mesh round the places of nearly the same composition."""

    mesh: Mesh
    fractions: Reals
    """The mean of each primary material."""


class HObject(Handle):
    """A graded object: a solid with a composition, or a combination of such objects.

    Its fractions are those of `palette.materials`, in that order.
    """

    _free = _capi.hobject_free

    def __init__(self, shape: Shape, composition: Composition) -> None:
        definition = fill(_capi.HObjectDefinition, shape=shape, composition=composition)
        self._create(_capi.hobject_create, definition, keep=composition)

    @classmethod
    def load(cls, path: FilePath, *, graders: Iterable[Grader] = ()) -> HObject:
        """Reads a JSON model, which may name your own `graders`."""
        structs = [require(grader, Grader, "a grader")._struct() for grader in graders]
        options = fill(_capi.HObjectReadOptions, graders=structs, grader_count=len(structs))
        return cls._make(_capi.hobject_read, fsencode(path), options, keep=structs)

    def _combine(self, kind: HObjectKind, *others: HObject, **members: Any) -> HObject:
        operands = [self, *others]
        definition = fill(
            _capi.HObjectDefinition, kind=kind, operands=operands, operand_count=len(operands)
        )
        return HObject._make(_capi.hobject_create, update(definition, **members), keep=operands)

    def _boolean(self, kind: HObjectKind, other: HObject, blend: Blend) -> HObject:
        check_keywords(Blend, blend)
        return self._combine(kind, other, **blend)

    def union(self, other: HObject, **blend: Unpack[Blend]) -> HObject:
        """What is in either, with the materials mixed by the keywords of `Blend`."""
        return self._boolean("union", other, blend)

    def intersection(self, other: HObject, *, alpha: float = 0.5) -> HObject:
        """What is in both, with `alpha` of this one's material."""
        return self._combine("intersection", other, alpha=alpha)

    def difference(self, other: HObject, **blend: Unpack[Blend]) -> HObject:
        """This, less the other."""
        return self._boolean("difference", other, blend)

    def partition(self, other: HObject, **blend: Unpack[Blend]) -> HObject:
        """This shape, with the other's material worked in."""
        return self._boolean("partition", other, blend)

    def join(self, *others: HObject) -> HObject:
        """Objects that may touch but not overlap, each with its own material."""
        return self._combine("join", *others)

    def placed(
        self,
        *,
        origin: Vector | None = None,
        axis: Vector | None = None,
        x_direction: Vector | None = None,
        scale: float = 1,
    ) -> HObject:
        """The same object, moved with its material."""
        return self._combine(
            "placed", origin=origin, axis=axis, x_direction=x_direction, scale=scale
        )

    @cached_property
    def info(self) -> HObjectInfo:
        """Its counts, and a box round it."""
        return self._report(HObjectInfo, _capi.hobject_get_info)

    @property
    def shape(self) -> Shape:
        """Its outer shape."""
        return Shape._lent(self._get(_capi.hobject_get_info).shape, self)

    @property
    def palette(self) -> Palette:
        """Its materials."""
        return Palette._lent(self._get(_capi.hobject_get_info).palette, self)

    @property
    def kind(self) -> HObjectKind:
        """Either "primitive", or the name of the method that made it from its `operands`."""
        return from_c(self._get(_capi.hobject_get_definition), "kind")  # type: ignore[no-any-return]

    @property
    def operands(self) -> list[HObject]:
        """What it combines."""
        made = self._get(_capi.hobject_get_definition)
        return [HObject._lent(made.operands[i], self) for i in range(made.operand_count)]

    def evaluate(self, points: ArrayLike, *, outside: Outside = "empty") -> Reals:
        """The fractions at points, whose last index is x, y and z; the result's is the material.

        Outside it they are zeros, or those of the nearest operand, "continued".
        """
        (listed, leading), code = point_rows(points), choose(_capi.OUTSIDE, outside, "outside")
        shape = (*leading, self.info.materials)
        return self._copy(_capi.hobject_evaluate, listed, code, shape=shape, dtype=np.float64)

    def sample(self, spacing: float | Vector | None = None) -> Samples:
        """Samples voxels of this size over its box; by default about a million cubes."""
        lengths = triple(spacing, np.nan)
        if lengths is not None and len(lengths) != 3:
            raise ArgumentError(f"spacing needs one length or three, not {spacing!r}")
        voxels = self._get(_capi.hobject_get_voxels, lengths)
        shape = (self.info.materials, *voxels.shape[::-1])
        fractions = self._copy(_capi.hobject_sample, voxels, shape=shape, dtype=np.float32)
        return record(Samples, voxels, fractions=fractions.transpose(0, 3, 2, 1))

    def measure(self, *, accuracy: float | None = None, max_samples: int | None = None) -> Measures:
        """Each material's volume to within the share `accuracy` (0.001), and the mass."""
        options = fill(_capi.MeasureOptions, tolerance=accuracy, max_samples=max_samples)
        volumes, report = np.empty(self.info.materials), _capi.MeasureReport()
        call(_capi.hobject_measure, self, options, volumes.size, volumes, report)
        named = dict(zip(self.palette.names, volumes.tolist(), strict=False))
        return record(Measures, report, volumes=named)

    def to_bands(self, *, steps: int | None = None, spacing: float | None = None) -> list[Band]:
        """Cuts it into meshes whose fractions round to the same multiples of 1 / `steps` (4)."""
        options = fill(_capi.BandOptions, steps=steps, spacing=spacing)
        slots, count = (ctypes.POINTER(_capi.Mesh) * MAX_BANDS)(), ctypes.c_int64()
        fractions = np.empty((MAX_BANDS, self.info.materials))
        try:
            call(_capi.hobject_to_bands, self, options, MAX_BANDS, slots[0], fractions, count)
        finally:  # a warning or a signal may be raised after the meshes are made
            meshes = [Mesh._adopt(slot) for slot in slots[: count.value]]
        return [Band(mesh, row.copy()) for mesh, row in zip(meshes, fractions, strict=False)]

    def save(
        self,
        path: FilePath,
        *,
        name: str | None = None,
        spacing: float | Vector | None = None,
        steps: int | None = None,
        mesh: FilePath | None = None,
        rule: Rule = "linear",
        section: Axis | tuple[Axis, float] | None = None,
        pixels: int | None = None,
    ) -> None:
        """Writes, by the extension:

        - .json: the model, with its meshes, B-reps and fields inside it.
        - .vti: voxels of `spacing`, with an array for each material.
        - .3mf: a body for each band, as `to_bands` cuts them.
        - .inp: the file `mesh` with a material for each element, mixed by `rule`.
        - .png: a `section`, such as "z" or ("z", 4.5), that is `pixels` long.
        - .step, .stl or .obj: its outer shape.
        """
        if extension(path) in (*SOLID_FILES, *MESH_FILES):
            outer = self.shape.to_mesh() if extension(path) in MESH_FILES else self.shape.to_brep()
            outer.save(path, name=name)
            return
        axis, position = section if isinstance(section, tuple) else (section, None)
        options = fill(
            _capi.HObjectWriteOptions,
            name=name,
            spacing=triple(spacing, np.nan),
            steps=steps,
            mesh=None if mesh is None else fsencode(mesh),
            rule=rule,
            section_axis=axis,
            section_position=position,
            pixels=pixels,
        )
        call(_capi.hobject_write, self, fsencode(path), options)

    def save_slices(self, folder: FilePath, *, spacing: float | Vector | None = None) -> None:
        """Writes a dithered PNG for each layer of voxels up z, for a voxel printer."""
        options = fill(_capi.HObjectWriteOptions, spacing=triple(spacing, np.nan))
        call(_capi.hobject_write_slices, self, fsencode(folder), options)

    def __repr__(self) -> str:
        primitives = counted(self.info.primitives, "primitive")
        return self._show(f"{primitives} of {' and '.join(self.palette.materials)}")

"""Shapes: the solids, sheets and wires that graded objects and parts are built from."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle
from ._marshal import FilePath, Reals, Vector, check_keywords, fill, from_c
from .brep import Brep
from .choices import ShapeKind, Unit
from .contours import Contours
from .mesh import Mesh
from .reports import ShapeInfo

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Placement(TypedDict, total=False):
    """The keywords that every kind of shape takes."""

    origin: Vector
    """Where its own origin goes."""
    axis: Vector
    """Where its z points."""
    x_direction: Vector
    """Its x points as near to this as it can."""
    scale: float
    """Enlarges it about its origin."""
    segments: int
    """Facets in a whole turn. Default 48."""
    unit: Unit
    """Default: that of what it is made from, or else "mm"."""


class Shape(Handle):
    """A primitive, a mesh or a B-rep in its place, or a Boolean of others:

        plate = Shape.box((40, 20, 5)) - Shape.cylinder(4, 5, origin=(10, 10, 0))

    `|`, `&` and `-` are union, intersection and difference. Every kind takes the keywords of
    `Placement`. Angles are in degrees. With `sheet`, a solid gives only its side walls.
    """

    _free = _capi.shape_free

    def __init__(self, source: Brep | Mesh, *, sheet: bool = False, **place: Unpack[Placement]):
        """The shape of a B-rep or a mesh, which must be closed unless it is a `sheet`."""
        if not isinstance(source, Brep | Mesh):
            raise TypeError(f"source must be a Brep or a Mesh, not {type(source).__name__}")
        kind = "brep" if isinstance(source, Brep) else "mesh"
        definition = _define(kind, place, source.info.unit, is_sheet=sheet, **{kind: source})
        self._create(_capi.shape_create, definition)

    @classmethod
    def _of(cls, kind: ShapeKind, place: Placement, unit: Unit = "mm", **members: Any) -> Shape:
        return cls._make(_capi.shape_create, _define(kind, place, unit, **members))

    @classmethod
    def _on(cls, kind: ShapeKind, place: Placement, profile: Contours, **members: Any) -> Shape:
        unit = profile.info.unit if isinstance(profile, Contours) else "mm"
        return cls._of(kind, place, unit, profile=profile, **members)

    @classmethod
    def box(cls, extents: Vector, *, sheet: bool = False, **place: Unpack[Placement]) -> Shape:
        """From its origin to `extents`."""
        return cls._of("box", place, extents=extents, is_sheet=sheet)

    @classmethod
    def cylinder(
        cls, radius: float, height: float, *, sheet: bool = False, **place: Unpack[Placement]
    ) -> Shape:
        """From its origin up z."""
        return cls._of("cylinder", place, radius=radius, height=height, is_sheet=sheet)

    @classmethod
    def cone(
        cls,
        radius: float,
        height: float,
        *,
        top_radius: float = 0,
        sheet: bool = False,
        **place: Unpack[Placement],
    ) -> Shape:
        """From its origin up z."""
        sizes = {"radius": radius, "height": height, "top_radius": top_radius}
        return cls._of("cone", place, "mm", **sizes, is_sheet=sheet)

    @classmethod
    def sphere(cls, radius: float, *, sheet: bool = False, **place: Unpack[Placement]) -> Shape:
        """About its origin."""
        return cls._of("sphere", place, radius=radius, is_sheet=sheet)

    @classmethod
    def torus(
        cls, radius: float, tube_radius: float, *, sheet: bool = False, **place: Unpack[Placement]
    ) -> Shape:
        """A tube on a circle about z."""
        return cls._of("torus", place, radius=radius, tube_radius=tube_radius, is_sheet=sheet)

    @classmethod
    def extrusion(
        cls,
        profile: Contours,
        height: float,
        *,
        draft: float = 0,
        sheet: bool = False,
        **place: Unpack[Placement],
    ) -> Shape:
        """`profile` raised up z, with its walls leaning in by `draft`."""
        return cls._on("extrusion", place, profile, height=height, draft=draft, is_sheet=sheet)

    @classmethod
    def revolution(
        cls,
        profile: Contours,
        angle: float = 360,
        *,
        sheet: bool = False,
        **place: Unpack[Placement],
    ) -> Shape:
        """`profile`, with its x as the radius and its y as z, turned about z."""
        return cls._on("revolution", place, profile, angle=angle, is_sheet=sheet)

    @classmethod
    def sweep(
        cls,
        profile: Contours,
        path: ArrayLike,
        *,
        bend_radius: float = 0,
        sheet: bool = False,
        **place: Unpack[Placement],
    ) -> Shape:
        """`profile` carried along rows of x, y and z, whose corners are mitred or else rounded."""
        return cls._on("sweep", place, profile, path=path, bend_radius=bend_radius, is_sheet=sheet)

    @classmethod
    def sheet(cls, profile: Contours, **place: Unpack[Placement]) -> Shape:
        """`profile` as a flat sheet."""
        return cls._on("sheet", place, profile)

    @classmethod
    def wire(cls, path: ArrayLike, *, bend_radius: float = 0, **place: Unpack[Placement]) -> Shape:
        """Rows of x, y and z as a wire."""
        return cls._of("wire", place, path=path, bend_radius=bend_radius)

    def _combine(self, kind: ShapeKind, others: tuple[Shape, ...], place: Placement) -> Shape:
        operands = [self, *others]
        return Shape._of(kind, place, self.unit, operands=operands, operand_count=len(operands))

    def union(self, *others: Shape) -> Shape:
        """What is in any."""
        return self._combine("union", others, {})

    def intersection(self, *others: Shape) -> Shape:
        """What is in all."""
        return self._combine("intersection", others, {})

    def difference(self, *others: Shape) -> Shape:
        """This, less the others."""
        return self._combine("difference", others, {})

    def placed(self, **place: Unpack[Placement]) -> Shape:
        """The same solid, moved."""
        return self._combine("union", (), place)

    def __or__(self, other: Shape) -> Shape:
        return self.union(other)

    def __and__(self, other: Shape) -> Shape:
        return self.intersection(other)

    def __sub__(self, other: Shape) -> Shape:
        return self.difference(other)

    @property
    def kind(self) -> ShapeKind:
        """Such as "box" or "union"."""
        return from_c(self._get(_capi.shape_get_definition), "kind")  # type: ignore[no-any-return]

    @property
    def unit(self) -> Unit:
        """What its coordinates measure."""
        return self.info.unit

    @cached_property
    def info(self) -> ShapeInfo:
        """Its dimension, and a box round it."""
        return self._report(ShapeInfo, _capi.shape_get_info)

    def nearest(self, points: ArrayLike) -> tuple[Reals, Reals]:
        """The nearest points of a solid's true boundary, and their distances, negative inside."""
        listed, leading = point_rows(points)
        found = self._copy(_capi.shape_find_nearest, listed, shape=(*leading, 4), dtype=np.float64)
        return found[..., :3], found[..., 3]

    def to_mesh(self) -> Mesh:
        """A solid's facets."""
        return Mesh._make(_capi.shape_to_mesh, self)

    def to_brep(self) -> Brep:
        """A solid with its faces on their true surfaces."""
        return Brep._make(_capi.shape_to_brep, self)

    def save(self, path: FilePath, *, name: str | None = None) -> None:
        """Writes a solid's B-rep, as `Brep.save` does."""
        self.to_brep().save(path, name=name)

    def __repr__(self) -> str:
        extents = np.subtract(self.info.high, self.info.low)
        return self._show(self.kind, f"within {'x'.join(f'{e:g}' for e in extents)} {self.unit}")


def _define(kind: str, place: Placement, unit: Unit, **members: Any) -> _capi.ShapeDefinition:
    check_keywords(Placement, place)
    return fill(_capi.ShapeDefinition, kind=kind, **{"unit": unit, **place}, **members)


def point_rows(points: ArrayLike) -> tuple[Any, tuple[int, ...]]:
    """An array whose last index is x, y and z, as rows; and the extents of its other indices."""
    array = np.atleast_1d(np.asarray(points))
    return array.reshape(-1, array.shape[-1] or 3), array.shape[:-1]

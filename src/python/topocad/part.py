"""Moulded parts: one model that gives the solid for design and the mid-surface for analysis."""

import ctypes
import functools
import math
import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from os import fsencode
from typing import Any, Concatenate, NoReturn, ParamSpec, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import FilePath, Vector, decode, extension, fill, record, require, update
from ._writing import DECK_FILES
from .analysis import AnalysisMesh
from .brep import Brep
from .choices import SheetSide
from .context import call
from .contours import Contours
from .errors import ArgumentError
from .feature_type import FeatureType
from .merged_set import MergedSet
from .reports import PartInfo
from .shape import Shape
from .sheet import Sheet

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True)
class PartFeature:
    """A feature as it stands now. The base has the type "base"."""

    id: int
    """What `Brep.face_ids` gives for its faces."""
    name: str
    type: str
    parents: tuple[str, ...]
    origin: tuple[float, float, float]
    axis: tuple[float, float, float]
    x_direction: tuple[float, float, float]
    parameters: dict[str, float]


@dataclass(frozen=True)
class Interaction:
    """Two features whose solids meet, where neither descends from the other."""

    features: tuple[str, str]
    dimension: int
    """3 if they overlap; 2, 1 or 0 if they touch."""
    measure: float
    """The volume, area, length or number of points that they share."""


def _exclusive(method: Callable[Concatenate["Part", P], T]) -> Callable[Concatenate["Part", P], T]:
    """A part changes, even when it is asked for a result, so threads take turns with it."""

    @functools.wraps(method)
    def locked(part: "Part", /, *arguments: P.args, **options: P.kwargs) -> T:
        with part._lock:
            if part._is_busy:
                raise ArgumentError("a part cannot be used from a callback of its own call")
            try:
                part._is_busy = True
                return method(part, *arguments, **options)
            finally:
                part._is_busy = False

    return locked


def _parameters_of(feature: _capi.PartFeature) -> dict[str, float]:
    names = feature.parameter_names[: feature.parameter_count]
    return dict(zip(map(decode, names), feature.parameter_values, strict=False))


def _parameter_members(parameters: Mapping[str, float]) -> dict[str, Any]:
    return {
        "parameter_names": list(parameters),
        "parameter_values": list(parameters.values()),
        "parameter_count": len(parameters),
    }


def _base_members(base: Shape | Sheet, mid_surface: Shape | Iterable[Shape]) -> dict[str, Any]:
    sheets = [mid_surface] if isinstance(mid_surface, Shape) else list(mid_surface)
    member = "sheet" if isinstance(base, Sheet) else "solid"
    return {member: base, "mid_surface": sheets or None, "mid_surface_count": len(sheets)}


class Part(Handle):
    """A base, and named features in the order in which they add and cut:

        part = Part(Sheet(Contours.rectangle((60, 40))), thickness=2)
        part.add("boss", "boss", origin=(10, 0, 1), diameter=8, height=12, wall_thickness=2)
        part.save("part.step")
        part.save("part.inp", mesh_size=3)

    The base is a `Sheet` that is thickened on its `side`, or a solid `Shape`, which can be meshed
    only with the sheets of its `mid_surface`. `segments` is the facets in a turn of any feature.

    Unlike every other class, a part changes. A call that fails leaves it as it was. Deleting does
    no geometry; after any additions and edits, the next result merges the part once.
    """

    _free = _capi.part_free
    _kept: list[_capi.PartType]

    def __init__(
        self,
        base: Shape | Sheet,
        *,
        thickness: float | None = None,
        side: SheetSide = "both",
        mid_surface: Shape | Iterable[Shape] = (),
        name: str = "base",
        segments: int | None = None,
    ) -> None:
        given = fill(_capi.PartBase, thickness=thickness, side=side, name=name, segments=segments)
        self._start(_capi.part_create, update(given, **_base_members(base, mid_surface)), types=[])

    def _start(self, function: Any, *arguments: object, types: list[_capi.PartType]) -> "Part":
        self._lock, self._is_busy = threading.RLock(), False
        return self._create(function, *arguments, keep=types)

    @classmethod
    def load(cls, path: FilePath, *, types: Iterable[FeatureType] = ()) -> "Part":
        """Reads a JSON model, which may use your own `types`."""
        structs = [require(kind, FeatureType, "a type")._struct() for kind in types]
        options = fill(_capi.PartReadOptions, types=structs, type_count=len(structs))
        return cls._empty()._start(_capi.part_read, fsencode(path), options, types=structs)

    def _id(self, name: str) -> int:
        return int(self._get(_capi.part_find_feature, name))

    def _name(self, id: int) -> str:
        return decode(self._get(_capi.part_get_feature, id).name)

    def _parent_members(self, parents: str | Iterable[str] | None) -> dict[str, Any]:
        if parents is None:
            return {}
        ids = [self._id(name) for name in ([parents] if isinstance(parents, str) else parents)]
        return {"parents": ids, "parent_count": len(ids)}

    @_exclusive
    def register(self, feature_type: FeatureType) -> None:
        """Lets its features be of one more type."""
        self._kept.append(struct := require(feature_type, FeatureType, "feature_type")._struct())
        call(_capi.part_register_type, self, struct)

    @_exclusive
    def add(
        self,
        /,
        name: str,
        type: str,
        *,
        parents: str | Iterable[str] | None = None,
        origin: Vector | None = None,
        axis: Vector | None = None,
        x_direction: Vector | None = None,
        profile: Contours | None = None,
        path: ArrayLike | None = None,
        shape: Shape | None = None,
        **parameters: float,
    ) -> None:
        """Adds a feature at `origin`, with its `axis` pointing out of the face that carries it.

        It is deleted with the last of its `parents`, which default to the base. The built-in types
        take these, with angles in degrees and the optional ones after the semicolon:

        - "rib": length (along x), height, thickness; draft, fillet_radius, embed.
        - "pin": diameter, height; draft, fillet_radius, embed.
        - "boss": those of a pin; wall_thickness, floor_thickness.
        - "hole": diameter; depth, draft, overcut.
        - "pocket": depth, length and width or a profile; corner_radius, draft, overcut.
        - "gate": length, diameter or a profile; draft, embed.
        - "runner": a path, diameter or a profile; bend_radius.
        - "protrusion" and "depression": a shape.
        """
        feature = fill(_capi.PartFeature, name=name, type=type, **_parameter_members(parameters))
        update(feature, origin=origin, axis=axis, x_direction=x_direction)
        update(feature, profile=profile, path=path, shape=shape, **self._parent_members(parents))
        call(_capi.part_add_feature, self, feature, None)

    @_exclusive
    def edit(
        self,
        /,
        name: str,
        *,
        parents: str | Iterable[str] | None = None,
        origin: Vector | None = None,
        axis: Vector | None = None,
        x_direction: Vector | None = None,
        profile: Contours | None = None,
        path: ArrayLike | None = None,
        shape: Shape | None = None,
        **parameters: float,
    ) -> None:
        """Changes what is given of a feature, which keeps its place in the order."""
        feature = self._get(_capi.part_get_feature, id := self._id(name))
        update(feature, **_parameter_members(_parameters_of(feature) | parameters))
        update(feature, origin=origin, axis=axis, x_direction=x_direction)
        update(feature, profile=profile, path=path, shape=shape, **self._parent_members(parents))
        call(_capi.part_set_feature, self, id, feature)

    @_exclusive
    def edit_base(
        self,
        base: Shape | Sheet | None = None,
        *,
        thickness: float | None = None,
        side: SheetSide | None = None,
        mid_surface: Shape | Iterable[Shape] = (),
        segments: int | None = None,
    ) -> None:
        """Changes what is given of the base. A `mid_surface` comes with a new `base`."""
        given = self._get(_capi.part_get_base)
        if base is not None:
            given.solid = given.sheet = given.mid_surface = None
            update(given, **_base_members(base, mid_surface))
        elif mid_surface:
            raise ArgumentError("give the base that the mid_surface lies in as well")
        update(given, thickness=thickness, side=side, segments=segments)
        call(_capi.part_set_base, self, given)

    @_exclusive
    def delete(self, name: str) -> None:
        """Deletes a feature, and every feature that is then left without a parent."""
        call(_capi.part_delete_feature, self, self._id(name))

    @property
    @_exclusive
    def info(self) -> PartInfo:
        """Its unit and number of features, and whether it can be meshed."""
        return self._report(PartInfo, _capi.part_get_info)

    def _feature(self, id: int) -> PartFeature:
        given = self._get(_capi.part_get_feature, id)
        parents = tuple(map(self._name, given.parents[: given.parent_count]))
        return record(PartFeature, given, id=id, parents=parents, parameters=_parameters_of(given))

    @_exclusive
    def features(self) -> dict[str, PartFeature]:
        """The base and the features by name, in order."""
        count = self._get(_capi.part_get_info).features
        ids = self._copy(_capi.part_copy_feature_ids, shape=count).tolist()
        return {feature.name: feature for feature in map(self._feature, ids)}

    @_exclusive
    def interactions(self) -> list[Interaction]:
        """The features that overlap or touch, other than a feature and its ancestors."""
        count = self._get(_capi.part_copy_interactions, 0, None, None)
        rows, measures = np.empty((count, 3), np.int64), np.empty(count)
        call(_capi.part_copy_interactions, self, rows.size, rows, measures, ctypes.c_int64())
        return [
            Interaction((self._name(first), self._name(second)), dimension, measure)
            for (first, second, dimension), measure in zip(
                rows.tolist(), measures.tolist(), strict=True
            )
        ]

    @_exclusive
    def facet_volume(self) -> float:
        """The volume inside the solid's facets, which needs no B-rep."""
        return float(self._get(_capi.part_get_facet_volume))

    @_exclusive
    def to_brep(self) -> Brep:
        """The solid, on its true surfaces."""
        return Brep._make(_capi.part_to_brep, self)

    @_exclusive
    def to_abstract_model(self, mesh_size: float | None = None) -> Brep:
        """The sheets and wires that stand for it in a mesh of this size."""
        size = math.nan if mesh_size is None else mesh_size
        return Brep._make(_capi.part_to_abstract_model, self, size)

    @_exclusive
    def to_analysis_mesh(
        self,
        mesh_size: float | None = None,
        *,
        material: str | None = None,
        youngs_modulus: float | None = None,
        poisson_ratio: float | None = None,
        density: float | None = None,
    ) -> AnalysisMesh:
        """Meshes that model, by default at 1/40 of its size, with a set for each feature.

        The material's constants are in the solver's units. The defaults are those of ABS.
        """
        options = fill(
            _capi.AnalysisOptions,
            mesh_size=mesh_size,
            material=material,
            youngs_modulus=youngs_modulus,
            poisson_ratio=poisson_ratio,
            density=density,
        )
        return AnalysisMesh._make(_capi.part_to_analysis_mesh, self, options)

    @_exclusive
    def to_merged_set(self) -> MergedSet:
        """The merged set of all its solids and abstract models, with the solid selected."""
        return MergedSet._make(_capi.part_to_merged_set, self)

    @_exclusive
    def operands(self, name: str) -> range:
        """A feature's operands in that set: its solid, and then its models."""
        first = ctypes.c_int64()
        count = self._get(_capi.part_get_operands, self._id(name), first)
        return range(first.value, first.value + count)

    @_exclusive
    def _save_model(self, path: FilePath) -> None:
        call(_capi.part_write, self, fsencode(path))

    def save(
        self, path: FilePath, *, name: str | None = None, mesh_size: float | None = None
    ) -> None:
        """Writes the model (.json), its analysis mesh (.inp, .bdf, .nas, .msh, .vtu), or its solid
        (.step, .stl, .obj, .png). The `save` of each of those has more options."""
        if extension(path) == ".json":
            self._save_model(path)
        elif extension(path) in DECK_FILES:
            self.to_analysis_mesh(mesh_size).save(path, name=name)
        else:
            self.to_brep().save(path, name=name)

    def __copy__(self) -> NoReturn:
        raise TypeError("a Part cannot be copied; save it, and load it again")

    def __deepcopy__(self, memo: object) -> NoReturn:
        self.__copy__()

    def __repr__(self) -> str:
        return self._show(f"a base and {counted(self.info.features - 1, 'feature')}")

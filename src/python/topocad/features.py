"""Machining features: the holes, pockets, slots, steps and bosses of a part."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import FilePath, Integers, record, word_for
from .brep import Brep
from .choices import FeatureClass, FeatureKind
from .reports import FeaturesInfo, GraphInfo


@dataclass(frozen=True)
class Feature:
    """One feature, in its B-rep's unit. A size that does not apply is NaN."""

    kind: FeatureKind
    """How it opens, such as "blind_hole" or "slot"."""
    feature_class: FeatureClass
    """Its class in the MFCAD++ data set, such as "rectangular_pocket"."""
    parent: int | None
    """The feature that it opens on or stands on."""
    faces: tuple[int, ...]
    """Its faces, from 0. `Brep.face_ids` gives their numbers in the STEP file."""
    entrance_faces: tuple[int, ...]
    """The faces that it opens on or stands on."""
    axis: tuple[float, float, float]
    """The unit direction from it to the tool: out of a hole, up a boss."""
    position: tuple[float, float, float]
    """The middle of its mouth, or of a boss's top."""
    diameter: float
    depth: float
    """Along the axis, without a drill's point; a boss's height."""
    width: float
    length: float
    counterbore_diameter: float
    counterbore_depth: float
    countersink_diameter: float
    countersink_angle: float
    """The included angle, in degrees."""


class Graph(Handle):
    """Which faces of a B-rep meet, and how."""

    _free = _capi.graph_free

    def __init__(self, brep: Brep) -> None:
        self._create(_capi.brep_to_graph, brep)

    @classmethod
    def from_edges(cls, faces: int, edges: ArrayLike, *, first_index: int = 0) -> "Graph":
        """A graph without geometry, from rows like those of `edges()`."""
        return cls._make(_capi.graph_create, faces, edges, first_index)

    @cached_property
    def info(self) -> GraphInfo:
        """Its counts."""
        return self._report(GraphInfo, _capi.graph_get_info)

    def edges(self) -> Integers:
        """Rows of two faces and how they meet: -1 concave, 0 smooth or 1 convex."""
        return self._copy(_capi.graph_copy_edges, shape=(self.info.edges, 3))

    def cut_nodes(self) -> Integers:
        """The faces without which others fall apart."""
        return self._copy(_capi.graph_copy_cut_nodes, shape=self.info.cut_nodes)

    def __repr__(self) -> str:
        return self._show(counted(self.info.faces, "face"), counted(self.info.edges, "edge"))


class Features(Handle, Sequence[Feature]):
    """The sequence of the features in a graph. A face belongs to one at most."""

    _free = _capi.features_free

    def __init__(self, graph: Graph) -> None:
        self._create(_capi.graph_find_features, graph)

    @cached_property
    def info(self) -> FeaturesInfo:
        """The numbers of features and of the part's faces."""
        return self._report(FeaturesInfo, _capi.features_get_info)

    def classes(self) -> list[FeatureClass]:
        """The class of every face of the part. That of a face of no feature is "stock"."""
        codes = self._copy(_capi.features_copy_classes, shape=self.info.faces, dtype=np.int32)
        return [word_for(_capi.FEATURE_CLASS, code) for code in codes.tolist()]

    def _feature(self, index: int) -> Feature:
        found = self._get(_capi.features_get_feature, index)
        faces = self._copy(_capi.features_copy_faces, index, shape=found.faces)
        mouth = self._copy(_capi.features_copy_entrance_faces, index, shape=found.entrance_faces)
        return record(
            Feature,
            found,
            parent=found.parent if found.parent >= 0 else None,
            faces=tuple(faces.tolist()),
            entrance_faces=tuple(mouth.tolist()),
        )

    def __len__(self) -> int:
        return self.info.features

    @overload
    def __getitem__(self, index: int) -> Feature: ...
    @overload
    def __getitem__(self, index: slice) -> list[Feature]: ...
    def __getitem__(self, index: int | slice) -> Feature | list[Feature]:
        chosen = range(len(self))[index]
        return self._feature(chosen) if isinstance(chosen, int) else [*map(self._feature, chosen)]

    def __repr__(self) -> str:
        return self._show(f"{len(self)} on {counted(self.info.faces, 'face')}")


def find_features(part: Brep | Graph | FilePath) -> Features:
    """Recognises the machining features of a solid or a STEP file.

    holes = [f for f in topocad.find_features("part.step") if f.kind == "through_hole"]
    """
    if not isinstance(part, Graph):
        part = Graph(part if isinstance(part, Brep) else Brep.load(part))
    return Features(part)

"""Types of feature of your own, for moulded parts."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from . import _capi
from ._marshal import Reals, copy_of, fill, record
from .choices import PartRole, Unit
from .context import call, serve
from .contours import Contours
from .shape import Shape


@dataclass(frozen=True, eq=False)
class FeatureRequest:
    """What a type is asked to build, standing on its own xy plane or cutting down from it."""

    parameters: dict[str, float]
    """All of the type's, with its defaults filled in."""
    profile: Contours | None
    path: Reals | None
    shape: Shape | None
    reach: float
    """How long an extension should be. 0 if the part has no mid-surface, and needs no models."""
    unit: Unit
    segments: int


@dataclass(frozen=True)
class FeatureModel:
    """A sheet or a wire that stands for a feature in analysis; for a cut, a solid.

    An "extension" carries one on into other features, as far as the first model that it meets.
    """

    shape: Shape
    role: PartRole = "abstract"
    thickness: float = 0
    """Of a sheet, or of what a cut leaves."""
    diameter: float = 0
    """Of the beams on a wire."""
    bore: float = 0
    min_mesh_size: float = 0
    """It is used in meshes above this size, and up to `max_mesh_size`."""
    max_mesh_size: float = math.inf


def _own_copy(lent: Any) -> Contours:
    profile = Contours._lent(lent, None)
    return Contours.from_edges(profile.edges(), unit=profile.info.unit)


@dataclass(frozen=True, eq=False)
class FeatureType:
    """A type for `Part.register` and `Part.load`. Files hold only its name and parameters."""

    name: str
    parameters: Mapping[str, float | None]
    """The default of each, or None if it must be given."""
    build: Callable[[FeatureRequest], Shape | Iterable[Shape | FeatureModel]]
    """Gives the feature's one solid, and any models."""
    is_cut: bool = False

    def _request(self, request: _capi.PartRequest) -> FeatureRequest:
        """What the library lends is copied, as `build` may keep it."""
        given = request.feature.contents
        return record(
            FeatureRequest,
            request,
            parameters=dict(zip(self.parameters, request.values, strict=False)),
            profile=_own_copy(given.profile) if given.profile else None,
            path=copy_of(given.path.contents) if given.path else None,
            shape=Shape._lent(given.shape, None).placed() if given.shape else None,
        )

    def _build(self, request: Any, builder: Any) -> None:
        built = self.build(self._request(request.contents))
        for each in [built] if isinstance(built, Shape) else built:
            model = each if isinstance(each, FeatureModel) else FeatureModel(each, "solid")
            call(_capi.part_builder_add, builder, fill(_capi.PartModel, **vars(model)))

    def _struct(self) -> _capi.PartType:
        def build(_user: object, _context: object, request: Any, builder: Any) -> int:
            return serve(lambda: self._build(request, builder))

        return fill(
            _capi.PartType,
            name=self.name,
            is_cut=self.is_cut,
            parameter_names=list(self.parameters),
            parameter_defaults=[math.nan if v is None else v for v in self.parameters.values()],
            parameter_count=len(self.parameters),
            build=_capi.PartTypeBuild(build),
        )

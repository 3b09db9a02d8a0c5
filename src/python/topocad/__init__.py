"""Carries geometry between optimisers, CAD and analysis.

    topocad.convert(rho).save("part.step")

- `convert` turns densities into a smooth solid. `Field` and `NodeImage` are its stages.
- `find_features` recognises a solid's holes, pockets, slots, steps and bosses.
- `defeature` removes small details before meshing.
- `HObject` is a solid whose material varies through space.
- `Part` is a moulded part, which gives both a solid and a shell mesh.

They share `Brep`, `Mesh`, `Contours` and `Shape`. `Context` sets threads, memory and progress.
"""

from . import choices, reports
from ._capi import VERSION as __version__
from .analysis import AnalysisMesh
from .brep import Brep
from .composition import Composition, Entity, Grader
from .context import Context
from .contours import Contours, Curve
from .conversion import Conversion, convert
from .details import Defeaturing, Detail, Raster, defeature
from .errors import (
    ArgumentError,
    CancelledError,
    DataError,
    Error,
    FileError,
    GeometryError,
    LimitError,
    OutOfMemoryError,
    TopocadWarning,
)
from .feature_type import FeatureModel, FeatureRequest, FeatureType
from .features import Feature, Features, Graph, find_features
from .field import Field, NodeImage
from .hobject import Band, Blend, HObject, Measures, Samples
from .merged_set import MergedSet
from .mesh import Mesh
from .palette import Material, Palette
from .part import Interaction, Part, PartFeature
from .shape import Placement, Shape
from .sheet import Frame, Sheet

__all__ = [
    "AnalysisMesh",
    "ArgumentError",
    "Band",
    "Blend",
    "Brep",
    "CancelledError",
    "Composition",
    "Context",
    "Contours",
    "Conversion",
    "Curve",
    "DataError",
    "Defeaturing",
    "Detail",
    "Entity",
    "Error",
    "Feature",
    "FeatureModel",
    "FeatureRequest",
    "FeatureType",
    "Features",
    "Field",
    "FileError",
    "Frame",
    "GeometryError",
    "Grader",
    "Graph",
    "HObject",
    "Interaction",
    "LimitError",
    "Material",
    "Measures",
    "MergedSet",
    "Mesh",
    "NodeImage",
    "OutOfMemoryError",
    "Palette",
    "Part",
    "PartFeature",
    "Placement",
    "Raster",
    "Samples",
    "Shape",
    "Sheet",
    "TopocadWarning",
    "__version__",
    "choices",
    "convert",
    "defeature",
    "find_features",
    "reports",
]

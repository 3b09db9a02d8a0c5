"""The two jobs for which the package does more than its peer, through its own low-level layer."""

from typing import Any

import numpy as np
import topocad
from numpy.typing import NDArray
from topocad import _capi
from topocad._marshal import fill
from topocad.context import call


def convert_to_mesh(field: topocad.Field) -> topocad.Mesh:
    """Every default stage, but no report: node densities, threshold, members, specks and volume."""
    mesh = topocad.Mesh._empty()
    outputs = fill(_capi.ConvertOutputs, mesh=mesh._as_parameter_)
    call(_capi.field_convert, field, None, outputs, None)
    return mesh


def sample_into(fractions: NDArray[np.float32], hobject: topocad.HObject, **voxels: Any) -> None:
    """Fills an array that exists, indexed [material, z, y, x]."""
    grid = fill(_capi.Voxels, shape=fractions.shape[:0:-1], **voxels)
    call(_capi.hobject_sample, hobject, grid, fractions.size, fractions)

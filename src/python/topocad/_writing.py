"""The options that the writers of several kinds of shape share."""

from collections.abc import Sequence
from typing import Any

from . import _capi
from ._marshal import Colour, Vector, fill, rgb

SOLID_FILES = (".step", ".stp", ".iges", ".igs")
MESH_FILES = (".stl", ".obj")
CURVE_FILES = (".dxf", ".ibl", ".svg")
DECK_FILES = (".inp", ".bdf", ".nas", ".msh", ".vtu")


def colouring(colours: Sequence[Colour] | None) -> dict[str, Any]:
    listed = None if colours is None else [rgb(colour) for colour in colours]
    return {"face_colours": listed, "face_colour_count": len(listed or ())}


def picture(
    view: Vector | None, size: tuple[int, int] | None, colours: Sequence[Colour] | None = None
) -> _capi.PictureOptions:
    width, height = size or (None, None)
    return fill(_capi.PictureOptions, eye=view, width=width, height=height, **colouring(colours))

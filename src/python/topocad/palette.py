"""The materials of a graded object, and the properties of their mixtures."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle
from ._marshal import Colour, Reals, choose, copy_of, decode, fill, rgb
from .choices import Property, Rule
from .errors import ArgumentError

ANY_COLOUR = 0xFFFFFFFF


@dataclass(frozen=True, kw_only=True)
class Material:
    """An isotropic material, in SI units whatever the unit of length. NaN is unknown."""

    density: float = math.nan
    youngs_modulus: float = math.nan
    poisson_ratio: float = math.nan
    conductivity: float = math.nan
    specific_heat: float = math.nan
    expansion: float = math.nan
    colour: Colour | None = None
    """As "#rrggbb" or 0xRRGGBB. By default one is chosen."""


def numbers_of(wanted: Iterable[str], names: list[str]) -> list[int]:
    listed = list(wanted)
    for name in listed:
        if name not in names:
            raise ArgumentError(f"there is no material {name!r} among {', '.join(names)}")
    return [names.index(name) for name in listed]


class Palette(Handle):
    """Primary materials, and named mixtures of them by volume:

    Palette({"steel": Material(density=7850), "zirconia": Material(density=5700)},
            mixtures={"cermet": {"steel": 0.3, "zirconia": 0.7}})

    A list of names will do where no property is needed.
    """

    _free = _capi.palette_free

    def __init__(
        self,
        materials: Mapping[str, Material] | Iterable[str],
        mixtures: Mapping[str, Mapping[str, float]] | None = None,
    ) -> None:
        if not isinstance(materials, Mapping):
            listed = [materials] if isinstance(materials, str) else materials
            materials = dict.fromkeys(listed, Material())
        mixtures = mixtures or {}
        shares = np.zeros((len(mixtures), len(materials)))
        for row, mixture in zip(shares, mixtures.values(), strict=True):
            row[numbers_of(mixture, list(materials))] = list(mixture.values())
        definition = fill(
            _capi.PaletteDefinition,
            primary_count=len(materials),
            mixture_count=len(mixtures),
            names=[*materials, *mixtures],
            properties=[[getattr(m, name) for name in _capi.PROPERTY] for m in materials.values()],
            mixtures=shares if mixtures else None,
            colours=[ANY_COLOUR if m.colour is None else rgb(m.colour) for m in materials.values()],
        )
        self._create(_capi.palette_create, definition)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Those of the primary materials, and then of the mixtures."""
        made = self._get(_capi.palette_get_definition)
        return tuple(map(decode, made.names[: made.primary_count + made.mixture_count]))

    @property
    def materials(self) -> dict[str, Material]:
        """The primary materials, in the order that fractions have."""
        made = self._get(_capi.palette_get_definition)
        return {
            self.names[index]: Material(
                **dict(zip(_capi.PROPERTY, row, strict=False)), colour=made.colours[index]
            )
            for index, row in enumerate(copy_of(made.properties.contents).tolist())
        }

    def mix(self, property: Property, fractions: ArrayLike, *, rule: Rule = "linear") -> Reals:
        """A property for each row of primary fractions, such as `HObject.evaluate` gives."""
        shares = np.atleast_1d(np.asarray(fractions))
        return self._copy(
            _capi.palette_mix,
            choose(_capi.PROPERTY, property, "property"),
            choose(_capi.RULE, rule, "rule"),
            shares.reshape(-1, shares.shape[-1]),
            shape=shares.shape[:-1],
            dtype=np.float64,
        )

    def __repr__(self) -> str:
        return self._show(*self.names)

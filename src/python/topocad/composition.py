"""Compositions: how much of each material there is at any point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle
from ._marshal import Reals, Vector, fill, from_c, require, rows
from .choices import CompositionKind, EntityKind, Grading
from .context import serve
from .contours import Contours
from .errors import ArgumentError
from .field import Field
from .palette import Palette, numbers_of
from .shape import Shape


@dataclass(frozen=True, eq=False)
class Entity:
    """Something to measure distances from: part of a solid's boundary, or a profile's outline."""

    source: Shape | Contours
    kind: EntityKind = "boundary"
    picks: ArrayLike | None = None
    """Points, each of which picks the nearest shell, face, edge or vertex."""
    exponent: float = 1
    """Of its distance in a blend."""

    def _struct(self) -> _capi.Entity:
        member = "profile" if isinstance(self.source, Contours) else "shape"
        entity = {member: self.source, "picks": rows(self.picks), "exponent": self.exponent}
        return fill(_capi.Entity, kind=self.kind, **entity)


@dataclass(frozen=True)
class Grader:
    """A grading of your own. A saved model holds only its name and parameters."""

    name: str
    grade: Callable[[Reals, Reals], ArrayLike]
    """`grade(coordinates, parameters)` gives a row of fractions for each row of coordinates: x, y,
    z and then those of the composition's kind. It runs on the calling thread."""

    def _struct(self) -> _capi.Grader:
        def fill_fractions(*arguments: Any) -> None:
            parameters, parameter_count, count, coordinates, width, fractions, materials = arguments
            given = np.ctypeslib.as_array(coordinates, (count, width)).copy()
            shares = self.grade(given, np.array(parameters[:parameter_count]))
            np.ctypeslib.as_array(fractions, (count, materials))[:] = shares

        grade = _capi.GraderGrade(lambda _, *arguments: serve(lambda: fill_fractions(*arguments)))
        return fill(_capi.Grader, name=self.name, grade=grade)


def _grading_of(**given: object) -> Any:
    """The first that has all that it needs."""
    needs = {
        "callback": ["grader"],
        "formula": ["formulas"],
        "table": ["stops", "fractions"],
        "power": ["stops", "exponent"],
        "linear": ["stops"],
        "direct": [],
    }
    return next(key for key, names in needs.items() if all(given[n] is not None for n in names))


class Composition(Handle):
    """Turns a point into coordinates by its `kind`, and those into fractions of `materials`:

        Composition("cylindrical", palette, ["zirconia", "steel"], stops=[21, 29])

    The keywords are the keys of a composition in a JSON model. Beside x, y and z, the kinds have:

    - "constant" and "cartesian": no more. The first is one material, or one row of `fractions`.
    - "cylindrical": r and theta. "spherical": r, theta and phi.
    - "distance": d, to the nearest of `entities`.
    - "blend" and "field": u1, u2, ..., the weights of `entities` or the values of `fields`.

    Unless it is named, the `grading` follows from what is given. With `stops` it is "linear" in
    one `coordinate`, or "power" with an `exponent`, or a "table" of `fractions`. Or it has
    `formulas`, or a `grader` and its `parameters`. Otherwise u1, u2, ... are the fractions.
    """

    _free = _capi.composition_free

    def __init__(
        self,
        kind: CompositionKind,
        palette: Palette,
        materials: str | Sequence[str],
        *,
        grading: Grading | None = None,
        coordinate: str | None = None,
        stops: ArrayLike | None = None,
        exponent: float | None = None,
        fractions: ArrayLike | None = None,
        formulas: Sequence[str] | None = None,
        grader: Grader | None = None,
        parameters: ArrayLike | None = None,
        entities: Sequence[Entity | Shape | Contours] = (),
        fields: Sequence[Field] = (),
        origin: Vector | None = None,
        axis: Vector | None = None,
        x_direction: Vector | None = None,
    ) -> None:
        numbers = numbers_of(
            [materials] if isinstance(materials, str) else materials, [*palette.names]
        )
        if formulas is not None and (isinstance(formulas, str) or len(formulas) != len(numbers)):
            raise ArgumentError(f"formulas must list one for each of the {len(numbers)} materials")
        graded = {
            "stops": stops,
            "exponent": exponent,
            "fractions": rows(fractions),
            "formulas": None if formulas is None else list(formulas),
            "grader": grader and require(grader, Grader, "grader")._struct(),
        }
        definition = fill(
            _capi.CompositionDefinition,
            kind=kind,
            palette=palette,
            materials=numbers,
            material_count=len(numbers),
            grading=grading or _grading_of(**graded),
            coordinate=coordinate,
            parameters=parameters,
            entities=[(e if isinstance(e, Entity) else Entity(e))._struct() for e in entities],
            entity_count=len(entities),
            fields=list(fields),
            field_count=len(fields),
            origin=origin,
            axis=axis,
            x_direction=x_direction,
            **graded,
        )
        self._create(_capi.composition_create, definition, keep=(graded["grader"], *fields))

    def swept(self, sweep: Shape) -> "Composition":
        """Carries it along a `Shape.sweep`, at the profile's x and y, with the length as z."""
        definition = fill(_capi.CompositionDefinition, kind="sweep", sweep=sweep, section=self)
        return Composition._make(_capi.composition_create, definition, keep=self)

    def __repr__(self) -> str:
        made = self._get(_capi.composition_get_definition)
        return self._show(from_c(made, "kind"), f"{from_c(made, 'grading')} grading")

"""Merged sets: solids, sheets and wires in one topology, from which Booleans select."""

import ctypes
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from . import _capi
from ._handle import Handle, counted
from ._library import Function
from ._marshal import Integers, Reals, choose
from .brep import Brep
from .choices import EulerOperator, Topology
from .context import call
from .mesh import Mesh
from .reports import EulerCounts, MergedSetInfo
from .shape import Shape


def _code(kind: Topology) -> int:
    return choose(_capi.TOPOLOGY, kind, "kind")


class MergedSet(Handle):
    """Shapes split wherever they meet, so that a Boolean is only a choice of what is alive:

        MergedSet([block, boss, hole]).select("0 + 1 - 2").to_brep()

    Operands, and each kind of entity, count from 0. Measures are those of the facets.
    """

    _free = _capi.merged_set_free

    def __init__(self, operands: Iterable[Shape]) -> None:
        listed = list(operands)
        self._create(_capi.merged_set_create, listed, len(listed))

    def select(self, expression: str) -> "MergedSet":
        """Leaves alive the result of operands joined by +, - and *, such as "(0 + 1) * 2 - 3"."""
        return MergedSet._make(_capi.merged_set_select, self, expression)

    def remove(self, *operands: int) -> "MergedSet":
        """The set that merging would have given without these. The others keep their numbers."""
        return MergedSet._make(_capi.merged_set_remove, self, operands)

    def extract(self) -> "MergedSet":
        """The live entities alone, with neighbours on one surface or curve fused."""
        return MergedSet._make(_capi.merged_set_extract, self)

    def apply(self, *steps: tuple[EulerOperator, int]) -> "MergedSet":
        """Applies Euler operators in turn, each to a face, edge or vertex: such as ("kfr", 3)."""
        table = [(choose(_capi.EULER_OPERATOR, name, "an operator"), on) for name, on in steps]
        return MergedSet._make(_capi.merged_set_apply, self, np.reshape(table, (-1, 2)))

    @cached_property
    def info(self) -> MergedSetInfo:
        """Its counts, and the measures of what is alive."""
        return self._report(MergedSetInfo, _capi.merged_set_get_info)

    @cached_property
    def euler_counts(self) -> EulerCounts:
        """The live entities' terms of the Euler-Poincare formula."""
        return self._report(EulerCounts, _capi.merged_set_get_euler_counts)

    def count(self, kind: Topology) -> int:
        """The number of entities of a kind, alive or dead."""
        return self.info.counts[_code(kind)]

    def _table(self, function: Function, columns: int, *kinds: Topology) -> Integers:
        codes = [_code(kind) for kind in kinds]
        table = np.empty((self._get(function, *codes, 0, None), columns), np.int64)
        call(function, self, *codes, table.size, table, ctypes.c_int64())
        return table

    def adjacency(self, kind: Topology, other_kind: Topology) -> Integers:
        """Rows of an entity, an adjacent one, and 1 if that is met from its back or its end."""
        return self._table(_capi.merged_set_copy_adjacency, 3, kind, other_kind)

    def owners(self, kind: Topology) -> Integers:
        """Rows of an entity, and an operand that it lies in or on."""
        return self._table(_capi.merged_set_copy_owners, 2, kind)

    def alive(self, kind: Topology) -> NDArray[np.bool_]:
        """Whether each vertex, edge, face or region is alive."""
        count = self.count(kind)
        return self._copy(_capi.merged_set_copy_alive, _code(kind), shape=count, dtype=np.bool_)

    def measures(self, kind: Topology) -> Reals:
        """The length, area or volume of each edge, face or region. Region 0 is all outside."""
        count = self.count(kind)
        return self._copy(_capi.merged_set_copy_measures, _code(kind), shape=count, dtype=float)

    def vertices(self) -> Reals:
        """A row of x, y and z for each vertex."""
        shape = (self.count("vertex"), 3)
        return self._copy(_capi.merged_set_copy_vertices, shape=shape, dtype=float)

    def check(self) -> None:
        """Raises, naming the entity, unless its topology and its ownership are consistent."""
        call(_capi.merged_set_check, self)

    def to_mesh(self) -> Mesh:
        """The facets of the live faces."""
        return Mesh._make(_capi.merged_set_to_mesh, self)

    def to_brep(self) -> Brep:
        """The live solids, sheets and wires, on their true surfaces."""
        return Brep._make(_capi.merged_set_to_brep, self)

    def __repr__(self) -> str:
        operands, faces = (
            counted(self.info.operands, "operand"),
            counted(self.count("face"), "face"),
        )
        return self._show(operands, faces, f"live volume {self.info.volume:g}")

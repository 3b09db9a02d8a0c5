"""Sheets: thin parts drawn as surfaces, and then thickened."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, TypedDict

from numpy.typing import ArrayLike

from . import _capi
from ._handle import Handle, counted
from ._marshal import Vector, check_keywords, choose, fill, rows
from .brep import Brep
from .choices import SheetOperationKind, SheetSide
from .context import call
from .contours import Contours
from .reports import SheetInfo

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Frame(TypedDict, total=False):
    """A plane through `origin` across `axis`, with its x along `x_direction`; or a line."""

    origin: Vector
    axis: Vector
    x_direction: Vector


def _operation(
    kind: SheetOperationKind, frame: Frame, picks: ArrayLike | None = None, **members: Any
) -> _capi.SheetOperation:
    check_keywords(Frame, frame)
    return fill(_capi.SheetOperation, kind=kind, picks=rows(picks), **frame, **members)


class Sheet(Handle):
    """Faces joined edge to edge, starting from a flat one. Each operation gives a new sheet:

        tray = Sheet(Contours.rectangle((60, 40))).sweep((0, 20, 0), 15, whole_border=True)

    A profile lies in the plane of the keywords of `Frame`. `picks` is one point or several, each of
    which picks what is nearest. Angles are in degrees. The front is where the first axis points.
    """

    _free = _capi.sheet_free

    def __init__(self, profile: Contours, **frame: Unpack[Frame]) -> None:
        self._create(_capi.sheet_apply, None, _operation("face", frame, profile=profile))

    def _apply(self, kind: SheetOperationKind, frame: Frame, **members: Any) -> Sheet:
        return Sheet._make(_capi.sheet_apply, self, _operation(kind, frame, **members))

    def face(
        self,
        profile: Contours | None = None,
        *,
        picks: ArrayLike | None = None,
        **frame: Unpack[Frame],
    ) -> Sheet:
        """Sews on a flat face; or closes the flat borders at `picks`."""
        return self._apply("face", frame, profile=profile, picks=picks)

    def punch(self, profile: Contours, **frame: Unpack[Frame]) -> Sheet:
        """Projects `profile` along the axis on to the nearest layer, and removes what is inside."""
        return self._apply("punch", frame, profile=profile)

    def trim(self, profile: Contours, **frame: Unpack[Frame]) -> Sheet:
        """Like `punch`, but keeps only what is inside."""
        return self._apply("trim", frame, profile=profile)

    def bend(
        self, pick: Vector, angle: float = 90, *, radius: float = 0, **frame: Unpack[Frame]
    ) -> Sheet:
        """Folds the picked flap towards the front, about the line through origin along axis."""
        return self._apply("bend", frame, picks=pick, angle=angle, radius=radius)

    def sweep(
        self,
        picks: ArrayLike,
        length: float | None = None,
        *,
        draft: float = 0,
        whole_border: bool = False,
        **frame: Unpack[Frame],
    ) -> Sheet:
        """Carries free edges along the axis, by `length` or else to the plane through origin."""
        return self._apply(
            "sweep", frame, picks=picks, length=length, draft=draft, is_whole_border=whole_border
        )

    def revolve(
        self,
        picks: ArrayLike,
        angle: float = 90,
        *,
        whole_border: bool = False,
        **frame: Unpack[Frame],
    ) -> Sheet:
        """Turns free edges anticlockwise about the line through origin along axis."""
        return self._apply("revolve", frame, picks=picks, angle=angle, is_whole_border=whole_border)

    def draw(
        self, profile: Contours, length: float, *, draft: float = 0, **frame: Unpack[Frame]
    ) -> Sheet:
        """Presses what is inside `profile` to a flat floor, `length` along the axis."""
        return self._apply("draw", frame, profile=profile, length=length, draft=draft)

    def round(self, picks: ArrayLike, radius: float) -> Sheet:
        """Rounds the picked edges, and those that continue them smoothly."""
        return self._apply("round", {}, picks=picks, radius=radius)

    @cached_property
    def info(self) -> SheetInfo:
        """Its counts and area."""
        return self._report(SheetInfo, _capi.sheet_get_info)

    def to_brep(self) -> Brep:
        """Its faces, as a B-rep without solids."""
        return Brep._make(_capi.sheet_to_brep, self)

    def thicken(self, thickness: float, side: SheetSide = "both") -> tuple[Brep, Brep]:
        """The solid with its material on `side`, and the surface halfway through that."""
        solid, middle, code = Brep._empty(), Brep._empty(), choose(_capi.SHEET_SIDE, side, "side")
        call(
            _capi.sheet_thicken, self, thickness, code, solid._as_parameter_, middle._as_parameter_
        )
        return solid, middle

    def __repr__(self) -> str:
        area = f"area {self.info.area:g} {self.info.unit}^2"
        return self._show(counted(self.info.faces, "face"), area)

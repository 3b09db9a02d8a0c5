"""What the classes that hold a C handle have in common."""

import ctypes
import weakref
from typing import Any, ClassVar, NoReturn, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._library import Function
from ._marshal import R, record
from .context import call

H = TypeVar("H", bound="Handle")


class Handle:
    """Owns its pointer from before the library fills it, so that no exception can leak one."""

    _free: ClassVar[Function]
    _as_parameter_: Any
    _kept: object = None
    """The arrays and callbacks that C reads for as long as the handle lives."""

    def __new__(cls: type[H], *arguments: object, **options: object) -> H:
        self = super().__new__(cls)
        (pointer_type,) = cls._free.parameters.values()
        self._as_parameter_ = pointer_type()
        # At exit, a daemon thread may still be using it.
        weakref.finalize(self, _release, cls._free, self._as_parameter_).atexit = False
        return self

    @classmethod
    def _empty(cls: type[H]) -> H:
        return cls.__new__(cls)

    @classmethod
    def _make(cls: type[H], function: Function, *arguments: object, keep: object = None) -> H:
        return cls._empty()._create(function, *arguments, keep=keep)

    @classmethod
    def _adopt(cls: type[H], pointer: Any) -> H:
        self = cls._empty()
        self._as_parameter_.contents = pointer.contents
        return self

    @classmethod
    def _lent(cls: type[H], pointer: Any, owner: object) -> H:
        """For a pointer that lasts as long as `owner`."""
        self = object.__new__(cls)
        self._as_parameter_, self._kept = ctypes.cast(pointer, type(pointer)), owner
        return self

    def _create(self: H, function: Function, *arguments: object, keep: object = None) -> H:
        self._kept = keep
        call(function, *arguments, self._as_parameter_)
        return self

    def _get(self, function: Function, *arguments: object) -> Any:
        """What `function` puts behind its last parameter."""
        result = [*function.parameters.values()][-1]._type_()
        call(function, self, *arguments, result)
        return getattr(result, "value", result)

    def _report(self, kind: type[R], function: Function, *arguments: object) -> R:
        return record(kind, self._get(function, *arguments))

    def _copy(
        self, function: Function, *arguments: object, shape: Any, dtype: DTypeLike = np.int64
    ) -> NDArray[Any]:
        """For a function that ends in a capacity and a buffer."""
        values = np.empty(shape, dtype)
        call(function, self, *arguments, values.size, values)
        return values

    def __copy__(self: H) -> H:
        return self

    def __deepcopy__(self: H, memo: object) -> H:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be pickled; pass a file or arrays instead")

    def _show(self, *facts: str) -> str:
        return f"<{type(self).__name__}: {', '.join(facts)}>"


def _release(free: Function, pointer: Any) -> None:
    if pointer:
        free(pointer)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"

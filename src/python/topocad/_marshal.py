"""Python values to C and back. ctypes alone would truncate numbers and text in silence."""

import ctypes
import dataclasses
import operator
import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _capi
from ._library import Sized
from .errors import ArgumentError

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

FilePath: TypeAlias = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Vector: TypeAlias = Sequence[float] | NDArray[Any]
Colour: TypeAlias = int | str
Reals: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]
T = TypeVar("T")
S = TypeVar("S", bound=Sized)
R = TypeVar("R", bound="DataclassInstance")

ELEMENT_TYPES = {np.dtype(name): code for name, code in _capi.TYPE.items()}
ELEMENT_TYPES[np.dtype(bool)] = _capi.TYPE["uint8"]
INTEGER_TYPES = (ctypes.c_int32, ctypes.c_uint32, ctypes.c_int64, ctypes.c_uint64)
ARRAY_POINTER = ctypes.POINTER(_capi.Array)


def is_path(value: object) -> bool:
    return isinstance(value, str | bytes | os.PathLike)


def extension(path: FilePath) -> str:
    return os.path.splitext(os.fsdecode(path))[1].lower()


def readable(values: ArrayLike, name: str) -> NDArray[Any]:
    """`values` themselves if the library can read them in place, or else a copy that it can."""
    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):  # type: ignore[no-untyped-call,unused-ignore]
        raise ArgumentError(f"{name} has masked elements; give them a value with .filled()")
    array = np.asarray(values)
    if array.dtype in ELEMENT_TYPES and array.flags.aligned:
        return array
    if array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    return array.astype(np.float32 if array.itemsize <= 2 else np.float64)


def view(values: ArrayLike, name: str) -> _capi.Array:
    array = np.atleast_1d(readable(values, name))
    if array.ndim > 3:
        raise ArgumentError(f"{name} has {array.ndim} indices, but an array may have at most 3")
    described = _capi.Array()
    described.data, described.base = array.ctypes.data, array
    described.type, described.rank = ELEMENT_TYPES[array.dtype], array.ndim
    described.shape[: array.ndim], described.strides[: array.ndim] = array.shape, array.strides
    return described


def copy_of(described: _capi.Array) -> NDArray[Any]:
    """Of an array that the library lends, which is packed."""
    dtype = np.dtype(word_for(_capi.TYPE, described.type))
    shape = described.shape[: described.rank]
    data = ctypes.string_at(described.data, int(np.prod(shape)) * dtype.itemsize)
    return np.frombuffer(data, dtype).reshape(shape).copy()


def rows(values: ArrayLike | None) -> NDArray[Any] | None:
    """A table, which may be written flat if it has one row."""
    return None if values is None else np.atleast_2d(np.asarray(values))


def triple(values: float | Vector | None, third: float) -> Any:
    """One number serves for every axis, and two leave z at `third`."""
    if values is None:
        return None
    listed = np.ravel(values).tolist()
    return listed * 3 if len(listed) == 1 else [*listed, third] if len(listed) == 2 else listed


def rgb(colour: Colour) -> int:
    if isinstance(colour, str) and not (len(colour) == 7 and colour[0] == "#"):
        raise ArgumentError(f'a colour is written "#rrggbb" or 0xRRGGBB, not {colour!r}')
    return int(colour[1:], 16) if isinstance(colour, str) else colour


def choose(enum: Mapping[str, int], word: object, name: str) -> int:
    if not isinstance(word, str) or word not in enum:
        raise ArgumentError(f"{name} must be one of {', '.join(map(repr, enum))}, not {word!r}")
    return enum[word]


def word_for(enum: Mapping[str, int], code: int) -> Any:
    return next(word for word, value in enum.items() if value == code)


def decode(text: bytes) -> str:
    return text.decode(errors="replace")


def to_text(value: object, name: str) -> bytes:
    text = value.encode() if isinstance(value, str) else value
    if not isinstance(text, bytes):
        raise TypeError(f"{name} must be text, not {type(value).__name__}")
    if b"\0" in text:
        raise ArgumentError(f"{name} has a zero byte in it")
    return text


def to_number(value: Any, ctype: Any, name: str) -> Any:
    is_whole = ctype in INTEGER_TYPES
    try:
        number = ctype(operator.index(value) if is_whole else value).value
    except TypeError:
        kind = "an integer" if is_whole else "a number"
        raise TypeError(f"{name} must be {kind}, not {type(value).__name__}") from None
    if is_whole and number != value:
        raise ArgumentError(f"{name} is {value}, which is out of range")
    return number


def to_pointer(value: Any, ctype: Any, name: str) -> Any:
    element = ctype._type_
    if isinstance(value, element):
        return ctypes.pointer(value)
    if isinstance(passed := getattr(value, "_as_parameter_", value), ctype):
        return passed
    if ctype is ARRAY_POINTER:
        return ctypes.pointer(view(value, name))
    if isinstance(value, np.ndarray) and issubclass(element, ctypes._SimpleCData):
        return value.ctypes.data_as(ctype)
    is_handle = issubclass(element, ctypes.Structure) and not hasattr(element, "_fields_")
    if isinstance(value, list) and not is_handle:
        return (element * len(value))(*(to_c(item, element, name) for item in value))
    raise TypeError(f"{name} must be a {element.__name__}, not {type(value).__name__}")


def to_c(value: Any, ctype: Any, name: str) -> Any:
    """The result may point into `value`, which must outlive it."""
    if ctype in INTEGER_TYPES or ctype is ctypes.c_double:
        return to_number(value, ctype, name)
    if value is None:
        return None
    if ctype is ctypes.c_char_p:
        return to_text(value, name)
    if issubclass(ctype, ctypes.Array):
        if np.shape(value) != (ctype._length_,):
            raise ArgumentError(f"{name} needs {ctype._length_} numbers, not {value!r}")
        return ctype(*(to_c(item, ctype._type_, name) for item in value))
    return to_pointer(value, ctype, name) if issubclass(ctype, ctypes._Pointer) else value


def update(struct: S, /, **values: Any) -> S:
    """Sets members, and keeps their values alive with the struct. None leaves a member alone."""
    types = {member[0]: member[1] for member in struct._fields_}
    for name, value in values.items():
        if value is None:
            continue
        if name in struct.enums:
            value = choose(struct.enums[name], value, name)
        elif isinstance(value, np.bool_):
            value = bool(value)
        setattr(struct, name, to_c(value, types[name], name))
    vars(struct).setdefault("sources", []).append(values)
    return struct


def fill(kind: type[S], /, **values: Any) -> S:
    """The library's defaults, and then `values`."""
    return update(kind(), **values)


def from_c(struct: Sized, name: str) -> Any:
    value = getattr(struct, name)
    if name in struct.enums:
        return word_for(struct.enums[name], value)
    if isinstance(value, bytes):
        return decode(value)
    if isinstance(value, ctypes.Array):
        return tuple(value)
    return bool(value) if name.startswith(("is_", "has_")) else value


def record(kind: type[R], struct: Sized, /, **others: Any) -> R:
    """The dataclass with the struct's members of the same names, unless `others` has them."""
    names = [field.name for field in dataclasses.fields(kind) if field.name not in others]
    return kind(**{name: from_c(struct, name) for name in names}, **others)


def require(value: object, kind: type[T], name: str) -> T:
    if not isinstance(value, kind):
        raise TypeError(f"{name} must be a {kind.__name__}, not {type(value).__name__}")
    return value


def check_keywords(allowed: Any, given: Mapping[str, object]) -> None:
    """Holds `**given` to the keys of a TypedDict, as a signature would."""
    for name in given.keys() - allowed.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")

"""Finding the shared libraries, which are loaded when they are first called."""

import contextlib
import ctypes
import os
import sys
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

FILE_NAME = "lib{}.1.dylib" if sys.platform == "darwin" else "lib{}.so.1"
OMP_PAUSE_SOFT = 1


def native_folder() -> Path | None:
    """TOPOCAD_LIBRARY_DIR, or else the wheel's own. None leaves the search to the system."""
    if chosen := os.environ.get("TOPOCAD_LIBRARY_DIR"):
        return Path(chosen).absolute()
    # An editable install spreads the package over two folders.
    folders = (Path(folder) / "native" for folder in sys.modules["topocad"].__path__)
    return next((folder for folder in folders if folder.is_dir()), None)


class Library:
    def __init__(self, name: str, packages: str) -> None:
        self.name = name
        self.packages = packages

    @cached_property
    def loaded(self) -> ctypes.CDLL:
        """Calls through it release the GIL."""
        folder, file = native_folder(), FILE_NAME.format(self.name)
        try:
            return ctypes.CDLL(str(folder / file) if folder else file)
        except OSError as error:
            raise ImportError(
                f"cannot load lib{self.name}: {error}. It needs {self.packages}. To use another "
                "build of it, set TOPOCAD_LIBRARY_DIR to the folder that holds it."
            ) from None

    def declare(self, name: str, result: Any, /, **parameters: Any) -> "Function":
        return Function(self, name, result, parameters)


class Function:
    def __init__(
        self, library: Library, name: str, result: Any, parameters: dict[str, Any]
    ) -> None:
        self.library = library
        self.name = name
        self.result = result
        self.parameters = parameters

    @cached_property
    def bound(self) -> Any:
        function = self.library.loaded[self.name]
        function.restype, function.argtypes = self.result, [*self.parameters.values()]
        return function

    def __call__(self, *arguments: object) -> Any:
        return self.bound(*arguments)


class Sized(ctypes.Structure):
    """A struct that starts with its size. A new one has the library's defaults."""

    init: ClassVar[Function | None] = None
    enums: ClassVar[Mapping[str, Mapping[str, int]]] = {}

    def __init__(self) -> None:
        super().__init__(ctypes.sizeof(self))
        if self.init:
            self.init(self, self.size)


CORE = Library(
    "topocad",
    "OpenMP, OpenBLAS and FFTW (on Debian: apt install libgomp1 libopenblas0 libfftw3-single3)",
)
IO = Library(
    "topocad-io",
    "zlib, expat, libpng, matio, HDF5 and jansson "
    "(on Debian: apt install libexpat1 libpng-dev libmatio-dev libjansson4)",
)


def _stop_idle_threads() -> None:
    """A forked child would wait for ever on GNU OpenMP's threads, which it does not inherit."""
    if "loaded" in vars(CORE):
        with contextlib.suppress(AttributeError):
            CORE.loaded.omp_pause_resource_all(OMP_PAUSE_SOFT)


os.register_at_fork(before=_stop_idle_threads)

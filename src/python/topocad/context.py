"""Threads, memory, progress and cancelling; and the one place where the library is called."""

import ctypes
import signal
import sys
import threading
import warnings
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from types import FrameType
from typing import Any

from . import _capi, errors
from ._library import Function
from ._marshal import decode, fill, to_c

STATUS = _capi.STATUS_CODE
ERRORS = {
    STATUS["error_argument"]: errors.ArgumentError,
    STATUS["error_data"]: errors.DataError,
    STATUS["error_geometry"]: errors.GeometryError,
    STATUS["error_file"]: errors.FileError,
    STATUS["error_limit"]: errors.LimitError,
    STATUS["error_memory"]: errors.OutOfMemoryError,
    STATUS["error_cancelled"]: errors.CancelledError,
}
# Those whose handlers programs use to stop work.
SIGNALS = [signal.Signals[f"SIG{name}"] for name in ("INT", "TERM", "HUP", "ALRM", "USR1", "USR2")]


class Context:
    """Settings for the calls in a `with` block:

        with topocad.Context(threads=2, progress=print):
            topocad.convert(rho)

    `threads` is how many a call may use; by default, all that OpenMP offers. Results are the same
    at any number. `max_memory`, in MB, caps the memory of each thread's calls and their results.
    `progress(stage, fraction)` is called on the calling thread, and what it raises ends the call.

    A context can be entered again, and from several threads at once. A new thread has the defaults
    until it enters one. Results outlive their context.
    """

    def __init__(
        self,
        *,
        threads: int | None = None,
        max_memory: float | None = None,
        progress: Callable[[str, float], object] | None = None,
    ) -> None:
        for name, value in ("threads", threads), ("max_memory", max_memory):
            if value is not None and not 0 < value < 2**31:
                raise errors.ArgumentError(f"{name} is {value}; it must be above 0, or None")
        self._threads, self._max_memory, self._progress = threads, max_memory, progress
        self._is_cancelled = False
        # A C context serves one call at a time, so calls that overlap take one each.
        self._all: list[Any] = []
        self._idle: list[Any] = []

    def __enter__(self) -> "Context":
        _entered.set((*_entered.get(), self))
        return self

    def __exit__(self, *exception: object) -> None:
        _entered.set(_entered.get()[:-1])

    def __repr__(self) -> str:
        return f"Context(threads={self._threads}, max_memory={self._max_memory})"

    def cancel(self) -> None:
        """From any thread, ends this context's running and later calls with CancelledError."""
        self._is_cancelled = True

    @property
    def peak_bytes(self) -> int:
        """The most memory that one thread's calls and their results have held at once."""
        return max(map(_capi.context_get_peak_bytes, self._all), default=0)

    def _create(self) -> Any:
        cap = self._max_memory and int(self._max_memory * 2**20)
        options = fill(_capi.ContextOptions, threads=self._threads, max_bytes=cap)
        native = ctypes.POINTER(_capi.Context)()
        if status := _capi.context_create(options, native):
            raise ERRORS[status]("cannot create a context")
        weakref.finalize(self, _capi.context_free, native).atexit = False
        self._all.append(native)
        return native

    @contextmanager
    def _lend(self) -> Iterator[Any]:
        try:
            native = self._idle.pop()
        except IndexError:
            native = self._create()
        try:
            yield native
        finally:
            _capi.context_clear_warnings(native)
            self._idle.append(native)


class _Call:
    """A running call. An exception cannot pass through C, so it waits here until C has returned."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.error: BaseException | None = None
        self.is_catching = False

    def attempt(self, job: Callable[[], object]) -> None:
        try:
            self.is_catching = True
            job()
        except BaseException as error:
            self.error = self.error or error
        finally:
            self.is_catching = False

    def relay(self, handler: Callable[..., object]) -> Callable[[int, FrameType | None], None]:
        def relayed(number: int, frame: FrameType | None) -> None:
            if self.is_catching:
                handler(number, frame)
            else:
                self.attempt(lambda: handler(number, frame))

        return relayed

    @contextmanager
    def catching_signals(self) -> Iterator[None]:
        """Python runs handlers on entry to a callback, before any `try` in it, where ctypes would
        print their KeyboardInterrupt and go on."""
        replaced = []
        try:
            with suppress(ValueError):  # only the main thread has handlers
                for number in SIGNALS:
                    if callable(handler := signal.getsignal(number)):
                        replaced.append((number, handler, relayed := self.relay(handler)))
                        signal.signal(number, relayed)
            yield
        finally:
            for number, handler, relayed in reversed(replaced):
                if signal.getsignal(number) is relayed:
                    signal.signal(number, handler)


_entered: ContextVar[tuple[Context, ...]] = ContextVar("topocad", default=(Context(),))
_running: ContextVar[_Call] = ContextVar("topocad_call")


def serve(job: Callable[[], object]) -> int:
    """Runs the user's code in a callback, and gives the status for the library."""
    running = _running.get()
    if running.error is None:
        running.attempt(job)
    stops = running.error is not None or running.context._is_cancelled
    return STATUS["error_cancelled" if stops else "ok"]


def _hear_progress(_user: object, stage: bytes, fraction: float) -> int:
    progress = _running.get().context._progress
    return serve(lambda: progress and progress(decode(stage), fraction))


_PROGRESS, _NO_PROGRESS = _capi.ProgressCallback(_hear_progress), _capi.ProgressCallback()


def _pass_on(messages: list[str]) -> None:
    """As warnings from the user's own line."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for message in messages:
        warnings.warn(message, errors.TopocadWarning, stacklevel=level)


def _warnings_of(native: Any) -> list[str]:
    messages: list[str] = []
    while message := _capi.context_get_warning(native, len(messages)):
        messages.append(decode(message))
    return messages


def _run(running: _Call, native: Any, function: Function, arguments: list[Any]) -> int:
    """A callback takes the GIL, so there is none where nothing could come of it."""
    is_main = threading.current_thread() is threading.main_thread()
    is_watched = is_main or len(_entered.get()) > 1
    _capi.context_set_progress(native, _PROGRESS if is_watched else _NO_PROGRESS, None)
    token = _running.set(running)
    try:
        with running.catching_signals():
            return int(function(native, *arguments))
    finally:
        _running.reset(token)


def call(function: Function, *arguments: object) -> None:
    """Calls a function that takes a context and gives a status."""
    parameters = list(function.parameters.items())[1:]
    passed = [to_c(a, ctype, name) for a, (name, ctype) in zip(arguments, parameters, strict=True)]
    running = _Call(_entered.get()[-1])
    if running.context._is_cancelled:
        raise errors.CancelledError("the context has been cancelled")
    with running.context._lend() as native:
        status = _run(running, native, function, passed)
        message, warned = decode(_capi.context_get_message(native)), _warnings_of(native)
    if running.error is not None:
        raise running.error
    if warned:
        _pass_on(warned)
    if status != STATUS["ok"]:
        raise ERRORS.get(status, errors.Error)(message)

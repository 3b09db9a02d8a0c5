"""What the library raises and warns of. Each carries its message: the cause and the remedy."""


class Error(Exception):
    """A call that the library refused or could not finish. Its inputs are unchanged."""


class ArgumentError(Error, ValueError):
    """An option or a size makes no sense."""


class DataError(Error, ValueError):
    """The input's content is unusable: NaN, empty or truncated."""


class GeometryError(Error):
    """No valid shape meets the request."""


class FileError(Error, OSError):
    """A file could not be opened, read or written."""


class LimitError(Error):
    """The input passes a documented limit."""


class OutOfMemoryError(Error, MemoryError):
    """Memory ran out, or a context's `max_memory` was reached."""


class CancelledError(Error):
    """`Context.cancel` was called."""


class TopocadWarning(UserWarning):
    """The call succeeded, but its result may not be what was meant."""

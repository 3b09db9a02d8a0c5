"""The `topocad` command, which is a C program that a wheel brings with its libraries."""

import os
import signal
import sys

from ._library import native_folder


def main() -> None:
    folder = native_folder()
    if folder is None:
        sys.exit("topocad: this copy has no command; set TOPOCAD_LIBRARY_DIR to a build's folder")
    # Python ignores these, and the program would inherit that.
    for number in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(number, signal.SIG_DFL)
    try:
        os.execv(folder / "topocad", ["topocad", *sys.argv[1:]])
    except OSError as error:
        sys.exit(f"topocad: cannot run {folder / 'topocad'}: {error.strerror}")


if __name__ == "__main__":
    main()

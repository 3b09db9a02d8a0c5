"""Laying out generated text."""

import textwrap
from collections.abc import Iterable

WIDTH = 100
GLUE = "\N{NO-BREAK SPACE}"  # a space that wrapping leaves alone
NOTICE = "Written by src/generate/generate.py from include/topocad. Do not edit."


def wrap(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(
        text,
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )


def bracketed(head: str, items: Iterable[str], tail: str, indent: str = "") -> list[str]:
    """A list between `head` and `tail`, on one line if it fits."""
    listed = ", ".join(items)
    if len(line := f"{indent}{head}{listed}{tail}") <= WIDTH:
        return [line]
    return [indent + head, *wrap(f"{listed},", indent + "    "), indent + tail]

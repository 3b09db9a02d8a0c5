"""CMake and Meson install the same thing."""

import os
import re

import pytest
from installed import check_main_job, library_folder, shell

LIBRARIES = ["libtopocad", "libtopocad-io"]


def exports(prefix, library):
    """Each symbol's type, and its name with its version."""
    listing = shell(f"nm -D --defined-only {library}.so", library_folder(prefix))
    return {tuple(line.split()[1:]) for line in listing.splitlines()}


def soname(prefix, library):
    return re.search(r"SONAME +(\S+)", shell(f"objdump -p {library}.so", library_folder(prefix)))[1]


def content(path):
    """All of a file that does not depend on the compiler's options."""
    if path.is_symlink():
        return os.readlink(path)
    data = path.read_bytes()
    return data[:4] if data.startswith((b"\x7fELF", b"!<arch>")) else data


def files(prefix):
    return {str(p.relative_to(prefix)): content(p) for p in prefix.rglob("*") if not p.is_dir()}


@pytest.mark.parametrize("library", LIBRARIES)
def test_the_exports_are_the_same(cmake_prefix, meson_prefix, library):
    assert exports(cmake_prefix, library) == exports(meson_prefix, library)
    assert soname(cmake_prefix, library) == soname(meson_prefix, library) == f"{library}.so.1"


def test_the_files_are_the_same(cmake_prefix, meson_prefix):
    assert files(cmake_prefix) == files(meson_prefix)


def test_the_exports_are_what_the_headers_declare_each_with_a_version(cmake_prefix):
    headers = "".join(path.read_text() for path in cmake_prefix.rglob("*.h"))
    declared = set(re.findall(r"^TOPOCAD_API[^(]*?(\w+)\(", headers, re.MULTILINE))
    symbols = exports(cmake_prefix, LIBRARIES[0]) | exports(cmake_prefix, LIBRARIES[1])
    names = [name.split("@@TOPOCAD_") for kind, name in symbols if kind != "A"]
    assert {name for name, _ in names} == declared


def test_the_command_does_the_main_job(prefix, tmp_path):
    check_main_job(prefix / "bin/topocad", tmp_path)

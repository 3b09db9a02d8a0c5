"""Each way in which a host finds and links the libraries."""

import h5py
import numpy as np
import pytest
from command import ROOT
from installed import HERE, library_folder, shell, shell_with


@pytest.fixture
def folder(tmp_path):
    """Holds a compressed field whose mean is a quarter."""
    with h5py.File(tmp_path / "field.h5", "w") as file:
        file.create_dataset("density", data=np.eye(4), compression="gzip")
    return tmp_path


def test_pkg_config(prefix, folder):
    script = f"""
        cc '{HERE}/host.c' $(pkg-config --cflags --libs topocad); ./a.out
        cc '{HERE}/reader.c' $(pkg-config --cflags --libs topocad-io); ./a.out field.h5"""
    assert shell_with(prefix, script, folder) == "1.000\n0.250\n"


def test_pkg_config_links_wholly_static_programs(cmake_prefix, folder):
    script = f"""
        cc -static '{HERE}/host.c' $(pkg-config --static --cflags --libs topocad) -o host
        cc -static '{HERE}/reader.c' $(pkg-config --static --cflags --libs topocad-io) -o reader"""
    shell_with(cmake_prefix, script, folder)
    assert "NEEDED" not in shell("objdump -p host reader", folder)
    assert shell("./host; ./reader field.h5", folder) == "1.000\n0.250\n"


def test_find_package(prefix, folder):
    shell_with(prefix, f"cmake -G Ninja '{HERE}'; ninja", folder)
    assert "libtopocad" not in shell("objdump -p host_static reader_static", folder)
    script = "./host; ./host_static; ./reader field.h5; ./reader_static field.h5"
    assert shell(script, folder) == "1.000\n1.000\n0.250\n0.250\n"


def test_find_package_through_a_link_to_lib_as_on_debian(cmake_prefix, tmp_path):
    libraries = library_folder(cmake_prefix).relative_to(cmake_prefix).parts[0]
    (tmp_path / libraries).symlink_to(cmake_prefix / libraries)
    script = f"cmake -G Ninja '{HERE}' -DCMAKE_PREFIX_PATH='{tmp_path}'; ninja host"
    shell(script, tmp_path)
    assert shell("./host", tmp_path) == "1.000\n"


def test_find_package_names_a_missing_component(cmake_prefix, tmp_path):
    project = "project(host NONE)\nfind_package(topocad REQUIRED COMPONENTS other)\n"
    (tmp_path / "CMakeLists.txt").write_text(project)
    script = f"! cmake -Dtopocad_DIR='{library_folder(cmake_prefix)}/cmake/topocad' . 2>&1"
    assert "topocad::other is not installed" in shell(script, tmp_path)


def test_a_subproject_and_its_host_leave_each_other_alone(tmp_path):
    shell(f"cmake -G Ninja '{HERE}' -DSOURCE='{ROOT}'; cmake --install . --prefix to", tmp_path)
    assert not (tmp_path / "to").exists()
    assert not (tmp_path / "compile_commands.json").exists()
    cache = (tmp_path / "CMakeCache.txt").read_text()
    assert "CMAKE_BUILD_TYPE:STRING=\n" in cache
    assert "CMAKE_INSTALL_LIBDIR" not in cache

    commands = shell("ninja -t commands host_static", tmp_path).splitlines()
    ours, theirs, link = (
        next(line for line in commands if part in line)
        for part in ("predicates.c", "host.c", "-o host_static")
    )
    flags = {word for word in theirs.split() if word.startswith(("-f", "-W", "-D", "-I", "-s"))}
    assert flags == {"-ffast-math", f"-I{ROOT}/include"}
    assert "libfftw3f." in link
    assert "-ffast-math -fno-fast-math" in ours


@pytest.mark.parametrize("compiler", ["cc -xc -std=c99", "cc -xc -std=c11", "c++ -xc++ -std=c++11"])
def test_each_header_compiles_alone(cmake_prefix, compiler):
    flags = "-Wall -Wextra -pedantic -Werror -fsyntax-only -Iinclude"
    assert shell(f"{compiler} {flags} include/topocad/*.h 2>&1", cmake_prefix) == ""

"""Each way in which a host finds and links the libraries."""

from installed import HERE, shell_with


def test_pkg_config(prefix, tmp_path):
    script = f"cc '{HERE}/host.c' $(pkg-config --cflags --libs topocad); ./a.out"
    assert shell_with(prefix, script, tmp_path) == "1.000\n"


def test_pkg_config_links_a_wholly_static_program(prefix, tmp_path):
    script = f"cc -static '{HERE}/host.c' $(pkg-config --static --cflags --libs topocad); ./a.out"
    assert shell_with(prefix, script, tmp_path) == "1.000\n"


def test_cmake_package(prefix, tmp_path):
    shell_with(prefix, f"cmake -G Ninja '{HERE}'; ninja", tmp_path)
    assert shell_with(prefix, "./shared; ./static", tmp_path) == "1.000\n1.000\n"

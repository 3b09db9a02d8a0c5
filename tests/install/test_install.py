"""Both builds, installed elsewhere and used as a host would."""

import re
import subprocess
from pathlib import Path

import pytest
from command import BUILD, MICHELL, ROOT

HERE = Path(__file__).parent


def shell(script, folder):
    done = subprocess.run(script, shell=True, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module", params=["cmake", "meson"])
def prefix(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    if request.param == "cmake":
        shell(f"cmake --install '{BUILD}' --prefix '{folder}/first'", folder)
    else:
        shell(
            f"meson setup build '{ROOT}' --buildtype plain --prefix '{folder}/first'"
            " && meson install -C build",
            folder,
        )
    return (folder / "first").rename(folder / "moved")


def library_folder(prefix):
    return next(prefix.rglob("libtopocad.so.1")).parent


@pytest.mark.parametrize(
    "link",
    [
        "$(pkg-config --libs topocad) -Wl,-rpath,$L",
        "$L/libtopocad.a -Wl,--as-needed $(pkg-config --static --libs topocad)",
    ],
)
def test_pkg_config(prefix, tmp_path, link):
    setting = f"L='{library_folder(prefix)}'; export PKG_CONFIG_PATH=$L/pkgconfig"
    assert (
        shell(
            f"{setting}; cc '{HERE}/host.c' $(pkg-config --cflags topocad) {link} && ./a.out",
            tmp_path,
        )
        == "1.000\n"
    )


def test_cmake_package(prefix, tmp_path):
    shell(f"cmake -G Ninja '{HERE}' -DCMAKE_PREFIX_PATH='{prefix}' && ninja", tmp_path)
    assert shell("./shared && ./static", tmp_path) == "1.000\n1.000\n"


def test_the_command_runs(prefix):
    assert "8800" in shell(f"bin/topocad info '{MICHELL}'", prefix)


def test_exports_are_what_the_headers_declare(prefix):
    headers = "".join(path.read_text() for path in prefix.rglob("*.h"))
    declared = set(re.findall(r"^TOPOCAD_API[^(]*?(\w+)\(", headers, re.MULTILINE))
    symbols = shell(
        "nm -D --defined-only libtopocad.so.1 libtopocad-io.so.1", library_folder(prefix)
    )
    assert set(re.findall(r" [^A] (\w+)@@TOPOCAD_", symbols)) == declared

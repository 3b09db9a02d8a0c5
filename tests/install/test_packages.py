"""The .deb and the source archive, unpacked outside the checkout."""

import re
import shutil
from pathlib import Path

import pytest
from command import BUILD, ROOT
from installed import HERE, check_main_job, cmake_setting, library_folder, shell, shell_with


def made_by(target, folder):
    """The file that a target of the build writes, moved to a folder."""
    path = re.search(r"Wrote (.*)", shell(f"cmake --build . --target {target}", BUILD))[1]
    return shutil.move(path, folder)


@pytest.fixture(scope="module")
def deb(tmp_path_factory):
    """A folder with the package's files under usr, and its control files under DEBIAN."""
    if not shutil.which("dpkg-shlibdeps"):
        pytest.skip("needs dpkg-dev")
    folder = tmp_path_factory.mktemp("deb")
    shell(f"dpkg-deb --raw-extract '{made_by('deb', folder)}' tree", folder)
    return folder / "tree"


def test_the_deb_does_the_main_job(deb, tmp_path):
    check_main_job(deb / "usr/bin/topocad", tmp_path)
    script = f"cc '{HERE}/host.c' $(pkg-config --cflags --libs topocad); ./a.out"
    assert shell_with(deb / "usr", script, tmp_path) == "1.000\n"


def test_the_deb_depends_on_what_it_loads_and_what_pkg_config_requires(deb):
    field = re.search(r"^Depends: (.*)", (deb / "DEBIAN/control").read_text(), re.M)[1]
    depends = {entry.split()[0] for entry in field.split(", ")}
    headers = shell("objdump -p *.so.1", library_folder(deb))
    loaded = [name for name in re.findall(r"NEEDED +(\S+)", headers) if "topocad" not in name]
    modules = shell_with(deb / "usr", "pkg-config --print-requires-private topocad topocad-io", deb)
    required = shell(f"realpath $(pkg-config --path {' '.join(modules.split())})", deb).split()
    held = {Path(file).name for file in shell(f"dpkg-query -L {' '.join(depends)}", deb).split()}
    # OpenBLAS's files are in whichever of its variants these two packages bring.
    assert {"libopenblas0", "libopenblas-dev"} <= depends
    held |= {"libopenblas.so.0", "openblas.pc"}
    assert {Path(file).name for file in loaded + required} <= held


def test_the_deb_has_what_debian_expects(deb):
    shell("md5sum --check DEBIAN/md5sums; gzip --test usr/share/man/man1/topocad.1.gz", deb)
    assert (deb / "DEBIAN/triggers").read_text() == "activate-noawait ldconfig\n"
    notice = (deb / "usr/share/doc/topocad/copyright").read_text()
    assert notice.startswith((ROOT / "LICENSE").read_text())
    assert ("GPL" in notice) == ("fftw" in shell("objdump -p usr/bin/topocad", deb))


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="the archive is made from a git checkout")
def test_the_archive_builds_and_does_the_main_job(tmp_path):
    archive = made_by("archive", tmp_path)
    (source,) = {name.split("/")[0] for name in shell(f"tar tf '{archive}'", ROOT).splitlines()}
    shell(f"tar xf '{archive}'", tmp_path)
    files = shell("find . ! -type d -printf '%P\\n'", tmp_path / source).splitlines()
    assert set(files) == set(shell("git ls-files", ROOT).splitlines())

    # With the settings of the build under test, ccache has every object already.
    names = ["TOPOCAD_WERROR", "CMAKE_BUILD_TYPE", "CMAKE_C_FLAGS"]
    settings = " ".join(f"-D{name}='{cmake_setting(name)}'" for name in names)
    script = f"cmake -B build -G Ninja {settings}; ninja -C build topocad-cli"
    shell(script, tmp_path / source, CCACHE_BASEDIR=tmp_path / source)
    check_main_job(tmp_path / source / "build/topocad", tmp_path)
    version = shell("build/topocad --version", tmp_path / source).split()[1]
    assert source == f"libtopocad-{version}"

"""Each way of installing with pip, used from outside the checkout; and the examples on one."""

import re
import shutil
import subprocess
import sys
import zipfile
from math import pi

import numpy as np
import pytest
from command import CANTILEVER, MICHELL, ROOT
from installed import check_main_job, cmake_setting, shell
from judges import sound_solid
from topocad import __version__

pytestmark = pytest.mark.xdist_group("pip")

PIP = f"'{sys.executable}' -m pip -q --disable-pip-version-check"
EXAMPLES = ROOT / "examples" / "python"


@pytest.fixture(scope="module", autouse=True)
def _without_the_build():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("TOPOCAD_LIBRARY_DIR")
        patch.delenv("PYTHONPATH", raising=False)
        yield


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """The files as they are now, committed in a repository of their own."""
    folder = tmp_path_factory.mktemp("pip") / "checkout"
    for name in "include", "lib", "src", "pkgconfig":
        shutil.copytree(ROOT / name, folder / name)
    for name in "CMakeLists.txt", "pyproject.toml", "README.md", "LICENSE", ".gitignore":
        shutil.copy(ROOT / name, folder)
    commit = "git -c user.name=test -c user.email=test -c commit.gpgsign=false commit -qm test"
    shell(f"git init -q && git add . && {commit}", folder)
    return folder


def build_with_pip(arguments, checkout):
    """With the compiler, flags and relative paths of the build under test, for its cache's sake."""
    shutil.rmtree(checkout / "build", ignore_errors=True)
    shell(
        f"{PIP} {arguments}",
        checkout.parent,
        CC=cmake_setting("CMAKE_C_COMPILER"),
        CMAKE_ARGS=f"-DTOPOCAD_WERROR={cmake_setting('TOPOCAD_WERROR')}",
        CMAKE_C_COMPILER_LAUNCHER=shutil.which("ccache") or "",
        CCACHE_BASEDIR=checkout.parent,
        CCACHE_NOHASHDIR=1,
        SKBUILD_BUILD_DIR="build",
        TMPDIR=checkout.parent,
    )
    shutil.rmtree(checkout / "build", ignore_errors=True)


def new_venv(folder, *options):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", *options, folder], check=True)
    return folder / "bin"


def check_install(scripts, folder):
    check_main_job(scripts / "topocad", folder)
    assert subprocess.run([scripts / "topocad", "nothing"], capture_output=True).returncode == 2
    job = f"topocad.convert(numpy.load('{CANTILEVER}')[::2, ::2, ::2]).save('a.step')"
    job += f"; topocad.Field.load('{MICHELL}'); print(open('/proc/self/maps').read())"
    mapped = shell(f'{scripts}/python -c "import numpy, topocad; {job}"', folder)
    libraries = set(re.findall(r"/\S*libtopocad\S*", mapped))
    assert [path.startswith(str(scripts.parent)) for path in libraries] == [True, True]
    volume = np.load(CANTILEVER)[::2, ::2, ::2].sum(dtype=float)
    assert sound_solid(folder / "a.step", False).volume == pytest.approx(volume, rel=1e-3)


@pytest.mark.parametrize("scheme", ["", "git+file://"], ids=["checkout", "git"])
def test_from_source(checkout, tmp_path, scheme):
    scripts = new_venv(tmp_path / "venv", "--system-site-packages")
    build_with_pip(f"--python {scripts}/python install '{scheme}{checkout}'", checkout)
    check_install(scripts, tmp_path)


@pytest.fixture(scope="module")
def wheel(checkout):
    build_with_pip(f"wheel --no-deps '{checkout}'", checkout)
    return next(checkout.parent.glob("*.whl"))


@pytest.fixture(scope="module")
def scripts(wheel):
    """Of a bare environment, which so gets the latest NumPy."""
    folder = new_venv(wheel.parent / "venv")
    needs = f"'{wheel}' -r '{EXAMPLES}/requirements.txt'"
    shell(f"{PIP} --python {folder}/python install --no-compile {needs}", wheel.parent)
    return folder


def test_from_a_wheel(wheel, scripts, tmp_path):
    names = zipfile.ZipFile(wheel).namelist()
    assert wheel.name.startswith(f"topocad-{__version__}-py3-none-linux")
    assert "topocad/py.typed" in names
    assert sorted(name for name in names if "/native/" in name) == [
        f"topocad/native/{name}" for name in ("libtopocad-io.so.1", "libtopocad.so.1", "topocad")
    ]
    check_install(scripts, tmp_path)


def test_the_optimisers_example(scripts, tmp_path):
    shell(f"{scripts}/python '{EXAMPLES}/optimise.py' beam.step", tmp_path)
    solid = sound_solid(tmp_path / "beam.step", may_be_slow=False)
    assert (solid.solids, solid.volume) == (1, pytest.approx(0.4 * 100 * 20 * 50, rel=0.02))
    assert solid.box == pytest.approx(np.array([[0, 0, 0], [100, 20, 50]]), abs=0.1)


def test_the_chained_example(scripts, tmp_path):
    printed = shell(f"{scripts}/python -W error '{EXAMPLES}/chain.py'", tmp_path)
    before, after = (
        sound_solid(tmp_path / f"{name}.step", False) for name in ("moulding", "simple")
    )
    assert "'boss': 2, 'pocket': 10, 'through_hole': 2" in printed
    assert after.volume - before.volume == pytest.approx(pi, rel=0.02), "two vents are filled"
    grams = float(re.search(r"graded: (\S+) g", printed)[1])
    assert 1.14e-3 * after.volume < grams < 1.2e-3 * after.volume


def test_missing_libraries_are_named_with_the_remedy(tmp_path, monkeypatch):
    monkeypatch.setenv("PKG_CONFIG_LIBDIR", str(tmp_path))
    monkeypatch.delenv("PKG_CONFIG_PATH", raising=False)
    (tmp_path / "zlib.pc").write_text("Name: zlib\nDescription: present\nVersion: 1\n")
    done = subprocess.run(["cmake", ROOT / "src/python"], capture_output=True, text=True)
    assert done.returncode != 0
    assert "apt install libopenblas-dev libexpat1-dev libpng-dev libmatio-dev" in done.stderr

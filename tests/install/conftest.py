"""Both builds, each installed once and then moved, since an installed tree may be."""

import pytest
from command import BUILD, ROOT
from installed import HERE, cmake_setting, shell


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker runs all of this folder, or each would make its own Meson build."""
    for item in items:
        if HERE in item.path.parents:
            item.add_marker(pytest.mark.xdist_group("install"))


@pytest.fixture(scope="session")
def cmake_prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cmake")
    shell(f"cmake --install '{BUILD}' --prefix '{folder}/first'", folder)
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(scope="session")
def meson_prefix(tmp_path_factory):
    """Unoptimised, which compiles fastest, and with its debugging information."""
    folder = tmp_path_factory.mktemp("meson")
    places = f"--prefix '{folder}/first' --libdir {cmake_setting('CMAKE_INSTALL_LIBDIR')}"
    shell(f"meson setup build '{ROOT}' --buildtype debug {places}", folder)
    shell("meson install -C build", folder)
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(params=["cmake_prefix", "meson_prefix"])
def prefix(request):
    return request.getfixturevalue(request.param)

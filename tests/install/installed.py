"""Using an installed tree from the shell, as a host's author would."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from command import BUILD, MICHELL
from judges import sound_solid

HERE = Path(__file__).parent


def shell(script, folder, **variables):
    """The output of a script that must succeed."""
    environment = os.environ | {name: str(value) for name, value in variables.items()}
    done = subprocess.run(
        ["sh", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def cmake_setting(name):
    """As the build under test was configured."""
    lines = (BUILD / "CMakeCache.txt").read_text().splitlines()
    return next(line.partition("=")[2] for line in lines if line.startswith(name + ":"))


def library_folder(prefix):
    return next(prefix.rglob("libtopocad.so.1")).parent


def shell_with(prefix, script, folder):
    """Runs a script with pkg-config, CMake and the loader all looking in a tree."""
    libraries = library_folder(prefix)
    return shell(
        script,
        folder,
        PKG_CONFIG_PATH=libraries / "pkgconfig",
        CMAKE_PREFIX_PATH=prefix,
        LD_LIBRARY_PATH=libraries,
    )


def check_main_job(program, folder):
    shell(f"'{program}' convert '{MICHELL}' -o part.step", folder)
    solid = sound_solid(folder / "part.step", may_be_slow=False)
    assert solid.volume == pytest.approx(np.load(MICHELL).sum(dtype=float), rel=1e-3)

#!/bin/sh
# Builds the library, installs its peers and runs the benchmarks. Arguments go to run.py.
set -eu
cd "$(dirname "$0")/.."
. examples/packages.sh
need $BUILD_PACKAGES python3-venv libgl1 libxrender1 time occt-draw libocct-draw-dev \
    libglu1-mesa libxcursor1 libxft2 libxinerama1

cmake -S . -B build >/dev/null
cmake --build build --parallel "$(nproc)" >/dev/null
/usr/bin/python3 -m venv build/peers
build/peers/bin/pip install -q numpy scipy vtk opencv-python-headless gmsh
PYTHONPATH=src/python build/peers/bin/python bench/run.py "$@"

#!/bin/sh
# Builds libtopocad and turns a bundled optimiser result into a STEP file and a picture.
set -eu
cd "$(dirname "$0")/.."
. examples/packages.sh
need $BUILD_PACKAGES

cmake -S . -B build >/dev/null
cmake --build build --parallel "$(nproc)"
build/topocad convert examples/cantilever-48.npy -o build/cantilever.step -o build/cantilever.png
echo "Open build/cantilever.step in CAD, or look at build/cantilever.png."

#!/bin/sh
# Builds libtopocad and turns a bundled optimiser result into a STEP file and a picture.
set -eu
cd "$(dirname "$0")/.."
. examples/packages.sh
need $BUILD_PACKAGES

cmake -S . -B build >/dev/null
cmake --build build --target topocad-cli --parallel "$(nproc)"
build/topocad convert examples/michell.npy --spacing 5 --thickness 10 \
    -o build/michell.step -o build/michell.svg
echo "Open build/michell.step in CAD, and build/michell.svg in a browser."

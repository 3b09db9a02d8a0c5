# Sourced by the scripts that run tests, from the root. Installs the tools and the judges.
. examples/packages.sh
need $BUILD_PACKAGES check locales ccache meson g++ gfortran git dpkg-dev binutils groff-base \
    abigail-tools occt-draw libocct-draw-dev calculix-ccx libgl1 libxrender1 python3-venv \
    python3-pytest-xdist python3-numpy python3-scipy python3-ezdxf python3-gmsh python3-pil \
    python3-h5py python3-meshio

# Debian's VTK would bring in most of a desktop.
python=$PWD/build/venv/bin/python
[ -x "$python" ] || /usr/bin/python3 -m venv --system-site-packages build/venv
"$python" -m pip install -q --disable-pip-version-check --no-deps vtk lib3mf==2.5.0 \
    manifold3d==4.0.0 tree-sitter==0.27.0 tree-sitter-julia==0.23.1

# The tests of pip and of the archive build the same sources again.
export CMAKE_GENERATOR=Ninja CCACHE_DIR="${CCACHE_DIR:-$PWD/build/ccache}"
export CCACHE_BASEDIR="$PWD" CCACHE_NOHASHDIR=1

# What run.sh and replay.sh share. `build` is a CMake build with static libraries and the command.
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(dirname "$(dirname "$here")")
sanitize="-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all"
python=${PYTHON:-/usr/bin/python3}
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 UBSAN_OPTIONS=${UBSAN_OPTIONS:-print_stacktrace=1}
# Clang 14's leak checker can crash on the thread-local storage of a newer glibc.
export ASAN_OPTIONS=${ASAN_OPTIONS:-intercept_tls_get_addr=0}

# Inputs are written to a private folder, beside the only files that they can refer to.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# link_driver PROGRAM SOURCE [FLAGS]
link_driver() {
    clang -std=c11 -D_POSIX_C_SOURCE=200809L $sanitize "${@:3}" -I"$root/include" -o "$1" \
        "$here"/{"$2",harness.c,targets.c} "$build"/libtopocad{-io,}.a -fopenmp -lm \
        $(pkg-config --libs openblas fftw3f zlib expat libpng matio hdf5 jansson)
}

# Fills $work/seeds/TARGET and $work/beside.
make_seeds() {
    cp -r "$here/seeds" "$here/beside" "$work"
    (cd "$work" && "$python" "$here/seeds.py" "$build/topocad")
}

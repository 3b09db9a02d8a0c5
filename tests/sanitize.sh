#!/bin/bash
# Runs the tests under AddressSanitizer and UndefinedBehaviorSanitizer, but for those of installing.
# With --brief, only the fuzzers' inputs and the test of older structs, on an unoptimised build.
set -euo pipefail
cd "$(dirname "$0")/.."
. tests/tools.sh
need clang libclang-rt-dev libomp-dev

level=-O1
[ "${1:-}" != --brief ] || level=-O0
build=$PWD/build/sanitized$level
runtime=$(clang -print-file-name="libclang_rt.asan-$(uname -m).so")
export CC=clang CFLAGS="$level -g -fsanitize=address,undefined -fno-sanitize-recover=all"
export LDFLAGS="-shared-libasan -Wl,-rpath,$(dirname "$runtime")"
cmake -S . -B "$build" -DTOPOCAD_TESTS=ON -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_COMPILER_LAUNCHER=ccache >/dev/null
cmake --build "$build" --parallel "$(nproc)" --target topocad-cli host-tests >/dev/null

# Another exit code than 1, so that a report cannot pass for a refusal.
# Clang 14's leak checker can crash on the thread-local storage of a newer glibc.
export ASAN_OPTIONS=exitcode=99:intercept_tls_get_addr=0
export UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
export OMP_WAIT_POLICY=passive TOPOCAD_BUILD=$build
tests/fuzz/replay.sh "$build"
[ $level = -O1 ] || CK_RUN_CASE=older_structs_get_the_defaults exec "$build/tests/host-tests"
"$build/tests/host-tests"

cmake --build "$build" --parallel "$(nproc)" >/dev/null
# LLVM's OpenMP leaks when a team grows. These tests also count the library's memory themselves.
echo leak:libomp.so >"$build/leaks"
LSAN_OPTIONS=suppressions=$build/leaks "$build/tests/unit-tests"
"$python" -m pytest -n auto --ignore tests/install --ignore tests/python --ignore tests/julia
# Python itself leaks.
ASAN_OPTIONS+=:detect_leaks=0 LD_PRELOAD=$runtime \
    "$python" -m pytest tests/python --ignore tests/python/test_pip.py

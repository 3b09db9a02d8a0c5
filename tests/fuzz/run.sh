#!/bin/bash
# Builds the fuzzer and runs it on each target in turn: run.sh [SECONDS [TARGET...]]
# Each target's corpus, log and new findings stay under build/fuzz.
set -euo pipefail
. "$(dirname "$0")/common.sh"
build=$root/build/fuzz
seconds=${1:-300}

CC=clang CFLAGS="$sanitize -fsanitize=fuzzer-no-link" \
    cmake -S "$root" -B "$build" -DCMAKE_BUILD_TYPE=None >/dev/null
cmake --build "$build" --parallel "$(nproc)" --target topocad-cli >/dev/null
link_driver "$work/fuzzer" fuzzer.c -fsanitize=fuzzer
make_seeds

cd "$work/beside"
status=0
for target in $([ $# -gt 1 ] && echo "${@:2}" || ls ../seeds); do
    log=$build/$target.log dictionary=$here/dictionaries/$target
    mkdir -p "$build"/{corpus,findings}/"$target"
    if FUZZ_TARGET=$target ../fuzzer -max_total_time="$seconds" -timeout=10 -max_len=16384 \
        -artifact_prefix="$build/findings/$target/" $([ -f "$dictionary" ] && echo "-dict=$dictionary") \
        "$build/corpus/$target" "../seeds/$target" 2>"$log"; then
        echo "$target: $(grep -w DONE "$log")"
    else
        echo "$target: failed; see $log"
        status=1
    fi
done
exit $status

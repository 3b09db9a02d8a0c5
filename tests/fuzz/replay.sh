#!/bin/bash
# Replays every seed and finding: replay.sh BUILD [FILE...]
# BUILD was made by clang with the flags in `sanitize`. Files, if given, are replayed instead.
set -euo pipefail
build=$(realpath "${1:?usage: replay.sh BUILD [FILE...]}")
. "$(dirname "$0")/common.sh"

link_driver "$work/replay" replay.c &
make_seeds
(cd "$work" && "$python" "$here/long_findings.py")
wait $!
files=("$work"/seeds/*/* {"$here","$work"}/findings/*/*)
[ $# -eq 1 ] || mapfile -t files < <(realpath "${@:2}")
cd "$work/beside"
FUZZ_VERBOSE=1 ../replay "${files[@]}" 2>../log || { tail -n 60 ../log >&2; exit 1; }

"""Runs the benchmarks, and exits with 1 if a target is missed."""

import argparse
import importlib
import os
import sys
from pathlib import Path

import topocad
from measure import ROOT

SUITES = ["solids", "density", "unstructured", "features", "details", "graded", "parts", "shells"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", default=SUITES, help=", ".join(SUITES))
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    parser.add_argument("--threads", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    os.environ["TOPOCAD_LIBRARY_DIR"] = str(arguments.build)
    missed = 0
    for suite in arguments.suites:
        with topocad.Context(threads=arguments.threads):
            for result in importlib.import_module(suite).run(arguments.build, arguments.threads):
                print(result, flush=True)
                missed += not result.is_met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())

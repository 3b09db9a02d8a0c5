"""Running the built command, and finding inputs for it."""

import json
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest

# The tests already run side by side, and results do not depend on the number of threads.
os.environ.setdefault("OMP_NUM_THREADS", "1")

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TOPOCAD_BUILD", ROOT / "build")).resolve()
DATA = Path(os.environ.get("TOPOCAD_DATA", ROOT.parent / "shared" / "data"))
IS_THOROUGH = "TOPOCAD_THOROUGH" in os.environ
MICHELL = ROOT / "examples" / "michell.npy"
CANTILEVER = ROOT / "examples" / "cantilever-48.npy"


def real_data(name):
    """A file of the optional collection of real results."""
    if not (DATA / name).exists():
        pytest.skip(f"needs {name} from the real data; set TOPOCAD_DATA")
    return DATA / name


class Topocad:
    def __init__(self, folder):
        self.folder = folder

    def save(self, values, name="field.npy"):
        np.save(self.folder / name, values)
        return self.folder / name

    def run(self, *arguments, **options):
        """Arrays among the arguments are saved and passed by name."""
        words = [
            self.save(a, f"array{i}.npy") if isinstance(a, np.ndarray) else str(a)
            for i, a in enumerate(arguments)
        ]
        return subprocess.run(
            [BUILD / "topocad", *words],
            capture_output=True,
            text=True,
            errors="replace",
            timeout=300,
            **options,
        )

    def __call__(self, *arguments):
        """The report of a run that must succeed."""
        done = self.run(*arguments, "--json")
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    def refuses(self, *arguments, code=1, **options):
        """The message of a run that must fail and write nothing."""
        before = set(self.folder.iterdir())
        done = self.run(*arguments, **options)
        assert (done.returncode, done.stdout) == (code, "")
        assert all(p.name.startswith("array") for p in set(self.folder.iterdir()) - before)
        return done.stderr

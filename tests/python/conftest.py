import os

import pytest
from command import BUILD

os.environ["TOPOCAD_LIBRARY_DIR"] = str(BUILD)


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

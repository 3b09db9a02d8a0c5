import pytest
from command import Topocad


@pytest.fixture
def topocad(tmp_path, monkeypatch):
    """The command, run in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return Topocad(tmp_path)

import pytest


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    """Every test runs in an empty folder, and a crash shows as one."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RAILCALC_DEBUG", "1")
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("RAILCALC_PATH", raising=False)

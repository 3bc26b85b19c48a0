import pytest

from tests.layers.folders import TARIFF, write


@pytest.fixture(autouse=True)
def base(tmp_path, monkeypatch):
    """Each test works in a folder of its own, beside the tariff in base/."""
    monkeypatch.chdir(tmp_path)
    return write("base", TARIFF)

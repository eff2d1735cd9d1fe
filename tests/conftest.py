import functools
import os
import subprocess
import sys
from pathlib import Path

import pytest

# Our `processing` package would shadow QGIS's.
ROOT = Path(__file__).resolve().parent.parent
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]


@pytest.fixture(autouse=True, scope="session")
def no_personal_models(tmp_path_factory):
    os.environ["URBAN_GROWTH_MODELS"] = str(tmp_path_factory.mktemp("no_models"))


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the real data in ../shared is absent")
    return folder


@pytest.fixture(scope="session")
def data(shared):
    return shared / "data"


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The synthetic region's folder."""
    import urban_growth

    folder = tmp_path_factory.mktemp("demo")
    urban_growth.demo(output_folder=folder)
    return folder


@pytest.fixture(scope="session")
def wheels(tmp_path_factory):
    """A function from a file of pins to a folder of its wheels, made as the manual says."""

    @functools.cache
    def download(pins):
        if os.environ.get("URBAN_GROWTH_TEST_WHEELS"):
            return Path(os.environ["URBAN_GROWTH_TEST_WHEELS"])
        folder = tmp_path_factory.mktemp("wheels é")
        options = ["--no-deps", "--only-binary", ":all:", "--python-version", pins.stem.partition("-")[0]]
        subprocess.run([sys.executable, "-m", "pip", "download", "-q", *options, "-r", pins, "-d", folder], check=True)
        return folder

    return download


@pytest.fixture
def work(tmp_path, monkeypatch):
    """An empty working folder, so that tests can use bare file names."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def log():
    """Pass it as `feedback`, then read its `warnings` and `assumptions`."""
    from urban_growth import Feedback

    return Feedback()

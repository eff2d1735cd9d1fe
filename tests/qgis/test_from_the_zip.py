"""A new user's path, on a QGIS that has none of our packages. This file needs only pytest and the standard library."""

import os
import subprocess
import time
from pathlib import Path

import pytest
from qgis_host import SYSTEM_PATH, Qgis

pytestmark = [pytest.mark.qgis, pytest.mark.install]


@pytest.fixture
def plain_qgis(real_qgis):
    code = "import importlib.util as u; print(*[n for n in ('numba', 'rasterio', 'geopandas') if u.find_spec(n)])"
    present = subprocess.run(["python3", "-c", code], env={"PATH": SYSTEM_PATH}, capture_output=True, text=True)
    if present.stdout.strip():
        reason = f"this QGIS has {present.stdout.strip()}; `make test-qgis-3.22` runs the test on a plain one"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)


def test_from_the_zip_to_a_forecast_of_a_real_region(plain_qgis, data, work, capsys):
    started, region = time.monotonic(), data / "valledupar"
    qgis = Qgis(work / "a profile é")
    installed = qgis.run("install_packages")
    ready = time.monotonic()
    done = qgis.attempt(
        "forecast",
        URBAN=sorted(region.glob("urban_*.tif")),
        SLOPE=region / "slope.tif",
        EXCLUDED=region / "protected.tif",
        END_YEAR=2040,
        PROBABILITY=work / "probability.tif",
        REPORT=work / "report.html",
    )
    ended = time.monotonic()
    assert done.returncode == 0, done.stdout + done.stderr
    with capsys.disabled():
        print(f"\nFrom the ZIP to the report: {ended - started:.0f} s, of which the forecast {ended - ready:.0f} s")
    assert {"numba", "rasterio", "geopandas"} <= set(installed["LACKING"].split(", "))
    assert {"numpy", "attrs", "matplotlib"} <= {one.split()[0] for one in installed["INSTALLED"].split(", ")}
    assert Path(installed["FOLDER"]).parent == qgis.profile / "urban_growth"
    assert "Fitting again" in done.stdout and "Compiling" not in done.stdout
    assert (work / "probability.tif").stat().st_size > 5000
    assert "2040" in (work / "report.html").read_text(encoding="utf-8")
    assert qgis.run("install_packages", CHECK_ONLY="true")["LACKING"] == ""

import sys
import zipfile

import numpy as np
import pytest
import rasterio
from affine import Affine
from maps import NORTH, UTM, WEST, at, block, raster, town, vector
from pyproj import Transformer

pytestmark = pytest.mark.qgis


@pytest.fixture(scope="module")
def answer(qgis, tmp_path_factory):
    """The worker runs on the tests' Python, as the GDAL in rasterio's wheels lacks HDF4."""
    folder = tmp_path_factory.mktemp("rasters")
    stored = np.where(town(), 30, np.where(np.arange(50) < 25, 16, 9)).astype("int16")
    with rasterio.open(raster(folder / "scaled.tif", stored), "r+") as dataset:
        dataset.scales, dataset.offsets = [0.5], [1]
    classes = raster(folder / "classes.tif", (town() + 1).astype("uint8"))
    with zipfile.ZipFile(folder / "download.zip", "w") as archive:
        archive.write(classes, "DATA/classes.tif")
    lon, lat = Transformer.from_crs(UTM, "EPSG:4326", always_xy=True).transform(*at(2.5, 2.5))
    (folder / "stops.csv").write_text(f"name,latitude,longitude\nStop,{lat:.6f},{lon:.6f}\n")
    return qgis.varied(URBAN_GROWTH_PYTHON=sys.executable).desktop(
        "rasters.py",
        classes=classes,
        later=raster(folder / "later.tif", ((town() | np.roll(town(), 2)) + 1).astype("uint8")),
        scaled=folder / "scaled.tif",
        tiles=[
            raster(folder / f"{k}.tif", town()[:, k : k + 25], Affine(100, 0, WEST + 100 * k, 0, -100, NORTH))
            for k in (0, 25)
        ],
        archive=folder / "download.zip",
        area=vector(folder / "area.gpkg", [block(12, 14, 20, 26)]),
        stops=folder / "stops.csv",
    )


@pytest.mark.parametrize("case", ["legend", "tiles", "archive"])
def test_the_town_arrives_without_a_copy(answer, case):
    assert answer[case] == {"urban": 115, "open": 1885, "copies": []}


def test_a_forecast_of_land_cover_is_loaded_with_the_legend_of_its_maps(answer):
    assert answer["land cover"] == [[1, "Field", "#12ab34"], [2, "Town", "#ff0000"]]


def test_a_table_of_coordinates_goes_by_its_path(answer):
    assert answer["table"]["open"] == 1884


def test_no_data_on_a_scaled_band_is_what_qgis_hides(answer):
    assert answer["hidden in QGIS"] == 900 == 1885 - answer["scaled"]["open"]


def test_a_format_that_the_worker_lacks_is_copied_around_the_study_area(answer):
    with rasterio.Env() as gdal:
        if "HDF4Image" in gdal.drivers():
            pytest.skip("This Python's GDAL reads HDF4 itself.")
    assert answer["rare"] == {"urban": 64, "open": 32, "copies": ["rare is copied through QGIS: 26 x 22 cells."]}
    assert answer["rare by path"]["urban"] == 115 and len(answer["rare by path"]["copies"]) == 1
